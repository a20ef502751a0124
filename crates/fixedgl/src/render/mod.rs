//! Turns what the machine has to draw into draw calls, queues them, and submits them to the device.

mod accumulation;
mod arrays;
mod batches;
mod corners;
mod destination;
mod early_start;
mod glyphs;
mod images;
mod index_cache;
mod lines;
mod meshes;
mod overlaps;
mod programs;
mod quads;
mod queue;
mod rectangles;
mod renderer;

pub(crate) use glyphs::Glyphs;
pub(crate) use images::read_source;
pub(crate) use index_cache::Topology;
pub(crate) use meshes::StoredMesh;
pub(crate) use renderer::Renderer;
