//! Scancodes, keycodes and their names. Between the two, the layout is taken for a US one.

use fixedgl::args::Integer;
use fixedgl_glut::window::Key;
use fixedgl_runtime::Ptr;

use super::types::*;
use crate::arguments::int;

/// What the keys from `SDL_SCANCODE_A` on type.
const TYPED: &str = "abcdefghijklmnopqrstuvwxyz1234567890\r\x1B\x08\t -=[]\\\0;'`,./";
/// From `SDL_SCANCODE_KP_DIVIDE` on.
const KEYPAD: &str = "/*-+\n1234567890.";

const NAMED: [(Key, i32, &str); 31] = [
    (Key::Space, SDL_SCANCODE_SPACE, "Space"),
    (Key::Enter, SDL_SCANCODE_RETURN, "Return"),
    (Key::KeypadEnter, SDL_SCANCODE_KP_ENTER, "Keypad Enter"),
    (Key::Tab, SDL_SCANCODE_TAB, "Tab"),
    (Key::Backspace, SDL_SCANCODE_BACKSPACE, "Backspace"),
    (Key::Escape, SDL_SCANCODE_ESCAPE, "Escape"),
    (Key::Delete, SDL_SCANCODE_DELETE, "Delete"),
    (Key::Insert, SDL_SCANCODE_INSERT, "Insert"),
    (Key::Home, SDL_SCANCODE_HOME, "Home"),
    (Key::End, SDL_SCANCODE_END, "End"),
    (Key::PageUp, SDL_SCANCODE_PAGEUP, "PageUp"),
    (Key::PageDown, SDL_SCANCODE_PAGEDOWN, "PageDown"),
    (Key::Left, SDL_SCANCODE_LEFT, "Left"),
    (Key::Right, SDL_SCANCODE_RIGHT, "Right"),
    (Key::Up, SDL_SCANCODE_UP, "Up"),
    (Key::Down, SDL_SCANCODE_DOWN, "Down"),
    (Key::LeftShift, SDL_SCANCODE_LSHIFT, "Left Shift"),
    (Key::RightShift, SDL_SCANCODE_RSHIFT, "Right Shift"),
    (Key::LeftControl, SDL_SCANCODE_LCTRL, "Left Ctrl"),
    (Key::RightControl, SDL_SCANCODE_RCTRL, "Right Ctrl"),
    (Key::LeftAlt, SDL_SCANCODE_LALT, "Left Alt"),
    (Key::RightAlt, SDL_SCANCODE_RALT, "Right Alt"),
    (Key::LeftLogo, SDL_SCANCODE_LGUI, "Left GUI"),
    (Key::RightLogo, SDL_SCANCODE_RGUI, "Right GUI"),
    (Key::CapsLock, SDL_SCANCODE_CAPSLOCK, "CapsLock"),
    (Key::NumLock, SDL_SCANCODE_NUMLOCKCLEAR, "Numlock"),
    (Key::ScrollLock, SDL_SCANCODE_SCROLLLOCK, "ScrollLock"),
    (Key::PrintScreen, SDL_SCANCODE_PRINTSCREEN, "PrintScreen"),
    (Key::Pause, SDL_SCANCODE_PAUSE, "Pause"),
    (Key::Menu, SDL_SCANCODE_APPLICATION, "Application"),
    (Key::Keypad('='), SDL_SCANCODE_KP_EQUALS, "Keypad ="),
];

pub(super) fn scancode(key: Key) -> i32 {
    match key {
        Key::Char(character) => SDL_GetScancodeFromKey(character as i32),
        Key::F(number @ 1..=12) => SDL_SCANCODE_F1 + i32::from(number) - 1,
        Key::F(number @ 13..=24) => SDL_SCANCODE_F13 + i32::from(number) - 13,
        Key::Keypad(sign) if let Some(at) = KEYPAD.find(sign) => SDL_SCANCODE_KP_DIVIDE + at as i32,
        _ => NAMED.iter().find(|it| it.0 == key).map_or(SDL_SCANCODE_UNKNOWN, |it| it.1),
    }
}

pub(super) fn keycode(key: Key) -> i32 {
    if let Key::Char(character) = key {
        character as i32
    } else {
        SDL_GetKeyFromScancode(scancode(key))
    }
}

/// The keycode of the key in a place.
pub fn SDL_GetKeyFromScancode(scancode: impl Integer) -> i32 {
    match int(scancode) {
        ..SDL_SCANCODE_A => SDLK_UNKNOWN,
        code @ ..=SDL_SCANCODE_SLASH => TYPED.as_bytes()[(code - SDL_SCANCODE_A) as usize].into(),
        SDL_SCANCODE_DELETE => SDLK_DELETE,
        code => code | SDLK_SCANCODE_MASK,
    }
}

/// The place of the key that has a keycode.
pub fn SDL_GetScancodeFromKey(key: impl Integer) -> i32 {
    (0..SDL_NUM_SCANCODES).find(|&code| SDL_GetKeyFromScancode(code) == int(key)).unwrap_or(0)
}

/// The name of a place, such as `A`, `F1` or `PageUp`.
pub fn SDL_GetScancodeName(scancode: impl Integer) -> Ptr<u8> {
    Ptr::text(match int(scancode) {
        code if let Some(named) = NAMED.iter().find(|it| it.1 == code) => named.2.into(),
        code @ SDL_SCANCODE_A..=SDL_SCANCODE_SLASH => {
            TYPED[(code - SDL_SCANCODE_A) as usize..][..1].to_uppercase()
        }
        code @ SDL_SCANCODE_F1..=SDL_SCANCODE_F12 => format!("F{}", code - SDL_SCANCODE_F1 + 1),
        code @ SDL_SCANCODE_F13..=SDL_SCANCODE_F24 => format!("F{}", code - SDL_SCANCODE_F13 + 13),
        code @ SDL_SCANCODE_KP_DIVIDE..=SDL_SCANCODE_KP_PERIOD => {
            format!("Keypad {}", &KEYPAD[(code - SDL_SCANCODE_KP_DIVIDE) as usize..][..1])
        }
        _ => String::new(),
    })
}

/// The name of a keycode.
pub fn SDL_GetKeyName(key: impl Integer) -> Ptr<u8> {
    match (SDL_GetScancodeFromKey(key), char::from_u32(int(key) as u32)) {
        (SDL_SCANCODE_UNKNOWN, Some(character)) => Ptr::text(character.to_string()),
        (scancode, _) => SDL_GetScancodeName(scancode),
    }
}
