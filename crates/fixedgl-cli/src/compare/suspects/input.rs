//! Suspects what ran for the input, since the programs agree without it.

use std::collections::BTreeSet;

use super::coverage::Run;
use super::expression::Name;
use super::outline::{Block, Kind};
use super::search::Search;
use super::slice::weight::*;
use crate::compare::source::{Line, line_of};
use crate::trace::Trace;

const REGISTRARS: [&str; 5] =
    ["glutKeyboard", "glutSpecial", "glutMouse", "MotionFunc", "glutCreateMenu"];

impl<'a> Search<'a, '_> {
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

    fn takes_input(&self, block: &Block) -> bool {
        let is_registrar = |name: &str| REGISTRARS.iter().any(|part| name.contains(part));
        let registrars = self.outline.sites.iter().filter(|site| is_registrar(&site.name));
        let function = Name::Item(block.function.clone());
        registrars.flat_map(|site| &site.arguments).any(|callback| callback.uses(&function))
    }

    /// Adds and returns the statements of the callbacks themselves that pass on or set a value. No
    /// frame without the input has run them, as it may have run the functions that they call.
    pub(super) fn add_callbacks(&mut self, keys: &str) -> BTreeSet<Line<'a>> {
        let outline = self.outline;
        let is_own = |block: usize| {
            self.runs[block] == Run::ForTheInput && self.takes_input(&outline.blocks[block])
        };
        let flows = outline.flows.iter().filter(|it| !it.is_alias && is_own(it.block));
        let mut lines =
            BTreeSet::from_iter(flows.map(|it| (outline.blocks[it.block].file, it.value.line)));
        for line in &lines {
            let leads_there = self.slice.scores.contains_key(line);
            let bonus = if leads_there { IS_THE_CALLBACKS_OWN } else { -FARTHER };
            self.slice.suspect(*line, NEAREST + bonus);
        }
        // A callback that does nothing has probably lost its statement.
        for block in outline.blocks.iter().filter(|it| it.is_empty && it.kind == Kind::Function) {
            if !keys.is_empty() && self.takes_input(block) {
                lines.insert((block.file, *block.lines.end()));
                self.slice.suspect((block.file, *block.lines.end()), NEAREST);
            }
        }
        lines
    }
}
