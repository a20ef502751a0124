//! The lines of a Rust port in which a wrong value may have been made.
//!
//! The call that differs is often innocent: it takes an array that is written elsewhere, or a
//! `Global` that a key has changed. `slice` follows its wrong arguments back through the `outline`
//! of the source, as far as `coverage` says that the port has run. `search` has the places to start
//! from. Each kind of evidence gives lines a score, and the best are named.

mod control;
mod coverage;
mod expression;
mod gaps;
mod input;
mod landmarks;
mod oddities;
mod outline;
mod reader;
mod search;
mod slice;
mod symptom;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BTreeSet;

use self::outline::Outline;
use self::search::Search;
use self::slice::Slice;
use self::slice::weight::*;
use super::calls::Divergence;
use super::departure::Departure;
use super::glut_calls::Lapse;
use super::source::{Line, Source, line_of};
use crate::trace::Trace;

const MOST_SUSPECTS: usize = 3;

pub(super) struct Suspect {
    pub(super) place: String,
    /// Empty if the source was not found.
    pub(super) text: String,
}

/// What is known of a difference.
pub(super) struct Evidence<'a> {
    pub(super) traces: [&'a Trace<'a>; 2],
    pub(super) lead: Option<&'a Divergence>,
    pub(super) departure: Option<&'a Departure<'a>>,
    pub(super) lapses: &'a [Lapse<'a>],
    /// The input that both programs were given.
    pub(super) keys: &'a str,
    /// How the names of the functions end whose arguments differ, if no GL call is to blame.
    pub(super) culprits: &'a [&'a str],
}

impl<'a> Evidence<'a> {
    /// The position of the lead among the port's entries.
    fn position(&self) -> usize {
        self.lead.map_or(usize::MAX, |lead| lead.entries[1])
    }

    fn line_at(&self, position: usize) -> Option<Line<'a>> {
        line_of(self.traces[1].entries.get(position)?.place?)
    }

    /// The port's line that makes the lead's call.
    fn call(&self) -> Option<Line<'a>> {
        self.line_at(self.position()).filter(|_| self.lead.is_some_and(|lead| lead.present[1]))
    }
}

/// The likeliest comes first.
pub(super) fn find<'a>(source: &Source<'a>, evidence: &Evidence<'a>) -> Vec<Suspect> {
    let mut outline = Outline::default();
    source.files().for_each(|(file, text)| outline.add(file, &text));
    let (port, position) = (evidence.traces[1], evidence.position());
    // What sets up the window comes before the trace starts, so later lines must tell what has run.
    let is_mark = port.entries.get(position).is_some_and(|it| it.is_mark());
    let reach = if is_mark { usize::MAX } else { position };
    let runs = coverage::of_blocks(&outline, source, port, reach, evidence.keys);
    let mut search = Search { slice: Slice::new(&outline, &runs), outline: &outline, runs: &runs };
    let of_callbacks = score(&mut search, evidence);

    let mut ranked = Vec::from_iter(search.slice.scores);
    ranked.retain(|(line, _)| {
        Some(*line) != evidence.call()
            && !outline.only_borrows(*line)
            && (source.is_empty() || source.text(*line).is_some())
    });
    ranked.sort_by_key(|(line, score)| (Reverse(*score), *line));
    // The difference needs the input, so one of its lines has a place even if no value leads there.
    let changed = landmarks::changed_by_last_input(port, position);
    let choices = [&(&changed & &of_callbacks), &of_callbacks, &changed];
    let best = choices.iter().find_map(|it| ranked.iter().position(|(line, _)| it.contains(line)));
    if let Some(best) = best.filter(|best| *best >= MOST_SUSPECTS) {
        ranked.swap(MOST_SUSPECTS - 1, best);
    }
    let suspect = |(line @ (file, number), _): (Line, i32)| Suspect {
        place: format!("{file}:{}", number + 1),
        text: source.text(line).unwrap_or_default().trim().to_owned(),
    };
    ranked.into_iter().take(MOST_SUSPECTS).map(suspect).collect()
}

/// Weighs all the evidence, and returns the lines that it found in the callbacks of the input.
fn score<'a>(search: &mut Search<'a, '_>, evidence: &Evidence<'a>) -> BTreeSet<Line<'a>> {
    let Evidence { traces, lead, departure, .. } = *evidence;
    let (port, position) = (traces[1], evidence.position());
    let symptoms = lead.map(|lead| symptom::of_lead(lead, traces)).unwrap_or_default();
    let is_written_out = search.follow_arguments(&symptoms, NEAREST);
    if let Some((lead, symptom)) = lead.zip(symptoms.first()) {
        search.compare_arguments(symptom, &symptom::ever_wrong(lead, traces));
    }
    let is_about_numbers = symptoms.iter().any(|symptom| !symptom.wrong.is_empty());
    let has_input = port.footprints.iter().any(|it| it.moment.is_of_input);
    let mut of_callbacks = BTreeSet::new();
    // One wrong number that stands in the call is the whole cause, unless input has led there.
    if has_input || !(is_written_out && is_about_numbers && symptoms.len() == 1) {
        evidence.call().into_iter().for_each(|call| search.add_choice(call));
        if lead.is_some() && (is_written_out || !is_about_numbers) {
            let around = [position.checked_sub(1), Some(position)];
            search.follow_control(around.map(|at| evidence.line_at(at?)));
        }
        search.follow_calls(evidence.culprits, None);
        evidence.lapses.iter().for_each(|lapse| search.follow_lapse(lapse));
        of_callbacks = search.add_callbacks(evidence.keys);
        search.add_input(port, position);
        search.add_oddities();
        search.add_empty_branches();
        symptoms.iter().for_each(|symptom| search.slice.add_rare_numbers(symptom));
        let before = landmarks::changed_just_before(port, position);
        before.into_iter().for_each(|line| search.slice.suspect(line, 0));
    }
    departure.into_iter().for_each(|departure| search.add_departure(departure));
    if let Some(earlier) = departure.filter(|departure| !departure.is_lead) {
        search
            .follow_arguments(&symptom::of_departure(earlier, traces), NEAREST + RAN_FOR_THE_INPUT);
    }
    of_callbacks
}
