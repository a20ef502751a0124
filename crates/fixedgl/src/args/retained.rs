//! Pointers that OpenGL keeps after the call: vertex arrays, and the results of picking.

use crate::args::{AlignedBytes, Foreign, SharedArray, SharedBytes};
use crate::error::{Error, Result};
use bytemuck::Pod;
use std::marker::PhantomData;
use std::ops::{Deref, Range};
use std::sync::{Arc, RwLockReadGuard};
use std::{ptr, slice};

/// An address that `unsafe` code has vouched for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Vouched(usize);

/// Where an array's data is.
#[derive(Clone, Debug)]
pub struct Source(pub(crate) Place);

#[derive(Clone, Debug)]
pub(crate) enum Place {
    /// An offset, which means nothing without a buffer.
    Offset(usize),
    /// C's pointer, which is an offset if a buffer is bound.
    Pointer(Vouched),
    Shared(SharedBytes, usize),
    /// The box keeps the fat pointer from making the enum larger.
    Foreign(Box<Arc<dyn Foreign>>, usize),
    /// A slice, for whose copy there was no memory.
    Lost,
}

impl Source {
    pub(crate) const fn offset(offset: usize) -> Self {
        Self(Place::Offset(offset))
    }

    pub(crate) fn copied(bytes: &[u8]) -> Self {
        let Ok(mut store) = AlignedBytes::zeroed(bytes.len()) else { return Self(Place::Lost) };
        store.copy_from_slice(bytes);
        Self::shared(store.into(), 0)
    }

    /// Fails if the caller's slice could not be copied.
    pub(crate) fn kept(&self) -> Result<&Self> {
        match self.0 {
            Place::Lost => Err(Error::memory("there is no memory for a copy of the array")),
            _ => Ok(self),
        }
    }

    pub(crate) fn shared(store: SharedBytes, start: usize) -> Self {
        let Some(memory) = store.foreign() else { return Self(Place::Shared(store, start)) };
        match memory.offset() {
            Some(offset) => Self::offset(offset.wrapping_add(start)),
            None => Self(Place::Foreign(Box::new(memory.clone()), start)),
        }
    }

    /// # Safety
    /// Unless a buffer is bound, `pointer` is null or leads to every element that a draw reads.
    pub(crate) unsafe fn from_c(pointer: *const u8) -> Self {
        match pointer.expose_provenance() {
            0 => Self::offset(0),
            address => Self(Place::Pointer(Vouched(address))),
        }
    }

    /// The source as an offset into a buffer. `None` for a slice.
    pub(crate) fn as_offset(&self) -> Option<usize> {
        match self.0 {
            Place::Offset(offset) | Place::Pointer(Vouched(offset)) => Some(offset),
            Place::Shared(..) | Place::Foreign(..) | Place::Lost => None,
        }
    }

    /// What `glGetPointerv` reports.
    pub(crate) fn address(&self) -> usize {
        match &self.0 {
            Place::Offset(address) | Place::Pointer(Vouched(address)) => *address,
            Place::Shared(store, start) => store.address().addr().saturating_add(*start),
            Place::Foreign(..) | Place::Lost => 0,
        }
    }

    /// The same data from `bytes` further on. A null pointer without a buffer stays unreadable.
    pub(crate) fn advanced(&self, bytes: usize) -> Self {
        Self(match &self.0 {
            Place::Offset(offset) => Place::Offset(offset.saturating_add(bytes)),
            Place::Pointer(Vouched(at)) => Place::Pointer(Vouched(at.saturating_add(bytes))),
            Place::Shared(store, start) => {
                Place::Shared(store.clone(), start.saturating_add(bytes))
            }
            Place::Foreign(memory, at) => Place::Foreign(memory.clone(), at.saturating_add(bytes)),
            Place::Lost => Place::Lost,
        })
    }

    /// Borrows a range of the bytes. `overrun` makes the error, given how many there are.
    pub(crate) fn read(
        &self,
        range: Range<usize>,
        overrun: impl FnOnce(usize) -> Error,
    ) -> Result<Bytes<'_>> {
        match &self.0 {
            Place::Offset(_) | Place::Lost => Err(overrun(0)),
            Place::Pointer(Vouched(address)) => {
                if address.saturating_add(range.end) > isize::MAX as usize {
                    return Err(overrun(0));
                }
                let start = ptr::with_exposed_provenance(address + range.start);
                // SAFETY: the promise of `from_c`'s caller.
                Ok(Bytes::Plain(unsafe { slice::from_raw_parts(start, range.len()) }))
            }
            Place::Shared(store, start) => Bytes::of_store(store, *start, range, overrun),
            Place::Foreign(memory, start) => memory
                .copy_out(range.start.saturating_add(*start)..range.end.saturating_add(*start))
                // Safe code can implement `Foreign`, and the driver would read past a short copy.
                .filter(|bytes| bytes.len() == range.len())
                .map(Bytes::Copied)
                .ok_or_else(|| overrun(memory.available().saturating_sub(*start))),
        }
    }
}

