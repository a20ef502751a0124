//! The lines of a Rust port in which a wrong value may have been made.
//!
//! The call that differs is often innocent: it takes an array that is written elsewhere, or a
//! `Global` that a key has changed. `slice` follows its wrong arguments back through the `outline`
//! of the source, as far as `coverage` says that the port has run.

mod coverage;
mod expression;
mod landmarks;
mod oddities;
mod outline;
mod search;
mod slice;
mod symptom;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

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

/// The likeliest comes first.
pub(super) fn find<'a>(source: &Source<'a>, evidence: &Evidence<'a>) -> Vec<Suspect> {
    let mut outline = Outline::default();
    source.files().for_each(|(file, text)| outline.add(file, &text));
    let position = evidence.lead.map_or(usize::MAX, |lead| lead.entries[1]);
    // What sets up the window comes before the trace starts, so later lines must tell what has run.
    let is_mark = evidence.traces[1].entries.get(position).is_some_and(|it| it.is_mark());
    let reach = if is_mark { usize::MAX } else { position };
    let runs = coverage::of_blocks(&outline, source, evidence.traces[1], reach, evidence.keys);
    let mut search = Search { slice: Slice::new(&outline, &runs), outline: &outline, runs: &runs };

    let place = |at: usize| line_of(evidence.traces[1].entries.get(at)?.place?);
    let call = evidence.lead.filter(|lead| lead.present[1]).and_then(|_| place(position));
    let symptoms =
        evidence.lead.map(|lead| symptom::of_lead(lead, evidence.traces)).unwrap_or_default();
    let is_written_out = search.follow_arguments(&symptoms, NEAREST);
    if let Some((lead, symptom)) = evidence.lead.zip(symptoms.first()) {
        search.compare_arguments(symptom, &symptom::ever_wrong(lead, evidence.traces));
    }
    let is_about_numbers = symptoms.iter().any(|symptom| !symptom.wrong.is_empty());
    let has_input = evidence.traces[1].footprints.iter().any(|it| it.moment.is_of_input);
    // One wrong number that stands in the call is the whole cause, unless input has led there.
    if has_input || !(is_written_out && is_about_numbers && symptoms.len() == 1) {
        call.into_iter().for_each(|call| search.add_choice(call));
        if evidence.lead.is_some() && (is_written_out || !is_about_numbers) {
            let before = position.checked_sub(1).and_then(place);
            search.follow_control([before, place(position)]);
        }
        search.follow_calls(evidence.culprits, None);
        evidence.lapses.iter().for_each(|lapse| search.follow_lapse(lapse));
        search.add_input(evidence.traces[1], position);
        search.add_oddities();
        search.add_empty_branches();
        symptoms.iter().for_each(|symptom| search.slice.add_rare_numbers(symptom));
        let before = landmarks::changed_just_before(evidence.traces[1], position);
        before.into_iter().for_each(|line| search.slice.suspect(line, 0));
    }
    if let Some(departure) = evidence.departure {
        search.add_departure(departure);
        let symptoms = symptom::of_departure(departure, evidence.traces);
        search.follow_arguments(
            if departure.is_lead { &[] } else { &symptoms },
            NEAREST + RAN_FOR_THE_INPUT,
        );
    }

    let mut ranked = Vec::from_iter(search.slice.scores);
    ranked.retain(|(line, _)| {
        Some(*line) != call
            && !outline.only_borrows(*line)
            && (source.is_empty() || source.text(*line).is_some())
    });
    ranked.sort_by_key(|(line, score)| (Reverse(*score), *line));
    // The difference needs the input, so what that changed has a place even if no value leads there.
    let changed = landmarks::changed_by_last_input(evidence.traces[1], position);
    let best_changed = ranked.iter().position(|(line, _)| changed.contains(line));
    if let Some(best) = best_changed.filter(|best| *best >= MOST_SUSPECTS) {
        ranked.swap(MOST_SUSPECTS - 1, best);
    }
    let suspect = |(line @ (file, number), _): (Line, i32)| Suspect {
        place: format!("{file}:{}", number + 1),
        text: source.text(line).unwrap_or_default().trim().to_owned(),
    };
    ranked.into_iter().take(MOST_SUSPECTS).map(suspect).collect()
}
