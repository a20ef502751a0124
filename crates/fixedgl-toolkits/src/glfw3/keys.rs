//! The numbers of keys, which go by their places on a US keyboard.

use fixedgl::args::Integer;
use fixedgl_glut::window::{Key, Modifiers};
use fixedgl_runtime::Ptr;

use super::types::*;
use crate::arguments::int;

/// From `GLFW_KEY_KP_0` on.
const KEYPAD: &str = "0123456789./*-+\n=";

pub(super) fn key_number(key: Key) -> i32 {
    match key {
        Key::Char(character) if character.is_ascii() => character.to_ascii_uppercase() as i32,
        Key::F(number @ 1..=25) => GLFW_KEY_F1 + i32::from(number) - 1,
        Key::Keypad(sign) if let Some(at) = KEYPAD.find(sign) => GLFW_KEY_KP_0 + at as i32,
        Key::KeypadEnter => GLFW_KEY_KP_ENTER,
        Key::Space => GLFW_KEY_SPACE,
        Key::Enter => GLFW_KEY_ENTER,
        Key::Tab => GLFW_KEY_TAB,
        Key::Backspace => GLFW_KEY_BACKSPACE,
        Key::Escape => GLFW_KEY_ESCAPE,
        Key::Delete => GLFW_KEY_DELETE,
        Key::Insert => GLFW_KEY_INSERT,
        Key::Home => GLFW_KEY_HOME,
        Key::End => GLFW_KEY_END,
        Key::PageUp => GLFW_KEY_PAGE_UP,
        Key::PageDown => GLFW_KEY_PAGE_DOWN,
        Key::Left => GLFW_KEY_LEFT,
        Key::Right => GLFW_KEY_RIGHT,
        Key::Up => GLFW_KEY_UP,
        Key::Down => GLFW_KEY_DOWN,
        Key::LeftShift => GLFW_KEY_LEFT_SHIFT,
        Key::RightShift => GLFW_KEY_RIGHT_SHIFT,
        Key::LeftControl => GLFW_KEY_LEFT_CONTROL,
        Key::RightControl => GLFW_KEY_RIGHT_CONTROL,
        Key::LeftAlt => GLFW_KEY_LEFT_ALT,
        Key::RightAlt => GLFW_KEY_RIGHT_ALT,
        Key::LeftLogo => GLFW_KEY_LEFT_SUPER,
        Key::RightLogo => GLFW_KEY_RIGHT_SUPER,
        Key::CapsLock => GLFW_KEY_CAPS_LOCK,
        Key::NumLock => GLFW_KEY_NUM_LOCK,
        Key::ScrollLock => GLFW_KEY_SCROLL_LOCK,
        Key::PrintScreen => GLFW_KEY_PRINT_SCREEN,
        Key::Pause => GLFW_KEY_PAUSE,
        Key::Menu => GLFW_KEY_MENU,
        _ => GLFW_KEY_UNKNOWN,
    }
}

pub(super) fn modifier_bits(held: Modifiers) -> i32 {
    let all = [
        (held.shift, GLFW_MOD_SHIFT),
        (held.control, GLFW_MOD_CONTROL),
        (held.alt, GLFW_MOD_ALT),
        (held.logo, GLFW_MOD_SUPER),
    ];
    all.into_iter().filter(|(is_held, _)| *is_held).map(|(_, bit)| bit).sum()
}

/// What a key types on a US keyboard, or null if that is nothing to print.
pub fn glfwGetKeyName(key: impl Integer, _scancode: impl Integer) -> Ptr<u8> {
    match int(key) {
        key @ GLFW_KEY_APOSTROPHE..=GLFW_KEY_GRAVE_ACCENT => {
            Ptr::text([(key as u8).to_ascii_lowercase()])
        }
        key @ (GLFW_KEY_KP_0..=GLFW_KEY_KP_ADD | GLFW_KEY_KP_EQUAL) => {
            Ptr::text(&KEYPAD[(key - GLFW_KEY_KP_0) as usize..][..1])
        }
        _ => Ptr::NULL,
    }
}
