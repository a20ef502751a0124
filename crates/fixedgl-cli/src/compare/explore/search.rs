//! What to try, in order: no input, every input once, each that has an effect many times, and then
//! seeded sequences of them.

use std::time::{Duration, Instant};

use super::contrast::{Aspect, Contrast};
use super::inputs::{Input, Keyboard};
use super::observation::{Observation, Turn};
use super::plan::{self, InputPlan, Step};
use super::trial::{Pair, Trials};
use crate::compare::comparison::ExploreOptions;
use crate::compare::pair::{Mishaps, whole};
use crate::launch::{Mishap, NO_FRAME};
use crate::progress::Progress;

/// How many inputs one run of the sweep has.
const BATCH: usize = 32;
/// How often an input is repeated between frames. In all it is enough to pass most limits, such as
/// 360 degrees in steps of 5.
const BURSTS: [usize; 11] = [1, 1, 2, 3, 5, 7, 9, 11, 15, 21, 25];
const STEPS_IN_A_SEQUENCE: usize = 24;

/// Why the search ends early.
pub(super) enum Halt {
    Found(InputPlan, Contrast),
    /// Time is up, or there is no sense in going on.
    GivenUp,
    Failed(Mishaps),
}

impl From<Mishaps> for Halt {
    fn from(mishaps: Mishaps) -> Self {
        Self::Failed(mishaps)
    }
}

pub(super) struct Search<'a> {
    pub(super) trials: Trials<'a>,
    progress: &'a Progress,
    budget: Duration,
    start: Instant,
    random: fastrand::Rng,
    /// The turn in which the original first shows something.
    pub(super) first_frame: usize,
    /// How many turns it takes for an input's effect to show.
    pace: usize,
    pub(super) tried: usize,
    effective: Vec<Input>,
    /// Those that end the original, and keys that do nothing by themselves.
    fatal: Vec<Input>,
    quiet: Vec<Input>,
    notes: Vec<String>,
}

impl<'a> Search<'a> {
    pub(super) fn new(trials: Trials<'a>, options: ExploreOptions, progress: &'a Progress) -> Self {
        let (effective, fatal, quiet, notes) = Default::default();
        Self {
            trials,
            progress,
            budget: options.budget,
            start: Instant::now(),
            random: fastrand::Rng::with_seed(options.seed),
            first_frame: 0,
            pace: 2,
            tried: 0,
            effective,
            fatal,
            quiet,
            notes,
        }
    }

    pub(super) fn run(&mut self) -> Result<(), Halt> {
        self.watch_idle()?;
        for keyboard in self.trials.inventory.keyboards() {
            self.sweep_keys(&keyboard)?;
        }
        let inventory = &self.trials.inventory;
        let (entries, gestures) = (inventory.menu_entries(), inventory.gestures());
        let clicks = [inventory.menu_openings(), inventory.clicks()].concat();
        self.sweep("Clicking", &clicks)?;
        self.sweep("Dragging", &gestures)?;
        self.sweep("Choosing from menus", &entries)?;
        // A menu entry has an effect by its nature.
        let is_listed =
            |input: &&Input| !self.fatal.contains(input) && !self.effective.contains(input);
        self.effective.extend(entries.iter().filter(is_listed).cloned().collect::<Vec<_>>());
        let repeated: Vec<_> =
            self.effective.iter().filter(|it| !clicks.contains(it)).cloned().collect();
        self.repeat(&repeated)?;
        self.mix(&repeated)
    }

    fn opening(&self) -> Step {
        Step::new("", self.first_frame + 1)
    }

    /// Runs both programs, and halts at a difference.
    fn attempt(&mut self, plan: &[Step]) -> Result<Pair, Halt> {
        if self.start.elapsed() > self.budget {
            self.notes
                .push("Time ran out before every input was tried: --budget gives more.".into());
            return Err(Halt::GivenUp);
        }
        let pair = self.trials.run(plan)?;
        self.judge(pair, plan)
    }

    fn judge(&mut self, pair: Pair, plan: &[Step]) -> Result<Pair, Halt> {
        match self.trials.confirmed(&pair, plan)? {
            Some((plan, contrast)) => Err(Halt::Found(plan, contrast)),
            None if self.trials.unsteady.contains(&Aspect::Picture) => Err(Halt::GivenUp),
            None => Ok(pair),
        }
    }

