//! The clock, and timers. A port has one thread, so a timer runs while the program waits or polls.

use std::rc::Rc;
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::__private::clock::peek;
use fixedgl_glut::window::{elapsed, sleep};
use fixedgl_runtime::{Ptr, Void, reinterpret};

use super::types::SDL_TimerID;
use crate::arguments::uint;
use crate::lasting::lasting;

/// A timer that is further behind than this does not catch up.
const LONGEST_BACKLOG: Duration = Duration::from_secs(1);

#[derive(Clone)]
struct Timer {
    id: u32,
    interval: u32,
    due: Duration,
    /// From the interval to the next one, or to 0 to stop.
    callback: Rc<dyn Fn(u32) -> u32>,
}

lasting! {
    fn timers() -> Vec<Timer> = Vec::new();
}

lasting! {
    fn timers_made() -> u32 = 0;
}

pub(crate) fn milliseconds(count: u32) -> Duration {
    Duration::from_millis(count.into())
}

/// Returns its number, which is never 0.
pub(crate) fn start_timer(interval: u32, callback: impl Fn(u32) -> u32 + 'static) -> u32 {
    let id = timers_made().replace_with(|made| *made + 1) + 1;
    let due = peek() + milliseconds(interval);
    timers().borrow_mut().push(Timer { id, interval, due, callback: Rc::new(callback) });
    id
}

pub(crate) fn stop_timer(id: u32) -> bool {
    timers().borrow_mut().extract_if(.., |timer| timer.id == id).count() > 0
}

pub(super) fn remove_timers() {
    timers().take();
}

/// Runs each as often as it has come due, the earliest first.
pub(super) fn run_timers() {
    let now = peek();
    let take = || {
        let mut timers = timers().borrow_mut();
        let timer =
            timers.iter_mut().filter(|timer| timer.due <= now).min_by_key(|timer| timer.due)?;
        // Its callback may wait or poll, and must not run again there.
        Some(std::mem::replace(timer, Timer { due: Duration::MAX, ..timer.clone() }))
    };
    while let Some(Timer { id, interval, due, callback }) = take() {
        let next = callback(interval);
        let due = (due + milliseconds(next)).max(now.saturating_sub(LONGEST_BACKLOG));
        timers().borrow_mut().retain_mut(|timer| {
            if timer.id == id {
                (timer.interval, timer.due) = (next, due);
            }
            timer.id != id || next > 0
        });
    }
}

/// How long it is until a timer is due, if there is one.
pub(super) fn until_next_timer() -> Option<Duration> {
    let due = timers().borrow().iter().map(|timer| timer.due).min()?;
    (due < Duration::MAX).then(|| due.saturating_sub(peek()))
}

/// The milliseconds since the program started SDL.
pub fn SDL_GetTicks() -> u32 {
    elapsed().as_millis() as u32
}

/// Waits, and runs the timers that come due meanwhile.
pub fn SDL_Delay(duration: impl Integer) {
    let mut left = milliseconds(uint(duration));
    loop {
        let step = until_next_timer().map_or(left, |until| until.min(left));
        sleep(step);
        run_timers();
        left -= step;
        if left.is_zero() {
            return;
        }
    }
}

/// Has `callback` run after `interval` milliseconds, and again after as many as it returns.
pub fn SDL_AddTimer(
    interval: impl Integer,
    callback: Option<fn(u32, Ptr<Void>) -> u32>,
    data: Ptr<impl Sized>,
) -> SDL_TimerID {
    let data = data.cast();
    reinterpret(callback.map_or(0, |it| start_timer(uint(interval), move |last| it(last, data))))
}

/// Stops a timer, and returns whether it was running.
pub fn SDL_RemoveTimer(timer: SDL_TimerID) -> bool {
    stop_timer(reinterpret(timer))
}
