//! Finds the place in the source for a call that only one program makes.

use super::coverage::Run;
use super::outline::{Kind, Site};
use super::search::Search;
use super::slice::weight::*;
use crate::compare::departure::Departure;
use crate::compare::glut_calls::Lapse;
use crate::compare::source::{Line, line_of};
use crate::trace::{Event, name_of};

impl<'a> Search<'a, '_> {
    /// Where the programs first diverge: the port's call, or the place where one is missing.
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
            let line = Some(outline.line_of(site));
            before.is_some() && before < line && line < after
        };
        let name = departure.calls[0].and_then(|call| call.name());
        if outline.sites.iter().any(|site| Some(site.name.as_str()) == name && is_between(site)) {
            return;
        }
        for (place, rank) in self.places_between(around).into_iter().zip(0..) {
            self.slice.suspect(place, NEAREST + DEPARTS_FIRST - rank * FARTHER);
        }
    }

    /// Where a statement could stand that runs between two calls, likeliest first. With no call on
    /// one side, the callback starts or ends there.
    fn places_between(&self, around @ [before, after]: [Option<Line<'a>>; 2]) -> Vec<Line<'a>> {
        let outline = self.outline;
        let (start, end) = (|it| outline.edges(it)[0], |it| outline.edges(it)[1]);
        let callers = |function| outline.callers(function).map(|site| outline.line_of(site));
        let mut places = Vec::from_iter(after);
        match around.map(|line| outline.function_around(outline.block_at(line?)?)) {
            [Some(left), None] => {
                places.extend([end(left), end(self.outermost(left))].into_iter().chain(before));
            }
            [None, Some(entered)] => places.push(start(self.outermost(entered))),
            [Some(left), Some(entered)] if left != entered || before >= after => {
                let returns = callers(left).any(|it| start(entered) <= it && Some(it) < after);
                places.extend(callers(entered).rev().filter(|_| !returns).take(2));
                places.extend([end(left)].into_iter().chain(before));
            }
            _ => {}
        }
        places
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
            self.slice.suspect(outline.edges(self.outermost(function))[1], score + FARTHER);
        }
    }

    /// The function that GLUT or the system has called, from which `function` was reached.
    fn outermost(&self, function: usize) -> usize {
        /// Functions may call one another in a circle.
        const DEEPEST: usize = 16;
        let caller = |inner: &usize| {
            let mut all = self
                .outline
                .callers(*inner)
                .filter_map(|it| self.outline.function_around(it.block));
            all.rfind(|outer| outer != inner)
        };
        std::iter::successors(Some(function), caller).take(DEEPEST).last().unwrap_or(function)
    }
}