    /// Gives no input, and learns how the programs animate.
    fn watch_idle(&mut self) -> Result<(), Halt> {
        const QUICK_RUN: Duration = Duration::from_secs(1);
        self.progress.show("Running both programs with no input", 0, 0);
        let (short, long) = ([Step::new("", 12)], [Step::new("", 150)]);
        let mut pair = self.trials.run(&short)?;
        let took = pair[0].took.max(pair[1].took);
        let is_late = pair.iter().any(|run| run.last_picture().is_none());
        let plan = if took < QUICK_RUN || is_late { &long } else { &short };
        if plan == &long {
            pair = self.trials.run(plan)?;
        }
        whole([0, 1].map(|side| check_start(&pair[side], side == 0)))?;
        self.trials.expect_runs_like(took);
        let [original, _] = self.judge(pair, plan)?;
        let drawn = original.turns.iter().enumerate().filter(|(_, turn)| turn.has_drawn);
        let drawn: Vec<_> = drawn.map(|(turn, _)| turn).collect();
        self.first_frame = drawn.first().copied().unwrap_or(0);
        self.pace = drawn.windows(2).map(|two| two[1] - two[0] + 1).max().unwrap_or(0).clamp(2, 16);
        Ok(())
    }

    fn in_a_row(&self, inputs: &[Input]) -> InputPlan {
        [self.opening()]
            .into_iter()
            .chain(inputs.iter().flat_map(|input| input.then(self.pace)))
            .collect()
    }

    /// The turns that belong to each input of [`in_a_row`](Self::in_a_row).
    fn slots(&self, inputs: &[Input]) -> Vec<std::ops::Range<usize>> {
        let mut end = self.opening().wait;
        let slot = |input: &Input| {
            let start = end;
            end += plan::turns(&input.then(self.pace));
            start..end
        };
        inputs.iter().map(slot).collect()
    }

