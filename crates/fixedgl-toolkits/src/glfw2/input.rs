//! Asking about keys, the mouse and joysticks, and the switches of `glfwEnable`.

use fixedgl::args::Integer;
use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::Buffer;

use super::state::{window, with};
use super::types::*;
use crate::arguments::{Out, int, put_pair};

fn switch(name: i32, is_on: bool) {
    with(|state| match (name, &state.window) {
        (GLFW_MOUSE_CURSOR, Some(window)) => {
            window.set_pointer_mode(if is_on { PointerMode::Free } else { PointerMode::Captured });
        }
        (GLFW_STICKY_KEYS, _) => state.keys.set_sticky(is_on),
        (GLFW_STICKY_MOUSE_BUTTONS, _) => state.buttons.set_sticky(is_on),
        (GLFW_KEY_REPEAT, _) => state.repeats_keys = is_on,
        (GLFW_AUTO_POLL_EVENTS, _) => state.polls_at_swap = is_on,
        _ => {}
    });
}

/// Turns on the cursor, sticky keys or buttons, key repeat, or polling at each swap.
pub fn glfwEnable(name: impl Integer) {
    switch(int(name), true);
}

/// Undoes [`glfwEnable`]. With no cursor, the pointer moves without bounds.
pub fn glfwDisable(name: impl Integer) {
    switch(int(name), false);
}

/// `GLFW_PRESS` if the key is down, and otherwise `GLFW_RELEASE`.
pub fn glfwGetKey(key: impl Integer) -> i32 {
    with(|state| state.keys.ask(int(key)))
}

/// `GLFW_PRESS` if the button is down, and otherwise `GLFW_RELEASE`.
pub fn glfwGetMouseButton(button: impl Integer) -> i32 {
    with(|state| state.buttons.ask(int(button)))
}

/// Gives where the pointer is, from the top left corner.
pub fn glfwGetMousePos(x: impl Out<i32>, y: impl Out<i32>) {
    put_pair(x, y, with(|state| state.pointer));
}

/// Moves the pointer, which calls no callback.
pub fn glfwSetMousePos(x: impl Integer, y: impl Integer) {
    with(|state| state.pointer = [int(x), int(y)]);
    window().iter().for_each(|window| window.warp_pointer(x, y));
}

/// How many notches the wheel has turned in all.
pub fn glfwGetMouseWheel() -> i32 {
    with(|state| state.wheel)
}

/// Sets what [`glfwGetMouseWheel`] counts on from.
pub fn glfwSetMouseWheel(notches: impl Integer) {
    with(|state| state.wheel = int(notches));
}

constant_functions! {
    "No joystick is ever attached.";
    glfwGetJoystickParam(impl Integer, impl Integer) -> i32 = 0;
    glfwGetJoystickPos(impl Integer, impl Buffer, impl Integer) -> i32 = 0;
    glfwGetJoystickButtons(impl Integer, impl Buffer, impl Integer) -> i32 = 0;
}
