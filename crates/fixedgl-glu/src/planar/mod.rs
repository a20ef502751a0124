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

mod column;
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

use glam::{DVec2, I64Vec2};

pub(crate) use monotone::Slivers;
pub(crate) use snap::Crossing;
pub(crate) use sweep::Region;

const GRID_STEPS: f64 = (1_u64 << 40) as f64;

/// A directed edge between two of the input points.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Edge {
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// How much higher the winding number is on its left: 1 for a contour, 0 for a mere cut.
    pub(crate) winding: i32,
}

impl Edge {
    /// The edges of the closed contour through a run of points.
    pub(crate) fn contour(points: std::ops::Range<usize>) -> impl Iterator<Item = Self> {
        let (first, end) = (points.start, points.end);
        let next = move |from| if from + 1 == end { first } else { from + 1 };
        points.map(move |from| Self { from, to: next(from), winding: 1 })
    }
}

/// Edges that meet only at their ends. Its input edges are those that [`overlap`] leaves.
pub(crate) struct Arrangement {
    /// Sorted by x, then y.
    vertices: Vec<I64Vec2>,
    /// Each from its lower vertex number to its higher, sorted by `from`, then from bottom to top.
    edges: Vec<Edge>,
    /// For each of `edges`, an input edge that it is part of.
    origins: Vec<usize>,
    /// The vertices along each input edge, from its left end.
    paths: Vec<Vec<usize>>,
    /// The vertex of each input point. Points that coincide share one.
    pub(crate) vertex_of_point: Vec<usize>,
    /// One for each vertex that is no input point.
    pub(crate) crossings: Vec<Crossing>,
}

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

    pub(crate) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// The faces whose winding number `fills` accepts. It must not accept 0.
    pub(crate) fn region(&self, fills: impl Fn(i32) -> bool) -> Region<'_> {
        sweep::sweep(self, fills)
    }

    /// Positive if the three vertices run anticlockwise, 0 if they are collinear.
    fn turn(&self, a: usize, b: usize, c: usize) -> i128 {
        cross(self.vertices[b] - self.vertices[a], self.vertices[c] - self.vertices[a])
    }
}

fn cross(a: I64Vec2, b: I64Vec2) -> i128 {
    i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
}

fn dot(a: I64Vec2, b: I64Vec2) -> i128 {
    i128::from(a.x) * i128::from(b.x) + i128::from(a.y) * i128::from(b.y)
}
