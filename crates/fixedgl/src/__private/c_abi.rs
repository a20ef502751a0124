//! What `fixedgl-capi` and `fixedgl-port` need besides [`raw`](crate::raw).

use crate::context::{current, delivery};
use crate::error::Error;
use std::panic::Location;

pub use crate::logging::note_that_callers_are_c;

/// The names of the constants that come from `gl.xml`.
pub const REGISTERED_CONSTANTS: &[&str] = crate::constants::REGISTERED_NAMES;
/// The value and name of each of fixedgl's own constants.
pub const OWN_CONSTANTS: &[(u32, &str)] = crate::constants::OWN_NAMES;

/// Reports a call of a command that is not in OpenGL 1.5.
pub fn foreign_command(name: &'static str) {
    const REASON: &str = "this command is not in OpenGL 1.5, which is all that fixedgl provides";
    let _call = crate::toolkit_call!(name);
    match current::with(|machine| {
        machine.raise(&Error::operation(REASON), &name, Location::caller())
    }) {
        Some(()) => delivery::deliver(),
        None => crate::tell!(error, target: "fixedgl", "{name}: {REASON}"),
    }
}

/// Has the current context ask `measure` for its window's size, whenever that may have changed and
/// matters. It runs within a GL call.
pub fn measure_window_with(measure: fn() -> Option<[u32; 2]>) {
    current::with(|machine| machine.window_size.measure = Some(measure));
}

/// Releases the context of a thread that is ending, without calling the driver.
pub fn end_thread() {
    crate::context::unbind();
}

/// Says whether the current context's next window has just one colour buffer. Only OpenGL ES needs
/// to be told.
pub fn expect_single_buffer(is_single: bool) {
    current::with(|machine| machine.renderer.device().expect_single_buffer(is_single));
}

/// Whether an FBO has taken the window's place, as one does on OpenGL ES once the front buffer is
/// used. It must then be swapped and presented.
pub fn has_left_window() -> bool {
    current::with(|machine| machine.renderer.device().is_offscreen()) == Some(true)
}
