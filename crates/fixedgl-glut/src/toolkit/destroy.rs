//! Destroying windows and menus, which the program's callbacks hear of first.

use super::callback::Slot;
use super::input::close_popup;
use super::invoke::keeping_current;
use super::state::{Toolkit, with};

/// Destroys a window and all that is in it, calling their close callbacks.
pub(crate) fn destroy_window(id: i32) {
    keeping_current(|| {
        // Taken first: a close callback may destroy its own window.
        let close = with(|toolkit| {
            let close = toolkit.enter(id, Slot::Close)?;
            toolkit.window(id).ok()?.callbacks.remove(&Slot::Close);
            Some(close)
        });
        if let Some(close) = close {
            close.call(&[]);
        }
        while let Some(child) = with(|toolkit| toolkit.children(id).pop()) {
            destroy_window(child);
        }
        if with(|toolkit| toolkit.popup.as_ref().is_some_and(|popup| popup.window == id)) {
            close_popup(None);
        }
        drop(with(|toolkit| toolkit.remove_window(id)));
    });
}

/// Destroys a menu, after calling its callback for that with the menu current.
pub(crate) fn destroy_menu(id: i32) {
    let before = with(|toolkit| toolkit.menus.current);
    if let Some(callback) = with(|toolkit| toolkit.menus.set_current(id).ok()?.on_destroy.take()) {
        callback.call(&[]);
    }
    if with(|toolkit| toolkit.popup.as_ref().is_some_and(|popup| popup.shows(id))) {
        close_popup(None);
    }
    drop(with(|toolkit| {
        toolkit.menus.current = if before == id { 0 } else { before };
        toolkit.menus.remove(id)
    }));
}

/// Destroys every window and menu, and goes back to before `glutInit`.
pub(crate) fn shut_down() {
    while let Some(&id) = with(|toolkit| toolkit.children(0)).first() {
        destroy_window(id);
    }
    while let Some(id) = with(|toolkit| toolkit.menus.first()) {
        destroy_menu(id);
    }
    drop(with(Toolkit::reset));
}
