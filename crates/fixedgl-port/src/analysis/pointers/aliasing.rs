//! Alias analysis: whether two arguments that point into one variable can overlap.

use super::reach::Reach;
use crate::analysis::order::{path, reads_before_it_writes};
use crate::c::{Node, Op, VariableId};

/// An argument, and how far the callee uses it.
type Argument<'a> = (&'a Node, Reach);

/// Whether the argument may be used past the element that its step number `level` picks.
fn spills((pointer, reach): Argument, level: usize) -> bool {
    let steps = path(pointer);
    let only_rows = steps[level..].iter().all(|step| step.op == Op::Index);
    match &steps[level..] {
        [_] => !reach.is_one(),
        [.., last] => only_rows && reach.may_leave(&last.parts[0], &last.parts[1]),
        [] => true,
    }
}

/// Whether the two surely do not overlap. With `by_field`, only if the borrow checker agrees.
pub(super) fn are_apart(pair: [Argument; 2], by_field: bool) -> bool {
    let [one, other] = pair.map(|(pointer, _)| path(pointer));
    one.iter().zip(&other).enumerate().any(|(level, (one, other))| {
        match (one.shape(), other.shape()) {
            ((Op::Field(..), _), (Op::Field(..), _)) => one.op != other.op,
            ((Op::Index, [_, first]), (Op::Index, [_, second])) if !by_field => {
                let differ = first.integer().zip(second.integer()).is_some_and(|(a, b)| a != b);
                differ && pair.iter().all(|&argument| !spills(argument, level))
            }
            _ => false,
        }
    })
}

/// Whether the function gives the same result on a copy of its input: it never reads what it wrote.
pub(super) fn copy_is_harmless(
    body: &Node,
    parameters: (VariableId, VariableId),
    pair: [Argument; 2],
) -> bool {
    // Unless both start alike or are apart, the same subscript does not mean the same element.
    let [one, other] = pair.map(|(pointer, _)| path(pointer));
    let is_one = |(_, reach): Argument| reach.is_one();
    let starts_a_row = |argument: Argument| {
        let steps = path(argument.0);
        let is_first = steps.last().is_some_and(|it| it.op == Op::Index && it.parts[1].is_zero());
        is_first && steps.len() > 1 && !spills(argument, steps.len() - 2)
    };
    let are_aligned = pair[0].0.ty == pair[1].0.ty
        && (one == other || pair.into_iter().all(is_one) || pair.into_iter().all(starts_a_row));
    reads_before_it_writes(body, parameters, are_aligned)
}
