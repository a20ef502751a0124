//! The clock.

use std::cell::Cell;

use fixedgl::args::Number;
use fixedgl_glut::window::elapsed;

thread_local!(static OFFSET: Cell<f64> = const { Cell::new(0.0) });

pub(crate) fn start_clock() {
    elapsed();
}

/// The seconds since `glfwInit`, or as [`glfwSetTime`] has set them.
pub fn glfwGetTime() -> f64 {
    elapsed().as_secs_f64() + OFFSET.get()
}

/// Sets the clock, which goes on from there.
pub fn glfwSetTime(seconds: impl Number) {
    OFFSET.set(seconds.to::<f64>() - elapsed().as_secs_f64());
}
