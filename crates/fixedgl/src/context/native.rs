//! Makes contexts and guests on a native driver, whose functions a loader gives.

use super::guest::Guest;
use super::owner::Context;
use crate::context_error::ContextError;
use crate::device::gl::{Driver, Library};
use crate::exit_gate;
use crate::settings::Settings;
use std::ffi::{CStr, c_void};

impl Context {
    /// Makes a context on the native one that is current. With `share`, the two have their lists,
    /// textures and buffers in common. Its [`Settings`] come from the environment.
    ///
    /// # Safety
    /// `loader` must give the current native context's functions, or null for one that it lacks.
    /// That context must share objects with the native context of `share`.
    pub unsafe fn new(
        mut loader: impl FnMut(&CStr) -> *const c_void,
        share: Option<&Self>,
    ) -> Result<Self, ContextError> {
        let _inside = exit_gate::enter();
        // SAFETY: the caller's promise.
        let driver = Driver::new(unsafe { Library::load(&mut loader) }?);
        Self::on_driver(driver, share, &Settings::from_environment()?)
    }

    /// As [`new`](Self::new), but reads no environment variable.
    ///
    /// # Safety
    /// As for [`new`](Self::new).
    pub unsafe fn with_settings(
        mut loader: impl FnMut(&CStr) -> *const c_void,
        share: Option<&Self>,
        settings: Settings,
    ) -> Result<Self, ContextError> {
        let _inside = exit_gate::enter();
        // SAFETY: the caller's promise.
        Self::on_driver(Driver::new(unsafe { Library::load(&mut loader) }?), share, &settings)
    }
}

impl Guest {
    /// Makes a guest in the native context that is current, and leaves its state as it is.
    /// Its [`Settings`] come from the environment.
    ///
    /// # Safety
    /// `loader` must give the current native context's functions, or null for one that it lacks.
    pub unsafe fn new(loader: impl FnMut(&CStr) -> *const c_void) -> Result<Self, ContextError> {
        // SAFETY: the caller's promise.
        unsafe { Self::with_settings(loader, Settings::from_environment()?) }
    }

    /// As [`new`](Self::new), but reads no environment variable.
    ///
    /// # Safety
    /// As for [`new`](Self::new).
    pub unsafe fn with_settings(
        mut loader: impl FnMut(&CStr) -> *const c_void,
        settings: Settings,
    ) -> Result<Self, ContextError> {
        // SAFETY: the caller's promise.
        unsafe {
            let driver = Driver::new(Library::load(&mut loader)?);
            Self::on_driver(driver, || Context::with_settings(loader, None, settings))
        }
    }
}
