//! The messages that wait for the program, and its timers.

use std::collections::VecDeque;
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::window::{Event, elapsed};

use super::declared::*;
use super::desktop::with_frame;
use super::devices::{LONGEST_QUEUE, devices, pointer};
use super::words::new_handle;
use crate::arguments::{long, uint};
use crate::lasting::lasting;

pub(super) struct Waiting {
    pub(super) message: MSG,
    /// The input that it tells of.
    pub(super) cause: Option<Event>,
}

pub(super) struct Timer {
    pub(super) window: HWND,
    pub(super) id: u64,
    pub(super) procedure: TIMERPROC,
    pub(super) period: Duration,
    pub(super) due: Duration,
}

#[derive(Default)]
pub(super) struct Queue {
    /// These go before the input.
    pub(super) posted: VecDeque<Waiting>,
    pub(super) input: VecDeque<Waiting>,
    pub(super) quit: Option<u64>,
    pub(super) timers: Vec<Timer>,
    /// The last key that the program took, and what it types.
    pub(super) typed: Option<(u64, char)>,
}

lasting! {
    pub(super) fn queue() -> Queue = Queue::default();
}

pub(super) fn message(hwnd: HWND, message: u32, wParam: u64, lParam: i64) -> MSG {
    MSG { hwnd, message, wParam, lParam, time: elapsed().as_millis() as u32, pt: pointer() }
}

/// Drops all that waits for a window that is gone.
pub(super) fn forget(window: HWND) {
    let Queue { posted, input, timers, .. } = &mut *queue().borrow_mut();
    posted.retain(|it| it.message.hwnd != window);
    input.retain(|it| it.message.hwnd != window);
    timers.retain(|timer| timer.window != window);
    devices().borrow_mut().arrived.retain(|(owner, _)| *owner != window);
}

/// Puts a message in the queue, for a window or with `NULL` for the loop itself.
pub fn PostMessage(
    window: HWND,
    kind: impl Integer,
    first: impl Integer,
    second: impl Integer,
) -> bool {
    let message = message(window, uint(kind), long(first) as u64, long(second));
    let mut queue = queue().borrow_mut();
    let can_wait = queue.posted.len() < LONGEST_QUEUE;
    let is_taken = can_wait && (window.is_null() || with_frame(window, |_| ()).is_some());
    queue.posted.extend(is_taken.then_some(Waiting { message, cause: None }));
    is_taken
}

/// Has `WM_QUIT` come once the posted messages are taken.
pub fn PostQuitMessage(status: impl Integer) {
    queue().borrow_mut().quit = Some(long(status) as u64);
}

/// Starts a timer, or starts it again. As on Windows, its period is at least 10 milliseconds.
pub fn SetTimer(
    window: HWND,
    id: impl Integer,
    milliseconds: impl Integer,
    procedure: TIMERPROC,
) -> u64 {
    let is_known = KillTimer(window, id);
    let id =
        if window.is_null() && !is_known { new_handle::<()>().address() } else { long(id) as u64 };
    let period = Duration::from_millis(uint(milliseconds).max(10).into());
    queue().borrow_mut().timers.push(Timer {
        window,
        id,
        procedure,
        period,
        due: elapsed() + period,
    });
    id.max(1)
}

/// Stops a timer.
pub fn KillTimer(window: HWND, id: impl Integer) -> bool {
    let timers = &mut queue().borrow_mut().timers;
    timers.extract_if(.., |it| (it.window, it.id) == (window, long(id) as u64)).count() > 0
}
