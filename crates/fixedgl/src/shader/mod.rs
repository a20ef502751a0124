//! The uber-shader as Rust sees it: the key that selects a variant, and that variant's GLSL.

mod interface;
mod key;
mod source;

pub(crate) use interface::*;
pub(crate) use key::*;
