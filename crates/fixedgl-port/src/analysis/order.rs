//! Whether a function reads each part of its input before it writes that part of its output.

use crate::c::{Node, Op, Type, VariableId};

/// The fields and subscripts that lead from the variable to where `pointer` points.
pub(super) fn path(pointer: &Node) -> Vec<Node> {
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

/// What a function has written through its output so far.
#[derive(PartialEq)]
enum Part {
    /// The first subscript or field, which is a constant or a loop's counter.
    Known(Node),
    Any,
}

/// `are_aligned` says that the two either start alike or are apart.
pub(super) fn reads_before_it_writes(
    body: &Node,
    (output, input): (VariableId, VariableId),
    are_aligned: bool,
) -> bool {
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
            (Op::Assign | Op::Compound(_) | Op::Postfix(_), [place, values @ ..])
                if place.root() == Some(self.output) && place.variable().is_none() =>
            {
                values.iter().for_each(|value| self.visit(value));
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
