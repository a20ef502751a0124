//! Memory that a program and OpenGL both keep hold of.

use crate::error::{Error, Result};
use bytemuck::{Pod, Zeroable};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard, TryLockError};

/// An array that OpenGL keeps using after the call that names it, as it keeps C's pointers.
///
/// Use one for vertices that change between draws, and for selection and feedback. A clone is
/// another handle to the same elements.
///
/// ```no_run
/// use fixedgl::prelude::*;
///
/// let corners = SharedArray::new([[0.0_f32, 0.0], [1.0, 0.0], [0.0, 1.0]]);
/// glVertexPointer(2, GL_FLOAT, 0, &corners);
/// glEnableClientState(GL_VERTEX_ARRAY);
/// corners.write()[2][0] += 0.1;
/// glDrawArrays(GL_TRIANGLES, 0, 3);
/// ```
#[derive(Clone, Debug)]
pub struct SharedArray<T> {
    store: SharedStore,
    element: PhantomData<T>,
}

/// A [`SharedArray`] from some byte on. [`SharedArray::at_byte`] makes one.
#[derive(Clone, Debug)]
pub struct ArrayPart {
    pub(super) store: SharedStore,
    pub(super) start: usize,
}

impl<T: Pod> SharedArray<T> {
    /// Makes one with a copy of `elements`.
    pub fn new(elements: impl AsRef<[T]>) -> Self {
        Self::over(Store::copied(bytemuck::cast_slice(elements.as_ref())).into())
    }

    pub(crate) fn over(store: SharedStore) -> Self {
        const { assert!(size_of::<T>() > 0 && align_of::<T>() <= align_of::<Block>()) };
        Self { store, element: PhantomData }
    }

    /// Borrows the elements, waiting for any borrow from [`write`](Self::write) to end.
    /// Until this one ends, a GL call that must write them raises `GL_INVALID_OPERATION`.
    pub fn read(&self) -> impl Deref<Target = [T]> + '_ {
        Elements(self.store.0.read().unwrap_or_else(PoisonError::into_inner), PhantomData)
    }

    /// Borrows the elements to change them, waiting for any other borrow to end.
    /// Until this one ends, a GL call that needs them raises `GL_INVALID_OPERATION`.
    pub fn write(&self) -> impl DerefMut<Target = [T]> + '_ {
        Elements(self.store.0.write().unwrap_or_else(PoisonError::into_inner), PhantomData)
    }

    /// The array from element `index` on: C's `&array[index]`.
    pub fn at(&self, index: usize) -> ArrayPart {
        self.at_byte(index.saturating_mul(size_of::<T>()))
    }

    /// The array from a byte on, for a field of interleaved vertices.
    pub fn at_byte(&self, start: usize) -> ArrayPart {
        ArrayPart { store: self.store.clone(), start }
    }
}

impl<T> SharedArray<T> {
    pub(crate) fn store(&self) -> &SharedStore {
        &self.store
    }
}

struct Elements<Guard, T>(Guard, PhantomData<T>);

impl<Guard: Deref<Target = Store>, T: Pod> Deref for Elements<Guard, T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        bytemuck::cast_slice(&self.0[..self.0.len() / size_of::<T>() * size_of::<T>()])
    }
}

impl<Guard: DerefMut<Target = Store>, T: Pod> DerefMut for Elements<Guard, T> {
    fn deref_mut(&mut self) -> &mut [T] {
        let whole = self.0.len() / size_of::<T>() * size_of::<T>();
        bytemuck::cast_slice_mut(&mut self.0[..whole])
    }
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(16))]
struct Block([u8; 16]);

/// Bytes, aligned for any element.
#[derive(Debug, Default)]
pub(crate) struct Store {
    blocks: Box<[Block]>,
    length: usize,
}

impl Store {
    pub(crate) fn zeroed(length: usize) -> Result<Self> {
        let blocks = bytemuck::try_zeroed_slice_box(length.div_ceil(size_of::<Block>()))
            .map_err(|()| Error::memory(format_args!("there is no memory for {length} bytes")))?;
        Ok(Self { blocks, length })
    }

    pub(crate) fn copied(bytes: &[u8]) -> Self {
        let blocks = bytemuck::zeroed_slice_box(bytes.len().div_ceil(size_of::<Block>()));
        let mut store = Self { blocks, length: bytes.len() };
        store.copy_from_slice(bytes);
        store
    }
}

impl Deref for Store {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        &bytemuck::cast_slice(&self.blocks)[..self.length]
    }
}

impl DerefMut for Store {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut bytemuck::cast_slice_mut(&mut self.blocks)[..self.length]
    }
}

/// OpenGL's handle to a store. It never waits: the borrower may be the calling thread.
#[derive(Clone, Debug, Default)]
pub(crate) struct SharedStore(Arc<RwLock<Store>>);

impl From<Store> for SharedStore {
    fn from(store: Store) -> Self {
        Self(Arc::new(RwLock::new(store)))
    }
}

impl SharedStore {
    pub(crate) fn read(&self) -> Result<RwLockReadGuard<'_, Store>> {
        self.0.try_read().or_else(borrowed)
    }

    pub(crate) fn write(&self) -> Result<RwLockWriteGuard<'_, Store>> {
        self.0.try_write().or_else(borrowed)
    }

    /// Where the bytes are, for C; null while the program has them borrowed.
    pub(crate) fn address(&self) -> *mut u8 {
        self.write().map_or(std::ptr::null_mut(), |mut store| store.as_mut_ptr())
    }
}

fn borrowed<Guard>(error: TryLockError<Guard>) -> Result<Guard> {
    match error {
        TryLockError::Poisoned(guard) => Ok(guard.into_inner()),
        TryLockError::WouldBlock => Err(Error::operation(
            "the program still has the SharedArray borrowed: drop what read() or write() returned",
        )),
    }
}
