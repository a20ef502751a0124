//! Checked pointers and C's library in safe Rust, for the programs that `fixedgl port` writes.
//!
//! A port uses references, slices and `Vec` where they are known to do what the C did. Every other
//! pointer is a [`Ptr`], into memory that is laid out as C's is. An access that C leaves undefined
//! panics, and names the line.
//!
//! ```
//! use fixedgl_runtime::*;
//!
//! #[derive(Clone, Copy, Plain)]
//! struct Entry {
//!     name: [u8; 8],
//!     score: i32,
//! }
//!
//! let entry = malloc::<Entry>(Entry::SIZE);
//! sscanf("ada 36", "%7s %d", &mut [&mut entry.name(), &mut entry.score()]);
//! let mut line = [0_u8; 32];
//! sprintf(&mut line, "%-5s%04d", *args![entry.name(), entry.score().get()]);
//! assert_eq!(text(&line), "ada  0036");
//! free(entry);
//! ```
//!
//! The functions have C's names and argument order, and behave as glibc's do on x86-64 in the "C"
//! locale, on any target. A `char` is a `u8`, a `long` an `i64` and a `long double` an `f64`.
//! Memory, files and handles belong to the thread that made them.
#![forbid(unsafe_code)]

// Each module uses only those above it.
mod integer;
mod lasting;
mod padding;

mod memory;

mod arguments;

mod gl;
mod library;

pub mod cpp;
pub mod msvc;

pub use arguments::*;
pub use fixedgl_runtime_derive::{Plain, union};
pub use gl::*;
pub use library::*;
pub use memory::*;
pub use padding::*;

/// For the code that `#[derive(Plain)]` and `union!` write.
#[doc(hidden)]
pub mod generated {
    pub use crate::memory::bits::{bits, load_bits, merge_bits, store_bits};
    pub use crate::memory::layout::*;
}

/// For `fixedgl-toolkits`.
#[doc(hidden)]
pub mod __private {
    pub use crate::integer::{int, long};
    pub use crate::library::is_thread_ending;
}
