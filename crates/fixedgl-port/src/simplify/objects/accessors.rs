//! Puts the place that an accessor returns in the place of each call.
//!
//! Rust could return a reference too, but the borrow would cover the whole object, for as long as
//! the reference lives.

use super::chaining::with_statements_outside;
use crate::analysis::slot::functions_used_as_values;
use crate::c::{Entity, FunctionId, Item, Node, Op, Program, VariableId};

/// An accessor may call another, which is expanded a round earlier.
const ROUNDS: usize = 4;

pub(super) fn expand(program: &mut Program) {
    let values = functions_used_as_values(program);
    for _ in 0..ROUNDS {
        let ids = program.function_ids().filter(|it| !values.contains(it));
        let found: Vec<(FunctionId, Node)> =
            ids.filter_map(|it| Some((it, returned_place(program, it)?))).collect();
        if found.is_empty() {
            return;
        }
        for (function, _) in &found {
            program[*function].body = Node::block(Vec::new());
            let is_it =
                |it: &Item| matches!(it, Item::Entity(Entity::Function(it)) if it == function);
            program.units.iter_mut().for_each(|unit| unit.items.retain(|it| !is_it(it)));
        }
        program.rewrite_code(|program, node| {
            match found.iter().find(|it| node.callee() == Some(it.0)) {
                Some((function, place)) => expansion(program, *function, place.clone(), node),
                None => settled(program, node),
            }
        });
    }
}

/// The pointer that is all that the function returns, if that is one into an argument.
fn returned_place(program: &Program, function: FunctionId) -> Option<Node> {
    let is_code = |it: &&Node| !it.is_layout() && it.call_of("__fixedgl_assert").is_none();
    let code: Vec<&Node> = program[function].body.parts.iter().filter(is_code).collect();
    let [Node { op: Op::Return, parts, .. }] = code[..] else { return None };
    let value =
        parts.first().filter(|it| !it.has_call() && !it.any(&|it| it.op == Op::Sequence))?;
    let pointer = value.same_pointer();
    let is_inner = pointer.op == Op::Address && pointer.literal_text().is_none()
        || pointer.variable().is_some_and(|it| program.is_reference(it))
        || pointer.call_of("@text").is_some();
    let is_wanted =
        program.objects.returns_reference.contains(&function) || program.role(function).is_some();
    (is_inner && is_wanted).then(|| value.clone())
}

fn expansion(program: &mut Program, function: FunctionId, mut place: Node, call: Node) -> Node {
    let (parameters, mut before) = (program[function].parameters.clone(), Vec::new());
    let mut given: Vec<(VariableId, Node)> = Vec::new();
    for (parameter, mut argument) in parameters.into_iter().zip(call.parts.into_iter().skip(1)) {
        if argument.op == Op::Sequence {
            before.append(&mut argument.parts);
            argument = before.pop().unwrap_or(argument);
        }
        let name = program[parameter].name.replace("this", "object");
        if argument.op == Op::Address && !argument.parts[0].container().is_place() {
            argument = program.bind(&name, argument.pointee(), &mut before).address();
        } else if argument.has_call() {
            argument = program.bind(&name, argument, &mut before);
            let refers = program.is_reference(parameter);
            program.objects.references.extend(argument.variable().filter(|_| refers));
        }
        given.push((parameter, argument));
    }
    place.rewrite(&mut |node| match given.iter().find(|it| node.variable() == Some(it.0)) {
        Some((_, argument)) => argument.clone(),
        None => settled(program, node),
    });
    forget_spans(&mut place);
    Node::after(before, place)
}

fn forget_spans(node: &mut Node) {
    if !matches!(node.op, Op::Text(_)) {
        node.span = Default::default();
    }
    node.parts.iter_mut().for_each(forget_spans);
}

/// The node in its normal form again, where `(&v.x)[1]` is `v.y`.
pub(super) fn settled(program: &Program, node: Node) -> Node {
    let is_on_pointers = matches!(node.op, Op::Binary(_)) && node.parts[0].ty.is_pointer();
    if !matches!(node.op, Op::Index | Op::Field(..) | Op::Address) && !is_on_pointers {
        return node;
    }
    let node = with_statements_outside(node).rebuilt();
    if let (Op::Index, [pointer, step]) = node.shape()
        && let (Op::Address, [Node { op: Op::Field(record, first), parts, .. }]) = pointer.shape()
        && let Some(last) = step.natural().map(|step| first + step)
        && program[*record]
            .fields
            .get(*first..=last)
            .is_some_and(|it| it.iter().all(|it| it.ty == node.ty))
    {
        return program.field(parts[0].clone(), *record, last);
    }
    node
}
