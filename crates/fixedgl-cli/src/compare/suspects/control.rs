//! Suspects the conditions that decide whether a call is made.

use super::coverage::Run;
use super::expression::Value;
use super::outline::{Flow, Kind, Outline, Site};
use super::search::Search;
use super::slice::weight::*;
use crate::compare::source::Line;

impl<'a, 'o> Search<'a, 'o> {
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
        let caller = outline.callers(block).find(|site| runs[site.block] == Run::ForTheInput);
        outline
            .around(block)
            .filter(|it| outline.blocks[*it].kind != Kind::File)
            .chain(caller.into_iter().flat_map(|site| outline.around(site.block)))
    }

    /// An `if` whose branches both call the function may have chosen the wrong one.
    pub(super) fn add_choice(&mut self, call: Line<'a>) {
        let Outline { blocks, sites, .. } = self.outline;
        let choice = |site: &Site| {
            let block = Some(&blocks[site.block]).filter(|block| block.kind == Kind::Branch)?;
            Some((block.file, block.guard.as_ref()?.line))
        };
        for site in sites.iter().filter(|site| self.outline.line_of(site) == call) {
            let is_rival = |it: &&Site| it.name == site.name && it.block != site.block;
            let has_rival = sites.iter().filter(is_rival).any(|it| choice(it) == choice(site));
            if let Some(line) = choice(site).filter(|_| has_rival) {
                self.slice.suspect(line, NEAREST + RAN_FOR_THE_INPUT);
            }
        }
    }

    /// A condition that decides nothing has probably lost its statement.
    pub(super) fn add_empty_branches(&mut self) {
        for block in self.outline.blocks.iter().filter(|it| it.is_empty && it.kind == Kind::Branch)
        {
            if block.parent.is_some_and(|parent| self.runs[parent] >= Run::Yes) {
                self.slice
                    .suspect((block.file, *block.lines.start()), NEAREST + HAS_THE_WHOLE_ARRAY);
            }
        }
    }
}
