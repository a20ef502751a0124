//! What C passes as `const char *`.

use crate::integer::size;
use crate::memory::Ptr;
use crate::memory::strings::{bytes_before, decoded};
use fixedgl::args::{Integer, Null};
use fixedgl_glut::GlobalGuard;
use std::cell::Ref;
use std::ops::Deref;

/// A C string to read: a [`Ptr<u8>`], or a reference to a string or to bytes, up to the first NUL
/// or the end.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Ptr<u8>` or a reference to text")]
pub trait Text: ReadText {}

// Only for references, or clippy would ask a port to pass its arrays and guards by value.
impl<T: ReadText + ?Sized> Text for &T {}
impl<T: ReadText + ?Sized> Text for &mut T {}
impl Text for Ptr<u8> {}
impl Text for Null {}

pub trait ReadText {
    /// At most `limit` of the bytes before the NUL.
    #[track_caller]
    fn view_up_to(&self, limit: usize) -> View<'_>;

    /// The bytes before the NUL.
    #[track_caller]
    fn view(&self) -> View<'_> {
        self.view_up_to(usize::MAX)
    }

    fn is_null_pointer(&self) -> bool {
        false
    }
}

/// Bytes borrowed in place. Nothing may write to the heap, allocate or free until this is dropped.
pub enum View<'a> {
    Rust(&'a [u8]),
    Heap(Ref<'static, [u8]>),
}

impl Deref for View<'_> {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        match self {
            Self::Rust(bytes) => bytes,
            Self::Heap(bytes) => bytes,
        }
    }
}

impl ReadText for [u8] {
    fn view_up_to(&self, limit: usize) -> View<'_> {
        let bytes = &self[..self.len().min(limit)];
        View::Rust(&bytes[..bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len())])
    }
}

impl ReadText for Ptr<u8> {
    fn view_up_to(&self, limit: usize) -> View<'_> {
        match limit {
            0 => View::Rust(&[]),
            _ => View::Heap(bytes_before(*self, limit, |_| false)),
        }
    }

    fn is_null_pointer(&self) -> bool {
        self.is_null()
    }
}

impl ReadText for Null {
    fn view_up_to(&self, limit: usize) -> View<'_> {
        Ptr::NULL.view_up_to(limit)
    }

    fn is_null_pointer(&self) -> bool {
        true
    }
}

macro_rules! forward {
    ($([$($generics:tt)*] $kind:ty => $inner:ty, $convert:expr;)*) => {$(
        impl<$($generics)*> ReadText for $kind {
            fn view_up_to(&self, limit: usize) -> View<'_> {
                <$inner>::view_up_to($convert(self), limit)
            }
        }
    )*};
}

forward! {
    [] str => [u8], str::as_bytes;
    [] String => [u8], String::as_bytes;
    [] Vec<u8> => [u8], Vec::as_slice;
    [const N: usize] [u8; N] => [u8], <[u8; N]>::as_slice;
    [T: ReadText + ?Sized] &T => T, Deref::deref;
    [T: ReadText + ?Sized] &mut T => T, Deref::deref;
    [T: ReadText] GlobalGuard<'_, T> => T, Deref::deref;
}

/// A C string as Rust's: UTF-8 if it is valid, and otherwise Latin-1.
#[track_caller]
pub fn text(string: impl Text) -> String {
    decoded(&string.view()).into_owned()
}

/// Indexes a Rust string as C would its own.
pub trait ByteAt {
    /// The byte at `index`, or 0 from the end on.
    fn at(&self, index: impl Integer) -> u8;
}

impl ByteAt for str {
    #[inline]
    fn at(&self, index: impl Integer) -> u8 {
        self.as_bytes().get(size(index)).copied().unwrap_or(0)
    }
}
