//! Pop-up menus. Most of these act on the current one.

use fixedgl::args::Integer;

use super::text::Font;
use crate::constants::*;
use crate::report::Refusal;
use crate::toolkit::callback::Callback;
use crate::toolkit::destroy::destroy_menu;
use crate::toolkit::menu::{Action, Item};
use crate::toolkit::{Toolkit, call};

/// Makes an empty menu current, and returns its number. `callback` hears the chosen entry's value.
#[track_caller]
pub fn glutCreateMenu(mut callback: impl FnMut(i32) + 'static) -> i32 {
    let callback = Callback::new(move |[value, ..]| callback(value));
    call("glutCreateMenu", |toolkit| Ok(toolkit.menus.create(callback)))
}

/// Destroys a menu. Buttons that it was attached to go back to the mouse callback.
#[track_caller]
pub fn glutDestroyMenu(menu: impl Integer) {
    if call("glutDestroyMenu", |toolkit| toolkit.menus.menu(menu.to()).map(|_| true)) {
        destroy_menu(menu.to());
    }
}

/// The current menu's number, or 0.
#[track_caller]
pub fn glutGetMenu() -> i32 {
    call("glutGetMenu", |toolkit| Ok(toolkit.menus.current))
}

/// Makes a menu current.
#[track_caller]
pub fn glutSetMenu(menu: impl Integer) {
    call("glutSetMenu", |toolkit| toolkit.menus.set_current(menu.to()).map(drop));
}

/// Replaces item `number` of the current menu, or adds one at the end.
#[track_caller]
fn put_item(name: &str, number: Option<i32>, label: &str, action: Action) {
    call(name, |toolkit| {
        if let Action::Submenu(submenu) = action {
            toolkit.menus.menu(submenu)?;
        }
        let (menu, item) = (toolkit.menus.current()?, Item { label: label.into(), action });
        match number.map(|number| menu.index(number)).transpose()? {
            Some(index) => menu.items[index] = item,
            None => menu.items.push(item),
        }
        Ok(())
    });
}

/// Adds an entry at the bottom.
#[track_caller]
pub fn glutAddMenuEntry(label: impl AsRef<str>, value: impl Integer) {
    put_item("glutAddMenuEntry", None, label.as_ref(), Action::Value(value.to()));
}

/// Adds an item at the bottom that opens another menu.
#[track_caller]
pub fn glutAddSubMenu(label: impl AsRef<str>, submenu: impl Integer) {
    put_item("glutAddSubMenu", None, label.as_ref(), Action::Submenu(submenu.to()));
}

/// Makes an item, counted from 1, into an entry.
#[track_caller]
pub fn glutChangeToMenuEntry(item: impl Integer, label: impl AsRef<str>, value: impl Integer) {
    put_item("glutChangeToMenuEntry", Some(item.to()), label.as_ref(), Action::Value(value.to()));
}

/// Makes an item, counted from 1, open another menu.
#[track_caller]
pub fn glutChangeToSubMenu(item: impl Integer, label: impl AsRef<str>, submenu: impl Integer) {
    put_item("glutChangeToSubMenu", Some(item.to()), label.as_ref(), Action::Submenu(submenu.to()));
}

/// Removes an item, counted from 1.
#[track_caller]
pub fn glutRemoveMenuItem(item: impl Integer) {
    call("glutRemoveMenuItem", |toolkit| {
        let menu = toolkit.menus.current()?;
        let index = menu.index(item.to())?;
        menu.items.remove(index);
        Ok(())
    });
}

fn set_button(toolkit: &mut Toolkit, button: i32, menu: Option<i32>) -> Result<(), Refusal> {
    if !(GLUT_LEFT_BUTTON..=GLUT_RIGHT_BUTTON).contains(&button) {
        return Err(format!("{button} is not the left, middle or right button"));
    }
    let menus = &mut toolkit.current()?.menus;
    match menu {
        Some(menu) => menus.insert(button, menu),
        None => menus.remove(&button),
    };
    Ok(())
}

/// Makes a mouse button open the current menu in the current window.
#[track_caller]
pub fn glutAttachMenu(button: impl Integer) {
    call("glutAttachMenu", |toolkit| {
        toolkit.menus.current()?;
        set_button(toolkit, button.to(), Some(toolkit.menus.current))
    });
}

/// Gives a mouse button back to the current window's mouse callback.
#[track_caller]
pub fn glutDetachMenu(button: impl Integer) {
    call("glutDetachMenu", |toolkit| set_button(toolkit, button.to(), None));
}

/// Sets the bitmap font of a menu.
#[track_caller]
pub fn glutSetMenuFont(menu: impl Integer, font: Font) {
    call("glutSetMenuFont", |toolkit| {
        toolkit.menus.menu(menu.to())?.font = Some(font.bitmap()?);
        Ok(())
    });
}

/// Sets what hears `(GLUT_MENU_IN_USE or GLUT_MENU_NOT_IN_USE, x, y)` as any menu opens or closes.
#[track_caller]
pub fn glutMenuStatusFunc(mut callback: impl FnMut(i32, i32, i32) + 'static) {
    let callback = Callback::new(move |[status, x, y, _]| callback(status, x, y));
    let _old =
        call("glutMenuStatusFunc", |toolkit| Ok(toolkit.menus.status_callback.replace(callback)));
}

/// The older form of [`glutMenuStatusFunc`], without the place.
#[track_caller]
pub fn glutMenuStateFunc(mut callback: impl FnMut(i32) + 'static) {
    glutMenuStatusFunc(move |status, _, _| callback(status));
}

/// Sets what is called just before the current menu is destroyed.
#[track_caller]
pub fn glutMenuDestroyFunc(mut callback: impl FnMut() + 'static) {
    let callback = Callback::new(move |_| callback());
    let _old = call("glutMenuDestroyFunc", |toolkit| {
        Ok(toolkit.menus.current()?.on_destroy.replace(callback))
    });
}
