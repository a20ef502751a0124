//! The queue of events.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::__private::clock::peek;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::Ptr;

use super::errors::fail;
use super::time::{run_timers, until_next_timer};
use super::types::*;
use super::version::{kind_of, settled};
use super::windows::{deliver, open_windows};
use crate::arguments::{Out, int, uint};
use crate::lasting::lasting;

/// A program that never takes its events does not fill the memory with them.
const MOST_EVENTS: usize = 4096;

lasting! {
    fn queue() -> VecDeque<SDL_Event> = VecDeque::new();
}

lasting! {
    fn ignored() -> BTreeSet<u32> = BTreeSet::new();
}

/// Returns whether there was room.
pub(crate) fn push_event(event: SDL_Event) -> bool {
    let mut queue = queue().borrow_mut();
    let has_room = queue.len() < MOST_EVENTS;
    queue.extend(has_room.then_some(event));
    has_room
}

pub(crate) fn is_wanted(event: &SDL_Event) -> bool {
    !ignored().borrow().contains(&kind_of(event))
}

pub(crate) fn drop_events(is_dropped: impl Fn(&SDL_Event) -> bool) {
    queue().borrow_mut().retain(|event| !is_dropped(event));
}

/// Adds, reads or takes up to `count` events. With null it only counts those that are there.
pub(crate) fn peep(
    events: Ptr<SDL_Event>,
    count: i32,
    action: i32,
    is_chosen: impl Fn(u32) -> bool,
) -> i32 {
    if action == SDL_ADDEVENT {
        return (0..count).filter(|&at| push_event(settled(events.at(at).get()))).count() as i32;
    }
    let mut found = 0;
    queue().borrow_mut().retain(|event| {
        if !is_chosen(kind_of(event)) || found >= count && !events.is_null() {
            return true;
        }
        found += 1;
        if !events.is_null() {
            events.at(found - 1).set(*event);
        }
        events.is_null() || action != SDL_GETEVENT
    });
    found
}

fn collect(timeout: Option<Duration>) {
    own_loop::pump(timeout).into_iter().for_each(|(id, event)| deliver(id, event));
}

/// With null for `event`, the event stays in the queue.
fn take(mut event: impl Out<SDL_Event>) -> bool {
    let mut queue = queue().borrow_mut();
    let next = if event.is_null_pointer() { queue.front().copied() } else { queue.pop_front() };
    next.map(|next| event.put(next)).is_some()
}

pub(crate) fn wait_for_event(event: impl Out<SDL_Event>, timeout: Option<Duration>) -> bool {
    let deadline = timeout.map(|timeout| peek() + timeout);
    while queue().borrow().is_empty() {
        run_timers();
        let left = deadline.map(|deadline| deadline.saturating_sub(peek()));
        let has_event = !queue().borrow().is_empty();
        let step = [left, until_next_timer(), has_event.then_some(Duration::ZERO)]
            .into_iter()
            .flatten()
            .min();
        if step.is_none() && open_windows().is_empty() {
            fail("there is no window to wait for");
            break;
        }
        collect(step);
        if deadline.is_some_and(|deadline| deadline <= peek()) {
            break;
        }
    }
    take(event)
}

/// Queues what has happened, and updates the state of the keys and the mouse.
pub fn SDL_PumpEvents() {
    run_timers();
    collect(Some(Duration::ZERO));
}

/// Takes the next event, and returns whether there was one.
pub fn SDL_PollEvent(event: impl Out<SDL_Event>) -> bool {
    if queue().borrow().is_empty() {
        SDL_PumpEvents();
    }
    take(event)
}

/// Waits for the next event, and takes it.
pub fn SDL_WaitEvent(event: impl Out<SDL_Event>) -> bool {
    wait_for_event(event, None)
}

/// Sets whether events of one kind are queued, and returns whether they were.
pub fn SDL_EventState(kind: impl Integer, state: impl Integer) -> u8 {
    let (kind, mut ignored) = (uint(kind), ignored().borrow_mut());
    u8::from(match int(state) {
        SDL_QUERY => !ignored.contains(&kind),
        SDL_IGNORE => {
            drop_events(|event| kind_of(event) == kind);
            ignored.insert(kind)
        }
        _ => !ignored.remove(&kind),
    })
}
