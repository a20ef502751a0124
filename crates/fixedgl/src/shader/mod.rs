//! The uber-shader as Rust sees it: the key that selects a variant, and that variant's GLSL.

mod dialect;
mod interface;
mod key;
mod source;
mod stand_ins;

pub(crate) use dialect::{Dialect, Glsl};
pub(crate) use interface::*;
pub(crate) use key::*;
pub(crate) use stand_ins::*;
