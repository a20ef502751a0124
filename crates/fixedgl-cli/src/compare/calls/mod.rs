//! Finds the calls that differ in effect.

mod divergence;
mod effect;
mod failures;
mod ledger;
mod search;
mod setters;
mod spelling;
#[cfg(test)]
mod tests;
mod value;
mod variable;

pub(super) use self::divergence::{Divergence, NOT_SET};
use self::spelling::{canonical, family};
use self::value::{Closeness, Value, values};
use crate::trace::{Call, Entry};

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
