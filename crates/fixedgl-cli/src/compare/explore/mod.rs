//! `--explore`: finds the inputs by itself, and the shortest that shows a difference.
//!
//! Each trial starts both programs afresh on one plan, and compares them after every turn of the
//! main loop. `search` decides what to try, from what `inputs` knows that they listen to.

mod contrast;
mod inputs;
mod observation;
mod plan;
mod search;
mod stage;
mod trial;

use std::collections::BTreeSet;
use std::time::Instant;

pub(super) use self::contrast::{Aspect, Contrast};
use self::observation::Observation;
pub(crate) use self::observation::TOO_OLD;
use self::plan::Step;
use self::search::{Halt, Search};
use self::trial::Trials;
use super::comparison::{Comparison, ExploreOptions};
use super::pair::{Mishaps, whole};
use crate::launch::{Mishap, NO_FRAME, Recording};
use crate::progress::Progress;

const MOST_TRIES_TO_SHORTEN: usize = 80;
const MOST_NAMED_INPUTS: usize = 40;

pub(super) struct Exploration {
    /// The input of the runs that are reported.
    pub(super) keys: String,
    pub(super) contrast: Option<Contrast>,
    /// How many inputs were tried, and the names of those that had an effect.
    pub(super) inputs: usize,
    pub(super) effective: Vec<String>,
    pub(super) runs: usize,
    pub(super) notes: Vec<String>,
}

impl Exploration {
    /// The inputs that had an effect, for a reader: one click of each button stands for the others.
    pub(super) fn effective_in_words(&self) -> String {
        let mut buttons = BTreeSet::new();
        let is_news = |name: &&String| match name.split_once(' ') {
            Some((word, _)) if word.ends_with("Click") => buttons.insert(word.to_owned()),
            _ => true,
        };
        let named = self.effective.iter().filter(is_news).take(MOST_NAMED_INPUTS);
        let named = Vec::from_iter(named.map(String::as_str));
        match self.effective.len() - named.len() {
            _ if named.is_empty() => "none".into(),
            0 => named.join(" "),
            more => format!("{} and {more} more", named.join(" ")),
        }
    }
}

/// Also gives both programs' recordings: of the input that shows a difference, or else of none.
pub(super) fn explore(
    comparison: &Comparison,
    options: ExploreOptions,
    skipped_turns: usize,
) -> Result<(Exploration, [Recording; 2]), Mishaps> {
    let progress = Progress::default();
    let mut search = Search::new(Trials::new(comparison, skipped_turns)?, options, &progress);
    let found = match search.run() {
        Err(Halt::Failed(mishaps)) => return Err(mishaps),
        Err(Halt::Found(plan, contrast)) => Some((plan, contrast)),
        Err(Halt::GivenUp) | Ok(()) => None,
    };
    let (inputs, effective, notes) = (search.tried, search.effective_names(), search.notes());
    let mut trials = search.trials;
    if found.is_none() && trials.unsteady.contains(&Aspect::Picture) {
        let reason = "draws something else each time that it runs, so nothing can be compared with it. \
            Does it read the system's clock? glutGet(GLUT_ELAPSED_TIME) is the same in every run";
        return Err([Some(reason.into()), None].into());
    }

    let (mut plan, mut contrast) = (vec![Step::new("", 1)], None);
    let mut pair = None;
    if let Some((long, confirmed)) = found {
        let start = Instant::now();
        let short = trials.shortened(&long, confirmed.aspect, |tries| {
            progress.show("Found a difference, and shortening its input", 0, 0);
            tries < MOST_TRIES_TO_SHORTEN && start.elapsed() < options.budget / 3
        });
        let recorded = trials.record(&short)?;
        (plan, contrast, pair) = match trials.contrast(&recorded, &short) {
            Some(shown) => (short, Some(shown), Some(recorded)),
            None => (long, Some(confirmed), None),
        };
    } else {
        plan[0].wait += search.first_frame;
    }
    let pair = pair.map_or_else(|| trials.record(&plan), Ok)?;
    let mut keys = trials.keys(&plan);
    // The first frame needs no waiting for.
    if plan::turns(&plan) == 1
        && skipped_turns == 0
        && pair.iter().all(|run| run.turns[0].has_drawn)
    {
        keys.truncate(keys.len() - "<Wait 1>".len());
    }
    let exploration = Exploration { keys, contrast, inputs, effective, runs: trials.count, notes };
    Ok((exploration, whole(pair.map(recording))?))
}

fn recording(run: Observation) -> Result<Recording, Mishap> {
    match (run.last_picture(), run.trace) {
        (Some(picture), Some(trace)) => Ok(Recording { picture, trace, output: run.output }),
        _ => Err(Mishap {
            reason: run.ending.complaint().unwrap_or(NO_FRAME.into()),
            output: run.output.end(),
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_words(names: &[&str]) -> String {
        let effective = names.iter().map(|name| name.to_string()).collect();
        let (keys, contrast, inputs, runs, notes) = Default::default();
        Exploration { keys, contrast, inputs, effective, runs, notes }.effective_in_words()
    }

    #[test]
    fn one_click_of_each_button_is_named() {
        let names = ["r", "<Click 1 2>", "<Click 3 4>", "<RightClick 1 2>", "<Menu Click me>"];
        assert_eq!(in_words(&names), "r <Click 1 2> <RightClick 1 2> <Menu Click me> and 1 more");
        assert_eq!(in_words(&["r", "<Up>"]), "r <Up>");
        assert_eq!(in_words(&[]), "none");
    }
}
