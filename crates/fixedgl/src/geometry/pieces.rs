//! Cuts a batch that has more objects than the shader's table into pieces that do not.
//!
//! That happens when materials change between `glBegin` and `glEnd`, where nothing can be drawn.

use super::batch::Batch;
use super::object::{MOST_OBJECTS, ObjectUniforms};
use super::topology::Run;
use crate::modes::Primitive;
use crate::state::current::Slot;
use glam::Vec4;

/// Each run, with its first vertex.
fn placed_runs(batch: &Batch) -> impl Iterator<Item = (usize, Run)> {
    let place = |next: &mut usize, run: &Run| {
        Some((std::mem::replace(next, *next + run.count as usize), *run))
    };
    batch.runs().iter().scan(0, place)
}

/// The index of a vertex's object. It never falls from one vertex to the next, and within a run
/// rises by at most one.
fn object_of(batch: &Batch, vertex: usize) -> usize {
    batch.vertices()[vertex * batch.stride() + Slot::NORMAL.index()].w as usize
}

/// How many vertices a piece of a run shares with the next. `None` if they all need the first.
fn overlap(mode: Primitive) -> Option<u32> {
    match mode {
        Primitive::LineLoop | Primitive::TriangleFan | Primitive::Polygon => None,
        Primitive::TriangleStrip | Primitive::QuadStrip => Some(2),
        _ => Some((mode == Primitive::LineStrip).into()),
    }
}

pub(crate) fn can_be_cut(batch: &Batch) -> bool {
    placed_runs(batch).all(|(first, run)| {
        let last = first + run.count as usize - 1;
        overlap(run.mode).is_some()
            || object_of(batch, last) - object_of(batch, first) < MOST_OBJECTS
    })
}

/// Gives `draw` each piece of a batch that [`can_be_cut`]: its vertices, runs and objects.
pub(crate) fn draw_each(batch: &Batch, mut draw: impl FnMut(&[Vec4], &[Run], &[ObjectUniforms])) {
    let (stride, mut vertices) = (batch.stride(), Vec::new());
    let count = batch.vertices().len() / stride;
    let end_of_piece = |start: usize| {
        let limit = object_of(batch, start) + MOST_OBJECTS;
        (start..count).find(|vertex| object_of(batch, *vertex) >= limit).unwrap_or(count)
    };
    let mut finish = |start: usize, end: usize, runs: &mut Vec<Run>| {
        if start < end {
            let (first, last) = (object_of(batch, start), object_of(batch, end - 1));
            batch.vertices()[start * stride..end * stride].clone_into(&mut vertices);
            vertices
                .chunks_exact_mut(stride)
                .for_each(|slots| slots[Slot::NORMAL.index()].w -= first as f32);
            draw(&vertices, runs, &batch.objects()[first..=last]);
        }
        runs.clear();
    };

    let (mut start, mut end, mut runs) = (0, end_of_piece(0), Vec::new());
    for (mut first, mut rest) in placed_runs(batch) {
        while first + rest.count as usize > end {
            // An even number, so that a strip's triangles keep their winding.
            let room = overlap(rest.mode).map_or(0, |_| (end - first) as u32 & !1);
            let head = Run::whole(rest.mode, room);
            head.append_to(&mut runs);
            finish(start, first + head.count as usize, &mut runs);
            let done = head.count.saturating_sub(overlap(rest.mode).unwrap_or(0));
            (first, rest.count) = (first + done as usize, rest.count - done);
            (start, end) = (first, end_of_piece(first));
        }
        rest.append_to(&mut runs);
    }
    finish(start, count, &mut runs);
}
