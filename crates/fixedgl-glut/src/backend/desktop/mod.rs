//! X11, Wayland, Windows and macOS, through winit and glutin.

mod alarm;
mod config;
mod connection;
mod cursor;
mod drawable;
mod flush_thread;
mod foreign;
mod frame_callbacks;
mod keyboard;
mod platform;
mod translate;
mod window;
#[cfg_attr(not(all(unix, not(target_vendor = "apple"), feature = "x11")), path = "not_x11.rs")]
mod x11;

pub(crate) use foreign::adopt;
pub(crate) use platform::open;