/// Bytes that are borrowed for one call.
pub(crate) enum Bytes<'a> {
    Plain(&'a [u8]),
    Locked(RwLockReadGuard<'a, AlignedBytes>, Range<usize>),
    Copied(Box<[u8]>),
}

impl<'a> Bytes<'a> {
    /// Borrows `range` of the bytes from `start` on.
    pub(crate) fn of_store(
        store: &'a SharedBytes,
        start: usize,
        range: Range<usize>,
        overrun: impl FnOnce(usize) -> Error,
    ) -> Result<Self> {
        let store = store.read()?;
        match store.len().checked_sub(start) {
            Some(available) if range.end <= available => {
                Ok(Self::Locked(store, start + range.start..start + range.end))
            }
            available => Err(overrun(available.unwrap_or(0))),
        }
    }
}

impl Bytes<'_> {
    /// All of the store that they are in, and where they start.
    pub(crate) fn in_store(&self) -> Option<(&[u8], usize)> {
        if let Self::Locked(store, range) = self { Some((store, range.start)) } else { None }
    }
}

impl Deref for Bytes<'_> {
    type Target = [u8];
    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Plain(bytes) => bytes,
            Self::Locked(store, range) => &store[range.clone()],
            Self::Copied(bytes) => bytes,
        }
    }
}

/// Where selection or feedback puts its results.
#[derive(Clone, Debug)]
pub(crate) struct Sink<T>(Source, PhantomData<T>);

impl<T> Default for Sink<T> {
    fn default() -> Self {
        Self(Source::offset(0), PhantomData)
    }
}

impl<T: Pod> Sink<T> {
    pub(crate) fn new(array: &SharedArray<T>) -> Self {
        Self(Source::shared(array.store().clone(), 0), PhantomData)
    }

    /// # Safety
    /// `pointer` is null, or has room for as many values as the call says for as long as it is used.
    pub(crate) unsafe fn from_c(pointer: *mut T) -> Self {
        // SAFETY: the caller's promise.
        Self(unsafe { Source::from_c(pointer.cast()) }, PhantomData)
    }

    pub(crate) fn address(&self) -> usize {
        self.0.address()
    }

    pub(crate) fn check(&self, count: usize) -> Result {
        let length = match &self.0.0 {
            Place::Offset(_) | Place::Lost => 0,
            Place::Pointer(_) => count,
            Place::Shared(store, _) => store.read()?.len() / size_of::<T>(),
            Place::Foreign(memory, _) => memory.available() / size_of::<T>(),
        };
        if count > length {
            return Err(Error::value(format_args!(
                "needs {count} values, and the array has {length}"
            )));
        }
        Ok(())
    }

    /// Writes no more values than the program said that there is room for.
    pub(crate) fn write(&self, values: &[T]) -> Result {
        let bytes: &[u8] = bytemuck::cast_slice(values);
        match &self.0.0 {
            Place::Offset(_) | Place::Lost => {}
            // SAFETY: the promise of `from_c`'s caller.
            Place::Pointer(Vouched(address)) => unsafe {
                ptr::copy(bytes.as_ptr(), ptr::with_exposed_provenance_mut(*address), bytes.len());
            },
            Place::Shared(store, _) => {
                store.write()?.iter_mut().zip(bytes).for_each(|(to, from)| *to = *from);
            }
            Place::Foreign(memory, _) => memory.copy_in(bytes),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives four bytes, however many are asked for.
    #[derive(Debug)]
    struct Four;

    impl Foreign for Four {
        fn offset(&self) -> Option<usize> {
            None
        }

        fn available(&self) -> usize {
            4
        }

        fn copy_out(&self, _range: Range<usize>) -> Option<Box<[u8]>> {
            Some(vec![0_u8; 4].into_boxed_slice())
        }

        fn copy_in(&self, _bytes: &[u8]) {}
    }

    #[test]
    fn a_short_copy_of_foreign_memory_is_an_overrun() {
        let array = SharedArray::<u8>::foreign(Arc::new(Four));
        let source = Source::shared(array.store().clone(), 0);
        assert!(source.read(0..4, |_| Error::operation("overrun")).is_ok());
        assert!(source.read(0..8, |_| Error::operation("overrun")).is_err());
    }
}
