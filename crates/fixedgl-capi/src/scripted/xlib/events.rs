//! The functions that ask or wait for input.

use std::ffi::{c_char, c_int, c_long, c_uint};

use x11_dl::xlib::{Display, False, True, Window, XEvent};

use super::connections::{MAPPED, x};
use super::queue;
use crate::contexts::lock;
use crate::scripted::input::{self, AT_ONCE, Patience};
use crate::scripted::library::put;

type Predicate = Option<unsafe extern "C" fn(*mut Display, *mut XEvent, *mut c_char) -> c_int>;

/// Returns what `look` finds in the queue. Only if that is nothing does the script get its turn.
///
/// # Safety
/// `display` is open.
pub(super) unsafe fn find(
    display: *mut Display,
    patience: Patience,
    look: impl Fn() -> c_int,
) -> c_int {
    // What the server has to say about the program's own requests is then always there.
    // SAFETY: the caller's promise.
    unsafe { (x().XSync)(display, False) };
    let mut found = look();
    while found == 0 {
        queue::pump(patience);
        found = look();
        if patience.is_some() {
            break;
        }
    }
    found
}

redirected! {
    fn XPending(display: *mut Display) -> c_int {
        find(display, AT_ONCE, || (x().XQLength)(display))
    }

    fn XEventsQueued(display: *mut Display, _mode: c_int) -> c_int {
        XPending(display)
    }

    fn XPeekEvent(display: *mut Display, event: *mut XEvent) -> c_int {
        find(display, None, || (x().XQLength)(display));
        (x().XPeekEvent)(display, event)
    }

    fn XNextEvent(display: *mut Display, event: *mut XEvent) -> c_int {
        find(display, None, || (x().XQLength)(display));
        (x().XNextEvent)(display, event)
    }

    fn XCheckIfEvent(display: *mut Display, event: *mut XEvent, test: Predicate, data: *mut c_char) -> c_int {
        find(display, AT_ONCE, || (x().XCheckIfEvent)(display, event, test, data))
    }

    fn XIfEvent(display: *mut Display, event: *mut XEvent, test: Predicate, data: *mut c_char) -> c_int {
        find(display, None, || (x().XCheckIfEvent)(display, event, test, data));
        0
    }

    fn XPeekIfEvent(display: *mut Display, event: *mut XEvent, test: Predicate, data: *mut c_char) -> c_int {
        XIfEvent(display, event, test, data);
        (x().XPutBackEvent)(display, event)
    }

    fn XCheckMaskEvent(display: *mut Display, mask: c_long, event: *mut XEvent) -> c_int {
        find(display, AT_ONCE, || (x().XCheckMaskEvent)(display, mask, event))
    }

    fn XMaskEvent(display: *mut Display, mask: c_long, event: *mut XEvent) -> c_int {
        find(display, None, || (x().XCheckMaskEvent)(display, mask, event));
        0
    }

    fn XCheckWindowEvent(display: *mut Display, window: Window, mask: c_long, event: *mut XEvent) -> c_int {
        find(display, AT_ONCE, || (x().XCheckWindowEvent)(display, window, mask, event))
    }

    fn XWindowEvent(display: *mut Display, window: Window, mask: c_long, event: *mut XEvent) -> c_int {
        find(display, None, || (x().XCheckWindowEvent)(display, window, mask, event));
        0
    }

    fn XCheckTypedEvent(display: *mut Display, kind: c_int, event: *mut XEvent) -> c_int {
        find(display, AT_ONCE, || (x().XCheckTypedEvent)(display, kind, event))
    }

    fn XCheckTypedWindowEvent(display: *mut Display, window: Window, kind: c_int, event: *mut XEvent) -> c_int {
        find(display, AT_ONCE, || (x().XCheckTypedWindowEvent)(display, window, kind, event))
    }

    fn XQueryKeymap(display: *mut Display, map: *mut [u8; 32]) -> c_int {
        queue::pump(AT_ONCE);
        let (keys, mut bits) = (input::held().keys.clone(), [0; 32]);
        for code in keys.into_iter().map(|key| queue::keycode(display, key)).filter(|code| *code != 0) {
            bits[usize::from(code / 8)] |= 1 << (code % 8);
        }
        put([map], [bits]);
        1
    }

    fn XQueryPointer(
        display: *mut Display, _window: Window, root: *mut Window, child: *mut Window,
        root_x: *mut c_int, root_y: *mut c_int, own_x: *mut c_int, own_y: *mut c_int, state: *mut c_uint
    ) -> c_int {
        queue::pump(AT_ONCE);
        let held = input::held();
        put([root, child], [(x().XDefaultRootWindow)(display), 0]);
        put([root_x, root_y], held.pointer);
        put([own_x, own_y], held.pointer);
        put([state], [queue::state(&held)]);
        True
    }

    fn XWarpPointer(
        _display: *mut Display, _from: Window, to: Window,
        _left: c_int, _top: c_int, _width: c_uint, _height: c_uint, x: c_int, y: c_int
    ) -> c_int {
        let [left, top] = if to == 0 { input::held().pointer } else { [0; 2] };
        input::warp([left.saturating_add(x), top.saturating_add(y)]).into_iter().for_each(queue::deliver);
        1
    }

    fn XGetInputFocus(_display: *mut Display, window: *mut Window, fallback: *mut c_int) -> c_int {
        put([window], [lock(&MAPPED).first().map_or(0, |mapped| mapped.window)]);
        put([fallback], [0]);
        1
    }
}
