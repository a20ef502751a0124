//! Memory that a program and OpenGL both keep hold of.

use super::bytes::{AlignedBytes, Block, Foreign, SharedBytes};
use bytemuck::Pod;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

/// An array that OpenGL keeps using after the call that names it, as it keeps C's pointers.
///
/// Use one for vertices that change between draws, and for selection and feedback. A clone is
/// another handle to the same elements.
///
/// ```no_run
/// use fixedgl::prelude::*;
///
/// let corners = SharedArray::new([[0.0_f32, 0.0], [1.0, 0.0], [0.0, 1.0]]);
/// glVertexPointer(2, GL_FLOAT, 0, &corners);
/// glEnableClientState(GL_VERTEX_ARRAY);
/// corners.write()[2][0] += 0.1;
/// glDrawArrays(GL_TRIANGLES, 0, 3);
/// ```
#[derive(Clone, Debug)]
pub struct SharedArray<T> {
    store: SharedBytes,
    element: PhantomData<T>,
}

/// A [`SharedArray`] from some byte on. [`SharedArray::at_byte`] makes one.
#[derive(Clone, Debug)]
pub struct ArrayPart {
    pub(super) store: SharedBytes,
    pub(super) start: usize,
}

impl<T: Pod> SharedArray<T> {
    /// Makes one with a copy of `elements`.
    pub fn new(elements: impl AsRef<[T]>) -> Self {
        Self::over(AlignedBytes::copied(bytemuck::cast_slice(elements.as_ref())).into())
    }

    /// For `fixedgl-runtime` alone. Only OpenGL sees `memory`: `read` and `write` find no elements.
    #[doc(hidden)]
    pub fn foreign(memory: Arc<dyn Foreign>) -> Self {
        Self::over(memory.into())
    }

    pub(crate) fn over(store: SharedBytes) -> Self {
        const { assert!(size_of::<T>() > 0 && align_of::<T>() <= align_of::<Block>()) };
        Self { store, element: PhantomData }
    }

    /// Borrows the elements as they are now, waiting for another thread's [`write`](Self::write).
    /// Until this borrow ends, a GL call that must write them raises `GL_INVALID_OPERATION`.
    ///
    /// # Panics
    /// If this thread still holds a `write`.
    #[track_caller]
    pub fn read(&self) -> impl Deref<Target = [T]> + '_ {
        Elements(self.store.lend_to_read(), PhantomData)
    }

    /// Borrows the elements to change them, waiting for another thread's `write`. They are copied
    /// if a [`read`](Self::read) is still alive, which goes on seeing the old ones. Until this
    /// borrow ends, a GL call that needs them raises `GL_INVALID_OPERATION`.
    ///
    /// # Panics
    /// If this thread still holds a `write`.
    #[track_caller]
    pub fn write(&self) -> impl DerefMut<Target = [T]> + '_ {
        Elements(self.store.lend_to_write(), PhantomData)
    }

    /// The array from element `index` on: C's `&array[index]`.
    pub fn at(&self, index: usize) -> ArrayPart {
        self.at_byte(index.saturating_mul(size_of::<T>()))
    }

    /// The array from a byte on, for a field of interleaved vertices.
    pub fn at_byte(&self, start: usize) -> ArrayPart {
        ArrayPart { store: self.store.clone(), start }
    }
}

impl<T> SharedArray<T> {
    pub(crate) fn store(&self) -> &SharedBytes {
        &self.store
    }
}

struct Elements<Guard, T>(Guard, PhantomData<T>);

impl<Guard: Deref<Target = [u8]>, T: Pod> Deref for Elements<Guard, T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        bytemuck::cast_slice(&self.0[..self.0.len() / size_of::<T>() * size_of::<T>()])
    }
}

impl<Guard: DerefMut<Target = [u8]>, T: Pod> DerefMut for Elements<Guard, T> {
    fn deref_mut(&mut self) -> &mut [T] {
        let whole = self.0.len() / size_of::<T>() * size_of::<T>();
        bytemuck::cast_slice_mut(&mut self.0[..whole])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_statement_may_read_and_write() {
        let array = SharedArray::new([1, 2]);
        array.write()[0] = array.read()[1] + 1;
        assert_eq!(*array.read(), [3, 2]);
    }

    #[test]
    fn a_reader_keeps_what_it_saw() {
        let array = SharedArray::new([1]);
        let before = array.read();
        array.write()[0] = 2;
        assert_eq!([before[0], array.read()[0]], [1, 2]);
    }

    #[test]
    #[should_panic(expected = "earlier write()")]
    fn a_thread_does_not_wait_for_itself() {
        let array = SharedArray::new([1]);
        let _writing = array.write();
        let _reading = array.read();
    }

    #[test]
    fn threads_take_turns() {
        let array = SharedArray::new([0]);
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| (0..1000).for_each(|_| array.write()[0] += 1));
            }
        });
        assert_eq!(array.read()[0], 4000);
    }
}
