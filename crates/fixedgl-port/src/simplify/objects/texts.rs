//! `c_str()` borrows its string only for a call or a loop. Anywhere else it is a lasting copy.

use crate::c::{Node, Op, Passing, Program};

pub(in crate::simplify) fn keep_texts(program: &mut Program) {
    if !program.is_cpp {
        return;
    }
    program.edit_bodies(|_, _, body| visit(body, false));
    let initials = program.variables.iter_mut().filter_map(|it| it.initial.as_mut());
    initials.for_each(|initial| visit(initial, false));
}

fn visit(node: &mut Node, is_brief: bool) {
    let is_read = node.op == Op::Index && !node.ty.is_pointer();
    let is_passed_on = is_brief && matches!(node.op, Op::Cast);
    let lends = matches!(node.op, Op::Call | Op::EachByte(..)) || is_passed_on;
    if node.op == Op::Address && node.parts[0].op == Op::Index {
        return node.parts[0].parts.iter_mut().for_each(|part| visit(part, is_brief));
    }
    node.parts.iter_mut().for_each(|part| visit(part, lends || is_read));
    if let Some([string]) = node.call_of("@text").filter(|_| !is_brief) {
        let kept = [(string.clone(), Passing::Operand)];
        *node = Node::pattern("cpp::lasting_text($0)", "pure text", kept, node.ty.clone());
    }
}
