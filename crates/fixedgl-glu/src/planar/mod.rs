//! Cuts any set of contours in the plane into triangles or outlines. The tessellator and NURBS
//! trimming are both built on it.
//!
//! 1. Points move to a grid of 2^40 steps a side, where every test is exact in 128-bit integers.
//! 2. [`overlap`] joins edges that lie on one another.
//! 3. [`snap`] splits edges where [`search`] finds that they cross or touch. Snap rounding
//!    guarantees that putting the crossings on the grid makes no new ones, so no input is too
//!    degenerate.
//! 4. [`sweep`] finds each face's winding number, and cuts the filled faces into monotone pieces.
//! 5. [`monotone`] makes triangles of those, or [`outline`] joins the boundary edges into loops.
//!
//! The sweeps run in the directions that give libGLU's diagonals, which show wherever colours are
//! interpolated. That, and the need for edge flags and for the sources of each crossing, is why
//! this is not a general-purpose triangulation crate.

mod active_edges;
mod arrangement;
mod discovery;
mod monotone;
mod outline;
mod overlap;
mod scan;
mod search;
mod snap;
mod sweep;
#[cfg(test)]
mod tests;

use glam::DVec2;

pub(crate) use arrangement::{Arrangement, Edge};
pub(crate) use monotone::Slivers;
pub(crate) use sweep::Region;

const GRID_STEPS: f64 = (1_u64 << 40) as f64;

impl Arrangement {
    pub(crate) fn new(points: &[DVec2], edges: &[Edge]) -> Self {
        let low = points.iter().fold(DVec2::INFINITY, |low, &point| low.min(point));
        let high = points.iter().fold(DVec2::NEG_INFINITY, |high, &point| high.max(point));
        // Scaling by a power of two keeps round numbers exact, and so collinear points collinear.
        let extent = (high - low).map(|side| side.log2().ceil().exp2().max(f64::MIN_POSITIVE));
        let on_grid = |&point: &DVec2| ((point - low) / extent * GRID_STEPS).round().as_i64vec2();
        let points: Vec<_> = points.iter().map(on_grid).collect();
        snap::arrange(&points, &overlap::without_overlaps(&points, edges))
    }

    /// The faces whose winding number `fills` accepts. It must not accept 0.
    pub(crate) fn region(&self, fills: impl Fn(i32) -> bool) -> Region<'_> {
        sweep::sweep(self, fills)
    }
}
