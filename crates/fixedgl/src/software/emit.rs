//! Collects shaded primitives, and draws them whenever their kind changes.

use super::shade::Vertex;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Run;
use crate::render::{Pass, Renderer};
use crate::state::State;
use crate::state::current::Slot;
use glam::Vec4;

const MOST_SLOTS: usize = 1 << 15;

#[derive(Default)]
pub(super) struct Emitted {
    vertices: Vec<Vec4>,
    objects: Vec<ObjectUniforms>,
}

pub(super) struct Emitter<'a> {
    state: &'a State,
    renderer: &'a mut Renderer,
    /// The batch's objects, of which the emitted vertices may need a few.
    objects: &'a [ObjectUniforms],
    emitted: &'a mut Emitted,
    pass: Option<Pass>,
    /// The batch's index of the last object that was emitted.
    object: Option<usize>,
    stride: usize,
    per_pixel: bool,
}

impl<'a> Emitter<'a> {
    pub(super) fn new(
        state: &'a State,
        renderer: &'a mut Renderer,
        objects: &'a [ObjectUniforms],
        emitted: &'a mut Emitted,
    ) -> Self {
        let per_pixel = state.lights_each_pixel();
        let stride =
            if per_pixel { Slot::COUNT } else { state.texture_slots().max(Slot::EDGE.index() + 1) };
        Self { state, renderer, objects, emitted, pass: None, object: None, stride, per_pixel }
    }

    /// Takes whole primitives of one object.
    pub(super) fn emit(&mut self, pass: Pass, vertices: &[&Vertex]) {
        let is_full = self.emitted.vertices.len() >= MOST_SLOTS
            || self.emitted.objects.len() >= self.renderer.most_objects();
        if self.pass != Some(pass) || is_full {
            self.flush();
            self.pass = Some(pass);
        }
        let Emitted { vertices: slots, objects } = self.emitted;
        let index = vertices[0].slots[Slot::NORMAL].w as usize;
        if self.object.replace(index) != Some(index) {
            // Once a vertex is lit, all that matters of its object is whether it is fogged.
            let object = &self.objects[index];
            let needed = if self.per_pixel {
                *object
            } else {
                ObjectUniforms::already_shaded(object.switches())
            };
            if objects.last() != Some(&needed) {
                objects.push(needed);
            }
        }
        for vertex in vertices {
            let start = slots.len();
            slots.extend_from_slice(&vertex.slots.0[..self.stride]);
            slots[start + Slot::NORMAL.index()].w = (objects.len() - 1) as f32;
        }
    }

    pub(super) fn flush(&mut self) {
        let Emitted { vertices, objects } = self.emitted;
        if let Some(pass) = self.pass.take() {
            let run =
                Run { mode: pass.class().mode(), count: (vertices.len() / self.stride) as u32 };
            self.renderer.draw_runs(self.state, pass, vertices, self.stride, &[run], objects);
        }
        vertices.clear();
        objects.clear();
        self.object = None;
    }
}
