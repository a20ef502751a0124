//! The geometry pipeline on the CPU.
//!
//! Selection, feedback and the raster position need its results as numbers. It also draws what a
//! core context cannot: polygons as lines or points, and wide, stippled and smooth lines. Those
//! leave here as shaded points, lines and triangles. With batching on, `lines.glsl` takes most of
//! them instead.
//!
//! ```text
//! batch -> shade -> clip -> face, cull and polygon mode -> hit | feedback | lines -> emit
//! ```

mod clip;
pub(crate) mod diagonals;
mod emit;
mod fetch;
mod lines;
mod polygons;
mod process;
mod shade;
mod stages;
mod stipple;
#[cfg(test)]
mod tests;
mod vertex;

pub(crate) use clip::is_visible;
pub(crate) use process::{Scratch, is_needed, process};
pub(crate) use shade::Shader;
pub(crate) use stipple::count_stipple;
pub(crate) use vertex::Colors;
