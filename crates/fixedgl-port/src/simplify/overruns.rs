//! Gives an array one more element, where the last turn of a loop goes one past its end.
//!
//! In C that touches padding, and the sample seems to work. Its port would panic.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::analysis::effects::Summaries;
use crate::c::{Binary, FunctionId, Node, Op, Program, VariableId};
use crate::source::{Remark, Span};

/// How many calls deep a counter is followed.
const DEEPEST_CALL: usize = 3;

/// What the counters, and the locals that are worked out from them, hold in the last turn.
type Values = HashMap<VariableId, i128>;

pub(super) fn pad(program: &mut Program, summaries: &Summaries) {
    let mut finder = Finder { program, summaries, found: BTreeMap::new(), called: HashSet::new() };
    program.bodies().for_each(|body| finder.visit(body, &mut Values::new(), 0));
    for (array, span) in finder.found {
        let is_whole = |node: &Node| match node.shape() {
            (Op::Length(it, _), _) => *it == array,
            (Op::Address, [place]) => place.variable() == Some(array),
            _ => false,
        };
        if !program.code().any(|code| code.any(&is_whole)) {
            lengthen(program, array, span);
        }
    }
}

fn lengthen(program: &mut Program, array: VariableId, span: Span) {
    let old = &program[array].ty;
    let Some(ty) = old.element().zip(old.length()).map(|(it, length)| it.array(length + 1)) else {
        return;
    };
    let mut retype = |mut node: Node| {
        if node.op == Op::Assign && node.parts[0].variable() == Some(array) {
            (node.ty, node.parts[1].ty) = (ty.clone(), ty.clone());
        }
        if node.variable() == Some(array) { Node { ty: ty.clone(), ..node } } else { node }
    };
    program.edit_bodies(|_, _, body| body.rewrite(&mut retype));
    program
        .variables
        .iter_mut()
        .flat_map(|it| &mut it.initial)
        .for_each(|it| it.rewrite(&mut retype));
    program[array].initial.iter_mut().for_each(|initial| initial.ty = ty.clone());
    program[array].ty = ty;
    program.notes.push(Remark::note(
        span,
        format!(
            "the last turn of a loop goes one element past the end of `{}`",
            program[array].name
        ),
        "C uses whatever follows the array; the port gives it one more element, of zeros",
    ));
}

struct Finder<'a> {
    program: &'a Program,
    summaries: &'a Summaries,
    found: BTreeMap<VariableId, Span>,
    called: HashSet<(FunctionId, Vec<Option<i128>>)>,
}

fn depends(node: &Node, values: &Values) -> bool {
    node.any(&|it| it.variable().is_some_and(|it| values.contains_key(&it)))
}

/// `None` unless it is known, and depends on a counter.
fn evaluate(node: &Node, values: &Values) -> Option<i128> {
    let mut node = depends(node, values).then(|| node.clone())?;
    node.rewrite(&mut |it| match it.variable().and_then(|it| values.get(&it)) {
        Some(&value) => Node::int(value, it.ty),
        None => it,
    });
    node.integer()
}

impl Finder<'_> {
    /// The counter of a loop that always runs to its end, and its last value.
    fn last_turn(&self, node: &Node) -> Option<(VariableId, i128)> {
        let (Op::For(label), [_, test, step, body]) = node.shape() else { return None };
        let (Op::Binary(op @ (Binary::Lt | Binary::Le)), [left, limit]) = test.shape() else {
            return None;
        };
        let counter = left.uncast().variable()?;
        let last = limit.integer()? - i128::from(*op == Binary::Lt);
        let steps_by_one = |it: &Node| {
            it.op == Op::Assign
                && it.parts[0].variable() == Some(counter)
                && evaluate(&it.parts[1], &[(counter, last)].into()) == Some(last + 1)
        };
        let may_leave =
            |it: &Node| it.op == Op::Break(*label) || matches!(it.op, Op::Return | Op::Goto(_));
        (step.parts.iter().any(steps_by_one)
            && !body.any(&may_leave)
            && !self.summaries.of(body).changes(counter))
        .then_some((counter, last))
    }

    fn forget_changed(&self, node: &Node, values: &mut Values) {
        if !values.is_empty() {
            let effects = self.summaries.of(node);
            values.retain(|&variable, _| !effects.changes(variable));
        }
    }

    fn visit(&mut self, node: &Node, values: &mut Values, depth: usize) {
        match node.shape() {
            (Op::For(_) | Op::DoWhile(_) | Op::Loop(_) | Op::Switch(_), parts) => {
                self.forget_changed(node, values);
                let is_guard = parts.iter().any(|it| it.op != Op::Block && depends(it, values));
                let mut inner = if is_guard { Values::new() } else { values.clone() };
                inner.extend(self.last_turn(node));
                let body = parts.iter().rfind(|it| it.op == Op::Block);
                body.into_iter().for_each(|body| self.visit(body, &mut inner, depth));
            }
            (Op::If | Op::Conditional | Op::And | Op::Or, [test, branches @ ..]) => {
                self.visit(test, values, depth);
                // A test of the counter may keep the last turn from what is inside it, or after it.
                let is_guard = depends(test, values);
                for branch in branches {
                    self.visit(
                        branch,
                        &mut if is_guard { Values::new() } else { values.clone() },
                        depth,
                    );
                }
                self.forget_changed(node, values);
                if is_guard && branches.iter().any(|it| it.any(&Node::jumps)) {
                    values.clear();
                }
            }
            // C may point just past an array.
            (Op::Address, _) => {}
            (_, parts) => {
                parts.iter().for_each(|part| self.visit(part, values, depth));
                self.act(node, values, depth);
            }
        }
    }

    fn act(&mut self, node: &Node, values: &mut Values, depth: usize) {
        match node.shape() {
            _ if values.is_empty() => {}
            (Op::Assign, [Node { op: Op::Variable(variable), .. }, value]) => {
                match evaluate(value, values) {
                    Some(value) => values.insert(*variable, value),
                    None => values.remove(variable),
                };
            }
            (Op::Index, [Node { op: Op::Variable(array), ty, .. }, subscript])
                if !node.ty.is_byte() =>
            {
                let length = ty.length().map(|it| it as i128);
                if length.is_some() && evaluate(subscript, values) == length {
                    self.found.entry(*array).or_insert(node.place_in_source());
                }
            }
            (Op::Call, [callee, arguments @ ..]) => {
                let given = Vec::from_iter(arguments.iter().map(|it| evaluate(it, values)));
                if let Op::Function(function) = callee.op
                    && depth < DEEPEST_CALL
                    && given.iter().any(Option::is_some)
                    && self.called.insert((function, given.clone()))
                {
                    let known = self.program[function].parameters.iter().zip(given);
                    let mut inner = known.filter_map(|(&it, value)| Some((it, value?))).collect();
                    self.visit(&self.program[function].body, &mut inner, depth + 1);
                }
                self.forget_changed(node, values);
            }
            _ => {}
        }
    }
}
