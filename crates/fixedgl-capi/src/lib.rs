//! Stand-ins for the system's GL, GLU and GLUT libraries, on fixedgl.
//!
//! This crate has no Rust API. It builds the one shared library that `fixedgl run` preloads, ahead
//! of the system's libraries and behind whatever the caller preloads.
//!
//! # Exporting a toolkit symbol
//!
//! Write it in `glu` or `glut` under its C name, as a private item:
//!
//! ```text
//! #[unsafe(no_mangle)]
//! extern "C" fn glutGet(what: u32) -> i32 {
//!     crate::guard(|| fixedgl_glut::glutGet(what))
//! }
//!
//! #[unsafe(no_mangle)]
//! static glutBitmap9By15: usize = 0;
//! ```
//!
//! No list needs to know of it. Every export whose name starts with `glu` belongs to the toolkit:
//! without `--toolkit`, `fixedgl run` hides those in its copy of the library, so that the system's
//! GLU and GLUT are found. With it, a symbol that we lack falls through to the system's library,
//! which knows nothing of our windows and objects, so export them all.
//!
//! A program may hold its own copy of a data symbol. `&raw const glutBitmap9By15` gives the
//! address that the program sees.
//!
//! Our GLUT's glutin needs no care: what it looks up comes from the real driver.

#![cfg(target_os = "linux")]
#![allow(non_snake_case, non_upper_case_globals)]

/// Keeps a panic from crossing into C: the panic hook reports it, and the caller gets zero.
#[allow(dead_code)]
fn guard<T: Default>(body: impl FnOnce() -> T) -> T {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(body)).unwrap_or_default()
}
