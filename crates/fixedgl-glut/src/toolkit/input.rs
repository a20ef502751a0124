//! Which window, or which menu, gets a key or the mouse.

use super::callback::Slot;
use super::invoke::invoke;
use super::menu::Choice;
use super::popup::{Outcome, Popup};
use super::state::{Pointer, Toolkit, with};
use crate::constants::*;
use crate::platform::{Event, Key};
use crate::point::{Point, relative};
use crate::report::{Refusal, stop};

/// The mouse button that a wheel's first direction arrives as, without a wheel callback.
const FIRST_WHEEL_BUTTON: i32 = 3;

pub(super) fn deliver(top: i32, event: Event) {
    if let Event::Modifiers(modifiers) = event {
        return with(|toolkit| toolkit.modifiers = modifiers);
    }
    if with(|toolkit| !toolkit.windows.contains_key(&top)) {
        return;
    }
    if let Event::MenuChosen { button, path } = event {
        return choose_by_script(top, button, path);
    }
    match with(|toolkit| toolkit.offer_to_popup(top, event)) {
        Outcome::Ignored => {}
        Outcome::Used => return,
        Outcome::Closed(choice) => return close_popup(choice),
    }
    match event {
        Event::Key { key, pressed, repeat } => deliver_key(top, key, pressed, repeat),
        Event::PointerMoved(position) => deliver_motion(top, position),
        Event::PointerLeft => hover(None),
        Event::Button { button, pressed } => deliver_button(top, button, pressed),
        Event::Wheel { wheel, direction } => {
            let id = with(|toolkit| toolkit.mouse_window(top));
            // As on freeglut, only the upright wheel goes to the wheel callback.
            if wheel != 0 || !invoke_at_pointer(id, Slot::MouseWheel, &[wheel, direction]) {
                let button = FIRST_WHEEL_BUTTON + 2 * wheel + i32::from(direction < 0);
                for state in [GLUT_DOWN, GLUT_UP] {
                    invoke_at_pointer(id, Slot::Mouse, &[button, state]);
                }
            }
        }
        _ => {}
    }
}

/// Calls a callback whose last two arguments are the pointer's place in its window.
fn invoke_at_pointer(id: i32, slot: Slot, first: &[i32]) -> bool {
    invoke(id, slot, &[first, &with(|toolkit| toolkit.pointer_in(id))].concat())
}

fn deliver_key(top: i32, key: Key, pressed: bool, repeat: bool) {
    let control = with(|toolkit| toolkit.modifiers & GLUT_ACTIVE_CTRL != 0);
    let (slots, code) = match key {
        Key::Special(code) => ([Slot::SpecialUp, Slot::Special], code),
        Key::Text(code) | Key::Keypad(code) => {
            let code =
                if control && matches!(code, b' ' | b'@'..=b'~') { code & 0x1f } else { code };
            ([Slot::KeyboardUp, Slot::Keyboard], code.into())
        }
    };
    let slot = slots[usize::from(pressed)];
    let receiver = with(|toolkit| {
        let mut lineage = toolkit.lineage(toolkit.mouse_window(top));
        let (id, window) = lineage.find(|(_, window)| window.callbacks.contains_key(&slot))?;
        let unwanted = repeat && (window.ignores_key_repeat || !toolkit.settings.key_repeat);
        (!unwanted).then_some(id)
    });
    if let Some(id) = receiver {
        invoke_at_pointer(id, slot, &[code]);
    }
}

fn deliver_motion(top: i32, position: Point) {
    let hovered = with(|toolkit| {
        toolkit.pointer.position = position;
        toolkit.window_at(top, position)
    });
    hover(hovered);
    if with(|toolkit| !toolkit.pointer.held.is_empty()) {
        invoke_at_pointer(with(|toolkit| toolkit.mouse_window(top)), Slot::Motion, &[]);
    } else if let Some(id) = hovered {
        invoke_at_pointer(id, Slot::PassiveMotion, &[]);
    }
}

fn hover(now: Option<i32>) {
    let before = with(|toolkit| std::mem::replace(&mut toolkit.pointer.hovered, now));
    if before == now {
        return;
    }
    for (window, state) in [(before, GLUT_LEFT), (now, GLUT_ENTERED)] {
        if let Some(id) = window {
            with(|toolkit| toolkit.show_cursor(id));
            invoke(id, Slot::Entry, &[state]);
        }
    }
}

