//! Contexts that need no display, on an EGL device.

use std::rc::Rc;

use glutin::api::egl;
use glutin::config::{ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::display::Display;

use super::choice::{Choice, Chosen, choose};
use super::context::{GlutinContext, Surfaceless};
use crate::error::Error;
use crate::platform::NativeContext;

pub(crate) fn offscreen_context(
    share: Option<&dyn NativeContext>,
) -> Result<Box<dyn NativeContext>, Error> {
    static DEVICE: Chosen = Chosen::new();
    let choice = DEVICE.get_or_choose(choose_device)?;
    Ok(Box::new(GlutinContext::new(choice, Rc::new(Surfaceless), share)?))
}

fn choose_device() -> Result<Choice, Error> {
    let devices =
        egl::device::Device::query_devices().map_err(|error| Error::NoDriver(error.to_string()))?;
    let displays = devices.map(|device| {
        // SAFETY: no native display is passed.
        unsafe { egl::display::Display::with_device(&device, None) }.map(Display::Egl)
    });
    let template = ConfigTemplateBuilder::new().with_surface_type(ConfigSurfaceTypes::empty());
    choose(displays, template, None)
}
