//! What the state means for a draw: its shader key, pipeline, uniforms and textures.
//!
//! These are pure functions from a `State` to a [`Setup`]. [`SetupCache`] only saves
//! working out again the parts that have not changed.

mod blocks;
mod cache;
mod combiners;
mod dirty;
mod key;
mod lines;
mod pass;
mod pipeline;
mod setup;
mod stand_ins;
#[cfg(test)]
mod tests;
mod textures;

pub(crate) use cache::{SetupCache, polygon_key};
pub(crate) use dirty::Dirty;
pub(crate) use lines::{lines_key, outlining};
pub(crate) use pass::{Pass, Primitives, Variant};
pub(crate) use pipeline::bare_pipeline;
pub(crate) use setup::Changes;
