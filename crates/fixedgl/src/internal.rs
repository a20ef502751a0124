//! What GLU, GLUT and the command share with the core. Not public API.

pub use crate::cache::Cache;
pub use crate::environment::{file_named_by, is_on, warn_of_unknown_variables};
pub use crate::exit_gate::{
    close as close_driver, enter as enter_driver, is_inside as is_in_driver,
};
pub use crate::logging::unless_logging;
pub use crate::render::{FrontBuffer, Mirror};

/// The current context's front buffer, for a [`Mirror`] to show.
pub fn front_buffer() -> Option<FrontBuffer> {
    crate::context::current::with(|gl| gl.renderer.front_buffer())?
}

/// Whether there is memory for work that takes this many bytes, and for the driver besides.
pub fn has_room_for(bytes: usize) -> bool {
    crate::memory::room_for(bytes).is_ok()
}
