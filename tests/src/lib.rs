//! What the tests share: a private X server, programs built once, and the rule for equal pictures.
//!
//! ```no_run
//! # #[cfg(target_os = "linux")] {
//! use fixedgl_tests::{XServer, assert_same_picture, c_program, frame};
//!
//! let (x, torus) = (XServer::start(), c_program("torus"));
//! let native = frame(&mut x.native(&torus), 1);
//! let emulated = frame(&mut x.emulated(&torus), 1);
//! assert_same_picture("torus", &native, &emulated);
//! # }
//! ```
//!
//! Everything here panics on failure, with a message that says why. Run one topic with
//! `cargo test --workspace --test TOPIC`: the harness builds with `--workspace` too, so that no
//! dependency is compiled a second time with other features.
//!
//! The X server, C programs on the system's libraries and the Python tools are for Linux alone.

mod build;
#[cfg(target_os = "linux")]
mod c_programs;
mod environment;
mod picture;
mod process;
#[cfg(all(test, target_os = "linux"))]
mod python_tools;
#[cfg(target_os = "linux")]
mod x_server;

/// The guides' code, compiled as doctests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/porting.md")]
#[doc = include_str!("../../docs/glu.md")]
#[doc = include_str!("../../docs/own-loop.md")]
struct Guides;

pub use build::{
    example, example_names, example_with, fixedgl_command, scratch_dir, workspace_root,
};
#[cfg(target_os = "linux")]
pub use c_programs::{c_library, c_program, c_program_as, c_program_with, frame};
pub use environment::{
    Driver, NO_GLES_EXTENSIONS, ONLY_GLES, STRICT_CORE, TOO_OLD, as_counted, emulated, headless,
    native, on_toolkit, strict_core, use_strict_core, workarounds,
};
pub use fixedgl_glut::__private::rgb::Difference;
pub use picture::{Frame, assert_same_picture, screenshot};
pub use process::{Finished, Running, finish, wait_for};
#[cfg(target_os = "linux")]
pub use x_server::{Window, XServer};

#[cfg(doctest)]
#[doc = include_str!("../../docs/arrays.md")]
struct ArraysPage;
