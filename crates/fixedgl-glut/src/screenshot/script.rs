//! When each part of `FIXEDGL_KEYS` happens.

use std::collections::VecDeque;

use crate::platform::Event;

/// The last frame that can be asked for, and the longest wait.
pub(super) const MAX_FRAME: u32 = 1_000_000;
/// How many turns input may lie undelivered before the program is taken to run a loop of its own.
const PATIENCE: u32 = 8;
/// The same, for a program that is known to, before it is taken never to ask for input.
const OWN_LOOP_PATIENCE: u32 = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Do(Event),
    /// Lets this many turns of the main loop pass.
    Wait(u32),
    /// Lets a frame pass that is no turn of the script's.
    Hold,
}

impl Step {
    pub(crate) fn turns(&self) -> u32 {
        if let Self::Wait(turns) = self { *turns } else { 0 }
    }
}

/// What a turn of the main loop is to the script.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Turn {
    /// It ended before the program had its input, as when the program swaps twice.
    Early,
    Waited,
    /// The last of a wait that nothing follows.
    LastWaited,
    AfterTheEnd,
}

pub(crate) struct Script {
    steps: VecDeque<Step>,
    patience: u32,
    turns_to_wait: u32,
    is_holding: bool,
    /// For how many turns input has lain in the queue.
    undelivered: Option<u32>,
}

impl Script {
    pub(super) fn new(steps: Vec<Step>) -> Self {
        let patience = if steps.iter().any(|step| step.turns() > 0) { PATIENCE } else { 0 };
        let steps = steps.into();
        Self { steps, patience, turns_to_wait: 0, is_holding: false, undelivered: None }
    }

    /// Has no key or button change twice in a frame, since a program with its own loop may only
    /// ask which are down. `same` tells whether two events are of one key or button.
    pub(crate) fn hold_taps(&mut self, same: impl Fn(Event, Event) -> bool) {
        let mut batch = Vec::new();
        for step in std::mem::take(&mut self.steps) {
            match step {
                Step::Do(event) if batch.iter().any(|earlier| same(*earlier, event)) => {
                    self.steps.push_back(Step::Hold);
                    batch = vec![event];
                }
                Step::Do(event) => batch.push(event),
                Step::Wait(_) | Step::Hold => batch.clear(),
            }
            self.steps.push_back(step);
        }
        self.patience = OWN_LOOP_PATIENCE;
    }

    /// Whether any input is still to come.
    pub(crate) fn has_input(&self) -> bool {
        self.undelivered.is_some() || self.steps.iter().any(|step| matches!(step, Step::Do(_)))
    }

    /// The events up to the next wait, once the last one is over.
    pub(crate) fn take_due(&mut self) -> Vec<Event> {
        let mut due = Vec::new();
        while self.turns_to_wait == 0 && !self.is_holding {
            match self.steps.pop_front() {
                Some(Step::Do(event)) => due.push(event),
                Some(Step::Wait(turns)) => self.turns_to_wait = turns,
                Some(Step::Hold) => self.is_holding = true,
                None => break,
            }
        }
        if !due.is_empty() {
            self.undelivered.get_or_insert(0);
        }
        due
    }

    pub(super) fn delivered(&mut self) {
        self.undelivered = None;
    }

    pub(super) fn count_turn(&mut self) -> Turn {
        if let Some(turns) = self.undelivered.as_mut().filter(|turns| **turns < self.patience) {
            *turns += 1;
            return Turn::Early;
        }
        if std::mem::take(&mut self.is_holding) {
            return Turn::Early;
        }
        let Some(left) = self.turns_to_wait.checked_sub(1) else { return Turn::AfterTheEnd };
        self.turns_to_wait = left;
        if left == 0 && self.steps.is_empty() { Turn::LastWaited } else { Turn::Waited }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const KEY: Step = Step::Do(Event::PointerLeft);

    /// How many events each turn gets, and what it counts as.
    fn play(steps: &[Step], is_listening: bool) -> Vec<(usize, Turn)> {
        let mut script = Script::new(steps.to_vec());
        let turn = || {
            let due = script.take_due().len();
            if is_listening {
                script.delivered();
            }
            (due, script.count_turn())
        };
        std::iter::repeat_with(turn).take(12).collect()
    }

    #[test]
    fn input_follows_its_wait() {
        let turns = play(&[KEY, Step::Wait(2), KEY, KEY, Step::Wait(1)], true);
        let expected =
            [(1, Turn::Waited), (0, Turn::Waited), (2, Turn::LastWaited), (0, Turn::AfterTheEnd)];
        assert_eq!(turns[..4], expected);
    }

    #[test]
    fn a_program_that_takes_no_input_still_comes_to_an_end() {
        assert_eq!(play(&[KEY], false)[0], (1, Turn::AfterTheEnd));
        let turns = play(&[KEY, Step::Wait(1)], false);
        assert_eq!(turns[7..9], [(0, Turn::Early), (0, Turn::LastWaited)]);
    }
}
