//! Variables whose address a program takes.

use super::heap::{self, Kind};
use super::{Plain, Ptr};
use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::OnceLock;

/// A local variable in C's memory. `*local` is its address, which is valid until it is dropped.
#[derive(Debug)]
pub struct Local<T> {
    pointer: Ptr<T>,
    /// Only its own thread can free it.
    not_send: PhantomData<*const ()>,
}

impl<T: Plain> Local<T> {
    /// A variable that starts as `value`.
    #[inline]
    #[track_caller]
    pub fn new(value: T) -> Self {
        let local = Self::zeroed();
        value.store(&mut heap::write(local.pointer.address, T::SIZE));
        local
    }

    /// A variable of zeros. However large it is, it takes no room on the stack.
    #[inline]
    #[track_caller]
    pub fn zeroed() -> Self {
        Self::of_size(T::SIZE)
    }

    #[track_caller]
    pub(crate) fn of_size(bytes: usize) -> Self {
        Self { pointer: Ptr::to(heap::allocate(bytes, Kind::Local)), not_send: PhantomData }
    }
}

impl<T> Deref for Local<T> {
    type Target = Ptr<T>;
    #[inline(always)]
    fn deref(&self) -> &Ptr<T> {
        &self.pointer
    }
}

impl<T> Drop for Local<T> {
    fn drop(&mut self) {
        heap::release(self.pointer.address, Kind::Local);
    }
}

/// A global variable in C's memory, for a `static` item. `*VARIABLE` is its address.
///
/// It belongs to the thread that first uses it. It has its address before it has its value, so
/// initialisers may point to themselves and to each other.
///
/// ```
/// use fixedgl_runtime::*;
///
/// static RING: Static<Ptr<Void>> = Static::new(|| RING.cast());
/// assert_eq!(RING.get(), RING.cast());
/// ```
#[derive(Debug)]
pub struct Static<T> {
    pointer: OnceLock<Ptr<T>>,
    initial: Option<fn() -> T>,
}

impl<T: Plain> Static<T> {
    /// A variable that starts as what `initial` returns, when it is first used.
    pub const fn new(initial: fn() -> T) -> Self {
        Self { pointer: OnceLock::new(), initial: Some(initial) }
    }

    /// A variable of zeros. However large it is, it takes no room on the stack.
    pub const fn zeroed() -> Self {
        Self { pointer: OnceLock::new(), initial: None }
    }

    #[cold]
    fn make(&self) -> &Ptr<T> {
        let pointer = self.pointer.get_or_init(|| Ptr::to(heap::allocate(T::SIZE, Kind::Static)));
        if let Some(initial) = self.initial {
            initialise(pointer.address, initial);
        }
        pointer
    }
}

/// A separate function, so that a zeroed variable never has a `T` in its stack frame.
#[inline(never)]
fn initialise<T: Plain>(address: u64, initial: fn() -> T) {
    initial().store(&mut heap::write(address, T::SIZE));
}

impl<T: Plain> Deref for Static<T> {
    type Target = Ptr<T>;
    #[inline]
    fn deref(&self) -> &Ptr<T> {
        match self.pointer.get() {
            Some(pointer) => pointer,
            None => self.make(),
        }
    }
}
