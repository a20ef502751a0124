//! The queue of events, for either version.

use std::collections::VecDeque;
use std::ffi::{c_int, c_void};
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

use fixedgl_glut::__private::clock;

use super::{pointer, real, timers};
use crate::contexts::lock;
use crate::scripted::input::{self, AT_ONCE, Input, Patience};

const QUERY: c_int = -1;
const ADD_EVENTS: c_int = 0;
const GET_EVENTS: c_int = 2;

/// What differs between the versions.
pub(super) struct Dialect {
    pub(super) event_bytes: usize,
    pub(super) most_events: usize,
    pub(super) kind: fn(&Record) -> u32,
    /// The events for some input. It also keeps the table of keys.
    pub(super) translate: fn(&Input) -> Vec<Record>,
    /// Whether the program's filter lets an event through.
    pub(super) admits: fn(&mut Record) -> bool,
}

static DIALECT: OnceLock<&Dialect> = OnceLock::new();
static QUEUE: Mutex<VecDeque<Record>> = Mutex::new(VecDeque::new());

pub(super) fn serve(dialect: &'static Dialect) {
    DIALECT.get_or_init(|| dialect);
}

fn dialect() -> &'static Dialect {
    DIALECT.get().expect("it is chosen before any stand-in is used")
}

/// An `SDL_Event`.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Record(pub(super) [u8; 56]);

/// A record of these numbers, laid out as C does a struct.
macro_rules! record {
    ($($field:expr),* $(,)?) => {
        crate::scripted::sdl::queue::Record::of(&[$(&$field.to_ne_bytes()),*])
    };
}
pub(super) use record;

impl Record {
    pub(super) fn of(fields: &[&[u8]]) -> Self {
        let (mut record, mut end) = (Self([0; 56]), 0_usize);
        for field in fields {
            end = end.next_multiple_of(field.len()) + field.len();
            record.0[end - field.len()..end].copy_from_slice(field);
        }
        record
    }

    /// # Safety
    /// It points at an event.
    pub(super) unsafe fn read(event: *const c_void) -> Self {
        let mut record = Self([0; 56]);
        // SAFETY: the caller's promise.
        unsafe { record.0.as_mut_ptr().copy_from(event.cast(), dialect().event_bytes) };
        record
    }
}

/// Adds an event unless the queue is full.
pub(super) fn push(record: Record) -> bool {
    let mut queue = lock(&QUEUE);
    let has_room = queue.len() < dialect().most_events;
    queue.extend(has_room.then_some(record));
    has_room
}

/// Adds an event of the system's, unless the program ignores its kind or filters it out.
pub(super) fn post(mut record: Record) {
    // SAFETY: it takes no pointer.
    let is_wanted = unsafe { real::SDL_EventState((dialect().kind)(&record), QUERY) } != 0;
    if is_wanted && (dialect().admits)(&mut record) {
        push(record);
    }
}

pub(super) fn deliver(input: Input) {
    if pointer::follow(&input) {
        (dialect().translate)(&input).into_iter().for_each(post);
    }
}

pub(super) fn pump(patience: Patience) {
    timers::run_due();
    input::take(patience).for_each(deliver);
}

pub(super) fn clear() {
    lock(&QUEUE).clear();
}

/// Gives the next event, or with null only says whether there is one.
///
/// # Safety
/// `event` is null, or has room for one.
pub(super) unsafe fn next(event: *mut c_void, patience: Patience) -> c_int {
    let is_empty = || lock(&QUEUE).is_empty();
    let deadline = patience.map(|patience| clock::peek() + patience);
    while is_empty() {
        timers::run_due();
        let left = deadline.map(|deadline| deadline.saturating_sub(clock::peek()));
        let step: Option<Duration> = [left, timers::time_to_next()].into_iter().flatten().min();
        input::take(if is_empty() { step } else { AT_ONCE }).for_each(deliver);
        if deadline.is_some_and(|deadline| deadline <= clock::peek()) {
            break;
        }
    }
    // SAFETY: the caller's promise.
    unsafe { peep(event, 1, GET_EVENTS, |_| true).min(1) }
}

/// `SDL_PeepEvents`. With null it counts the events.
///
/// # Safety
/// `events` is null, or an array of `most`.
pub(super) unsafe fn peep(
    events: *mut c_void,
    most: c_int,
    action: c_int,
    is_wanted: impl Fn(u32) -> bool,
) -> c_int {
    let Dialect { event_bytes, kind, .. } = dialect();
    let most = usize::try_from(most).unwrap_or(0);
    // SAFETY: the caller's promise, for each index below `most`.
    let place = |index: usize| unsafe { events.byte_add(index * event_bytes) };
    if action == ADD_EVENTS && !events.is_null() {
        // SAFETY: as above.
        let added = (0..most).take_while(|index| push(unsafe { Record::read(place(*index)) }));
        return added.count() as c_int;
    }
    let mut count = 0;
    lock(&QUEUE).retain(|record| {
        let is_found = (events.is_null() || count < most) && is_wanted(kind(record));
        let is_given = is_found && !events.is_null();
        if is_given {
            // SAFETY: as above.
            unsafe { place(count).copy_from(record.0.as_ptr().cast(), *event_bytes) };
        }
        count += usize::from(is_found);
        !is_given || action != GET_EVENTS
    });
    count as c_int
}

pub(super) fn remove(is_unwanted: impl Fn(u32) -> bool) {
    lock(&QUEUE).retain(|record| !is_unwanted((dialect().kind)(record)));
}
