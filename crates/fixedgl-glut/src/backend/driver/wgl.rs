//! OpenGL on Windows. It is always WGL's: an EGL there is ANGLE's, which has only OpenGL ES.

use std::num::NonZeroU32;
use std::rc::Rc;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::context::PossiblyCurrentContext;
use glutin::display::{Display, DisplayApiPreference, GetGlDisplay};
use glutin::prelude::*;
use glutin::surface::{Surface, SurfaceAttributesBuilder, WindowSurface};
use raw_window_handle::{RawWindowHandle, WindowsDisplayHandle};

use super::choice::{Choice, Chosen, choose};
use super::context::{GlutinContext, Target};
use super::hidden_window::HiddenWindow;
use crate::error::Error;
use crate::platform::NativeContext;

/// A pixel format, and a context that any window of that format can have.
pub(crate) fn choose_format() -> Result<Choice, Error> {
    let window = hidden_window()?;
    // glutin makes a context of its own current, to find WGL's extensions.
    fixedgl::host::release_current();
    let api = DisplayApiPreference::Wgl(Some(window.handle()));
    // SAFETY: the window is alive, and has an instance.
    let display = unsafe { Display::new(WindowsDisplayHandle::new().into(), api) };
    choose([display], ConfigTemplateBuilder::new(), Some(window.handle()))
}

pub(crate) fn offscreen_context(
    share: Option<&dyn NativeContext>,
) -> Result<Box<dyn NativeContext>, Error> {
    static FORMAT: Chosen = Chosen::new();
    let choice = FORMAT.get_or_choose(choose_format)?;
    let target = Rc::new(HiddenSurface::new(&choice.config)?);
    Ok(Box::new(GlutinContext::new(choice, target, share)?))
}

fn hidden_window() -> Result<HiddenWindow, Error> {
    HiddenWindow::new().map_err(|error| Error::NoWindow(error.to_string()))
}

/// Not every driver takes a context that is current on no window.
struct HiddenSurface {
    surface: Surface<WindowSurface>,
    /// After `surface`, so that it outlives that.
    window: HiddenWindow,
}

impl HiddenSurface {
    fn new(config: &Config) -> Result<Self, Error> {
        let (window, one) = (hidden_window()?, NonZeroU32::MIN);
        let attributes =
            SurfaceAttributesBuilder::<WindowSurface>::new().build(window.handle(), one, one);
        // SAFETY: the window outlives the surface.
        let surface = unsafe { config.display().create_window_surface(config, &attributes) }
            .map_err(|error| Error::NoDriver(error.to_string()))?;
        Ok(Self { surface, window })
    }
}

impl Target for HiddenSurface {
    fn window_handle(&self) -> Option<RawWindowHandle> {
        Some(self.window.handle())
    }

    fn bind(&self, context: &PossiblyCurrentContext) -> glutin::error::Result<()> {
        context.make_current(&self.surface)
    }
}
