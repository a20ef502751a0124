//! Counts the pixels along stippled strips, which a shader cannot: it sees one line at a time.

use super::clip::{Clipper, NOT_A_NUMBER};
use crate::geometry::batch::Batch;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::segments::RUNS_ON;
use crate::modes::Primitive;
use crate::state::State;
use crate::state::current::Slot;
use glam::{Vec2, Vec4, Vec4Swizzles};

/// Gives each of a batch's `segments` the pixels since stipple last started, and keeps `count` at that.
pub(crate) fn count_stipple(batch: &Batch, state: &State, segments: &mut [Vec4], count: &mut u32) {
    let (scale, offset) = state.real_viewport().mapping();
    let ruler =
        Ruler { batch, clipper: Clipper::new(state), scale: scale.xy(), offset: offset.xy() };
    let (mut first, mut segments) = (0, segments.iter_mut());
    for run in batch.runs() {
        let vertices = first..first + run.count as usize;
        first = vertices.end;
        if run.mode == Primitive::Lines {
            // Each starts from 0, so only the last that shows matters.
            segments.nth(vertices.len() / 2 - 1);
            let line = |from| ruler.length(ruler.end(from), ruler.end(from + 1));
            *count = vertices.step_by(2).rev().find_map(line).unwrap_or(*count);
            continue;
        }
        let (mut from, continues) =
            (ruler.end(vertices.start), vertices.start == 0 && batch.continues_line());
        let mut step = |to| {
            let (to, segment) = (ruler.end(to), segments.next()?);
            let length = ruler.length(std::mem::replace(&mut from, to), to)?;
            if segment.z != RUNS_ON && !continues {
                *count = 0;
            } else if *count >= 1 << 23 {
                // A float counts exactly only so far.
                *count %= 16 * ruler.given(to.vertex).1.line_stipple().1;
            }
            segment.z = *count as i32 as f32;
            *count += length;
            Some(())
        };
        for to in vertices.start + 1..vertices.end + usize::from(run.mode == Primitive::LineLoop) {
            step(if to == vertices.end { vertices.start } else { to });
        }
    }
}

/// Measures a batch's lines in the window.
struct Ruler<'a> {
    batch: &'a Batch,
    clipper: Clipper,
    scale: Vec2,
    offset: Vec2,
}

#[derive(Clone, Copy)]
struct End {
    vertex: usize,
    /// Its place in the window, if it is surely inside every plane.
    place: Option<Vec2>,
}

impl Ruler<'_> {
    #[inline(always)]
    fn given(&self, vertex: usize) -> (Vec4, &ObjectUniforms) {
        let slots = &self.batch.vertices()[vertex * self.batch.stride()..];
        let object = slots[Slot::NORMAL.index()].w as i32 as usize;
        (slots[Slot::POSITION.index()], &self.batch.objects()[object])
    }

    #[inline(always)]
    fn in_window(&self, clip: Vec4) -> Vec2 {
        (clip * (1.0 / clip.w)).xy() * self.scale + self.offset
    }

    #[inline(always)]
    fn end(&self, vertex: usize) -> End {
        let (position, object) = self.given(vertex);
        let clip = object.to_clip * position;
        let is_inside = clip.abs().cmple(clip.wwww()).all() && self.clipper.has_no_planes();
        End { vertex, place: is_inside.then(|| self.in_window(clip)) }
    }

    /// The pixels of what shows of a line.
    #[inline(always)]
    fn length(&self, from: End, to: End) -> Option<u32> {
        let [from, to] = match (from.place, to.place) {
            (Some(from), Some(to)) => [from, to],
            _ => self.clipped([from.vertex, to.vertex])?,
        };
        let length = (to - from).abs().max_element();
        let whole = if length < 65536.0 { length as i32 } else { return Some(0) };
        // Rounding up is a call into the C library.
        Some(whole as u32 + u32::from((whole as f32) < length))
    }

    #[inline(never)]
    fn clipped(&self, vertices: [usize; 2]) -> Option<[Vec2; 2]> {
        let given = vertices.map(|vertex| self.given(vertex));
        let [first, last] =
            given.map(|(position, object)| self.clipper.outcode_of(position, object));
        if first & last != 0 || (first | last) & NOT_A_NUMBER != 0 {
            return None;
        }
        let ends =
            given.map(|(position, object)| [object.to_clip * position, object.to_eye * position]);
        let ([a, b], cuts) = (ends.map(|end| end[0]), self.clipper.cuts(ends, first | last)?);
        Some([a + (b - a) * cuts[0], b + (a - b) * cuts[1]].map(|clip| self.in_window(clip)))
    }
}
