//! Vertices on their way to being drawn, and the mathematics that goes with them.

pub(crate) mod arrays;
pub(crate) mod batch;
pub(crate) mod bezier;
pub(crate) mod lights;
pub(crate) mod matrix;
pub(crate) mod object;
pub(crate) mod pieces;
pub(crate) mod segments;
pub(crate) mod table;
pub(crate) mod topology;
