//! One difference between two programs' calls.

use std::ops::Range;

use super::value::{Closeness, values};
use crate::trace::{Call, Entry};

/// What a variable is printed as for a program that has not set it, where its value is not known.
pub(crate) const NOT_SET: &str = "not set";
pub(super) const SIDES: [usize; 2] = [0, 1];

/// Where two programs diverge. In each pair the original comes first.
#[derive(Debug, PartialEq)]
pub(crate) struct Divergence {
    /// The position of each program's entry; for one that lacks the call, of the entry that follows.
    pub(crate) entries: [usize; 2],
    /// Whether each program has the call.
    pub(crate) present: [bool; 2],
    /// The variables or the arguments that differ, with their values.
    pub(crate) values: Vec<(String, [String; 2])>,
    /// Each time that they diverge in this way, the entries that each has in place of the other's.
    pub(crate) edits: Vec<[Range<usize>; 2]>,
}

impl Divergence {
    pub(super) fn new(
        entries: [usize; 2],
        present: [bool; 2],
        values: Vec<(String, [String; 2])>,
    ) -> Self {
        let edit = SIDES.map(|side| entries[side]..entries[side] + usize::from(present[side]));
        Self { entries, present, values, edits: vec![edit] }
    }
}

/// Of two calls with the same parameters; if those agree, of the GL calls that they made.
pub(super) fn differing_arguments(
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
