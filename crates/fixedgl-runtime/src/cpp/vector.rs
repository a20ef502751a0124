//! A `std::vector` in C's memory, for one whose items a [`Ptr`] points to.
//!
//! It is a pointer to its first item. Its block is just as long as its items, and keeps its address
//! when it grows. [`free`](crate::free) ends it.
//!
//! ```
//! use fixedgl_runtime::{cpp::vector, free};
//!
//! let squares = vector::of(&[1, 4]);
//! let second = squares.at(1);
//! vector::push(squares, 9);
//! second.set(5);
//! assert_eq!(squares.rest(), [1, 5, 9]);
//! free(squares);
//! ```

use crate::memory::heap::{self, Kind};
use crate::memory::{Plain, Ptr};

/// An empty vector.
#[track_caller]
pub fn new<T: Plain>() -> Ptr<T> {
    Ptr::to(heap::allocate(0, Kind::Allocated))
}

/// A vector of these items.
#[track_caller]
pub fn of<T: Plain>(items: &[T]) -> Ptr<T> {
    let mut items = items.iter();
    from_fn(items.len(), || items.next().copied().unwrap_or(T::ZERO))
}

/// A vector of `count` items, each of which `make` returns.
#[track_caller]
pub fn from_fn<T: Plain>(count: usize, make: impl FnMut() -> T) -> Ptr<T> {
    let vector = new();
    resize_with(vector, count, make);
    vector
}

/// Another vector with the same items.
#[track_caller]
pub fn copy<T: Plain>(vector: Ptr<T>) -> Ptr<T> {
    of(&vector.rest())
}

/// How many items it has.
#[inline]
#[track_caller]
pub fn len<T: Plain>(vector: Ptr<T>) -> usize {
    heap::rest(vector.address).len() / T::SIZE.max(1)
}

/// Whether it has no items.
#[track_caller]
pub fn is_empty<T: Plain>(vector: Ptr<T>) -> bool {
    len(vector) == 0
}

#[track_caller]
fn set_len<T: Plain>(vector: Ptr<T>, count: usize) {
    let has_room = heap::resize(vector.address, count.saturating_mul(T::SIZE.max(1)));
    assert!(has_room, "there is no memory for a vector of {count} items");
}

/// Cuts it short, or adds items that `make` returns.
#[track_caller]
pub fn resize_with<T: Plain>(vector: Ptr<T>, count: usize, mut make: impl FnMut() -> T) {
    let old = len(vector);
    set_len(vector, count);
    (old..count).for_each(|index| vector.at(index).set(make()));
}

/// Adds an item at the end.
#[track_caller]
pub fn push<T: Plain>(vector: Ptr<T>, item: T) {
    resize_with(vector, len(vector) + 1, || item);
}

/// Removes the last item.
#[track_caller]
pub fn pop<T: Plain>(vector: Ptr<T>) {
    remove(vector, len(vector).wrapping_sub(1));
}

/// Removes every item.
#[track_caller]
pub fn clear<T: Plain>(vector: Ptr<T>) {
    set_len(vector, 0);
}

/// Adds an item before the one at `index`.
#[track_caller]
pub fn insert<T: Plain>(vector: Ptr<T>, index: usize, item: T) {
    let count = len(vector);
    assert!(index <= count, "cannot insert at {index} in a vector of {count} items");
    push(vector, item);
    heap::write(vector.at(index).address, (count + 1 - index) * T::SIZE).rotate_right(T::SIZE);
}

/// Removes the item at `index`.
#[track_caller]
pub fn remove<T: Plain>(vector: Ptr<T>, index: usize) {
    drain(vector, index, index.saturating_add(1));
}

/// Removes the items from `first` up to `end`.
#[track_caller]
pub fn drain<T: Plain>(vector: Ptr<T>, first: usize, end: usize) {
    let count = len(vector);
    assert!(
        first <= end && end <= count,
        "cannot remove {first}..{end} from a vector of {count} items"
    );
    heap::write(vector.address, count * T::SIZE).copy_within(end * T::SIZE.., first * T::SIZE);
    set_len(vector, count - (end - first));
}
