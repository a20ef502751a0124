//! Makes contexts and guests in a browser.

use super::current;
use super::guest::Guest;
use super::owner::Context;
use crate::context_error::ContextError;
use crate::device::gl::{Driver, WebGl};
use crate::machine::Machine;
use crate::settings::Settings;

impl Context {
    /// Makes a context that draws through `gl`, which other contexts may do too. With `share`, the
    /// two have their lists, textures and buffers in common.
    pub fn on_webgl(
        gl: &WebGl,
        share: Option<&Self>,
        settings: Settings,
    ) -> Result<Self, ContextError> {
        if share.is_some_and(|other| !other.0.webgl.get().is_some_and(|its| its.is(gl))) {
            return Err(ContextError::CannotShare);
        }
        current::with(Machine::submit_pending);
        let new = Self::on_driver(Driver::new(gl.clone()), share, &settings);
        // The new device has bound objects of its own.
        current::with(Machine::resume);
        new.inspect(|context| _ = context.0.webgl.set(gl.clone()))
    }
}

impl Guest {
    /// Makes a guest in `gl`, and leaves its state as it is.
    pub fn on_webgl(gl: &WebGl, settings: Settings) -> Result<Self, ContextError> {
        // SAFETY: a WebGL context is always current.
        unsafe {
            Self::on_driver(Driver::new(gl.clone()), || Context::on_webgl(gl, None, settings))
        }
    }
}
