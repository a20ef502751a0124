//! A window for a program with its own loop, as those on SDL, GLFW, Win32 or Xlib have.
//!
//! ```no_run
//! use fixedgl_glut::prelude::*;
//! use fixedgl_glut::window::{Event, Key, Window, elapsed};
//!
//! fn main() -> Result<(), fixedgl_glut::Error> {
//!     let window = Window::open("teapot", 640, 480)?;
//!     while !window.is_key_down(Key::Escape) {
//!         while let Some(event) = window.poll_event() {
//!             match event {
//!                 Event::Resized([width, height]) => glViewport(0, 0, width, height),
//!                 Event::CloseRequested => return Ok(()),
//!                 _ => {}
//!             }
//!         }
//!         glClear(GL_COLOR_BUFFER_BIT);
//!         glLoadIdentity();
//!         glRotatef(90.0 * elapsed().as_secs_f32(), 0, 1, 0);
//!         glutWireTeapot(0.5);
//!         window.swap_buffers();
//!     }
//!     Ok(())
//! }
//! ```
//!
//! `FIXEDGL_SCREENSHOT`, `FIXEDGL_KEYS` and `FIXEDGL_FRAME` work as they do with GLUT. GLUT's shapes,
//! its fonts and `glutGet(GLUT_ELAPSED_TIME)` need no `glutInit`. GLUT's windows cannot be open
//! at the same time as these.
//!
//! A program that has a window from winit, sdl2 or glfw draws in it with `Attached`.

#[cfg(not(target_arch = "wasm32"))]
mod attached;
mod handle;
mod hub;
mod options;
mod pane;
pub(crate) mod stand_ins;
pub(crate) mod time;

#[cfg(not(target_arch = "wasm32"))]
pub use attached::Attached;
pub use handle::Window;
pub use options::Options;
pub use pane::FullScreen;
pub use time::{elapsed, sleep};

use crate::error::Error;
pub use crate::input::{Button, ButtonEvent, Event, Key, KeyEvent, Modifiers, PointerMode};
use crate::point::DEFAULT_SCREEN;

/// The width and height of the main screen. Under `FIXEDGL_SCREENSHOT` it is 1280 by 1024.
pub fn screen_size() -> Result<[i32; 2], Error> {
    Ok(hub::connect()?.screen_size().unwrap_or(DEFAULT_SCREEN))
}
