//! The types that give each callback its own signature.
//!
//! C casts every callback to one pointer type. Here a constant such as
//! [`GLU_TESS_VERTEX`](crate::GLU_TESS_VERTEX) has a type of its own, so the compiler checks the
//! closure that goes with it and infers its parameters. Programs need not name these types.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};

use fixedgl::gl::GLenum;

use crate::{GLUnurbs, GLUtesselator};

/// The type of the constant that names callback number `CODE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Which<const CODE: GLenum>;

impl<const CODE: GLenum> From<Which<CODE>> for GLenum {
    fn from(_: Which<CODE>) -> Self {
        CODE
    }
}

/// The type of the constant that names vertex callback number `CODE`, for vertices with a `w`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Homogeneous<const CODE: GLenum>;

impl<const CODE: GLenum> From<Homogeneous<CODE>> for GLenum {
    fn from(_: Homogeneous<CODE>) -> Self {
        CODE
    }
}

mod sealed {
    pub trait Sealed {
        const CODE: u32;
    }

    impl<const CODE: u32> Sealed for super::Which<CODE> {
        const CODE: u32 = CODE;
    }

    impl<const CODE: u32> Sealed for super::Homogeneous<CODE> {
        const CODE: u32 = CODE;
    }
}

/// Names a callback of [`gluTessCallback`](crate::gluTessCallback) that `F` can serve as.
#[diagnostic::on_unimplemented(message = "this constant names no callback of a tessellator")]
pub trait TessCallback<V, D, F>: sealed::Sealed {
    #[doc(hidden)]
    fn install(tess: &GLUtesselator<V, D>, callback: F);
}

/// Names a callback of [`gluNurbsCallback`](crate::gluNurbsCallback) that `F` can serve as.
#[diagnostic::on_unimplemented(message = "this constant names no callback of a NURBS object")]
pub trait NurbsCallback<D, F>: sealed::Sealed {
    #[doc(hidden)]
    fn install(nurb: &GLUnurbs, callback: F);
}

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
