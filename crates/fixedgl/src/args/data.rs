//! What C passes as `void *`.

use super::sealed::Sealed;
use super::{ArrayPart, SharedArray};
use crate::args::retained::Source;
use bytemuck::{NoUninit, Pod};

/// C's null pointer: no data, or offset 0 of the bound buffer.
pub const NULL: Null = Null;

/// The type of [`NULL`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Null;

/// A position in the bound buffer object, in bytes. C passes it as a pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offset(pub usize);

/// What a `const void *` takes: a reference to any [`Bytes`], [`NULL`], or an [`Offset`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a reference to an array of plain values",
    note = "pass `&image` where C has `&image[0][0]`, and a `Global` as `&IMAGE.lock()`",
    note = "a struct of your own must derive `bytemuck::Pod`"
)]
pub trait Data: Sealed {
    /// The bytes, or `None` for [`NULL`] and an [`Offset`].
    fn bytes(&self) -> Option<&[u8]>;

    #[doc(hidden)]
    fn offset(&self) -> usize {
        0
    }
}

/// What a `void *` takes: a slice, array or `Vec` of plain values, or one number, to write into.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an array of plain values",
    note = "pass a `Global` as `&mut IMAGE.lock()`"
)]
pub trait DataMut: Sealed {
    /// The bytes.
    fn bytes_mut(&mut self) -> &mut [u8];
}

/// What `glVertexPointer` and the other array commands take: any [`Data`], which they copy, or a
/// [`SharedArray`] or part of one, which they read at each draw.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a reference to an array of plain values, or to a `SharedArray`",
    note = "pass `&points[1..]` where C has `&points[1]`, and a `Global` as `&POINTS.lock()`",
    note = "a struct of your own must derive `bytemuck::Pod`"
)]
pub trait ArrayData: Sealed {
    #[doc(hidden)]
    fn source(&self) -> Source;
}

/// Plain values in one piece of memory: a slice, array, `Vec`, `Box` or string.
pub trait Bytes: Sealed {
    #[doc(hidden)]
    fn plain_bytes(&self) -> &[u8];
}

macro_rules! containers {
    ($([$($generics:tt)*] $container:ty;)*) => {$(
        impl<T: NoUninit, $($generics)*> Bytes for $container {
            fn plain_bytes(&self) -> &[u8] {
                bytemuck::try_cast_slice(&self[..]).unwrap_or_default()
            }
        }
        impl<T: Pod, $($generics)*> DataMut for $container {
            fn bytes_mut(&mut self) -> &mut [u8] {
                bytemuck::try_cast_slice_mut(&mut self[..]).unwrap_or_default()
            }
        }
    )*};
}

containers! { [] [T]; [const N: usize] [T; N]; [] Vec<T>; }

macro_rules! pointers {
    ($trait:ident::$method:ident for $($pointer:ty),*: $self:ty => $bytes:ty) => {$(
        impl<T: $trait + ?Sized> $trait for $pointer {
            fn $method(self: $self) -> $bytes {
                T::$method(self)
            }
        }
    )*};
}

pointers!(Bytes::plain_bytes for &T, &mut T, Box<T>: &Self => &[u8]);
pointers!(DataMut::bytes_mut for &mut T, Box<T>: &mut Self => &mut [u8]);

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl DataMut for $number {
            fn bytes_mut(&mut self) -> &mut [u8] {
                bytemuck::bytes_of_mut(self)
            }
        }
    )*};
}

numbers!(i8 u8 i16 u16 i32 u32 f32 f64);

impl Sealed for str {}
impl Bytes for str {
    fn plain_bytes(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl Sealed for String {}
impl Bytes for String {
    fn plain_bytes(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl<T: Bytes + ?Sized> Data for &T {
    fn bytes(&self) -> Option<&[u8]> {
        Some(T::plain_bytes(self))
    }
}

impl<T: Bytes + ?Sized> Data for &mut T {
    fn bytes(&self) -> Option<&[u8]> {
        Some(T::plain_bytes(self))
    }
}

impl Sealed for Null {}
impl Data for Null {
    fn bytes(&self) -> Option<&[u8]> {
        None
    }
}

impl Sealed for Offset {}
impl Data for Offset {
    fn bytes(&self) -> Option<&[u8]> {
        None
    }

    fn offset(&self) -> usize {
        self.0
    }
}

impl<T: Data> ArrayData for T {
    fn source(&self) -> Source {
        self.bytes().map_or(Source::offset(self.offset()), Source::copied)
    }
}

impl<T> ArrayData for &SharedArray<T> {
    fn source(&self) -> Source {
        Source::shared(self.store().clone(), 0)
    }
}

impl Sealed for ArrayPart {}
impl ArrayData for ArrayPart {
    fn source(&self) -> Source {
        Source::shared(self.store.clone(), self.start)
    }
}
