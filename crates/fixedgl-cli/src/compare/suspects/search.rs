//! A search of the source, and its start from a wrong value. `control`, `gaps` and `input` add the
//! other places to start from.

use std::collections::BTreeSet;

use super::coverage::Run;
use super::oddities;
use super::outline::{Outline, Site};
use super::slice::Slice;
use super::slice::weight::*;
use super::symptom::Symptom;
use crate::compare::source::line_of;
use crate::trace::{Call, name_of};

pub(super) struct Search<'a, 'o> {
    pub(super) outline: &'o Outline<'a>,
    pub(super) runs: &'o [Run],
    pub(super) slice: Slice<'a, 'o>,
}

impl<'a, 'o> Search<'a, 'o> {
    /// Returns whether the wrong values are all written out in the call.
    pub(super) fn follow_arguments(&mut self, symptoms: &[Symptom<'a>], score: i32) -> bool {
        let mut is_written_out = !symptoms.is_empty();
        for symptom in symptoms {
            let name = name_of(symptom.call);
            if name.starts_with("gluEnd") {
                let givers = ["gluNurbsSurface", "gluNurbsCurve", "gluPwlCurve"];
                self.follow_calls(&givers, Some(symptom));
            } else if name == "-- surface" {
                self.follow_window(symptom);
            }
            let Some(site) = self.site_of(symptom) else {
                is_written_out = false;
                continue;
            };
            for (position, value) in site.arguments.iter().rev().enumerate() {
                if symptom.argument.is_none_or(|wrong| wrong == position) {
                    self.slice.follow(value, site.block, score, Some(symptom));
                    if symptom.argument.is_some() && (value.has_operator || value.reads.is_empty())
                    {
                        let file = self.outline.blocks[site.block].file;
                        self.slice.suspect((file, value.line), score + RAN_FOR_THE_INPUT);
                    }
                    is_written_out &= value.reads.is_empty();
                }
            }
        }
        is_written_out
    }

    fn site_of(&self, symptom: &Symptom) -> Option<&'o Site> {
        let (outline, place) = (self.outline, line_of(symptom.place?)?);
        let name = name_of(symptom.call);
        outline.sites.iter().find(|site| outline.line_of(site) == place && site.name == name)
    }

    /// One slip must lead to every argument that is `wrong`, and seldom leads to one that is right.
    pub(super) fn compare_arguments(&mut self, symptom: &Symptom, wrong: &BTreeSet<usize>) {
        let Some(site) = self.site_of(symptom).filter(|_| !wrong.is_empty()) else { return };
        let arguments = site.arguments.iter().rev().enumerate().map(|(position, value)| {
            let mut own = Slice::new(self.outline, self.runs);
            own.follow(value, site.block, NEAREST, None);
            (own.scores, wrong.contains(&position))
        });
        let arguments = Vec::from_iter(arguments);
        for (line, score) in &mut self.slice.scores {
            if arguments.iter().any(|(lines, is_wrong)| lines.contains_key(line) != *is_wrong) {
                *score -= FITS_OTHER_ARGUMENTS;
            }
        }
    }

    /// The window has another size or other buffers. A call that is missing belongs beside similar calls.
    fn follow_window(&mut self, symptom: &Symptom) {
        let arguments = Call::parse(symptom.call).arguments;
        let wrong = symptom.argument.and_then(|from_last| arguments.iter().nth_back(from_last));
        let setters: &[_] = match wrong {
            Some(("width" | "height", _)) => &["glutInitWindowSize", "glutReshapeWindow"],
            _ => &["glutInitDisplayMode", "glutInitDisplayString"],
        };
        self.follow_calls(setters, Some(symptom));
        let neighbours = &["glutInitWindowPosition", "glutInitWindowSize", "CreateWindow"];
        let is_missing = self.sites(setters).next().is_none();
        for site in self.sites(if is_missing { neighbours } else { setters }) {
            self.slice.suspect(self.outline.line_of(site), NEAREST + RAN_FOR_THE_INPUT);
        }
    }

    pub(super) fn follow_calls(&mut self, endings: &[&str], symptom: Option<&Symptom>) {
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

    pub(super) fn add_oddities(&mut self) {
        for line in &self.outline.oddities {
            self.slice.scores.entry(*line).and_modify(|score| *score += LOOKS_ODD);
        }
        // The wrong variable may have been set, so that no value leads there.
        for (block, line) in oddities::wasted(&self.outline.flows) {
            let line = (self.outline.blocks[block].file, line);
            let score = self.slice.scores.get(&line).map_or(0, |score| *score);
            if self.runs[block] != Run::Never {
                self.slice.suspect(line, score.max(NEAREST - FARTHER) + LOOKS_ODD);
            }
        }
    }
}
