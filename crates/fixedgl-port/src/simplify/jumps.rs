//! Replaces `goto`, and a `case` inside another statement.
//!
//! A jump forwards leaves a labelled block, and one backwards continues a loop. If some jump of a
//! function fits neither, the function starts again at each jump, and skips ahead to its target.

use std::collections::HashMap;

use super::loops::as_endless_loop;
use crate::c::{Binary, Label, Node, Op, Program, Scope, Type};

/// The most statements that are copied to the place of a `goto`.
const LONGEST_COPY: usize = 6;

pub(super) fn make_structured(program: &mut Program) {
    program.edit_bodies(|program, _, body| {
        if !body.any(&|node| is_target(node) || has_buried_case(node)) {
            return;
        }
        // A jump may pass a declaration, so all go to the top.
        let mut declarations = Vec::new();
        body.rewrite(&mut |mut node| {
            declarations.extend(node.parts.extract_if(.., |it| matches!(it.op, Op::Declare(_))));
            if has_buried_case(&node) { dispatch(program, node) } else { node }
        });
        copy_short_tails(body);
        let mut counts = HashMap::new();
        body.walk(&mut |node| {
            if let Op::Goto(label) = node.op {
                *counts.entry(label).or_insert(0) += 1;
            }
        });
        body.rewrite(&mut |mut node| {
            if node.op == Op::Block {
                while wrap_one(program, &mut node.parts, &mut counts) {}
            }
            node
        });
        if body.any(&is_target) {
            restart_at_each_jump(program, body);
        }
        body.parts.splice(0..0, declarations);
    });
}

fn is_target(node: &Node) -> bool {
    matches!(node.op, Op::Target(_))
}

/// Whether a `case` of this node's lies inside one of its statements.
fn has_buried_case(node: &Node) -> bool {
    fn has_case(node: &Node) -> bool {
        node.op == Op::Case || !matches!(node.op, Op::Switch(_)) && node.parts.iter().any(has_case)
    }
    matches!(node.op, Op::Switch(_))
        && node.parts[1].parts.iter().any(|it| it.op != Op::Case && has_case(it))
}

/// Rewrites a `switch` as one that only has `goto`s, followed by its former body.
fn dispatch(program: &mut Program, switch: Node) -> Node {
    fn replace(node: &mut Node, program: &mut Program, jumps: &mut Vec<Node>) {
        if node.op == Op::Case {
            let label = program.add_label(None);
            let case = std::mem::replace(node, Node::statement(Op::Target(label), []));
            jumps.extend([case, Node::statement(Op::Goto(label), [])]);
        } else if !matches!(node.op, Op::Switch(_)) {
            node.parts.iter_mut().for_each(|part| replace(part, program, jumps));
        }
    }
    let Op::Switch(label) = switch.op else { return switch };
    let ([value, mut body], mut jumps) = (switch.into_parts(), Vec::new());
    replace(&mut body, program, &mut jumps);
    let jumps = Node::statement(Op::Switch(program.add_label(None)), [value, Node::block(jumps)]);
    body.parts.splice(0..0, [jumps, Node::statement(Op::Break(label), [])]);
    Node::statement(Op::Labelled(label), [body])
}

/// In a `switch`, a jump to the end of another case becomes a copy of that end.
fn copy_short_tails(body: &mut Node) {
    body.rewrite(&mut |mut switch| {
        let Op::Switch(exit) = switch.op else { return switch };
        let statements = switch.parts[1].parts.clone();
        for (index, statement) in statements.iter().enumerate() {
            let Op::Target(label) = statement.op else { continue };
            let rest = statements[index..]
                .iter()
                .filter(|it| !it.is_layout() && !is_target(it) && it.op != Op::Case);
            let mut tail: Vec<Node> = rest.take(LONGEST_COPY + 1).cloned().collect();
            tail.push(Node::statement(Op::Break(exit), []));
            tail.truncate(tail.iter().position(Node::jumps).map_or(0, |last| last + 1));
            let is_tangled = |it: &Node| {
                matches!(
                    it.op,
                    Op::Target(_) | Op::Goto(_) | Op::For(_) | Op::DoWhile(_) | Op::Switch(_)
                )
            };
            if tail.len() <= LONGEST_COPY && !tail.iter().any(|it| it.any(&is_tangled)) {
                switch.rewrite(&mut |it| {
                    if it.op == Op::Goto(label) { Node::block(tail.clone()) } else { it }
                });
            }
        }
        switch
    });
}

fn jumps_to(statements: &[Node], label: Label) -> usize {
    statements.iter().map(|it| it.count(&|node| node.op == Op::Goto(label))).sum()
}

