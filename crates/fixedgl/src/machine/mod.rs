//! One operation for each family of commands. Each file adds the methods of one topic to [`Machine`].
//!
//! An operation checks its arguments, then changes state through [`Machine::change`]. It returns
//! its error, having changed nothing.

mod arrays;
mod base;
mod bitmaps;
mod buffers;
mod drawing;
mod errors;
mod evaluators;
mod fragments;
mod frames;
mod generation;
mod levels;
mod lighting;
mod lists;
mod materials;
mod meshes;
mod parts;
mod picking;
mod pixel_modes;
mod pixels;
mod primitives;
mod queries;
mod raster;
mod rasterization;
mod scalars;
mod switches;
#[cfg(test)]
mod tests;
mod texels;
mod textures;
mod transform;
mod vertex_arrays;
mod watching;
mod window_size;

pub(crate) use base::{Machine, ShareGroup};

// What the table's operations name, besides methods.
pub(crate) use crate::device::Wait;
pub(crate) use crate::state::evaluators::{Grid, Map};
pub(crate) use crate::texture::is_proxy;
pub(crate) use lists::list_offsets;
pub(crate) use pixel_modes::map_entries;
pub(crate) use textures::named_priorities;
