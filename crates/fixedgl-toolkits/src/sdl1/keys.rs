//! The numbers and names of keys.

use fixedgl::args::Integer;
use fixedgl_glut::window::Key;
use fixedgl_runtime::Ptr;

use super::types::*;
use crate::arguments::int;

const NAMED: [(Key, i32, &str); 31] = [
    (Key::Space, SDLK_SPACE, "space"),
    (Key::Enter, SDLK_RETURN, "return"),
    (Key::KeypadEnter, SDLK_KP_ENTER, "enter"),
    (Key::Tab, SDLK_TAB, "tab"),
    (Key::Backspace, SDLK_BACKSPACE, "backspace"),
    (Key::Escape, SDLK_ESCAPE, "escape"),
    (Key::Delete, SDLK_DELETE, "delete"),
    (Key::Insert, SDLK_INSERT, "insert"),
    (Key::Home, SDLK_HOME, "home"),
    (Key::End, SDLK_END, "end"),
    (Key::PageUp, SDLK_PAGEUP, "page up"),
    (Key::PageDown, SDLK_PAGEDOWN, "page down"),
    (Key::Left, SDLK_LEFT, "left"),
    (Key::Right, SDLK_RIGHT, "right"),
    (Key::Up, SDLK_UP, "up"),
    (Key::Down, SDLK_DOWN, "down"),
    (Key::LeftShift, SDLK_LSHIFT, "left shift"),
    (Key::RightShift, SDLK_RSHIFT, "right shift"),
    (Key::LeftControl, SDLK_LCTRL, "left ctrl"),
    (Key::RightControl, SDLK_RCTRL, "right ctrl"),
    (Key::LeftAlt, SDLK_LALT, "left alt"),
    (Key::RightAlt, SDLK_RALT, "right alt"),
    (Key::LeftLogo, SDLK_LSUPER, "left super"),
    (Key::RightLogo, SDLK_RSUPER, "right super"),
    (Key::CapsLock, SDLK_CAPSLOCK, "caps lock"),
    (Key::NumLock, SDLK_NUMLOCK, "numlock"),
    (Key::ScrollLock, SDLK_SCROLLOCK, "scroll lock"),
    (Key::PrintScreen, SDLK_PRINT, "print screen"),
    (Key::Pause, SDLK_PAUSE, "pause"),
    (Key::Menu, SDLK_MENU, "menu"),
    (Key::Keypad('='), SDLK_KP_EQUALS, "equals"),
];

/// In the order of their numbers.
const KEYPAD: &str = "0123456789./*-+";

pub(super) fn symbol(key: Key) -> i32 {
    match key {
        Key::Char(character @ ..='\u{FF}') => character as i32,
        Key::F(number @ 1..=15) => SDLK_F1 + i32::from(number) - 1,
        Key::Keypad(sign) if let Some(at) = KEYPAD.find(sign) => SDLK_KP0 + at as i32,
        _ => NAMED.iter().find(|named| named.0 == key).map_or(SDLK_UNKNOWN, |named| named.1),
    }
}

/// A key's name, such as `a`, `f1` or `page up`.
pub fn SDL_GetKeyName(key: impl Integer) -> Ptr<u8> {
    Ptr::text(match int(key) {
        key if let Some(named) = NAMED.iter().find(|named| named.1 == key) => named.2.into(),
        key @ SDLK_EXCLAIM..=SDLK_z => char::from(key as u8).into(),
        key @ SDLK_F1..=SDLK_F15 => format!("f{}", key - SDLK_F1 + 1),
        key @ SDLK_KP0..=SDLK_KP_PLUS => format!("[{}]", &KEYPAD[(key - SDLK_KP0) as usize..][..1]),
        _ => "unknown key".to_owned(),
    })
}
