//! Turns `switch` into `match`.
//!
//! A case that falls into a short one gets a copy of it. Otherwise the cases share one arm, in
//! which each but the last is guarded by a test of the value.

use crate::analysis::effects::Summaries;
use crate::c::{Binary, Node, Op, Program, Type};

const LONGEST_COPY: usize = 3;

pub(super) fn make_matches(program: &mut Program, summaries: &Summaries) {
    program.edit_bodies(|program, _, body| {
        body.rewrite(&mut |node| {
            if matches!(node.op, Op::Switch(_)) { as_match(program, summaries, node) } else { node }
        });
    });
}

/// Cases that stand together, and the statements up to the next case.
#[derive(Default)]
struct Section {
    cases: Vec<Node>,
    statements: Vec<Node>,
}

impl Section {
    fn has_default(&self) -> bool {
        self.cases.iter().any(|case| case.parts.is_empty())
    }

    fn code(&self) -> impl Iterator<Item = &Node> {
        self.statements.iter().filter(|it| !it.is_layout())
    }

    fn falls_through(&self) -> bool {
        !self.statements.iter().any(Node::jumps)
    }

    fn is_short(&self) -> bool {
        let is_simple =
            |it: &Node| matches!(it.op, Op::Assign | Op::Call | Op::Break(_) | Op::Return);
        self.code().filter(|it| !matches!(it.op, Op::Break(_))).count() <= LONGEST_COPY
            && self.code().all(is_simple)
    }
}

fn as_match(program: &mut Program, summaries: &Summaries, switch: Node) -> Node {
    let (Op::Switch(label), span) = (switch.op.clone(), switch.span) else { return switch };
    let [mut value, body] = switch.into_parts();
    let (mut before, mut sections) = (Vec::new(), Vec::<Section>::new());
    for statement in body.parts {
        match (&statement.op, sections.last_mut()) {
            (Op::Declare(_), _) | (Op::Comment(_), None) => before.push(statement),
            (Op::Case, Some(last)) if last.code().next().is_none() => last.cases.push(statement),
            (Op::Case, last) => {
                // Comments on their own lines, after a case's last statement, are about the next.
                let statements = last.filter(|it| !it.falls_through()).map(|last| {
                    let is_own = |it: &Node| {
                        !it.is_layout() || matches!(&it.op, Op::Comment(it) if it.is_trailing)
                    };
                    last.statements
                        .split_off(last.statements.iter().rposition(is_own).map_or(0, |at| at + 1))
                });
                sections.push(Section {
                    cases: vec![statement],
                    statements: statements.unwrap_or_default(),
                });
            }
            (_, Some(last)) => last.statements.push(statement),
            (_, None) => {}
        }
    }
    for index in (1..sections.len()).rev() {
        let is_last = index + 1 == sections.len();
        if sections[index - 1].falls_through()
            && sections[index].is_short()
            && (is_last || !sections[index].falls_through())
        {
            let copy: Vec<Node> = sections[index]
                .code()
                .cloned()
                .chain([Node::statement(Op::Break(label), [])])
                .collect();
            sections[index - 1].statements.extend(copy);
        }
    }
    let chains: Vec<&[Section]> = sections.split_inclusive(|it| !it.falls_through()).collect();
    let is_steady = |value: &Node| {
        let mut code = sections.iter().flat_map(Section::code);
        value.uncast().variable().is_some()
            && code.all(|it| !summaries.of(it).conflicts(&summaries.of(value)))
    };
    if chains.iter().any(|chain| chain.len() > 1) && !is_steady(&value) {
        value = program.bind("value", value, &mut before);
    }
    let mut arms: Vec<Node> = chains.into_iter().map(|chain| arm(chain, &value)).collect();
    arms.sort_by_key(|arm| arm.parts.len() == 1);
    let whole = Node::statement(Op::Match, [vec![value], arms].concat()).at(span);
    before.push(Node::statement(Op::Labelled(label), [Node::block(vec![whole])]));
    Node::block(before)
}

fn arm(chain: &[Section], value: &Node) -> Node {
    let matches = |sections: &[Section]| {
        let cases = sections.iter().flat_map(|section| &section.cases);
        let compare =
            |op, bound: &Node| Node::binary(op, value.clone(), bound.clone().converted(&value.ty));
        let tests = cases.filter_map(|case| match &case.parts[..] {
            [only] => Some(compare(Binary::Eq, only)),
            [first, last] => {
                Some(Node::logical(Op::And, compare(Binary::Ge, first), compare(Binary::Le, last)))
            }
            _ => None,
        });
        tests.fold(Node::zero(&Type::BOOL), |all, test| Node::logical(Op::Or, all, test))
    };
    let mut body = Vec::new();
    for (index, section) in chain.iter().enumerate() {
        let (entered, later) = chain.split_at(index + 1);
        let statements = section.statements.clone();
        match later {
            [] => body.extend(statements),
            _ if entered.iter().any(Section::has_default) => {
                body.push(Node::when(matches(later).negated(), statements))
            }
            _ => body.push(Node::when(matches(entered), statements)),
        }
    }
    let cases = chain.iter().flat_map(|section| section.cases.clone());
    let cases = cases.filter(|_| !chain.iter().any(Section::has_default));
    Node::statement(Op::Arm, Vec::from_iter(cases.chain([Node::block(body)])))
}
