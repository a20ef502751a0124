//! The displays that the program has open, and the windows that it believes to be mapped.

use std::ffi::c_long;
use std::sync::Mutex;

use x11_dl::xlib::{Display, Window, Xlib};

use crate::contexts::lock;
use crate::driver::xlib;

#[derive(Clone, Copy)]
pub(super) struct Mapped {
    pub(super) display: usize,
    pub(super) window: Window,
    /// The events that it has selected, and those that a grab adds.
    pub(super) selected: c_long,
    pub(super) grabbed: [c_long; 2],
}

pub(super) static DISPLAYS: Mutex<Vec<usize>> = Mutex::new(Vec::new());
/// The oldest first.
pub(super) static MAPPED: Mutex<Vec<Mapped>> = Mutex::new(Vec::new());

pub(super) fn x() -> &'static Xlib {
    xlib().expect("the program is linked to Xlib")
}

/// `None` if it is not mapped.
pub(super) fn with_mapped<T>(window: Window, act: impl FnOnce(&mut Mapped) -> T) -> Option<T> {
    lock(&MAPPED).iter_mut().find(|mapped| mapped.window == window).map(act)
}

/// The window that gets an event with one of these bits: `preferred`, or else the oldest that wants it.
pub(super) fn listener(mask: c_long, preferred: Option<Window>) -> Option<(*mut Display, Window)> {
    let all = lock(&MAPPED);
    let wants = |it: &&Mapped| (it.selected | it.grabbed[0] | it.grabbed[1]) & mask != 0;
    let best = all.iter().filter(wants).min_by_key(|it| Some(it.window) != preferred)?;
    Some((best.display as *mut Display, best.window))
}
