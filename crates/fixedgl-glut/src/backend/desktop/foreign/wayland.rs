//! Drawing in another library's Wayland window, which works only through its own connection.
//!
//! EGL remembers a connection by its address, for good. The library may close it, and open the next
//! at the same address. So EGL is shut down on it when the last of our windows there goes.

use std::rc::Rc;

use glutin::config::ConfigTemplateBuilder;
use glutin::display::{AsRawDisplay, Display, DisplayApiPreference, RawDisplay};
use parking_lot::Mutex;
use raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, WindowHandle,
};

use crate::backend::driver::choice::{self, Choice};
use crate::error::Error;
use crate::platform::Handles;

/// The address of each [`Tenant`]'s EGL display.
static IN_USE: Mutex<Vec<usize>> = Mutex::new(Vec::new());

/// A window, and EGL on its connection.
struct Tenant {
    egl: Display,
    window: Rc<dyn Handles>,
}

fn address(egl: &Display) -> usize {
    match egl.raw_display() {
        RawDisplay::Egl(display) => display.addr(),
        #[allow(unreachable_patterns, reason = "which other kinds there are depends on features")]
        _ => 0,
    }
}

pub(super) fn choose(window: Rc<dyn Handles>) -> Result<(Rc<dyn Handles>, Choice), Error> {
    let handle = window.display_handle().map_err(|error| Error::NoDisplay(error.to_string()))?;
    let mut in_use = IN_USE.lock();
    // SAFETY: the tenant keeps the connection open for as long as EGL uses it.
    let egl = unsafe { Display::new(handle.as_raw(), DisplayApiPreference::Egl) };
    let egl = egl.map_err(|error| Error::NoDriver(error.to_string()))?;
    in_use.push(address(&egl));
    drop(in_use);
    let tenant = Rc::new(Tenant { egl: egl.clone(), window });
    let choice = choice::choose([Ok(egl)], ConfigTemplateBuilder::new(), None)?;
    // The surface and the context keep the tenant. A spare context would not.
    Ok((tenant, Choice { spare: None, ..choice }))
}

impl Drop for Tenant {
    fn drop(&mut self) {
        let (mut in_use, ours) = (IN_USE.lock(), address(&self.egl));
        if let Some(at) = in_use.iter().position(|it| *it == ours) {
            in_use.swap_remove(at);
        }
        if !in_use.contains(&ours)
            && let Display::Egl(egl) = self.egl.clone()
        {
            // SAFETY: none of our contexts or surfaces is left on it. EGL keeps another library's
            // for as long as they are current, and refuses their handles after that.
            unsafe { egl.terminate() };
        }
    }
}

impl HasWindowHandle for Tenant {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        self.window.window_handle()
    }
}

impl HasDisplayHandle for Tenant {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        self.window.display_handle()
    }
}
