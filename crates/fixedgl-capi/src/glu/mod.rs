//! Every function of `GL/glu.h`, on `fixedgl-glu`.
//!
//! Pointers are trusted to be null or as C's GLU needs them. A null one is never followed.

/// Exports functions whose arguments are all numbers, after a leading object if a type is given.
macro_rules! forward {
    ($($name:ident($($arg:ident: $type:ty),*);)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name($($arg: $type),*) {
            super::guard(|| fixedgl_glu::$name($($arg),*));
        }
    )+};
    ($object:ty => $($name:ident($($arg:ident: $type:ty),*);)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(object: Option<&$object>, $($arg: $type),*) {
            super::on(stringify!($name), object, |object| fixedgl_glu::$name(object, $($arg),*));
        }
    )+};
}

mod callbacks;
mod image;
mod nurbs;
mod projection;
mod quadric;
mod strings;
mod tess;

use crate::guard::guard;

/// Runs `body` on an object, unless the program passed none.
fn on<T>(call: &str, object: Option<T>, body: impl FnOnce(T)) {
    guard(|| object.map_or_else(|| log::error!("{call}: the object is NULL"), body));
}

/// The values at a pointer, or none if it is null.
///
/// # Safety
/// `start` is null, or points to `count` values that outlive the slice.
unsafe fn values<'a, T>(start: *const T, count: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if start.is_null() { &[] } else { unsafe { std::slice::from_raw_parts(start, count) } }
}

/// The values of a fixed-size argument, or none if it is null.
fn fixed<T, const N: usize>(array: Option<&[T; N]>) -> &[T] {
    array.map_or(&[], |array| array)
}
