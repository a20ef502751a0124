//! Follows a value back through the statements that make it, and scores each as the cause.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::coverage::Run;
use super::expression::{Name, Subscripts, Value};
use super::outline::{Flow, Kind, Outline};
use super::symptom::Symptom;
use crate::compare::source::Line;

/// What each kind of evidence adds to a line's score.
pub(super) mod weight {
    /// A line starts with this, and loses `FARTHER` for each statement between it and the call.
    pub(crate) const NEAREST: i32 = 12;
    pub(crate) const FARTHER: i32 = 2;
    pub(crate) const RAN_FOR_THE_INPUT: i32 = 9;
    pub(crate) const HAS_THE_WRONG_NUMBER: i32 = 7;
    pub(crate) const HAS_THE_WHOLE_ARRAY: i32 = 16;
    pub(crate) const SETS_THE_WRONG_ELEMENT: i32 = 8;
    pub(crate) const LOOKS_ODD: i32 = 10;
    pub(crate) const DEPARTS_FIRST: i32 = 18;
    pub(crate) const IS_THE_CALLBACKS_OWN: i32 = 5;
    pub(crate) const COMPUTES: i32 = 2;
    /// These are taken off. A condition is a less likely cause than a value.
    pub(crate) const INDIRECT: i32 = 5;
    pub(crate) const SETS_ANOTHER_ELEMENT: i32 = 4;
    pub(crate) const FITS_OTHER_ARGUMENTS: i32 = 5;
    pub(crate) const ONLY_CLEARS: i32 = 6;
}
use weight::*;

const MOST_WRONG_BY_A_SLIP: usize = 4;

pub(super) struct Slice<'a, 'o> {
    outline: &'o Outline<'a>,
    runs: &'o [Run],
    flows_to: BTreeMap<&'o Name, Vec<&'o Flow>>,
    pub(super) scores: BTreeMap<Line<'a>, i32>,
    /// Whether the input has run a statement that makes the value.
    pub(super) meets_input: bool,
}

impl<'a, 'o> Slice<'a, 'o> {
    pub(super) fn new(outline: &'o Outline<'a>, runs: &'o [Run]) -> Self {
        let mut flows_to = BTreeMap::<_, Vec<_>>::new();
        outline.flows.iter().for_each(|flow| flows_to.entry(&flow.target).or_default().push(flow));
        Self { outline, runs, flows_to, scores: BTreeMap::new(), meets_input: false }
    }

    /// A line keeps its best score.
    pub(super) fn suspect(&mut self, line: Line<'a>, score: i32) {
        self.scores.entry(line).and_modify(|best| *best = score.max(*best)).or_insert(score);
    }

    fn bonus(&self, block: usize) -> i32 {
        if self.runs[block] == Run::ForTheInput { RAN_FOR_THE_INPUT } else { 0 }
    }

    /// Scores the condition of a block, and what it reads.
    pub(super) fn follow_guard(&mut self, block: usize, score: i32) {
        if let Some(guard) = &self.outline.blocks[block].guard {
            self.follow(guard, self.outline.blocks[block].parent.unwrap_or(block), score, None);
        }
    }

    /// Scores `value`, which stands in `block`, and all that leads to it.
    pub(super) fn follow(
        &mut self,
        value: &'o Value,
        block: usize,
        score: i32,
        symptom: Option<&Symptom>,
    ) {
        let is_passed_on = symptom.is_some() && value.is_copy();
        self.weigh(value, block, score - if is_passed_on { INDIRECT } else { 0 }, symptom);
        let mut waiting = BinaryHeap::from_iter(scored_reads(value, score));
        let mut followed = BTreeSet::new();
        while let Some((score, read @ (name, subscripts))) = waiting.pop() {
            let flows = self.flows_to.get(name).filter(|_| followed.insert(read));
            for flow in flows.cloned().unwrap_or_default() {
                let mut pairs = subscripts.iter().zip(&flow.subscripts);
                if pairs.any(|pair| matches!(pair, (Some(read), Some(set)) if read != set)) {
                    continue;
                }
                if self.runs[flow.block] == Run::Never {
                    self.weigh_skipped(flow.block, score);
                } else {
                    waiting.extend(self.take_flow(flow, score, symptom));
                }
            }
        }
    }

    /// A wrong number that only one line holds was probably written there, however it got to the call.
    pub(super) fn add_rare_numbers(&mut self, Symptom { numbers, wrong, .. }: &Symptom) {
        let Outline { blocks, flows, sites, .. } = self.outline;
        let arguments =
            sites.iter().flat_map(|it| it.arguments.iter().map(|value| (it.block, value)));
        let values = flows.iter().map(|flow| (flow.block, &flow.value)).chain(arguments);
        let [at] = wrong[..] else { return };
        let mut lines = BTreeSet::new();
        for (block, value) in values.filter(|(block, _)| self.runs[*block] != Run::Never) {
            let holders = value.numbers.iter().filter(|it| it.0 as f32 == numbers[at] as f32);
            lines.extend(holders.map(|(_, line)| (blocks[block].file, *line)));
        }
        // A number by itself is too often equal to a literal by chance.
        let is_among_others = numbers.len() > 1;
        if let Some(line) = lines.first().filter(|_| lines.len() == 1 && is_among_others) {
            self.suspect(*line, NEAREST + RAN_FOR_THE_INPUT);
        }
    }

