//! Decides what may join the batch, and sends it to the renderer or through the CPU.

use super::Machine;
use super::parts::{Circumstances, Route, VertexNeeds};
use crate::constants::*;
use crate::draw::{Pass, Primitives};
use crate::error::Result;
use crate::geometry::object::MOST_OBJECTS;
use crate::geometry::pieces;
use crate::geometry::segments::append_segments;
use crate::geometry::topology::Class;
use crate::modes::Primitive;
use crate::shader::LinesKey;
use crate::software::{self, diagonals};
use crate::state::current::Slot;
use crate::state::material::SidedColors;

impl Machine {
    #[inline(always)]
    pub(super) fn needs(&mut self) -> &VertexNeeds {
        let Self { needs, state, workarounds, batching, hides_edges, .. } = self;
        needs.get_or_insert_with(|| {
            let (workarounds, batching, hides_edges) = (*workarounds, *batching, *hides_edges);
            VertexNeeds::of(state, Circumstances { workarounds, batching, hides_edges })
        })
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
        let slots = needs.slots(class);
        if is_unlit && needs.colors { slots.max(Slot::COLOR.index() + 1) } else { slots }
    }

    /// Readies the batch for more vertices, drawing it first if they cannot join it.
    #[inline(always)]
    pub(super) fn make_room(&mut self, class: Class) {
        let holds_colors = !self.object_is_stale && self.batch.held_colors() != SidedColors::NONE;
        self.make_room_for_colors(class, holds_colors);
    }

    /// The same, for vertices that may need their colour's slot even if they are lit.
    #[inline(always)]
    pub(super) fn make_room_for_colors(&mut self, class: Class, needs_colors: bool) {
        let least = if needs_colors { Slot::COLOR.index() + 1 } else { 0 };
        let slots = self.slots_needed(class).max(least);
        let is_full = self.object_is_stale && !self.batch.accepts_object();
        if is_full || !self.batch.accepts(class, slots) {
            self.draw_pending();
            self.batch.start(class, slots);
        }
        if self.object_is_stale {
            self.renew_object();
        }
    }

    /// Readies for a draw that does not join the batch. The batch's only object is then the state's.
    #[inline]
    pub(super) fn make_way(&mut self) {
        self.draw_pending();
        if self.object_is_stale || self.batch.held_colors() != SidedColors::NONE {
            self.renew_object();
        }
    }

    fn renew_object(&mut self) {
        let VertexNeeds { normals, colors, .. } = *self.needs();
        self.batch
            .new_object()
            .set(&self.state, normals || colors && self.state.is_on(GL_LIGHTING));
        self.object_is_stale = false;
    }

    /// Call this before any vertex gets an edge flag that may be false.
    #[cold]
    pub(super) fn note_hidden_edges(&mut self) -> Result {
        if !self.hides_edges {
            if self.batch.class() == Class::Triangles && !self.state.polygon.is_filled() {
                self.batch.widen(Slot::EDGE.index() + 1, &self.state.current)?;
            }
            (self.hides_edges, self.needs) = (true, None);
        }
        Ok(())
    }

    /// Call this when whole primitives have joined the batch.
    #[inline(always)]
    pub(super) fn after_primitives(&mut self) {
        if !self.batching {
            self.submit_pending();
        }
    }

    /// Hands the driver all that [`draw_pending`](Self::draw_pending) would draw, and every draw before it.
    pub(crate) fn submit_pending(&mut self) {
        self.draw_pending();
        self.renderer.submit();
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

    /// If the open primitive is long, draws what there is of it, and leaves it open.
    #[inline]
    pub(super) fn cut_long_primitive(&mut self) -> Result {
        self.batch.long_primitive().map_or(Ok(()), |mode| self.draw_start_of_primitive(mode))
    }

    #[cold]
    fn draw_start_of_primitive(&mut self, mode: Primitive) -> Result {
        // The cut would show as an edge.
        if mode == Primitive::Polygon && !self.state.polygon.is_filled() {
            return Ok(());
        }
        let Some(tail) = self.batch.cut() else { return Ok(()) };
        self.draw_batch();
        self.batch.resume(tail)
    }

    /// Forgets what `submit_pending` would hand the driver.
    pub(crate) fn discard_pending(&mut self) {
        if !self.batch.is_open() {
            self.batch.clear();
        }
        self.glyphs.discard();
        self.renderer.discard();
    }

    fn draw_batch(&mut self) {
        self.show_batch();
        let class = self.batch.class();
        let route = self.needs().route(class);
        let Self { batch, state, renderer, scratch, .. } = self;
        diagonals::settle(batch, state, &mut scratch.runs);
        let (pass, stride) = (Pass::Plain(class), batch.stride());
        let outcome = match route {
            Route::Driver if batch.objects().len() <= MOST_OBJECTS => {
                let (slots, runs, objects) = (batch.vertices(), batch.runs(), batch.objects());
                renderer.draw(state, Primitives { pass, slots, stride, runs, objects });
                Ok(())
            }
            Route::Driver if pieces::can_be_cut(batch) => {
                pieces::draw_each(batch, |slots, runs, objects| {
                    renderer.draw(state, Primitives { pass, slots, stride, runs, objects });
                });
                Ok(())
            }
            Route::Lines(key) if renderer.can_fetch(batch) => self.draw_batch_as_lines(key),
            _ => {
                software::process(batch, state, &mut |state, it| renderer.draw(state, it), scratch)
            }
        };
        self.renderer.unless_failed(outcome);
        self.batch.clear();
    }

    fn draw_batch_as_lines(&mut self, key: LinesKey) -> Result {
        let Self { batch, state, renderer, scratch, .. } = self;
        let edge_flag = (batch.stride() > Slot::EDGE.index()).then_some(|vertex: u32| {
            batch.vertices()[vertex as usize * batch.stride() + Slot::EDGE.index()].x != 0.0
        });
        scratch.segments.clear();
        append_segments(batch.runs(), &mut scratch.segments, edge_flag)?;
        if key.stippled {
            software::count_stipple(
                batch,
                state,
                &mut scratch.segments,
                &mut scratch.stipple_count,
            );
        }
        renderer.draw_lines(state, key, batch, &scratch.segments);
        Ok(())
    }

    /// It stays off while advice is on.
    pub(crate) fn set_batching(&mut self, on: bool) {
        self.draw_pending();
        self.batching = on && !self.is_advising();
        (self.needs, self.object_is_stale) = (None, true);
    }
}
