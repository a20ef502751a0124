//! Taking events from the queue, and putting them there.

use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_runtime::{Local, Ptr, reinterpret};

use super::arrivals::collect;
use super::atoms::{FULL_SCREEN, STATE};
use super::declared::*;
use super::hints::set_full_screen;
use super::screen::ROOT;
use super::server::{enqueue, id, server};
use crate::arguments::{int, long};
use crate::{In, Out};

const AT_ONCE: Option<Duration> = Some(Duration::ZERO);

/// The masks that select an event.
fn masks(event: &XEvent) -> i64 {
    match event.r#type {
        KeyPress => KeyPressMask,
        KeyRelease => KeyReleaseMask,
        ButtonPress => ButtonPressMask,
        ButtonRelease => ButtonReleaseMask,
        MotionNotify => {
            PointerMotionMask
                | ButtonMotionMask
                | Button1MotionMask
                | Button2MotionMask
                | Button3MotionMask
        }
        EnterNotify => EnterWindowMask,
        LeaveNotify => LeaveWindowMask,
        FocusIn | FocusOut => FocusChangeMask,
        Expose => ExposureMask,
        VisibilityNotify => VisibilityChangeMask,
        DestroyNotify | UnmapNotify | MapNotify | ConfigureNotify => StructureNotifyMask,
        _ => NoEventMask,
    }
}

/// The place of the first event that is `wanted`. Only if there is none are more collected.
fn find(timeout: Option<Duration>, wanted: impl Fn(&XEvent) -> bool) -> Option<usize> {
    // The program's own test may call Xlib, so it is given copies.
    let copy = |index| server().borrow().events.get(index).copied();
    let look = || (0..).map_while(copy).position(|event| wanted(&event));
    let mut found = look();
    while found.is_none() {
        collect(timeout);
        found = look();
        if timeout.is_some() {
            break;
        }
    }
    found
}

#[track_caller]
fn take(
    timeout: Option<Duration>,
    mut event: impl Out<XEvent>,
    wanted: impl Fn(&XEvent) -> bool,
) -> bool {
    let found = find(timeout, wanted).and_then(|index| server().borrow_mut().events.remove(index));
    found.map(|found| event.put(found)).is_some()
}

#[track_caller]
fn wait(event: impl Out<XEvent>, wanted: impl Fn(&XEvent) -> bool) -> i32 {
    take(None, event, wanted);
    0
}

/// How many events wait.
pub fn XPending(_display: Ptr<Display>) -> i32 {
    find(AT_ONCE, |_| true);
    server().borrow().events.len() as i32
}

/// The same as [`XPending`].
pub fn XEventsQueued(display: Ptr<Display>, _mode: impl Integer) -> i32 {
    XPending(display)
}

/// Drops the events that wait, if it is told to.
pub fn XSync(_display: Ptr<Display>, discard: impl Integer) -> i32 {
    server().borrow_mut().events.retain(|_| long(discard) == 0);
    1
}

/// Waits for an event, and takes it.
#[track_caller]
pub fn XNextEvent(_display: Ptr<Display>, event: impl Out<XEvent>) -> i32 {
    wait(event, |_| true)
}

/// Waits for an event, and leaves it in the queue.
#[track_caller]
pub fn XPeekEvent(_display: Ptr<Display>, mut event: impl Out<XEvent>) -> i32 {
    find(None, |_| true);
    event.put(server().borrow().events[0]);
    1
}

/// Waits for an event that a mask selects, and takes it.
#[track_caller]
pub fn XMaskEvent(_display: Ptr<Display>, mask: impl Integer, event: impl Out<XEvent>) -> i32 {
    wait(event, |it| masks(it) & long(mask) != 0)
}

/// The same as [`XMaskEvent`], for one window.
#[track_caller]
pub fn XWindowEvent(
    _display: Ptr<Display>,
    window: impl Integer,
    mask: impl Integer,
    event: impl Out<XEvent>,
) -> i32 {
    wait(event, |it| it.xany.window == id(window) && masks(it) & long(mask) != 0)
}

fn passing(
    display: Ptr<Display>,
    test: XEventPredicate,
    data: Ptr<u8>,
) -> impl Fn(&XEvent) -> bool {
    move |event| test.is_some_and(|test| test(display, *Local::new(*event), data) != 0)
}

