//! Rewrites calls of the C library into the shapes that their Rust counterparts have.

use crate::analysis::slot::functions_used_as_values;
use crate::c::{Binary, Bounds, Int, Node, Op, Passing, Program, Returns, Scope, Type};
use crate::library::Library;

pub(super) fn rewrite(program: &mut Program, library: &Library) {
    program.edit_bodies(|program, _, body| {
        body.rewrite(&mut |mut block| {
            let is_unused = |it: &&mut Node| {
                block.op == Op::Block && it.routine().is_some_and(|it| it.returns == Returns::First)
            };
            block.parts.iter_mut().filter(is_unused).for_each(|call| call.ty = Type::VOID);
            block
        });
        body.rewrite(&mut |node| match node.routine().map(|routine| routine.returns) {
            Some(Returns::First | Returns::FirstOrNull) => with_result(program, node),
            Some(_) => with_own_outputs(program, node),
            None if node.op == Op::Cast && node.ty.is_bool() => plain_test(library, node),
            None if matches!(node.op, Op::Cast | Op::Not) => node.rebuilt(),
            None => node,
        });
    });
    type_comparisons(program);
}

/// `strcpy` returns its first argument, and `fgets` that or null.
fn with_result(program: &mut Program, mut call: Node) -> Node {
    let mut parts = Vec::new();
    if call.ty.is_void() {
        return call;
    }
    if call.parts[1].any(&|node| node.op == Op::Call) || call.parts[1].has_call() {
        call.parts[1] = program.bind("target", call.parts[1].take(), &mut parts);
    }
    let (target, ty) = (call.parts[1].clone(), call.ty.clone());
    if call.routine().is_some_and(|routine| routine.returns == Returns::FirstOrNull) {
        parts.push(Node::conditional(
            Node { ty: Type::BOOL, ..call },
            target.converted(&ty),
            Node::zero(&ty),
        ));
    } else {
        parts.extend([Node { ty: Type::VOID, ..call }, target.converted(&ty)]);
    }
    let ty = parts[parts.len() - 1].ty.clone();
    if parts.len() == 1 { parts.remove(0) } else { Node::new(Op::Sequence, parts, ty) }
}

/// A search or an `fgets` whose result is only tested needs no pointer.
fn plain_test(library: &Library, test: Node) -> Node {
    if let (Op::Conditional, [read, ..]) = test.parts[0].shape()
        && read.routine().is_some_and(|routine| routine.returns == Returns::FirstOrNull)
    {
        return read.clone();
    }
    let test = test.rebuilt();
    let found = test.parts.first().filter(|_| test.op == Op::Cast);
    let names = [("strstr", "__fixedgl_contains"), ("strchr", "__fixedgl_contains_byte")];
    let plain = names
        .iter()
        .find_map(|(name, plain)| Some(library.call(plain, found?.call_of(name)?.to_vec())));
    plain.unwrap_or(test)
}

/// One call cannot borrow both `&mut v[0]` and `&mut v[1]`, so each result goes through a local.
fn with_own_outputs(program: &mut Program, mut call: Node) -> Node {
    let Some(routine) = call.routine().cloned() else { return call };
    let is_output = |index: usize, argument: &Node| {
        matches!(routine.passing(index, argument), Passing::Slot | Passing::Target)
            && argument.ty.pointee().is_some_and(|it| it.is_number() && !it.is_byte())
            && !argument.has_call()
            // What lies behind any other pointer is most likely in the heap, which needs no borrow.
            && argument.root().is_some_and(|it| !program[it].ty.is_pointer() || program[it].scope == Scope::Parameter)
    };
    let arguments = &call.parts[1..];
    let outputs: Vec<usize> =
        (0..arguments.len()).filter(|&it| is_output(it, &arguments[it])).collect();
    let clashes = |&index: &usize| {
        let root = arguments[index].root();
        let uses_it = |it: &&Node| it.ty.is_pointer() && root.is_some_and(|root| it.mentions(root));
        arguments.iter().filter(uses_it).count() > 1
    };
    let clashing: Vec<usize> = outputs.into_iter().filter(clashes).collect();
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for (&index, axis) in clashing.iter().zip(["x", "y", "z", "w"].into_iter().cycle()) {
        let place = call.parts[index + 1].take().index(Node::zero(&Type::INT));
        let name = if let Op::Field(record, field) = place.op {
            program[record].fields[field].name.clone()
        } else {
            axis.into()
        };
        let local = program.bind(&name, place.clone(), &mut before);
        call.parts[index + 1] = local.clone().address();
        after.push(Node::assign(place, local));
    }
    if before.is_empty() {
        return call;
    }
    let result = program.bind("count", call, &mut before);
    let ty = result.ty.clone();
    Node::new(Op::Sequence, [before, after, vec![result]].concat(), ty)
}

