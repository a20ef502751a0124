//! Where a variable's value is, and the older ones that readers still see. For one thread at a time.

use std::cell::{Cell, Ref, RefCell, RefMut};
use std::rc::Rc;
use std::slice;

use super::copying::{Caller, CopyWatch};
use super::rare::Rare;
use super::stack::{is_large, with_room_for};

pub(super) struct Versions<T> {
    place: Cell<Place<T>>,
    /// The value stays here until it is changed while being read.
    home: RefCell<Home<T>>,
    heap: Cell<Option<Rc<[T]>>>,
    copies: CopyWatch,
}

enum Place<T> {
    Home,
    Unmade(fn() -> T),
    Heap,
    /// It is being made, copied, or changed on the heap.
    Lent,
}

impl<T> Copy for Place<T> {}

impl<T> Clone for Place<T> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Unlike `Some`, `Full` is zero, so an array of zeros takes no room in the executable.
enum Home<T> {
    Full(T),
    Empty,
}

pub(super) enum Reading<'a, T> {
    Home(Ref<'a, T>),
    Heap(Rare<Rc<[T]>>),
}

pub(super) enum Writing<'a, T> {
    Home(RefMut<'a, T>),
    Heap(Rare<Loan<'a, T>>),
}

/// The only reference to a value on the heap, which goes back when this is dropped.
pub(super) struct Loan<'a, T> {
    value: Rc<[T]>,
    lender: &'a Versions<T>,
}

impl<T> Versions<T> {
    pub(super) const fn new(value: T) -> Self {
        Self {
            place: Cell::new(Place::Home),
            home: RefCell::new(Home::Full(value)),
            heap: Cell::new(None),
            copies: CopyWatch::new(),
        }
    }

    pub(super) const fn lazy(make: fn() -> T) -> Self {
        Self {
            place: Cell::new(Place::Unmade(make)),
            home: RefCell::new(Home::Empty),
            heap: Cell::new(None),
            copies: CopyWatch::new(),
        }
    }

    #[inline(always)]
    pub(super) fn read(&self, caller: Caller) -> Reading<'_, T> {
        loop {
            if let Some(value) = self.read_at_home() {
                return Reading::Home(value);
            }
            if let Some(value) = self.share_or_make(caller) {
                return Reading::Heap(Rare::new(value));
            }
        }
    }

    /// `copy` is called if there are readers, who go on seeing the old value.
    #[inline(always)]
    pub(super) fn write(&self, caller: Caller, copy: fn(&T, Caller) -> Rc<[T]>) -> Writing<'_, T> {
        loop {
            if let Some(value) = self.write_at_home() {
                return Writing::Home(value);
            }
            if let Some(value) = self.lend_or_make(caller, copy) {
                return Writing::Heap(Rare::new(Loan { value, lender: self }));
            }
        }
    }

    /// Exchanges the value for `value`, if that can be done in place.
    #[inline(always)]
    pub(super) fn try_swap(&self, value: &mut T) -> bool {
        let Some(mut old) = self.write_at_home() else { return false };
        if const { is_large::<T>() } {
            // In a debug build, `mem::swap` goes through the stack.
            slice::from_mut(&mut *old).swap_with_slice(slice::from_mut(value));
        } else {
            std::mem::swap(&mut *old, value);
        }
        true
    }

    /// Replaces the value, wherever it is.
    #[cold]
    pub(super) fn replace(&self, mut value: T, caller: Caller) {
        match self.place.get() {
            Place::Unmade(_) => return self.move_in(value),
            Place::Home if self.read_at_home().is_some() => {}
            Place::Heap => {}
            Place::Home | Place::Lent => clash(caller),
        }
        let mut old = self.heap.take();
        match old.as_mut().and_then(Rc::get_mut) {
            Some(unread) => {
                std::mem::swap(&mut unread[0], &mut value);
                self.heap.set(old);
            }
            None => {
                self.heap.set(Some(Rc::new([value])));
                self.place.set(Place::Heap);
            }
        }
    }

    #[inline(always)]
    fn read_at_home(&self) -> Option<Ref<'_, T>> {
        let Place::Home = self.place.get() else { return None };
        let full = Ref::filter_map(self.home.try_borrow().ok()?, |home| match home {
            Home::Full(value) => Some(value),
            Home::Empty => None,
        });
        full.ok()
    }

    #[inline(always)]
    fn write_at_home(&self) -> Option<RefMut<'_, T>> {
        let Place::Home = self.place.get() else { return None };
        let full = RefMut::filter_map(self.home.try_borrow_mut().ok()?, |home| match home {
            Home::Full(value) => Some(value),
            Home::Empty => None,
        });
        full.ok()
    }

    /// The value on the heap, or `None` after making it at home.
    #[cold]
    fn share_or_make(&self, caller: Caller) -> Option<Rc<[T]>> {
        match self.place.get() {
            Place::Unmade(make) => self.make(make),
            Place::Heap => {}
            Place::Home | Place::Lent => clash(caller),
        }
        let value = self.heap.take();
        self.heap.set(value.clone());
        value
    }

    /// A value on the heap that nothing else refers to, or `None` after making it at home.
    #[cold]
    fn lend_or_make(&self, caller: Caller, copy: fn(&T, Caller) -> Rc<[T]>) -> Option<Rc<[T]>> {
        if let Place::Unmade(make) = self.place.get() {
            self.make(make);
            return None;
        }
        let value = match self.read(caller) {
            // One count is `heap`'s, and one is this reading's.
            Reading::Heap(value) if Rc::strong_count(value.get()) == 2 => Rc::clone(value.get()),
            shared => self.copies.watch(caller, || copy(shared.value(), caller)),
        };
        // A `Clone` or a logger may have begun a change of its own.
        drop(self.read(caller));
        self.place.set(Place::Lent);
        self.heap.take();
        Some(value)
    }

    fn make(&self, make: fn() -> T) {
        self.place.set(Place::Lent);
        with_room_for::<T, _>(|| self.move_in(make()));
    }

    fn move_in(&self, value: T) {
        *self.home.borrow_mut() = Home::Full(value);
        self.place.set(Place::Home);
    }
}

impl<T> Reading<'_, T> {
    #[inline(always)]
    pub(super) fn value(&self) -> &T {
        match self {
            Self::Home(value) => value,
            Self::Heap(value) => &value.get()[0],
        }
    }
}

impl<T> Writing<'_, T> {
    #[inline(always)]
    pub(super) fn value(&self) -> &T {
        match self {
            Self::Home(value) => value,
            Self::Heap(loan) => &loan.get().value[0],
        }
    }

    #[inline(always)]
    pub(super) fn value_mut(&mut self) -> &mut T {
        match self {
            Self::Home(value) => value,
            Self::Heap(loan) => {
                &mut Rc::get_mut(&mut loan.get_mut().value).expect("a loan is unique")[0]
            }
        }
    }
}

impl<T> Drop for Loan<'_, T> {
    fn drop(&mut self) {
        self.lender.heap.set(Some(Rc::clone(&self.value)));
        self.lender.place.set(Place::Heap);
    }
}

#[cold]
fn clash(caller: Caller) -> ! {
    panic!("the Global at {caller} is being changed through an earlier lock(): let that end first")
}
