//! The keyboard, the mouse and game controllers.

use fixedgl::args::Integer;
use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::Ptr;

use super::common::*;
use super::records::{find, set_flags, with};
use super::types::*;
use crate::arguments::{Out, int, new_handle};

/// A byte for each `SDL_SCANCODE_` number, which is 1 while that key is down.
pub fn SDL_GetKeyboardState(mut count: impl Out<i32>) -> Ptr<u8> {
    count.put(SDL_NUM_SCANCODES);
    key_states()
}

/// Has keys make `SDL_TEXTINPUT` events, as they do at first.
pub fn SDL_StartTextInput() {
    SDL_EventState(SDL_TEXTINPUT, SDL_ENABLE);
}

/// Stops `SDL_TEXTINPUT` events.
pub fn SDL_StopTextInput() {
    SDL_EventState(SDL_TEXTINPUT, SDL_DISABLE);
}

/// Gives the pointer's place in the window, and returns the `SDL_BUTTON` bits.
pub fn SDL_GetMouseState(x: impl Out<i32>, y: impl Out<i32>) -> u32 {
    mouse_state(x, y, false)
}

/// Gives the pointer's way since the last call, and returns the `SDL_BUTTON` bits.
pub fn SDL_GetRelativeMouseState(x: impl Out<i32>, y: impl Out<i32>) -> u32 {
    mouse_state(x, y, true)
}

/// Moves the pointer to a place in a window, or for null in the one that has the keyboard.
pub fn SDL_WarpMouseInWindow(window: Ptr<SDL_Window>, x: impl Integer, y: impl Integer) {
    let handle =
        if window.is_null() { find(|it| it.flags & SDL_WINDOW_INPUT_FOCUS != 0) } else { window };
    with(handle, |window, _| warp(window, [int(x), int(y)]));
}

fn hold_pointer(is_relative: bool) {
    let is_grabbed = !find(|record| record.flags & SDL_WINDOW_INPUT_GRABBED != 0).is_null();
    change_pointer(|input| {
        input.mode = match (is_relative, is_grabbed) {
            (true, _) => PointerMode::Captured,
            (false, true) => PointerMode::Confined,
            (false, false) => PointerMode::Free,
        }
    });
}

/// Sets whether the pointer is hidden and moves without bounds. Returns 0.
pub fn SDL_SetRelativeMouseMode(is_on: impl Integer) -> i32 {
    hold_pointer(int(is_on) != 0);
    0
}

/// What [`SDL_SetRelativeMouseMode`] has set.
pub fn SDL_GetRelativeMouseMode() -> bool {
    input().borrow().mode == PointerMode::Captured
}

/// Sets whether the pointer is kept in the window.
pub fn SDL_SetWindowGrab(window: Ptr<SDL_Window>, is_on: impl Integer) {
    set_flags(window, SDL_WINDOW_INPUT_GRABBED, int(is_on) != 0);
    hold_pointer(SDL_GetRelativeMouseMode());
}

/// What [`SDL_SetWindowGrab`] has set.
pub fn SDL_GetWindowGrab(window: Ptr<SDL_Window>) -> bool {
    with(window, |_, record| record.flags & SDL_WINDOW_INPUT_GRABBED != 0)
}

/// A cursor, which looks like the system's arrow.
pub fn SDL_CreateSystemCursor(_shape: impl Integer) -> Ptr<SDL_Cursor> {
    new_handle()
}

constant_functions! {
    "A drag always goes on outside the window.";
    SDL_CaptureMouse(impl Integer) -> i32 = 0;
}

constant_functions! {
    "No game controller is ever attached.";
    SDL_JoystickNameForIndex(impl Integer) -> Ptr<u8> = Ptr::NULL;
    SDL_IsGameController(impl Integer) -> bool = false;
    SDL_GameControllerOpen(impl Integer) -> Ptr<SDL_GameController> = SDL_JoystickOpen(0).cast();
    SDL_GameControllerClose(Ptr<SDL_GameController>);
    SDL_GameControllerGetAxis(Ptr<SDL_GameController>, impl Integer) -> i16 = 0;
    SDL_GameControllerGetButton(Ptr<SDL_GameController>, impl Integer) -> u8 = SDL_RELEASED;
}
