//! Asking about keys, the mouse and joysticks.

use fixedgl::args::{Integer, Number};
use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::{Ptr, free};

use super::records::{note, window_of, with};
use super::types::*;
use super::windows::glfwGetWindowAttrib;
use crate::arguments::{In, Out, int, new_handle, put_pair};

/// What [`glfwSetInputMode`] has set.
#[track_caller]
pub fn glfwGetInputMode(window: Ptr<GLFWwindow>, mode: impl Integer) -> i32 {
    glfwGetWindowAttrib(window, mode)
}

/// Hides or captures the pointer, or makes keys or buttons stay down until they are asked about.
#[track_caller]
pub fn glfwSetInputMode(window: Ptr<GLFWwindow>, mode: impl Integer, value: impl Integer) {
    let value = int(value);
    note(window, int(mode), value);
    match int(mode) {
        GLFW_STICKY_KEYS => with(window, |record| record.keys.set_sticky(value != 0)),
        GLFW_STICKY_MOUSE_BUTTONS => with(window, |record| record.buttons.set_sticky(value != 0)),
        GLFW_CURSOR => {
            let mode = if value == GLFW_CURSOR_DISABLED {
                PointerMode::Captured
            } else {
                PointerMode::Free
            };
            window_of(window).set_cursor_visible(value == GLFW_CURSOR_NORMAL);
            window_of(window).set_pointer_mode(mode);
        }
        _ => {}
    }
}

/// `GLFW_PRESS` if the key is down, and otherwise `GLFW_RELEASE`.
#[track_caller]
pub fn glfwGetKey(window: Ptr<GLFWwindow>, key: impl Integer) -> i32 {
    with(window, |record| record.keys.ask(int(key)))
}

/// `GLFW_PRESS` if the button is down, and otherwise `GLFW_RELEASE`.
#[track_caller]
pub fn glfwGetMouseButton(window: Ptr<GLFWwindow>, button: impl Integer) -> i32 {
    with(window, |record| record.buttons.ask(int(button)))
}

/// Gives where the pointer is, from the top left corner.
#[track_caller]
pub fn glfwGetCursorPos(window: Ptr<GLFWwindow>, x: impl Out<f64>, y: impl Out<f64>) {
    put_pair(x, y, with(window, |record| record.pointer.map(f64::from)));
}

/// Moves the pointer, which calls no callback.
#[track_caller]
pub fn glfwSetCursorPos(window: Ptr<GLFWwindow>, x: impl Number, y: impl Number) {
    let to @ [x, y] = [x.to(), y.to()];
    with(window, |record| record.pointer = to);
    window_of(window).warp_pointer(x, y);
}

/// Frees a cursor.
pub fn glfwDestroyCursor(cursor: Ptr<GLFWcursor>) {
    free(cursor);
}

constant_functions! {
    "The pointer always looks like the system's arrow, and moves as the system says.";
    glfwCreateStandardCursor(impl Integer) -> Ptr<GLFWcursor> = new_handle();
    glfwCreateCursor(impl In<GLFWimage>, impl Integer, impl Integer) -> Ptr<GLFWcursor> = new_handle();
    glfwSetCursor(Ptr<GLFWwindow>, Ptr<GLFWcursor>);
    glfwRawMouseMotionSupported() -> bool = false;
}

/// Gives a count of 0, and returns null.
pub fn glfwGetJoystickAxes(_joystick: impl Integer, mut count: impl Out<i32>) -> Ptr<f32> {
    count.put(0);
    Ptr::NULL
}

/// Gives a count of 0, and returns null.
pub fn glfwGetJoystickButtons(joystick: impl Integer, count: impl Out<i32>) -> Ptr<u8> {
    glfwGetJoystickAxes(joystick, count).cast()
}

constant_functions! {
    "No joystick is ever attached.";
    glfwJoystickPresent(impl Integer) -> bool = false;
    glfwJoystickIsGamepad(impl Integer) -> bool = false;
    glfwGetJoystickName(impl Integer) -> Ptr<u8> = Ptr::NULL;
    glfwGetGamepadState(impl Integer, impl Out<GLFWgamepadstate>) -> bool = false;
}
