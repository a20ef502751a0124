//! The bytes behind a [`SharedArray`](super::SharedArray) or a buffer object, and their locking.
//!
//! Rust keeps a temporary borrow to the end of its statement, so C's `a[0] = a[1]` writes while it
//! reads. With a lock that would deadlock. So a read holds a reference count instead, and a write
//! copies the bytes if a read is still alive.

use crate::error::{Error, Result};
use crate::memory;
use bytemuck::{Pod, Zeroable};
use std::fmt::Debug;
use std::ops::{Deref, DerefMut, Range};
use std::panic::RefUnwindSafe;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};
use std::sync::{RwLock, RwLockReadGuard, RwLockWriteGuard};
use std::thread::{self, ThreadId};

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(16))]
pub(super) struct Block([u8; 16]);

/// Bytes, aligned for any element. Clones share them until one is changed.
#[derive(Clone, Debug, Default)]
pub(crate) struct AlignedBytes {
    blocks: Arc<Box<[Block]>>,
    length: usize,
}

impl AlignedBytes {
    pub(crate) fn zeroed(length: usize) -> Result<Self> {
        memory::room_to_keep(length)?;
        let blocks = memory::zeroed(length.div_ceil(size_of::<Block>()))?;
        Ok(Self { blocks: Arc::new(blocks.into()), length })
    }

    pub(crate) fn copied(bytes: &[u8]) -> Self {
        let blocks = bytemuck::zeroed_slice_box(bytes.len().div_ceil(size_of::<Block>()));
        let mut store = Self { blocks: Arc::new(blocks), length: bytes.len() };
        store.copy_from_slice(bytes);
        store
    }
}

impl Deref for AlignedBytes {
    type Target = [u8];
    #[inline]
    fn deref(&self) -> &[u8] {
        &bytemuck::cast_slice(&self.blocks)[..self.length]
    }
}

impl DerefMut for AlignedBytes {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        let blocks = Arc::make_mut(&mut self.blocks);
        &mut bytemuck::cast_slice_mut(blocks)[..self.length]
    }
}

/// Memory that another crate owns, and that OpenGL copies from or to each time it needs it.
///
/// Every `SharedArray` may hold one, so these bounds decide its auto traits.
pub trait Foreign: Debug + Send + Sync + RefUnwindSafe {
    /// The offset into a buffer object that this stands for, if it leads to no memory.
    fn offset(&self) -> Option<usize>;
    /// How many bytes there are now.
    fn available(&self) -> usize;
    /// The bytes in `range`, if all of them are there.
    fn copy_out(&self, range: Range<usize>) -> Option<Box<[u8]>>;
    /// Overwrites the first bytes, as far as there is room.
    fn copy_in(&self, bytes: &[u8]);
}

/// A shared handle to the bytes.
#[derive(Clone, Debug, Default)]
pub(crate) struct SharedBytes(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    store: RwLock<AlignedBytes>,
    /// The thread on which the program is writing.
    writer: Mutex<Option<ThreadId>>,
    /// What OpenGL uses in place of the store, which is then empty.
    foreign: Option<Arc<dyn Foreign>>,
}

impl Shared {
    fn writer(&self) -> MutexGuard<'_, Option<ThreadId>> {
        self.writer.lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[track_caller]
    fn refuse_to_wait_for_own_thread(&self) {
        let is_own = *self.writer() == Some(thread::current().id());
        assert!(
            !is_own,
            "this SharedArray is being changed through an earlier write(): let that end first"
        );
    }
}

impl From<AlignedBytes> for SharedBytes {
    fn from(store: AlignedBytes) -> Self {
        Self(Arc::new(Shared {
            store: RwLock::new(store),
            writer: Mutex::default(),
            foreign: None,
        }))
    }
}

impl From<Arc<dyn Foreign>> for SharedBytes {
    fn from(memory: Arc<dyn Foreign>) -> Self {
        Self(Arc::new(Shared { foreign: Some(memory), ..Shared::default() }))
    }
}

/// For GL calls. They fail instead of blocking, since the calling thread may itself hold the
/// borrow.
impl SharedBytes {
    pub(crate) fn foreign(&self) -> Option<&Arc<dyn Foreign>> {
        self.0.foreign.as_ref()
    }

    pub(crate) fn read(&self) -> Result<RwLockReadGuard<'_, AlignedBytes>> {
        self.0.store.try_read().or_else(unless_borrowed)
    }

    pub(crate) fn write(&self) -> Result<RwLockWriteGuard<'_, AlignedBytes>> {
        let store = self.0.store.try_write().or_else(unless_borrowed)?;
        if Arc::strong_count(&store.blocks) == 1 { Ok(store) } else { Err(borrowed()) }
    }

    /// Where the bytes are, for C; null while the program has them borrowed.
    pub(crate) fn address(&self) -> *mut u8 {
        self.write().map_or(std::ptr::null_mut(), |mut store| store.as_mut_ptr())
    }
}

/// For the program. These block while another thread writes.
impl SharedBytes {
    #[track_caller]
    pub(super) fn lend_to_read(&self) -> AlignedBytes {
        self.0.refuse_to_wait_for_own_thread();
        self.0.store.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    #[track_caller]
    pub(super) fn lend_to_write(&self) -> Writing<'_> {
        self.0.refuse_to_wait_for_own_thread();
        let mut store = self.0.store.write().unwrap_or_else(PoisonError::into_inner);
        *self.0.writer() = Some(thread::current().id());
        let blocks = std::mem::take(Arc::make_mut(&mut store.blocks));
        Writing { blocks, length: store.length, store, shared: &self.0 }
    }
}

pub(super) struct Writing<'a> {
    /// Taken out of the store meanwhile, so that a loop pays nothing for each element.
    blocks: Box<[Block]>,
    length: usize,
    store: RwLockWriteGuard<'a, AlignedBytes>,
    shared: &'a Shared,
}

impl Deref for Writing<'_> {
    type Target = [u8];
    #[inline]
    fn deref(&self) -> &[u8] {
        &bytemuck::cast_slice(&self.blocks)[..self.length]
    }
}

impl DerefMut for Writing<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut bytemuck::cast_slice_mut(&mut self.blocks)[..self.length]
    }
}

impl Drop for Writing<'_> {
    fn drop(&mut self) {
        *Arc::make_mut(&mut self.store.blocks) = std::mem::take(&mut self.blocks);
        *self.shared.writer() = None;
    }
}

fn unless_borrowed<Guard>(error: TryLockError<Guard>) -> Result<Guard> {
    match error {
        TryLockError::Poisoned(guard) => Ok(guard.into_inner()),
        TryLockError::WouldBlock => Err(borrowed()),
    }
}

fn borrowed() -> Error {
    Error::operation(
        "the program still has the SharedArray borrowed: drop what read() or write() returned",
    )
}
