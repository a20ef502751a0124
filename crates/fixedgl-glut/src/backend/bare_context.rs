//! A context of the driver's with no display, for a caller that puts its own emulator on it.

use super::driver::system::offscreen_context;
use crate::error::Error;
use crate::platform::NativeContext;

/// One on the device that headless windows draw on.
pub struct BareContext(Box<dyn NativeContext>);

// SAFETY: EGL lets any thread use a context, and refuses one that is current on another. The
// context's own `Rc` is never cloned.
unsafe impl Send for BareContext {}
// SAFETY: as above.
unsafe impl Sync for BareContext {}

impl BareContext {
    /// It shares objects with `share`.
    pub fn new(share: Option<&Self>) -> Result<Self, Error> {
        offscreen_context(share.map(|other| &*other.0)).map(Self)
    }

    /// Makes it current on this thread, and says whether that worked.
    pub fn make_current(&self) -> bool {
        self.0.make_current().is_ok()
    }

    /// Leaves this thread with no context, and says whether that worked.
    pub fn release(&self) -> bool {
        self.0.release().is_ok()
    }
}
