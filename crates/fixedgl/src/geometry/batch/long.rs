//! Draws a very long primitive in parts, so that its memory does not grow with its length.

use super::{Batch, Carried, LONG_SLOTS};
use crate::error::Result;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::Run;
use crate::modes::Primitive;
use crate::state::current::{Current, Slot};
use glam::Vec4;

/// What the next part of a primitive starts from.
pub(crate) struct Tail {
    mode: Primitive,
    vertices: Vec<Carried>,
    /// That of the vertices to come.
    object: ObjectUniforms,
}

impl Batch {
    /// The mode of the open primitive, if that is long enough to be cut.
    #[inline]
    pub(crate) fn long_primitive(&self) -> Option<Primitive> {
        self.open.filter(|_| self.used >= LONG_SLOTS).map(|(mode, _)| mode)
    }

    /// Whether it starts with a later part of a line strip, where the stipple runs on.
    pub(crate) fn continues_line(&self) -> bool {
        self.continues_line
    }

    /// Ends a [long primitive](Self::long_primitive) for now, so that the batch can be drawn.
    pub(crate) fn cut(&mut self) -> Option<Tail> {
        let ((mut mode, start), object) = (self.open?, *self.objects.last()?);
        let count = ((self.used - start) / self.stride) as u32;
        // An even number, so that a strip's triangles keep their winding.
        let drawn = Run::whole(mode, count & !1).count;
        let (first, shared) = match mode {
            Primitive::LineStrip | Primitive::LineLoop => (None, 1),
            Primitive::TriangleStrip | Primitive::QuadStrip => (None, 2),
            Primitive::TriangleFan | Primitive::Polygon => (Some(0), 1),
            _ => (None, 0),
        };
        let carried = |vertex: u32| self.carried(start + vertex as usize * self.stride);
        let vertices = first.into_iter().chain(drawn - shared..count).map(carried).collect();
        if mode == Primitive::LineLoop {
            (mode, self.loop_start) = (Primitive::LineStrip, Some(Box::new(carried(0))));
        }
        (self.open, self.used) = (Some((mode, start)), start + drawn as usize * self.stride);
        self.close();
        Some(Tail { mode, vertices, object })
    }

    /// Opens the next part, in a batch that has been cleared.
    pub(crate) fn resume(&mut self, Tail { mode, vertices, object }: Tail) -> Result {
        self.open(mode, false);
        self.continues_line = mode == Primitive::LineStrip;
        let outcome = vertices.iter().try_for_each(|vertex| self.push_carried(vertex));
        self.change_object(object);
        outcome
    }

    /// Adds the last line of a loop that was cut, and says whether there was one. The batch's last
    /// object is then that of the loop's first vertex.
    #[inline]
    pub(crate) fn finish_loop(&mut self) -> Result<bool> {
        self.loop_start.take().map_or(Ok(false), |first| self.push_carried(&first).map(|()| true))
    }

    fn carried(&self, at: usize) -> Carried {
        let mut slots = Current([Vec4::ZERO; Slot::COUNT]);
        slots.0[..self.stride].copy_from_slice(&self.storage[at..at + self.stride]);
        Carried { object: self.objects[slots[Slot::NORMAL].w as usize], slots }
    }

    fn push_carried(&mut self, Carried { slots, object }: &Carried) -> Result {
        self.change_object(*object);
        self.push_as_given(slots[Slot::POSITION], slots)
    }

    fn change_object(&mut self, object: ObjectUniforms) {
        if self.objects.last() != Some(&object) {
            *self.next_object() = object;
        }
    }
}
