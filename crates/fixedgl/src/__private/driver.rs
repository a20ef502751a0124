//! What `fixedgl doctor` learns of the driver under the current context.

use crate::context::current;
use crate::device::messages::{Listener, take_kept};
use crate::names::Name;

/// The driver, and how fixedgl uses it.
pub struct Description {
    /// Its `GL_VENDOR`.
    pub vendor: String,
    /// Its `GL_RENDERER`.
    pub renderer: String,
    /// Its `GL_VERSION`.
    pub version: String,
    /// The `#version` of the shaders that it is given.
    pub glsl: u32,
    /// The longest side of an offscreen surface.
    pub surface_size: i32,
    /// The most samples that a pixel can have.
    pub samples: u32,
    /// How far into a buffer a shader can fetch.
    pub table_bytes: usize,
    /// Those that are on.
    pub workarounds: Vec<&'static str>,
}

/// `None` with no context.
pub fn describe() -> Option<Description> {
    current::with(|machine| {
        let driver = machine.renderer.capabilities.clone();
        Description {
            vendor: driver.vendor,
            renderer: driver.renderer,
            version: driver.version,
            glsl: driver.glsl as u32,
            surface_size: driver.limits.surface_size,
            samples: driver.samples,
            table_bytes: driver.table_bytes,
            workarounds: machine.workarounds.names(),
        }
    })
}

/// Keeps the driver's debug messages for [`take_faults`]. False if it has none.
pub fn keep_messages() -> bool {
    current::with(|machine| machine.renderer.device().listen(Listener::Keep)) == Some(true)
}

/// What the driver has found wrong since the last call: its messages, or else its error.
pub fn take_faults() -> Vec<String> {
    crate::host::draw_pending();
    let error = current::with(|machine| machine.renderer.device().take_error()).flatten();
    let mut faults = take_kept();
    if faults.is_empty() {
        faults.extend(error.map(|code| format!("the driver raises {}", Name(code))));
    }
    faults
}
