//! Buffer objects. Their data stays on the CPU, where lists, picking and bounds checks need it.
//! The device gets a copy of data that is drawn without changing.

use crate::args::SharedBytes;
use crate::args::retained::Bytes;
use crate::error::{Error, Result};
use crate::handle::{self, Handle};
use crate::lock::lock;
use crate::modes::{BufferAccess, BufferUsage};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};

#[derive(Debug)]
pub(crate) struct Buffer {
    pub(crate) name: u32,
    /// Empty while the buffer is mapped.
    pub(crate) store: SharedBytes,
    status: Mutex<Status>,
}

#[derive(Debug)]
pub(crate) struct Status {
    pub(crate) size: usize,
    pub(crate) usage: BufferUsage,
    pub(crate) access: BufferAccess,
    /// The data, moved to where the program can reach it.
    pub(crate) mapping: Option<SharedBytes>,
    /// No other data of any buffer has had this number.
    pub(crate) version: u64,
    pub(crate) copy: DeviceCopy,
}

#[derive(Debug)]
pub(crate) enum DeviceCopy {
    /// It is worth making once draws have streamed this many more bytes of the data.
    After(usize),
    Made(Arc<Handle<handle::Buffer>>),
}

impl Status {
    /// Call this after writing to the data. A copy costs about as much as streaming it twice.
    pub(crate) fn note_change(&mut self) {
        static VERSIONS: AtomicU64 = AtomicU64::new(1);
        self.version = VERSIONS.fetch_add(1, Ordering::Relaxed);
        self.copy = DeviceCopy::After(2 * self.size);
    }
}

impl Buffer {
    pub(crate) fn new(name: u32) -> Self {
        let status = Status {
            size: 0,
            usage: BufferUsage::StaticDraw,
            access: BufferAccess::ReadWrite,
            mapping: None,
            version: 0,
            copy: DeviceCopy::After(0),
        };
        Self { name, store: SharedBytes::default(), status: Mutex::new(status) }
    }

    pub(crate) fn status(&self) -> MutexGuard<'_, Status> {
        lock(&self.status)
    }

    pub(crate) fn unmapped(&self) -> Result<&Self> {
        match self.status().mapping {
            Some(_) => Err(Error::operation(format_args!("buffer {} is mapped", self.name))),
            None => Ok(self),
        }
    }

    /// Borrows `length` bytes. `overrun` makes the error, given how many there are from `start` on.
    pub(crate) fn read(
        &self,
        start: usize,
        length: usize,
        overrun: impl FnOnce(usize) -> Error,
    ) -> Result<Bytes<'_>> {
        Bytes::of_store(&self.unmapped()?.store, start, 0..length, overrun)
    }
}

/// What a query says of a binding.
pub(crate) fn name_of(binding: &Option<Arc<Buffer>>) -> u32 {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}
