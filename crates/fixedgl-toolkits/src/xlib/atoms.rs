//! Atoms, which are numbers for names.

use fixedgl::args::Integer;
use fixedgl_runtime::{Ptr, Text, strdup, text};

use super::declared::*;
use crate::arguments::long;
use crate::lasting::lasting;

/// The protocol itself numbers those before this.
const FIRST: u64 = 69;
pub(super) const PROTOCOLS: u64 = FIRST;
pub(super) const DELETE_WINDOW: u64 = FIRST + 1;
pub(super) const STATE: u64 = FIRST + 2;
pub(super) const FULL_SCREEN: u64 = FIRST + 3;
pub(super) const NAME: u64 = FIRST + 4;

lasting! {
    /// It starts with those that a window manager would have made.
    fn names() -> Vec<String> =
        ["WM_PROTOCOLS", "WM_DELETE_WINDOW", "_NET_WM_STATE", "_NET_WM_STATE_FULLSCREEN", "_NET_WM_NAME"]
            .map(String::from)
            .into();
}

/// The atom of a name. A new name gets one, unless `only_if_known`.
#[track_caller]
pub fn XInternAtom(_display: Ptr<Display>, name: impl Text, only_if_known: impl Integer) -> u64 {
    let (name, mut names) = (text(name), names().borrow_mut());
    if long(only_if_known) == 0 && !names.contains(&name) {
        names.push(name.clone());
    }
    (FIRST..).zip(&*names).find(|(_, known)| **known == name).map_or(0, |(atom, _)| atom)
}

/// A copy of an atom's name, for `XFree`, or null.
pub fn XGetAtomName(_display: Ptr<Display>, atom: impl Integer) -> Ptr<u8> {
    let names = names().borrow();
    (FIRST..).zip(&*names).find(|it| it.0 == long(atom) as u64).map_or(Ptr::NULL, |it| strdup(it.1))
}
