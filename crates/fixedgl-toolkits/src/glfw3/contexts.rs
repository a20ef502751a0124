//! The current context, and swapping.

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Ptr, Text, glewIsSupported};

use super::library::report;
use super::records::window_of;
use super::types::*;
use crate::arguments::int;
use crate::lasting::lasting;

lasting! {
    fn current() -> Ptr<GLFWwindow> = Ptr::NULL;
}

/// Sends GL calls to a window, or for null nowhere.
#[track_caller]
pub fn glfwMakeContextCurrent(window: Ptr<GLFWwindow>) {
    if window.is_null() {
        own_loop::release_current()
    } else {
        window_of(window).make_current()
    }
    current().replace(window);
}

/// The window that GL calls go to, or null.
pub fn glfwGetCurrentContext() -> Ptr<GLFWwindow> {
    *current().borrow()
}

/// Shows what was drawn.
#[track_caller]
pub fn glfwSwapBuffers(window: Ptr<GLFWwindow>) {
    window_of(window).swap_buffers();
}

/// Sets whether a swap of the current window waits for the monitor.
pub fn glfwSwapInterval(interval: impl Integer) {
    match glfwGetCurrentContext() {
        window if window.is_null() => {
            report(GLFW_NO_CURRENT_CONTEXT, "glfwSwapInterval needs a current context")
        }
        window => window_of(window).set_vsync(int(interval) != 0),
    }
}

/// Whether the current context has this extension.
pub fn glfwExtensionSupported(extension: impl Text) -> bool {
    glewIsSupported(extension)
}
