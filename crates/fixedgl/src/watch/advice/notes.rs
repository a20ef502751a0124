//! The advisor's findings, each with the call that caused it.

use super::Seen;
use crate::logging::Origin;
use std::fmt::{self, Display};
use std::sync::{Arc, OnceLock};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Certainty {
    /// The program does not do what its calls say.
    Fault,
    /// A correct program may do this too.
    Hint,
}

impl Certainty {
    pub(super) fn fault_if(is_certain: bool) -> Self {
        if is_certain { Self::Fault } else { Self::Hint }
    }
}

/// A call that the program made.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) name: &'static str,
    pub(crate) origin: Origin,
}

/// The call at fault. One that is still running has its place filled in when it ends.
#[derive(Clone, Default)]
pub(super) struct Blame(Arc<OnceLock<Place>>);

pub(crate) struct Note {
    certainty: Certainty,
    topic: &'static str,
    blame: Blame,
    problem: String,
    fix: String,
}

#[derive(Default)]
pub(super) struct Notes {
    /// All that has been said, of which the first `delivered` have gone to the log.
    said: Vec<Note>,
    delivered: usize,
    running: Option<Blame>,
    latest: Option<Place>,
    /// The open primitive's `glBegin`, which is blamed for what `glEnd` draws.
    begin: Option<Place>,
}

impl Notes {
    pub(super) fn start_call(&mut self, call: &Seen, place: Place) {
        self.latest = Some(place);
        match call.name {
            "glBegin" => self.begin = Some(place),
            "glEnd" => self.latest = self.begin.take().or(self.latest),
            _ => {}
        }
    }

    pub(super) fn end_call(&mut self) {
        if let Some((Blame(blamed), place)) = self.running.take().zip(self.latest) {
            blamed.get_or_init(|| place);
        }
    }

    /// The call that is running.
    pub(super) fn here(&mut self) -> Blame {
        self.running.get_or_insert_default().clone()
    }

    pub(super) fn has_said(&self, topic: &str) -> bool {
        self.said.iter().any(|note| note.topic == topic)
    }

    pub(super) fn has_spoken(&self) -> bool {
        !self.said.is_empty()
    }

    /// A topic comes up once, and again only if a hint has turned out to be a fault.
    pub(super) fn say(
        &mut self,
        certainty: Certainty,
        topic: &'static str,
        blame: &Blame,
        problem: impl Display,
        fix: impl Display,
    ) {
        let covers = |note: &Note| note.certainty == certainty || certainty == Certainty::Hint;
        if !self.said.iter().any(|note| note.topic == topic && covers(note)) {
            let (blame, problem, fix) = (blame.clone(), problem.to_string(), fix.to_string());
            self.said.push(Note { certainty, topic, blame, problem, fix });
        }
    }

    /// The same, blaming the call that is running.
    pub(super) fn say_here(
        &mut self,
        certainty: Certainty,
        topic: &'static str,
        problem: impl Display,
        fix: impl Display,
    ) {
        let here = self.here();
        self.say(certainty, topic, &here, problem, fix);
    }

    pub(super) fn take_new(&mut self) -> &[Note] {
        // The host may have drawn without any call.
        self.end_call();
        let first = std::mem::replace(&mut self.delivered, self.said.len());
        &self.said[first..]
    }
}

impl Note {
    fn kind(&self) -> &'static str {
        if self.certainty == Certainty::Fault { "fault" } else { "hint" }
    }

    /// As a full trace has it, with tabs between. Number 0 blames no call.
    pub(crate) fn fields(&self) -> String {
        let Self { topic, blame, problem, fix, .. } = self;
        let number = blame.0.get().map_or(0, |place| place.origin.number);
        format!("{}\t{topic}\t{number}\t{problem}\t{fix}", self.kind())
    }
}

impl Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { topic, blame, problem, fix, .. } = self;
        let place = blame.0.get().map(|Place { name, origin }| format!(" at {name}{origin}"));
        let place = place.unwrap_or_default();
        write!(out, "{} [{topic}]{place}\n  {problem}\n  Fix: {fix}", self.kind())
    }
}
