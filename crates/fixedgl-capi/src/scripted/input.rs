//! The script's input, and what it has left down.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard};
use std::time::Duration;

use fixedgl_glut::__private::{clock, playback};
use fixedgl_glut::window::{Button, Event, Key};

use crate::contexts::lock;

/// For how long to wait for input. `None` is until some comes.
pub(super) type Patience = Option<Duration>;
pub(super) const AT_ONCE: Patience = Some(Duration::ZERO);

#[derive(Clone)]
pub(super) struct Held {
    pub(super) keys: BTreeSet<Key>,
    /// A bit for each, from the lowest: left, middle and right.
    pub(super) buttons: u32,
    pub(super) pointer: [i32; 2],
}

pub(super) fn held() -> MutexGuard<'static, Held> {
    static HELD: Mutex<Held> =
        Mutex::new(Held { keys: BTreeSet::new(), buttons: 0, pointer: [0; 2] });
    lock(&HELD)
}

impl Held {
    /// The sum of the bits of those keys that are down.
    pub(super) fn bits(&self, table: &[(Key, u32)]) -> u32 {
        table.iter().filter(|(key, _)| self.keys.contains(key)).fold(0, |all, (_, bit)| all | bit)
    }

    /// Shift, Ctrl and Alt, where left and right are the same.
    pub(super) fn modifiers(&self, [shift, control, alt]: [u32; 3]) -> u32 {
        self.bits(&[
            (Key::LeftShift, shift),
            (Key::RightShift, shift),
            (Key::LeftControl, control),
            (Key::RightControl, control),
            (Key::LeftAlt, alt),
            (Key::RightAlt, alt),
        ])
    }
}

/// One thing that the script does.
#[derive(Clone, Copy)]
pub(super) enum Action {
    Key {
        key: Key,
        text: Option<char>,
        is_down: bool,
    },
    /// As X11 and SDL count: left, middle and right, from 1.
    Button {
        number: u8,
        is_down: bool,
    },
    Motion,
    /// Notches to the right, and up.
    Wheel([i32; 2]),
}

pub(super) struct Input {
    pub(super) action: Action,
    pub(super) before: Held,
    pub(super) after: Held,
}

impl Input {
    /// What it types, if that is for a program's text and no command.
    pub(super) fn typed(&self) -> Option<char> {
        let Action::Key { text, .. } = self.action else { return None };
        text.filter(|text| !text.is_control() && self.after.modifiers([0, 1, 1]) == 0)
    }

    pub(super) fn motion(&self) -> [i32; 2] {
        [0, 1].map(|axis| self.after.pointer[axis].wrapping_sub(self.before.pointer[axis]))
    }
}

/// X11 and SDL 1.2 have a button for each way that the wheel turns.
pub(super) fn wheel_button([right, up]: [i32; 2]) -> u8 {
    match (up, right) {
        (1.., _) => 4,
        (..=-1, _) => 5,
        (_, ..0) => 6,
        _ => 7,
    }
}

/// The input that is due. Each is in [`held`] once it has been taken from the result. This may end
/// the program, so call it with no lock.
pub(super) fn take(patience: Patience) -> impl Iterator<Item = Input> {
    playback::wait(patience).into_iter().filter_map(follow)
}

/// Moves the pointer for the program. There is no input if it was there already.
pub(super) fn warp(to: [i32; 2]) -> Option<Input> {
    follow(Event::PointerMoved(to)).filter(|input| input.motion() != [0; 2])
}

fn follow(event: Event) -> Option<Input> {
    let mut held = held();
    let before = held.clone();
    let is_down = matches!(event, Event::KeyDown(_) | Event::ButtonDown(_));
    let action = match event {
        Event::KeyDown(stroke) | Event::KeyUp(stroke) => {
            _ = if is_down { held.keys.insert(stroke.key) } else { held.keys.remove(&stroke.key) };
            Action::Key { key: stroke.key, text: stroke.text, is_down }
        }
        Event::ButtonDown(click) | Event::ButtonUp(click) => {
            let buttons = [Button::Left, Button::Middle, Button::Right];
            let bit = buttons.iter().position(|button| *button == click.button)?;
            held.buttons = held.buttons & !(1 << bit) | u32::from(is_down) << bit;
            Action::Button { number: bit as u8 + 1, is_down }
        }
        Event::PointerMoved(to) => {
            held.pointer = to;
            Action::Motion
        }
        Event::Wheel(notches) => Action::Wheel(notches),
        _ => return None,
    };
    Some(Input { action, before, after: held.clone() })
}

/// An event's time, in milliseconds.
pub(super) fn timestamp() -> u32 {
    clock::peek().as_millis() as u32
}
