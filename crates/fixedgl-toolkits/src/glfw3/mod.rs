//! GLFW 3.

mod callbacks;
mod contexts;
mod events;
mod input;
mod keys;
mod library;
mod monitors;
mod records;
mod types;
mod windows;

pub use callbacks::*;
pub use contexts::*;
pub use events::*;
pub use input::*;
pub use keys::glfwGetKeyName;
pub use library::*;
pub use monitors::*;
pub use types::*;
pub use windows::*;

pub use crate::glfw::{glfwGetTime, glfwSetTime};
