//! Finds the first call that differs in effect.

mod effect;
mod spelling;
#[cfg(test)]
mod tests;
mod value;
mod variables;

use std::ops::Range;

use self::effect::{ARRAY_DRAW, ARRAYS, Act, Effect, WINDOW, effects};
use self::spelling::family;
use self::value::{Closeness, Printed, values};
use self::variables::{Disagreement, Source, Variables};
use super::trace::{Call, Entry};

/// Where two programs part. In each pair the original comes first.
#[derive(Debug, PartialEq)]
pub(super) struct Divergence {
    /// The position of each program's entry; for one that lacks the call, of the entry that follows.
    pub(super) entries: [usize; 2],
    /// Whether each program has the call.
    pub(super) present: [bool; 2],
    /// The variables or the arguments that differ, with their values.
    pub(super) values: Vec<(String, [String; 2])>,
}

/// Whether two printed values differ by more than rounding.
pub(super) fn differ(first: &str, second: &str) -> bool {
    !Closeness::Rounding.holds(&values(first), &values(second))
}

/// What rounding could explain is blamed only if nothing else differs, and `blame_rounding`.
pub(super) fn first_divergence(entries: [&[Entry]; 2], blame_rounding: bool) -> Option<Divergence> {
    let effects = entries.map(effects);
    let acts = effects.each_ref().map(|effects| {
        let acts = effects.iter().enumerate().filter_map(|(at, (entry, effect))| match effect {
            Effect::Act(act) => Some(Placed { effect: at, entry: *entry, act }),
            Effect::Set(_) => None,
        });
        acts.collect::<Vec<_>>()
    });
    let search = |closeness| Search { entries, effects: &effects, acts: &acts, closeness }.run();
    search(Closeness::Rounding)
        .or_else(|| blame_rounding.then(|| search(Closeness::Exact)).flatten())
}

/// An act, with its position among the effects and that of its entry.
struct Placed<'a> {
    effect: usize,
    entry: usize,
    act: &'a Act<'a>,
}

struct Search<'a> {
    entries: [&'a [Entry<'a>]; 2],
    effects: &'a [Vec<(usize, Effect<'a>)>; 2],
    acts: &'a [Vec<Placed<'a>>; 2],
    closeness: Closeness,
}

const SIDES: [usize; 2] = [0, 1];

impl<'a> Search<'a> {
    fn run(&self) -> Option<Divergence> {
        let mut variables = Variables::default();
        for turn in 0..self.acts[0].len().max(self.acts[1].len()) {
            self.set_up_to(turn, &mut variables);
            let [Some(original), Some(port)] = self.acts.each_ref().map(|acts| acts.get(turn))
            else {
                return Some(self.of_acts(turn));
            };
            if !self.same([turn; 2]) {
                if let Some(window) = variables.disagreement(WINDOW, self.closeness) {
                    return Some(self.of_variable(&window));
                }
                let of_acts = self.of_acts(turn);
                let only_data_differs = [original, port].iter().all(|it| it.act.name == ARRAY_DRAW)
                    && of_acts.present == [true; 2]
                    && of_acts.values.iter().all(|(name, _)| name.contains("_ARRAY"));
                let cause =
                    only_data_differs.then(|| variables.disagreement(ARRAYS, self.closeness));
                return Some(cause.flatten().map_or(of_acts, |cause| self.of_variable(&cause)));
            }
            if let Some(disagreement) = variables.disagreement(original.act.reads, self.closeness) {
                return Some(self.of_variable(&disagreement));
            }
            variables.after(original.act.name);
        }
        None
    }

    /// Sets what each program sets between the act before `turn` and that one.
    fn set_up_to(&self, turn: usize, variables: &mut Variables<'a>) {
        let before = |side: usize| self.acts[side].get(turn.checked_sub(1)?);
        let step = SIDES.map(|side| {
            let end = self.entry_of(side, turn);
            before(side).map_or(0, |act| end.min(act.entry + 1))..end
        });
        for side in SIDES {
            for (entry, effect) in
                &self.effects[side][before(side).map_or(0, |act| act.effect + 1)..]
            {
                let Effect::Set(setting) = effect else { break };
                let entry = step[side].start.max(*entry);
                variables.set(side, setting, Source { entry, step: step.clone() });
            }
        }
    }

    fn entry_of(&self, side: usize, turn: usize) -> usize {
        self.acts[side].get(turn).map_or(self.entries[side].len(), |act| act.entry)
    }

    /// Whether the programs' acts at these turns are the same. Two that are past the end are.
    fn same(&self, turns: [usize; 2]) -> bool {
        match SIDES.map(|side| self.acts[side].get(turns[side]).map(|placed| placed.act)) {
            [Some(a), Some(b)] => a.name == b.name && self.closeness.holds(&a.values, &b.values),
            [a, b] => a.is_none() && b.is_none(),
        }
    }