    /// Scores a statement that may have run, and returns what it reads, each with its score.
    fn take_flow(
        &mut self,
        flow: &'o Flow,
        mut score: i32,
        symptom: Option<&Symptom>,
    ) -> Vec<(i32, &'o (Name, Subscripts))> {
        let (block, mut reads) = (&self.outline.blocks[flow.block], Vec::new());
        if !flow.is_alias {
            let last = flow.subscripts.last().copied().flatten();
            let element = symptom.zip(last).map_or(0, element_bonus);
            self.weigh(&flow.value, flow.block, score + element - FARTHER, symptom);
            score += element.min(FARTHER) - FARTHER;
            self.meets_input |= self.runs[flow.block] == Run::ForTheInput;
            if let Some(guard) = block.guard.as_ref().filter(|_| block.kind == Kind::Branch) {
                self.weigh(guard, flow.block, score - INDIRECT, None);
                reads.extend(scored_reads(guard, score - INDIRECT));
            }
        }
        reads.extend(scored_reads(&flow.value, score));
        reads
    }

    /// A statement that has not run may have been passed by wrongly.
    fn weigh_skipped(&mut self, block: usize, score: i32) {
        let skipped = self.outline.around(block).take_while(|it| self.runs[*it] == Run::Never);
        let Some(block) = skipped.last().map(|block| &self.outline.blocks[block]) else { return };
        if let (Kind::Branch, Some(guard), Some(parent)) = (block.kind, &block.guard, block.parent)
        {
            // That another key's branch was passed by tells nothing.
            if self.outline.only_reads_parameters(guard) {
                return self.weigh(guard, parent, score - FARTHER - 2 * INDIRECT, None);
            }
            self.meets_input |= self.runs[parent] == Run::ForTheInput;
            self.weigh(guard, parent, score - INDIRECT, None);
        }
    }

    fn weigh(&mut self, value: &Value, block: usize, score: i32, symptom: Option<&Symptom>) {
        let is_zero = value.numbers.iter().all(|(number, _)| *number == 0.0);
        let only_clears = is_zero && value.reads.iter().all(|it| matches!(it.0, Name::Result(_)));
        let computes = if value.has_operator { COMPUTES } else { 0 };
        let score =
            score + computes + self.bonus(block) - if only_clears { ONLY_CLEARS } else { 0 };
        let mut lines = symptom.map(|it| literal_bonuses(value, it)).unwrap_or_default();
        lines.extend(lines.is_empty().then_some((value.line, 0)));
        for (line, literal) in lines {
            self.suspect((self.outline.blocks[block].file, line), score + literal);
        }
    }
}

/// A subscript is a less likely cause than the element that it chooses.
fn scored_reads(value: &Value, score: i32) -> impl Iterator<Item = (i32, &(Name, Subscripts))> {
    let penalty = |name| if value.subscript_reads.contains(name) { INDIRECT } else { 0 };
    value.reads.iter().map(move |read| (score - penalty(&read.0), read))
}

/// The length of a row is not known, so it is taken to be the usual one that best explains where
/// the wrong numbers are.
fn element_bonus((Symptom { numbers, wrong, .. }, subscript): (&Symptom, usize)) -> i32 {
    let columns = |row: usize| BTreeSet::from_iter(wrong.iter().map(|at| at % row));
    let rows =
        [numbers.len().min(4), 3, 2].into_iter().filter(|row| *row > 1 && numbers.len() % row == 0);
    let best = rows.map(|row| (row, columns(row))).min_by_key(|(row, it)| 12 * it.len() / row);
    match best {
        Some((row, columns)) if columns.len() < row && subscript < row => {
            if columns.contains(&subscript) {
                SETS_THE_WRONG_ELEMENT
            } else {
                -SETS_ANOTHER_ELEMENT
            }
        }
        _ => 0,
    }
}

/// The lines of `value` that hold a wrong number, each with what that counts for.
fn literal_bonuses(value: &Value, Symptom { numbers, wrong, .. }: &Symptom) -> Vec<(usize, i32)> {
    let is_same = |written: &(f64, usize), given: &f64| written.0 as f32 == *given as f32;
    let Some(&first) = wrong.first() else { return Vec::new() };
    // One slip spoils few numbers of a table. With many, another table was taken.
    if wrong.len() > MOST_WRONG_BY_A_SLIP && value.elements.len() > MOST_WRONG_BY_A_SLIP {
        return Vec::new();
    }
    let computed = value.elements.get(first).filter(|_| value.elements.len() == numbers.len());
    let computed = computed.filter(|_| value.numbers.len() != numbers.len() && numbers.len() > 4);
    let rows = value.numbers.windows(numbers.len()).enumerate().filter(|_| numbers.len() > 1);
    let rows = rows.filter(|(_, row)| row.iter().zip(numbers).all(|(a, b)| is_same(a, b)));
    let is_aligned = |start: usize| start.is_multiple_of(numbers.len());
    let rows = rows.map(|(start, row)| {
        (row[first].1, if is_aligned(start) { HAS_THE_WHOLE_ARRAY } else { HAS_THE_WRONG_NUMBER })
    });
    let is_wrong = |it: &&(f64, usize)| wrong.iter().take(16).any(|at| is_same(it, &numbers[*at]));
    // These are everywhere.
    let share = |number| if [0.0, 1.0, 255.0].contains(number) { 3 } else { 1 };
    let singles = value.numbers.iter().filter(is_wrong).take(3);
    rows.chain(computed.map(|line| (*line, HAS_THE_WHOLE_ARRAY)))
        .chain(singles.map(|(number, line)| (*line, HAS_THE_WRONG_NUMBER / share(number))))
        .collect()
}
