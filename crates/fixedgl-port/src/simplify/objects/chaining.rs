//! A function that returns a reference to its own object returns nothing, and its callers name the
//! object again.

use crate::analysis::slot::functions_used_as_values;
use crate::c::{FunctionId, Node, Op, Program, Type};

pub(super) fn return_nothing(program: &mut Program) {
    let values = functions_used_as_values(program);
    // One such function may return what another does.
    while let found @ [_, ..] = &Vec::from_iter(
        program.function_ids().filter(|it| !values.contains(it) && returns_first(program, *it)),
    )[..]
    {
        for &function in found {
            program[function].result = Type::VOID;
            program.objects.returns_reference.remove(&function);
            program[function].body.rewrite(&mut |mut node| match node.op {
                Op::Return => {
                    let mut statements = node.parts.pop().map_or(Vec::new(), |it| it.parts);
                    statements.pop();
                    Node::block([statements, vec![node]].concat())
                }
                _ => node,
            });
        }
        program.rewrite_code(|program, node| match node.callee() {
            Some(function) if found.contains(&function) => then_object(program, node),
            _ => with_statements_outside(node),
        });
    }
}

fn returns_first(program: &Program, function: FunctionId) -> bool {
    let Some(&first) = program[function].parameters.first() else { return false };
    let is_other = |node: &Node| {
        let value = node
            .parts
            .last()
            .map(|it| if it.op == Op::Sequence { &it.parts[it.parts.len() - 1] } else { it });
        node.op == Op::Return && value.and_then(Node::variable) != Some(first)
    };
    program.objects.returns_reference.contains(&function)
        && program.is_reference(first)
        && program[function].result == program[first].ty
        && !program[function].body.any(&is_other)
}

fn then_object(program: &mut Program, mut call: Node) -> Node {
    let mut before = Vec::new();
    let mut object = call.parts[1].take();
    if object.op == Op::Sequence {
        before = std::mem::take(&mut object.parts);
        object = before.pop().unwrap_or(object);
    }
    let is_temporary = object.op == Op::Address && !object.parts[0].is_place();
    if is_temporary {
        object = program.bind("object", object.pointee(), &mut before).address();
    } else if object.has_call() {
        object = program.bind("object", object, &mut before);
        program.objects.references.extend(object.variable());
    }
    call.parts[1] = object.clone();
    before.push(Node { ty: Type::VOID, ..call });
    Node::after(before, object)
}

/// `(s, &x)->f` is `(s, x.f)`, in which later passes can see the place.
pub(super) fn with_statements_outside(mut node: Node) -> Node {
    let is_step = matches!(node.op, Op::Index | Op::Field(..) | Op::Address);
    let Some(base) = node.parts.first_mut().filter(|it| is_step && it.op == Op::Sequence) else {
        return node;
    };
    let mut statements = std::mem::take(&mut base.parts);
    *base = statements.pop().unwrap_or(base.take());
    Node::after(statements, node.rebuilt())
}
