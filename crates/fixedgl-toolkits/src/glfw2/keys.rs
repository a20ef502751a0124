//! The numbers of keys. One that types a character goes by its capital, in Latin-1.

use fixedgl_glut::window::Key;

use super::types::*;

pub(super) fn key_number(key: Key) -> i32 {
    match key {
        Key::Char(letter @ ..='\u{FF}') => {
            letter.to_uppercase().find(|it| *it <= '\u{FF}').unwrap_or(letter) as i32
        }
        Key::F(number @ 1..=25) => GLFW_KEY_ESC + i32::from(number),
        Key::Keypad(sign) if let Some(at) = "0123456789/*-+.=".find(sign) => {
            GLFW_KEY_KP_0 + at as i32
        }
        Key::Escape => GLFW_KEY_ESC,
        Key::Up => GLFW_KEY_UP,
        Key::Down => GLFW_KEY_DOWN,
        Key::Left => GLFW_KEY_LEFT,
        Key::Right => GLFW_KEY_RIGHT,
        Key::LeftShift => GLFW_KEY_LSHIFT,
        Key::RightShift => GLFW_KEY_RSHIFT,
        Key::LeftControl => GLFW_KEY_LCTRL,
        Key::RightControl => GLFW_KEY_RCTRL,
        Key::LeftAlt => GLFW_KEY_LALT,
        Key::RightAlt => GLFW_KEY_RALT,
        Key::Tab => GLFW_KEY_TAB,
        Key::Enter => GLFW_KEY_ENTER,
        Key::Backspace => GLFW_KEY_BACKSPACE,
        Key::Insert => GLFW_KEY_INSERT,
        Key::Delete => GLFW_KEY_DEL,
        Key::PageUp => GLFW_KEY_PAGEUP,
        Key::PageDown => GLFW_KEY_PAGEDOWN,
        Key::Home => GLFW_KEY_HOME,
        Key::End => GLFW_KEY_END,
        Key::KeypadEnter => GLFW_KEY_KP_ENTER,
        Key::NumLock => GLFW_KEY_KP_NUM_LOCK,
        Key::CapsLock => GLFW_KEY_CAPS_LOCK,
        Key::ScrollLock => GLFW_KEY_SCROLL_LOCK,
        Key::Pause => GLFW_KEY_PAUSE,
        Key::LeftLogo => GLFW_KEY_LSUPER,
        Key::RightLogo => GLFW_KEY_RSUPER,
        Key::Menu => GLFW_KEY_MENU,
        Key::Space => GLFW_KEY_SPACE,
        _ => GLFW_KEY_UNKNOWN,
    }
}
