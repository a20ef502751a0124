//! X11, Wayland, Windows and macOS, through winit and glutin.

mod config;
mod cursor;
mod drawable;
mod event_loop;
mod flush_thread;
mod keyboard;
mod translate;
mod window;
#[cfg_attr(not(all(unix, not(target_vendor = "apple"), feature = "x11")), path = "not_x11.rs")]
mod x11;

pub(crate) use event_loop::open;
