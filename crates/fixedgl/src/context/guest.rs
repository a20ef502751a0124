//! Legacy drawing inside a context that a modern program owns and uses too.

use super::owner::{Context, is_any_bound, unbind};
use super::{current, delivery};
use crate::context_error::ContextError;
use crate::device::gl::{Driver, Snapshot};
use crate::framebuffer::signed_size;
use crate::machine::Machine;

/// OpenGL 1.5's state, as a guest in the context of a program that draws with it too. That is
/// OpenGL 3.3 or later, core or compatibility; OpenGL ES 3.0 or later; or WebGL 2.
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
    /// Makes a guest with the context that `create` gives.
    ///
    /// # Safety
    /// The driver's context is current, and is the one that `create` uses.
    pub(super) unsafe fn on_driver(
        driver: Driver,
        create: impl FnOnce() -> Result<Context, ContextError>,
    ) -> Result<Self, ContextError> {
        // SAFETY: the caller's promise.
        let context = unsafe { Visit::begin(&driver) }.and_then(|_visit| create())?;
        Ok(Self { context, driver })
    }

    /// Runs `legacy`, whose GL calls draw into the first draw buffer of the framebuffer that the
    /// host has bound, which is `width` by `height` pixels. Each call is one frame.
    ///
    /// The legacy viewport starts as the host's, and follows it when it changes. If the host's
    /// scissor test is on, nothing outside its box is touched, even by `glClear`.
    /// The host's state comes back even if `legacy` panics.
    ///
    /// # Safety
    /// The native context that it was made in must be current. `legacy` must leave it so, and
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
    /// The native context that it was made in must be current.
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
