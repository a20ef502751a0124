//! Decides what may join the batch, and sends it to the renderer or through the processor.

use super::Machine;
use crate::constants::*;
use crate::error::Result;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::pieces;
use crate::geometry::topology::{Class, FANNED_QUADS};
use crate::render::Pass;
use crate::software::{self, diagonals};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::Slot;

/// What the state means for a batch. Only changes that end the batch can outdate it.
#[derive(Clone, Copy)]
pub(super) struct VertexNeeds {
    /// For each class: whether the processor handles it, and the slots that a lit vertex needs.
    classes: [(bool, usize); 3],
    /// Whether something other than lighting needs normals.
    needs_normals: bool,
    needs_colors: bool,
    fans_quads: bool,
}

impl VertexNeeds {
    fn of(state: &State, driver_name: &str) -> Self {
        let through = |slot: Slot, needed: bool| if needed { slot.index() + 1 } else { 0 };
        let (is_feedback, needs_colors) =
            (state.picking.mode == GL_FEEDBACK, state.picking.mode != GL_SELECT);
        let shading = (state.texture_slots())
            .max(through(Slot::COLOR, state.is_on(GL_COLOR_MATERIAL)))
            .max(through(Slot::TEXTURE0, is_feedback))
            .max(through(Slot::SECONDARY, state.is_on(GL_COLOR_SUM)))
            .max(through(Slot::FOG, state.fog.source == GL_FOG_COORD));
        let slots = through(Slot::NORMAL, true).max(if needs_colors { shading } else { 0 });
        let classes = [Class::Points, Class::Lines, Class::Triangles].map(|class| {
            let has_edges = class == Class::Triangles && state.polygon.modes != [GL_FILL; 2];
            let on_processor = software::is_needed(state, class);
            (on_processor, slots.max(through(Slot::EDGE, on_processor && has_edges)))
        });
        let units = state.texture.enabled_units() | u8::from(is_feedback);
        Self {
            classes,
            needs_normals: set_bits(units).any(|unit| state.generation[unit].needs_normal()),
            needs_colors,
            fans_quads: diagonals::are_fanned(state, driver_name)
                && !software::is_needed(state, Class::Triangles),
        }
    }
}

impl Machine {
    #[inline(always)]
    fn needs(&mut self) -> &VertexNeeds {
        self.needs.get_or_insert_with(|| VertexNeeds::of(&self.state, self.renderer.driver_name()))
    }

    pub(super) fn is_for_processor(&mut self, class: Class) -> bool {
        self.needs().classes[class as usize].0
    }

    /// The mode in which consecutive vertices join the batch, when no list holds them.
    #[inline(always)]
    pub(super) fn mode_outside_lists(&mut self, mode: u32) -> u32 {
        let is_fanned = mode == GL_QUADS && !self.is_recording() && self.needs().fans_quads;
        if is_fanned { FANNED_QUADS } else { mode }
    }

    /// How many slots of a vertex matter now.
    #[inline(always)]
    pub(super) fn slots_needed(&mut self, class: Class) -> usize {
        let is_unlit = !self.state.is_on(GL_LIGHTING);
        let needs = self.needs();
        let slots = needs.classes[class as usize].1;
        if is_unlit && needs.needs_colors { slots.max(Slot::COLOR.index() + 1) } else { slots }
    }

    #[inline(always)]
    pub(super) fn object(&mut self) -> ObjectUniforms {
        let VertexNeeds { needs_normals, needs_colors, .. } = *self.needs();
        ObjectUniforms::of(
            &self.state,
            needs_normals || needs_colors && self.state.is_on(GL_LIGHTING),
        )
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
        if !self.settings.batching {
            self.draw_pending();
        }
    }

    /// Draws the batch or the waiting bitmaps, unless a primitive is still open.
    #[inline]
    pub(crate) fn draw_pending(&mut self) {
        if !self.batch.is_empty() && !self.batch.is_open() {
            self.draw_batch();
        } else if !self.text.quads.is_empty() {
            self.draw_text();
        }
    }

    /// Draws what there is of a long primitive, and leaves it open.
    #[cold]
    pub(super) fn draw_start_of_primitive(&mut self, mode: u32) -> Result {
        // The cut would show as an edge.
        if mode == GL_POLYGON && self.state.polygon.modes != [GL_FILL; 2] {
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
        self.text.quads = Default::default();
    }

    fn draw_batch(&mut self) {
        self.show_batch();
        let on_processor = self.is_for_processor(self.batch.class());
        let Self { batch, state, renderer, scratch, .. } = self;
        diagonals::settle(batch, state, &mut scratch.runs);
        let (pass, stride) = (Pass::Plain(batch.class()), batch.stride());
        let most = renderer.most_objects();
        if !on_processor && batch.objects().len() <= most {
            renderer.draw_runs(
                state,
                pass,
                batch.vertices(),
                stride,
                batch.runs(),
                batch.objects(),
            );
        } else if !on_processor && pieces::can_be_cut(batch, most) {
            pieces::draw_each(batch, most, |vertices, runs, objects| {
                renderer.draw_runs(state, pass, vertices, stride, runs, objects);
            });
        } else {
            software::process(batch, state, renderer, scratch);
        }
        batch.clear();
    }
}
