//! GLUT's clock, which any thread may read, and the timers that run on it.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How far the fixed clock moves in a turn of the main loop: 1/60 s, rounded up.
const STEP: Duration = Duration::from_nanos(16_666_667);
/// A program that reads the fixed clock this often in one turn is waiting for it to move.
const READS_PER_MILLISECOND: u32 = 10_000;

enum Clock {
    Real(Instant),
    Fixed { now: Duration, reads: u32 },
}

fn clock() -> MutexGuard<'static, Option<Clock>> {
    static CLOCK: Mutex<Option<Clock>> = Mutex::new(None);
    CLOCK.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From here on, time passes only by [`step`].
pub(crate) fn fix() {
    *clock() = Some(Clock::Fixed { now: Duration::ZERO, reads: 0 });
}

pub(crate) fn step() {
    if let Some(Clock::Fixed { now, reads }) = &mut *clock() {
        (*now, *reads) = (*now + STEP, 0);
    }
}

/// The time since the clock was first read.
pub(crate) fn now() -> Duration {
    match clock().get_or_insert_with(|| Clock::Real(Instant::now())) {
        Clock::Real(start) => start.elapsed(),
        Clock::Fixed { now, reads } => {
            *reads += 1;
            if *reads == READS_PER_MILLISECOND {
                (*now, *reads) = (*now + Duration::from_millis(1), 0);
            }
            *now
        }
    }
}

type Timer = Box<dyn FnOnce()>;
/// When a timer is due, then its place among those set for the same moment.
type Ticket = (Duration, u64);

#[derive(Default)]
pub(crate) struct Timers {
    waiting: BTreeMap<Ticket, Timer>,
    issued: u64,
}

impl Timers {
    pub(crate) fn add(&mut self, delay: Duration, timer: Timer) {
        self.issued += 1;
        self.waiting.insert((now() + delay, self.issued), timer);
    }

    /// Removes the timers that are due. Those that they set wait for the next turn.
    pub(crate) fn take_due(&mut self) -> impl Iterator<Item = Timer> + use<> {
        let later = self.waiting.split_off(&(now(), u64::MAX));
        std::mem::replace(&mut self.waiting, later).into_values()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub(crate) fn time_to_next(&self) -> Option<Duration> {
        self.waiting.keys().next().map(|(due, _)| due.saturating_sub(now()))
    }
}
