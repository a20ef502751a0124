//! A safe stand-in for C's global variables.
//!
//! Rust keeps a temporary guard to the end of its statement, which may be a whole `for` loop. So a
//! guard takes nothing until it is used, and a change goes to a copy if readers are still about.

use std::cell::{Cell, OnceCell};
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::panic::Location;
use std::sync::Arc;

use fixedgl::args::{Bytes, DataMut, Numbers, Sealed, Slots};
use parking_lot::{ReentrantMutex, ReentrantMutexGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};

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
    /// Its lock keeps other threads out, so a clash can only be the caller's own.
    place: ReentrantMutex<Cell<Place<T>>>,
    /// The value stays here while it can, as a large array would not survive a move over the stack.
    home: RwLock<Option<T>>,
}

enum Place<T> {
    Home,
    Unmade(fn() -> T),
    Heap(Arc<T>),
    /// A guard is changing it.
    Lent,
}

impl<T> Global<T> {
    /// A variable that starts as `value`.
    pub const fn new(value: T) -> Self {
        Self { place: ReentrantMutex::new(Cell::new(Place::Home)), home: RwLock::new(Some(value)) }
    }

    /// A variable whose value is made when it is first used: `Global::lazy(load_model)`.
    pub const fn lazy(make: fn() -> T) -> Self {
        Self { place: ReentrantMutex::new(Cell::new(Place::Unmade(make))), home: RwLock::new(None) }
    }

    /// A copy of the value.
    #[track_caller]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        T::clone(&self.lock())
    }

    /// Replaces the value.
    #[track_caller]
    pub fn set(&self, value: T) {
        let guard = self.lock();
        let _old = guard.take_place();
        guard.place.set(Place::Heap(Arc::new(value)));
    }

    /// Replaces the value with what `change` makes of it. `change` may use this variable too.
    #[track_caller]
    pub fn update(&self, change: impl FnOnce(T) -> T)
    where
        T: Clone,
    {
        let _turn = self.lock();
        self.set(change(self.get()));
    }

    /// The value in place, to read, or to change if it is `Clone`: `*COUNT.lock() += 1`.
    ///
    /// It is cloned only if another lock is reading it, which goes on seeing the old value.
    #[track_caller]
    pub fn lock(&self) -> GlobalGuard<'_, T> {
        let (caller, place) = (Location::caller(), self.place.lock());
        GlobalGuard { reading: OnceCell::new(), writing: None, home: &self.home, caller, place }
    }

    /// Changes a value in place that is not `Clone`. No lock of this thread may have it in use.
    #[track_caller]
    pub fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let caller = Location::caller();
        change(
            self.lock().write(|_| panic!("the Global at {caller} is being read through a lock()")),
        )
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
    reading: OnceCell<Hold<RwLockReadGuard<'a, Option<T>>, T>>,
    writing: Option<Hold<RwLockWriteGuard<'a, Option<T>>, T>>,
    home: &'a RwLock<Option<T>>,
    caller: &'static Location<'static>,
    place: ReentrantMutexGuard<'a, Cell<Place<T>>>,
}

enum Hold<Guard, T> {
    Home(Guard),
    Heap(Arc<T>),
}

const HELD: &str = "a guard holds its value";

impl<Guard: Deref<Target = Option<T>>, T> Hold<Guard, T> {
    fn value(&self) -> &T {
        match self {
            Self::Home(guard) => guard.as_ref().expect(HELD),
            Self::Heap(value) => value,
        }
    }
}

impl<'a, T> GlobalGuard<'a, T> {
    /// Marks the value as lent, and returns where it was.
    fn take_place(&self) -> Place<T> {
        match self.place.replace(Place::Lent) {
            Place::Lent => panic!(
                "the Global at {} is being changed through an earlier lock(): let that end first",
                self.caller
            ),
            place => place,
        }
    }

    /// The value if it is on the heap, and `None` if it is at home. It is lent from now on.
    fn borrow(&self) -> Option<Arc<T>> {
        #[inline(never)]
        fn made<T>(make: fn() -> T) -> Arc<T> {
            Arc::new(make())
        }
        match self.take_place() {
            Place::Unmade(make) => Some(made(make)),
            Place::Heap(value) => Some(value),
            Place::Home | Place::Lent => None,
        }
    }

