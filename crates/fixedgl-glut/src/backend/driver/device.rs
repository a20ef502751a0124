//! Contexts that need no display: an EGL device, or CGL on macOS.

use std::sync::{Mutex, PoisonError};

use glutin::config::{Api, Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::display::Display;
use glutin::error::{ErrorKind, Result as GlutinResult};
use glutin::prelude::*;

use super::core_profile;
use crate::error::Error;

/// A configuration on the first device that has OpenGL 4.1.
pub(crate) fn config() -> Result<Config, Error> {
    // Kept for good: closing an EGL display would end the contexts of every other thread.
    static CONFIG: Mutex<Option<Config>> = Mutex::new(None);
    let mut known = CONFIG.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(config) = &*known {
        return Ok(config.clone());
    }
    let no_driver = |error: glutin::error::Error| Error::NoDriver(error.to_string());
    let mut failure = Error::NoDriver("there is no EGL device".into());
    for display in displays().map_err(no_driver)? {
        let usable = display.and_then(any_config).map_err(no_driver).and_then(|config| {
            core_profile::create(&config, None, None)?;
            Ok(config)
        });
        match usable {
            Ok(config) => return Ok(known.insert(config).clone()),
            Err(error) => failure = error,
        }
    }
    Err(failure)
}

fn any_config(display: Display) -> GlutinResult<Config> {
    let template = ConfigTemplateBuilder::new()
        .with_api(Api::OPENGL)
        .with_surface_type(ConfigSurfaceTypes::empty())
        .build();
    // SAFETY: the template names no native window.
    let config = unsafe { display.find_configs(template) }?.next();
    config.ok_or(ErrorKind::BadConfig.into())
}

#[cfg(not(target_vendor = "apple"))]
fn displays() -> GlutinResult<impl Iterator<Item = GlutinResult<Display>>> {
    use glutin::api::egl;
    Ok(egl::device::Device::query_devices()?.map(|device| {
        // SAFETY: no native display is passed.
        unsafe { egl::display::Display::with_device(&device, None) }.map(Display::Egl)
    }))
}

#[cfg(target_vendor = "apple")]
fn displays() -> GlutinResult<impl Iterator<Item = GlutinResult<Display>>> {
    let handle = raw_window_handle::AppKitDisplayHandle::new().into();
    // SAFETY: AppKit's display handle points to nothing.
    let display = unsafe { Display::new(handle, glutin::display::DisplayApiPreference::Cgl) };
    Ok(std::iter::once(display))
}
