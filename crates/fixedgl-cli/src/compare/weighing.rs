//! Which of the differences between two programs' calls change the picture.
//!
//! The original's calls are drawn again with the port's differences put in, one more each time. The
//! lead is the difference after which the picture never comes right again. So two that cancel, as
//! when a port splits one translation in two, are passed over.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use super::calls::Divergence;
use super::comparison::Rule;
use crate::replay::Replay;
use crate::trace::{Entry, Trace};

const MOST_WEIGHED: usize = 24;
const PATIENCE: Duration = Duration::from_secs(15);

/// A difference, and whether it changes the picture, where that is known.
pub(super) type Weighed = (Divergence, Option<bool>);

/// Puts the lead first, and keeps the order of the rest. The programs' pictures differ.
pub(super) fn weigh(traces: [&Trace; 2], found: Vec<Divergence>, rule: Rule) -> Vec<Weighed> {
    let can_draw = found.len() > 1 && traces.iter().all(|trace| trace.is_full);
    let (lead, weights) =
        can_draw.then(|| experiment(&traces, &found, rule)).flatten().unwrap_or_default();
    let weights = weights.into_iter().map(Some).chain(std::iter::repeat(None));
    let mut weighed: Vec<_> = found.into_iter().zip(weights).collect();
    if let Some(leading) = weighed.get_mut(..=lead) {
        leading.rotate_right(1);
    }
    weighed
}

/// The lead's position, and the weights of the first so many.
fn experiment(
    traces: &[&Trace; 2],
    found: &[Divergence],
    rule: Rule,
) -> Option<(usize, Vec<bool>)> {
    let start = Instant::now();
    let draw = |chosen: &[Divergence]| Replay::of(traces).run(hybrid(traces, chosen), &mut ()).ok();
    let original = draw(&[])?;
    // Calls that show no frame change the picture too.
    let changes = |chosen: &[Divergence]| draw(chosen).is_none_or(|it| !rule.holds(&original, &it));
    let in_time = |_: &usize| start.elapsed() < PATIENCE;

    let counts = (1..=found.len().min(MOST_WEIGHED)).take_while(in_time);
    let is_wrong: Vec<bool> = counts.map(|count| changes(&found[..count])).collect();
    let lead = is_wrong.iter().rposition(|wrong| !wrong).map_or(0, |last_right| last_right + 1);
    let mut weights = vec![false; lead];
    if lead < is_wrong.len() {
        weights.push(true);
        let later = (lead + 1..is_wrong.len()).take_while(in_time);
        weights.extend(later.map(|at| changes(&found[at..=at])));
    }
    // If none shows here, the cause lies elsewhere, as in a menu.
    (lead < found.len()).then_some((lead, weights))
}

/// The original's entries, with the port's in their place at the `chosen` differences.
fn hybrid<'a>(traces: &[&'a Trace<'a>; 2], chosen: &[Divergence]) -> Vec<&'a Entry<'a>> {
    let [original, port] = traces.map(|trace| &trace.entries);
    let (mut is_kept, mut added) = (vec![true; original.len()], BTreeSet::new());
    for [removed, replacement] in chosen.iter().flat_map(|divergence| &divergence.edits) {
        is_kept.iter_mut().take(removed.end).skip(removed.start).for_each(|kept| *kept = false);
        added.extend(replacement.clone().map(|at| (removed.start, at)));
    }
    let mut is_added = vec![false; port.len()];
    let mut entries = Vec::new();
    for (position, is_kept) in is_kept.into_iter().chain([false]).enumerate() {
        for &(_, at) in added.range((position, 0)..(position, port.len())) {
            entries.extend((!std::mem::replace(&mut is_added[at], true)).then(|| &port[at]));
        }
        entries.extend(original.get(position).filter(|_| is_kept));
    }
    entries
}
