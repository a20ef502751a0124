//! Takes the lock of a global once for a stretch of statements, where no callee needs it meanwhile.
//!
//! That reads better, keeps loops fast, and lets one statement both read and write the value.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::lowerer::Lowerer;
use crate::analysis::effects::Effects;
use crate::analysis::pointers::Storage;
use crate::c::{Node, Op, Passing, VariableId};
use crate::rust::Expr;

/// A stretch with fewer uses than this takes the lock for each.
const WORTH_A_LOCK: usize = 3;

pub(super) struct Stretch {
    pub(super) variable: VariableId,
    pub(super) statements: Range<usize>,
    pub(super) is_written: bool,
    /// Whether the lock must be released before later statements of the block.
    pub(super) must_end: bool,
}

impl Lowerer<'_> {
    /// Whether the variable has parts, and a lock around them.
    pub(super) fn is_lockable(&self, variable: VariableId) -> bool {
        let ty = &self.program[variable].ty;
        let has_parts = ty.is_array()
            || ty.record().is_some()
            || self.is_owner(variable) && ty.opaque().is_none();
        matches!(self.storage(variable), Storage::Global | Storage::Kept)
            && has_parts
            && !self.pointers.is_string(variable)
    }

    /// Whether the code may take a lock that lasts to the end of its statement.
    pub(super) fn takes_locks(&self, node: &Node) -> bool {
        node.any(&|it| match it.root() {
            Some(root) if it.op == Op::Address => self.storage(root) == Storage::Global,
            _ => it.variable().is_some_and(|variable| self.is_lockable(variable)),
        })
    }

    /// `value`, hoisted into a `let` if it would hold a lock on what its statement changes.
    pub(super) fn unlocked(&mut self, node: &Node, value: Expr) -> Expr {
        let is_at_risk =
            |it: VariableId| !self.body.held.contains_key(&it) && self.body.changes.changes(it);
        let is_locked = |it: &Node| match it.root().filter(|&root| is_at_risk(root)) {
            Some(root) if self.storage(root) == Storage::Kept => true,
            Some(root) if self.storage(root) == Storage::Global => {
                it.op == Op::Address
                    || it.variable().is_some() && self.is_owner(root)
                    || self.pointers.is_string(root)
            }
            _ => false,
        };
        if node.any(&is_locked) { self.ahead("value", value) } else { value }
    }

    /// The mutable numbers that a loop of plain arithmetic only reads, so the read can be hoisted.
    pub(super) fn steady_numbers(&self, statement: &Node) -> BTreeSet<VariableId> {
        let mut found = BTreeSet::new();
        let calls = |it: &Node| it.op == Op::Call && !it.routine().is_some_and(|it| it.is_pure);
        if let (Op::Count(..), [_, _, body]) = statement.shape()
            && !body.any(&calls)
        {
            let effects = self.pointers.summaries.of(body);
            body.walk(&mut |node| {
                let is_number = node.ty.is_number() && self.is_unheld_global(node);
                found.extend(node.variable().filter(|&it| is_number && !effects.changes(it)));
            });
            found.retain(|&it| {
                !self.body.copies.contains_key(&it)
                    && !self.pointers.summaries.of_callees(statement).changes(it)
            });
        }
        found
    }

    /// Adds `weight` for each use of a lockable variable, and more inside a loop.
    fn weigh(&self, node: &Node, weight: usize, uses: &mut BTreeMap<VariableId, usize>) {
        if let Some(variable) =
            node.variable().filter(|it| self.is_lockable(*it) && !self.body.held.contains_key(it))
        {
            *uses.entry(variable).or_default() += weight;
        }
        let repeats =
            matches!(node.op, Op::Loop(_) | Op::While(_) | Op::Count(..) | Op::EachByte(..));
        for (index, part) in node.parts.iter().enumerate() {
            let is_kept = node.routine().is_some_and(|it| {
                index > 0 && matches!(it.passing(index - 1, part), Passing::Kept | Passing::Filled)
            });
            if !is_kept || part.root().is_none_or(|it| self.storage(it) != Storage::Kept) {
                self.weigh(part, if repeats { WORTH_A_LOCK } else { weight }, uses);
            }
        }
    }

    pub(super) fn stretches(&self, statements: &[&Node]) -> Vec<Stretch> {
        let mut uses: BTreeMap<VariableId, Vec<(usize, usize)>> = BTreeMap::new();
        for (at, statement) in statements.iter().enumerate() {
            let mut own = BTreeMap::new();
            self.weigh(statement, 1, &mut own);
            own.into_iter().for_each(|(variable, weight)| {
                uses.entry(variable).or_default().push((at, weight))
            });
        }
        if uses.is_empty() {
            return Vec::new();
        }
        let summaries = &self.pointers.summaries;
        let callees: Vec<Effects> = statements.iter().map(|it| summaries.of_callees(it)).collect();
        let mut found = Vec::new();
        for (variable, uses) in uses {
            let writes = |at: usize| summaries.of(statements[at]).changes(variable);
            let is_written =
                uses.iter().any(|&(at, _)| writes(at) && !callees[at].changes(variable));
            let is_kept = self.storage(variable) == Storage::Kept;
            let needs_it = |at: usize| match &callees[at] {
                effects if is_kept && effects.uses_kept_arrays() => true,
                effects if is_written => effects.touches(variable),
                effects => effects.changes(variable),
            };
            // A lock is best taken inside a branch, unless the code around it wants one too.
            let is_branch = |at: usize| {
                matches!(statements[at].op, Op::Labelled(_))
                    || statements[at].op == Op::If && !statements[at].parts[0].mentions(variable)
            };
            let usable: Vec<_> = uses.iter().copied().filter(|&(at, _)| !needs_it(at)).collect();
            for stretch in usable.chunk_by(|one, next| !(one.0..next.0).any(needs_it)) {
                let (first, last) = (stretch[0].0, stretch[stretch.len() - 1].0);
                let weight: usize = stretch.iter().map(|it| it.1).sum();
                let is_both = stretch.iter().any(|&(at, weight)| weight > 1 && writes(at));
                if (weight >= WORTH_A_LOCK || is_both) && !(first == last && is_branch(first)) {
                    let must_end = (last + 1..statements.len()).any(needs_it);
                    let is_written = stretch.iter().any(|&(at, _)| writes(at));
                    found.push(Stretch {
                        variable,
                        statements: first..last + 1,
                        is_written,
                        must_end,
                    });
                }
            }
        }
        found
    }
}
