//! GLFW 2.

mod events;
mod images;
mod input;
mod keys;
mod state;
mod types;
mod window;

pub use events::*;
pub use images::*;
pub use input::*;
pub use types::*;
pub use window::*;

pub use crate::glfw::{glfwGetTime, glfwSetTime};
