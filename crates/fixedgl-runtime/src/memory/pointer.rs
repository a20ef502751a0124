//! C's pointer.

use super::heap;
use super::plain::{Plain, stored_as};
use crate::integer::long;
use fixedgl::args::Integer;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Sub, SubAssign};

/// C's `T *`, with arithmetic, null and comparison, and a check of every access.
///
/// It may point anywhere until it is used. An access outside its block, after the block is freed or
/// on another thread panics, and names the caller's line.
///
/// ```
/// use fixedgl_runtime::*;
///
/// let numbers = malloc::<i32>(3 * 4);
/// let last = numbers + 2;
/// last.set(7);
/// numbers.at(2).update(|number| number + 1);
/// assert_eq!((last.get(), last.distance(numbers)), (8, 2));
/// free(numbers);
/// ```
pub struct Ptr<T> {
    pub(crate) address: u64,
    target: PhantomData<fn() -> T>,
}

// Methods with common field names take `&self`, so that the accessor of such a field wins.
impl<T> Ptr<T> {
    /// The null pointer.
    pub const NULL: Self = Self::to(0);

    #[inline(always)]
    pub(crate) const fn to(address: u64) -> Self {
        Self { address, target: PhantomData }
    }

    /// Whether this is [`NULL`](Self::NULL).
    #[inline(always)]
    pub const fn is_null(self) -> bool {
        self.address == 0
    }

    /// The same address, as a pointer to another type.
    #[inline(always)]
    pub const fn cast<U>(self) -> Ptr<U> {
        Ptr::to(self.address)
    }

    /// The pointer as an integer. A block starts at a multiple of any alignment.
    #[inline]
    pub const fn address(&self) -> u64 {
        self.address
    }

    /// An integer as a pointer. One that is not an [`address`](Self::address) leads to no memory,
    /// and serves as an offset into a buffer object, or as a callback's data.
    #[inline]
    pub fn from_address(address: impl Integer) -> Self {
        Self::to(long(address) as u64)
    }

    #[inline(always)]
    pub(crate) const fn plus_bytes(self, bytes: usize) -> Self {
        Self::to(self.address.wrapping_add(bytes as u64))
    }
}

impl<T: Plain> Ptr<T> {
    /// C's `*p`.
    #[inline]
    #[track_caller]
    pub fn get(self) -> T {
        T::load(&heap::read(self.address, T::SIZE))
    }

    /// C's `*p = value`.
    #[inline]
    #[track_caller]
    pub fn set(self, value: T) {
        value.store(&mut heap::write(self.address, T::SIZE));
    }

    /// C's `*p = change(*p)`. `change` may use any pointer, this one too.
    #[inline]
    #[track_caller]
    pub fn update(self, change: impl FnOnce(T) -> T) {
        self.set(change(self.get()));
    }

    /// Lends a copy of `*p` to `change`, and then stores it. Meanwhile nothing else may use `*p`.
    #[inline]
    #[track_caller]
    pub fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let mut value = self.get();
        let result = change(&mut value);
        self.set(value);
        result
    }

    /// C's `p + index`. A `usize` that has wrapped round steps backwards.
    #[inline(always)]
    #[must_use]
    pub fn at(self, index: impl Integer) -> Self {
        Self::to(self.address.wrapping_add((long(index) as u64).wrapping_mul(T::SIZE as u64)))
    }

    /// C's `p - origin`.
    #[inline]
    pub fn distance(&self, origin: Self) -> i64 {
        self.address.wrapping_sub(origin.address) as i64 / T::SIZE.max(1) as i64
    }

    /// A copy of the first `N` elements.
    #[inline]
    #[track_caller]
    pub fn read<const N: usize>(&self) -> [T; N] {
        self.cast().get()
    }
}

impl<T: Plain, const N: usize> Ptr<[T; N]> {
    /// C's `&(*p)[index]`. As in C, it may lie past the array, as long as it is in the block.
    #[inline(always)]
    pub fn item(self, index: impl Integer) -> Ptr<T> {
        self.cast().at(index)
    }
}

stored_as!(u64, [T: 'static] Ptr<T>, Self::NULL, Self::to, |pointer: Self| pointer.address);

impl<T: Plain, I: Integer> Add<I> for Ptr<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, step: I) -> Self {
        self.at(step)
    }
}

impl<T: Plain, I: Integer> Sub<I> for Ptr<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, step: I) -> Self {
        self.at(long(step).wrapping_neg())
    }
}

impl<T: Plain, I: Integer> AddAssign<I> for Ptr<T> {
    #[inline(always)]
    fn add_assign(&mut self, step: I) {
        *self = *self + step;
    }
}

impl<T: Plain, I: Integer> SubAssign<I> for Ptr<T> {
    #[inline(always)]
    fn sub_assign(&mut self, step: I) {
        *self = *self - step;
    }
}

// Deriving these would require them of `T` too.
impl<T> Copy for Ptr<T> {}

impl<T> Clone for Ptr<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Default for Ptr<T> {
    fn default() -> Self {
        Self::NULL
    }
}

impl<T> Eq for Ptr<T> {}

impl<T> PartialEq for Ptr<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.address == other.address
    }
}

impl<T> Ord for Ptr<T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.address.cmp(&other.address)
    }
}

impl<T> PartialOrd for Ptr<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Hash for Ptr<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.address.hash(state);
    }
}

impl<T> fmt::Debug for Ptr<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Ptr({})", heap::describe(self.address))
    }
}
