//! Removes the test for null after an allocation that cannot fail in Rust.

use crate::c::{Node, Op, Program, Type, VariableId};

/// `never_fails` is asked about each value that a variable is given.
pub(super) fn drop_checks(program: &mut Program, never_fails: impl Fn(VariableId, &Node) -> bool) {
    program.edit_bodies(|_, _, body| {
        body.rewrite(&mut |mut block| {
            let mut fresh = Vec::new();
            for statement in block
                .parts
                .iter_mut()
                .filter(|it| !it.is_layout() && !matches!(it.op, Op::Declare(_)))
            {
                if let (Op::Assign, [place, value]) = statement.shape()
                    && let Some(variable) = place.variable().filter(|&it| never_fails(it, value))
                {
                    fresh.push(variable);
                } else if !settle(statement, &fresh) {
                    fresh.clear();
                }
            }
            block
        });
    });
}

/// Replaces an `if` or an `assert` whose outcome is known. Returns whether it did.
fn settle(statement: &mut Node, fresh: &[VariableId]) -> bool {
    let is_assertion = statement.call_of("__fixedgl_assert").is_some();
    if fresh.is_empty() || statement.op != Op::If && !is_assertion {
        return false;
    }
    let mut test = statement.parts[usize::from(is_assertion)].clone();
    test.rewrite(&mut |node| match node.shape() {
        (Op::Cast, [pointer])
            if node.ty.is_bool() && pointer.variable().is_some_and(|it| fresh.contains(&it)) =>
        {
            Node::int(1, Type::BOOL)
        }
        _ => node.rebuilt(),
    });
    match (test.integer(), is_assertion) {
        (Some(1), true) => *statement = Node::block(Vec::new()),
        (Some(holds), false) => *statement = statement.parts[if holds == 1 { 1 } else { 2 }].take(),
        _ => return false,
    }
    statement.parts.is_empty()
}
