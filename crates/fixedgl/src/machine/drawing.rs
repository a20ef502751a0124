//! Decides what may join the batch, and sends it to the renderer or through the CPU.

use super::Machine;
use super::parts::VertexNeeds;
use crate::constants::*;
use crate::draw::{Pass, Primitives};
use crate::error::Result;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::pieces;
use crate::geometry::topology::Class;
use crate::modes::Primitive;
use crate::software::{self, diagonals};
use crate::state::current::Slot;

impl Machine {
    #[inline(always)]
    fn needs(&mut self) -> &VertexNeeds {
        self.needs.get_or_insert_with(|| VertexNeeds::of(&self.state, self.workarounds))
    }

    pub(super) fn is_for_cpu(&mut self, class: Class) -> bool {
        self.needs().of_class(class).on_cpu
    }

    /// The mode in which consecutive vertices join the batch, when no list holds them.
    #[inline(always)]
    pub(super) fn mode_outside_lists(&mut self, mode: Primitive) -> Primitive {
        let is_fanned = mode == Primitive::Quads && !self.is_recording() && self.needs().fans_quads;
        if is_fanned { Primitive::FannedQuads } else { mode }
    }

    /// How many slots of a vertex matter now.
    #[inline(always)]
    pub(super) fn slots_needed(&mut self, class: Class) -> usize {
        let is_unlit = !self.state.is_on(GL_LIGHTING);
        let needs = self.needs();
        let slots = needs.of_class(class).slots;
        if is_unlit && needs.colors { slots.max(Slot::COLOR.index() + 1) } else { slots }
    }

    #[inline(always)]
    pub(super) fn object(&mut self) -> ObjectUniforms {
        let VertexNeeds { normals, colors, .. } = *self.needs();
        ObjectUniforms::of(&self.state, normals || colors && self.state.is_on(GL_LIGHTING))
    }

    /// Readies the batch for more vertices, drawing it first if they cannot join it.
    #[inline(always)]
    pub(super) fn make_room(&mut self, class: Class) {
        let slots = self.slots_needed(class);
        let is_full =
            self.object_is_stale && !self.batch.accepts_object(self.renderer.most_objects());
        if is_full || !self.batch.accepts(class, slots) {
            self.draw_pending();
            self.batch.start(class, slots);
        }
        if self.object_is_stale {
            self.renew_object();
        }
    }

    /// Within a primitive, where nothing but a material can have changed.
    #[inline]
    pub(super) fn refresh_materials(&mut self) {
        if std::mem::take(&mut self.object_is_stale)
            && let Some(mut object) = self.batch.objects().last().copied()
        {
            object.set_materials(&self.state);
            self.batch.set_object(object);
        }
    }

    fn renew_object(&mut self) {
        let object = self.object();
        self.batch.set_object(object);
        self.object_is_stale = false;
    }

    /// Call this when whole primitives have joined the batch.
    #[inline(always)]
    pub(super) fn after_primitives(&mut self) {
        if !self.batching {
            self.draw_pending();
        }
    }

    /// Draws the batch or the waiting bitmaps, unless a primitive is still open.
    #[inline]
    pub(crate) fn draw_pending(&mut self) {
        if !self.batch.is_empty() && !self.batch.is_open() {
            self.draw_batch();
        } else if !self.glyphs.is_empty() {
            self.glyphs.draw(&mut self.renderer, &self.state);
        }
    }

    /// Draws what there is of a long primitive, and leaves it open.
    #[cold]
    pub(super) fn draw_start_of_primitive(&mut self, mode: Primitive) -> Result {
        // The cut would show as an edge.
        if mode == Primitive::Polygon && !self.state.polygon.is_filled() {
            return Ok(());
        }
        let Some(tail) = self.batch.cut() else { return Ok(()) };
        self.draw_batch();
        self.batch.resume(tail)
    }

    /// Forgets what `draw_pending` would draw.
    pub(crate) fn discard_pending(&mut self) {
        if !self.batch.is_open() {
            self.batch.clear();
        }
        self.glyphs.discard();
    }

    fn draw_batch(&mut self) {
        self.show_batch();
        let on_cpu = self.is_for_cpu(self.batch.class());
        let Self { batch, state, renderer, scratch, .. } = self;
        diagonals::settle(batch, state, &mut scratch.runs);
        let (pass, stride) = (Pass::Plain(batch.class()), batch.stride());
        let most_objects = renderer.most_objects();
        if !on_cpu && batch.objects().len() <= most_objects {
            let (slots, runs, objects) = (batch.vertices(), batch.runs(), batch.objects());
            renderer.draw(state, Primitives { pass, slots, stride, runs, objects });
        } else if !on_cpu && pieces::can_be_cut(batch, most_objects) {
            pieces::draw_each(batch, most_objects, |slots, runs, objects| {
                renderer.draw(state, Primitives { pass, slots, stride, runs, objects });
            });
        } else {
            let output = software::Output {
                most_objects,
                draw: &mut |state, shaded| renderer.draw(state, shaded),
            };
            let outcome = software::process(batch, state, output, scratch);
            renderer.unless_failed(outcome);
        }
        batch.clear();
    }

    /// It stays off while advice is on.
    pub(crate) fn set_batching(&mut self, on: bool) {
        self.draw_pending();
        self.batching = on && !self.is_advising();
    }
}
