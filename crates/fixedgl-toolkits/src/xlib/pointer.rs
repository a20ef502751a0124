//! The pointer and the keyboard, apart from their events.

use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::window::PointerMode;
use fixedgl_runtime::{Buffer, Ptr, Source};

use super::arrivals::collect;
use super::declared::*;
use super::screen::{ROOT, put_pair};
use super::server::{change, find_panes, id, pane, server};
use crate::arguments::{elements, long};
use crate::{In, Out};

const KEYBOARD: usize = 0;
const POINTER: usize = 1;
/// All that matters of a bitmap or a cursor is whether it has any ink.
const BLANK: u64 = 0x30;
const INKED: u64 = 0x31;

/// The window that the pointer is taken to be in, and its place.
fn pointed_at() -> (u64, [i32; 2]) {
    let window = find_panes(|it| it.is_mapped && it.native.is_some()).first().copied().unwrap_or(0);
    (window, pane(window).unwrap_or_default().place)
}

/// Gives where the pointer was last seen, and the modifiers and buttons that are down.
#[track_caller]
pub fn XQueryPointer(
    _display: Ptr<Display>,
    window: impl Integer,
    mut root: impl Out<u64>,
    mut child: impl Out<u64>,
    root_x: impl Out<i32>,
    root_y: impl Out<i32>,
    x: impl Out<i32>,
    y: impl Out<i32>,
    mut state: impl Out<u32>,
) -> bool {
    collect(Some(Duration::ZERO));
    let inside = server().borrow().pointer;
    let on_screen = [0, 1].map(|axis| pointed_at().1[axis].saturating_add(inside[axis]));
    root.put(ROOT);
    child.put(0);
    state.put(server().borrow().state);
    put_pair(root_x, root_y, on_screen);
    put_pair(x, y, if id(window) == ROOT { on_screen } else { inside })
}

/// Moves the pointer to a place in a window, or with `None` by so much.
#[track_caller]
pub fn XWarpPointer(
    _display: Ptr<Display>,
    _from: impl Integer,
    to: impl Integer,
    _left: impl Integer,
    _top: impl Integer,
    _width: impl Integer,
    _height: impl Integer,
    x: impl Integer,
    y: impl Integer,
) -> i32 {
    let (window, place) = pointed_at();
    let [left, top] = match id(to) {
        0 => server().borrow().pointer.map(i64::from),
        ROOT => place.map(|it| -i64::from(it)),
        _ => [0; 2],
    };
    let to = [left + long(x), top + long(y)].map(|it| it as i32);
    server().borrow_mut().pointer = to;
    pane(window).and_then(|pane| pane.native).inspect(|native| native.warp_pointer(to[0], to[1]));
    1
}

fn grab(device: usize, window: u64, mask: i64) -> i32 {
    for (id, pane) in &mut server().borrow_mut().panes {
        pane.grabbed[device] = if *id == window { mask } else { 0 };
    }
    GrabSuccess
}

fn set_pointer_mode(mode: PointerMode) {
    pane(pointed_at().0)
        .and_then(|pane| pane.native)
        .inspect(|native| native.set_pointer_mode(mode));
}

/// Gives a window the events that `mask` selects, and keeps the pointer in `confine_to`.
pub fn XGrabPointer(
    display: Ptr<Display>,
    window: impl Integer,
    _is_shared: impl Integer,
    mask: impl Integer,
    _pointer_mode: impl Integer,
    _keyboard_mode: impl Integer,
    confine_to: impl Integer,
    cursor: impl Integer,
    _time: impl Integer,
) -> i32 {
    set_pointer_mode(if id(confine_to) == 0 { PointerMode::Free } else { PointerMode::Confined });
    (id(cursor) != 0).then(|| XDefineCursor(display, window, cursor));
    grab(POINTER, id(window), long(mask))
}

/// Undoes [`XGrabPointer`].
pub fn XUngrabPointer(_display: Ptr<Display>, _time: impl Integer) -> i32 {
    set_pointer_mode(PointerMode::Free);
    grab(POINTER, 0, 0)
}

/// Gives a window the events of keys. The user can still turn to other programs.
pub fn XGrabKeyboard(
    _display: Ptr<Display>,
    window: impl Integer,
    _is_shared: impl Integer,
    _pointer_mode: impl Integer,
    _keyboard_mode: impl Integer,
    _time: impl Integer,
) -> i32 {
    grab(KEYBOARD, id(window), KeyPressMask | KeyReleaseMask)
}

/// Undoes [`XGrabKeyboard`].
pub fn XUngrabKeyboard(_display: Ptr<Display>, _time: impl Integer) -> i32 {
    grab(KEYBOARD, 0, 0)
}

/// Writes 32 bytes, with a bit for each key code that is down.
#[track_caller]
pub fn XQueryKeymap(_display: Ptr<Display>, mut keys: impl Buffer) -> i32 {
    collect(Some(Duration::ZERO));
    let mut bits = [0; 32];
    server().borrow().keys.iter().for_each(|code| bits[usize::from(code / 8)] |= 1 << (code % 8));
    keys.copy_in(0, &bits);
    1
}

/// Stops held keys from repeating, for this program alone.
pub fn XAutoRepeatOff(_display: Ptr<Display>) -> i32 {
    server().borrow_mut().stops_repeats = true;
    1
}

/// Undoes [`XAutoRepeatOff`].
pub fn XAutoRepeatOn(_display: Ptr<Display>) -> i32 {
    server().borrow_mut().stops_repeats = false;
    1
}

/// Sets whether a key that repeats sends only presses.
#[track_caller]
pub fn XkbSetDetectableAutoRepeat(
    _display: Ptr<Display>,
    is_on: impl Integer,
    mut is_supported: impl Out<i32>,
) -> bool {
    server().borrow_mut().shows_repeats = long(is_on) != 0;
    is_supported.put(1);
    long(is_on) != 0
}

/// A bitmap to make a cursor of.
#[track_caller]
pub fn XCreateBitmapFromData(
    _display: Ptr<Display>,
    _window: impl Integer,
    bits: impl Source,
    width: impl Integer,
    height: impl Integer,
) -> u64 {
    let length = id(width).div_ceil(8).saturating_mul(id(height)) as usize;
    if elements::<u8>(bits).iter().take(length).any(|byte| *byte != 0) { INKED } else { BLANK }
}

/// No cursor if the mask is blank, and otherwise the arrow.
pub fn XCreatePixmapCursor(
    _display: Ptr<Display>,
    _picture: impl Integer,
    mask: impl Integer,
    _foreground: impl In<XColor>,
    _background: impl In<XColor>,
    _x: impl Integer,
    _y: impl Integer,
) -> u64 {
    if id(mask) == BLANK { BLANK } else { INKED }
}

/// The arrow, whatever the shape.
pub fn XCreateFontCursor(_display: Ptr<Display>, _shape: impl Integer) -> u64 {
    INKED
}

/// Sets a window's cursor.
pub fn XDefineCursor(_display: Ptr<Display>, window: impl Integer, cursor: impl Integer) -> i32 {
    change(id(window), |pane| {
        pane.hides_cursor = id(cursor) == BLANK;
        pane.native.as_ref().inspect(|native| native.set_cursor_visible(id(cursor) != BLANK));
    })
}
