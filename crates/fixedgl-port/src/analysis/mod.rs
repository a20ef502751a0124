//! What is true of the whole program. Each analysis picks the plainest Rust that it can prove
//! right.

pub(crate) mod effects;
pub(crate) mod formats;
pub(crate) mod lending;
pub(crate) mod names;
pub(crate) mod pointers;
pub(crate) mod slot;
pub(crate) mod widths;

mod graph;
mod order;

pub(crate) use graph::Graph;
