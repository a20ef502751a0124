//! Makes functions return as Rust's must: `main` nothing, and the others a value on every path.

use std::collections::HashSet;

use crate::analysis::slot::functions_used_as_values;
use crate::c::{FunctionId, Node, Op, Program, Scope, Type};
use crate::library::Library;

pub(super) fn settle(program: &mut Program, library: &Library) {
    rewrite_main(program, library);
    let mut used: HashSet<FunctionId> = HashSet::new();
    program.code().for_each(|code| {
        code.walk(&mut |node| {
            if !matches!(node.op, Op::Block) {
                used.extend(node.parts.iter().filter_map(Node::callee));
            }
        })
    });
    // Old C gave `int` to a function that returns nothing.
    let values = functions_used_as_values(program);
    let gives_value = |node: &Node| node.op == Op::Return && !node.parts.is_empty();
    let mut silent = HashSet::new();
    for function in program.function_ids() {
        let is_silent =
            !program[function].body.any(&gives_value) && program[function].result == Type::INT;
        if is_silent && !used.contains(&function) && !values.contains(&function) {
            program[function].result = Type::VOID;
            silent.insert(function);
        }
    }
    program.edit_bodies(|program, function, body| {
        let result = program[function].result.clone();
        let zero = || Node::statement(Op::Return, [Node::zero(&result)]);
        body.rewrite(&mut |node| match node.op {
            Op::Return if node.parts.is_empty() && !result.is_void() => zero(),
            Op::Call if node.callee().is_some_and(|it| silent.contains(&it)) => {
                Node { ty: Type::VOID, ..node }
            }
            _ => node,
        });
        if !result.is_void() && !body.jumps() {
            body.parts.push(zero());
        }
    });
}

/// `argc` and `argv` become locals, and a status goes to `exit`.
fn rewrite_main(program: &mut Program, library: &Library) {
    let Some(main) = program.main() else { return };
    let parameters = std::mem::take(&mut program[main].parameters);
    program[main].result = Type::VOID;
    let call = |name: &str, arguments: Vec<Node>| library.call(name, arguments);
    let argv = parameters
        .get(1)
        .map(|&it| program.read(it))
        .filter(|it| it.ty.pointee().is_some_and(Type::is_pointer));
    let argc = parameters.first().map(|&it| program.read(it));
    let fetch = |source: &str| {
        let mut statements =
            Vec::from_iter(argv.clone().map(|argv| Node::assign(argv, call(source, vec![]))));
        let strings = argv.clone().unwrap_or_else(|| call(source, vec![]));
        statements.extend(
            argc.clone().map(|argc| Node::assign(argc, call("__fixedgl_count", vec![strings]))),
        );
        statements
    };
    let has_handlers = program.code().any(|code| code.any(&|it| it.call_of("atexit").is_some()));
    let leave = |status: Node| match status.is_zero() && !has_handlers {
        true => Node::statement(Op::Return, []),
        false => call("exit", vec![status]),
    };
    program.edit_bodies(|_, function, body| {
        body.rewrite(&mut |mut node| match node.call_of("glutInit") {
            Some([_, given]) if function == main && Some(given) == argv.as_ref() => {
                Node::block(fetch("__fixedgl_glut_init"))
            }
            Some(_) => call("__fixedgl_glut_init", vec![]),
            None if function == main && node.op == Op::Return => {
                leave(node.parts.pop().unwrap_or(Node::zero(&Type::INT)))
            }
            None => node,
        });
    });
    parameters.iter().for_each(|&parameter| program[parameter].scope = Scope::Local);
    let declarations = parameters.iter().map(|&it| Node::statement(Op::Declare(it), []));
    let body = &mut program[main].body;
    body.parts.splice(0..0, declarations.chain(fetch("__fixedgl_command_line")));
    if has_handlers {
        body.parts.push(leave(Node::zero(&Type::INT)));
    }
}
