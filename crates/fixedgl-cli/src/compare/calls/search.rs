//! Walks through two programs' acts side by side, and brings them back in step after each difference.

use std::collections::HashMap;
use std::ops::Range;

use super::divergence::{Divergence, NOT_SET, SIDES, differing_arguments};
use super::effect::{ARRAY_DRAW, Act, Effect};
use super::ledger::{Disagreement, Ledger, Source};
use super::spelling::family;
use super::value::{Closeness, Printed};
use super::variable::{ARRAYS, Topics, WINDOW};
use crate::trace::{Call, Entry};

/// Past these, the programs have too little in common for more to be of use.
const MOST_KINDS: usize = 100;
const MOST_SEARCHES_FOR_A_GAP: usize = 2000;

pub(super) fn run<'a>(
    entries: [&'a [Entry<'a>]; 2],
    effects: &'a [Vec<(usize, Effect<'a>)>; 2],
    closeness: Closeness,
) -> Vec<Divergence> {
    let acts = effects.each_ref().map(|effects| {
        let acts = effects.iter().enumerate().filter_map(|(at, (entry, effect))| match effect {
            Effect::Act(act) => Some(Placed { effect: at, entry: *entry, act }),
            Effect::Set(_) => None,
        });
        acts.collect()
    });
    let (variables, found, kinds) = Default::default();
    let (turns, applied, searches) = Default::default();
    let mut search = Search {
        entries,
        effects,
        acts,
        closeness,
        turns,
        applied,
        variables,
        found,
        kinds,
        searches,
    };
    while search.found.len() < MOST_KINDS
        && search.searches < MOST_SEARCHES_FOR_A_GAP
        && search.has_acts() != [false; 2]
    {
        search.step();
    }
    search.found
}

/// An act, with its position among the effects and that of its entry.
struct Placed<'a> {
    effect: usize,
    entry: usize,
    act: &'a Act<'a>,
}

/// What makes two differences one: for each program, its call's name and its line, or its text.
type Kind<'a> = [Option<(&'a str, &'a str)>; 2];

struct Search<'a> {
    entries: [&'a [Entry<'a>]; 2],
    effects: &'a [Vec<(usize, Effect<'a>)>; 2],
    acts: [Vec<Placed<'a>>; 2],
    closeness: Closeness,
    /// Each program's next act, and the first of its effects that `variables` has not seen.
    turns: [usize; 2],
    applied: [usize; 2],
    variables: Ledger<'a>,
    found: Vec<Divergence>,
    /// The position of each in `found`.
    kinds: HashMap<Kind<'a>, usize>,
    searches: usize,
}

impl<'a> Search<'a> {
    fn has_acts(&self) -> [bool; 2] {
        SIDES.map(|side| self.turns[side] < self.acts[side].len())
    }

    fn act(&self, side: usize) -> Option<&'a Act<'a>> {
        self.acts[side].get(self.turns[side]).map(|placed| placed.act)
    }

    fn step(&mut self) {
        self.set_up();
        let lengths = if self.same([0, 0]) { [1, 1] } else { self.note_acts() };
        if let ([1, 1], Some(act)) = (lengths, self.act(0)) {
            self.note_variables(act.reads);
            self.variables.after(act.name);
        }
        for side in SIDES.into_iter().filter(|side| lengths[*side] > 0) {
            self.turns[side] += lengths[side];
            // What is set among acts that the other lacks is part of that difference.
            let end = self.acts[side][self.turns[side] - 1].effect + 1;
            for (_, effect) in &self.effects[side][self.applied[side]..end] {
                if let Effect::Set(setting) = effect {
                    self.variables.set(side, setting, None);
                }
            }
            self.applied[side] = end;
        }
    }

    /// Sets what each program sets before its next act.
    fn set_up(&mut self) {
        let step = SIDES.map(|side| {
            let end = self.entry_of(side, self.turns[side]);
            let before = self.turns[side].checked_sub(1).map(|turn| &self.acts[side][turn]);
            before.map_or(0, |act| end.min(act.entry + 1))..end
        });
        for side in SIDES {
            while let Some((entry, Effect::Set(setting))) =
                self.effects[side].get(self.applied[side])
            {
                let entry = step[side].start.max(*entry);
                self.variables.set(side, setting, Some(Source { entry, step: step.clone() }));
                self.applied[side] += 1;
            }
        }
    }

