//! Finds the references that may as well refer to a copy.
//!
//! A method of a small class is called on objects of every kind. If one of them is in the checked
//! heap, the method can still take `&self` or `&mut self`, and be lent a copy of that one. Two
//! places can be the same memory only if their types allow it, and that is all that this goes by.

use std::collections::HashSet;

use super::effects::{Summaries, callees_first};
use super::order::reads_before_it_writes;
use super::slot::functions_used_as_values;
use crate::c::{FunctionId, Node, Op, Program, Type, VariableId};

/// A larger object is not copied for each call.
const LARGEST_LOAN: usize = 512;

/// The types from a place out to the variable or the pointer's target that it is part of.
type Path = Vec<Type>;

#[derive(Clone, Default)]
struct Accesses {
    written: Vec<Path>,
    /// What it reads or writes other than through its own references.
    foreign: Vec<Path>,
}

#[derive(Default)]
pub(crate) struct Lending {
    /// Those that are only read, and not after anything that could change what they refer to.
    copied: HashSet<VariableId>,
    /// Those whose object nothing else in the call can reach.
    exclusive: HashSet<VariableId>,
}

fn path(mut place: &Node) -> Path {
    let mut types = vec![place.ty.clone()];
    while place != place.container() {
        place = &place.parts[0];
        types.push(place.ty.clone());
    }
    types
}

fn add(paths: &mut Vec<Path>, more: impl IntoIterator<Item = Path>) {
    for path in more {
        if !paths.contains(&path) {
            paths.push(path);
        }
    }
}

impl Lending {
    pub(crate) fn new(program: &Program, summaries: &Summaries) -> Self {
        let mut lending = Self::default();
        if program.objects.references.is_empty() {
            return lending;
        }
        let survey = Survey::new(program, summaries);
        for function in program.function_ids() {
            let is_small = |it: &VariableId| {
                program[*it].ty.pointee().is_some_and(|it| program.size_of(it) <= LARGEST_LOAN)
            };
            let references: Vec<VariableId> = program[function]
                .parameters
                .iter()
                .copied()
                .filter(|&it| program.is_reference(it))
                .collect();
            let is_alone =
                |it: VariableId| !survey.may_reach(&survey.functions[function.0].foreign, it);
            let may_meet = |one: VariableId, other: VariableId| {
                one != other && survey.may_reach(&[path(&program.read(one).pointee())], other)
            };
            let body = &program[function].body;
            for &reference in references.iter().filter(|it| is_small(it)) {
                let keeps_order = |output: VariableId| {
                    reads_before_it_writes(
                        body,
                        (output, reference),
                        program[output].ty == program[reference].ty,
                    )
                };
                let mut others = references.iter().copied().filter(|&it| may_meet(it, reference));
                if !survey.writes_through(body, reference)
                    && (survey.is_read_first(body, reference, &mut false)
                        || is_alone(reference) && others.all(keeps_order))
                {
                    lending.copied.insert(reference);
                }
            }
            for &reference in references.iter().filter(|it| is_small(it)) {
                let mut others = references.iter().filter(|&&it| may_meet(it, reference));
                if is_alone(reference) && others.all(|it| lending.copied.contains(it)) {
                    lending.exclusive.insert(reference);
                }
            }
        }
        lending
    }

    pub(crate) fn may_copy(&self, reference: VariableId) -> bool {
        self.copied.contains(&reference)
    }

    /// Whether the copy may be changed too, and be put back after the call.
    pub(crate) fn may_copy_back(&self, reference: VariableId) -> bool {
        self.exclusive.contains(&reference)
    }
}

struct Survey<'a> {
    program: &'a Program,
    summaries: &'a Summaries,
    functions: Vec<Accesses>,
    /// Of all the functions that a pointer or a library may call.
    callbacks: Accesses,
    /// The pointer parameters that are written through.
    outputs: HashSet<VariableId>,
}

impl<'a> Survey<'a> {
    fn new(program: &'a Program, summaries: &'a Summaries) -> Self {
        let functions = vec![Accesses::default(); program.functions.len()];
        let mut survey = Self {
            program,
            summaries,
            functions,
            callbacks: Accesses::default(),
            outputs: HashSet::new(),
        };
        let (order, callbacks) = (callees_first(program), functions_used_as_values(program));
        let size = |survey: &Self| {
            survey.functions.iter().map(|it| it.written.len() + it.foreign.len()).sum::<usize>()
                + survey.outputs.len()
        };
        loop {
            let known = size(&survey);
            order.iter().for_each(|&function| survey.visit(function));
            for function in &callbacks {
                add(&mut survey.callbacks.written, survey.functions[function.0].written.clone());
                add(&mut survey.callbacks.foreign, survey.functions[function.0].foreign.clone());
            }
            if size(&survey) == known {
                return survey;
            }
        }
    }

    fn visit(&mut self, function: FunctionId) {
        let (program, mut own) = (self.program, self.functions[function.0].clone());
        self.find_foreign(&program[function].body, &mut own.foreign);
        program[function].body.walk(&mut |node| {
            add(&mut own.written, self.written_by(node));
            add(&mut own.foreign, self.callee(node).into_iter().flat_map(|it| it.foreign.clone()));
        });
        self.functions[function.0] = own;
        let pointers =
            program[function].parameters.iter().copied().filter(|&it| program[it].ty.is_pointer());
        let outputs: Vec<VariableId> =
            pointers.filter(|&it| self.writes_through(&program[function].body, it)).collect();
        self.outputs.extend(outputs);
    }

