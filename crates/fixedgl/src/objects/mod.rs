//! Named objects, which the contexts of a share group have in common.

pub(crate) mod buffer;
mod free_names;
pub(crate) mod registry;

use crate::lists::List;
use registry::Registry;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

#[derive(Default)]
pub(crate) struct Objects {
    pub(crate) lists: Registry<Arc<List>>,
    pub(crate) buffers: Registry<Arc<buffer::Buffer>>,
    pub(crate) textures: Registry<Arc<crate::texture::Texture>>,
}

#[derive(Clone, Default)]
pub(crate) struct ShareGroup {
    objects: Arc<Mutex<Objects>>,
    pub(crate) garbage: crate::render::Garbage,
}

impl ShareGroup {
    #[inline]
    pub(crate) fn objects(&self) -> MutexGuard<'_, Objects> {
        lock(&self.objects)
    }
}

/// Locks, even after a panic: GL state is valid between any two statements.
#[inline]
pub(crate) fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
