//! A safe stand-in for C's global variables.
//!
//! Rust keeps a temporary guard to the end of its statement, which may be a whole `for` loop. So a
//! guard takes nothing until it is used, and a change goes to a copy if readers are still about.
//!
//! Inner loops use all this, and are built with little optimisation: hence `inline(always)`.

mod barrier;
mod copying;
mod rare;
mod stack;
#[cfg(test)]
mod tests;
mod turn;
mod versions;

use std::cell::OnceCell;
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::panic::Location;

use fixedgl::__private::Sealed;
use fixedgl::args::{Bytes, DataMut, Numbers, Slots};

use self::copying::{Caller, copy_to_heap};
use self::turn::{Turn, Turns};
use self::versions::{Reading, Versions, Writing};
use crate::footprints;

/// A global variable that needs no `unsafe`.
///
/// ```
/// use fixedgl_glut::prelude::*;
///
/// static ANGLE: Global<f32> = Global::new(0.0);
/// static TRAIL: Global<Vec<f32>> = Global::new(Vec::new());
///
/// ANGLE.update(|angle| angle + 2.0);
/// TRAIL.lock().push(ANGLE.get());
/// for index in 0..TRAIL.lock().len() {
///     TRAIL.lock()[index] *= 3.0;
/// }
/// assert_eq!(TRAIL.get(), [6.0]);
/// ```
///
/// A thread never waits for itself. The one thing it may not do is use the variable while another
/// of its own [`lock`](Self::lock)s is changing it. That panics, and names the line.
pub struct Global<T> {
    turns: Turns,
    /// Used only during a turn, as is all that it hands out. So a clash is the caller's own.
    versions: Versions<T>,
}

// SAFETY: one thread at a time uses `versions`, and a turn sees all that earlier ones wrote.
unsafe impl<T: Send + Sync> Sync for Global<T> {}

// SAFETY: every other clone of the `Rc` in `versions` is in a guard, which borrows the variable.
unsafe impl<T: Send + Sync> Send for Global<T> {}

impl<T> Global<T> {
    /// A variable that starts as `value`.
    pub const fn new(value: T) -> Self {
        Self { turns: Turns::new(), versions: Versions::new(value) }
    }

    /// A variable whose value is made when it is first used: `Global::lazy(load_model)`.
    pub const fn lazy(make: fn() -> T) -> Self {
        Self { turns: Turns::new(), versions: Versions::lazy(make) }
    }

    /// A copy of the whole value, on the stack. For part of an array, use [`lock`](Self::lock).
    #[inline(always)]
    #[track_caller]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        let _turn = self.turns.take();
        // The reading ends before the turn does.
        let reading = self.versions.read(Location::caller());
        reading.value().clone()
    }

    /// Replaces the value.
    #[inline(always)]
    #[track_caller]
    pub fn set(&self, mut value: T) {
        let _turn = self.turns.take();
        let caller = Location::caller();
        footprints::changed(caller);
        if self.versions.try_swap(&mut value) {
            return;
        }
        if const { stack::is_large::<T>() && !std::mem::needs_drop::<T>() } {
            // Even a move that never happens takes room in a debug build's frame.
            // SAFETY: this is a move, as `value` is not used again and has nothing to drop.
            let moved = || unsafe { std::ptr::read(&value) };
            stack::with_room_for::<T, _>(|| self.versions.replace(moved(), caller));
        } else {
            self.versions.replace(value, caller);
        }
    }

    /// Replaces the value with what `change` makes of it. `change` may use this variable too.
    #[inline]
    #[track_caller]
    pub fn update(&self, change: impl FnOnce(T) -> T)
    where
        T: Clone,
    {
        let _turn = self.turns.take();
        self.set(change(self.get()));
    }

    /// The value in place, to read, or to change if it is `Clone`: `*COUNT.lock() += 1`.
    ///
    /// It is cloned only if another lock is reading it, which goes on seeing the old value. That is
    /// so in `G.lock()[i] = G.lock()[j]`, and a warning names the line if the copy is slow. Write
    /// `let value = G.lock()[j]; G.lock()[i] = value;` instead.
    #[inline(always)]
    #[track_caller]
    pub fn lock(&self) -> GlobalGuard<'_, T> {
        let turn = self.turns.take();
        GlobalGuard {
            reading: OnceCell::new(),
            writing: None,
            versions: &self.versions,
            caller: Location::caller(),
            _turn: turn,
        }
    }

    /// Changes a value in place that is not `Clone`. No lock of this thread may have it in use.
    #[inline]
    #[track_caller]
    pub fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let _turn = self.turns.take();
        footprints::changed(Location::caller());
        let mut writing = self.versions.write(Location::caller(), |_, caller| {
            panic!("the Global at {caller} is being read through a lock()")
        });
        change(writing.value_mut())
    }
}

impl<T: Default> Default for Global<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: fmt::Debug> fmt::Debug for Global<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(&self.lock(), formatter)
    }
}

/// The value of a [`Global`], for as long as this lives. Other threads wait meanwhile.
pub struct GlobalGuard<'a, T> {
    reading: OnceCell<Reading<'a, T>>,
    writing: Option<Writing<'a, T>>,
    versions: &'a Versions<T>,
    caller: Caller,
    /// Last, so that it ends after the fields above.
    _turn: Turn<'a>,
}

const JUST_SET: &str = "it has just been set";

impl<T> Deref for GlobalGuard<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        if let Some(writing) = &self.writing {
            return writing.value();
        }
        // `get_or_init` would make every first use a call.
        if self.reading.get().is_none() {
            std::mem::forget(self.reading.set(self.versions.read(self.caller)));
        }
        self.reading.get().expect(JUST_SET).value()
    }
}

impl<T: Clone> DerefMut for GlobalGuard<'_, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        if self.reading.get().is_some() {
            self.reading.take();
        }
        if self.writing.is_none() {
            footprints::changed(self.caller);
            let writing = self.versions.write(self.caller, |value, _| copy_to_heap(value));
            // It was `None`, and dropping that would be a call.
            std::mem::forget(self.writing.replace(writing));
        }
        self.writing.as_mut().expect(JUST_SET).value_mut()
    }
}

// A GL call's parameters are generic, so Rust would not look through the guard by itself.
impl<T> Sealed for GlobalGuard<'_, T> {}

impl<T: Numbers> Numbers for GlobalGuard<'_, T> {
    type Scalar = T::Scalar;

    fn scalars(&self) -> &[T::Scalar] {
        T::scalars(self)
    }
}

impl<S, T: Slots<S> + Clone> Slots<S> for GlobalGuard<'_, T> {
    fn slots(&mut self) -> &mut [S] {
        T::slots(self)
    }
}

impl<T: Bytes> Bytes for GlobalGuard<'_, T> {
    fn plain_bytes(&self) -> &[u8] {
        T::plain_bytes(self)
    }
}

impl<T: DataMut + Clone> DataMut for GlobalGuard<'_, T> {
    fn bytes_mut(&mut self) -> &mut [u8] {
        T::bytes_mut(self)
    }
}
