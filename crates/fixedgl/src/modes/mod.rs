//! OpenGL's enumerants as enums. Validation turns a `u32` into one of these, and only a query or
//! the device turns it back.

mod declare;
mod fragment;
mod lighting;
mod primitive;
mod texture;
mod vertex;

pub(crate) use declare::{Mode, modes};
pub(crate) use fragment::*;
pub(crate) use lighting::*;
pub(crate) use primitive::Primitive;
pub(crate) use texture::*;
pub(crate) use vertex::*;
