//! Opaque handles to the device's objects.
//!
//! Contexts share these objects, so one may outlive the native context that made it, and its handle
//! may be dropped where no context is current. Dropping a handle therefore only queues the object
//! as garbage, and any device of the share group deletes it later.

use crate::lock::lock;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

/// A kind of object, as a type.
pub(crate) trait Kind: Copy {
    const TAG: Tag;
}

macro_rules! kinds {
    ($($kind:ident)*) => {
        /// A kind of object, as a value.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Tag {
            $($kind,)*
        }

        $(
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub(crate) struct $kind;

            impl Kind for $kind {
                const TAG: Tag = Tag::$kind;
            }
        )*
    };
}

kinds!(Buffer Fence Program Renderbuffer Sampler Texture);

/// Refers to an object without keeping it alive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Id<K> {
    /// Only the device knows what this means.
    pub(crate) name: u64,
    /// No other object has had this number, whereas drivers use names again.
    serial: u64,
    kind: PhantomData<K>,
}

/// Owns an object.
#[derive(Debug)]
pub(crate) struct Handle<K: Kind> {
    id: Id<K>,
    garbage: Garbage,
}

impl<K: Kind> Handle<K> {
    #[inline]
    pub(crate) fn id(&self) -> Id<K> {
        self.id
    }
}

impl<K: Kind> Drop for Handle<K> {
    fn drop(&mut self) {
        let Queue { objects, has_any, .. } = &*self.garbage.0;
        let mut objects = lock(objects);
        objects.push((K::TAG, self.id.name));
        has_any.store(true, Ordering::Relaxed);
    }
}

/// The objects of one share group that wait to be deleted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Garbage(Arc<Queue>);

#[derive(Debug, Default)]
struct Queue {
    objects: Mutex<Vec<(Tag, u64)>>,
    /// Every draw checks for garbage, and this spares it the lock.
    has_any: AtomicBool,
    is_shared: AtomicBool,
}

impl Garbage {
    /// Notes that the group has had a second context.
    pub(crate) fn share(&self) {
        self.0.is_shared.store(true, Ordering::Relaxed);
    }

    pub(crate) fn is_shared(&self) -> bool {
        self.0.is_shared.load(Ordering::Relaxed)
    }

    /// Makes the handle of a new object.
    pub(crate) fn own<K: Kind>(&self, name: u64) -> Handle<K> {
        static CREATED: AtomicU64 = AtomicU64::new(0);
        let serial = CREATED.fetch_add(1, Ordering::Relaxed);
        Handle { id: Id { name, serial, kind: PhantomData }, garbage: self.clone() }
    }

    /// Gives `delete` each object whose handle has been dropped.
    #[inline]
    pub(crate) fn collect(&self, mut delete: impl FnMut(Tag, u64)) {
        while self.0.has_any.load(Ordering::Relaxed) {
            self.0.has_any.store(false, Ordering::Relaxed);
            // Outside the lock, since `delete` may drop further handles.
            let objects = std::mem::take(&mut *lock(&self.0.objects));
            objects.into_iter().for_each(|(tag, name)| delete(tag, name));
        }
    }
}
