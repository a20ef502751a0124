//! Turns C's loops into `for` over a range or a string, `while`, or `loop`.

mod leftovers;
mod ranges;

use self::leftovers::Leftovers;
use std::collections::HashSet;

use crate::analysis::effects::Summaries;
use crate::c::{Bounds, Label, Node, Op, Program, VariableId};

pub(super) fn make_plain(program: &mut Program, summaries: &Summaries) {
    let bounds = Bounds::of_subscripts(program);
    program.edit_bodies(|program, _, body| {
        let mut leftovers = Leftovers::default();
        leftovers.visit(body);
        let mut loops = Loops { program, summaries, needed: leftovers.needed, bounds: &bounds };
        body.rewrite(&mut |mut node| {
            if matches!(node.op, Op::Block | Op::Sequence) {
                for statement in std::mem::take(&mut node.parts) {
                    loops.statement(statement, &mut node.parts);
                }
            }
            node
        });
    });
}

fn leave_unless(label: Label, mut test: Node) -> Vec<Node> {
    let mut statements = Vec::new();
    if test.op == Op::Sequence {
        statements = std::mem::take(&mut test.parts);
        test = statements.pop().unwrap_or(test);
    }
    let leave = Node::statement(Op::Break(label), []);
    match test.integer() {
        Some(0) => statements.push(leave),
        Some(_) => {}
        None => statements.push(Node::when(test.negated(), vec![leave])),
    }
    statements
}

/// Appends `end` to a loop's body, and makes each `continue` reach it.
fn with_end(program: &mut Program, label: Label, mut body: Node, end: Vec<Node>) -> Node {
    let is_short = end.len() <= 2 && end.iter().all(|it| it.op == Op::Assign);
    if body.any(&|node| node.op == Op::Continue(label)) && !end.is_empty() {
        let inner = program.add_label(Some("turn".into()));
        body.rewrite(&mut |node| match node.op == Op::Continue(label) {
            true if is_short => Node::block([end.clone(), vec![node]].concat()),
            true => Node::statement(Op::Break(inner), []),
            false => node,
        });
        if !is_short {
            body = Node::block(vec![Node::statement(Op::Labelled(inner), [body])]);
        }
    }
    body.parts.extend(end);
    body
}

/// The loop with its test among its statements.
pub(super) fn as_endless_loop(program: &mut Program, node: Node) -> Vec<Node> {
    match node.op {
        Op::For(label) => {
            let [mut start, test, step, body] = node.into_parts();
            let mut body = with_end(program, label, body, step.parts);
            body.parts.splice(0..0, leave_unless(label, test));
            start.parts.push(Node::statement(Op::Loop(label), [body]));
            start.parts
        }
        Op::DoWhile(label) => {
            let [body, test] = node.into_parts();
            let runs_once = test.is_zero();
            let body = with_end(
                program,
                label,
                body,
                if runs_once { vec![Node::block(vec![])] } else { leave_unless(label, test) },
            );
            vec![Node::statement(
                if runs_once { Op::Labelled(label) } else { Op::Loop(label) },
                [body],
            )]
        }
        _ => vec![node],
    }
}

struct Loops<'a> {
    program: &'a mut Program,
    summaries: &'a Summaries,
    needed: HashSet<(VariableId, Label)>,
    bounds: &'a Bounds,
}

impl Loops<'_> {
    fn statement(&mut self, node: Node, out: &mut Vec<Node>) {
        let span = node.span;
        let Op::For(label) = node.op else {
            return out
                .extend(as_endless_loop(self.program, node).into_iter().map(|it| it.at(span)));
        };
        let previous = out.iter().rfind(|it| !it.is_layout());
        let special = self.each_byte(label, &node, previous).or_else(|| self.counted(label, &node));
        let statements = special.unwrap_or_else(|| {
            if node.parts[1].op == Op::Sequence || node.parts[1].integer().is_some() {
                return as_endless_loop(self.program, node);
            }
            let [mut start, test, step, body] = node.into_parts();
            start.parts.push(Node::statement(
                Op::While(label),
                [test, with_end(self.program, label, body, step.parts)],
            ));
            start.parts
        });
        out.extend(statements.into_iter().map(|it| it.at(span)));
    }
}
