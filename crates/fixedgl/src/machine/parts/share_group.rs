//! The objects that the contexts of a share group have in common.

use crate::handle::Garbage;
use crate::lists::list::List;
use crate::lock::lock;
use crate::objects::buffer::Buffer;
use crate::objects::registry::Registry;
use crate::texture::Texture;
use std::sync::{Arc, Mutex, MutexGuard};

/// `M` is the machine, which runs the lists.
pub(crate) struct SharedObjects<M> {
    pub(crate) lists: Registry<Arc<List<M>>>,
    pub(crate) buffers: Registry<Arc<Buffer>>,
    pub(crate) textures: Registry<Arc<Texture>>,
}

pub(crate) struct ShareGroup<M> {
    objects: Arc<Mutex<SharedObjects<M>>>,
    pub(crate) garbage: Garbage,
}

impl<M> ShareGroup<M> {
    #[inline]
    pub(crate) fn objects(&self) -> MutexGuard<'_, SharedObjects<M>> {
        lock(&self.objects)
    }
}

impl<M> Default for ShareGroup<M> {
    fn default() -> Self {
        let (lists, buffers, textures) = Default::default();
        let objects = Arc::new(Mutex::new(SharedObjects { lists, buffers, textures }));
        Self { objects, garbage: Garbage::default() }
    }
}

impl<M> Clone for ShareGroup<M> {
    fn clone(&self) -> Self {
        Self { objects: self.objects.clone(), garbage: self.garbage.clone() }
    }
}
