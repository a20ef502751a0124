//! Window classes.

use std::collections::BTreeMap;

use fixedgl_runtime::{Ptr, Text};

use super::declared::*;
use crate::In;
use crate::arguments::optional_text;
use crate::lasting::lasting;

#[derive(Clone, Copy, Default)]
pub(super) struct Class {
    pub(super) procedure: WNDPROC,
    pub(super) style: u32,
    /// Windows would take a menu bar's height from the client area.
    pub(super) has_menu: bool,
}

lasting! {
    fn classes() -> BTreeMap<String, Class> = BTreeMap::new();
}

/// Letter case does not matter in a class's name.
#[track_caller]
pub(super) fn key(name: impl Text) -> String {
    optional_text(name).unwrap_or_default().to_lowercase()
}

pub(super) fn find_class(key: &str) -> Option<Class> {
    classes().borrow().get(key).copied()
}

#[track_caller]
fn register(name: Ptr<u8>, procedure: WNDPROC, style: u32, menu: Ptr<u8>) -> u16 {
    let (key, mut classes) = (key(name), classes().borrow_mut());
    if classes.contains_key(&key) {
        return 0;
    }
    classes.insert(key, Class { procedure, style, has_menu: !menu.is_null() });
    0xC000 | classes.len() as u16
}

/// Returns 0 if the name is taken.
#[track_caller]
pub fn RegisterClass(class: impl In<WNDCLASS>) -> u16 {
    let Some(it) = class.given() else { return 0 };
    register(it.lpszClassName, it.lpfnWndProc, it.style, it.lpszMenuName)
}

/// Returns 0 if the name is taken.
#[track_caller]
pub fn RegisterClassEx(class: impl In<WNDCLASSEX>) -> u16 {
    let Some(it) = class.given() else { return 0 };
    register(it.lpszClassName, it.lpfnWndProc, it.style, it.lpszMenuName)
}

/// Frees a class's name.
#[track_caller]
pub fn UnregisterClass(name: impl Text, _module: HINSTANCE) -> bool {
    classes().borrow_mut().remove(&key(name)).is_some()
}
