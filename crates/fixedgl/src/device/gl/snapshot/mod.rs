//! The host's GL state, saved while fixedgl draws in the host's context.
//!
//! Each piece is read beside the call that puts it back. What the device takes for granted and
//! never sets itself is given its initial value on the way.

mod common;
#[cfg(not(target_arch = "wasm32"))]
mod legacy;
#[cfg(not(target_arch = "wasm32"))]
mod native;
mod pieces;
#[cfg(target_arch = "wasm32")]
mod webgl;

use super::driver::Driver;
use pieces::Pieces;

pub(crate) struct Snapshot(Pieces);

impl Snapshot {
    /// # Safety
    /// The driver's context is current, now and when this is restored.
    pub(crate) unsafe fn take(gl: &Driver) -> Self {
        let mut pieces = Pieces::default();
        // SAFETY: the caller's promise.
        unsafe {
            pieces.keep_particular(gl);
            pieces.keep_common(gl);
        }
        Self(pieces)
    }

    pub(crate) fn restore(self, gl: &Driver) {
        self.0.restore(gl);
    }
}
