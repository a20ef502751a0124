//! The timers that run on GLUT's clock.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::clock::now;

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
