//! GLU 1.3 in safe Rust, on [`fixedgl`].
//!
//! Every function and constant has its C name and argument order. Quadrics, tessellators and NURBS
//! objects are owned values that are passed by shared reference, and their constructors are
//! `const`, so a C global becomes a plain `static`:
//!
//! ```no_run
//! use fixedgl_glu::*;
//!
//! static BALL: GLUquadric = gluNewQuadric();
//!
//! gluQuadricCallback(&BALL, GLU_ERROR, |error| eprintln!("{}", gluErrorString(error)));
//! gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
//! gluSphere(&BALL, 0.75, 32, 16);
//! ```
//!
//! An error goes to the object's error callback, or is returned, as in C. The [`log`] crate also
//! gets its cause and the caller's file and line.

#![forbid(unsafe_code)]
#![allow(non_snake_case, clippy::too_many_arguments, reason = "the signatures are C's")]

#[doc(hidden)]
pub mod __private;
pub mod callback;
mod constants;
mod error;
mod hook;
mod image;
mod nurbs;
mod planar;
mod projection;
mod quadric;
mod strings;
mod tess;
mod which;

pub use constants::*;
pub use image::*;
pub use nurbs::*;
pub use projection::*;
pub use quadric::*;
pub use strings::*;
pub use tess::*;
