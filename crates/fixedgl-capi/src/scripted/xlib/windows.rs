//! Displays, windows and grabs.

use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong};
use std::mem::zeroed;

use x11_dl::xlib::{
    self, CWEventMask, Display, ExposureMask, False, Font, GrabSuccess, IsViewable, KeyPressMask,
    KeyReleaseMask, StructureNotifyMask, VisibilityChangeMask, Window, XConfigureEvent, XEvent,
    XExposeEvent, XFontStruct, XMapEvent, XSetWindowAttributes, XVisibilityEvent,
    XWindowAttributes,
};

use super::connections::{DISPLAYS, MAPPED, Mapped, with_mapped, x};
use super::queue;
use crate::binding;
use crate::contexts::lock;
use crate::scripted::library::SCREEN;

/// The one font that every server has.
const FONT: &CStr = c"fixed";
/// A window manager would have made these.
const ATOMS: [&CStr; 2] = [c"WM_PROTOCOLS", c"WM_DELETE_WINDOW"];
const KEYBOARD: usize = 0;
const POINTER: usize = 1;

/// Sends those events of a newly mapped window that have a bit in `kinds`, and returns its mask.
///
/// # Safety
/// `display` is open.
unsafe fn announce(display: *mut Display, window: Window, kinds: c_long) -> c_long {
    // SAFETY: the caller's promise, and zeros are valid for all these structs.
    unsafe {
        let mut now: XWindowAttributes = zeroed();
        (x().XGetWindowAttributes)(display, window, &mut now);
        let (XWindowAttributes { x, y, width, height, .. }, event) = (now, window);
        let configured = XConfigureEvent {
            type_: xlib::ConfigureNotify,
            display,
            event,
            window,
            x,
            y,
            width,
            height,
            ..zeroed()
        };
        let mapped = XMapEvent { type_: xlib::MapNotify, display, event, window, ..zeroed() };
        let seen = XVisibilityEvent { type_: xlib::VisibilityNotify, display, window, ..zeroed() };
        let exposed =
            XExposeEvent { type_: xlib::Expose, display, window, width, height, ..zeroed() };
        let events: [(c_long, XEvent); 4] = [
            (StructureNotifyMask, configured.into()),
            (StructureNotifyMask, mapped.into()),
            (VisibilityChangeMask, seen.into()),
            (ExposureMask, exposed.into()),
        ];
        let wanted = events.into_iter().filter(|(bit, _)| bit & kinds & now.your_event_mask != 0);
        queue::append(display, wanted.map(|(_, event)| event));
        now.your_event_mask
    }
}

/// The server itself says that the size has changed.
///
/// # Safety
/// `display` is open.
unsafe fn after_resize(display: *mut Display, window: Window) -> c_int {
    if with_mapped(window, |_| ()).is_some() {
        // SAFETY: the caller's promise.
        unsafe { announce(display, window, ExposureMask) };
    }
    binding::follow_size();
    1
}

/// # Safety
/// `display` is open.
unsafe fn children(display: *mut Display, window: Window) -> Vec<Window> {
    let (mut root, mut parent, mut list, mut count) = (0, 0, std::ptr::null_mut(), 0);
    // SAFETY: the caller's promise. The list has `count` windows, and is ours to free.
    unsafe {
        (x().XQueryTree)(display, window, &mut root, &mut parent, &mut list, &mut count);
        let children = (0..count as usize).map(|index| *list.add(index)).collect();
        (x().XFree)(list.cast());
        children
    }
}

/// # Safety
/// `display` is open.
unsafe fn forget(display: *mut Display, window: Window) {
    lock(&MAPPED).retain(|mapped| mapped.window != window);
    // SAFETY: the caller's promise.
    unsafe { children(display, window).into_iter().for_each(|child| forget(display, child)) };
}

fn grab(device: usize, window: Window, mask: c_long) -> c_int {
    for mapped in lock(&MAPPED).iter_mut() {
        mapped.grabbed[device] = if mapped.window == window { mask } else { 0 };
    }
    GrabSuccess
}

