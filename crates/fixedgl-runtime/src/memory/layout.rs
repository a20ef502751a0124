//! Where C puts the fields of a struct, for the code that `#[derive(Plain)]` writes.

use super::{Plain, Ptr};
use std::ops::Range;

/// What the layout needs to know of one field.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    size: usize,
    align: usize,
    offset: Option<usize>,
}

impl Shape {
    /// A field that follows the one before it.
    pub const fn of<T: Plain>() -> Self {
        Self { size: T::SIZE, align: T::ALIGN, offset: None }
    }

    /// The field at a given offset.
    pub const fn at(self, offset: usize) -> Self {
        Self { offset: Some(offset), ..self }
    }

    /// The field as a bit-field.
    pub const fn bits(self, bit: usize, width: usize) -> Self {
        Self { size: (bit % 8 + width).div_ceil(8), ..self.at(bit / 8) }
    }
}

/// The layout of a struct of `N` fields.
#[derive(Clone, Copy, Debug)]
pub struct Layout<const N: usize> {
    /// C's `sizeof`.
    pub size: usize,
    /// C's `_Alignof`.
    pub align: usize,
    /// C's `offsetof`, for each field.
    pub offsets: [usize; N],
}

impl<const N: usize> Layout<N> {
    /// Lays `fields` out. An `align` packs those that would have a greater one.
    pub const fn new(fields: [Shape; N], size: Option<usize>, align: Option<usize>) -> Self {
        let mut layout = Self { size: 0, align: 1, offsets: [0; N] };
        let mut index = 0;
        while index < N {
            let field = fields[index];
            let field_align = match align {
                Some(align) if align < field.align => align,
                _ => field.align,
            };
            layout.offsets[index] = match field.offset {
                Some(offset) => offset,
                None => layout.size.next_multiple_of(field_align),
            };
            layout.size = larger(layout.size, layout.offsets[index] + field.size);
            layout.align = larger(layout.align, field_align);
            index += 1;
        }
        if let Some(align) = align {
            layout.align = align;
        }
        layout.size = match size {
            Some(size) if size < layout.size => panic!("the fields do not fit in the given size"),
            Some(size) => size,
            None => layout.size.next_multiple_of(layout.align),
        };
        layout
    }
}

const fn larger(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

/// The member that starts `offset` bytes into `owner`.
#[inline(always)]
pub const fn member<Owner, T>(owner: Ptr<Owner>, offset: usize) -> Ptr<T> {
    owner.plus_bytes(offset).cast()
}

/// Reads a field from all the bytes of its struct.
#[inline]
pub fn load_field<T: Plain>(offset: usize, bytes: &[u8]) -> T {
    T::load(&bytes[offset..offset + T::SIZE])
}

/// Writes a field among all the bytes of its struct.
#[inline]
pub fn store_field<T: Plain>(field: &T, offset: usize, bytes: &mut [u8]) {
    field.store(&mut bytes[offset..offset + T::SIZE]);
}

/// Takes what `bytes`, which begin at byte `start` of the struct, hold of a field.
#[inline]
pub fn load_overlap<T: Plain>(field: &mut T, offset: usize, start: usize, bytes: &[u8]) {
    if let Some((in_field, in_bytes)) = overlap(offset, T::SIZE, start, bytes.len()) {
        field.load_part(in_field, &bytes[in_bytes]);
    }
}

/// Puts what fits of a field in `bytes`, which begin at byte `start` of the struct.
#[inline]
pub fn store_overlap<T: Plain>(field: &T, offset: usize, start: usize, bytes: &mut [u8]) {
    if let Some((in_field, in_bytes)) = overlap(offset, T::SIZE, start, bytes.len()) {
        field.store_part(in_field, &mut bytes[in_bytes]);
    }
}

/// Where the bytes that a field and a run have in common start in the field, and lie in the run.
#[inline]
fn overlap(
    offset: usize,
    size: usize,
    start: usize,
    length: usize,
) -> Option<(usize, Range<usize>)> {
    let (first, end) = (offset.max(start), (offset + size).min(start + length));
    (first < end).then(|| (first - offset, first - start..end - start))
}
