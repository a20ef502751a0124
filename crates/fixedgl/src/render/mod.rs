//! Turns what the machine has to draw into `Draw`s, and submits them to the device.

mod accumulation;
mod glyphs;
mod images;
mod index_cache;
mod quads;
mod rectangles;
mod renderer;
mod vertices;

pub(crate) use glyphs::Glyphs;
pub(crate) use images::read_source;
pub(crate) use renderer::Renderer;
