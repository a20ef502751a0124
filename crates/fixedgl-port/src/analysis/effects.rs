//! What a piece of code may read and write, including through the functions that it calls.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashSet};

use super::slot::functions_used_as_values;
use crate::c::{
    Builtin, FunctionId, Home, Kind, Node, Op, Passing, Program, RecordId, Routine, Type,
    VariableId,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Resource {
    Variable(VariableId),
    /// Any memory that is reached through a pointer.
    Memory,
    /// OpenGL, files, the clock and the random numbers.
    World,
    /// The arrays that OpenGL keeps a pointer to.
    KeptArrays,
    /// The lengths of the vectors or strings of one type.
    Lengths(Option<RecordId>),
}

impl Resource {
    /// A vector in the heap is known by the type of its items.
    fn lengths_of(vector: &Type) -> Self {
        Self::Lengths(vector.pointee().unwrap_or(vector).record())
    }

    pub(crate) fn variable(self) -> Option<VariableId> {
        if let Self::Variable(variable) = self { Some(variable) } else { None }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Effects {
    pub(crate) reads: BTreeSet<Resource>,
    pub(crate) writes: BTreeSet<Resource>,
    /// The variables of which only an address is taken.
    lends: BTreeSet<Resource>,
}

impl Effects {
    /// Whether it can matter which of the two runs first.
    pub(crate) fn conflicts(&self, other: &Self) -> bool {
        !(self.writes.is_disjoint(&other.writes)
            && self.writes.is_disjoint(&other.reads)
            && self.reads.is_disjoint(&other.writes))
    }

    pub(crate) fn changes(&self, variable: VariableId) -> bool {
        self.writes.contains(&Resource::Variable(variable))
    }

    pub(crate) fn touches(&self, variable: VariableId) -> bool {
        self.sets().iter().any(|set| set.contains(&Resource::Variable(variable)))
    }

    pub(crate) fn resizes(&self, vector: &Type) -> bool {
        self.writes.contains(&Resource::lengths_of(vector))
    }

    pub(crate) fn uses_kept_arrays(&self) -> bool {
        self.writes.contains(&Resource::KeptArrays)
    }

    fn sets(&self) -> [&BTreeSet<Resource>; 3] {
        [&self.reads, &self.writes, &self.lends]
    }

    fn size(&self) -> usize {
        self.sets().iter().map(|set| set.len()).sum()
    }

    fn include(&mut self, other: &Self) {
        self.reads.extend(&other.reads);
        self.writes.extend(&other.writes);
        self.lends.extend(&other.lends);
    }
}

/// The effects of each function.
pub(crate) struct Summaries {
    functions: Vec<Effects>,
    /// Of all the functions that a pointer or a library may call.
    callbacks: Effects,
    /// The variables that a pointer may reach.
    addressed: HashSet<VariableId>,
    written_parameters: HashSet<(FunctionId, usize)>,
    has_exit_handlers: bool,
    /// For each struct, the lengths that an assignment of it changes.
    lengths: Vec<Vec<Resource>>,
}

impl Summaries {
    /// `is_written_through` says whether a function writes through a given pointer parameter.
    pub(crate) fn new(program: &Program, is_written_through: impl Fn(VariableId) -> bool) -> Self {
        let mut summaries = Self {
            functions: vec![Effects::default(); program.functions.len()],
            callbacks: Effects::default(),
            addressed: HashSet::new(),
            written_parameters: HashSet::new(),
            lengths: Vec::from_iter((0..program.records.len()).map(|it| lengths(program, it))),
            has_exit_handlers: program
                .code()
                .any(|it| it.any(&|it| it.call_of("atexit").is_some())),
        };
        program.code().for_each(|code| summaries.find_addressed(code, false));
        for function in program.function_ids() {
            let parameters = program[function].parameters.iter().enumerate();
            let written = parameters.filter(|(_, parameter)| is_written_through(**parameter));
            summaries.written_parameters.extend(written.map(|(index, _)| (function, index)));
        }
        let (order, callbacks) = (callees_first(program), functions_used_as_values(program));
        let is_outer =
            |it: &Resource| !matches!(it, Resource::Variable(it) if !program[*it].lasts());
        loop {
            let mut grew = false;
            for &function in &order {
                let mut effects = summaries.of(&program[function].body);
                for set in [&mut effects.reads, &mut effects.writes, &mut effects.lends] {
                    set.retain(is_outer);
                }
                grew |= effects.size() > summaries.functions[function.0].size();
                summaries.functions[function.0] = effects;
            }
            callbacks.iter().for_each(|it| summaries.callbacks.include(&summaries.functions[it.0]));
            if !grew {
                return summaries;
            }
        }
    }

    /// Library functions, with few exceptions, keep no pointer after they return.
    fn find_addressed(&mut self, node: &Node, is_forgotten: bool) {
        if node.op == Op::Address && !is_forgotten {
            self.addressed.extend(node.parts[0].container().variable());
        }
        for (index, part) in node.parts.iter().enumerate() {
            let forgets = |routine: &Routine| {
                let passing = routine.passing(index.saturating_sub(1), part);
                use Passing::*;
                !matches!(passing, Kept | Filled | Shared | Value | Stored)
            };
            let is_passed_on = node.op == Op::Cast && node.ty.is_pointer() && is_forgotten;
            self.find_addressed(part, is_passed_on || node.routine().is_some_and(|it| forgets(it)));
        }
    }

    pub(crate) fn is_addressed(&self, variable: VariableId) -> bool {
        self.addressed.contains(&variable)
    }

    pub(crate) fn of_function(&self, function: FunctionId) -> &Effects {
        &self.functions[function.0]
    }

    pub(crate) fn of(&self, node: &Node) -> Effects {
        let mut effects = Effects::default();
        self.collect(node, &mut effects);
        effects
    }

    /// Only what happens inside the functions that `node` calls.
    pub(crate) fn of_callees(&self, node: &Node) -> Effects {
        let mut effects = Effects::default();
        node.walk(&mut |call| {
            if call.op == Op::Call {
                self.callee(call, &mut effects);
            }
        });
        effects
    }

    fn collect(&self, node: &Node, effects: &mut Effects) {
        match node.shape() {
            (Op::Variable(_) | Op::Index | Op::Field(..), _) => {
                self.access(node, &mut effects.reads);
                return self.locate(node, effects);
            }
            (Op::Address, [place]) => return self.locate(place, effects),
            (Op::Assign | Op::Compound(_) | Op::Postfix(_), [place, ..]) => {
                let record = place.ty.innermost().record();
                effects.writes.extend(record.into_iter().flat_map(|it| &self.lengths[it.0]));
                effects.writes.extend(place.ty.is_owner().then(|| Resource::lengths_of(&place.ty)));
                self.write(place, effects)
            }
            (Op::Count(_, counter, _) | Op::EachByte(_, counter), _) => {
                effects.writes.insert(Resource::Variable(*counter));
            }
            (Op::Call, [_, arguments @ ..]) => {
                self.callee(node, effects);
                for (index, argument) in arguments.iter().enumerate() {
                    self.pass(node, index, argument, effects);
                }
            }
            (Op::Todo(_), _) => _ = effects.writes.insert(Resource::World),
            _ => {}
        }
        node.parts.iter().for_each(|part| self.collect(part, effects));
    }

    /// The effects of computing a place's address, without reading or writing it.
    fn locate(&self, place: &Node, effects: &mut Effects) {
        match place.shape() {
            (Op::Variable(variable), _) => _ = effects.lends.insert(Resource::Variable(*variable)),
            (Op::Field(..), [whole]) => self.locate(whole, effects),
            (Op::Index, [array, subscript]) if array.ty.is_array() => {
                self.locate(array, effects);
                self.collect(subscript, effects);
            }
            (Op::Index, parts) => parts.iter().for_each(|part| self.collect(part, effects)),
            _ => self.collect(place, effects),
        }
    }

    fn access(&self, place: &Node, set: &mut BTreeSet<Resource>) {
        let container = place.container();
        set.extend(container.variable().map(Resource::Variable));
        if container.op == Op::Index || container.variable().is_some_and(|it| self.is_addressed(it))
        {
            set.insert(Resource::Memory);
        }
    }

    /// A write through a pointer counts as one to the pointer too, which may become a `Vec`.
    fn write(&self, place: &Node, effects: &mut Effects) {
        self.access(place, &mut effects.writes);
        effects.writes.extend(place.root().map(Resource::Variable));
    }

    fn pass(&self, call: &Node, index: usize, argument: &Node, effects: &mut Effects) {
        let pointer = argument.same_pointer();
        if !pointer.ty.is_pointer() || pointer.ty.opaque().is_some() || pointer.op == Op::Zero {
            return;
        }
        let target = pointer.clone().index(Node::zero(&Type::INT));
        self.access(&target, &mut effects.reads);
        if self.writes_through(call, index) {
            // A stream may read into a string.
            let is_resized = call.routine().is_some_and(|it| it.home == Home::Pattern && index > 0);
            effects.writes.extend(is_resized.then(|| Resource::lengths_of(&pointer.ty)));
            self.write(&target, effects);
        }
    }

    /// Whether a call may write where one of its arguments points.
    pub(crate) fn writes_through(&self, call: &Node, index: usize) -> bool {
        match &call.parts[0].op {
            Op::Routine(routine) => {
                !routine.is_pure && routine.passing(index, &call.parts[index + 1]).writes()
            }
            Op::Function(function) => self.written_parameters.contains(&(*function, index)),
            _ => true,
        }
    }

    fn callee(&self, call: &Node, effects: &mut Effects) {
        let routine = match &call.parts[0].op {
            Op::Function(function) => return effects.include(self.of_function(*function)),
            Op::Routine(routine) if routine.is_pure => return,
            Op::Routine(routine) if routine.is_said_to("local") => {
                let resized = call.parts.get(1).filter(|_| routine.is_said_to("resizes"));
                return effects.writes.extend(resized.map(|it| Resource::lengths_of(&it.ty)));
            }
            Op::Routine(routine) => routine,
            _ => return effects.include(&self.callbacks),
        };
        if routine.only_asks() { &mut effects.reads } else { &mut effects.writes }
            .insert(Resource::World);
        if routine.uses_kept_arrays() {
            effects.writes.insert(Resource::KeptArrays);
        }
        if routine.name == "glRenderMode" {
            effects.writes.insert(Resource::Memory);
        }
        let compares = matches!(routine.name.as_str(), "qsort" | "bsearch");
        match call.parts.last().map(|last| &last.op) {
            Some(Op::Function(function)) if compares => {
                effects.include(self.of_function(*function))
            }
            _ if compares || routine.calls_back() => effects.include(&self.callbacks),
            _ if routine.name == "exit" && self.has_exit_handlers => {
                effects.include(&self.callbacks)
            }
            _ => {}
        }
    }
}

/// The vectors and strings in a struct.
fn lengths(program: &Program, record: usize) -> Vec<Resource> {
    let found = RefCell::new(Vec::new());
    program.contains(&Kind::Record(RecordId(record)).into(), &|ty| {
        let has_length = matches!(program.builtin(ty), Some(Builtin::Vector | Builtin::String));
        found.borrow_mut().extend((has_length || ty.is_owner()).then(|| Resource::lengths_of(ty)));
        false
    });
    found.into_inner()
}

/// Callees before callers, so that one pass reaches the fixed point unless there is recursion.
pub(super) fn callees_first(program: &Program) -> Vec<FunctionId> {
    let (mut order, mut seen) = (Vec::new(), vec![false; program.functions.len()]);
    let mut pending: Vec<_> = program.function_ids().map(|function| (function, false)).collect();
    while let Some((function, is_finished)) = pending.pop() {
        if is_finished {
            order.push(function);
        } else if !std::mem::replace(&mut seen[function.0], true) {
            pending.push((function, true));
            program[function].body.walk(&mut |node| {
                if let Op::Function(callee) = node.op {
                    pending.push((callee, false));
                }
            });
        }
    }
    order
}