    fn entry_of(&self, side: usize, turn: usize) -> usize {
        self.acts[side].get(turn).map_or(self.entries[side].len(), |act| act.entry)
    }

    fn after_last_act(&self, side: usize) -> usize {
        self.turns[side].checked_sub(1).map_or(0, |turn| self.entry_of(side, turn) + 1)
    }

    /// Whether the acts this far ahead are the same. Two that are past the end are.
    fn same(&self, ahead: [usize; 2]) -> bool {
        match SIDES.map(|side| self.acts[side].get(self.turns[side] + ahead[side])) {
            [Some(Placed { act: a, .. }), Some(Placed { act: b, .. })] => {
                a.name == b.name && self.closeness.holds(&a.values, &b.values)
            }
            [a, b] => a.is_none() && b.is_none(),
        }
    }

    fn kind(&self, entries: [usize; 2], present: [bool; 2]) -> Kind<'a> {
        let calls =
            SIDES.map(|side| self.entries[side].get(entries[side]).filter(|_| present[side]));
        let has_line = calls.iter().flatten().any(|entry| entry.place.is_some());
        calls.map(|entry| {
            let (entry, name) = entry.map(|entry| (entry, family(entry.name()).0))?;
            let is_per_vertex = ["glVertex", "glNormal", "glColor", "glTexCoord"].contains(&name);
            let text = if has_line || is_per_vertex { "" } else { entry.line };
            Some((name, entry.place.unwrap_or(text)))
        })
    }

    fn note(&mut self, divergence: Divergence) {
        let kind = self.kind(divergence.entries, divergence.present);
        match self.kinds.get(&kind) {
            Some(&at) if self.found[at].edits.last() == divergence.edits.last() => {}
            Some(&at) => self.found[at].edits.extend(divergence.edits),
            None => {
                self.kinds.insert(kind, self.found.len());
                self.found.push(divergence);
            }
        }
    }

    fn note_variables(&mut self, topics: Topics) {
        while let Some(disagreement) = self.variables.take_disagreement(topics, self.closeness) {
            if self.found.is_empty() || !self.is_made_by_both(&disagreement) {
                self.note(self.of_variable(&disagreement));
            }
        }
    }

    /// The same call sets another variable after an earlier difference, as in a binding.
    fn is_made_by_both(&self, Disagreement { sources, .. }: &Disagreement) -> bool {
        let (side, source) = match sources {
            [Some(source), None] => (0, source),
            [None, Some(source)] => (1, source),
            _ => return false,
        };
        let count = |of: usize| {
            let step = self.entries[of][source.step[of].clone()].iter();
            step.filter(|entry| entry.line == self.entries[side][source.entry].line).count()
        };
        count(0) == count(1)
    }

    /// Notes that the next acts differ, and returns how many of them each program is to pass.
    fn note_acts(&mut self) -> [usize; 2] {
        self.note_variables(WINDOW);
        let mut lengths = self.lengths();
        let mut entries = SIDES.map(|side| self.entry_of(side, self.turns[side]));
        let mut present = lengths.map(|length| length > 0);
        for side in SIDES {
            if present[1 - side]
                && let Some(failed) = self.failed_attempt(side, entries[1 - side])
            {
                (entries[side], present[side]) = (failed, true);
                (lengths[side], lengths[1 - side]) = (0, 1);
                break;
            }
        }
        // Among the calls that only set state, a missing one has the place that it has in the other.
        if let Some(side) = SIDES.into_iter().find(|side| !present[*side] && present[1 - side]) {
            let [own, theirs] = [side, 1 - side].map(|side| self.after_last_act(side));
            entries[side] = entries[side].min(own + entries[1 - side].saturating_sub(theirs));
        }
        // Arguments are printed only for the first of a kind.
        let is_new = !self.kinds.contains_key(&self.kind(entries, present));
        let are_draws =
            SIDES.map(|side| self.act(side).map(|act| act.name)) == [Some(ARRAY_DRAW); 2];
        let values = match present == [true; 2] && (is_new || are_draws) {
            true => differing_arguments(
                SIDES.map(|side| &self.entries[side][entries[side]]),
                self.closeness,
            ),
            false => Vec::new(),
        };
        let only_data_differs = are_draws
            && lengths == [1, 1]
            && values.iter().all(|(name, _)| name.contains("_ARRAY"));
        let mut divergence = Divergence::new(entries, present, values);
        for side in SIDES.into_iter().filter(|side| lengths[*side] > 1) {
            divergence.edits[0][side].end =
                self.entry_of(side, self.turns[side] + lengths[side] - 1) + 1;
        }
        let cause =
            only_data_differs.then(|| self.variables.take_disagreement(ARRAYS, self.closeness));
        self.note(match cause.flatten() {
            Some(cause) => Divergence { edits: divergence.edits, ..self.of_variable(&cause) },
            None => divergence,
        });
        lengths
    }

    /// Tells a changed call from missing ones by which brings the programs back in step.
    fn lengths(&mut self) -> [usize; 2] {
        const CONVINCING_RUN: usize = 16;
        /// A gap this short may come round again in a loop, before the run is convincing.
        const SHORT_GAP: usize = 8;
        const LONGEST_GAP: usize = 4096;
        let left = SIDES.map(|side| self.acts[side].len() - self.turns[side]);
        let [Some(original), Some(port)] = SIDES.map(|side| self.act(side)) else { return left };
        // A primitive that is never ended makes the calls after it fail.
        let ends = [original.name, port.name].map(|name| name == "glEnd");
        if SIDES.into_iter().any(|side| ends[1 - side] && !ends[side] && self.is_left_open(side)) {
            return ends.map(usize::from);
        }
        // A primitive that ends early lacks a vertex, however many more it lacks.
        if let names @ (["glVertex", "glEnd"] | ["glEnd", "glVertex"]) = [original.name, port.name]
        {
            return names.map(|name| usize::from(name == "glVertex"));
        }
        let here = self.kind(SIDES.map(|side| self.entry_of(side, self.turns[side])), [true; 2]);
        if original.name == port.name && (left[0] == left[1] || self.kinds.contains_key(&here)) {
            return [1, 1];
        }
        self.searches += 1;
        let run = |[a, b]: [usize; 2]| {
            (0..CONVINCING_RUN).take_while(|more| self.same([a + more, b + more])).count()
        };
        let (mut best, mut lengths) = (run([1, 1]).max(1), [1, 1]);
        let gaps = (1..=LONGEST_GAP).flat_map(|gap| [[gap, 0], [0, gap]]);
        for gap in gaps.filter(|gap| gap[0] <= left[0] && gap[1] <= left[1]) {
            if best == CONVINCING_RUN {
                break;
            }
            let length = run(gap);
            if length > best && (gap[0] + gap[1] <= SHORT_GAP || length == CONVINCING_RUN) {
                (best, lengths) = (length, gap);
            }
        }
        lengths
    }

    /// Whether a call since `side`'s last act has failed as it would within a primitive.
    fn is_left_open(&self, side: usize) -> bool {
        let since = self.after_last_act(side)..self.entry_of(side, self.turns[side]);
        let mut entries = self.entries[side].get(since).unwrap_or_default().iter();
        entries.any(|entry| Call::parse(entry.line).error == Some("GL_INVALID_OPERATION"))
    }

    /// A call of `side`'s since its last act that raised an error, and so had no effect, but is of
    /// the same family as the other's entry at `theirs`.
    fn failed_attempt(&self, side: usize, theirs: usize) -> Option<usize> {
        let meant = family(self.entries[1 - side].get(theirs)?.name()).0;
        let turn = self.turns[side];
        let start = turn.checked_sub(1).map_or(0, |last| self.entry_of(side, last));
        (start..self.entry_of(side, turn)).find(|at| {
            let call = Call::parse(self.entries[side][*at].line);
            call.error.is_some() && family(call.name).0 == meant
        })
    }

    fn of_variable(&self, disagreement: &Disagreement) -> Divergence {
        let Disagreement { variable, values, sources } = disagreement;
        let printed =
            values.map(|value| value.map_or(NOT_SET.into(), |it| Printed(it).to_string()));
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
        Divergence::new(entries, present, vec![(variable.name(), printed)])
    }

    /// The call that `side` made in place of the other's: one of its family, with a wrong enumerant
    /// perhaps, which the other did not make. Failing that, where the call would have stood.
    fn counterpart(&self, side: usize, other: &Source) -> (usize, bool) {
        let (own, theirs) = (&self.entries[side], &self.entries[1 - side]);
        let kind = |entry: &Entry<'a>| match family(entry.name()).0 {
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
