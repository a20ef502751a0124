//! Starting, errors, and the finer clock.

use fixedgl::args::Integer;
use fixedgl_glut::window::elapsed;
use fixedgl_runtime::Ptr;

use super::types::*;
use crate::arguments::{Out, put_pair};
use crate::glfw::start_clock;
use crate::lasting::lasting;

lasting! {
    fn last_error() -> (i32, Ptr<u8>) = (GLFW_NO_ERROR, Ptr::NULL);
}

lasting! {
    fn on_error() -> GLFWerrorfun = None;
}

/// With no callback it goes to standard error, since few programs ask why they have no window.
pub(super) fn report(code: i32, why: impl ToString) {
    let (why, callback) = (Ptr::text(why.to_string()), *on_error().borrow());
    last_error().replace((code, why));
    callback.map_or_else(|| eprintln!("GLFW: {why}"), |callback| callback(code, why));
}

/// Starts the clock. It always succeeds: making a window reports a missing display.
pub fn glfwInit() -> bool {
    start_clock();
    true
}

/// Gives the version that this stands in for.
pub fn glfwGetVersion(major: impl Out<i32>, minor: impl Out<i32>, mut revision: impl Out<i32>) {
    put_pair(major, minor, [3, 3]);
    revision.put(8);
}

/// Returns the last error's code and gives its text, and forgets it.
pub fn glfwGetError(mut description: impl Out<Ptr<u8>>) -> i32 {
    let (code, why) = last_error().take();
    description.put(why);
    code
}

/// Sets what is told of each error, and returns what was.
pub fn glfwSetErrorCallback(callback: GLFWerrorfun) -> GLFWerrorfun {
    on_error().replace(callback)
}

/// The nanoseconds since [`glfwInit`].
pub fn glfwGetTimerValue() -> u64 {
    elapsed().as_nanos() as u64
}

constant_functions! {
    "This is the same on every system.";
    glfwInitHint(impl Integer, impl Integer);
    glfwGetVersionString() -> Ptr<u8> = Ptr::text("3.3.8 fixedgl");
    glfwGetTimerFrequency() -> u64 = 1_000_000_000;
}
