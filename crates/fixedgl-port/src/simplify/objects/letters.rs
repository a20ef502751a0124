//! Changes to a string through its iterators, which point into a copy of it.

use std::collections::HashSet;

use crate::c::{Int, Node, Op, Passing, Program, Type, VariableId};
use crate::library::Library;
use crate::source::Remark;

/// A call such as `std::transform` changes a copy, which then takes the string's place. Any other
/// change becomes a `todo!`.
pub(super) fn write_back(program: &mut Program, library: &Library) {
    let written = written_pointers(program);
    program.rewrite_code(|program, node| {
        let parts = written_parts(program, &node, &written).into_iter();
        let mut texts = parts.map(|at| origin(&node.parts[at]));
        let Some(text) = texts.find(|it| it.call_of("@text").is_some()).cloned() else {
            return node;
        };
        if node.callee().is_some() && node.ty.is_void() && text.parts[1].is_place() {
            return on_a_copy(program, library, node, &text);
        }
        let remark = Remark::error(
            node.place_in_source(),
            "this change to a `std::string` through an iterator has no translation",
            "change its letters by subscript, or in a `for` over the string, and port again",
        );
        Node::todo(remark, node.ty)
    });
}

fn on_a_copy(program: &mut Program, library: &Library, mut call: Node, text: &Node) -> Node {
    let (string, mut statements) = (text.parts[1].clone(), Vec::new());
    let copy = library.call("strdup", vec![text.clone()]);
    let letters = program.bind("letters", copy, &mut statements);
    let is_text = |it: &Node| it.call_of("@text").is_some_and(|it| it[0] == string);
    call.rewrite(&mut |it| if is_text(&it) { letters.clone() } else { it });
    let changed = [(letters.clone().converted(&Type::from(Int::Char).pointer()), Passing::Text)];
    let changed = Node::pattern("@string", "pure", changed, string.ty.clone());
    statements.extend([call, Node::assign(string, changed), library.call("free", vec![letters])]);
    Node::after(statements, Node::block(Vec::new()))
}

fn written_pointers(program: &Program) -> HashSet<VariableId> {
    let mut written = HashSet::new();
    loop {
        let mut found = Vec::new();
        for body in program.bodies() {
            body.walk(&mut |node| {
                let parts = written_parts(program, node, &written);
                found.extend(parts.into_iter().filter_map(|at| origin(&node.parts[at]).variable()));
            });
        }
        if found.iter().all(|it| written.contains(it)) {
            return written;
        }
        written.extend(found);
    }
}

/// The parts whose letters are written, here or through a variable that they are given to.
fn written_parts(program: &Program, node: &Node, written: &HashSet<VariableId>) -> Vec<usize> {
    match (node.shape(), node.callee()) {
        (_, Some(function)) => {
            let parameters = (1..node.parts.len()).zip(&program[function].parameters);
            parameters.filter(|it| written.contains(it.1)).map(|it| it.0).collect()
        }
        ((Op::Assign | Op::Compound(_) | Op::Postfix(_), [target, ..]), _) => {
            match target.variable() {
                Some(pointer) if written.contains(&pointer) => (1..node.parts.len()).collect(),
                None if target.op == Op::Index && target.ty.is_byte() => vec![0],
                _ => Vec::new(),
            }
        }
        _ => Vec::new(),
    }
}

/// The pointer that a letter, or a pointer to one, is reached from.
fn origin(node: &Node) -> &Node {
    match node.op {
        Op::Index | Op::Address | Op::Cast => origin(&node.parts[0]),
        _ => node,
    }
}
