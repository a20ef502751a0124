//! Where an object keeps a callback.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};

/// Most callbacks come in two forms. Where a program gives both, the `_DATA` form is called.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    Plain,
    WithData,
}

type Shared<F> = Arc<Mutex<Box<F>>>;

/// Holds one callback of an object. No lock on the object is held while the callback runs, so it
/// may use the object, and even replace itself.
pub(crate) struct Hook<F: ?Sized>(Mutex<[Option<Shared<F>>; 2]>);

impl<F: ?Sized> Hook<F> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new([None, None]))
    }

    pub(crate) fn set(&self, form: Form, callback: Option<Box<F>>) {
        let callback = callback.map(|callback| Arc::new(Mutex::new(callback)));
        let replaced = std::mem::replace(&mut lock(&self.0)[form as usize], callback);
        drop(replaced);
    }

    pub(crate) fn is_set(&self) -> bool {
        lock(&self.0).iter().any(Option::is_some)
    }

    /// Gives the callback to `call`, unless there is none or it is already running.
    pub(crate) fn with<R>(&self, call: impl FnOnce(&mut F) -> R) -> Option<R> {
        let shared = lock(&self.0).iter().flatten().next_back()?.clone();
        let mut callback = match shared.try_lock() {
            Ok(callback) => callback,
            Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            Err(TryLockError::WouldBlock) => return None,
        };
        Some(call(&mut callback))
    }
}

/// Locks an object's state, which stays usable after a callback has panicked.
pub(crate) fn lock<T>(state: &Mutex<T>) -> MutexGuard<'_, T> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}