/// Waits for an event that passes a test, and takes it.
#[track_caller]
pub fn XIfEvent(
    display: Ptr<Display>,
    event: impl Out<XEvent>,
    test: XEventPredicate,
    data: Ptr<u8>,
) -> i32 {
    wait(event, passing(display, test, data))
}

/// Takes an event that passes a test, if there is one.
#[track_caller]
pub fn XCheckIfEvent(
    display: Ptr<Display>,
    event: impl Out<XEvent>,
    test: XEventPredicate,
    data: Ptr<u8>,
) -> bool {
    take(AT_ONCE, event, passing(display, test, data))
}

/// Takes an event that a mask selects, if there is one.
#[track_caller]
pub fn XCheckMaskEvent(
    _display: Ptr<Display>,
    mask: impl Integer,
    event: impl Out<XEvent>,
) -> bool {
    take(AT_ONCE, event, |it| masks(it) & long(mask) != 0)
}

/// The same as [`XCheckMaskEvent`], for one window.
#[track_caller]
pub fn XCheckWindowEvent(
    _display: Ptr<Display>,
    window: impl Integer,
    mask: impl Integer,
    event: impl Out<XEvent>,
) -> bool {
    take(AT_ONCE, event, |it| it.xany.window == id(window) && masks(it) & long(mask) != 0)
}

/// Takes an event of one type, if there is one.
#[track_caller]
pub fn XCheckTypedEvent(
    _display: Ptr<Display>,
    kind: impl Integer,
    event: impl Out<XEvent>,
) -> bool {
    take(AT_ONCE, event, |it| it.r#type == int(kind))
}

/// The same as [`XCheckTypedEvent`], for one window.
#[track_caller]
pub fn XCheckTypedWindowEvent(
    _display: Ptr<Display>,
    window: impl Integer,
    kind: impl Integer,
    event: impl Out<XEvent>,
) -> bool {
    take(AT_ONCE, event, |it| it.xany.window == id(window) && it.r#type == int(kind))
}

/// The bytes of an event that the program filled in, through `type`, `xany` or the member for its
/// type. Its first five words are those of an `XAnyEvent`.
fn completed(event: XEvent) -> [u64; 24] {
    let XEvent { r#type, xany, xkey, xbutton, xmotion, xexpose, xconfigure, xclient, .. } = event;
    let types = [r#type, xany.r#type, xclient.r#type, xexpose.r#type, xkey.r#type, xbutton.r#type];
    let r#type = types
        .into_iter()
        .chain([xmotion.r#type, xconfigure.r#type])
        .find(|it| *it != 0)
        .unwrap_or(0);
    let mut words: [u64; 24] = match r#type {
        KeyPress | KeyRelease => reinterpret(xkey),
        ButtonPress | ButtonRelease => reinterpret(xbutton),
        MotionNotify => reinterpret(xmotion),
        Expose => reinterpret(xexpose),
        ConfigureNotify => reinterpret(xconfigure),
        ClientMessage => reinterpret(xclient),
        _ => reinterpret(xany),
    };
    (words[0], words[4]) = (reinterpret(r#type), words[4].max(xany.window));
    words
}

/// Puts an event first in the queue.
#[track_caller]
pub fn XPutBackEvent(_display: Ptr<Display>, event: impl In<XEvent>) -> i32 {
    if let Some(event) = event.given() {
        server().borrow_mut().events.push_front(XEvent::holding(completed(event)));
    }
    0
}

/// Queues an event for one of the program's windows, or asks the window manager for the full screen.
#[track_caller]
pub fn XSendEvent(
    display: Ptr<Display>,
    to: impl Integer,
    _propagate: impl Integer,
    _mask: impl Integer,
    event: impl In<XEvent>,
) -> i32 {
    let Some(mut words) = event.given().map(completed) else { return 0 };
    (words[2], words[3]) = (1, display.address());
    let xclient: XClientMessageEvent = reinterpret(words);
    let [action, first, second, ..] = xclient.data_.l;
    if id(to) != ROOT {
        enqueue(words);
    } else if xclient.message_type == STATE && [first, second].contains(&(FULL_SCREEN as i64)) {
        set_full_screen(xclient.window, |before| if action == 2 { !before } else { action == 1 });
    }
    1
}
