//! The geometry pipeline on the processor.
//!
//! Selection, feedback and the raster position need its results as numbers. It also draws what a
//! core context cannot: polygons as lines or points, and wide, stippled and smooth lines. Those
//! leave here as shaded points, lines and triangles.
//!
//! ```text
//! batch -> shade -> clip -> face, cull and polygon mode -> hit | feedback | lines -> emit
//! ```

mod clip;
pub(crate) mod diagonals;
mod emit;
mod lines;
mod polygons;
pub(crate) mod shade;

use crate::constants::*;
use crate::geometry::batch::Batch;
use crate::geometry::topology::{Class, Run};
use crate::memory;
use crate::render::{Pass, Renderer};
use crate::state::State;
use crate::state::current::Slot;
use crate::state::picking::Picking;
use clip::Clipper;
use emit::Emitter;
use glam::Vec4;
use shade::{Shader, Vertex};

pub(crate) use clip::is_visible;

/// Whether the processor must handle a class of primitive in the present state.
pub(crate) fn is_needed(state: &State, class: Class) -> bool {
    !state.picking.is_rendering()
        || match class {
            Class::Points => false,
            Class::Lines => !lines::are_plain(state),
            Class::Triangles => polygons::are_outlined(state),
        }
}

/// Space that is kept from one batch to the next.
#[derive(Default)]
pub(crate) struct Scratch {
    outcodes: Vec<u16>,
    emitted: emit::Emitted,
    pub(crate) runs: Vec<Run>,
    stipple_count: u32,
}

/// Takes a batch through the pipeline.
pub(crate) fn process(
    batch: &Batch,
    state: &mut State,
    renderer: &mut Renderer,
    scratch: &mut Scratch,
) {
    let clipper = Clipper::new(state);
    let vertices = batch.vertices().chunks_exact(batch.stride());
    let object_of = |vertex: &[Vec4]| &batch.objects()[vertex[Slot::NORMAL.index()].w as usize];
    scratch.outcodes.clear();
    let reserved = memory::reserve(&mut scratch.outcodes, vertices.len());
    let Some(()) = renderer.unless_failed(reserved) else { return };
    scratch.outcodes.extend(
        vertices
            .map(|vertex| clipper.outcode_of(vertex[Slot::POSITION.index()], object_of(vertex))),
    );
    // While picking, this is nearly everything.
    if scratch.outcodes.iter().fold(u16::MAX, |common, code| common & code) != 0 {
        return;
    }

    let mut picking = std::mem::take(&mut state.picking);
    let mut stages = Stages {
        state,
        clipper,
        emitter: Emitter::new(state, renderer, batch.objects(), &mut scratch.emitted),
        stipple_count: &mut scratch.stipple_count,
        source: Source {
            batch,
            shader: Shader::new(state, picking.mode),
            outcodes: &scratch.outcodes,
            recent: Default::default(),
        },
        picking: &mut picking,
    };
    stages.run(batch);
    stages.emitter.flush();
    state.picking = picking;
}

/// Shades a batch's vertices as they are asked for.
struct Source<'a> {
    batch: &'a Batch,
    shader: Shader<'a>,
    outcodes: &'a [u16],
    /// Neighbouring primitives share vertices.
    recent: [Option<(u32, Vertex)>; 4],
}

impl Source<'_> {
    /// A primitive's vertices and the planes that it crosses, unless it is wholly outside one.
    fn fetch<const N: usize>(&mut self, indices: [u32; N]) -> Option<([Vertex; N], u16)> {
        let outcodes = indices.map(|index| self.outcodes[index as usize]);
        let crossed = outcodes.iter().fold(0, |any, code| any | code);
        if outcodes.iter().fold(u16::MAX, |common, code| common & code) != 0
            || crossed & clip::NOT_A_NUMBER != 0
        {
            return None;
        }
        let mut vertices = indices.map(|index| self.vertex(index));
        if let Some((provoking, others)) = vertices.split_last_mut() {
            others
                .iter_mut()
                .for_each(|vertex| self.shader.share_from_provoking(vertex, provoking));
        }
        Some((vertices, crossed))
    }

    fn vertex(&mut self, index: u32) -> Vertex {
        match &mut self.recent[index as usize % 4] {
            Some((known, vertex)) if *known == index => *vertex,
            place => {
                let stride = self.batch.stride();
                let given = &self.batch.vertices()[index as usize * stride..][..stride];
                let object = &self.batch.objects()[given[Slot::NORMAL.index()].w as usize];
                place.insert((index, self.shader.shade(given, object))).1
            }
        }
    }
}

struct Stages<'a> {
    state: &'a State,
    source: Source<'a>,
    clipper: Clipper,
    picking: &'a mut Picking,
    emitter: Emitter<'a>,
    /// Pixels since line stipple last started; 0 also makes feedback report a reset. As in Mesa,
    /// it runs on if the line that would start it again is wholly clipped.
    stipple_count: &'a mut u32,
}

impl Stages<'_> {
    fn run(&mut self, batch: &Batch) {
        let mut start = 0;
        for &run in batch.runs() {
            match batch.class() {
                Class::Points => (start..start + run.count).for_each(|index| {
                    if let Some(([vertex], _)) = self.source.fetch([index]) {
                        self.point(&vertex);
                    }
                }),
                Class::Lines => run.lines(|ends, restart| {
                    let fetched = self.source.fetch(ends.map(|end| start + end));
                    if let Some([a, b]) =
                        fetched.and_then(|(ends, crossed)| self.clipper.line(ends, crossed))
                    {
                        if restart && !(start == 0 && batch.continues_line()) {
                            *self.stipple_count = 0;
                        }
                        self.line([&a, &b]);
                    }
                }),
                Class::Triangles => run.triangles(|triangle| self.polygon(run, start, triangle)),
            }
            start += run.count;
        }
    }

    fn point(&mut self, vertex: &Vertex) {
        if !self.pick(GL_POINT_TOKEN, [vertex]) {
            self.emitter.emit(Pass::Shaded(Class::Points), &[vertex]);
        }
    }

    fn line(&mut self, ends: [&Vertex; 2]) {
        let token = if *self.stipple_count == 0 { GL_LINE_RESET_TOKEN } else { GL_LINE_TOKEN };
        if self.pick(token, ends) {
            *self.stipple_count = 1;
        } else {
            lines::draw(self.state, ends, self.stipple_count, &mut self.emitter);
        }
    }

    /// Gives a primitive to selection or feedback. False if it is to be drawn.
    fn pick<const N: usize>(&mut self, token: u32, vertices: [&Vertex; N]) -> bool {
        let window = |vertex: &Vertex| self.state.viewport.window_position(vertex.position());
        match self.picking.mode {
            GL_SELECT => {
                vertices.into_iter().for_each(|vertex| self.picking.note_hit(window(vertex).z))
            }
            GL_FEEDBACK => {
                let reported = vertices.map(|vertex| {
                    [window(vertex), vertex.slots[Slot::COLOR], vertex.slots[Slot::TEXTURE0]]
                });
                self.picking.feed_back(token, &reported);
            }
            _ => return false,
        }
        true
    }
}
