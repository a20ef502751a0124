//! When a program with its own loop gets a script's input, and when its frames end.

use std::time::Duration;

use super::typist::{Typist, have_one_source};
use crate::clock::{self, STEP};
use crate::input::Event;
use crate::platform::Event as Scripted;
use crate::screenshot::Screenshot;

/// A program that polls this often in one frame is waiting for something.
const POLLS_PER_MILLISECOND: u32 = 100;
/// One that polls for this long with no frame draws only when something happens.
const IDLE_AFTER: Duration = Duration::from_secs(1);
/// One that sleeps this often with no poll or frame between has nothing more to show.
const MOST_NAPS: u32 = 100_000;

/// Why the program must end.
pub(super) enum End {
    /// The latest picture is the one that was asked for.
    Finished,
    /// The script chooses this from a menu.
    NoMenu(&'static str),
}

pub(super) struct Machine {
    pub(super) screenshot: Screenshot,
    typist: Typist,
    /// What the next poll gets.
    due: Vec<Scripted>,
    /// Whether a single buffer has been flushed since the last turn.
    pub(super) is_flushed: bool,
    /// When the last turn ended.
    turn_ended: Duration,
    polls: u32,
    naps: u32,
    /// When the program first polled after its last frame.
    polling_since: Option<Duration>,
}

impl Machine {
    pub(super) fn new(mut screenshot: Screenshot) -> Self {
        screenshot.script.hold_taps(have_one_source);
        Self {
            due: screenshot.script.take_due(),
            screenshot,
            typist: Typist::default(),
            is_flushed: false,
            turn_ended: Duration::ZERO,
            polls: 0,
            naps: 0,
            polling_since: None,
        }
    }

    pub(super) fn end_frame(&mut self) -> Result<(), End> {
        (self.is_flushed, self.polls, self.naps, self.polling_since) = (false, 0, 0, None);
        self.screenshot.shown.push(1);
        self.end_turn()
    }

    fn end_turn(&mut self) -> Result<(), End> {
        if self.screenshot.count_turn() {
            return Err(End::Finished);
        }
        self.due.extend(self.screenshot.script.take_due());
        self.turn_ended = clock::step_to(self.turn_ended + STEP);
        Ok(())
    }

    pub(super) fn poll(&mut self) -> Result<Vec<Event>, End> {
        if self.is_flushed {
            self.end_frame()?;
        }
        (self.polls, self.naps) = ((self.polls + 1) % POLLS_PER_MILLISECOND, 0);
        let now = clock::advance(Duration::from_millis((self.polls == 0).into()));
        let is_idle = now - *self.polling_since.get_or_insert(now) >= IDLE_AFTER;
        if is_idle && self.due.is_empty() && now >= self.turn_ended + STEP {
            self.end_turn()?;
        }
        self.take_input()
    }

    /// The program has slept. It may never ask for input.
    pub(super) fn count_nap(&mut self) -> Result<(), End> {
        self.naps += 1;
        match self.naps {
            _ if self.is_flushed => self.end_frame(),
            MOST_NAPS => Err(End::Finished),
            _ => Ok(()),
        }
    }

    pub(super) fn wait(&mut self, timeout: Option<Duration>) -> Result<Vec<Event>, End> {
        let mut events = self.poll()?;
        match timeout {
            Some(timeout) if events.is_empty() && !timeout.is_zero() => {
                clock::advance(timeout);
                events = self.poll()?;
            }
            Some(_) => {}
            None => {
                while events.is_empty() {
                    self.end_turn()?;
                    events = self.take_input()?;
                }
            }
        }
        Ok(events)
    }

    fn take_input(&mut self) -> Result<Vec<Event>, End> {
        let mut events = Vec::new();
        for scripted in self.due.drain(..) {
            self.typist.play(scripted, &mut events).map_err(End::NoMenu)?;
        }
        self.screenshot.delivered(0);
        Ok(events)
    }
}