    fn callee(&self, call: &Node) -> Option<&Accesses> {
        match (call.callee(), call.routine()) {
            (Some(function), _) => Some(&self.functions[function.0]),
            (_, Some(routine)) => routine.calls_back().then_some(&self.callbacks),
            _ => (call.op == Op::Call).then_some(&self.callbacks),
        }
    }

    /// Whether a caller's object can be at `place`.
    fn is_outer(&self, place: &Node) -> bool {
        let container = place.container();
        container.op == Op::Index
            || container
                .variable()
                .is_some_and(|it| self.program[it].lasts() && self.summaries.is_addressed(it))
    }

    fn find_foreign(&self, node: &Node, found: &mut Vec<Path>) {
        // The pointer that a library or a callee gets is as good as an access.
        let target =
            (node.op == Op::Call).then(|| node.parts[1..].iter().filter(|it| it.ty.is_pointer()));
        let targets = target.into_iter().flatten().map(|it| it.same_pointer().clone().pointee());
        for place in targets.chain(node.is_place().then(|| node.clone())) {
            let pointer = place.container().parts.first().and_then(Node::variable);
            let is_own = pointer.is_some_and(|it| {
                self.program.is_reference(it)
                    && self.program[it].scope == crate::c::Scope::Parameter
            });
            add(found, (self.is_outer(&place) && !is_own).then(|| path(&place)));
        }
        let mut inner = node;
        while inner != inner.container() {
            inner.parts[1..].iter().for_each(|subscript| self.find_foreign(subscript, found));
            inner = &inner.parts[0];
        }
        inner.parts.iter().for_each(|part| self.find_foreign(part, found));
    }

    /// The places that the node itself stores to, or has a callee store to.
    fn targets(&self, node: &Node) -> Vec<Node> {
        let is_written = |index: usize| match node.callee() {
            Some(callee) => self.program[callee]
                .parameters
                .get(index)
                .is_none_or(|it| self.outputs.contains(it)),
            None => self.summaries.writes_through(node, index),
        };
        match node.shape() {
            (Op::Assign | Op::Compound(_) | Op::Postfix(_), [place, ..]) => vec![place.clone()],
            (Op::Call, [_, arguments @ ..]) => {
                let pointers = arguments
                    .iter()
                    .enumerate()
                    .filter(|(at, it)| it.ty.is_pointer() && is_written(*at));
                pointers.map(|(_, it)| it.same_pointer().clone().pointee()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// What it writes through a parameter is among its targets, so that is not counted again.
    fn written_by(&self, node: &Node) -> Vec<Path> {
        let own = self.targets(node).into_iter().filter(|it| self.is_outer(it)).map(|it| path(&it));
        let by_callee = self.callee(node).into_iter().flat_map(|callee| {
            callee.written.iter().filter(|it| callee.foreign.contains(it)).cloned()
        });
        own.chain(by_callee).collect()
    }

    /// A pointer that goes into a variable may be written through there.
    fn writes_through(&self, body: &Node, pointer: VariableId) -> bool {
        let is_within = |place: &Node| {
            place.container().parts.first().is_some_and(|it| {
                it.root() == Some(pointer) && (it.variable().is_some() || !it.is_place())
            })
        };
        body.any(&|node| {
            let stored = node
                .parts
                .last()
                .filter(|it| matches!(node.op, Op::Assign | Op::Return) && it.ty.is_pointer());
            self.targets(node).iter().any(is_within)
                || stored.is_some_and(|it| is_within(&it.same_pointer().clone().pointee()))
        })
    }

    fn may_reach(&self, paths: &[Path], reference: VariableId) -> bool {
        let Some(object) = self.program[reference].ty.pointee() else { return true };
        let holds = |whole: &Type, part: &Type| self.program.contains(whole, &|it| it == part);
        paths.iter().any(|path| {
            path.contains(object) || holds(&path[0], object) || holds(object, &path[path.len() - 1])
        })
    }

    /// Whether every use of the reference comes before any write that could change its object.
    fn is_read_first(&self, node: &Node, reference: VariableId, is_written: &mut bool) -> bool {
        if node.variable() == Some(reference) {
            return !*is_written;
        }
        let repeats = matches!(
            node.op,
            Op::For(_)
                | Op::DoWhile(_)
                | Op::Loop(_)
                | Op::While(_)
                | Op::Count(..)
                | Op::EachByte(..)
        );
        let jumps_back = matches!(node.op, Op::Goto(_));
        for _ in 0..if repeats && !*is_written { 2 } else { 1 } {
            if jumps_back
                || !node.parts.iter().all(|part| self.is_read_first(part, reference, is_written))
            {
                return false;
            }
            if !*is_written {
                break;
            }
        }
        let writes = self.may_reach(&self.written_by(node), reference);
        *is_written |= writes;
        // A callee that gets the reference may read it after its own write.
        let is_passed = |it: &Node| it.ty.is_pointer() && it.mentions(reference);
        !(writes && node.callee().is_some() && node.parts.iter().any(is_passed))
    }
}
