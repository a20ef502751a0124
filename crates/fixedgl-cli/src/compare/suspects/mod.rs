//! The lines of a Rust port in which a wrong value may have been made.
//!
//! The call that differs is often innocent: it takes an array that is written elsewhere, or a
//! `Global` that a key has changed. `slice` follows its wrong arguments back through the `outline`
//! of the source, as far as `coverage` says that the port has run.

mod coverage;
mod expression;
mod landmarks;
mod outline;
mod slice;
mod symptom;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use self::coverage::Run;
use self::expression::Value;
use self::outline::{Flow, Kind, Outline, Site};
use self::slice::Slice;
use self::slice::weight::*;
use self::symptom::Symptom;
use super::calls::Divergence;
use super::glut_calls::Lapse;
use super::source::{Line, Source, line_of};
use crate::trace::{Call, Trace, name_of};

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
    let runs = coverage::of_blocks(&outline, source, evidence.traces[1], position, evidence.keys);
    let mut search = Search { slice: Slice::new(&outline, &runs), outline: &outline, runs: &runs };

    let place = |at: usize| line_of(evidence.traces[1].entries.get(at)?.place?);
    let call = evidence.lead.filter(|lead| lead.present[1]).and_then(|_| place(position));
    let symptoms = evidence.lead.map(|lead| symptom::of(lead, evidence.traces)).unwrap_or_default();
    let is_written_out = search.follow_arguments(&symptoms);
    let is_about_numbers = symptoms.iter().any(|symptom| !symptom.wrong.is_empty());
    // One wrong number that stands in the call is the whole cause.
    if !(is_written_out && is_about_numbers && symptoms.len() == 1) {
        if evidence.lead.is_some() && (is_written_out || !is_about_numbers) {
            let before = position.checked_sub(1).and_then(place);
            search.follow_control([before, place(position)]);
        }
        search.follow_calls(evidence.culprits, None);
        evidence.lapses.iter().for_each(|lapse| search.follow_lapse(lapse));
        search.add_input(evidence, position);
        search.add_overwritten();
        symptoms.iter().for_each(|symptom| search.slice.add_rare_numbers(symptom));
        let after = evidence.lead.and_then(|it| landmarks::after_missing_call(it, evidence.traces));
        after
            .into_iter()
            .for_each(|line| search.slice.suspect(line, NEAREST + HAS_THE_WHOLE_ARRAY));
        let before = landmarks::changed_just_before(evidence.traces[1], position);
        before.into_iter().for_each(|line| search.slice.suspect(line, 0));
    }

    let mut ranked = Vec::from_iter(search.slice.scores);
    ranked.retain(|(line, _)| {
        Some(*line) != call && (source.is_empty() || source.text(*line).is_some())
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

struct Search<'a, 'o> {
    outline: &'o Outline<'a>,
    runs: &'o [Run],
    slice: Slice<'a, 'o>,
}

impl<'a, 'o> Search<'a, 'o> {
    /// Returns whether the wrong values are all written out in the call.
    fn follow_arguments(&mut self, symptoms: &[Symptom<'a>]) -> bool {
        let (outline, mut is_written_out) = (self.outline, !symptoms.is_empty());
        for symptom in symptoms {
            let name = symptom.entry.name();
            if name.starts_with("gluEnd") {
                let givers = ["gluNurbsSurface", "gluNurbsCurve", "gluPwlCurve"];
                self.follow_calls(&givers, Some(symptom));
            } else if name == "-- surface" {
                self.follow_window(symptom);
            }
            let place = symptom.entry.place.and_then(line_of);
            let site = outline.sites.iter().find(|site| {
                Some((outline.blocks[site.block].file, site.line)) == place && site.name == name
            });
            let Some((site, (file, _))) = site.zip(place) else {
                is_written_out = false;
                continue;
            };
            for (position, value) in site.arguments.iter().rev().enumerate() {
                if symptom.argument.is_none_or(|wrong| wrong == position) {
                    self.slice.follow(value, site.block, NEAREST, Some(symptom));
                    if symptom.argument.is_some() && !value.is_copy() {
                        self.slice.suspect((file, value.line), NEAREST + RAN_FOR_THE_INPUT);
                    }
                    is_written_out &= value.reads.is_empty();
                }
            }
        }
        is_written_out
    }

    /// A call is missing, extra or another, so a condition may be wrong. `around` are the port's last call
    /// before that place and its first call after it.
    fn follow_control(&mut self, around: [Option<Line>; 2]) {
        let outline = self.outline;
        for block in around.into_iter().flatten().filter_map(|line| outline.block_at(line)) {
            for (block, distance) in outline.around(block).zip(1..) {
                self.slice.follow_guard(block, NEAREST - FARTHER * distance);
            }
        }
        let is_of_input = |flow: &&Flow| self.runs[flow.block] == Run::ForTheInput;
        let changed = Vec::from_iter(outline.flows.iter().filter(is_of_input).map(|it| &it.target));
        for block in outline.blocks.iter().filter(|block| block.kind == Kind::Branch) {
            let is_reached = block.parent.is_some_and(|parent| self.runs[parent] >= Run::Yes);
            let reads_change = |guard: &&Value| changed.iter().any(|name| guard.uses(name));
            if let Some(guard) = block.guard.as_ref().filter(|_| is_reached).filter(reads_change) {
                self.slice.suspect((block.file, guard.line), NEAREST + RAN_FOR_THE_INPUT - FARTHER);
            }
        }
        let [Some((file, before)), Some((other, after))] = around else { return };
        for (number, block) in outline.blocks.iter().enumerate() {
            let is_between = before < *block.lines.start() && *block.lines.end() < after;
            if is_between && block.kind == Kind::Branch && [file, other] == [block.file; 2] {
                self.slice.follow_guard(number, NEAREST);
            }
        }
    }

    /// The window has another size or other buffers. A call that is missing belongs with its like.
    fn follow_window(&mut self, symptom: &Symptom) {
        let arguments = Call::parse(symptom.entry.line).arguments;
        let wrong = symptom.argument.and_then(|from_last| arguments.iter().nth_back(from_last));
        let setters: &[_] = match wrong {
            Some(("width" | "height", _)) => &["glutInitWindowSize", "glutReshapeWindow"],
            _ => &["glutInitDisplayMode", "glutInitDisplayString"],
        };
        self.follow_calls(setters, Some(symptom));
        if self.sites(setters).next().is_none() {
            for site in
                self.sites(&["glutInitWindowPosition", "glutInitWindowSize", "CreateWindow"])
            {
                self.slice.suspect((self.outline.blocks[site.block].file, site.line), NEAREST);
            }
        }
    }

    fn follow_calls(&mut self, endings: &[&str], symptom: Option<&Symptom>) {
        for site in self.sites(endings) {
            for value in &site.arguments {
                self.slice.follow(value, site.block, NEAREST, symptom);
            }
        }
    }

    /// The calls that may have run, of functions whose names end so.
    fn sites<'e>(&self, endings: &'e [&'e str]) -> impl Iterator<Item = &'o Site> + use<'o, 'e> {
        let runs = self.runs;
        let sites = self.outline.sites.iter().filter(|site| runs[site.block] != Run::Never);
        sites.filter(|site| endings.iter().any(|ending| site.name.ends_with(ending)))
    }

    /// Where the call stands or belongs, and the conditions there of calls like it.
    fn follow_lapse(&mut self, lapse: &Lapse<'a>) {
        let (outline, score) = (self.outline, NEAREST + HAS_THE_WHOLE_ARRAY);
        let Some(line) = lapse.place.and_then(line_of) else { return };
        self.slice.suspect(line, score);
        let function = outline.block_at(line).map(|block| &outline.blocks[block].function);
        for site in outline.sites.iter().filter(|site| name_of(lapse.name) == site.name) {
            let block = &outline.blocks[site.block];
            let has_run = block.parent.is_some_and(|parent| self.runs[parent] >= Run::Yes);
            if block.kind == Kind::Branch && has_run && Some(&block.function) == function {
                self.slice.follow_guard(site.block, score - RAN_FOR_THE_INPUT);
            }
        }
    }

    fn add_overwritten(&mut self) {
        for (block, line) in self.outline.wasted() {
            let score = self.slice.scores.get_mut(&(self.outline.blocks[block].file, line));
            score.into_iter().for_each(|score| *score += IS_OVERWRITTEN);
        }
    }

    /// Adds what the input has run even if no value leads there: the wrong variable may have been
    /// set, or a statement left out.
    fn add_input(&mut self, evidence: &Evidence<'a>, position: usize) {
        let score = if self.slice.meets_input { NEAREST } else { NEAREST + RAN_FOR_THE_INPUT };
        let footprints = evidence.traces[1].footprints.iter();
        for footprint in footprints.filter(|it| it.is_of_input && it.position <= position) {
            let score = if footprint.call.is_none() { score } else { score - 2 * INDIRECT };
            if let Some(line) = footprint.place.and_then(line_of) {
                self.slice.suspect(line, score);
            }
        }
        for (block, run) in self.outline.blocks.iter().zip(self.runs) {
            if let (Some(guard), Run::ForTheInput) = (&block.guard, run) {
                self.slice.suspect((block.file, guard.line), score - FARTHER);
            }
        }
    }
}
