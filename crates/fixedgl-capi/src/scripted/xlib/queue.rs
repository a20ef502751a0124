//! Turns the script's input into X events.

use std::ffi::{c_int, c_long, c_uint};
use std::mem::zeroed;

use fixedgl_glut::window::Key;
use x11_dl::xlib::{
    self, Button1Mask, Button1MotionMask, ButtonMotionMask, ButtonPressMask, ButtonReleaseMask,
    ControlMask, Display, False, KeyPressMask, KeyReleaseMask, Mod1Mask, Mod2Mask,
    PointerMotionMask, ShiftMask, True, XEvent, XKeyEvent,
};

use super::connections::{listener, x};
use crate::binding;
use crate::scripted::input::{self, Action, Held, Input, Patience, timestamp, wheel_button};
use crate::scripted::keys::codes;

/// Adds events after those that the server has sent. Xlib can only put one first.
///
/// # Safety
/// `display` is open.
pub(super) unsafe fn append(display: *mut Display, new: impl IntoIterator<Item = XEvent>) {
    let mut events = Vec::new();
    // SAFETY: the caller's promise.
    unsafe {
        (x().XSync)(display, False);
        while (x().XQLength)(display) > 0 {
            let mut event = zeroed();
            (x().XNextEvent)(display, &mut event);
            events.push(event);
        }
        events.extend(new);
        events.iter_mut().rev().for_each(|event| _ = (x().XPutBackEvent)(display, event));
    }
}

pub(super) fn pump(patience: Patience) {
    input::take(patience).for_each(deliver);
}

/// The modifiers and buttons, as an event's `state`.
pub(super) fn state(held: &Held) -> c_uint {
    held.modifiers([ShiftMask, ControlMask, Mod1Mask]) | (held.buttons * Button1Mask)
}

/// 0 if the server's keyboard lacks the key.
///
/// # Safety
/// `display` is open.
pub(super) unsafe fn keycode(display: *mut Display, key: Key) -> u8 {
    // SAFETY: the caller's promise.
    unsafe { (x().XKeysymToKeycode)(display, codes(key).keysym.into()) }
}

pub(super) fn deliver(input: Input) {
    let button = |number: u8, is_down| match is_down {
        true => send(&input, xlib::ButtonPress, ButtonPressMask, |_| Some(number)),
        false => send(&input, xlib::ButtonRelease, ButtonReleaseMask, |_| Some(number)),
    };
    match input.action {
        Action::Key { key, is_down, .. } => {
            let (kind, mask) = match is_down {
                true => (xlib::KeyPress, KeyPressMask),
                false => (xlib::KeyRelease, KeyReleaseMask),
            };
            send(&input, kind, mask, |display| {
                // SAFETY: a mapped window's display is open.
                let code = Some(unsafe { keycode(display, key) }).filter(|code| *code != 0);
                code.or_else(|| {
                    log::warn!("the X server's keyboard has no key {key:?}");
                    None
                })
            });
        }
        Action::Button { number, is_down } => button(number, is_down),
        Action::Wheel(way) => {
            [true, false].into_iter().for_each(|it| button(wheel_button(way), it))
        }
        Action::Motion => {
            let buttons = c_long::from(input.after.buttons);
            let dragging = if buttons == 0 { 0 } else { ButtonMotionMask };
            let mask = PointerMotionMask | dragging | (buttons * Button1MotionMask);
            send(&input, xlib::MotionNotify, mask, |_| Some(0));
        }
    }
}

/// Events of keys, buttons and motion differ only in what their `detail` means.
fn send(input: &Input, kind: c_int, mask: c_long, detail: impl Fn(*mut Display) -> Option<u8>) {
    let drawn = binding::current().map(|target| target.draw as xlib::Window);
    let Some((display, window)) = listener(mask, drawn) else { return };
    let Some(detail) = detail(display) else { return };
    let is_keypad = matches!(input.action, Action::Key { key: Key::Keypad(_), .. });
    let [x, y] = input.after.pointer;
    // SAFETY: a mapped window's display is open.
    unsafe {
        let event = XKeyEvent {
            type_: kind,
            display,
            window,
            root: (self::x().XDefaultRootWindow)(display),
            time: timestamp().into(),
            x,
            y,
            x_root: x,
            y_root: y,
            // Num Lock makes the keypad type its digits.
            state: state(&input.before) | if is_keypad { Mod2Mask } else { 0 },
            keycode: detail.into(),
            same_screen: True,
            ..zeroed()
        };
        append(display, [event.into()]);
    }
}
