//! GLUT in safe Rust: windows, input, menus, fonts and shapes for programs on [`fixedgl`].
//!
//! ```no_run
//! use fixedgl_glut::prelude::*;
//!
//! fn main() {
//!     glutInit();
//!     glutCreateWindow("teapot");
//!     glutDisplayFunc(|| {
//!         glClear(GL_COLOR_BUFFER_BIT);
//!         glutWireTeapot(0.5);
//!         glFlush();
//!     });
//!     glutKeyboardFunc(|key, _x, _y| {
//!         if key == 27 {
//!             exit(0);
//!         }
//!     });
//!     glutMainLoop();
//! }
//! ```
//!
//! With `FIXEDGL_SCREENSHOT=out.png` in its environment, such a program needs no display: it writes
//! its first frame there and exits. [`Headless`] does the same for a test. `fixedgl web` builds the
//! same program for a browser.
//!
//! A program with a loop of its own opens a [`window::Window`] instead.
//!
//! # Features
//!
//! The first three are on by default, and matter only on Linux and the BSDs. Leaving some out shortens
//! the first build. With none, a program has screenshots and [`Headless`], but no windows.
//!
//! | Feature | Gives |
//! | --- | --- |
//! | `x11` | Windows on X11, and so on XWayland |
//! | `wayland` | Windows on Wayland |
//! | `wayland-decorations` | A title bar in GNOME's style, in place of a plain one, where the compositor draws none |
//! | `images` | The module `image`, which reads BMP, TGA, PNG, JPEG and SGI files. It is off by default |
#![allow(non_snake_case, reason = "the functions keep their C names")]
#![allow(clippy::needless_doctest_main, reason = "the examples are whole programs")]
#![cfg_attr(
    any(target_arch = "wasm32", not(any(feature = "x11", feature = "wayland"))),
    allow(dead_code, reason = "some events, and what a window asks for, need a window system")
)]

#[doc(hidden)]
pub mod __private;
mod backend;
mod c_runtime;
mod canvas;
mod clock;
mod constants;
mod error;
mod exit;
mod find_file;
mod fonts;
mod footprints;
mod global;
pub mod glut;
mod headless;
mod hidpi;
#[cfg(feature = "images")]
pub mod image;
mod input;
mod pace;
#[cfg(target_arch = "wasm32")]
mod page;
mod picture;
mod platform;
mod playback;
mod point;
mod random;
mod report;
mod screenshot;
mod shapes;
mod toolkit;
pub mod window;

pub use error::Error;
pub use fixedgl::host::{Format, Picture};
pub use fixedgl::{enable_advice, glam};
pub use global::{Global, GlobalGuard};
pub use headless::Headless;
pub use hidpi::set_hidpi;
pub use shapes::{solid_teapot, wire_teapot};

/// All that a ported program needs: OpenGL, GLU and GLUT, [`Global`] for its global variables, and
/// C's `exit` and random numbers.
pub mod prelude {
    pub use crate::Global;
    #[doc(no_inline)]
    pub use crate::glut::*;
    #[cfg(any(unix, target_arch = "wasm32"))]
    pub use crate::random::unix::*;
    pub use crate::random::{RAND_MAX, rand, srand};
    #[doc(no_inline)]
    pub use fixedgl::args::Number;
    #[doc(no_inline)]
    pub use fixedgl::prelude::*;
    #[doc(no_inline)]
    pub use fixedgl_glu::*;
    #[doc(no_inline)]
    pub use std::process::exit;
}
