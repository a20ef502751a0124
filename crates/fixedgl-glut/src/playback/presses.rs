//! Input in a script's language that a web page sends, in real time.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::typist::{Typist, have_one_source};
use crate::input::Event;
use crate::platform::Event as Scripted;

/// How long a key stays down, and then up: about as long as under a finger.
const TAP: Duration = Duration::from_millis(60);

#[derive(Default)]
pub(crate) struct Presses {
    typist: Typist,
    waiting: VecDeque<Scripted>,
    held_until: Option<Instant>,
}

impl Presses {
    pub(crate) fn add(&mut self, event: Scripted) {
        self.waiting.push_back(event);
    }

    /// How long a wait of `timeout` may be.
    pub(crate) fn limit(&self, timeout: Option<Duration>) -> Option<Duration> {
        if self.waiting.is_empty() { timeout } else { Some(timeout.unwrap_or(TAP).min(TAP)) }
    }

    pub(crate) fn take_due(&mut self) -> Vec<Event> {
        let (mut events, mut batch) = (Vec::new(), Vec::new());
        if self.waiting.is_empty() || self.held_until.is_some_and(|until| Instant::now() < until) {
            return events;
        }
        while let Some(next) =
            self.waiting.pop_front_if(|next| !batch.iter().any(|it| have_one_source(*it, *next)))
        {
            // There is no menu to choose from.
            _ = self.typist.play(next, &mut events);
            batch.push(next);
        }
        self.held_until = Some(Instant::now() + TAP);
        events
    }
}
