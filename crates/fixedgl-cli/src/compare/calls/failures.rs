//! Blames a call that failed for the differences that follow from it.
//!
//! A call such as `glGenTextures` or `glGetFloatv` has no effect of its own. If it fails in one
//! program, the next call that takes its result is the first to differ.

use super::divergence::{Divergence, SIDES, differing_arguments};
use super::value::{Closeness, values};
use crate::trace::{Call, Entry};

/// Part of the name of a call that makes or fills an object, and of the calls that use one.
const USES: [(&str, &[&str]); 4] = [
    ("Textures", &["Tex"]),
    ("Lists", &["List"]),
    ("Buffer", &["Buffer", "Pointer", "Draw"]),
    ("Queries", &["Query"]),
];

pub(super) fn blame(entries: [&[Entry]; 2], found: &mut Vec<Divergence>) {
    let failures = if found.is_empty() { Vec::new() } else { one_sided(entries) };
    for (side, pair) in failures {
        let calls = SIDES.map(|side| &entries[side][pair[side]]);
        let mut followers = found.iter().enumerate().filter(|(_, divergence)| {
            divergence.entries[side] > pair[side]
                && follows(divergence, entries, calls[1 - side], side)
        });
        let Some((first, _)) = followers.next() else { continue };
        let others: Vec<_> = followers.map(|(at, _)| at).collect();
        let mut edits = std::mem::take(&mut found[first].edits);
        others.into_iter().rev().for_each(|at| edits.extend(found.remove(at).edits));
        let values = differing_arguments(calls, Closeness::Rounding);
        found[first] = Divergence { entries: pair, present: [true; 2], values, edits };
    }
}

/// The calls that failed in one program and went well in the other: that side, and both positions.
fn one_sided(entries: [&[Entry]; 2]) -> Vec<(usize, [usize; 2])> {
    let mut failures = Vec::new();
    for side in SIDES {
        let has_failed =
            |entry: &&Entry| entry.line.contains(") ! ") && Call::parse(entry.line).error.is_some();
        let mut names: Vec<_> = entries[side].iter().filter(has_failed).map(Entry::name).collect();
        names.sort_unstable();
        names.dedup();
        for name in names {
            let of = |side: usize| {
                (0..entries[side].len()).filter(move |at| entries[side][*at].name() == name)
            };
            let mut pairs = of(0).zip(of(1)).map(<[usize; 2]>::from);
            let lopsided = pairs.find(|pair| {
                has_failed(&&entries[side][pair[side]])
                    && !has_failed(&&entries[1 - side][pair[1 - side]])
            });
            failures.extend(lopsided.map(|pair| (side, pair)));
        }
    }
    failures
}

/// Whether `divergence` is about what `good` made or gave. Its twin failed on `side`.
fn follows(divergence: &Divergence, entries: [&[Entry]; 2], good: &Entry, side: usize) -> bool {
    let mut names = SIDES
        .into_iter()
        .filter(|side| divergence.present[*side])
        .filter_map(|side| entries[side].get(divergence.entries[side]).map(Entry::name));
    if let Some((_, users)) = USES.iter().find(|(object, _)| good.name().contains(object)) {
        return names.any(|name| users.iter().any(|part| name.contains(part)));
    }
    let is_query = ["glGet", "glRead"].iter().any(|start| good.name().starts_with(start));
    let answer = Call::parse(good.line).arguments.pop().map(|(_, text)| values(text));
    let mut expected = divergence.values.iter().flat_map(|(_, pair)| values(&pair[1 - side]));
    is_query && answer.is_some_and(|answer| expected.any(|value| answer.contains(&value)))
}
