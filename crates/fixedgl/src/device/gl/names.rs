//! Converts between glow's names for objects and the core's opaque handles.

use crate::device::Query;
use crate::handle::{self, Handle, Id, Kind, Tag};
use glow::HasContext;

/// A kind of handle, with glow's type for its names.
pub(super) trait GlKind: Kind {
    type Name: Numbered;

    #[inline]
    fn name(number: u64) -> Self::Name {
        Self::Name::from_number(number)
    }
}

/// One of glow's names, as a number and back.
pub(super) trait Numbered {
    /// Every number has come from a name.
    fn from_number(number: u64) -> Self;
    fn number(self) -> u64;
}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use super::Numbered;
    use std::num::NonZero;

    macro_rules! numbered {
        ($($name:ident)*) => {$(
            impl Numbered for glow::$name {
                #[inline]
                fn from_number(number: u64) -> Self {
                    Self(NonZero::new(number as u32).unwrap_or(NonZero::<u32>::MAX))
                }

                fn number(self) -> u64 {
                    self.0.get().into()
                }
            }
        )*};
    }

    numbered!(NativeBuffer NativeProgram NativeQuery NativeRenderbuffer NativeSampler NativeTexture);

    /// A fence looks like a pointer, but is only a name, which any thread's context may use.
    impl Numbered for glow::NativeFence {
        fn from_number(number: u64) -> Self {
            Self(std::ptr::with_exposed_provenance_mut(number as usize))
        }

        fn number(self) -> u64 {
            self.0.expose_provenance() as u64
        }
    }
}

#[cfg(target_arch = "wasm32")]
impl<T: slotmap::Key> Numbered for T {
    #[inline]
    fn from_number(number: u64) -> Self {
        slotmap::KeyData::from_ffi(number).into()
    }

    fn number(self) -> u64 {
        self.data().as_ffi()
    }
}

macro_rules! kinds {
    ($($kind:ident)*) => {$(
        impl GlKind for handle::$kind {
            type Name = glow::$kind;
        }
    )*};
}

kinds!(Buffer Fence Program Renderbuffer Sampler Texture);

/// Gives glow's name for an object.
pub(super) trait Named {
    type Name;
    fn name(&self) -> Self::Name;
}

impl<K: GlKind> Named for Id<K> {
    type Name = K::Name;
    #[inline]
    fn name(&self) -> K::Name {
        K::name(self.name)
    }
}

impl<K: GlKind> Named for Handle<K> {
    type Name = K::Name;
    #[inline]
    fn name(&self) -> K::Name {
        self.id().name()
    }
}

impl Named for Query {
    type Name = glow::Query;
    fn name(&self) -> glow::Query {
        Numbered::from_number(self.0)
    }
}

/// # Safety
/// A context of the object's share group is current.
pub(super) unsafe fn delete(gl: &glow::Context, tag: Tag, number: u64) {
    // SAFETY: the caller's promise.
    unsafe {
        match tag {
            Tag::Buffer => gl.delete_buffer(handle::Buffer::name(number)),
            Tag::Fence => gl.delete_sync(handle::Fence::name(number)),
            Tag::Program => gl.delete_program(handle::Program::name(number)),
            Tag::Renderbuffer => gl.delete_renderbuffer(handle::Renderbuffer::name(number)),
            Tag::Sampler => gl.delete_sampler(handle::Sampler::name(number)),
            Tag::Texture => gl.delete_texture(handle::Texture::name(number)),
        }
    }
}