    /// Tells a changed call from a missing one by which brings the programs back in step.
    fn of_acts(&self, turn: usize) -> Divergence {
        const CONVINCING_RUN: usize = 16;
        /// A gap this short may come round again in a loop, before the run is convincing.
        const SHORT_GAP: usize = 8;
        const LONGEST_GAP: usize = 4096;
        let run = |[a, b]: [usize; 2]| {
            (0..CONVINCING_RUN)
                .take_while(|more| self.same([turn + a + more, turn + b + more]))
                .count()
        };
        let mut present = SIDES.map(|side| turn < self.acts[side].len());
        let mut best = if present == [true; 2] { run([1, 1]).max(1) } else { CONVINCING_RUN };
        for gap in (1..=LONGEST_GAP).flat_map(|gap| [[gap, 0], [0, gap]]) {
            let length = run(gap);
            if length > best && (gap[0] + gap[1] <= SHORT_GAP || length == CONVINCING_RUN) {
                (best, present) = (length, gap.map(|skipped| skipped > 0));
            }
        }
        // A primitive that ends early lacks a vertex, however many more it lacks.
        let names =
            SIDES.map(|side| if present[side] { self.acts[side][turn].act.name } else { "" });
        if let ["glVertex", "glEnd"] | ["glEnd", "glVertex"] = names {
            present = names.map(|name| name == "glVertex");
        }
        let mut entries = SIDES.map(|side| self.entry_of(side, turn));
        for side in SIDES {
            if present[1 - side]
                && let Some(failed) = self.failed_attempt(side, turn, entries[1 - side])
            {
                (entries[side], present[side]) = (failed, true);
                break;
            }
        }
        let values =
            if present == [true; 2] { self.differing_arguments(entries) } else { Vec::new() };
        Divergence { entries, present, values }
    }

    /// A call of `side`'s since its last act that raised an error, and so had no effect, but is of
    /// the same family as the other's entry at `theirs`.
    fn failed_attempt(&self, side: usize, turn: usize, theirs: usize) -> Option<usize> {
        let meant = family(Call::parse(self.entries[1 - side].get(theirs)?.line).name).0;
        let start = turn.checked_sub(1).map_or(0, |last| self.entry_of(side, last));
        (start..self.entry_of(side, turn)).find(|at| {
            let call = Call::parse(self.entries[side][*at].line);
            call.error.is_some() && family(call.name).0 == meant
        })
    }

    /// Of two calls with the same parameters; if those agree, of the GL calls that they made.
    fn differing_arguments(&self, entries: [usize; 2]) -> Vec<(String, [String; 2])> {
        let [original, port] = SIDES.map(|side| &self.entries[side][entries[side]]);
        let inner = original.inner.iter().zip(&port.inner);
        let mut pairs =
            [(&original.line, &port.line)].into_iter().chain(inner).map(|(first, second)| {
                let [first, second] = [first, second].map(|line| Call::parse(line));
                let given = first.arguments.iter().zip(&second.arguments);
                let differing =
                    given.chain(first.reads.iter().zip(&second.reads)).filter(|(a, b)| {
                        let is_alike = a.0 == b.0 && first.name == second.name;
                        is_alike && !self.closeness.holds(&values(a.1), &values(b.1))
                    });
                differing
                    .map(|(a, b)| (a.0.to_owned(), [a.1, b.1].map(String::from)))
                    .collect::<Vec<_>>()
            });
        pairs.find(|differing| !differing.is_empty()).unwrap_or_default()
    }

    fn of_variable(&self, disagreement: &Disagreement) -> Divergence {
        let Disagreement { variable, values, sources } = disagreement;
        let printed =
            values.map(|value| value.map_or("as it was".into(), |it| Printed(it).to_string()));
        let (mut entries, mut present) = ([0; 2], [true; 2]);
        for side in SIDES {
            match (&sources[side], &sources[1 - side]) {
                (Some(own), _) => entries[side] = own.entry,
                (None, Some(other)) => {
                    (entries[side], present[side]) = self.counterpart(side, other)
                }
                (None, None) => present[side] = false,
            }
        }
        Divergence { entries, present, values: vec![((*variable).to_owned(), printed)] }
    }

    /// The call that `side` made in place of the other's: one of its family, with a wrong enumerant
    /// perhaps, which the other did not make. Failing that, where the call would have stood.
    fn counterpart(&self, side: usize, other: &Source) -> (usize, bool) {
        let (own, theirs) = (&self.entries[side], &self.entries[1 - side]);
        let kind = |entry: &Entry<'a>| match family(Call::parse(entry.line).name).0 {
            "glDisable" => "glEnable",
            name => name,
        };
        let Range { start, end } = other.step[side];
        let their_step = &theirs[other.step[1 - side].clone()];
        let expected = (start + other.entry - other.step[1 - side].start).min(end);
        let unmatched = (start..end).filter(|at| {
            kind(&own[*at]) == kind(&theirs[other.entry])
                && their_step.iter().all(|entry| entry.line != own[*at].line)
        });
        unmatched.min_by_key(|at| at.abs_diff(expected)).map_or((expected, false), |at| (at, true))
    }
}
