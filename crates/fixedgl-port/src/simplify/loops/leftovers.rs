//! Finds the loops whose counter may be read after the loop has ended.

use crate::c::{Label, Node, Op, VariableId};
use std::collections::{BTreeSet, HashSet};

#[derive(Default)]
pub(super) struct Leftovers {
    /// The variables that may hold what a loop left in them.
    holding: BTreeSet<(VariableId, Label)>,
    pub(super) needed: HashSet<(VariableId, Label)>,
}

/// The variables that a loop may be stepping.
fn stepped(node: &Node) -> Vec<(VariableId, Label)> {
    let (Op::For(label), [_, _, step, body]) = node.shape() else { return Vec::new() };
    let steps = step.parts.iter().chain(body.parts.iter().rfind(|it| !it.is_layout()));
    let places = steps.filter(|it| it.op == Op::Assign).filter_map(|it| it.parts[0].variable());
    places.map(|variable| (variable, *label)).collect()
}

impl Leftovers {
    fn of(&self, variable: VariableId) -> Vec<(VariableId, Label)> {
        self.holding.range((variable, Label(0))..=(variable, Label(usize::MAX))).copied().collect()
    }

    pub(super) fn visit(&mut self, node: &Node) {
        match node.shape() {
            (Op::Variable(variable), _) => self.needed.extend(self.of(*variable)),
            (Op::Assign, [Node { op: Op::Variable(variable), .. }, value]) => {
                self.visit(value);
                self.of(*variable).iter().for_each(|it| _ = self.holding.remove(it));
            }
            (Op::For(_) | Op::DoWhile(_) | Op::Loop(_), parts) => {
                let (start, repeated) = parts.split_at(matches!(node.op, Op::For(_)).into());
                start.iter().flat_map(|it| &it.parts).for_each(|it| self.visit(it));
                repeated
                    .iter()
                    .for_each(|part| part.walk(&mut |it| self.holding.extend(stepped(it))));
                repeated.iter().for_each(|part| self.branch(part));
                self.holding.extend(stepped(node));
            }
            (Op::Case, _) => {}
            (Op::Switch(_), [value, body]) => {
                self.visit(value);
                body.parts
                    .split(|it| it.op == Op::Case)
                    .for_each(|it| self.branch(&Node::block(it.to_vec())));
            }
            (Op::Block, parts) => parts.iter().for_each(|part| self.visit(part)),
            (_, parts) => parts.iter().for_each(|part| self.branch(part)),
        }
    }

    /// Code that may be skipped or left early, so that its assignments settle nothing after it.
    fn branch(&mut self, node: &Node) {
        if !matches!(node.op, Op::Block | Op::Sequence) {
            return self.visit(node);
        }
        let before = self.holding.clone();
        node.parts.iter().for_each(|part| self.visit(part));
        self.holding.extend(before);
        node.walk(&mut |inner| self.holding.extend(stepped(inner)));
    }
}
