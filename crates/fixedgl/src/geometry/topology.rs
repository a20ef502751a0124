//! How the ten primitives break into points, lines and triangles.
//!
//! The provoking vertex always comes last, which is what flat shading takes on a core context.
//! Where the specification leaves a choice, such as a quad's diagonal, it is llvmpipe's.

use crate::constants::*;
use crate::error::Result;
use crate::memory;

/// Smooth quads, split from their first corner to their third. `software::diagonals` says when.
pub(crate) const FANNED_QUADS: u32 = GL_POLYGON + 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Class {
    Points,
    Lines,
    #[default]
    Triangles,
}

impl Class {
    #[inline]
    pub(crate) fn of(mode: u32) -> Self {
        match mode {
            GL_POINTS => Self::Points,
            GL_LINES..=GL_LINE_STRIP => Self::Lines,
            _ => Self::Triangles,
        }
    }

    /// The mode that draws these one by one.
    pub(crate) fn mode(self) -> u32 {
        match self {
            Self::Points => GL_POINTS,
            Self::Lines => GL_LINES,
            Self::Triangles => GL_TRIANGLES,
        }
    }
}

/// Consecutive vertices that are drawn in one mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Run {
    pub(crate) mode: u32,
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
    pub(crate) fn whole(mode: u32, count: u32) -> Self {
        let count = match mode {
            GL_POINTS => count,
            GL_LINES => count & !1,
            GL_TRIANGLES => count - count % 3,
            GL_QUADS | FANNED_QUADS => count & !3,
            GL_QUAD_STRIP if count >= 4 => count & !1,
            GL_LINE_LOOP | GL_LINE_STRIP if count >= 2 => count,
            GL_TRIANGLE_STRIP | GL_TRIANGLE_FAN | GL_POLYGON if count >= 3 => count,
            _ => 0,
        };
        Self { mode, count }
    }

    /// Adds it to `runs`, as part of the last one if its primitives are independent.
    #[inline]
    pub(crate) fn append_to(self, runs: &mut Vec<Self>) {
        let independent =
            matches!(self.mode, GL_POINTS | GL_LINES | GL_TRIANGLES | GL_QUADS | FANNED_QUADS);
        match runs.last_mut() {
            Some(last) if independent && last.mode == self.mode => last.count += self.count,
            _ if self.count > 0 => runs.push(self),
            _ => {}
        }
    }

    fn most_indices(self) -> usize {
        let count = self.count as usize;
        match self.mode {
            GL_POINTS | GL_LINES | GL_TRIANGLES => count,
            GL_QUADS | FANNED_QUADS => count / 2 * 3,
            GL_LINE_LOOP | GL_LINE_STRIP => 2 * count,
            _ => 3 * count,
        }
    }

    /// Whether a core context draws this mode as OpenGL 1.5 does.
    pub(crate) fn is_native(self) -> bool {
        self.mode < GL_QUADS
    }

    /// Whether the vertices' edge flags count.
    pub(crate) fn obeys_edge_flags(self) -> bool {
        matches!(self.mode, GL_TRIANGLES | GL_QUADS | GL_POLYGON)
    }

    /// Visits each line's ends, and whether stipple starts again there.
    #[inline]
    pub(crate) fn lines(self, mut visit: impl FnMut([u32; 2], bool)) {
        if self.mode == GL_LINES {
            return (0..self.count / 2).for_each(|line| visit([2 * line, 2 * line + 1], true));
        }
        (1..self.count).for_each(|end| visit([end - 1, end], end == 1));
        if self.mode == GL_LINE_LOOP && self.count > 0 {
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
            GL_TRIANGLES => {
                (0..count / 3).for_each(|n| visit(whole([3 * n, 3 * n + 1, 3 * n + 2])))
            }
            GL_TRIANGLE_STRIP => {
                (0..joined).for_each(|n| visit(whole([n + n % 2, n + 1 - n % 2, n + 2])))
            }
            GL_TRIANGLE_FAN => (0..joined).for_each(|n| visit(whole([0, n + 1, n + 2]))),
            GL_QUADS => (0..count / 4).for_each(|n| {
                halves([0, 1, 2, 3].map(|corner| 4 * n + corner)).into_iter().for_each(&mut visit);
            }),
            // These are always filled, so they need no outline.
            FANNED_QUADS => (0..count / 4).for_each(|n| {
                visit(whole([4 * n, 4 * n + 1, 4 * n + 2]));
                visit(whole([4 * n, 4 * n + 2, 4 * n + 3]));
            }),
            GL_QUAD_STRIP => (0..joined / 2).for_each(|n| {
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

    fn indices(mode: u32, count: u32) -> Vec<u32> {
        let mut indices = Vec::new();
        append_indices(&[Run::whole(mode, count)], &mut indices, |vertex| vertex).unwrap();
        indices
    }

    #[test]
    fn spare_vertices_are_dropped() {
        assert_eq!(indices(GL_TRIANGLES, 4), [0, 1, 2]);
        assert_eq!(indices(GL_QUAD_STRIP, 7).len(), 12);
        assert!(indices(GL_LINE_LOOP, 1).is_empty());
    }

    #[test]
    fn the_provoking_vertex_comes_last() {
        assert_eq!(indices(GL_QUADS, 4), [0, 1, 3, 1, 2, 3]);
        assert_eq!(indices(GL_POLYGON, 4), [1, 2, 0, 2, 3, 0]);
        assert_eq!(indices(GL_TRIANGLE_STRIP, 4), [0, 1, 2, 2, 1, 3]);
        assert_eq!(indices(GL_LINE_LOOP, 3), [0, 1, 1, 2, 2, 0]);
    }
}