/// Gives `qsort`'s functions the pointer type that they cast their parameters to.
fn type_comparisons(program: &mut Program) {
    let mut sorts = Vec::new();
    program.bodies().for_each(|body| {
        body.walk(&mut |node| {
            if let Some([base, _, _, Node { op: Op::Function(function), .. }]) =
                node.call_of("qsort")
            {
                sorts.push((*function, base.ty.clone()));
            }
        })
    });
    let values = functions_used_as_values(program);
    for (function, ty) in sorts.clone() {
        let only_sorts = sorts.iter().filter(|it| *it == &(function, ty.clone())).count()
            == values.iter().filter(|&&it| it == function).count();
        let parameters = program[function].parameters.clone();
        let is_parameter = |node: &Node| node.variable().is_some_and(|it| parameters.contains(&it));
        let is_cast =
            |node: &Node| node.op == Op::Cast && node.ty == ty && is_parameter(&node.parts[0]);
        let body = &program[function].body;
        let is_called = program.bodies().any(|it| {
            it.any(&|node| node.op == Op::Call && node.parts[0].op == Op::Function(function))
        });
        if only_sorts
            && !is_called
            && body.count(&is_parameter) == body.count(&is_cast)
            && parameters.iter().all(|&it| program[it].ty.is_pointer())
        {
            parameters.iter().for_each(|&parameter| program[parameter].ty = ty.clone());
            program[function].body.rewrite(&mut |node| match is_cast(&node) {
                true => Node::new(node.parts[0].op.clone(), [], ty.clone()),
                false => node,
            });
        }
    }
}

/// A bit-field is a whole field in Rust, so what is stored in it is cut to its width first.
pub(super) fn mask_bit_fields(program: &mut Program) {
    let widths: Vec<Vec<Option<u32>>> = program
        .records
        .iter()
        .map(|it| it.fields.iter().map(|it| it.bit_width).collect())
        .collect();
    let mut mask = |mut node: Node| {
        match (node.parts.first().map(|place| &place.op), node.ty.record()) {
            (Some(&Op::Field(record, index)), _) if node.op == Op::Assign => {
                node.parts[1] = cut(node.parts[1].take(), widths[record.0][index]);
            }
            (_, Some(record)) if node.op == Op::List => {
                node.parts
                    .iter_mut()
                    .zip(&widths[record.0])
                    .for_each(|(it, width)| *it = cut(it.take(), *width));
            }
            _ => {}
        }
        node
    };
    program.functions.iter_mut().for_each(|function| function.body.rewrite(&mut mask));
    let lasting = program.variables.iter_mut().filter(|it| it.scope != Scope::Local);
    lasting.filter_map(|it| it.initial.as_mut()).for_each(|initial| initial.rewrite(&mut mask));
}

fn cut(value: Node, width: Option<u32>) -> Node {
    let (ty, Some(width), Some(int)) = (value.ty.clone(), width, value.ty.int()) else {
        return value;
    };
    let least = if int.is_signed() { -1 << (width - 1) } else { 0 };
    let (low, high) = Bounds::default().of(&value);
    if int == Int::Bool || least <= low && high < least + (1 << width) {
        return value;
    }
    let number = |value: i128| Node::int(value, ty.promoted());
    let cut = if int.is_signed() {
        let spare = number((ty.promoted().int().map_or(32, Int::bits) - width).into());
        Node::binary(Binary::Shr, Node::binary(Binary::Shl, value, spare.clone()), spare)
    } else {
        Node::binary(Binary::BitAnd, value, number((1 << width) - 1))
    };
    cut.converted(&ty)
}
