//! The keyboard and the mouse, as a program asks about them between messages.

use std::collections::VecDeque;
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::__private::own_loop;
use fixedgl_glut::Format;
use fixedgl_glut::window::{Event, PointerMode};
use fixedgl_runtime::Buffer;

use super::declared::*;
use super::desktop::{desktop, find_frame, native, natives, origin, realise, with_frame};
use super::virtual_keys::Keys;
use crate::arguments::long;
use crate::lasting::lasting;
use crate::refusal::refuse;
use crate::{In, Out};

pub(super) struct Devices {
    /// The events that are not messages yet.
    pub(super) arrived: VecDeque<(HWND, Event)>,
    /// As of the last event that arrived.
    latest: Keys,
    /// The keys that went down since the program last asked about each.
    pressed: [bool; 256],
    /// As of the last message that the program took.
    pub(super) taken: Keys,
    /// Whether events were collected since the last swap.
    pub(super) is_fresh: bool,
    /// How often the program has asked about keys since they were.
    questions: u32,
}

/// As many as Windows keeps for a program that takes no messages.
pub(super) const LONGEST_QUEUE: usize = 10_000;
/// A program that asks more often than this in one frame is waiting for a key.
const MOST_QUESTIONS: u32 = 1024;

lasting! {
    pub(super) fn devices() -> Devices = Devices {
        arrived: VecDeque::new(),
        latest: Keys([0; 256]),
        pressed: [false; 256],
        taken: Keys([0; 256]),
        is_fresh: false,
        questions: 0,
    };
}

/// Collects the events that have come, after waiting up to `timeout` for one.
pub(super) fn collect(timeout: Option<Duration>) {
    // With no real window, nothing could end the wait.
    if timeout.is_none() && natives().is_empty() {
        find_frame(|frame| frame.style & WS_VISIBLE != 0).map(|it| realise(it, Format::new()));
    }
    keep(own_loop::pump(timeout));
}

pub(super) fn keep(events: Vec<(i32, Event)>) {
    let mut devices = devices().borrow_mut();
    (devices.is_fresh, devices.questions) = (true, 0);
    for (id, event) in events {
        let owner = find_frame(|it| it.native.as_ref().is_some_and(|it| own_loop::id(it) == id));
        let Some(window) = owner else { continue };
        let before = devices.latest;
        devices.latest.follow(&event);
        for key in 0..256 {
            devices.pressed[key as usize] |= devices.latest.is_down(key) && !before.is_down(key);
        }
        if let Event::PointerMoved([x, y]) = event {
            let [left, top] = origin(window);
            desktop().borrow_mut().pointer = Some([left.saturating_add(x), top.saturating_add(y)]);
        }
        if devices.arrived.len() < LONGEST_QUEUE {
            devices.arrived.push_back((window, event));
        }
    }
}

/// A program need not take messages to ask about the keyboard.
fn refresh(call: &str) {
    let is_stale = {
        let mut devices = devices().borrow_mut();
        devices.questions = devices.questions.saturating_add(1);
        !devices.is_fresh || devices.questions > MOST_QUESTIONS
    };
    if natives().is_empty() && fixedgl_glut::__private::is_running() {
        refuse(call, "it knows only windows from CreateWindow; use GLUT's own callbacks");
    } else if is_stale {
        collect(Some(Duration::ZERO));
    }
}

/// Negative if a key or a button is down now, and odd if it was pressed since the last such call.
pub fn GetAsyncKeyState(key: impl Integer) -> i16 {
    refresh("GetAsyncKeyState");
    let (mut devices, key) = (devices().borrow_mut(), long(key) as u8);
    let was_pressed = std::mem::take(&mut devices.pressed[usize::from(key)]);
    (i16::MIN * i16::from(devices.latest.is_down(key.into()))) | i16::from(was_pressed)
}

/// Negative if a key was down at the last message, and odd if it is toggled on.
pub fn GetKeyState(key: impl Integer) -> i16 {
    (devices().borrow().taken.0[usize::from(long(key) as u8)] as i8).into()
}

/// Writes the low byte of [`GetKeyState`] for all 256 keys.
#[track_caller]
pub fn GetKeyboardState(mut states: impl Buffer) -> bool {
    states.copy_in(0, &devices().borrow().taken.0);
    true
}

/// The window that the pointer is taken to be in.
fn pointed_at() -> HWND {
    find_frame(|frame| frame.native.is_some() && frame.style & WS_VISIBLE != 0).unwrap_or_default()
}

/// Until it moves it is in the middle of the window, where programs that look around expect it.
pub(super) fn pointer() -> POINT {
    let known = desktop().borrow().pointer;
    let [x, y] = known.unwrap_or_else(|| {
        let size = with_frame(pointed_at(), |frame| frame.size).unwrap_or_default();
        [0, 1].map(|axis| origin(pointed_at())[axis].saturating_add(size[axis] / 2))
    });
    POINT { x, y }
}

/// Where the pointer was last seen, on the screen.
#[track_caller]
pub fn GetCursorPos(mut place: impl Out<POINT>) -> bool {
    refresh("GetCursorPos");
    place.put(pointer());
    true
}

/// Moves the pointer to a place on the screen.
#[track_caller]
pub fn SetCursorPos(x: impl Integer, y: impl Integer) -> bool {
    let (to, [left, top]) = ([long(x), long(y)], origin(pointed_at()).map(i64::from));
    desktop().borrow_mut().pointer = Some(to.map(|it| it as i32));
    native(pointed_at()).inspect(|it| it.warp_pointer(to[0] - left, to[1] - top)).is_some()
}

fn apply_cursor() {
    let is_shown = desktop().borrow().shows_cursor();
    natives().iter().for_each(|native| native.set_cursor_visible(is_shown));
}

/// Counts up or down, and returns the count. The cursor is hidden while that is negative.
pub fn ShowCursor(show: impl Integer) -> i32 {
    let count =
        desktop().borrow().cursor_count.saturating_add(if long(show) == 0 { -1 } else { 1 });
    desktop().borrow_mut().cursor_count = count;
    if matches!(count, -1 | 0) {
        apply_cursor();
    }
    count
}

/// Hides the cursor if it is `NULL`. Every other cursor is the arrow.
pub fn SetCursor(cursor: HICON) -> HICON {
    let before = desktop().borrow_mut().cursor.replace(cursor);
    if before != Some(cursor) {
        apply_cursor();
    }
    before.unwrap_or_default()
}

/// Keeps the pointer in the window, or with `NULL` frees it.
#[track_caller]
pub fn ClipCursor(area: impl In<RECT>) -> bool {
    let mode = if area.given().is_some() { PointerMode::Confined } else { PointerMode::Free };
    native(pointed_at()).inspect(|native| native.set_pointer_mode(mode)).is_some()
}

/// Notes the window. A drag goes on outside a window in any case.
pub fn SetCapture(window: HWND) -> HWND {
    std::mem::replace(&mut desktop().borrow_mut().capture, window)
}

/// The window that [`SetCapture`] was given.
pub fn GetCapture() -> HWND {
    desktop().borrow().capture
}

/// Undoes [`SetCapture`].
pub fn ReleaseCapture() -> bool {
    SetCapture(HWND::NULL);
    true
}
