//! How the ten primitives break into points, lines and triangles.
//!
//! The provoking vertex always comes last, which is what flat shading takes on a core context.
//! Where the specification leaves a choice, such as a quad's diagonal, it is Mesa's.

use crate::error::Result;
use crate::memory;
use crate::modes::Primitive;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Class {
    Points,
    Lines,
    #[default]
    Triangles,
}

impl Class {
    #[inline]
    pub(crate) fn of(mode: Primitive) -> Self {
        match mode {
            Primitive::Points => Self::Points,
            Primitive::Lines | Primitive::LineLoop | Primitive::LineStrip => Self::Lines,
            _ => Self::Triangles,
        }
    }

    /// The mode that draws these one by one.
    pub(crate) fn mode(self) -> Primitive {
        match self {
            Self::Points => Primitive::Points,
            Self::Lines => Primitive::Lines,
            Self::Triangles => Primitive::Triangles,
        }
    }
}

/// Consecutive vertices that are drawn in one mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Run {
    pub(crate) mode: Primitive,
    pub(crate) count: u32,
}

/// A triangle of a polygon.
#[derive(Clone, Copy)]
pub(crate) struct Triangle {
    pub(crate) corners: [u32; 3],
    /// Whether the edge from each corner to the next is on the polygon's outline.
    pub(crate) outline: [bool; 3],
    /// Whether it is its polygon's first, where line stipple starts again.
    pub(crate) first: bool,
}

impl Run {
    /// A run of those of `count` vertices that make whole primitives.
    #[inline]
    pub(crate) fn whole(mode: Primitive, count: u32) -> Self {
        let count = match mode {
            Primitive::Points => count,
            Primitive::Lines => count & !1,
            Primitive::Triangles => count - count % 3,
            Primitive::Quads | Primitive::FannedQuads => count & !3,
            Primitive::QuadStrip if count >= 4 => count & !1,
            Primitive::LineLoop | Primitive::LineStrip if count >= 2 => count,
            Primitive::TriangleStrip | Primitive::TriangleFan | Primitive::Polygon
                if count >= 3 =>
            {
                count
            }
            _ => 0,
        };
        Self { mode, count }
    }

    /// Adds it to `runs`, as part of the last one if its primitives are independent.
    #[inline]
    pub(crate) fn append_to(self, runs: &mut Vec<Self>) {
        match runs.last_mut() {
            Some(last) if last.mode == self.mode && self.mode.is_independent() => {
                last.count += self.count
            }
            _ if self.count > 0 => runs.push(self),
            _ => {}
        }
    }

    fn most_indices(self) -> usize {
        let count = self.count as usize;
        match self.mode {
            Primitive::Points | Primitive::Lines | Primitive::Triangles => count,
            Primitive::Quads | Primitive::FannedQuads => count / 2 * 3,
            Primitive::LineLoop | Primitive::LineStrip => 2 * count,
            _ => 3 * count,
        }
    }

    /// Whether the vertices' edge flags count.
    pub(crate) fn obeys_edge_flags(self) -> bool {
        matches!(self.mode, Primitive::Triangles | Primitive::Quads | Primitive::Polygon)
    }

    /// Visits each line's ends, and whether stipple starts again there.
    #[inline]
    pub(crate) fn lines(self, mut visit: impl FnMut([u32; 2], bool)) {
        if self.mode == Primitive::Lines {
            return (0..self.count / 2).for_each(|line| visit([2 * line, 2 * line + 1], true));
        }
        (1..self.count).for_each(|end| visit([end - 1, end], end == 1));
        if self.mode == Primitive::LineLoop && self.count > 0 {
            visit([self.count - 1, 0], false);
        }
    }

    #[inline(always)]
    pub(crate) fn triangles(self, mut visit: impl FnMut(Triangle)) {
        let whole = |corners| Triangle { corners, outline: [true; 3], first: true };
        let halves = |[a, b, c, d]: [u32; 4]| {
            [
                Triangle { corners: [a, b, d], outline: [true, false, true], first: true },
                Triangle { corners: [b, c, d], outline: [true, true, false], first: false },
            ]
        };
        let (count, joined) = (self.count, self.count.saturating_sub(2));
        match self.mode {
            Primitive::Triangles => {
                (0..count / 3).for_each(|n| visit(whole([3 * n, 3 * n + 1, 3 * n + 2])))
            }
            Primitive::TriangleStrip => {
                (0..joined).for_each(|n| visit(whole([n + n % 2, n + 1 - n % 2, n + 2])))
            }
            Primitive::TriangleFan => (0..joined).for_each(|n| visit(whole([0, n + 1, n + 2]))),
            Primitive::Quads => (0..count / 4).for_each(|n| {
                halves([0, 1, 2, 3].map(|corner| 4 * n + corner)).into_iter().for_each(&mut visit);
            }),
            // These are always filled, so they need no outline.
            Primitive::FannedQuads => (0..count / 4).for_each(|n| {
                visit(whole([4 * n, 4 * n + 1, 4 * n + 2]));
                visit(whole([4 * n, 4 * n + 2, 4 * n + 3]));
            }),
            Primitive::QuadStrip => (0..joined / 2).for_each(|n| {
                halves([2, 0, 1, 3].map(|corner| 2 * n + corner)).into_iter().for_each(&mut visit);
            }),
            _ => (0..joined).for_each(|n| {
                let outline = [true, n + 1 == joined, n == 0];
                visit(Triangle { corners: [n + 1, n + 2, 0], outline, first: n == 0 });
            }),
        }
    }
}

/// Appends the indices that draw `runs` in their class's mode. `element` maps a vertex's position
/// in the runs to its index.
pub(crate) fn append_indices(
    runs: &[Run],
    indices: &mut Vec<u32>,
    element: impl Fn(u32) -> u32,
) -> Result {
    memory::reserve(indices, runs.iter().map(|run| run.most_indices()).sum())?;
    let mut start = 0;
    for run in runs {
        let index = |vertex| element(start + vertex);
        match Class::of(run.mode) {
            Class::Points => indices.extend((0..run.count).map(index)),
            Class::Lines => run.lines(|ends, _| indices.extend(ends.map(index))),
            Class::Triangles => {
                run.triangles(|triangle| indices.extend(triangle.corners.map(index)))
            }
        }
        start += run.count;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn indices(mode: Primitive, count: u32) -> Vec<u32> {
        let mut indices = Vec::new();
        append_indices(&[Run::whole(mode, count)], &mut indices, |vertex| vertex).unwrap();
        indices
    }

    #[test]
    fn spare_vertices_are_dropped() {
        assert_eq!(indices(Primitive::Triangles, 4), [0, 1, 2]);
        assert_eq!(indices(Primitive::QuadStrip, 7).len(), 12);
        assert!(indices(Primitive::LineLoop, 1).is_empty());
    }

    #[test]
    fn the_provoking_vertex_comes_last() {
        assert_eq!(indices(Primitive::Quads, 4), [0, 1, 3, 1, 2, 3]);
        assert_eq!(indices(Primitive::Polygon, 4), [1, 2, 0, 2, 3, 0]);
        assert_eq!(indices(Primitive::TriangleStrip, 4), [0, 1, 2, 2, 1, 3]);
        assert_eq!(indices(Primitive::LineLoop, 3), [0, 1, 1, 2, 2, 0]);
    }
}
