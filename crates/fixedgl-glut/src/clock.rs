//! The clock, which any thread may read. It is real, or for a screenshot simulated.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How far the fixed clock moves in a turn of the main loop: 1/60 s, rounded up.
pub(crate) const STEP: Duration = Duration::from_nanos(16_666_667);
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

/// From here on, time passes only by [`step`], [`step_to`] and [`advance`].
pub(crate) fn fix() {
    let mut clock = clock();
    if !matches!(*clock, Some(Clock::Fixed { .. })) {
        *clock = Some(Clock::Fixed { now: Duration::ZERO, reads: 0 });
    }
}

pub(crate) fn step() {
    step_to(advance(STEP));
}

/// Starts a turn on the fixed clock, no earlier than `time`, and returns when that is.
pub(crate) fn step_to(time: Duration) -> Duration {
    let Some(Clock::Fixed { now, reads }) = &mut *clock() else { return Duration::ZERO };
    (*now, *reads) = (time.max(*now), 0);
    *now
}

/// Moves the fixed clock on, and returns its time. That counts as no read.
pub(crate) fn advance(by: Duration) -> Duration {
    let Some(Clock::Fixed { now, .. }) = &mut *clock() else { return Duration::ZERO };
    // Far from overflowing, however long a program sleeps.
    *now += by.min(Duration::from_secs(u32::MAX.into()));
    *now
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

/// Reads the clock, if it is a simulated one.
pub fn simulated() -> Option<Duration> {
    let is_fixed = matches!(*clock(), Some(Clock::Fixed { .. }));
    is_fixed.then(now)
}

/// The time on a simulated clock, which counts as no read. It is zero on a real one.
pub fn peek() -> Duration {
    advance(Duration::ZERO)
}
