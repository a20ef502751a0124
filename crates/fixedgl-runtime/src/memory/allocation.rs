//! `malloc`, `calloc`, `realloc` and `free`.

use super::heap::{self, Kind};
use super::{Plain, Ptr};
use crate::integer::size;
use fixedgl::args::Integer;

impl<T: Plain> Ptr<T> {
    /// C++'s `new`: a block that holds `value`, until [`free`].
    #[track_caller]
    pub fn new(value: T) -> Self {
        let pointer = Self::to(heap::allocate(T::SIZE, Kind::Allocated));
        pointer.set(value);
        pointer
    }
}

/// A new block of zeros, or null if there is no room. A block holds less than 2 GiB.
pub fn malloc<T>(bytes: impl Integer) -> Ptr<T> {
    heap::try_allocate(size(bytes), Kind::Allocated).map_or(Ptr::NULL, Ptr::to)
}

/// A new block of `count` elements that are zero, or null if there is no room.
pub fn calloc<T>(count: impl Integer, element_size: impl Integer) -> Ptr<T> {
    size(count).checked_mul(size(element_size)).map_or(Ptr::NULL, malloc)
}

/// Changes the size of a block, which keeps its address. Size 0 frees it.
/// If there is no room the result is null, and the block stays as it was.
#[track_caller]
pub fn realloc<T>(block: Ptr<T>, bytes: impl Integer) -> Ptr<T> {
    match size(bytes) {
        bytes if block.is_null() => malloc(bytes),
        0 => {
            free(block);
            Ptr::NULL
        }
        bytes if heap::resize(block.address, bytes) => block,
        _ => Ptr::NULL,
    }
}

/// Frees a block, unless the pointer is null.
///
/// # Panics
/// If the pointer is not the start of an allocated block, as from [`malloc`], or it is already
/// freed.
#[track_caller]
pub fn free<T>(block: Ptr<T>) {
    if !block.is_null() {
        heap::release(block.address, Kind::Allocated);
    }
}
