//! What GLUT needs of a system: windows, events, contexts, and a way to show a picture.
//!
//! GLUT's logic knows only these traits. [`backend`](crate::backend) implements them.

mod context;
mod event;
mod system;
mod window;

pub(crate) use context::NativeContext;
pub(crate) use event::{Event, Key};
pub(crate) use system::{Disconnected, MainLoop, Next, Platform, Waker};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use window::Handles;
pub(crate) use window::{NativeWindow, WindowRequest, XlibWindow};
