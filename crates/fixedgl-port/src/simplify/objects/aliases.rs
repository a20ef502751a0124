//! Replaces a local reference by the place that it names, or by a copy of what is there.
//!
//! A reference never changes, so only the subscripts and the pointers on the way to its place need
//! variables. Those borrow nothing.

use super::accessors::settled;
use super::escapes::Escapes;
use crate::analysis::effects::Summaries;
use crate::c::{Node, Op, Program, Scope, VariableId};

/// A larger value is not copied for the sake of its name.
const LARGEST_COPY: usize = 64;

pub(super) fn substitute(program: &mut Program, summaries: &Summaries) {
    let escapes = Escapes::of(program);
    program.rewrite_code(|program, mut node| {
        let mut at = 0;
        while matches!(node.op, Op::Block | Op::Sequence) && at + 1 < node.parts.len() {
            if let Some(reference) = declared(program, &node.parts[at..]) {
                let mut rest = Node::block(node.parts.split_off(at + 2));
                let (pointer, span) = (node.parts[at + 1].parts[1].take(), node.parts[at + 1].span);
                node.parts.truncate(at);
                let mut alias =
                    Alias { program, summaries, reference, rest: &rest, out: &mut node.parts };
                let stand_in = alias.stand_in(pointer, &escapes);
                node.parts[at..].iter_mut().for_each(|it| *it = it.take().at(span));
                rest.rewrite(&mut |it| {
                    if it.variable() == Some(reference) {
                        stand_in.clone()
                    } else {
                        settled(program, it)
                    }
                });
                node.parts.append(&mut rest.parts);
                continue;
            }
            at += 1;
        }
        node
    });
}

/// The reference that the first two statements declare, if it is one to a place.
fn declared(program: &Program, statements: &[Node]) -> Option<VariableId> {
    let (Op::Declare(reference), (Op::Assign, [place, value])) =
        (&statements[0].op, statements[1].shape())
    else {
        return None;
    };
    let pointer = value.parts.last().filter(|_| value.op == Op::Sequence).unwrap_or(value);
    let is_known =
        pointer.op == Op::Address || pointer.variable().is_some_and(|it| program.is_reference(it));
    (program.is_reference(*reference)
        && !program[*reference].lasts()
        && place.variable() == Some(*reference)
        && is_known)
        .then_some(*reference)
}

struct Alias<'a> {
    program: &'a mut Program,
    summaries: &'a Summaries,
    reference: VariableId,
    /// The statements that can see the reference.
    rest: &'a Node,
    out: &'a mut Vec<Node>,
}

impl Alias<'_> {
    fn stand_in(&mut self, mut pointer: Node, escapes: &Escapes) -> Node {
        if pointer.op == Op::Sequence {
            self.out.append(&mut pointer.parts);
            pointer = self.out.pop().unwrap_or(pointer);
        }
        let mut place = pointer.pointee();
        if self.is_worth_a_copy(&place) && !escapes.has(self.reference) {
            let name = self.program[self.reference].name.clone();
            return self.program.bind(&name, place, self.out).address();
        }
        self.fix(&mut place);
        place.address()
    }

    /// Whether it is small, and nothing can change it while the reference lives.
    fn is_worth_a_copy(&self, place: &Node) -> bool {
        let program = &*self.program;
        let is_large = |ty: &crate::c::Type| {
            ty.is_owner() || program.builtin(ty).is_some() && !program.is_glam(ty)
        };
        let (of_rest, itself) =
            (self.summaries.of(self.rest), program.read(self.reference).pointee());
        let is_compared = |it: &Node| matches!(it.op, Op::Binary(_)) && it.parts[0].ty.is_pointer();
        program[self.reference].span.is_known()
            && !place.ty.is_array()
            && program.size_of(&place.ty) <= LARGEST_COPY
            && !program.contains(&place.ty, &is_large)
            && !self.rest.any(&is_compared)
            && [place, &itself].iter().all(|it| !self.summaries.of(it).conflicts(&of_rest))
    }

    /// Gives a variable to each subscript and pointer that could change.
    fn fix(&mut self, place: &mut Node) {
        let is_step = matches!(place.op, Op::Index | Op::Field(..));
        for part in place.parts.iter_mut().filter(|_| is_step) {
            if part.ty.record().is_some() && part.is_place() || part.ty.is_array() {
                self.fix(part);
            } else if !self.is_fixed(part) {
                let kind = if part.ty.is_number() { "index" } else { "owner" };
                let name = format!("{}_{kind}", self.program[self.reference].name);
                *part = self.program.bind(&name, part.take(), self.out);
            }
        }
    }

    fn is_fixed(&self, value: &Node) -> bool {
        let is_assigned = |variable: VariableId| {
            self.rest.any(&|it| {
                matches!(it.op, Op::Assign | Op::Compound(_) | Op::Postfix(_))
                    && it.parts[0].variable() == Some(variable)
            })
        };
        !value.any(&|node| match node.op {
            Op::Variable(it) => {
                !matches!(self.program[it].scope, Scope::Local | Scope::Parameter)
                    || self.summaries.is_addressed(it)
                    || is_assigned(it)
            }
            _ => node.is_place() || node.has_call() || node.op == Op::Call,
        })
    }
}
