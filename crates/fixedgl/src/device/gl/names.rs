//! Converts between glow's names for objects and the core's opaque handles.

use crate::device::Query;
use crate::handle::{self, Handle, Id, Kind, Tag};
use glow::HasContext;
use std::num::NonZero;

/// A kind of handle, with glow's type for its names.
pub(super) trait GlKind: Kind {
    type Name;
    fn name(number: u64) -> Self::Name;
    fn number(name: Self::Name) -> u64;
}

/// No object is called 0, and every number here has come from a name.
fn non_zero(number: u64) -> NonZero<u32> {
    NonZero::new(number as u32).unwrap_or(NonZero::<u32>::MAX)
}

macro_rules! numbered_kinds {
    ($($kind:ident: $native:ident,)*) => {$(
        impl GlKind for handle::$kind {
            type Name = glow::$native;

            #[inline]
            fn name(number: u64) -> Self::Name {
                glow::$native(non_zero(number))
            }

            fn number(name: Self::Name) -> u64 {
                name.0.get().into()
            }
        }
    )*};
}

numbered_kinds! {
    Buffer: NativeBuffer,
    Program: NativeProgram,
    Renderbuffer: NativeRenderbuffer,
    Sampler: NativeSampler,
    Texture: NativeTexture,
}

/// A fence looks like a pointer, but is only a name, which any thread's context may use.
impl GlKind for handle::Fence {
    type Name = glow::Fence;

    fn name(number: u64) -> Self::Name {
        glow::NativeFence(std::ptr::with_exposed_provenance_mut(number as usize))
    }

    fn number(name: Self::Name) -> u64 {
        name.0.expose_provenance() as u64
    }
}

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
        glow::NativeQuery(non_zero(self.0))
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
