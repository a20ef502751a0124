//! Every GLUT function and constant, under its C name.
//!
//! A call that cannot be followed does nothing, and the `log` crate gets the reason and the
//! caller's line. Where the program cannot go on, as with no window to draw in, it ends with that
//! message and status 1.

mod absent;
mod callbacks;
mod game_mode;
mod menus;
mod queries;
mod start;
mod text;
mod windows;

pub use absent::*;
pub use callbacks::*;
pub use game_mode::*;
pub use menus::*;
pub use queries::*;
pub use start::*;
pub use text::*;
pub use windows::*;
pub(crate) use {callbacks::register, start::initialise};

pub use crate::constants::*;
pub use crate::shapes::glut::*;
