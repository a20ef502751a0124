//! Decides which batches the CPU handles, and takes them through its stages.

use super::clip::{Clipper, view_outcode};
use super::emit::{Emitted, Emitter, Output};
use super::fetch::Fetcher;
use super::shade::Shader;
use super::stages::Stages;
use super::{lines, polygons};
use crate::error::Result;
use crate::geometry::batch::Batch;
use crate::geometry::topology::{Class, Run};
use crate::memory;
use crate::state::State;
use crate::state::current::Slot;
use glam::Vec4;

/// Whether the driver cannot draw a class of primitive as it is, in the present state.
pub(crate) fn is_needed(state: &State, class: Class) -> bool {
    !state.picking.is_rendering()
        // Only the CPU knows which primitives overlap.
        || state.copies_destination()
        || match class {
            Class::Points => false,
            Class::Lines => !lines::are_plain(state, state.real_line_width()),
            Class::Triangles => polygons::are_outlined(state),
        }
}

/// Space that is kept from one batch to the next.
#[derive(Default)]
pub(crate) struct Scratch {
    outcodes: Vec<u16>,
    emitted: Emitted,
    pub(crate) runs: Vec<Run>,
    pub(crate) segments: Vec<Vec4>,
    pub(crate) stipple_count: u32,
}

/// Takes a batch through the pipeline.
pub(crate) fn process(
    batch: &Batch,
    state: &mut State,
    output: Output,
    scratch: &mut Scratch,
) -> Result {
    let clipper = Clipper::new(state);
    let vertices = batch.vertices().chunks_exact(batch.stride());
    let object_of =
        |vertex: &[Vec4]| &batch.objects()[vertex[Slot::NORMAL.index()].w as i32 as usize];
    scratch.outcodes.clear();
    memory::reserve(&mut scratch.outcodes, vertices.len())?;
    let given = vertices.map(|vertex| (vertex[Slot::POSITION.index()], object_of(vertex)));
    if clipper.has_no_planes() {
        scratch
            .outcodes
            .extend(given.map(|(position, object)| view_outcode(object.to_clip * position)));
    } else {
        scratch
            .outcodes
            .extend(given.map(|(position, object)| clipper.outcode_of(position, object)));
    }
    // While picking, this is nearly everything.
    if scratch.outcodes.iter().fold(u16::MAX, |common, code| common & code) != 0 {
        return Ok(());
    }

    let mut picking = std::mem::take(&mut state.picking);
    let mut stages = Stages {
        state,
        clipper,
        emitter: Emitter::new(state, output, batch.objects(), &mut scratch.emitted),
        stipple_count: &mut scratch.stipple_count,
        fetcher: Fetcher::new(batch, Shader::new(state, picking.mode), &scratch.outcodes),
        picking: &mut picking,
    };
    stages.run(batch);
    stages.emitter.flush();
    state.picking = picking;
    Ok(())
}

impl Stages<'_, '_> {
    fn run(&mut self, batch: &Batch) {
        let mut start = 0;
        for &run in batch.runs() {
            match batch.class() {
                Class::Points => (start..start + run.count).for_each(|index| {
                    if let Some(([vertex], _)) = self.fetcher.fetch([index]) {
                        self.point(&vertex);
                    }
                }),
                Class::Lines => run.lines(|ends, restart| {
                    let fetched = self.fetcher.fetch(ends.map(|end| start + end));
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
}
