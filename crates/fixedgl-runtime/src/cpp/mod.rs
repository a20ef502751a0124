//! What ports of C++ programs need beside `Vec`, `String` and glam.
//!
//! They behave as GCC's library does, in the "C" locale. Where that would throw, they panic.

mod glm;
mod shared_string;
mod stream;
mod strings;
pub mod vector;

pub use glm::{Components, GlamFields, glm_to_string};
pub use shared_string::{SharedString, lasting_text};
pub use stream::{CERR, CIN, COUT, Extract, Insert, Stream};
pub use strings::*;