/// Turns the jumps to one target of this block into `Break` or `Continue`, if any target allows
/// that.
/// `counts` has the jumps that are left to each target.
fn wrap_one(
    program: &mut Program,
    statements: &mut Vec<Node>,
    counts: &mut HashMap<Label, usize>,
) -> bool {
    let left = |label: Label| counts.get(&label).copied().unwrap_or(0);
    statements.retain(|it| !matches!(it.op, Op::Target(label) if left(label) == 0));
    for (at, statement) in statements.iter().enumerate() {
        let Op::Target(label) = statement.op else { continue };
        let jumps = |statement: &Node| statement.any(&|node| node.op == Op::Goto(label));
        let (is_forward, region) =
            match (statements[..at].iter().position(jumps), statements.iter().rposition(jumps)) {
                (Some(first), _) => (true, first..at),
                (_, Some(last)) => (false, at + 1..last + 1),
                _ => continue,
            };
        let inside = &statements[region.clone()];
        let is_entered = |node: &Node| match node.op {
            Op::Target(inner) => jumps_to(inside, inner) < left(inner),
            _ => false,
        };
        if inside.iter().any(|it| it.op == Op::Case || it.any(&is_entered)) {
            continue;
        }
        let replaced = jumps_to(inside, label);
        counts.entry(label).and_modify(|left| *left -= replaced);
        let mut block = Node::block(statements.drain(region.clone()).collect());
        let own = program.add_label(program.labels[label.0].clone());
        let jump = if is_forward { Op::Break(own) } else { Op::Continue(own) };
        block.rewrite(&mut |node| {
            if node.op == Op::Goto(label) { Node::statement(jump.clone(), []) } else { node }
        });
        while wrap_one(program, &mut block.parts, counts) {}
        block.parts.extend((!is_forward).then(|| Node::statement(Op::Break(own), [])));
        statements.insert(
            region.start,
            Node::statement(if is_forward { Op::Labelled(own) } else { Op::Loop(own) }, [block]),
        );
        return true;
    }
    false
}

fn restart_at_each_jump(program: &mut Program, body: &mut Node) {
    let variable = program.add_variable("next_label", Type::INT, Scope::Local);
    let (seeker, restart) =
        (Seeker { wanted: program.read(variable) }, program.add_label(Some("restart".into())));
    body.rewrite(&mut |node| match node.op {
        Op::Switch(_) if node.any(&is_target) => dispatch(program, node),
        Op::For(_) | Op::DoWhile(_) if node.any(&is_target) => {
            Node::block(as_endless_loop(program, node))
        }
        _ => node,
    });
    body.rewrite(&mut |node| match node.op {
        Op::Goto(label) => {
            Node::block(vec![seeker.set(label.0 + 1), Node::statement(Op::Continue(restart), [])])
        }
        _ => node,
    });
    seeker.guard(body);
    body.parts.push(Node::statement(Op::Break(restart), []));
    let repeated = Node::statement(Op::Loop(restart), [body.take()]);
    body.parts = vec![Node::statement(Op::Declare(variable), []), seeker.set(0), repeated];
}

/// Skips statements while `wanted` holds the number of a target, and not 0.
struct Seeker {
    wanted: Node,
}

impl Seeker {
    fn set(&self, number: usize) -> Node {
        Node::assign(self.wanted.clone(), Node::int(number as i128, Type::INT))
    }

    fn is(&self, number: usize) -> Node {
        Node::binary(Binary::Eq, self.wanted.clone(), Node::int(number as i128, Type::INT))
    }

    /// `otherwise`, or the target that is wanted lies in `node`.
    fn leads_into(&self, node: &Node, otherwise: Node) -> Node {
        let mut test = otherwise;
        node.walk(&mut |inner| {
            if let Op::Target(label) = inner.op {
                test = Node::logical(Op::Or, test.take(), self.is(label.0 + 1));
            }
        });
        test
    }

    fn guard(&self, block: &mut Node) {
        let mut skipped = Vec::new();
        for mut statement in std::mem::take(&mut block.parts) {
            if !statement.any(&is_target) {
                skipped.push(statement);
                continue;
            }
            block.parts.extend(
                (!skipped.is_empty()).then(|| Node::when(self.is(0), std::mem::take(&mut skipped))),
            );
            if let Op::Target(label) = statement.op {
                block.parts.push(Node::when(self.is(label.0 + 1), vec![self.set(0)]));
                continue;
            }
            let enters = self.leads_into(&statement, self.is(0));
            if let (Op::If, [test, then, _]) = (&statement.op, &mut statement.parts[..]) {
                *test = self.leads_into(then, Node::logical(Op::And, self.is(0), test.take()));
            }
            match statement.op {
                Op::Block => self.guard(&mut statement),
                _ => statement
                    .parts
                    .iter_mut()
                    .filter(|it| it.op == Op::Block)
                    .for_each(|it| self.guard(it)),
            }
            block.parts.push(Node::when(enters, vec![statement]));
        }
        // Only a block that holds the target is entered, so the search is over by its last one.
        block.parts.extend(skipped);
    }
}
