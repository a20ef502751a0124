//! Which keys and buttons are down, and the events that say so.

use super::event::{Button, ButtonEvent, Event, KeyEvent, Modifiers, Stroke};
use super::key::Key;

#[derive(Default)]
pub(crate) struct Held {
    /// Each as it went down.
    keys: Vec<Stroke>,
    buttons: Vec<Button>,
    pub(crate) modifiers: Modifiers,
    pub(crate) pointer: [i32; 2],
}

impl Held {
    pub(crate) fn has_key(&self, key: Key) -> bool {
        self.keys.iter().any(|held| held.key == key)
    }

    pub(crate) fn has_button(&self, button: Button) -> bool {
        self.buttons.contains(&button)
    }

    pub(crate) fn strike(&mut self, stroke: Stroke) -> Event {
        let Stroke { physical, pressed, .. } = stroke;
        let is_same = |held: &mut Stroke| {
            held.physical == physical && (physical != Key::Unknown || held.key == stroke.key)
        };
        let before = self.keys.extract_if(.., is_same).last();
        // The layout may have changed meanwhile.
        let key = before.map_or(stroke.key, |held| held.key);
        self.keys.extend(pressed.then_some(Stroke { key, ..stroke }));
        self.follow_modifier(key);
        let text = key.control_character().or(stroke.text).filter(|_| pressed);
        let repeat = pressed && before.is_some();
        let event = KeyEvent { key, physical, text, modifiers: self.modifiers, repeat };
        if pressed { Event::KeyDown(event) } else { Event::KeyUp(event) }
    }

    /// Some systems tell of new modifiers only after the key that changed them.
    fn follow_modifier(&mut self, key: Key) {
        let Modifiers { shift, control, alt, logo } = &mut self.modifiers;
        let (modifier, keys) = match key {
            Key::LeftShift | Key::RightShift => (shift, [Key::LeftShift, Key::RightShift]),
            Key::LeftControl | Key::RightControl => {
                (control, [Key::LeftControl, Key::RightControl])
            }
            Key::LeftAlt | Key::RightAlt => (alt, [Key::LeftAlt, Key::RightAlt]),
            Key::LeftLogo | Key::RightLogo => (logo, [Key::LeftLogo, Key::RightLogo]),
            _ => return,
        };
        *modifier = self.keys.iter().any(|held| keys.contains(&held.key));
    }

    pub(crate) fn click(&mut self, button: Button, pressed: bool) -> Event {
        self.buttons.retain(|held| *held != button);
        self.buttons.extend(pressed.then_some(button));
        let event = ButtonEvent { button, position: self.pointer, modifiers: self.modifiers };
        if pressed { Event::ButtonDown(event) } else { Event::ButtonUp(event) }
    }

    pub(crate) fn point_at(&mut self, position: [i32; 2]) -> Event {
        self.pointer = position;
        Event::PointerMoved(position)
    }

    pub(crate) fn release_keys(&mut self) -> Vec<Event> {
        let held = self.keys.clone().into_iter();
        held.map(|stroke| self.strike(Stroke { pressed: false, ..stroke })).collect()
    }

    /// Keeps up with an event that was made elsewhere.
    pub(crate) fn follow(&mut self, event: Event) {
        match event {
            Event::KeyDown(KeyEvent { key, physical, text, .. })
            | Event::KeyUp(KeyEvent { key, physical, text, .. }) => {
                let pressed = matches!(event, Event::KeyDown(_));
                self.strike(Stroke { key, physical, text, pressed })
            }
            Event::ButtonDown(click) => self.click(click.button, true),
            Event::ButtonUp(click) => self.click(click.button, false),
            Event::PointerMoved(position) => self.point_at(position),
            _ => event,
        };
    }
}
