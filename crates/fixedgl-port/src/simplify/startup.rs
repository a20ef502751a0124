//! Runs the initialisers that C++ lets have effects, at the time when it runs them.
//!
//! Rust would work a `static` out when it is first used, which is right only if the time does not
//! matter.

use std::collections::HashSet;

use crate::analysis::effects::{Resource, Summaries};
use crate::c::{Node, Op, Program, Scope, Type, VariableId};

pub(super) fn run_initialisers(program: &mut Program, summaries: &Summaries) {
    let mut changing: HashSet<VariableId> = program
        .variable_ids()
        .filter(|&it| !program[it].lasts() || summaries.is_addressed(it))
        .collect();
    for body in program.bodies() {
        let written = summaries.of(body).writes.into_iter();
        changing.extend(written.filter_map(Resource::variable));
    }
    let (mut at_start, mut at_first_use) = (Vec::new(), Vec::new());
    for variable in program.variable_ids() {
        let is_timed = |initial: &mut Node| depends_on_time(initial, summaries, &changing);
        let Some(initial) = program[variable].initial.take_if(is_timed) else { continue };
        changing.insert(variable);
        // An object that is built in its place has stored itself.
        let is_stored = initial.op == Op::Sequence
            && initial.parts.last().and_then(Node::variable) == Some(variable);
        let start = if is_stored { initial } else { Node::assign(program.read(variable), initial) };
        let start = start.at(program[variable].span);
        match program[variable].scope {
            Scope::Static => at_first_use.push((variable, start)),
            _ => at_start.push(start),
        }
    }
    for (variable, start) in at_first_use {
        run_once(program, variable, start);
    }
    if let Some(main) = program.main().filter(|_| !at_start.is_empty()) {
        at_start.push(Node::statement(Op::Gap, []));
        program[main].body.parts.splice(0..0, at_start);
    }
}

fn depends_on_time(initial: &Node, summaries: &Summaries, changing: &HashSet<VariableId>) -> bool {
    let effects = summaries.of(initial);
    let may_change = |it: &Resource| it.variable().is_none_or(|it| changing.contains(&it));
    initial.first_todo().is_none()
        && (!effects.writes.is_empty()
            || effects.reads.iter().any(may_change)
            || initial.any(&|it| it.op == Op::Sequence))
}

fn run_once(program: &mut Program, variable: VariableId, start: Node) {
    let name = format!("has_{}", program[variable].name);
    let flag = program.add_variable(&name, Type::BOOL, Scope::Static);
    let raise = Node::assign(program.read(flag), Node::int(1, Type::BOOL));
    let once = Node::when(program.read(flag).negated(), vec![start, raise]);
    let added = [Node::statement(Op::Declare(flag), []), once];
    program.edit_bodies(|_, _, body| {
        body.rewrite(&mut |mut block| {
            if let Some(at) = block.parts.iter().position(|it| it.op == Op::Declare(variable)) {
                block.parts.splice(at + 1..at + 1, added.clone());
            }
            block
        });
    });
}
