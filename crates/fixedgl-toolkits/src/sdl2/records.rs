//! What SDL knows of each window.

use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use fixedgl_glut::window::Window;
use fixedgl_runtime::{Ptr, Void};

use super::common::fail;
use super::types::*;
use crate::lasting::lasting;

pub(super) struct Record {
    /// It is gone after `SDL_Quit`.
    pub(super) window: Weak<Window>,
    pub(super) id: u32,
    pub(super) flags: u32,
    pub(super) title: String,
    pub(super) data: BTreeMap<String, Ptr<Void>>,
    /// The size that the program last asked for or was told of.
    pub(super) size: [i32; 2],
}

lasting! {
    pub(super) fn records() -> BTreeMap<Ptr<SDL_Window>, Record> = BTreeMap::new();
}

pub(super) fn find(is_it: impl Fn(&Record) -> bool) -> Ptr<SDL_Window> {
    let records = records().borrow();
    let mut open = records.iter().filter(|(_, record)| record.window.strong_count() > 0);
    open.find(|(_, record)| is_it(record)).map_or(Ptr::NULL, |(handle, _)| *handle)
}

/// Does `work` on a window. For a handle that is none, it sets the error and gives the default.
pub(super) fn with<T: Default>(
    handle: Ptr<SDL_Window>,
    work: impl FnOnce(&Rc<Window>, &mut Record) -> T,
) -> T {
    let mut records = records().borrow_mut();
    let Some((window, record)) =
        records.get_mut(&handle).and_then(|it| Some((it.window.upgrade()?, it)))
    else {
        fail("Invalid window");
        return T::default();
    };
    work(&window, record)
}

pub(super) fn set_flags(handle: Ptr<SDL_Window>, flags: u32, are_on: bool) {
    with(handle, |_, it| it.flags = if are_on { it.flags | flags } else { it.flags & !flags });
}

/// The status of a call that only needs the window to exist.
pub(super) fn status(succeeded: bool) -> i32 {
    if succeeded { 0 } else { -1 }
}
