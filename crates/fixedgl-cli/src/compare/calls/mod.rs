//! Finds the calls that differ in effect.

mod effect;
mod failures;
mod search;
mod spelling;
#[cfg(test)]
mod tests;
mod value;
mod variables;

use std::ops::Range;

use self::spelling::{canonical, family};
use self::value::{Closeness, Value, values};
use crate::trace::{Call, Entry};

/// What a variable is printed as for a program that has not set it, where its value is not known.
pub(super) const NOT_SET: &str = "not set";
const SIDES: [usize; 2] = [0, 1];

/// Where two programs part. In each pair the original comes first.
#[derive(Debug, PartialEq)]
pub(super) struct Divergence {
    /// The position of each program's entry; for one that lacks the call, of the entry that follows.
    pub(super) entries: [usize; 2],
    /// Whether each program has the call.
    pub(super) present: [bool; 2],
    /// The variables or the arguments that differ, with their values.
    pub(super) values: Vec<(String, [String; 2])>,
    /// Each time that they part in this way, the entries that each has in place of the other's.
    pub(super) edits: Vec<[Range<usize>; 2]>,
}

impl Divergence {
    fn new(entries: [usize; 2], present: [bool; 2], values: Vec<(String, [String; 2])>) -> Self {
        let edit = SIDES.map(|side| entries[side]..entries[side] + usize::from(present[side]));
        Self { entries, present, values, edits: vec![edit] }
    }
}

/// Whether two printed values differ by more than rounding.
pub(super) fn differ(first: &str, second: &str) -> bool {
    !Closeness::Rounding.holds(&values(first), &values(second))
}

/// Whether two rows of numbers agree within rounding, as far as the shorter goes.
pub(super) fn start_alike(first: &[f64], second: &[f64]) -> bool {
    let shared = first.iter().zip(second);
    let (first, second): (Vec<_>, Vec<_>) =
        shared.map(|(a, b)| (Value::Number(*a), Value::Number(*b))).unzip();
    Closeness::Rounding.holds(&first, &second)
}

/// Whether two calls are one but for the spelling, as `glColor3ub` and `glColor4fv` may be.
pub(super) fn are_spellings_of_one([first, second]: [&Call; 2]) -> bool {
    family(first.name).0 == family(second.name).0
        && Closeness::Rounding.holds(&canonical(first, 0), &canonical(second, 0))
}

/// In the order of their first appearance. What rounding could explain is blamed only if nothing
/// else differs, and `blame_rounding`.
pub(super) fn divergences(entries: [&[Entry]; 2], blame_rounding: bool) -> Vec<Divergence> {
    let effects = entries.map(effect::effects);
    let mut found = search::run(entries, &effects, Closeness::Rounding);
    if found.is_empty() && blame_rounding {
        found = search::run(entries, &effects, Closeness::Exact);
    }
    failures::blame(entries, &mut found);
    found
}

/// Of two calls with the same parameters; if those agree, of the GL calls that they made.
fn differing_arguments(
    [original, port]: [&Entry; 2],
    closeness: Closeness,
) -> Vec<(String, [String; 2])> {
    let inner = original.inner.iter().zip(&port.inner);
    let mut pairs =
        [(&original.line, &port.line)].into_iter().chain(inner).map(|(first, second)| {
            let [first, second] = [first, second].map(|line| Call::parse(line));
            let given = first.arguments.iter().zip(&second.arguments);
            let differing = given.chain(first.reads.iter().zip(&second.reads)).filter(|(a, b)| {
                let is_alike = a.0 == b.0 && first.name == second.name;
                is_alike && !closeness.holds(&values(a.1), &values(b.1))
            });
            differing
                .map(|(a, b)| (a.0.to_owned(), [a.1, b.1].map(String::from)))
                .collect::<Vec<_>>()
        });
    pairs.find(|differing| !differing.is_empty()).unwrap_or_default()
}
