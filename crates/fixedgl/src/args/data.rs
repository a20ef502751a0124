//! What C passes as `void *`.

use super::sealed::Sealed;
use super::{ArrayPart, SharedArray};
use crate::entry::retained::Source;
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

/// What a `const void *` takes: a reference to a slice, array or `Vec` of plain values, a `&str`,
/// [`NULL`], or an [`Offset`].
pub trait Data: Sealed {
    /// The bytes, or `None` for [`NULL`] and an [`Offset`].
    fn bytes(&self) -> Option<&[u8]>;

    #[doc(hidden)]
    fn offset(&self) -> usize {
        0
    }
}

/// What a `void *` takes: a slice, array or `Vec` of plain values, or one number, to write into.
pub trait DataMut: Sealed {
    /// The bytes.
    fn bytes_mut(&mut self) -> &mut [u8];
}

/// What `glVertexPointer` and its kin take: any [`Data`], which they copy, or a [`SharedArray`]
/// or part of one, which they read at each draw.
pub trait ArrayData: Sealed {
    #[doc(hidden)]
    fn source(&self) -> Source;
}

macro_rules! containers {
    ($([$($generics:tt)*] $container:ty;)*) => {$(
        impl<T: NoUninit, $($generics)*> Data for &$container {
            fn bytes(&self) -> Option<&[u8]> {
                Some(bytemuck::try_cast_slice(&self[..]).unwrap_or_default())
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

impl Data for &str {
    fn bytes(&self) -> Option<&[u8]> {
        Some(self.as_bytes())
    }
}

impl Data for &String {
    fn bytes(&self) -> Option<&[u8]> {
        Some(self.as_bytes())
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
