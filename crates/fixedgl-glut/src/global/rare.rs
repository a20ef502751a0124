//! Keeps the end of a guard short enough to be inlined.

use std::mem::ManuallyDrop;

/// A value that is seldom there, and is dropped by a call.
pub(super) struct Rare<T>(ManuallyDrop<Option<T>>);

const THERE: &str = "only drop takes the value";

impl<T> Rare<T> {
    #[inline(always)]
    pub(super) fn new(value: T) -> Self {
        Self(ManuallyDrop::new(Some(value)))
    }

    #[inline(always)]
    pub(super) fn get(&self) -> &T {
        self.0.as_ref().expect(THERE)
    }

    #[inline(always)]
    pub(super) fn get_mut(&mut self) -> &mut T {
        self.0.as_mut().expect(THERE)
    }
}

impl<T> Drop for Rare<T> {
    #[cold]
    #[inline(never)]
    fn drop(&mut self) {
        self.0.take();
    }
}
