//! Reads the vertex arrays and their indices, within bounds.

use super::batch;
use crate::args::Number;
use crate::args::convert::{flag_value, normalized, point};
use crate::args::retained::Bytes;
use crate::constants::*;
use crate::error::{Error, Result};
use crate::modes::ElementType;
use crate::names::Name;
use crate::state::arrays::{Array, NAMED_ARRAYS};
use crate::state::current::Slot;
use arrayvec::ArrayVec;
use bytemuck::Pod;
use glam::Vec4;
use std::ops::RangeInclusive;

/// The elements that a draw takes from the arrays.
#[derive(Clone, Copy)]
pub(crate) enum Elements<'a> {
    Consecutive {
        first: u32,
        count: u32,
    },
    /// Indices of `width` bytes each, at any alignment.
    Indexed {
        bytes: &'a [u8],
        width: usize,
    },
}

/// Runs `$body` with `$indices` as an iterator over the elements, compiled for each kind.
macro_rules! with_indices {
    ($elements:expr, |$indices:ident| $body:expr) => {
        match $elements {
            Elements::Consecutive { first, count } => {
                let $indices = first..first + count;
                $body
            }
            Elements::Indexed { bytes, width: 1 } => {
                let $indices = bytes.iter().map(|index| u32::from(*index));
                $body
            }
            Elements::Indexed { bytes, width: 2 } => {
                let $indices =
                    bytes.as_chunks().0.iter().map(|index| u32::from(u16::from_ne_bytes(*index)));
                $body
            }
            Elements::Indexed { bytes, .. } => {
                let $indices = bytes.as_chunks().0.iter().map(|index| u32::from_ne_bytes(*index));
                $body
            }
        }
    };
}

impl Elements<'_> {
    pub(crate) fn count(self) -> u32 {
        match self {
            Self::Consecutive { count, .. } => count,
            Self::Indexed { bytes, width } => (bytes.len() / width) as u32,
        }
    }

    /// The element at a position.
    #[inline]
    pub(crate) fn get(self, position: u32) -> u32 {
        match self {
            Self::Consecutive { first, .. } => first + position,
            Self::Indexed { bytes, width } => {
                let rest = Self::Indexed { bytes: &bytes[position as usize * width..], width };
                with_indices!(rest, |indices| { indices }.next().unwrap_or(0))
            }
        }
    }

    /// The lowest and the highest. There must be at least one.
    pub(crate) fn range(self) -> RangeInclusive<u32> {
        if let Self::Consecutive { first, count } = self {
            return first..=first + (count - 1);
        }
        let widen = |(low, high): (u32, u32), index: u32| (low.min(index), high.max(index));
        let (low, high) = with_indices!(self, |indices| indices.fold((u32::MAX, 0), widen));
        low..=high
    }
}

/// A range of one array's elements, known to be there.
pub(crate) struct ArrayReader<'a> {
    pub(crate) slot: Slot,
    pub(crate) array: &'a Array,
    pub(crate) bytes: Bytes<'a>,
    first: u32,
}

/// Calls `$method` on a reader, compiled for the type and the size of its elements.
macro_rules! for_format {
    ($reader:ident.$method:ident $arguments:tt) => {
        match $reader.array.kind {
            ElementType::Byte => for_format!($reader.$method::<i8> $arguments),
            ElementType::UnsignedByte => for_format!($reader.$method::<u8> $arguments),
            ElementType::Short => for_format!($reader.$method::<i16> $arguments),
            ElementType::UnsignedShort => for_format!($reader.$method::<u16> $arguments),
            ElementType::Int => for_format!($reader.$method::<i32> $arguments),
            ElementType::UnsignedInt => for_format!($reader.$method::<u32> $arguments),
            ElementType::Double => for_format!($reader.$method::<f64> $arguments),
            ElementType::Float => for_format!($reader.$method::<f32> $arguments),
        }
    };
    ($reader:ident.$method:ident::<$number:ty> $arguments:tt) => {
        match $reader.array.size {
            1 => $reader.$method::<$number, 1> $arguments,
            2 => $reader.$method::<$number, 2> $arguments,
            3 => $reader.$method::<$number, 3> $arguments,
            _ => $reader.$method::<$number, 4> $arguments,
        }
    };
}

