//! Finds the objects whose address is kept after the call that it is passed to.

use std::collections::HashSet;

use crate::c::{Node, Op, Passing, Program, Scope, VariableId};

/// Parameters whose pointer is kept, and locals whose address is.
pub(super) struct Escapes(HashSet<VariableId>);

/// The variable that `pointer` points into, or whose pointer it is.
fn source(pointer: &Node) -> Option<VariableId> {
    match pointer.shape() {
        (Op::Cast, [inner]) | (Op::Sequence, [.., inner]) => source(inner),
        (Op::Address, [place]) => match place.container().shape() {
            (Op::Index, [base, _]) => source(base),
            _ => place.container().variable(),
        },
        _ => pointer.variable().filter(|_| pointer.ty.is_pointer()),
    }
}

impl Escapes {
    pub(super) fn of(program: &Program) -> Self {
        let mut escapes = Self(HashSet::new());
        loop {
            let known = escapes.0.len();
            program.code().for_each(|code| code.walk(&mut |node| escapes.visit(program, node)));
            if escapes.0.len() == known {
                return escapes;
            }
        }
    }

    pub(super) fn has(&self, variable: VariableId) -> bool {
        self.0.contains(&variable)
    }

    fn visit(&mut self, program: &Program, node: &Node) {
        for (index, part) in node.parts.iter().enumerate().filter(|(_, it)| it.ty.is_pointer()) {
            let is_kept = match (&node.op, node.callee(), node.routine()) {
                (Op::Assign, ..) if index == 1 => {
                    let local =
                        node.parts[0].variable().filter(|&it| program[it].scope == Scope::Local);
                    local.is_none_or(|it| self.has(it))
                }
                (_, Some(callee), _) if index > 0 => {
                    program[callee].parameters.get(index - 1).is_none_or(|&it| self.has(it))
                }
                (.., Some(routine)) if index > 0 => {
                    use Passing::*;
                    matches!(
                        routine.passing(index - 1, part),
                        Kept | Filled | Value | Stored | Exact
                    ) || routine.passing(index - 1, part) == Shared && routine.is_stand_in()
                }
                (op, ..) => matches!(op, Op::Return | Op::List | Op::Call | Op::Conditional),
            };
            self.0.extend(source(part).filter(|_| is_kept));
        }
    }
}
