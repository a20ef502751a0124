//! What the tests share: a private X server, programs built once, and the rule for equal pictures.
//!
//! ```no_run
//! use fixedgl_tests::{XServer, assert_same_picture, c_program, frame};
//!
//! let (x, torus) = (XServer::start(), c_program("torus"));
//! let native = frame(&mut x.native(&torus), 1);
//! let emulated = frame(&mut x.emulated(&torus), 1);
//! assert_same_picture("torus", &native, &emulated);
//! ```
//!
//! Everything here panics on failure, with a message that says why. Run one topic with
//! `cargo test --workspace --test TOPIC`: the harness builds with `--workspace` too, so that no
//! dependency is compiled a second time with other features.

#![cfg(target_os = "linux")]

mod build;
mod environment;
mod picture;
mod process;
#[cfg(test)]
mod python_tools;
mod x_server;

/// The guides' code, compiled as doctests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/porting.md")]
#[doc = include_str!("../../docs/glu.md")]
struct Guides;

pub use build::{
    c_library, c_program, c_program_with, example, fixedgl_command, scratch_dir, workspace_root,
};
pub use environment::{
    STRICT_CORE, emulated, headless, native, on_toolkit, strict_core, use_strict_core,
};
pub use fixedgl_glut::__private::rgb::Difference;
pub use picture::{Frame, assert_same_picture, frame, screenshot};
pub use process::{Finished, Running, finish, wait_for};
pub use x_server::{Window, XServer};

#[cfg(doctest)]
#[doc = include_str!("../../docs/arrays.md")]
struct ArraysPage;