impl<'a> ArrayReader<'a> {
    pub(crate) fn new(slot: Slot, array: &'a Array, range: &RangeInclusive<u32>) -> Result<Self> {
        let (first, last) = (*range.start(), *range.end());
        let start = (first as usize).saturating_mul(array.step());
        let length = ((last - first) as usize)
            .saturating_mul(array.step())
            .saturating_add(array.element_bytes());
        let overrun = |available: usize| {
            let name = NAMED_ARRAYS
                .iter()
                .find(|row| row.2 == slot)
                .map_or(GL_TEXTURE_COORD_ARRAY, |row| row.0);
            let held = available
                .checked_sub(array.element_bytes())
                .map_or(0, |rest| rest / array.step() + 1);
            Error::operation(format_args!(
                "element {last} is past the end of {}, which has {held}",
                Name(name)
            ))
        };
        let bytes = match (&array.buffer, array.source.as_offset()) {
            // C programs pass negative offsets that the first index makes up for.
            (Some(buffer), Some(offset)) => {
                buffer.read(offset.wrapping_add(start), length, |available| match available {
                    0 => overrun(buffer.status().size.saturating_sub(offset)),
                    _ => overrun(available.saturating_add(start)),
                })?
            }
            _ => array.source.read(start..start.saturating_add(length), overrun)?,
        };
        Ok(Self { slot, array, bytes, first })
    }

    /// Whether integers span 0, or -1, to 1.
    pub(crate) fn is_normalized(&self) -> bool {
        matches!(self.slot, Slot::NORMAL | Slot::COLOR | Slot::SECONDARY)
    }

    pub(crate) fn get(&self, element: u32) -> Vec4 {
        for_format!(self.reader_at(element))
    }

    pub(crate) fn copy_into(&self, target: batch::SlotWriter, elements: Elements) {
        for_format!(self.copy_as(target, elements));
    }

    fn reader_at<T: Number + Pod, const N: usize>(&self, element: u32) -> Vec4 {
        self.reader::<T, N>()(element)
    }

    fn copy_as<T: Number + Pod, const N: usize>(
        &self,
        target: batch::SlotWriter,
        elements: Elements,
    ) {
        let read = self.reader::<T, N>();
        // Only floats are common enough to deserve a loop for each kind of index.
        if size_of::<T>() != 4 || T::IS_INTEGER {
            return target.fill((0..elements.count()).map(|position| read(elements.get(position))));
        }
        match elements {
            // With no index to check, this is little more than a copy.
            Elements::Consecutive { first, .. }
                if first == self.first && self.array.step() == size_of::<[T; N]>() =>
            {
                let elements = self.bytes.chunks_exact(size_of::<[T; N]>());
                target
                    .fill(elements.map(|bytes| point::<T, N>(bytemuck::pod_read_unaligned(bytes))));
            }
            _ => with_indices!(elements, |indices| target.fill(indices.map(read))),
        }
    }

    #[inline(always)]
    fn reader<T: Number + Pod, const N: usize>(&self) -> impl Fn(u32) -> Vec4 {
        let (bytes, step, first, slot) = (&*self.bytes, self.array.step(), self.first, self.slot);
        let is_normalized = self.is_normalized();
        move |element| {
            let at = (element - first) as usize * step;
            let numbers: [T; N] =
                bytemuck::pod_read_unaligned(&bytes[at..at + size_of::<[T; N]>()]);
            match () {
                () if !T::IS_INTEGER => point(numbers),
                () if is_normalized => normalized(numbers),
                () if slot == Slot::EDGE => flag_value([numbers[0]]),
                () => point(numbers),
            }
        }
    }
}

/// One for each array that is on. They are kept on the stack, since a draw may be tiny.
pub(crate) type Readers<'a> = ArrayVec<ArrayReader<'a>, { Slot::COUNT }>;

/// Adds to `readers` each of `arrays`, over a range of elements.
#[inline]
pub(crate) fn open_readers<'a>(
    readers: &mut Readers<'a>,
    arrays: &'a [(Slot, Array)],
    range: &RangeInclusive<u32>,
) -> Result {
    for (slot, array) in arrays {
        readers.push(ArrayReader::new(*slot, array, range)?);
    }
    Ok(())
}
