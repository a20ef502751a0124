//! Chooses the framebuffer configuration that all windows have.

use winit::event_loop::ActiveEventLoop;

use crate::backend::driver::choice::Choice;
use crate::error::Error;

#[cfg(windows)]
pub(super) fn choose(_: &ActiveEventLoop) -> Result<Choice, Error> {
    crate::backend::driver::system::choose_format()
}

#[cfg(not(windows))]
pub(super) fn choose(active: &ActiveEventLoop) -> Result<Choice, Error> {
    use glutin::config::ConfigTemplateBuilder;
    use glutin::display::{Display, DisplayApiPreference as Api};
    use raw_window_handle::{HasDisplayHandle, RawDisplayHandle};

    let handle = active.display_handle().map_err(|error| Error::NoDisplay(error.to_string()))?;
    let apis = match handle.as_raw() {
        #[cfg(target_vendor = "apple")]
        RawDisplayHandle::AppKit(_) => vec![Api::Cgl],
        // EGL comes first, since the flush thread needs it.
        #[cfg(all(not(target_vendor = "apple"), feature = "x11"))]
        RawDisplayHandle::Xlib(_) => {
            vec![Api::Egl, Api::Glx(Box::new(winit::platform::x11::register_xlib_error_hook))]
        }
        #[cfg(not(target_vendor = "apple"))]
        RawDisplayHandle::Wayland(_) => vec![Api::Egl],
        _ => Vec::new(),
    };
    // SAFETY: the connection to the display lasts as long as the process.
    let displays = apis.into_iter().map(|api| unsafe { Display::new(handle.as_raw(), api) });
    crate::backend::driver::choice::choose(displays, ConfigTemplateBuilder::new(), None)
}
