//! Which diagonal splits a quad.
//!
//! OpenGL leaves that open, yet it shows wherever colours or coordinates do not change evenly
//! across the quad. Ours runs from the second corner to the fourth, as in most of Mesa.
//!
//! The workaround `llvmpipe-quad-diagonals` imitates the exception, so that a program looks on that
//! driver as it does without fixedgl. It takes the other diagonal for smooth quads that come neither
//! from a list nor through indices, and then only if nothing in their draw is clipped. Such quads
//! join the batch as [`Primitive::FannedQuads`].

use super::clip::Clipper;
use crate::constants::*;
use crate::device::Workarounds;
use crate::geometry::batch::Batch;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Run;
use crate::modes::Primitive;
use crate::state::State;
use crate::state::current::Slot;
use glam::{Mat4, Vec4, Vec4Swizzles};

/// llvmpipe cuts longer draws into pieces of this many vertices.
const LONGEST_DRAW: usize = 4096;

/// Whether quads that the program sends itself are to join the batch as [`Primitive::FannedQuads`].
pub(crate) fn are_fanned(state: &State, workarounds: Workarounds) -> bool {
    workarounds.llvmpipe_quad_diagonals && !state.is_flat() && !state.is_on(GL_POLYGON_STIPPLE)
}

/// Turns the [`Primitive::FannedQuads`] of each draw that is clipped back into plain quads.
pub(crate) fn settle(batch: &mut Batch, state: &State, settled: &mut Vec<Run>) {
    if batch.runs().iter().all(|run| run.mode != Primitive::FannedQuads) {
        return;
    }
    let (clipper, stride, objects) = (Clipper::new(state), batch.stride(), batch.objects());
    let mut rest = batch.vertices();
    settled.clear();
    for run in batch.runs() {
        let mut vertices;
        (vertices, rest) = rest.split_at(run.count as usize * stride);
        if run.mode != Primitive::FannedQuads {
            run.append_to(settled);
            continue;
        }
        while !vertices.is_empty() {
            let (object, count) = first_draw(vertices, stride, objects);
            let positions = vertices[..count * stride].chunks_exact(stride).map(|vertex| vertex[0]);
            let is_whole = clipper.has_no_planes() && bounds_are_in_view(positions.clone(), object)
                || { positions }.all(|position| clipper.outcode_of(position, object) == 0);
            let mode = if is_whole { Primitive::FannedQuads } else { Primitive::Quads };
            Run { mode, count: count as u32 }.append_to(settled);
            vertices = &vertices[count * stride..];
        }
    }
    batch.swap_runs(settled);
}

/// The object of the first quad, and how many vertices come before the matrices change.
fn first_draw<'a>(
    vertices: &[Vec4],
    stride: usize,
    objects: &'a [ObjectUniforms],
) -> (&'a ObjectUniforms, usize) {
    let first = vertices[Slot::NORMAL.index()].w;
    let object = &objects[first as usize];
    let indices = vertices.chunks_exact(4 * stride).map(|quad| quad[Slot::NORMAL.index()].w);
    let joins = |&index: &f32| index == first || objects[index as usize].to_clip == object.to_clip;
    (object, 4 * indices.take(LONGEST_DRAW / 4).take_while(joins).count())
}

/// A quick test that errs towards no.
fn bounds_are_in_view(positions: impl Iterator<Item = Vec4>, object: &ObjectUniforms) -> bool {
    let widen = |(low, high): (Vec4, Vec4), position| (low.min(position), high.max(position));
    let (low, high) = positions.fold((Vec4::INFINITY, Vec4::NEG_INFINITY), widen);
    let centre = object.to_clip * (high + low);
    let reach = Mat4::abs(&object.to_clip) * (high - low);
    (centre.abs() + reach).cmple((centre - reach).wwww()).bitmask() & 0b111 == 0b111
}
