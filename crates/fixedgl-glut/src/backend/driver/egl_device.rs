//! Contexts that need no display, on an EGL device.

use std::rc::Rc;
use std::sync::{Mutex, PoisonError};

use glutin::api::egl;
use glutin::config::{Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::display::Display;

use super::choice::{Choice, choose};
use super::context::{GlutinContext, Surfaceless};
use crate::error::Error;
use crate::platform::NativeContext;

pub(crate) fn offscreen_context(
    share: Option<&dyn NativeContext>,
) -> Result<Box<dyn NativeContext>, Error> {
    // Kept for good: closing an EGL display would end the contexts of every other thread.
    static CONFIG: Mutex<Option<Config>> = Mutex::new(None);
    let mut known = CONFIG.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(config) = known.clone() {
        drop(known);
        return Ok(Box::new(GlutinContext::new(&config, Rc::new(Surfaceless), share)?));
    }
    let Choice { config, context } = choose_device()?;
    *known = Some(config);
    Ok(Box::new(GlutinContext::adopt(context, Rc::new(Surfaceless))))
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
