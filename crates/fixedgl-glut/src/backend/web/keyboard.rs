//! From the DOM's keys to GLUT's.

use crate::constants::*;
use crate::platform::Key;

/// `name` is a `KeyboardEvent`'s `key`. `None` for a key that GLUT has no number for.
pub(crate) fn key(name: &str, is_on_right: bool) -> Option<Key> {
    if let Ok(letter) = name.parse::<char>() {
        return u8::try_from(letter).ok().map(Key::Text);
    }
    let right = i32::from(is_on_right);
    Some(match name {
        "Enter" => Key::Text(b'\r'),
        "Tab" => Key::Text(b'\t'),
        "Escape" => Key::ESCAPE,
        "Backspace" => Key::BACKSPACE,
        "Delete" => Key::DELETE,
        _ => Key::Special(match name {
            "ArrowLeft" => GLUT_KEY_LEFT,
            "ArrowUp" => GLUT_KEY_UP,
            "ArrowRight" => GLUT_KEY_RIGHT,
            "ArrowDown" => GLUT_KEY_DOWN,
            "PageUp" => GLUT_KEY_PAGE_UP,
            "PageDown" => GLUT_KEY_PAGE_DOWN,
            "Home" => GLUT_KEY_HOME,
            "End" => GLUT_KEY_END,
            "Insert" => GLUT_KEY_INSERT,
            "NumLock" => GLUT_KEY_NUM_LOCK,
            "Clear" => GLUT_KEY_BEGIN,
            "Shift" => GLUT_KEY_SHIFT_L + right,
            "Control" => GLUT_KEY_CTRL_L + right,
            "Alt" => GLUT_KEY_ALT_L + right,
            "Meta" => GLUT_KEY_SUPER_L + right,
            _ => match name.strip_prefix('F')?.parse::<i32>() {
                Ok(number @ 1..=12) => GLUT_KEY_F1 + number - 1,
                _ => return None,
            },
        }),
    })
}
