//! Alias analysis: whether two arguments that point into one variable can overlap.

use super::reach::Reach;
use crate::c::{Node, Op, Type, VariableId};

/// An argument, and how far the callee uses it.
type Argument<'a> = (&'a Node, Reach);

/// The fields and subscripts that lead from the variable to where `pointer` points.
fn path(pointer: &Node) -> Vec<Node> {
    let mut place = pointer.same_pointer().clone().index(Node::zero(&Type::INT));
    let mut steps = Vec::new();
    while matches!(place.op, Op::Index | Op::Field(..)) {
        let inner = place.parts[0].clone();
        steps.push(place);
        place = inner;
    }
    steps.reverse();
    steps
}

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

/// What a function has written through its output so far.
#[derive(PartialEq)]
enum Part {
    /// The first subscript or field, which is a constant or a loop's counter.
    Known(Node),
    Any,
}

/// Whether the function gives the same result on a copy of its input: it never reads what it wrote.
pub(super) fn copy_is_harmless(
    body: &Node,
    (output, input): (VariableId, VariableId),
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
    let mut order = Order {
        output,
        input,
        are_aligned,
        written: Vec::new(),
        counters: Vec::new(),
        is_safe: true,
    };
    order.visit(body);
    order.is_safe
}

struct Order {
    output: VariableId,
    input: VariableId,
    are_aligned: bool,
    written: Vec<Part>,
    /// Of the loops around the code being visited. Any other loop has `None`.
    counters: Vec<Option<VariableId>>,
    is_safe: bool,
}

impl Order {
    fn part(&self, place: &Node) -> Part {
        let mut steps = path(&place.clone().address()).into_iter();
        let (Some(first), true) = (steps.next(), self.are_aligned) else { return Part::Any };
        let Some(subscript) = first.parts.get(1).filter(|_| first.parts[0].variable().is_some())
        else {
            return Part::Any;
        };
        match (subscript.integer(), steps.next().map(|step| step.op)) {
            (Some(0), Some(field @ Op::Field(..))) => Part::Known(Node::statement(field, [])),
            _ if !place.ty.is_number() => Part::Any,
            (Some(number), _) => Part::Known(Node::int(number, Type::INT)),
            _ if subscript.variable().is_some() && self.counters == [subscript.variable()] => {
                Part::Known(subscript.clone())
            }
            _ => Part::Any,
        }
    }

    fn read(&mut self, part: Part) {
        let is_counter = |part: &Part| matches!(part, Part::Known(it) if it.variable().is_some());
        let may_be = |written: &Part| {
            [written, &part].iter().any(|it| **it == Part::Any || is_counter(it))
                || *written == part
        };
        self.is_safe &= !self.written.iter().any(may_be);
    }

    fn visit(&mut self, node: &Node) {
        match node.shape() {
            (Op::Assign, [place, value])
                if place.root() == Some(self.output) && place.variable().is_none() =>
            {
                self.visit(value);
                self.subscripts(place);
                self.written.push(self.part(place));
            }
            (Op::Index | Op::Field(..), _) if node.root() == Some(self.input) => {
                self.subscripts(node);
                self.read(self.part(node));
            }
            (Op::Index | Op::Field(..), _) if node.root() == Some(self.output) => {
                self.subscripts(node)
            }
            // The pointer itself goes elsewhere, where anything may be done with it, at any time.
            (Op::Variable(_) | Op::Address, _) if node.root() == Some(self.input) => {
                self.is_safe = false;
            }
            (Op::Call, [_, arguments @ ..]) => {
                let is_of =
                    |it: &Node, parameter| it.ty.is_pointer() && it.root() == Some(parameter);
                let (input, output) = (self.input, self.output);
                if arguments.iter().any(|it| is_of(it, output)) {
                    arguments.iter().filter(|it| !it.ty.is_pointer()).for_each(|it| self.visit(it));
                    self.written.push(Part::Any);
                } else {
                    arguments.iter().filter(|it| !is_of(it, input)).for_each(|it| self.visit(it));
                }
                if arguments.iter().any(|it| is_of(it, input)) {
                    self.read(Part::Any);
                }
            }
            (Op::Variable(_) | Op::Address, _) if node.root() == Some(self.output) => {
                self.is_safe = false;
            }
            (Op::Count(..) | Op::Loop(_) | Op::While(_) | Op::EachByte(..), parts) => {
                let counter =
                    if let Op::Count(_, counter, _) = node.op { Some(counter) } else { None };
                let before = self.written.len();
                self.counters.push(counter);
                parts.iter().for_each(|part| self.visit(part));
                // The next iteration has another counter value, but may see all else that this one
                // wrote.
                let is_own = |it: &Part| {
                    counter.is_some() && matches!(it, Part::Known(it) if it.variable() == counter)
                };
                let reads_elsewhere = node.any(&|it| {
                    it.op == Op::Index
                        && it.parts[0].variable() == Some(self.input)
                        && it.parts[1].variable() != counter
                });
                if reads_elsewhere || !self.written[before..].iter().all(is_own) {
                    self.is_safe &= self.written.len() == before || !node.mentions(self.input);
                }
                self.counters.pop();
            }
            (_, parts) => parts.iter().for_each(|part| self.visit(part)),
        }
    }

    fn subscripts(&mut self, place: &Node) {
        if matches!(place.op, Op::Index | Op::Field(..)) {
            self.subscripts(&place.parts[0]);
            place.parts[1..].iter().for_each(|subscript| self.visit(subscript));
        }
    }
}
