//! The vertex arrays, and the buffers bound for them.

use super::current::Slot;
use crate::args::retained::Source;
use crate::constants::*;
use crate::modes::ElementType;
use crate::objects::buffer::Buffer;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Array {
    pub(crate) size: usize,
    pub(crate) kind: ElementType,
    /// As given: 0 means tightly packed.
    pub(crate) stride: usize,
    /// An offset, if there is a buffer.
    pub(crate) source: Source,
    pub(crate) buffer: Option<Arc<Buffer>>,
}

impl Array {
    pub(crate) fn element_bytes(&self) -> usize {
        self.size * self.kind.bytes()
    }

    /// The bytes from one element to the next.
    pub(crate) fn step(&self) -> usize {
        if self.stride == 0 { self.element_bytes() } else { self.stride }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Arrays {
    /// One for each [`Slot`].
    pub(crate) arrays: [Array; Slot::COUNT],
    /// The [`Slot::bit`] of each array that is on.
    pub(crate) enabled: u16,
    pub(crate) client_unit: usize,
    pub(crate) array_buffer: Option<Arc<Buffer>>,
    pub(crate) element_buffer: Option<Arc<Buffer>>,
    /// The first element and the count of `glLockArraysEXT`.
    pub(crate) locked: [i32; 2],
}

impl Default for Arrays {
    fn default() -> Self {
        let mut slots = Slot::all();
        let arrays = std::array::from_fn(|_| {
            let (size, kind) = match slots.next() {
                Some(Slot::NORMAL | Slot::SECONDARY) => (3, ElementType::Float),
                Some(Slot::FOG | Slot::INDEX) => (1, ElementType::Float),
                Some(Slot::EDGE) => (1, ElementType::UnsignedByte),
                _ => (4, ElementType::Float),
            };
            Array { size, kind, stride: 0, source: Source::offset(0), buffer: None }
        });
        Self {
            arrays,
            enabled: 0,
            client_unit: 0,
            array_buffer: None,
            element_buffer: None,
            locked: [0; 2],
        }
    }
}

/// Each array but the texture coordinates: its name, the name of its pointer, and its slot.
pub(crate) const NAMED_ARRAYS: [(u32, u32, Slot); 7] = [
    (GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_POINTER, Slot::POSITION),
    (GL_NORMAL_ARRAY, GL_NORMAL_ARRAY_POINTER, Slot::NORMAL),
    (GL_COLOR_ARRAY, GL_COLOR_ARRAY_POINTER, Slot::COLOR),
    (GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_POINTER, Slot::SECONDARY),
    (GL_FOG_COORD_ARRAY, GL_FOG_COORD_ARRAY_POINTER, Slot::FOG),
    (GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_POINTER, Slot::EDGE),
    (GL_INDEX_ARRAY, GL_INDEX_ARRAY_POINTER, Slot::INDEX),
];

impl Arrays {
    /// The slot of an array such as `GL_NORMAL_ARRAY`.
    pub(crate) fn slot(&self, array: u32) -> Option<Slot> {
        let named = NAMED_ARRAYS.iter().find(|row| row.0 == array).map(|row| row.2);
        named.or((array == GL_TEXTURE_COORD_ARRAY).then_some(Slot::texture(self.client_unit)))
    }

    pub(crate) fn get(&self, slot: Slot) -> &Array {
        &self.arrays[slot.index()]
    }

    /// The arrays that are on. Position comes last, since it is what makes a vertex.
    pub(crate) fn enabled(&self) -> impl Iterator<Item = (Slot, &Array)> {
        let mut rest = self.enabled;
        std::iter::from_fn(move || {
            let highest = Slot::among(1 << rest.checked_ilog2()?).next()?;
            rest &= !highest.bit();
            Some((highest, self.get(highest)))
        })
    }

    pub(crate) fn is_on(&self, slot: Slot) -> bool {
        self.enabled & slot.bit() != 0
    }

    pub(crate) fn turn(&mut self, slot: Slot, on: bool) {
        self.enabled = self.enabled & !slot.bit() | if on { slot.bit() } else { 0 };
    }

    /// Drops every binding of a deleted buffer.
    pub(crate) fn unbind(&mut self, is_deleted: impl Fn(&Arc<Buffer>) -> bool) {
        let bindings = self.arrays.iter_mut().map(|array| &mut array.buffer);
        for binding in bindings.chain([&mut self.array_buffer, &mut self.element_buffer]) {
            binding.take_if(|buffer| is_deleted(buffer));
        }
    }
}
