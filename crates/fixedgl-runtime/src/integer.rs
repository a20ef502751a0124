//! C's conversions of whatever integer a program passes. They wrap, where fixedgl's saturate.

use fixedgl::args::Integer;
use std::any::Any;

/// The value as a `long`. A `usize` that has wrapped round is negative, on any target.
#[inline(always)]
pub fn long(value: impl Integer) -> i64 {
    let saturated: i64 = value.to();
    if saturated < isize::MAX as i64 { saturated } else { wrapped(&value).unwrap_or(saturated) }
}

#[cold]
fn wrapped(value: &dyn Any) -> Option<i64> {
    let size = value.downcast_ref::<usize>().map(|&value| value as isize as i64);
    size.or(value.downcast_ref::<u64>().map(|&value| value as i64))
}

/// The value as an `int`.
#[inline]
pub fn int(value: impl Integer) -> i32 {
    long(value) as i32
}

/// The value as an `unsigned char`.
#[inline]
pub(crate) fn byte(value: impl Integer) -> u8 {
    long(value) as u8
}

/// The value as a `size_t`, so that a negative one is huge.
#[inline]
pub(crate) fn size(value: impl Integer) -> usize {
    usize::try_from(long(value) as u64).unwrap_or(usize::MAX)
}

/// The value as a count for OpenGL, which reads nothing if it is negative.
#[inline]
pub(crate) fn count(value: impl Integer) -> usize {
    size(long(value).max(0))
}
