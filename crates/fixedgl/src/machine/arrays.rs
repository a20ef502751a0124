//! Says where the vertex arrays are.

use super::Machine;
use crate::args::retained::Source;
use crate::constants::*;
use crate::error::{Error, Result, not_negative, numbered};
use crate::limits::TEXTURE_UNITS;
use crate::modes::{ElementType, Mode};
use crate::state::arrays::{Array, NAMED_ARRAYS};
use crate::state::current::Slot;
use std::ops::RangeInclusive;

/// The sizes and the types that an array may have.
fn formats(slot: Slot) -> (RangeInclusive<i32>, &'static [ElementType]) {
    use ElementType::*;
    const TYPES: &[ElementType] = ElementType::ALL;
    match slot {
        Slot::POSITION => (2..=4, &TYPES[..4]),
        Slot::NORMAL => (3..=3, &TYPES[..5]),
        Slot::COLOR => (3..=4, TYPES),
        Slot::SECONDARY => (3..=3, TYPES),
        Slot::FOG => (1..=1, &TYPES[..2]),
        Slot::EDGE => (1..=1, &[UnsignedByte]),
        Slot::INDEX => (1..=1, &[Float, Double, Short, Int, UnsignedByte]),
        _ => (1..=4, &TYPES[..4]),
    }
}

/// The interleaved formats from `GL_V2F` on: how many texture coordinates, colour components,
/// normal components and vertex coordinates each has, and the type of its colour.
const INTERLEAVED: [([i32; 4], ElementType); 14] = [
    ([0, 0, 0, 2], ElementType::Float),
    ([0, 0, 0, 3], ElementType::Float),
    ([0, 4, 0, 2], ElementType::UnsignedByte),
    ([0, 4, 0, 3], ElementType::UnsignedByte),
    ([0, 3, 0, 3], ElementType::Float),
    ([0, 0, 3, 3], ElementType::Float),
    ([0, 4, 3, 3], ElementType::Float),
    ([2, 0, 0, 3], ElementType::Float),
    ([4, 0, 0, 4], ElementType::Float),
    ([2, 4, 0, 3], ElementType::UnsignedByte),
    ([2, 3, 0, 3], ElementType::Float),
    ([2, 0, 3, 3], ElementType::Float),
    ([2, 4, 3, 3], ElementType::Float),
    ([4, 4, 3, 4], ElementType::Float),
];

impl Machine {
    fn slot_of(&self, array: u32) -> Result<Slot> {
        self.state
            .arrays
            .slot(array)
            .ok_or_else(|| Error::enumerant(array, "an array, such as GL_VERTEX_ARRAY"))
    }

    pub(crate) fn set_array_enabled(&mut self, array: u32, on: bool) -> Result {
        let slot = self.slot_of(array)?;
        self.state.arrays.turn(slot, on);
        Ok(())
    }

    pub(crate) fn set_client_unit(&mut self, texture: u32) -> Result {
        self.state.arrays.client_unit = numbered(texture, GL_TEXTURE0, TEXTURE_UNITS)?;
        Ok(())
    }

    pub(crate) fn set_array(
        &mut self,
        array: u32,
        size: i32,
        kind: u32,
        stride: i32,
        source: &Source,
    ) -> Result {
        let (slot, stride) = (self.slot_of(array)?, not_negative("the stride", stride)?);
        let (sizes, kinds) = formats(slot);
        let kind = ElementType::among(kind, kinds)?;
        if !sizes.contains(&size) {
            return Err(Error::value(format_args!(
                "the size must be from {} to {}",
                sizes.start(),
                sizes.end()
            )));
        }
        let (source, buffer) = (self.resolved(source)?, self.state.arrays.array_buffer.clone());
        self.state.arrays.arrays[slot.index()] =
            Array { size: size as usize, kind, stride, source, buffer };
        Ok(())
    }

    /// With a buffer bound, C's pointer is an offset, and must never be followed.
    fn resolved(&self, source: &Source) -> Result<Source> {
        match (&self.state.arrays.array_buffer, source.kept()?.as_offset()) {
            (None, _) => Ok(source.clone()),
            (Some(_), Some(offset)) => Ok(Source::offset(offset)),
            (Some(buffer), None) => Err(Error::operation(format_args!(
                "buffer {} is bound to GL_ARRAY_BUFFER: give an Offset into it, or bind 0",
                buffer.name
            ))),
        }
    }

    pub(crate) fn set_interleaved_arrays(
        &mut self,
        format: u32,
        stride: i32,
        source: &Source,
    ) -> Result {
        not_negative("the stride", stride)?;
        let (sizes, color_type) = INTERLEAVED[numbered(format, GL_V2F, INTERLEAVED.len())?];
        self.resolved(source)?;
        let arrays = [GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_VERTEX_ARRAY];
        let kinds = [ElementType::Float, color_type, ElementType::Float, ElementType::Float];
        let offset_of =
            |part: usize| (0..part).map(|at| sizes[at] as usize * kinds[at].bytes()).sum::<usize>();
        let stride = if stride == 0 { offset_of(arrays.len()) as i32 } else { stride };
        for slot in [Slot::EDGE, Slot::INDEX, Slot::SECONDARY, Slot::FOG] {
            self.state.arrays.turn(slot, false);
        }
        for (part, array) in arrays.into_iter().enumerate() {
            self.set_array_enabled(array, sizes[part] > 0)?;
            if sizes[part] > 0 {
                self.set_array(
                    array,
                    sizes[part],
                    kinds[part].enumerant(),
                    stride,
                    &source.advanced(offset_of(part)),
                )?;
            }
        }
        Ok(())
    }

    pub(crate) fn pointer(&self, pname: u32) -> Result<usize> {
        let (arrays, picking) = (&self.state.arrays, &self.state.picking);
        let slot = match (pname, NAMED_ARRAYS.iter().find(|row| row.1 == pname)) {
            (GL_SELECTION_BUFFER_POINTER, _) => {
                return Ok(picking.selection.sink.as_ref().map_or(0, |sink| sink.address()));
            }
            (GL_FEEDBACK_BUFFER_POINTER, _) => {
                return Ok(picking.feedback.sink.as_ref().map_or(0, |sink| sink.address()));
            }
            (GL_TEXTURE_COORD_ARRAY_POINTER, _) => Slot::texture(arrays.client_unit),
            (_, Some(row)) => row.2,
            _ => return Err(Error::enumerant(pname, "a pointer")),
        };
        Ok(arrays.get(slot).source.address())
    }

    pub(crate) fn lock_arrays(&mut self, first: i32, count: i32) -> Result {
        if first < 0 || count <= 0 {
            return Err(Error::value("the range must start at 0 or later, and not be empty"));
        }
        if self.state.arrays.locked != [0; 2] {
            return Err(Error::operation("the arrays are locked already"));
        }
        self.state.arrays.locked = [first, count];
        Ok(())
    }

    pub(crate) fn unlock_arrays(&mut self) -> Result {
        match std::mem::take(&mut self.state.arrays.locked) {
            [0, 0] => Err(Error::operation("the arrays are not locked")),
            _ => Ok(()),
        }
    }
}
