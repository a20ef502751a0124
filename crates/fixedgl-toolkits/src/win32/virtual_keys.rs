//! Windows' numbers for keys, and which of them are down.

use fixedgl_glut::window::{Button, Event, Key, KeyEvent};

use super::declared::*;
use crate::pc_keyboard;

/// The number of a key, which for Shift, Ctrl and Alt tells the side.
pub(super) fn sided(event: &KeyEvent) -> Option<u64> {
    of_key(event.key).or_else(|| of_key(event.physical))
}

/// The number that messages have.
pub(super) fn unsided(key: u64) -> u64 {
    if (VK_LSHIFT..=VK_RMENU).contains(&key) { VK_SHIFT + (key - VK_LSHIFT) / 2 } else { key }
}

fn of_key(key: Key) -> Option<u64> {
    let among = |keys: &str, wanted: char, first: u64| Some(first + keys.find(wanted)? as u64);
    Some(match key {
        Key::Char(it) if it.is_ascii_alphanumeric() => it.to_ascii_uppercase().into(),
        Key::Char(it) => among(";=,-./`", it, VK_OEM_1).or(among("[\\]'", it, VK_OEM_4))?,
        Key::Keypad(it) => among("0123456789*+,-./", it, VK_NUMPAD0)?,
        Key::F(number @ 1..=24) => VK_F1 + u64::from(number) - 1,
        Key::Enter | Key::KeypadEnter => VK_RETURN,
        Key::Space => VK_SPACE,
        Key::Tab => VK_TAB,
        Key::Backspace => VK_BACK,
        Key::Escape => VK_ESCAPE,
        Key::Delete => VK_DELETE,
        Key::Insert => VK_INSERT,
        Key::Home => VK_HOME,
        Key::End => VK_END,
        Key::PageUp => VK_PRIOR,
        Key::PageDown => VK_NEXT,
        Key::Left => VK_LEFT,
        Key::Right => VK_RIGHT,
        Key::Up => VK_UP,
        Key::Down => VK_DOWN,
        Key::LeftShift => VK_LSHIFT,
        Key::RightShift => VK_RSHIFT,
        Key::LeftControl => VK_LCONTROL,
        Key::RightControl => VK_RCONTROL,
        Key::LeftAlt => VK_LMENU,
        Key::RightAlt => VK_RMENU,
        Key::LeftLogo => VK_LWIN,
        Key::RightLogo => VK_RWIN,
        Key::CapsLock => VK_CAPITAL,
        Key::NumLock => VK_NUMLOCK,
        Key::ScrollLock => VK_SCROLL,
        Key::PrintScreen => VK_SNAPSHOT,
        Key::Pause => VK_PAUSE,
        Key::Menu => VK_APPS,
        _ => return None,
    })
}

/// A button's number as a key, its bit in a mouse message, and its message when it goes down.
pub(super) fn of_button(button: Button) -> Option<(u64, u64, u32)> {
    match button {
        Button::Left => Some((VK_LBUTTON, MK_LBUTTON, WM_LBUTTONDOWN)),
        Button::Right => Some((VK_RBUTTON, MK_RBUTTON, WM_RBUTTONDOWN)),
        Button::Middle => Some((VK_MBUTTON, MK_MBUTTON, WM_MBUTTONDOWN)),
        _ => None,
    }
}

/// The `lParam` of a key's message.
pub(super) fn details(event: &KeyEvent, is_down: bool) -> i64 {
    let (scan_code, is_extended) = pc_keyboard::scan_code(event.physical).unwrap_or_default();
    let flags = [
        (is_extended, KF_EXTENDED),
        (event.modifiers.alt, KF_ALTDOWN),
        (event.repeat || !is_down, KF_REPEAT),
        (!is_down, KF_UP),
    ];
    let set = flags.into_iter().filter(|(is_set, _)| *is_set);
    i64::from(set.fold(i32::from(scan_code), |all, (_, flag)| all | flag)) << 16 | 1
}

/// A byte for each key and button, as `GetKeyboardState` gives them.
#[derive(Clone, Copy)]
pub(super) struct Keys(pub(super) [u8; 256]);

impl Keys {
    pub(super) const DOWN: u8 = 0x80;
    /// It changes at each press.
    pub(super) const TOGGLED: u8 = 1;

    pub(super) fn is_down(&self, key: u64) -> bool {
        self.0[key as usize] & Self::DOWN != 0
    }

    fn set(&mut self, key: u64, is_down: bool) {
        let is_press = is_down && !self.is_down(key);
        let state = &mut self.0[key as usize];
        *state = ((*state & Self::TOGGLED) ^ u8::from(is_press)) | (u8::from(is_down) * Self::DOWN);
    }

    pub(super) fn follow(&mut self, event: &Event) {
        let key = match event {
            Event::KeyDown(stroke) | Event::KeyUp(stroke) => sided(stroke),
            Event::ButtonDown(click) | Event::ButtonUp(click) => {
                of_button(click.button).map(|it| it.0)
            }
            _ => None,
        };
        let Some(key) = key else { return };
        self.set(key, matches!(event, Event::KeyDown(_) | Event::ButtonDown(_)));
        if unsided(key) != key {
            self.set(unsided(key), self.is_down(key) || self.is_down(key ^ 1));
        }
    }

    /// The `wParam` of a mouse message.
    pub(super) fn mouse_bits(&self) -> u64 {
        let buttons =
            [Button::Left, Button::Right, Button::Middle].into_iter().filter_map(of_button);
        let all =
            buttons.map(|it| (it.0, it.1)).chain([(VK_SHIFT, MK_SHIFT), (VK_CONTROL, MK_CONTROL)]);
        all.filter(|(key, _)| self.is_down(*key)).map(|(_, bit)| bit).sum()
    }
}
