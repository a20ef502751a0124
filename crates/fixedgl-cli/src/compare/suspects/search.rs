//! The places from which a search of the source starts, for each kind of difference.

use std::collections::{BTreeMap, BTreeSet};

use super::coverage::Run;
use super::expression::Value;
use super::outline::{Flow, Kind, Outline, Site};
use super::slice::Slice;
use super::slice::weight::*;
use super::symptom::Symptom;
use crate::compare::departure::Departure;
use crate::compare::events::Event;
use crate::compare::glut_calls::Lapse;
use crate::compare::source::{Line, line_of};
use crate::trace::{Call, Trace, name_of};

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
                    if symptom.argument.is_some() && !value.is_copy() {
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
        outline.sites.iter().find(|site| {
            (outline.blocks[site.block].file, site.line) == place
                && site.name == name_of(symptom.call)
        })
    }

    /// One slip must lead to every argument that is `wrong`, and seldom leads to one that is right.
    pub(super) fn compare_arguments(&mut self, symptom: &Symptom, wrong: &BTreeSet<usize>) {
        let Some(site) = self.site_of(symptom).filter(|_| !wrong.is_empty()) else { return };
        let mut changes = BTreeMap::new();
        for (position, value) in site.arguments.iter().rev().enumerate() {
            let mut own = Slice::new(self.outline, self.runs);
            own.follow(value, site.block, NEAREST, None);
            for line in self.slice.scores.keys() {
                if own.scores.contains_key(line) != wrong.contains(&position) {
                    changes.insert(*line, -FITS_OTHER_ARGUMENTS);
                }
            }
        }
        for (line, change) in changes {
            self.slice.scores.entry(line).and_modify(|score| *score += change);
        }
    }

    /// Where the programs first part: the port's call, or the place where one is missing.
    pub(super) fn add_departure(&mut self, departure: &Departure<'a>) {
        let line = |event: Option<Event<'a>>| line_of(event?.place?);
        let (outline, around @ [before, after]) = (self.outline, departure.around.map(line));
        if let Some(call) = line(departure.calls[1]) {
            let [original, port] = departure.calls.map(|event| event?.name());
            if original != port && !departure.is_lead {
                self.follow_control([Some(call), None]);
            }
            return self.slice.suspect(call, NEAREST + DEPARTS_FIRST);
        }
        if !departure.is_lead {
            self.follow_control(around);
        }
        // A call that stands between the two is not left out, but passed by.
        let is_between = |site: &Site| {
            let line = Some((outline.blocks[site.block].file, site.line));
            before.is_some() && before < line && line < after
        };
        let name = departure.calls[0].and_then(|call| call.name());
        if outline.sites.iter().any(|site| Some(site.name.as_str()) == name && is_between(site)) {
            return;
        }
        let function_of = |line| outline.function_around(outline.block_at(line)?);
        let end_of = |function: usize| {
            let block = &outline.blocks[function];
            (block.file, *block.lines.end())
        };
        let [left, entered] = around.map(|line| function_of(line?));
        let end = left.filter(|_| left != entered).map(end_of);
        let places = [after, end, before.filter(|_| left != entered)];
        for (place, rank) in places.into_iter().flatten().zip(0..) {
            self.slice.suspect(place, NEAREST + DEPARTS_FIRST - rank * INDIRECT);
        }
    }

    /// A call is missing, extra or another, so a condition may be wrong. `around` are the port's last call
    /// before that place and its first call after it.
    pub(super) fn follow_control(&mut self, around: [Option<Line>; 2]) {
        let outline = self.outline;
        for block in around.into_iter().flatten().filter_map(|line| outline.block_at(line)) {
            for (block, distance) in self.leading_to(block).zip(1..) {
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

    /// The block and those around it. From a function it goes on where the input has called that.
    fn leading_to(&self, block: usize) -> impl Iterator<Item = usize> + use<'a, 'o> {
        let (outline, runs) = (self.outline, self.runs);
        let caller = outline.sites.iter().find(|site| {
            site.name == outline.blocks[block].function && runs[site.block] == Run::ForTheInput
        });
        outline
            .around(block)
            .filter(|it| outline.blocks[*it].kind != Kind::File)
            .chain(caller.into_iter().flat_map(|site| outline.around(site.block)))
    }

    /// The window has another size or other buffers. A call that is missing belongs with its like.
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
            let line = (self.outline.blocks[site.block].file, site.line);
            self.slice.suspect(line, NEAREST + RAN_FOR_THE_INPUT);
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

    /// Where the call stands or belongs, and the conditions there of calls like it.
    pub(super) fn follow_lapse(&mut self, lapse: &Lapse<'a>) {
        let (outline, score) = (self.outline, NEAREST + HAS_THE_WHOLE_ARRAY);
        let next = lapse.next.and_then(line_of);
        next.into_iter().for_each(|line| self.slice.suspect(line, score - FARTHER));
        let Some(line) = lapse.place.and_then(line_of) else { return };
        self.slice.suspect(line, score);
        let function_of = |block| outline.function_around(block);
        let Some(function) = outline.block_at(line).and_then(function_of) else { return };
        let alike = outline.sites.iter().filter(|site| name_of(lapse.name) == site.name);
        let alike = Vec::from_iter(alike.filter(|site| function_of(site.block) == Some(function)));
        for site in &alike {
            let block = &outline.blocks[site.block];
            let has_run = block.parent.is_some_and(|parent| self.runs[parent] >= Run::Yes);
            if block.kind == Kind::Branch && has_run {
                self.slice.follow_guard(site.block, score - RAN_FOR_THE_INPUT);
            }
        }
        // A function that makes the call nowhere made it once, at its end.
        if alike.is_empty() && next.is_none() && !lapse.is_ports {
            self.slice.suspect((line.0, *outline.blocks[function].lines.end()), score + FARTHER);
        }
    }

    /// An `if` whose branches both call the function may have chosen the wrong one.
    pub(super) fn add_choice(&mut self, call: Line<'a>) {
        let Outline { blocks, sites, .. } = self.outline;
        let choice = |site: &Site| {
            let block = Some(&blocks[site.block]).filter(|block| block.kind == Kind::Branch)?;
            Some((block.file, block.guard.as_ref()?.line))
        };
        for site in sites.iter().filter(|site| (blocks[site.block].file, site.line) == call) {
            let is_rival = |it: &&Site| it.name == site.name && it.block != site.block;
            let has_rival = sites.iter().filter(is_rival).any(|it| choice(it) == choice(site));
            if let Some(line) = choice(site).filter(|_| has_rival) {
                self.slice.suspect(line, NEAREST + RAN_FOR_THE_INPUT);
            }
        }
    }

    /// A condition that decides nothing has probably lost its statement.
    pub(super) fn add_empty_branches(&mut self) {
        for block in self.outline.blocks.iter().filter(|block| block.is_empty) {
            if block.parent.is_some_and(|parent| self.runs[parent] >= Run::Yes) {
                self.slice
                    .suspect((block.file, *block.lines.start()), NEAREST + HAS_THE_WHOLE_ARRAY);
            }
        }
    }

    pub(super) fn add_oddities(&mut self) {
        let wasted = self.outline.wasted().into_iter();
        let wasted = wasted.map(|(block, line)| (self.outline.blocks[block].file, line));
        for line in wasted.chain(self.outline.oddities.iter().copied()) {
            self.slice.scores.entry(line).and_modify(|score| *score += LOOKS_ODD);
        }
    }

    /// Adds what the input has run even if no value leads there: the wrong variable may have been
    /// set, or a statement left out.
    pub(super) fn add_input(&mut self, port: &Trace<'a>, position: usize) {
        let score = if self.slice.meets_input { NEAREST } else { NEAREST + RAN_FOR_THE_INPUT };
        let footprints = port.footprints.iter();
        for footprint in footprints.filter(|it| it.moment.is_of_input && it.position <= position) {
            let score = if footprint.call.is_none() { score } else { score - 2 * INDIRECT };
            if let Some(line) = footprint.place.and_then(line_of) {
                self.slice.suspect(line, score);
            }
        }
        for (block, run) in self.outline.blocks.iter().zip(self.runs) {
            if let (Some(guard), Run::ForTheInput) = (&block.guard, run) {
                let only_chooses = block.kind == Kind::Arm && block.leaves_trace;
                let distance = if only_chooses { INDIRECT + FARTHER } else { FARTHER };
                self.slice.suspect((block.file, guard.line), score - distance);
            }
        }
    }
}
