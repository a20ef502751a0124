//! Names and the objects that have them, apart from textures and display lists.

pub(crate) mod buffer;
mod free_names;
pub(crate) mod registry;
