//! Edges, crossings and the graph that they make, with exact tests on the grid.

use std::iter::Sum;
use std::ops::Mul;

use glam::I64Vec2;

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

/// A vertex where two edges cross.
pub(crate) struct Crossing {
    pub(crate) vertex: usize,
    /// The numbers of the two input edges, the lower first.
    pub(super) edges: [usize; 2],
    /// The input points at the ends of one edge, then of the other.
    pub(super) points: [usize; 4],
    /// The share of each point in the crossing.
    pub(super) weights: [f64; 4],
    /// One of `points`, if the edges only touch there and rounding made them cross.
    pub(crate) touches: Option<usize>,
}

impl Crossing {
    /// Where the crossing lies, given where the input points do.
    pub(crate) fn place<T: Copy + Mul<f64, Output = T> + Sum>(&self, places: &[T]) -> T {
        self.points.iter().zip(self.weights).map(|(&point, weight)| places[point] * weight).sum()
    }
}

/// Edges that meet only at their ends. Its input edges are those that [`overlap`] leaves.
pub(crate) struct Arrangement {
    /// Sorted by x, then y.
    pub(super) vertices: Vec<I64Vec2>,
    /// Each from its lower vertex number to its higher, sorted by `from`, then from bottom to top.
    pub(super) edges: Vec<Edge>,
    /// For each of `edges`, an input edge that it is part of.
    pub(super) origins: Vec<usize>,
    /// The vertices along each input edge, from its left end.
    pub(super) paths: Vec<Vec<usize>>,
    /// The vertex of each input point. Points that coincide share one.
    pub(crate) vertex_of_point: Vec<usize>,
    /// One for each vertex that is no input point.
    pub(crate) crossings: Vec<Crossing>,
}

impl Arrangement {
    pub(crate) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// Positive if the three vertices run anticlockwise, 0 if they are collinear.
    pub(super) fn turn(&self, a: usize, b: usize, c: usize) -> i128 {
        cross(self.vertices[b] - self.vertices[a], self.vertices[c] - self.vertices[a])
    }
}

pub(super) fn cross(a: I64Vec2, b: I64Vec2) -> i128 {
    i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
}

pub(super) fn dot(a: I64Vec2, b: I64Vec2) -> i128 {
    i128::from(a.x) * i128::from(b.x) + i128::from(a.y) * i128::from(b.y)
}