    /// Presses keys in a row, beside a run that has only a blank key. After the first key whose
    /// picture departs from that run, it starts afresh with the next.
    fn sweep_keys(&mut self, keyboard: &Keyboard) -> Result<(), Halt> {
        let control = self.attempt(&self.in_a_row(&vec![keyboard.blank.clone(); BATCH]))?;
        let mut done = 0;
        while done < keyboard.keys.len() {
            self.progress.show("Pressing keys", done, keyboard.keys.len());
            let batch = &keyboard.keys[done..keyboard.keys.len().min(done + BATCH)];
            let pair = self.attempt(&self.in_a_row(batch))?;
            for (key, slot) in batch.iter().zip(self.slots(batch)) {
                (done, self.tried) = (done + 1, self.tried + 1);
                if self.is_fatal(key, &pair[0], slot.end) {
                    break;
                }
                let turns = |side: usize| {
                    pair[side]
                        .turns
                        .iter()
                        .zip(&control[side].turns)
                        .take(slot.end)
                        .skip(slot.start)
                };
                let is_busy = |(own, blank): (&Turn, &Turn)| {
                    own.footprints != blank.footprints || prints(own) != prints(blank)
                };
                let shows = turns(0).any(|(own, blank)| !looks_the_same(own, blank));
                let list = if shows || turns(0).chain(turns(1)).any(is_busy) {
                    &mut self.effective
                } else {
                    &mut self.quiet
                };
                list.push(key.clone());
                if shows {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Gives inputs in a row, and notes those after which anything happens.
    fn sweep(&mut self, stage: &str, inputs: &[Input]) -> Result<(), Halt> {
        let mut done = 0;
        while done < inputs.len() {
            self.progress.show(stage, done, inputs.len());
            let batch = &inputs[done..inputs.len().min(done + BATCH)];
            let pair = self.attempt(&self.in_a_row(batch))?;
            // Nothing says whether such a program listens, and its picture may change by itself.
            let blanks = Vec::from_iter(batch.iter().map(Input::blank_twin));
            let has_own_loop = self.trials.inventory.has_own_loop();
            let control =
                has_own_loop.then(|| self.attempt(&self.in_a_row(&blanks))).transpose()?;
            for (input, slot) in batch.iter().zip(self.slots(batch)) {
                (done, self.tried) = (done + 1, self.tried + 1);
                if self.is_fatal(input, &pair[0], slot.end) {
                    break;
                }
                let has_effect = pair.iter().any(|run| {
                    let turns = run.turns.get(slot.start - 1..slot.end).unwrap_or_default();
                    turns.windows(2).any(|two| {
                        two[0].shot != two[1].shot || prints(&two[1]) || two[1].footprints != 0
                    })
                });
                let is_usual = control.as_ref().is_some_and(|[control, _]| {
                    let turns = pair[0].turns.iter().zip(&control.turns);
                    let mut turns = turns.take(slot.end).skip(slot.start);
                    turns.all(|(own, blank)| {
                        looks_the_same(own, blank) && own.printed == blank.printed
                    })
                });
                // Opening a menu is no effect of the program's.
                if has_effect && !is_usual && !input.name.ends_with("<Escape>") {
                    self.effective.push(input.clone());
                }
            }
        }
        Ok(())
    }

    /// Whether the original ended before `turn`, which is then put down to `input`.
    fn is_fatal(&mut self, input: &Input, original: &Observation, turn: usize) -> bool {
        let is_fatal = original.whole_turns() < turn;
        if is_fatal {
            self.fatal.push(input.clone());
            if let Some(complaint) =
                original.ending.complaint().filter(|_| original.exit_status().is_none())
            {
                self.notes.push(format!(
                    "At {} the original {complaint}, so that is not compared.",
                    input.name
                ));
            }
        }
        is_fatal
    }

    fn repeat(&mut self, inputs: &[Input]) -> Result<(), Halt> {
        for (done, input) in inputs.iter().enumerate() {
            self.progress.show("Repeating each input that has an effect", done, inputs.len());
            let mut plan = [vec![self.opening()], input.then(4 * self.pace)].concat();
            // Few programs count drags, and each is four events.
            let bursts = if input.steps.len() > 3 { &BURSTS[..4] } else { &BURSTS };
            for &count in bursts {
                plan.extend(std::iter::repeat_n(input.at_once(), count - 1).flatten());
                plan.extend(input.then(self.pace - 1));
            }
            plan.push(Step::new("", 8 * self.pace));
            self.attempt(&plan)?;
        }
        Ok(())
    }

    /// Each sequence starts with another of `openers`. Keys that did nothing come in bunches, since
    /// they may do something in the state that it has reached.
    fn mix(&mut self, openers: &[Input]) -> Result<(), Halt> {
        let count = if self.effective.is_empty() {
            usize::from(!self.quiet.is_empty())
        } else {
            openers.len().max(6)
        };
        for done in 0..count {
            if self.start.elapsed() > self.budget / 3 && done >= 2 {
                self.notes.push(format!(
                    "There was time for {done} of {count} sequences: --budget gives more."
                ));
                break;
            }
            self.progress.show("Trying sequences", done, count);
            // Menus may have grown since.
            let mut pool = [self.effective.clone(), self.trials.inventory.menu_entries()].concat();
            pool.retain(|input| !self.fatal.contains(input));
            let mut plan = vec![self.opening()];
            plan.extend(openers.get(done).into_iter().flat_map(|input| input.then(self.pace)));
            self.random.shuffle(&mut self.quiet);
            let mut bunches = self.quiet.chunks(16);
            for step in 0..STEPS_IN_A_SEQUENCE {
                if let Some(bunch) = (step % 2 == 0).then(|| bunches.next()).flatten() {
                    plan.extend(bunch.iter().flat_map(Input::at_once));
                }
                // Many clicks must not crowd out the keys.
                let from = if self.random.bool() && !openers.is_empty() { openers } else { &pool };
                let wait = [0, 1, 1, self.pace, 2 * self.pace][self.random.usize(..5)];
                let Some(input) = self.random.choice(from) else { continue };
                // Some states are many presses away.
                let repeats =
                    if input.steps.len() == 1 && self.random.u8(..4) == 0 { 9 } else { 0 };
                plan.extend(std::iter::repeat_n(input.at_once(), repeats).flatten());
                plan.extend(input.then(wait));
            }
            plan.push(Step::new("", 2 * self.pace));
            self.attempt(&plan)?;
        }
        Ok(())
    }

    pub(super) fn effective_names(&self) -> Vec<String> {
        self.effective
            .iter()
            .chain(&self.fatal)
            .map(|input| crate::launch::harmless(&input.name))
            .collect()
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let unsteady = self.trials.unsteady.iter().filter_map(|aspect| match aspect {
            Aspect::Picture => None,
            Aspect::Printed(0) => Some("What the original prints"),
            Aspect::Printed(_) => Some("What the original prints on standard error"),
            Aspect::Exit => Some("How the original ends"),
        });
        let unsteady =
            unsteady.map(|what| format!("{what} varies from run to run, so it is not compared."));
        let others = self.trials.inventory.has_other_windows;
        let others =
            others.then(|| "Only the first window and its subwindows are explored.".to_owned());
        self.notes.iter().cloned().chain(unsteady).chain(others).collect()
    }
}

/// Both programs must show something, and the original must not crash with no input.
fn check_start(run: &Observation, is_original: bool) -> Result<(), Mishap> {
    let is_sound = run.last_picture().is_some() && (!is_original || run.exit_status().is_some());
    let reason = || run.ending.complaint().unwrap_or(NO_FRAME.into());
    if is_sound { Ok(()) } else { Err(Mishap { reason: reason(), output: run.output.end() }) }
}

fn prints(turn: &Turn) -> bool {
    turn.printed.iter().flatten().any(|text| !text.is_empty())
}

fn looks_the_same(first: &Turn, second: &Turn) -> bool {
    match (&first.shot, &second.shot) {
        (Some(a), Some(b)) => a.is_exactly(b),
        (a, b) => a == b,
    }
}
