//! What the environment can change about a run.

use std::ops::Range;

use crate::compare::Way;

fn number(text: &str) -> u64 {
    text.parse().unwrap_or_else(|_| panic!("{text:?} in a SCENE_ variable is not a number"))
}

/// A variable that holds a seed, a range such as `0..9`, or several with commas between.
fn listed(variable: &str) -> Option<Vec<u64>> {
    let range = |text: &str| match text.split_once("..") {
        Some((first, end)) => number(first)..number(end),
        None => number(text)..number(text) + 1,
    };
    Some(std::env::var(variable).ok()?.split(',').flat_map(range).collect())
}

/// `SCENE_SEEDS`: any seeds. `SCENE_SUBSET`: only those of a family's usual seeds that it names.
pub(crate) fn seeds(usual: Range<u64>) -> Vec<u64> {
    let subset = listed("SCENE_SUBSET");
    let is_wanted = |seed: &u64| subset.as_ref().is_none_or(|subset| subset.contains(seed));
    let seeds = listed("SCENE_SEEDS").unwrap_or_else(|| usual.filter(is_wanted).collect());
    assert!(!seeds.is_empty(), "no seed is left to play");
    seeds
}

/// `SCENE_WAYS`: only some of the ways, such as `Direct,FromC`.
pub(crate) fn ways(usual: &[Way]) -> Vec<Way> {
    let Ok(chosen) = std::env::var("SCENE_WAYS") else { return usual.into() };
    let named = |name: &str| match Way::ALL.iter().find(|way| format!("{way:?}") == name) {
        Some(way) => *way,
        None => panic!("{name:?} in SCENE_WAYS is not one of {:?}", Way::ALL),
    };
    chosen.split(',').map(named).collect()
}

/// `SCENE_EXPLAIN`: how many of a family's failures are narrowed down.
pub(crate) fn explanations() -> usize {
    std::env::var("SCENE_EXPLAIN").map_or(1, |text| number(&text) as usize)
}

/// `SCENE_STRAYS`: how many pixels may be off, where that is fewer than the rule allows.
pub(crate) fn strays() -> usize {
    std::env::var("SCENE_STRAYS").map_or(usize::MAX, |text| number(&text) as usize)
}