redirected! {
    fn XOpenDisplay(_name: *const c_char) -> *mut Display {
        let display = (x().XOpenDisplay)(std::ptr::null());
        if !display.is_null() {
            ATOMS.iter().for_each(|name| _ = (x().XInternAtom)(display, name.as_ptr(), False));
            let screen = &mut *(x().XDefaultScreenOfDisplay)(display);
            [screen.width, screen.height] = SCREEN;
            lock(&DISPLAYS).push(display as usize);
        }
        display
    }

    fn XCloseDisplay(display: *mut Display) -> c_int {
        lock(&DISPLAYS).retain(|other| *other != display as usize);
        lock(&MAPPED).retain(|mapped| mapped.display != display as usize);
        (x().XCloseDisplay)(display)
    }

    fn XMapWindow(display: *mut Display, window: Window) -> c_int {
        if with_mapped(window, |_| ()).is_none() {
            let selected = announce(display, window, !0);
            lock(&MAPPED).push(Mapped { display: display as usize, window, selected, grabbed: [0; 2] });
        }
        1
    }

    fn XMapRaised(display: *mut Display, window: Window) -> c_int {
        XMapWindow(display, window)
    }

    fn XMapSubwindows(display: *mut Display, window: Window) -> c_int {
        children(display, window).into_iter().for_each(|child| _ = XMapWindow(display, child));
        1
    }

    fn XUnmapWindow(display: *mut Display, window: Window) -> c_int {
        let gone = lock(&MAPPED).extract_if(.., |mapped| mapped.window == window).last();
        let event = XMapEvent { type_: xlib::UnmapNotify, display, event: window, window, ..zeroed() };
        queue::append(display, gone.filter(|it| it.selected & StructureNotifyMask != 0).map(|_| event.into()));
        1
    }

    fn XDestroyWindow(display: *mut Display, window: Window) -> c_int {
        forget(display, window);
        (x().XDestroyWindow)(display, window)
    }

    fn XResizeWindow(display: *mut Display, window: Window, width: c_uint, height: c_uint) -> c_int {
        (x().XResizeWindow)(display, window, width, height);
        after_resize(display, window)
    }

    fn XMoveResizeWindow(display: *mut Display, window: Window, left: c_int, top: c_int, width: c_uint, height: c_uint) -> c_int {
        (x().XMoveResizeWindow)(display, window, left, top, width, height);
        after_resize(display, window)
    }

    fn XSelectInput(display: *mut Display, window: Window, mask: c_long) -> c_int {
        // A program that selects events after mapping relies on a window manager's delay.
        let before = with_mapped(window, |mapped| std::mem::replace(&mut mapped.selected, mask));
        let result = (x().XSelectInput)(display, window, mask);
        if before == Some(0) {
            announce(display, window, !0);
        }
        result
    }

    fn XChangeWindowAttributes(display: *mut Display, window: Window, which: c_ulong, values: *mut XSetWindowAttributes) -> c_int {
        if which & CWEventMask != 0 {
            XSelectInput(display, window, (*values).event_mask);
        }
        (x().XChangeWindowAttributes)(display, window, which, values)
    }

    fn XGetWindowAttributes(display: *mut Display, window: Window, values: *mut XWindowAttributes) -> c_int {
        let status = (x().XGetWindowAttributes)(display, window, values);
        if status != 0 && window == (*values).root {
            [(*values).width, (*values).height] = SCREEN;
        }
        with_mapped(window, |_| (*values).map_state = IsViewable);
        status
    }

    fn XGrabKeyboard(_display: *mut Display, window: Window) -> c_int {
        grab(KEYBOARD, window, KeyPressMask | KeyReleaseMask)
    }

    fn XGrabPointer(_display: *mut Display, window: Window, _is_shared: c_int, mask: c_uint) -> c_int {
        grab(POINTER, window, mask as c_long)
    }

    fn XUngrabKeyboard() -> c_int {
        grab(KEYBOARD, 0, 0)
    }

    fn XUngrabPointer() -> c_int {
        grab(POINTER, 0, 0)
    }

    // These would fail for a window that is not mapped, or change the user's keyboard.
    fn XSetInputFocus() -> c_int {
        1
    }

    fn XAutoRepeatOff() -> c_int {
        1
    }

    fn XAutoRepeatOn() -> c_int {
        1
    }

    fn XLoadQueryFont(display: *mut Display, _name: *const c_char) -> *mut XFontStruct {
        (x().XLoadQueryFont)(display, FONT.as_ptr())
    }

    fn XLoadFont(display: *mut Display, _name: *const c_char) -> Font {
        (x().XLoadFont)(display, FONT.as_ptr())
    }
}
