//! Legacy drawing inside a context that a modern program owns and uses too.

use super::owner::{Context, is_any_bound, unbind};
use super::{current, delivery};
use crate::context_error::ContextError;
use crate::device::gl::{Driver, Snapshot};
use crate::framebuffer::signed_size;
use crate::machine::Machine;
use crate::settings::Settings;
use std::ffi::{CStr, c_void};

/// OpenGL 1.5's state, as a guest in the context of a program that draws with it too. That is
/// OpenGL 3.3 or later, core or compatibility.
///
/// Each side keeps its own state: [`draw`](Self::draw) gives the host's back as it found it, and
/// the legacy state, lists and textures last from one `draw` to the next.
///
/// ```no_run
/// # use fixedgl::{host::Guest, prelude::*};
/// # fn get_proc_address(_: &std::ffi::CStr) -> *const std::ffi::c_void { std::ptr::null() }
/// // SAFETY: the host's context is current.
/// let mut legacy = unsafe { Guest::new(get_proc_address) }?;
///
/// // SAFETY: the same context is current.
/// unsafe {
///     legacy.draw(640, 480, || {
///         glColor3f(1, 0.5, 0);
///         glRectf(-0.5, -0.5, 0.5, 0.5);
///     })
/// }?;
/// # Ok::<(), fixedgl::host::ContextError>(())
/// ```
pub struct Guest {
    context: Context,
    /// Apart from the device's, so that the host gets its state back whatever becomes of that.
    driver: Driver,
}

impl std::fmt::Debug for Guest {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Guest").finish_non_exhaustive()
    }
}

/// The time during which the driver's state is not the host's.
struct Visit<'a> {
    driver: &'a Driver,
    snapshot: Option<Snapshot>,
}

impl<'a> Visit<'a> {
    /// # Safety
    /// The driver's context is current until this is dropped.
    unsafe fn begin(driver: &'a Driver) -> Result<Self, ContextError> {
        if is_any_bound() {
            return Err(ContextError::Occupied);
        }
        // SAFETY: the caller's promise.
        let snapshot = Some(unsafe { Snapshot::take(driver) });
        Ok(Self { driver, snapshot })
    }
}

impl Drop for Visit<'_> {
    fn drop(&mut self) {
        current::with(Machine::leave_host);
        delivery::deliver();
        unbind();
        if let Some(snapshot) = self.snapshot.take() {
            snapshot.restore(self.driver);
        }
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
            let driver = Driver::load(&mut loader)?;
            let context = Visit::begin(&driver)
                .and_then(|_visit| Context::with_settings(loader, None, settings))?;
            Ok(Self { context, driver })
        }
    }

    /// Runs `legacy`, whose GL calls draw into the first draw buffer of the framebuffer that the
    /// host has bound, which is `width` by `height` pixels. Each call is one frame.
    ///
    /// The legacy viewport starts as the host's, and follows it when it changes. If the host's
    /// scissor test is on, nothing outside its box is touched, even by `glClear`.
    /// The host's state comes back even if `legacy` panics.
    ///
    /// # Safety
    /// The native context of [`new`](Self::new) must be current. `legacy` must leave it so, and
    /// use it through fixedgl alone.
    pub unsafe fn draw<T>(
        &mut self,
        width: u32,
        height: u32,
        legacy: impl FnOnce() -> T,
    ) -> Result<T, ContextError> {
        // SAFETY: the caller's promise. The visit releases the context when it ends.
        let _visit = unsafe {
            let visit = Visit::begin(&self.driver)?;
            self.context.make_current()?;
            visit
        };
        current::with(|machine| machine.enter_host(signed_size(width, height)));
        Ok(legacy())
    }

    /// Frees its driver objects. Dropping a guest leaves them to go with the native context.
    ///
    /// # Safety
    /// The native context of [`new`](Self::new) must be current.
    pub unsafe fn destroy(self) -> Result<(), ContextError> {
        // SAFETY: the caller's promise.
        let _visit = unsafe {
            let visit = Visit::begin(&self.driver)?;
            self.context.make_current()?;
            visit
        };
        self.context.destroy();
        Ok(())
    }
}
