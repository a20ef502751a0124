//! A list of objects that are written in place.
//!
//! An object is too large to be moved without `memcpy`, whose wide loads stall on one that has just
//! been stored.

use super::object::ObjectUniforms;
use crate::error::Result;
use crate::memory;
use bytemuck::Zeroable;

#[derive(Default)]
pub(crate) struct ObjectTable {
    /// Those past `length` hold old values.
    entries: Vec<ObjectUniforms>,
    length: usize,
}

impl ObjectTable {
    /// Adds an entry, for the caller to overwrite.
    #[inline(always)]
    pub(crate) fn add(&mut self) -> &mut ObjectUniforms {
        if self.length == self.entries.len() {
            self.grow();
        }
        self.length += 1;
        &mut self.entries[self.length - 1]
    }

    #[cold]
    fn grow(&mut self) {
        self.entries.push(ObjectUniforms::zeroed());
    }

    /// Makes sure that one more can be added.
    #[inline]
    pub(crate) fn reserve(&mut self) -> Result {
        if self.length < self.entries.len() {
            Ok(())
        } else {
            memory::reserve(&mut self.entries, 1)
        }
    }

    #[inline]
    pub(crate) fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }

    /// Makes the last entry the only one.
    #[inline]
    pub(crate) fn keep_last(&mut self) {
        if let [first, .., last] = &mut self.entries[..self.length] {
            first.copy_from(last);
            self.length = 1;
        }
    }

    /// Frees the memory that is not in use.
    pub(crate) fn shrink(&mut self) {
        self.entries.truncate(self.length);
        self.entries.shrink_to_fit();
    }
}

impl std::ops::Deref for ObjectTable {
    type Target = [ObjectUniforms];

    #[inline(always)]
    fn deref(&self) -> &[ObjectUniforms] {
        &self.entries[..self.length]
    }
}

impl std::ops::DerefMut for ObjectTable {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [ObjectUniforms] {
        &mut self.entries[..self.length]
    }
}
