//! A port's source as its blocks, its calls, and the flows of values between names.

use std::ops::RangeInclusive;

use super::expression::{Name, Subscripts, Value};
use crate::compare::source::Line;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A file's items.
    File,
    Function,
    /// A branch of an `if`, or the body of a loop.
    Branch,
    Arm,
}

/// Statements that run together.
pub(super) struct Block<'a> {
    pub(super) file: &'a str,
    pub(super) lines: RangeInclusive<usize>,
    pub(super) kind: Kind,
    pub(super) parent: Option<usize>,
    pub(super) function: String,
    /// What decides whether it runs.
    pub(super) guard: Option<Value>,
    /// Whether one of its own statements would be in the trace if it ran.
    pub(super) leaves_trace: bool,
    /// Whether it has no statement.
    pub(super) is_empty: bool,
}

/// A statement that gives a name a value.
pub(super) struct Flow {
    pub(super) block: usize,
    pub(super) target: Name,
    pub(super) subscripts: Subscripts,
    pub(super) value: Value,
    /// Whether it only gives another name to the value, as a parameter or a lock does.
    pub(super) is_alias: bool,
    /// The text of what it assigns to and what that reads, if the value does not read it.
    pub(super) overwrites: Option<(String, Value)>,
}

/// A call of a function or of a macro.
pub(super) struct Site {
    pub(super) block: usize,
    pub(super) line: usize,
    pub(super) name: String,
    pub(super) arguments: Vec<Value>,
}

#[derive(Default)]
pub(super) struct Outline<'a> {
    /// A block comes before those inside it.
    pub(super) blocks: Vec<Block<'a>>,
    pub(super) flows: Vec<Flow>,
    pub(super) sites: Vec<Site>,
    pub(super) oddities: Vec<Line<'a>>,
}

impl<'a> Outline<'a> {
    /// The block and those around it, innermost first.
    pub(super) fn around(&self, block: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(block), |block| self.blocks[*block].parent)
    }

    pub(super) fn line_of(&self, site: &Site) -> Line<'a> {
        (self.blocks[site.block].file, site.line)
    }

    /// A block's first line and its last.
    pub(super) fn edges(&self, block: usize) -> [Line<'a>; 2] {
        let Block { file, lines, .. } = &self.blocks[block];
        [(file, *lines.start()), (file, *lines.end())]
    }

    /// The calls of the function that holds a block.
    pub(super) fn callers(&self, block: usize) -> impl DoubleEndedIterator<Item = &Site> {
        self.sites.iter().filter(move |site| site.name == self.blocks[block].function)
    }

    pub(super) fn function_around(&self, block: usize) -> Option<usize> {
        self.around(block).find(|block| self.blocks[*block].kind == Kind::Function)
    }

    /// Whether a line only gives a name to a lock or a borrow, and so changes nothing itself.
    pub(super) fn only_borrows(&self, (file, line): (&str, usize)) -> bool {
        let is_there = |block: usize, at| self.blocks[block].file == file && at == line;
        let mut flows = self.flows.iter().filter(|it| is_there(it.block, it.value.line));
        flows.any(|flow| flow.is_alias && matches!(flow.target, Name::Local(..)))
            && self.sites.iter().all(|it| !is_there(it.block, it.line) || it.arguments.is_empty())
    }

    /// Whether a condition reads nothing but its function's parameters, as `key == GLUT_KEY_UP` does.
    pub(super) fn only_reads_parameters(&self, guard: &Value) -> bool {
        let is_parameter = |name: &Name| {
            let mut sources = self.flows.iter().filter(|flow| flow.target == *name);
            sources
                .any(|flow| flow.value.reads.iter().any(|it| matches!(it.0, Name::Parameter(..))))
        };
        guard.reads.iter().all(|(name, _)| matches!(name, Name::Local(..)) && is_parameter(name))
    }

    /// The innermost block that holds a line.
    pub(super) fn block_at(&self, (file, line): (&str, usize)) -> Option<usize> {
        self.blocks.iter().rposition(|block| block.file == file && block.lines.contains(&line))
    }
}
