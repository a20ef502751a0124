//! `glBegin`, `glEnd`, and the calls between them.
//!
//! Each has two methods: one for the program's call, which a list may record, and one that does the
//! work.

use super::Machine;
use crate::constants::*;
use crate::error::{Error, Result, numbered};
use crate::geometry::topology::Class;
use crate::limits::TEXTURE_UNITS;
use crate::lists::command::Command;
use crate::modes::Primitive;
use crate::state::current::{Current, Slot};
use glam::Vec4;

#[cold]
fn nested_primitive() -> Error {
    Error::operation("the last glBegin has had no glEnd")
}

impl Machine {
    #[inline(always)]
    pub(crate) fn try_vertex(&mut self, position: Vec4) -> bool {
        self.batch.try_push(position, &self.state.current)
    }

    #[inline(always)]
    pub(crate) fn try_attribute(&mut self, slot: Slot, value: Vec4) -> bool {
        let is_simple = self.fast_path && (slot != Slot::EDGE || self.hides_edges);
        if is_simple {
            self.state.current[slot] = value;
        }
        is_simple
    }

    #[inline(always)]
    pub(crate) fn try_begin(&mut self, mode: u32) -> bool {
        self.fast_path && !self.object_is_stale && self.batch.try_reopen(mode)
    }

    #[inline(always)]
    pub(crate) fn try_end(&mut self) -> bool {
        self.fast_path && self.batching && self.batch.try_close()
    }

    #[inline(always)]
    pub(crate) fn begin(&mut self, mode: u32) -> Result {
        if self.recorder.ends_in_primitive() {
            return self.record_failure(nested_primitive());
        }
        if self.record(|| Command::Begin(mode))? {
            let primitive = self.open_primitive(mode)?;
            let primitive = self.mode_outside_lists(primitive);
            self.batch.note_begun(mode, primitive);
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn end(&mut self) -> Result {
        if self.record(|| Command::End)? { self.close_primitive() } else { Ok(()) }
    }

    pub(crate) fn vertex(&mut self, position: Vec4) -> Result {
        if self.record(|| Command::Vertex(position))? { self.add_vertex(position) } else { Ok(()) }
    }

    pub(crate) fn attribute(&mut self, slot: Slot, value: Vec4) -> Result {
        if self.record(|| Command::Attribute(slot, value))? {
            self.set_current(slot, value)
        } else {
            Ok(())
        }
    }

    #[inline(always)]
    pub(super) fn set_current(&mut self, slot: Slot, value: Vec4) -> Result {
        if slot == Slot::EDGE && value.x == 0.0 {
            self.note_hidden_edges()?;
        }
        self.state.current[slot] = value;
        Ok(())
    }

    pub(crate) fn unit_coordinates(&mut self, target: u32, coordinates: Vec4) -> Result {
        match numbered(target, GL_TEXTURE0, TEXTURE_UNITS) {
            Ok(unit) => self.attribute(Slot::texture(unit), coordinates),
            Err(error) => self.record_failure(error),
        }
    }

    pub(crate) fn rectangle(&mut self, from: Vec4, to: Vec4) -> Result {
        self.whole_primitives(|machine| {
            machine.begin(GL_QUADS)?;
            let corners = [from, from.with_x(to.x), to, to.with_x(from.x)];
            let added = corners.into_iter().try_for_each(|corner| machine.vertex(corner));
            machine.end().and(added)
        })
    }

    /// Runs a call that has a `glBegin` and a `glEnd` of its own, and so may not be between others.
    pub(super) fn whole_primitives(&mut self, draw: impl FnOnce(&mut Self) -> Result) -> Result {
        let is_nested =
            self.recorder.ends_in_primitive() || self.is_executing() && self.batch.is_open();
        if is_nested { self.record_failure(nested_primitive()) } else { draw(self) }
    }

    #[inline(always)]
    pub(super) fn before_primitive(&self) -> Result {
        if self.batch.is_open() {
            return Err(nested_primitive());
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn open_primitive(&mut self, mode: u32) -> Result<Primitive> {
        self.before_primitive()?;
        let primitive = Primitive::new(mode)?;
        self.open_valid_primitive(primitive);
        Ok(primitive)
    }

    /// No primitive may be open.
    #[inline(always)]
    pub(super) fn open_valid_primitive(&mut self, primitive: Primitive) {
        self.make_room(Class::of(primitive));
        self.batch.open(primitive, self.fast_path);
    }

    #[inline(always)]
    pub(super) fn close_primitive(&mut self) -> Result {
        if !self.batch.is_open() {
            return Err(Error::operation("there has been no glBegin"));
        }
        let finished = self.batch.finish_loop();
        self.object_is_stale |= !matches!(finished, Ok(false));
        self.batch.close();
        self.after_primitives();
        finished.map(drop)
    }

    /// Adds a vertex to the open primitive, with these values in place of the current ones.
    pub(super) fn add_vertex_with(&mut self, values: &Current) -> Result {
        self.cut_long_primitive()?;
        self.batch.push(values[Slot::POSITION], values)
    }

    /// Outside `glBegin` a vertex has no defined effect, and here it has none.
    pub(super) fn add_vertex(&mut self, position: Vec4) -> Result {
        if self.batch.is_open() {
            self.cut_long_primitive()?;
            self.batch.push(position, &self.state.current)?;
            self.batch.allow_fast_path(self.fast_path);
        }
        Ok(())
    }
}