fn deliver_button(top: i32, button: i32, pressed: bool) {
    let id = with(|toolkit| toolkit.mouse_window(top));
    if pressed && with(|toolkit| toolkit.open_popup(id, button)) {
        return report_menu_status(id, GLUT_MENU_IN_USE);
    }
    let was_held = with(|Toolkit { pointer, .. }| {
        let was_held = pointer.held.contains(&button);
        pointer.held.retain(|&held| held != button);
        pointer.held.extend(pressed.then_some(button));
        pointer.holder = id;
        was_held
    });
    // A release with no press is the end of a click that closed a menu.
    if pressed || was_held {
        invoke_at_pointer(id, Slot::Mouse, &[button, if pressed { GLUT_DOWN } else { GLUT_UP }]);
    }
}

fn report_menu_status(id: i32, status: i32) {
    let (callback, [x, y]) = with(|toolkit| {
        _ = toolkit.set_current(id);
        (toolkit.menus.status_callback.clone(), toolkit.pointer_in(id))
    });
    if let Some(callback) = callback {
        callback.call(&[status, x, y]);
    }
}

/// Takes the menu off the screen, and tells the program what was chosen.
pub(super) fn close_popup(choice: Option<Choice>) {
    let Some(popup) = with(|toolkit| toolkit.popup.take()) else { return };
    with(|toolkit| toolkit.damage(popup.top_level));
    end_menu(popup.window, choice);
}

/// As if the user had opened the menu, and chosen.
fn choose_by_script(top: i32, button: Option<i32>, path: &str) {
    close_popup(None);
    let found = with(|toolkit| {
        let id = toolkit.mouse_window(top);
        let mut attached = toolkit.window(id)?.menus.clone().into_iter();
        let (_, menu) = attached
            .rfind(|(with, _)| button.is_none_or(|wanted| wanted == *with))
            .ok_or("no such menu is attached to the window under the pointer")?;
        let choice = toolkit.menus.find(menu, path).ok_or_else(|| {
            format!("the menu has no such entry. It has {}", toolkit.menus.labels(menu))
        })?;
        Ok::<_, Refusal>((id, choice))
    });
    let (id, choice) =
        found.unwrap_or_else(|reason| stop(format_args!("FIXEDGL_KEYS: <Menu {path}>: {reason}")));
    report_menu_status(id, GLUT_MENU_IN_USE);
    end_menu(id, Some(choice));
}

fn end_menu(window: i32, choice: Option<Choice>) {
    report_menu_status(window, GLUT_MENU_NOT_IN_USE);
    let Some(Choice { menu, value }) = choice else { return };
    let callback = with(|toolkit| {
        _ = toolkit.set_current(window);
        toolkit.menus.set_current(menu).ok().map(|menu| menu.callback.clone())
    });
    if let Some(callback) = callback {
        callback.call(&[value]);
    }
}

impl Toolkit {
    fn pointer_in(&self, id: i32) -> Point {
        relative(self.pointer.position, self.origin(id))
    }

    /// The window within `top` that has the mouse.
    fn mouse_window(&self, top: i32) -> i32 {
        let Pointer { hovered, held, holder, .. } = &self.pointer;
        let window = if held.is_empty() { *hovered } else { Some(*holder) };
        window.filter(|&id| self.top_level(id) == top).unwrap_or(top)
    }

    /// Gives the real window that holds `id` the cursor of the window under the pointer.
    pub(crate) fn show_cursor(&self, id: i32) {
        let top = self.top_level(id);
        let mut cursors = self.lineage(self.mouse_window(top)).map(|(_, window)| window.cursor);
        let cursor = cursors.find(|&cursor| cursor != GLUT_CURSOR_INHERIT);
        if let Ok(native) = self.native_window(top) {
            native.set_cursor(cursor.unwrap_or(GLUT_CURSOR_INHERIT));
        }
    }

    /// Opens the menu on a window's button. False if there is none.
    fn open_popup(&mut self, window: i32, button: i32) -> bool {
        let top = self.top_level(window);
        let Some(&menu) = self.windows.get(&window).and_then(|it| it.menus.get(&button)) else {
            return false;
        };
        let room = self.windows[&top].canvas.size();
        self.popup = Popup::open(&self.menus, menu, [window, top], room, self.pointer.position);
        if self.popup.is_some() {
            self.pointer.held.clear();
            self.damage(top);
        }
        self.popup.is_some()
    }

    fn offer_to_popup(&mut self, top: i32, event: Event) -> Outcome {
        let Some(popup) = &mut self.popup else { return Outcome::Ignored };
        if popup.top_level != top {
            let elsewhere = matches!(event, Event::Button { pressed: true, .. });
            return if elsewhere { Outcome::Closed(None) } else { Outcome::Ignored };
        }
        if let Event::PointerMoved(position) = event {
            self.pointer.position = position;
        }
        let outcome = popup.handle(&self.menus, event);
        self.damage(top);
        outcome
    }
}
