//! What GLFW 2 and GLFW 3 have in common.

mod switches;
mod time;

pub(crate) use switches::{Switches, button_number};
pub(crate) use time::start_clock;
pub use time::{glfwGetTime, glfwSetTime};
