//! The objects that the contexts of a share group have in common.

use crate::handle::Garbage;
use crate::lists::list::List;
use crate::lock::lock;
use crate::objects::buffer::Buffer;
use crate::objects::registry::Registry;
use crate::texture::Texture;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};

/// `M` is the machine, which runs the lists.
pub(crate) struct SharedObjects<M> {
    pub(crate) lists: Registry<Arc<List<M>>>,
    pub(crate) buffers: Registry<Arc<Buffer>>,
    pub(crate) textures: Registry<Arc<Texture>>,
}

pub(crate) struct ShareGroup<M> {
    objects: Arc<Mutex<SharedObjects<M>>>,
    /// Counts the times that lists have been replaced or deleted.
    lists_version: Arc<AtomicU64>,
    pub(crate) garbage: Garbage,
}

impl<M> ShareGroup<M> {
    #[inline]
    pub(crate) fn objects(&self) -> MutexGuard<'_, SharedObjects<M>> {
        lock(&self.objects)
    }

    #[inline]
    pub(crate) fn lists_version(&self) -> u64 {
        self.lists_version.load(Ordering::Acquire)
    }

    pub(crate) fn change_lists<T>(
        &self,
        change: impl FnOnce(&mut Registry<Arc<List<M>>>) -> T,
    ) -> T {
        let outcome = change(&mut self.objects().lists);
        self.lists_version.fetch_add(1, Ordering::Release);
        outcome
    }
}

impl<M> Default for ShareGroup<M> {
    fn default() -> Self {
        let (lists, buffers, textures) = Default::default();
        let objects = Arc::new(Mutex::new(SharedObjects { lists, buffers, textures }));
        Self { objects, lists_version: Arc::default(), garbage: Garbage::default() }
    }
}

impl<M> Clone for ShareGroup<M> {
    fn clone(&self) -> Self {
        let (objects, lists_version) = (self.objects.clone(), self.lists_version.clone());
        Self { objects, lists_version, garbage: self.garbage.clone() }
    }
}
