//! Which keys and buttons are down, where the pointer is, and what it looks like.

use fixedgl::args::Integer;
use fixedgl_glut::window::{Button, Key, PointerMode, Window};
use fixedgl_runtime::{Ptr, Source, calloc, free, memset};

use super::types::*;
use super::windows::open_windows;
use crate::arguments::{Out, int, new_handle, put_pair};
use crate::lasting::lasting;

/// More than either version has.
const KEYS: usize = 512;

#[derive(Default)]
pub(crate) struct Input {
    pub(crate) modifiers: u16,
    pub(crate) buttons: u32,
    pub(crate) position: [i32; 2],
    /// Where the window last had the pointer, which is without bounds while it is captured.
    seen_at: [i32; 2],
    /// Since the program last asked.
    travelled: [i32; 2],
    pub(crate) hides_cursor: bool,
    pub(crate) mode: PointerMode,
    cursor: Ptr<SDL_Cursor>,
    keys: Ptr<u8>,
}

lasting! {
    pub(crate) fn input() -> Input = Input { keys: calloc(KEYS, 1), ..Input::default() };
}

/// A byte for each key. Programs keep the pointer, and see it change.
pub(crate) fn key_states() -> Ptr<u8> {
    input().borrow().keys
}

pub(super) fn release_all() {
    memset(key_states(), 0, KEYS);
    let input = &mut *input().borrow_mut();
    (input.modifiers, input.buttons) = (0, 0);
}

/// Notes a key, which has this place in the table, and returns the modifiers.
pub(crate) fn strike(key: Key, place: i32, is_down: bool) -> u16 {
    let input = &mut *input().borrow_mut();
    let mut state = input.keys.at(place);
    let is_new = state.get() == 0;
    if place != 0 {
        state.put(u8::from(is_down));
    }
    // Each pair has its left key's bit, and then its right key's.
    let [shift, control, alt, caps, number] =
        [KMOD_LSHIFT, KMOD_LCTRL, KMOD_LALT, KMOD_CAPS, KMOD_NUM].map(|bit| int(bit) as u16);
    let (bit, locks) = match key {
        Key::LeftShift => (shift, false),
        Key::RightShift => (shift << 1, false),
        Key::LeftControl => (control, false),
        Key::RightControl => (control << 1, false),
        Key::LeftAlt => (alt, false),
        Key::RightAlt => (alt << 1, false),
        Key::LeftLogo => (alt << 2, false),
        Key::RightLogo => (alt << 3, false),
        Key::CapsLock => (caps, true),
        Key::NumLock => (number, true),
        _ => (0, false),
    };
    match (locks, is_down) {
        (true, _) => input.modifiers ^= if is_down && is_new { bit } else { 0 },
        (false, true) => input.modifiers |= bit,
        (false, false) => input.modifiers &= !bit,
    }
    input.modifiers
}

/// Notes a button, and returns its number.
pub(crate) fn click(button: Button, is_down: bool) -> u8 {
    let number = match button {
        Button::Left => SDL_BUTTON_LEFT,
        Button::Middle => SDL_BUTTON_MIDDLE,
        Button::Right => SDL_BUTTON_RIGHT,
        Button::Back => SDL_BUTTON_X1,
        _ => SDL_BUTTON_X2,
    };
    let (bit, buttons) = (1 << (number - 1), &mut input().borrow_mut().buttons);
    *buttons = if is_down { *buttons | bit } else { *buttons & !bit };
    number
}

/// Notes where the pointer is now, and returns how far it has moved, unless that is nothing.
pub(crate) fn move_pointer(window: &Window, to: [i32; 2]) -> Option<[i32; 2]> {
    let input = &mut *input().borrow_mut();
    let way = [0, 1].map(|axis| to[axis].wrapping_sub(input.seen_at[axis]));
    input.seen_at = to;
    for axis in [0, 1] {
        let is_captured = input.mode == PointerMode::Captured;
        let place =
            if is_captured { input.position[axis].saturating_add(way[axis]) } else { to[axis] };
        input.position[axis] = place.min(window.size()[axis] - 1).max(0);
        input.travelled[axis] = input.travelled[axis].wrapping_add(way[axis]);
    }
    (way != [0, 0]).then_some(way)
}

pub(crate) fn warp(window: &Window, to: [i32; 2]) {
    window.warp_pointer(to[0], to[1]);
    let input = &mut *input().borrow_mut();
    input.position = to;
    // A captured pointer that is put back has not moved.
    if input.mode == PointerMode::Captured {
        input.seen_at = to;
    }
}

/// Gives where the pointer is, or how far it has moved since the last such call, and the buttons.
pub(crate) fn mouse_state(x: impl Out<i32>, y: impl Out<i32>, is_relative: bool) -> u32 {
    let input = &mut *input().borrow_mut();
    put_pair(x, y, if is_relative { std::mem::take(&mut input.travelled) } else { input.position });
    input.buttons
}

/// Changes the pointer, in every window.
pub(crate) fn change_pointer(change: impl FnOnce(&mut Input)) {
    let input = &mut *input().borrow_mut();
    change(input);
    input.mode = super::version::pointer_mode(input.mode, input.hides_cursor);
    for window in open_windows() {
        window.set_cursor_visible(!input.hides_cursor);
        window.set_pointer_mode(input.mode);
    }
}

/// Sets the modifiers that later events have.
pub fn SDL_SetModState(modifiers: impl Integer) {
    input().borrow_mut().modifiers = int(modifiers) as u16;
}

/// The `KMOD_` bits of the modifiers that are on.
pub fn SDL_GetModState() -> i32 {
    input().borrow().modifiers.into()
}

/// Shows or hides the pointer, or with `SDL_QUERY` does neither. Returns whether it was shown.
pub fn SDL_ShowCursor(toggle: impl Integer) -> i32 {
    let was_shown = !input().borrow().hides_cursor;
    if int(toggle) >= 0 {
        change_pointer(|input| input.hides_cursor = int(toggle) == 0);
    }
    was_shown.into()
}

/// A cursor, which looks like the system's arrow.
pub fn SDL_CreateCursor(
    _data: impl Source,
    _mask: impl Source,
    _width: impl Integer,
    _height: impl Integer,
    _hot_x: impl Integer,
    _hot_y: impl Integer,
) -> Ptr<SDL_Cursor> {
    new_handle()
}

/// The cursor that was last set.
pub fn SDL_GetCursor() -> Ptr<SDL_Cursor> {
    input().borrow().cursor
}

/// Notes the cursor. The pointer keeps its shape.
pub fn SDL_SetCursor(cursor: Ptr<SDL_Cursor>) {
    input().borrow_mut().cursor = cursor;
}

/// Frees a cursor.
pub fn SDL_FreeCursor(cursor: Ptr<SDL_Cursor>) {
    free(cursor);
}
