//! Moves assignments, `++` and commas out of expressions, and makes evaluation order explicit.
//!
//! Afterwards an expression holds statements only in a `Sequence`, where C evaluates it
//! conditionally.

use crate::analysis::effects::{Effects, Summaries};
use crate::c::{Binary, Builtin, Node, Op, Program, Type};
use crate::source::Remark;

pub(super) fn make_statements(program: &mut Program, summaries: &Summaries) {
    program
        .edit_bodies(|program, _, body| *body = Splitter { program, summaries }.block(body.take()));
}

struct Splitter<'a> {
    program: &'a mut Program,
    summaries: &'a Summaries,
}

/// The statements around one full expression.
#[derive(Default)]
struct Around {
    before: Vec<Node>,
    /// The steps of `i++` that can wait until the expression is done.
    after: Vec<Node>,
    /// The effects of the expression's calls. An `i++` that conflicts with them cannot wait.
    calls: Effects,
    /// The places that the expression assigns to.
    targets: Vec<Node>,
}

impl Splitter<'_> {
    fn block(&mut self, block: Node) -> Node {
        let (span, mut out) = (block.span, Vec::new());
        block.parts.into_iter().for_each(|statement| self.statement(statement, &mut out));
        Node::block(out).at(span)
    }

    fn around(&self, expression: &Node) -> Around {
        let mut targets = Vec::new();
        expression.walk(&mut |node| {
            if matches!(node.op, Op::Assign | Op::Compound(_)) {
                targets.push(node.parts[0].clone());
            }
        });
        Around { calls: self.summaries.of_callees(expression), targets, ..Around::default() }
    }

    fn statement(&mut self, mut node: Node, out: &mut Vec<Node>) {
        let (span, first) = (node.span, out.len());
        match node.op {
            // A statement with no translation stays whole, to be quoted whole.
            Op::Assign | Op::Compound(_) | Op::Call if let Some(todo) = node.first_todo() => {
                out.push(Node { ty: Type::VOID, span, ..todo.clone() });
            }
            Op::Block
                if node.span.is_known()
                    && node.parts.iter().any(|it| matches!(it.op, Op::Declare(_))) =>
            {
                out.push(self.block(node));
            }
            Op::Block | Op::Sequence => {
                node.parts.into_iter().for_each(|it| self.statement(it, out))
            }
            Op::If | Op::Switch(_) | Op::Return => {
                let mut parts = std::mem::take(&mut node.parts).into_iter();
                node.parts.extend(parts.next().map(|head| self.settled(head, out)));
                node.parts.extend(parts.map(|block| self.block(block)));
                out.push(node);
            }
            Op::For(_) | Op::DoWhile(_) => {
                for part in &mut node.parts {
                    *part = if part.op == Op::Block {
                        self.block(part.take())
                    } else {
                        self.enclosed(part.take())
                    };
                }
                out.push(node);
            }
            Op::And | Op::Or | Op::Conditional => {
                let is_or = node.op == Op::Or;
                let [test, then, otherwise] = node.into_parts();
                let test = if is_or { test.negated() } else { test };
                let [then, otherwise] =
                    [then, otherwise].map(|it| self.block(Node::block(vec![it])));
                if then.parts.is_empty() && otherwise.parts.is_empty() {
                    self.statement(test, out);
                } else {
                    let test = self.settled(test, out);
                    out.push(Node::statement(Op::If, [test, then, otherwise]));
                }
            }
            Op::Postfix(op) => {
                node.parts.push(Node::int(1, Type::INT));
                self.statement(Node { op: Op::Compound(op), ..node }, out);
            }
            Op::Assign | Op::Compound(_) | Op::Call => {
                let mut around = self.around(&node);
                let is_call = node.op == Op::Call;
                let value = if is_call {
                    self.value(node, &mut around)
                } else {
                    self.assignment(node, false, &mut around)
                };
                out.append(&mut around.before);
                out.extend((is_call && value.has_call()).then_some(value));
                out.append(&mut around.after);
            }
            Op::Declare(_) | Op::Comment(_) | Op::Gap | Op::Todo(_) | Op::Case => out.push(node),
            Op::Break(_) | Op::Continue(_) | Op::Goto(_) | Op::Target(_) => out.push(node),
            // The value is not wanted, so only the effects of its parts remain.
            _ => node.parts.into_iter().for_each(|part| self.statement(part, out)),
        }
        out[first..]
            .iter_mut()
            .filter(|it| !it.is_layout())
            .for_each(|it| *it = it.take().at(span));
    }

    /// The value of a full expression, after all its statements have gone to `out`.
    fn settled(&mut self, node: Node, out: &mut Vec<Node>) -> Node {
        let mut around = self.around(&node);
        let mut value = self.value(node, &mut around);
        out.append(&mut around.before);
        if !around.after.is_empty() {
            let steps = self.summaries.of(&Node::block(around.after.clone()));
            if steps.conflicts(&self.summaries.of(&value)) {
                value = self.program.bind(
                    if value.ty.is_bool() { "holds" } else { "value" },
                    value,
                    out,
                );
            }
        }
        out.append(&mut around.after);
        value
    }

    /// A full expression that carries its own statements.
    fn enclosed(&mut self, node: Node) -> Node {
        let mut parts = Vec::new();
        let value = self.settled(node, &mut parts);
        if parts.is_empty() {
            return value;
        }
        let ty = value.ty.clone();
        parts.push(value);
        Node::new(Op::Sequence, parts, ty)
    }

    fn value(&mut self, mut node: Node, around: &mut Around) -> Node {
        if !node.has_call() && !node.any(&|it| it.op == Op::Sequence) {
            return node;
        }
        match node.op {
            Op::Assign | Op::Compound(_) => self.assignment(node, true, around),
            Op::Postfix(op) => {
                let [place] = node.into_parts();
                let place = self.fixed_place(place, around);
                let stepped = Node::binary(op, place.clone(), Node::int(1, Type::INT));
                let step = Node::assign(place.clone(), stepped);
                if self.can_wait(&step, around) {
                    around.after.push(step);
                    return place;
                }
                let old = self.program.bind("old", place, &mut around.before);
                around.before.push(step);
                old
            }
            Op::Sequence => {
                let last = node.parts.pop().unwrap_or(Node::zero(&node.ty));
                node.parts.into_iter().for_each(|it| self.statement(it, &mut around.before));
                self.value(last, around)
            }
            Op::And | Op::Or | Op::Conditional => {
                let mut parts = std::mem::take(&mut node.parts).into_iter();
                node.parts.extend(parts.next().map(|test| self.settled(test, &mut around.before)));
                node.parts.extend(parts.map(|branch| self.enclosed(branch)));
                node
            }
            Op::Call => self.call(node, around),
            // Where the operands may swap, gcc reads a lone variable last.
            Op::Binary(op)
                if node.parts[0].variable().is_some()
                    && (op.is_comparison()
                        || op.is_bitwise()
                        || matches!(op, Binary::Add | Binary::Mul))
                    && self.order_matters(&node.parts) =>
            {
                self.in_order(node.parts.iter_mut().rev().collect(), around, true);
                node
            }
            _ => {
                self.in_order(node.parts.iter_mut().collect(), around, false);
                if matches!(node.op, Op::Address | Op::Index | Op::Not) {
                    node.rebuilt()
                } else {
                    node
                }
            }
        }
    }

    /// Whether nothing else in the expression can tell when `step` is taken.
    fn can_wait(&self, step: &Node, around: &Around) -> bool {
        let place = &step.parts[0];
        let moves = |target: &Node| match target.variable() {
            Some(variable) => place.mentions(variable),
            None => {
                place.parts.iter().any(|it| {
                    it.any(&|inner| {
                        inner.is_place() && inner.ty == target.ty && inner.variable().is_none()
                    })
                }) || target.ty == place.ty && place.variable().is_none() && target.op == place.op
            }
        };
        !self.summaries.of(step).conflicts(&around.calls) && !around.targets.iter().any(moves)
    }

    /// Evaluates `operands` from first to last. With `must_bind`, Rust would use another order.
    fn in_order(&mut self, mut operands: Vec<&mut Node>, around: &mut Around, must_bind: bool) {
        let effects: Vec<Effects> = operands.iter().map(|it| self.summaries.of(it)).collect();
        let has_statements = |node: &Node| {
            node.any(&|it| {
                matches!(it.op, Op::Assign | Op::Compound(_) | Op::Postfix(_) | Op::Sequence)
                    || it.op == Op::Call && self.order_matters(&it.parts[1..])
            })
        };
        let moves_ahead: Vec<bool> =
            operands.iter().map(|it| must_bind || has_statements(it)).collect();
        for (index, operand) in operands.iter_mut().enumerate() {
            // A lock on a global that a call borrows would last through the later operands.
            let is_lasting = |it: &Node| {
                it.op == Op::Address && it.root().is_some_and(|it| self.program[it].lasts())
            };
            let locks = operand.any(&is_lasting);
            let mut later = (index + 1..effects.len()).filter(|&later| moves_ahead[later] || locks);
            let is_overtaken = later.any(|later| effects[index].conflicts(&effects[later]));
            **operand =
                match is_overtaken && !operand.ty.is_array() && (must_bind || operand.has_call()) {
                    true => {
                        let value = self.settled(operand.take(), &mut around.before);
                        self.program.bind("value", value, &mut around.before)
                    }
                    false => self.value(operand.take(), around),
                };
        }
    }

    fn order_matters(&self, arguments: &[Node]) -> bool {
        if !arguments.iter().any(Node::has_call) {
            return false;
        }
        let effects: Vec<Effects> = arguments.iter().map(|it| self.summaries.of(it)).collect();
        (1..effects.len())
            .any(|index| effects[..index].iter().any(|it| it.conflicts(&effects[index])))
    }

    fn call(&mut self, mut call: Node, around: &mut Around) -> Node {
        let is_stream = |it: &Node| self.program.builtin(&it.ty) == Some(Builtin::Stream);
        if call.routine().is_some_and(|it| it.is_said_to("ordered"))
            || call.parts.get(1).is_some_and(is_stream)
        {
            self.in_order(call.parts.iter_mut().collect(), around, false);
            return call;
        }
        let matters = self.order_matters(&call.parts[1..]);
        if matters {
            self.program.notes.push(Remark::note(
                call.place_in_source(),
                "the order of these arguments may matter, and C leaves it open",
                "the port works them out from right to left, as gcc does on x86-64",
            ));
        }
        let (callee, arguments) = call.parts.split_at_mut(1);
        self.in_order(
            callee.iter_mut().chain(arguments.iter_mut().rev()).collect(),
            around,
            matters,
        );
        call
    }

    /// A place that can be named twice: its subscripts call nothing.
    fn fixed_place(&mut self, place: Node, around: &mut Around) -> Node {
        let mut place = self.value(place, around);
        self.bind_in_place(&mut place, &Node::has_call, around);
        place
    }

    fn bind_in_place(
        &mut self,
        place: &mut Node,
        must: &dyn Fn(&Node) -> bool,
        around: &mut Around,
    ) {
        if !matches!(place.op, Op::Index | Op::Field(..)) {
            return;
        }
        for part in &mut place.parts {
            if part.is_place() && !part.ty.is_pointer() && !part.ty.is_number() {
                self.bind_in_place(part, must, around);
            } else if must(part) {
                let name = if part.ty.is_number() { "index" } else { "target" };
                *part = self.program.bind(name, part.take(), &mut around.before);
            }
        }
    }

    /// Appends the assignment, and returns its value.
    fn assignment(&mut self, node: Node, is_used: bool, around: &mut Around) -> Node {
        let (op, span) = (node.op.clone(), node.span);
        let [mut place, mut value] = node.into_parts();
        let (of_value, summaries) = (self.summaries.of(&value), self.summaries);
        let is_disturbed = |part: &Node| summaries.of(part).conflicts(&of_value);
        // gcc finds the place first only if the value is a bare call.
        if op == Op::Assign && value.op == Op::Call {
            place = self.fixed_place(place, around);
            self.bind_in_place(
                &mut place,
                &|part| is_disturbed(part) && (part.ty.is_number() || part.variable().is_none()),
                around,
            );
            value = self.value(value, around);
        } else {
            let goes_first = value.has_call()
                && match op {
                    Op::Assign => place
                        .parts
                        .iter()
                        .any(|it| it.any(&|it| it.ty.is_number() && is_disturbed(it))),
                    _ => is_disturbed(&place),
                };
            value = self.value(value, around);
            if goes_first && value.has_call() {
                value = self.program.bind("value", value, &mut around.before);
            }
            place = self.fixed_place(place, around);
        }
        if is_used {
            // The value is read back from the place, which the store must not move.
            let store = summaries.of(&Node::assign(place.clone(), Node::zero(&place.ty)));
            let moves =
                |part: &Node| part.variable().is_none() && summaries.of(part).conflicts(&store);
            self.bind_in_place(&mut place, &moves, around);
        }
        if let Op::Compound(op) = op {
            value = Node::binary(op, place.clone(), value);
        }
        let assignment = Node::assign(place.clone(), value).at(span);
        let stored = assignment.parts[1].clone();
        around.before.push(assignment);
        let is_plain = stored.constant().is_some() && !matches!(place.op, Op::Field(..));
        if is_plain { stored } else { place }
    }
}
