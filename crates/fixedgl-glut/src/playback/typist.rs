//! A script's input, as someone would make it on a US keyboard.

use crate::constants::*;
use crate::input::{Button, Event, Held, Key, Stroke, us_keyboard};
use crate::platform::{Event as Scripted, Key as ScriptedKey};

const SPECIAL_KEYS: [(i32, Key); 15] = [
    (GLUT_KEY_LEFT, Key::Left),
    (GLUT_KEY_RIGHT, Key::Right),
    (GLUT_KEY_UP, Key::Up),
    (GLUT_KEY_DOWN, Key::Down),
    (GLUT_KEY_PAGE_UP, Key::PageUp),
    (GLUT_KEY_PAGE_DOWN, Key::PageDown),
    (GLUT_KEY_HOME, Key::Home),
    (GLUT_KEY_END, Key::End),
    (GLUT_KEY_INSERT, Key::Insert),
    (GLUT_KEY_SHIFT_L, Key::LeftShift),
    (GLUT_KEY_SHIFT_R, Key::RightShift),
    (GLUT_KEY_CTRL_L, Key::LeftControl),
    (GLUT_KEY_CTRL_R, Key::RightControl),
    (GLUT_KEY_ALT_L, Key::LeftAlt),
    (GLUT_KEY_ALT_R, Key::RightAlt),
];
const MODIFIER_KEYS: [(i32, Key); 3] = [
    (GLUT_ACTIVE_SHIFT, Key::LeftShift),
    (GLUT_ACTIVE_CTRL, Key::LeftControl),
    (GLUT_ACTIVE_ALT, Key::LeftAlt),
];

/// The key, what it types, and whether it needs Shift for that.
fn find(key: ScriptedKey) -> (Key, Option<char>, bool) {
    match key {
        ScriptedKey::Text(code) => {
            let (key, needs_shift) = us_keyboard::key_for(code.into());
            (key, Some(code.into()), needs_shift)
        }
        ScriptedKey::Keypad(b'\r') => (Key::KeypadEnter, None, false),
        ScriptedKey::Keypad(code) => (Key::Keypad(code.into()), Some(code.into()), false),
        ScriptedKey::Special(code) => {
            let named = SPECIAL_KEYS.iter().find(|row| row.0 == code);
            (named.map_or(Key::F(code as u8), |row| row.1), None, false)
        }
    }
}

/// Whether both are of one key, or of one button.
pub(super) fn have_one_source(first: Scripted, second: Scripted) -> bool {
    match (first, second) {
        (Scripted::Key { key: one, .. }, Scripted::Key { key: other, .. }) => {
            find(one).0 == find(other).0
        }
        (Scripted::Button { button: one, .. }, Scripted::Button { button: other, .. }) => {
            one == other
        }
        _ => false,
    }
}

#[derive(Default)]
pub(super) struct Typist {
    held: Held,
    /// The `GLUT_ACTIVE_*` bits that the script's current action asks for.
    wanted: i32,
    /// Those whose keys are down for that reason.
    pressed: i32,
}

impl Typist {
    /// Adds the events that `scripted` stands for. The error is a menu's path.
    pub(super) fn play(
        &mut self,
        scripted: Scripted,
        events: &mut Vec<Event>,
    ) -> Result<(), &'static str> {
        match scripted {
            Scripted::Modifiers(bits) => self.wanted = bits,
            Scripted::Key { key, pressed, .. } => {
                let (key, text, needs_shift) = find(key);
                self.act(
                    if needs_shift { GLUT_ACTIVE_SHIFT } else { 0 },
                    pressed,
                    events,
                    |held| {
                        let is_shifted = held.modifiers.shift && matches!(key, Key::Char(_));
                        let text = if is_shifted { text.map(us_keyboard::shifted) } else { text };
                        Some(held.strike(Stroke { key, physical: key, text, pressed }))
                    },
                );
            }
            Scripted::Button { button, pressed } => self.act(0, pressed, events, |held| {
                Some(held.click(Button::from_number(button)?, pressed))
            }),
            Scripted::PointerMoved(to) => self.act(0, true, events, |held| Some(held.point_at(to))),
            Scripted::Wheel { wheel, direction } => {
                self.act(0, false, events, |_| Some(Event::of_wheel(wheel, direction)));
            }
            Scripted::MenuChosen { path, .. } => return Err(path),
            _ => {}
        }
        Ok(())
    }

    /// Does something with the wanted modifiers and `more`, and lets go of them unless it `goes_on`.
    fn act(
        &mut self,
        more: i32,
        goes_on: bool,
        events: &mut Vec<Event>,
        act: impl FnOnce(&mut Held) -> Option<Event>,
    ) {
        self.hold(self.wanted | more, events);
        events.extend(act(&mut self.held));
        if !goes_on {
            self.hold(0, events);
        }
    }

    fn hold(&mut self, bits: i32, events: &mut Vec<Event>) {
        for (bit, key) in MODIFIER_KEYS {
            let pressed = bits & bit != 0;
            // The script may be holding the key by name.
            if pressed != (self.pressed & bit != 0) && pressed != self.held.has_key(key) {
                events.push(self.held.strike(Stroke { key, physical: key, text: None, pressed }));
                self.pressed ^= bit;
            }
        }
    }
}
