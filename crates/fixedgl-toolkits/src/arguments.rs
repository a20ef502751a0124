//! What the stand-ins take where C takes a pointer or a number.
#![allow(dead_code, unused_imports)]

use fixedgl::args::{Integer, Null};
use fixedgl_runtime::{Plain, Ptr, Source, Text, malloc, text};

pub(crate) use fixedgl_runtime::__private::{int, long};

/// C's `const T *` to one value: a reference, a [`Ptr`], or `NULL`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `&{T}`, a `Ptr<{T}>` or `NULL`")]
pub trait In<T> {
    /// A copy of the value, unless the pointer is null.
    #[track_caller]
    fn given(&self) -> Option<T>;

    /// Whether the pointer is null.
    fn is_null_pointer(&self) -> bool {
        self.given().is_none()
    }
}

/// C's `T *` to one value: a mutable reference, a [`Ptr`], or `NULL`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `&mut {T}`, a `Ptr<{T}>` or `NULL`")]
pub trait Out<T>: In<T> {
    /// Replaces the value, unless the pointer is null.
    #[track_caller]
    fn put(&mut self, value: T);
}

impl<T: Copy> In<T> for &T {
    fn given(&self) -> Option<T> {
        Some(**self)
    }
}

impl<T: Copy> In<T> for &mut T {
    fn given(&self) -> Option<T> {
        Some(**self)
    }
}

impl<T: Plain> In<T> for Ptr<T> {
    fn given(&self) -> Option<T> {
        if self.is_null() { None } else { Some(self.get()) }
    }
}

impl<T> In<T> for Null {
    fn given(&self) -> Option<T> {
        None
    }
}

impl<T: Copy> Out<T> for &mut T {
    fn put(&mut self, value: T) {
        **self = value;
    }
}

impl<T: Plain> Out<T> for Ptr<T> {
    fn put(&mut self, value: T) {
        if !self.is_null() {
            self.set(value);
        }
    }
}

impl<T> Out<T> for Null {
    fn put(&mut self, _value: T) {}
}

/// The value as an `unsigned`.
pub(crate) fn uint(value: impl Integer) -> u32 {
    long(value) as u32
}

#[track_caller]
pub(crate) fn optional_text(string: impl Text) -> Option<String> {
    if string.is_null_pointer() { None } else { Some(text(string)) }
}

/// All the elements up to the end of the array, or none for null.
#[track_caller]
pub(crate) fn elements<T: Plain>(array: impl Source) -> Vec<T> {
    let bytes =
        if array.is_null_pointer() { Vec::new() } else { array.copy_out(0, array.extent()) };
    bytes.chunks_exact(T::SIZE).map(T::load).collect()
}

/// A block that holds `value`, until `free`.
pub(crate) fn boxed<T: Plain>(value: T) -> Ptr<T> {
    let block = new_handle();
    block.set(value);
    block
}

/// A pointer that is unlike every other, until `free`.
pub(crate) fn new_handle<T: Plain>() -> Ptr<T> {
    malloc(T::SIZE.max(1))
}

/// Puts each of two values where the program wants it.
#[track_caller]
pub(crate) fn put_pair<T>(mut first: impl Out<T>, mut second: impl Out<T>, [one, other]: [T; 2]) {
    first.put(one);
    second.put(other);
}

/// What `printf` would print.
#[track_caller]
pub(crate) fn printed(format: impl Text, arguments: Ptr<u64>) -> String {
    let mut line = vec![0_u8; 4096];
    fixedgl_runtime::snprintf(&mut line, 4096, format, arguments);
    text(&line)
}
