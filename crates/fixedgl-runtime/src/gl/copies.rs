//! Copies of C's memory, for calls that take slices.
//!
//! A copy stops at the end of the block, and a null pointer gives an empty one. It is the call that
//! knows how much it needs, and that reports an error if it gets less.

use crate::integer::count;
use crate::memory::{Plain, Ptr, heap};
use fixedgl::__private::Sealed;
use fixedgl::args::{Data, Integer};
use std::ops::{Deref, DerefMut};

impl<T> Ptr<T> {
    /// What a `const void *` takes: the bytes up to the end of the block. Null or a small integer is
    /// an offset into a buffer object.
    #[track_caller]
    pub fn data(&self) -> Lent {
        self.data_up_to(i64::MAX)
    }

    /// As [`data`](Self::data), but copies no more than `bytes`.
    #[track_caller]
    pub fn data_up_to(self, bytes: impl Integer) -> Lent {
        match heap::is_integer(self.address) {
            true => Lent { bytes: None, offset: self.address as usize },
            false => Lent { bytes: Some(clipped(self.address, count(bytes), 1)), offset: 0 },
        }
    }
}

impl<T: Plain> Ptr<T> {
    /// A copy of `length` elements, or of as many as the block has.
    #[track_caller]
    pub fn up_to(self, length: impl Integer) -> Vec<T> {
        elements(&clipped(self.address, count(length), T::SIZE))
    }

    /// A copy of the elements up to the end of the block.
    #[track_caller]
    pub fn rest(&self) -> Vec<T> {
        self.up_to(i64::MAX)
    }

    /// Lends `length` elements, or as many as the block has, to a call that writes them:
    /// `glGetFloatv(GL_MODELVIEW_MATRIX, &mut *matrix.lend(16))`.
    #[track_caller]
    pub fn lend(&self, length: impl Integer) -> LentMut<T> {
        let original = clipped(self.address, count(length), T::SIZE);
        LentMut { origin: *self, elements: elements(&original), original }
    }

    /// Lends the elements up to the end of the block.
    #[track_caller]
    pub fn lend_rest(self) -> LentMut<T> {
        self.lend(i64::MAX)
    }
}

#[track_caller]
fn clipped(address: u64, length: usize, element_size: usize) -> Vec<u8> {
    if address == 0 || length == 0 || element_size == 0 {
        return Vec::new();
    }
    let rest = heap::rest(address);
    rest[..length.min(rest.len() / element_size) * element_size].to_vec()
}

fn elements<T: Plain>(bytes: &[u8]) -> Vec<T> {
    let mut elements = vec![T::ZERO; bytes.len() / T::SIZE.max(1)];
    T::load_all(&mut elements, bytes);
    elements
}

/// Bytes for a call to read, or an offset into a buffer object. [`Ptr::data`] makes one.
#[derive(Clone, Debug)]
pub struct Lent {
    bytes: Option<Vec<u8>>,
    offset: usize,
}

impl Sealed for Lent {}

impl Data for Lent {
    fn bytes(&self) -> Option<&[u8]> {
        self.bytes.as_deref()
    }

    fn offset(&self) -> usize {
        self.offset
    }
}

/// Elements for a call to write. [`Ptr::lend`] makes one.
///
/// When it is dropped, only changed elements are written back, so two loans do not undo each other.
#[derive(Debug)]
pub struct LentMut<T: Plain> {
    origin: Ptr<T>,
    original: Vec<u8>,
    elements: Vec<T>,
}

impl<T: Plain> Deref for LentMut<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        &self.elements
    }
}

impl<T: Plain> DerefMut for LentMut<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.elements
    }
}

impl<T: Plain> Drop for LentMut<T> {
    fn drop(&mut self) {
        let mut changed = self.original.clone();
        T::store_all(&self.elements, &mut changed);
        write_back(self.origin.address, &self.original, &changed, T::SIZE);
    }
}

fn write_back(address: u64, original: &[u8], changed: &[u8], element_size: usize) {
    if original == changed {
        return;
    }
    // The loan lasts to the end of its statement, by when the block may have been freed.
    let Some(mut block) = heap::try_write(address, changed.len()) else { return };
    if *block == *original {
        return block.copy_from_slice(changed);
    }
    let versions = original.chunks(element_size).zip(changed.chunks(element_size));
    for (element, (before, after)) in block.chunks_mut(element_size).zip(versions) {
        if before != after {
            element.copy_from_slice(after);
        }
    }
}
