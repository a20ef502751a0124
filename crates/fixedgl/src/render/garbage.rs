//! Driver objects that contexts share. They outlive the native context that made them, and may be
//! dropped where none is current, so any context of the group frees them later.

use crate::objects::lock;
use glow::HasContext;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

/// One for each share group.
#[derive(Clone, Debug, Default)]
pub(crate) struct Garbage(Arc<Heap>);

#[derive(Debug, Default)]
struct Heap {
    objects: Mutex<Vec<Dropped>>,
    /// Each draw asks, so that takes no lock.
    has_any: AtomicBool,
}

macro_rules! shareable {
    ($($kind:ident($name:ident): $delete:ident,)*) => {
        #[derive(Debug)]
        pub(super) enum Dropped {
            $($kind(glow::$name),)*
        }

        $(impl From<glow::$name> for Dropped {
            fn from(name: glow::$name) -> Self {
                Self::$kind(name)
            }
        })*

        impl Dropped {
            /// # Safety
            /// A context of its group is current.
            unsafe fn delete(self, gl: &glow::Context) {
                // SAFETY: the caller's promise.
                unsafe { match self { $(Self::$kind(name) => gl.$delete(name),)* } }
            }
        }
    };
}

shareable! {
    Buffer(NativeBuffer): delete_buffer,
    Fence(NativeFence): delete_sync,
    Program(NativeProgram): delete_program,
    Renderbuffer(NativeRenderbuffer): delete_renderbuffer,
    Sampler(NativeSampler): delete_sampler,
    Texture(NativeTexture): delete_texture,
}

// SAFETY: a fence looks like a pointer, but is only a name, which any thread's context may use.
unsafe impl Send for Dropped {}

impl Garbage {
    pub(super) fn own<T: Copy + Into<Dropped>>(&self, name: T) -> Owned<T> {
        static CREATED: AtomicU64 = AtomicU64::new(0);
        Owned { name, serial: CREATED.fetch_add(1, Ordering::Relaxed), garbage: self.clone() }
    }

    /// `let_go` hears of each buffer before it is deleted.
    pub(super) fn collect(&self, gl: &glow::Context, mut let_go: impl FnMut(glow::Buffer)) {
        if !self.0.has_any.load(Ordering::Relaxed) {
            return;
        }
        let mut objects = lock(&self.0.objects);
        self.0.has_any.store(false, Ordering::Relaxed);
        for dropped in objects.drain(..) {
            if let Dropped::Buffer(buffer) = dropped {
                let_go(buffer);
            }
            // SAFETY: a context of the group is current.
            unsafe { dropped.delete(gl) }
        }
    }
}

/// A driver object that becomes garbage when this is dropped.
pub(super) struct Owned<T: Copy + Into<Dropped>> {
    pub(super) name: T,
    /// No other object has had it, whereas names are used again.
    pub(super) serial: u64,
    garbage: Garbage,
}

impl<T: Copy + Into<Dropped>> Drop for Owned<T> {
    fn drop(&mut self) {
        let Heap { objects, has_any } = &*self.garbage.0;
        let mut objects = lock(objects);
        objects.push(self.name.into());
        has_any.store(true, Ordering::Relaxed);
    }
}

/// A buffer's name and serial number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BufferId(pub(super) glow::Buffer, u64);

impl Owned<glow::Buffer> {
    pub(super) fn id(&self) -> BufferId {
        BufferId(self.name, self.serial)
    }
}

/// A texture of the driver's.
pub(crate) struct TextureStorage {
    pub(super) object: Owned<glow::Texture>,
    /// The base and the greatest level that the driver has been told.
    pub(super) levels: [usize; 2],
}
