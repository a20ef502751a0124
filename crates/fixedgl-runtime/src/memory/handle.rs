//! Pointers to GLU's objects, which C never looks into.

use super::plain::stored_as;
use crate::lasting::lasting;
use std::any::{Any, type_name};
use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

lasting! {
    fn objects() -> BTreeMap<u64, Rc<dyn Any>> = BTreeMap::new();
}

/// C's pointer to a quadric, a tessellator or a NURBS renderer. It may be copied, and may be null.
pub struct Handle<T> {
    /// Never used twice, by any thread.
    number: u64,
    object: PhantomData<fn() -> T>,
}

impl<T: 'static> Handle<T> {
    /// The null pointer.
    pub const NULL: Self = Self::numbered(0);

    const fn numbered(number: u64) -> Self {
        Self { number, object: PhantomData }
    }

    /// Keeps `object` until [`delete`](Self::delete).
    pub fn new(object: T) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        objects().borrow_mut().insert(number, Rc::new(object));
        Self::numbered(number)
    }

    /// Whether this is [`NULL`](Self::NULL).
    pub const fn is_null(self) -> bool {
        self.number == 0
    }

    /// The object.
    ///
    /// # Panics
    /// If the handle is null, deleted or another thread's.
    #[track_caller]
    pub fn get(self) -> Rc<T> {
        let object = objects().borrow().get(&self.number).cloned();
        let name = type_name::<T>();
        match object.map(Rc::downcast) {
            Some(Ok(object)) => object,
            Some(Err(_)) => panic!("this handle is not to a {name}"),
            None if self.is_null() => panic!("cannot use a null handle to a {name}"),
            None => panic!("this {name} was deleted, or is another thread's"),
        }
    }

    /// Drops the object once no call is using it. A null handle is left alone.
    ///
    /// # Panics
    /// If it is deleted already.
    #[track_caller]
    pub fn delete(self) {
        if !self.is_null() {
            // The object outlives the borrow, as dropping it may delete other handles.
            let _object = self.get();
            objects().borrow_mut().remove(&self.number);
        }
    }
}

stored_as!(u64, [T: 'static] Handle<T>, Self::NULL, Self::numbered, |handle: Self| handle.number);

// Deriving these would require them of `T` too.
impl<T> Copy for Handle<T> {}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: 'static> Default for Handle<T> {
    fn default() -> Self {
        Self::NULL
    }
}

impl<T> Eq for Handle<T> {}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl<T> fmt::Debug for Handle<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Handle({})", self.number)
    }
}