    fn read(&self) -> Hold<RwLockReadGuard<'a, Option<T>>, T> {
        let value = self.borrow();
        self.place.set(value.clone().map_or(Place::Home, Place::Heap));
        value.map_or_else(|| Hold::Home(self.home.read()), Hold::Heap)
    }

    fn write(&mut self, copy: impl Fn(&T) -> Arc<T>) -> &mut T {
        if self.writing.is_none() {
            self.reading.take();
            self.writing = Some(match (self.borrow(), self.home.try_write()) {
                (Some(value), _) if Arc::strong_count(&value) == 1 => Hold::Heap(value),
                (Some(value), _) => Hold::Heap(copy(&value)),
                (None, Some(home)) => Hold::Home(home),
                (None, None) => Hold::Heap(copy(self.home.read().as_ref().expect(HELD))),
            });
        }
        let value = self.writing.as_mut().and_then(|hold| match hold {
            Hold::Home(guard) => guard.as_mut(),
            Hold::Heap(value) => Arc::get_mut(value),
        });
        value.expect(HELD)
    }
}

impl<T> Deref for GlobalGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        match &self.writing {
            Some(hold) => hold.value(),
            None => self.reading.get_or_init(|| self.read()).value(),
        }
    }
}

impl<T: Clone> DerefMut for GlobalGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        #[inline(never)]
        fn copy<T: Clone>(value: &T) -> Arc<T> {
            Arc::new(value.clone())
        }
        self.write(copy)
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

impl<T> Drop for GlobalGuard<'_, T> {
    fn drop(&mut self) {
        match self.writing.take() {
            Some(Hold::Home(_)) => self.place.set(Place::Home),
            Some(Hold::Heap(value)) => self.place.set(Place::Heap(value)),
            None => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_variable_may_appear_on_both_sides() {
        static POINT: Global<[i32; 2]> = Global::new([1, 2]);
        POINT.lock()[0] += POINT.get()[1];
        POINT.update(|[x, _]| [x, POINT.lock()[0] + POINT.lock()[1]]);
        assert_eq!(POINT.get(), [3, 5]);
    }

    #[test]
    fn a_lazy_value_is_made_once() {
        static MADE: Global<u32> = Global::new(0);
        static NAME: Global<String> = Global::lazy(|| {
            *MADE.lock() += 1;
            "tea".into()
        });
        NAME.lock().push_str("pot");
        assert_eq!((NAME.get().as_str(), MADE.get()), ("teapot", 1));
    }

    #[test]
    fn updates_from_many_threads_all_count() {
        let count = Global::new(0);
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| (0..1000).for_each(|_| count.update(|count| count + 1)));
            }
        });
        assert_eq!(count.get(), 4000);
    }

    #[test]
    fn a_value_may_change_while_loops_read_it() {
        let list = Global::new(vec![1, 2]);
        for &item in list.lock().iter() {
            for index in 0..list.lock().len() {
                list.lock()[index] += item;
            }
        }
        list.lock()[0] = list.lock()[1];
        if let [5, 5] = list.lock()[..] {
            list.set(vec![7]);
        }
        assert_eq!(list.get(), [7]);
    }

    #[test]
    fn a_value_need_not_be_clone() {
        struct Counter(u32);
        let counter = Global::new(Counter(1));
        counter.with(|counter| counter.0 += 1);
        counter.set(Counter(counter.lock().0 * 10));
        counter.with(|counter| counter.0 += 1);
        assert_eq!(counter.lock().0, 21);
    }

    #[test]
    fn an_array_larger_than_the_stack_is_changed_in_place() {
        static IMAGE: Global<[u8; 1 << 22]> = Global::new([0; 1 << 22]);
        IMAGE.lock()[5] = 9;
        assert_eq!(IMAGE.lock()[5], 9);
    }

    #[test]
    #[should_panic(expected = "is being changed through an earlier lock()")]
    fn a_true_clash_is_named_instead_of_hanging() {
        let list = Global::new(vec![1]);
        for item in list.lock().iter_mut() {
            *item = list.lock().len();
        }
    }
}
