//! From winit's keys to ours.

use winit::event::{KeyEvent, Modifiers};
use winit::keyboard::{Key as WinitKey, KeyLocation, NamedKey, PhysicalKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use crate::constants::*;
use crate::input::{self, Stroke};
use crate::platform::Key;

const FUNCTION_KEYS: [NamedKey; 12] = {
    use NamedKey::*;
    [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12]
};

/// `None` for a key that GLUT has no number for.
pub(super) fn key(event: &KeyEvent) -> Option<Key> {
    let named = match &event.logical_key {
        WinitKey::Named(named) => *named,
        WinitKey::Character(plain) => {
            // Only `text` has the accent of a dead key, and only a press has `text`.
            let text = event.text.as_ref().unwrap_or(plain);
            return u8::try_from(text.chars().next_back()?).ok().map(Key::Text);
        }
        _ => return None,
    };
    let right = i32::from(event.location == KeyLocation::Right);
    Some(match named {
        NamedKey::Enter => Key::Text(b'\r'),
        NamedKey::Tab => Key::Text(b'\t'),
        NamedKey::Space => Key::Text(b' '),
        NamedKey::Escape => Key::ESCAPE,
        NamedKey::Backspace => Key::BACKSPACE,
        NamedKey::Delete => Key::DELETE,
        _ => Key::Special(match named {
            NamedKey::ArrowLeft => GLUT_KEY_LEFT,
            NamedKey::ArrowUp => GLUT_KEY_UP,
            NamedKey::ArrowRight => GLUT_KEY_RIGHT,
            NamedKey::ArrowDown => GLUT_KEY_DOWN,
            NamedKey::PageUp => GLUT_KEY_PAGE_UP,
            NamedKey::PageDown => GLUT_KEY_PAGE_DOWN,
            NamedKey::Home => GLUT_KEY_HOME,
            NamedKey::End => GLUT_KEY_END,
            NamedKey::Insert => GLUT_KEY_INSERT,
            NamedKey::NumLock => GLUT_KEY_NUM_LOCK,
            NamedKey::Clear => GLUT_KEY_BEGIN,
            NamedKey::Shift => GLUT_KEY_SHIFT_L + right,
            NamedKey::Control => GLUT_KEY_CTRL_L + right,
            NamedKey::Alt => GLUT_KEY_ALT_L + right,
            NamedKey::Super => GLUT_KEY_SUPER_L + right,
            _ => GLUT_KEY_F1 + FUNCTION_KEYS.iter().position(|&key| key == named)? as i32,
        }),
    })
}

/// winit's variants have the W3C's names, so one table serves it and the browser.
pub(super) fn stroke(event: &KeyEvent) -> Stroke {
    let physical = match event.physical_key {
        PhysicalKey::Code(code) => input::Key::from_code(&format!("{code:?}")),
        PhysicalKey::Unidentified(_) => input::Key::Unknown,
    };
    let name = match event.key_without_modifiers() {
        WinitKey::Named(named) => format!("{named:?}"),
        WinitKey::Character(text) => text.into(),
        WinitKey::Dead(accent) => accent.into_iter().collect(),
        WinitKey::Unidentified(_) => String::new(),
    };
    Stroke {
        key: input::Key::in_layout(physical, &name, event.location == KeyLocation::Right),
        physical,
        text: event.text.as_ref().and_then(|text| text.chars().next_back()),
        pressed: event.state.is_pressed(),
    }
}

pub(super) fn modifiers(held: Modifiers) -> i32 {
    let state = held.state();
    let bits = [
        (state.shift_key(), GLUT_ACTIVE_SHIFT),
        (state.control_key(), GLUT_ACTIVE_CTRL),
        (state.alt_key(), GLUT_ACTIVE_ALT),
        (state.super_key(), GLUT_ACTIVE_SUPER),
    ];
    bits.into_iter().filter_map(|(held, bit)| held.then_some(bit)).sum()
}
