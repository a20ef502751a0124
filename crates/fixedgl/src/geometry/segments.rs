//! The lines that primitives are drawn as, in the form in which `lines.glsl` fetches them.

use super::topology::{Class, Run};
use crate::error::Result;
use crate::memory;
use crate::modes::Primitive;
use glam::Vec4;

/// In place of a segment's count of stipple: it runs on from the segment before.
pub(crate) const RUNS_ON: f32 = -1.0;

/// The segments of a triangle's outline, as its corners, in the order in which Mesa draws them.
const EDGES: [[usize; 4]; 3] = [[2, 0, 1, 2], [0, 1, 2, 2], [1, 2, 0, 2]];

/// Appends a segment for each line of `runs`, or for each edge of their polygons that is drawn.
///
/// A segment has the indices of its two ends; then the third corner of its triangle, or for a line
/// its count of stipple; and then the provoking vertex. `edge_flag` gives a vertex's flag, if any has one.
#[inline]
pub(crate) fn append_segments(
    runs: &[Run],
    segments: &mut Vec<Vec4>,
    edge_flag: Option<impl Fn(u32) -> bool>,
) -> Result {
    const NEXT_VERTEX: Vec4 = Vec4::new(1.0, 1.0, 0.0, 1.0);
    memory::reserve(segments, runs.iter().map(|run| most_segments(*run)).sum())?;
    let mut start = 0;
    for run in runs {
        let index = |vertex| (start + vertex) as i32 as f32;
        let line = |from, to, count| Vec4::new(index(from), index(to), count, index(to));
        let series = |mut next: Vec4, step: Vec4, count| {
            (0..count).map(move |_| {
                let after = next + step;
                std::mem::replace(&mut next, after)
            })
        };
        match run.mode {
            Primitive::Lines => {
                segments.extend(series(line(0, 1, 0.0), 2.0 * NEXT_VERTEX, run.count / 2))
            }
            Primitive::LineStrip | Primitive::LineLoop => {
                segments.push(line(0, 1, 0.0));
                segments.extend(series(line(1, 2, RUNS_ON), NEXT_VERTEX, run.count - 2));
                if run.mode == Primitive::LineLoop {
                    segments.push(line(run.count - 1, 0, RUNS_ON));
                }
            }
            Primitive::Triangles if edge_flag.is_none() => {
                let edges = EDGES.map(|corners| Vec4::from(corners.map(|it| it as f32)));
                for first in (0..run.count).step_by(3) {
                    segments.extend(edges.map(|edge| edge + index(first)));
                }
            }
            _ => run.triangles(|triangle| {
                let edge_flag = edge_flag.as_ref().filter(|_| run.obeys_edge_flags());
                let is_flagged = |vertex| edge_flag.is_none_or(|flag| flag(start + vertex));
                let corners = triangle.corners.map(index);
                for edge @ [from, ..] in EDGES {
                    if triangle.outline[from] && is_flagged(triangle.corners[from]) {
                        segments.push(edge.map(|corner| corners[corner]).into());
                    }
                }
            }),
        }
        start += run.count;
    }
    Ok(())
}

/// Gives a segment of a class of primitive other indices for its vertices.
pub(crate) fn renumbered(segment: Vec4, class: Class, index: impl Fn(u32) -> u32) -> Vec4 {
    let new = segment.map(|vertex| index(vertex as u32) as f32);
    if class == Class::Lines { new.with_z(segment.z) } else { new }
}

/// At least as many as a run has.
pub(crate) fn most_segments(run: Run) -> usize {
    run.count as usize
        * if run.obeys_edge_flags() || Class::of(run.mode) == Class::Lines { 1 } else { 3 }
}
