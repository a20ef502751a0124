//! The events that wait for the next turn of the main loop.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use crate::platform::Event;
use crate::point::{Point, relative};

/// How long a flush that came too soon after the last waits to be shown.
const LATE_FLUSH: Duration = Duration::from_millis(20);

#[derive(Default)]
struct Queue {
    events: Vec<(i32, Event)>,
    /// The windows that are to be shown again, and when.
    late_flushes: Vec<(i32, Instant)>,
    real_pointer: Point,
    /// How far the real pointer is from where the program has put it.
    warp: Point,
}

thread_local!(static QUEUE: RefCell<Queue> = RefCell::default());

pub(crate) fn push(window: i32, mut event: Event) {
    QUEUE.with_borrow_mut(|queue| {
        match &mut event {
            Event::PointerMoved(point) => {
                (queue.real_pointer, *point) = (*point, relative(*point, queue.warp));
            }
            Event::PointerLeft => queue.warp = [0, 0],
            _ => {}
        }
        queue.events.push((window, event));
    });
}

/// A page cannot move the pointer, so its later places are told as if it had moved.
pub(super) fn warp_pointer(point: Point) {
    QUEUE.with_borrow_mut(|queue| queue.warp = relative(queue.real_pointer, point));
}

pub(super) fn end_warp() {
    QUEUE.with_borrow_mut(|queue| queue.warp = [0, 0]);
}

pub(super) fn expose_soon(window: i32) {
    QUEUE.with_borrow_mut(|queue| {
        if queue.late_flushes.iter().all(|late| late.0 != window) {
            queue.late_flushes.push((window, Instant::now() + LATE_FLUSH));
        }
    });
}

pub(super) fn cancel_exposure(window: i32) {
    QUEUE.with_borrow_mut(|queue| queue.late_flushes.retain(|late| late.0 != window));
}

pub(super) fn take_due() -> Vec<(i32, Event)> {
    QUEUE.with_borrow_mut(|Queue { events, late_flushes, .. }| {
        let due = late_flushes.extract_if(.., |late| late.1 <= Instant::now());
        events.extend(due.map(|(window, _)| (window, Event::Exposed)));
        std::mem::take(events)
    })
}

pub(super) fn time_to_next() -> Option<Duration> {
    QUEUE.with_borrow(|queue| match queue.events.is_empty() {
        true => queue.late_flushes.first().map(|late| late.1.duration_since(Instant::now())),
        false => Some(Duration::ZERO),
    })
}
