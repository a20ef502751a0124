//! The driver's contexts, through glutin.

pub(super) mod choice;
pub(super) mod context;
pub(super) mod creation;
#[cfg(windows)]
mod hidden_window;
// Contexts that need no display, and that any thread may make.
#[cfg_attr(windows, path = "wgl.rs")]
#[cfg_attr(target_vendor = "apple", path = "cgl.rs")]
#[cfg_attr(not(any(windows, target_vendor = "apple")), path = "egl_device.rs")]
pub(super) mod system;
