//! The properties of pointers that hold whatever form they take.

use std::collections::{HashMap, HashSet};

use super::origin::{Origin, branches, origins};
use super::reach::{Reach, ends_after_three};
use super::uses::{Flow, Uses};
use crate::analysis::Graph;
use crate::analysis::slot::Slot;
use crate::c::{Bounds, Node, Op, Passing, Program, Scope, VariableId};

#[derive(Default)]
pub(super) struct Traits {
    /// Those that hold `argv`.
    pub(super) arguments: HashSet<Slot>,
    /// Those that are written through.
    pub(super) mutable: HashSet<Slot>,
    /// The variables that hold only what is allocated for them.
    pub(super) owners: HashSet<Slot>,
    /// Those that may point to something that does not live as long as the program.
    pub(super) transient: HashSet<Slot>,
    pub(super) may_be_null: HashSet<Slot>,
    /// Those whose value is compared with null, there or further on.
    pub(super) tested: HashSet<Slot>,
    pub(super) optional: HashSet<Slot>,
    /// Those that may point past the start of an array.
    pub(super) advanced: HashSet<Slot>,
    pub(super) fonts: HashSet<Slot>,
    pub(super) short: HashSet<Slot>,
    /// The variables that are written after they get their first value.
    pub(super) changed: HashSet<VariableId>,
    reaches: HashMap<Slot, Reach>,
    pub(super) bounds: Bounds,
}

impl Traits {
    pub(super) fn new(program: &Program, uses: &Uses) -> Self {
        let mut traits = Self { bounds: Bounds::of_counters(program), ..Self::default() };
        let (mut forward, mut backward) = (Graph::default(), Graph::default());
        for flow in &uses.flows {
            for from in traits.slots(program, flow.value) {
                forward.imply(from, flow.into);
                backward.imply(flow.into, from);
            }
        }
        let fed = |traits: &Self, test: &dyn Fn(Origin) -> bool| -> Vec<Slot> {
            let feeds = |flow: &&Flow| traits.origins(program, flow.value).into_iter().any(test);
            uses.flows.iter().filter(feeds).map(|flow| flow.into).collect()
        };
        let given = |test: &dyn Fn(&Node) -> bool| -> Vec<Slot> {
            let flows = uses.flows.iter().filter(|it| branches(it.value).into_iter().any(test));
            flows.map(|flow| flow.into).collect()
        };
        let whole_argv = |flow: &&Flow| flow.value.ty.pointee().is_some_and(|it| it.is_pointer());
        let argv_slots: HashSet<Slot> =
            uses.flows.iter().filter(whole_argv).map(|it| it.into).collect();
        traits.arguments =
            &forward.spread(fed(&traits, &|it| it == Origin::CommandLine)) & &argv_slots;
        traits.fonts = forward.spread(fed(&traits, &|origin| origin == Origin::Font));
        traits.short = forward.spread(given(&ends_after_three));
        traits.advanced = forward.spread(given(&|it| {
            it.element_address().is_some_and(|(base, at)| !at.is_zero() || base.is_row())
        }));

        let parameters = Slot::all(program).filter(|slot| slot.is_parameter(program));
        traits.transient =
            forward.spread(parameters.chain(fed(&traits, &|it| matches!(it, Origin::Argument(_)))));
        let starts_null = |slot: &Slot| match *slot {
            Slot::Variable(it) => {
                program[it].ty.is_array() || program[it].lasts() && program[it].initial.is_none()
            }
            Slot::Field(..) => true,
            Slot::Result(_) => false,
        };
        let nulls = Slot::all(program).filter(starts_null).chain(uses.exposed.iter().copied());
        traits.may_be_null = forward
            .spread(nulls.chain(fed(&traits, &|it| matches!(it, Origin::Null | Origin::Heap))));
        traits
            .may_be_null
            .retain(|it| !matches!(it, Slot::Variable(it) if program.is_reference(*it)));
        let idlers = uses.library_calls.iter().filter_map(|(call, _)| call.call_of("glutIdleFunc"));
        let idlers: Vec<Slot> = idlers.flat_map(|given| traits.slots(program, &given[0])).collect();
        let tested: Vec<Slot> =
            uses.tests.iter().flat_map(|it| traits.slots(program, it)).collect();
        let passed_on = uses.escapes.iter().filter(|it| it.ty.signature().is_some());
        let passed_on: Vec<Slot> = passed_on.flat_map(|it| traits.slots(program, it)).collect();
        traits.tested = backward.spread([&tested[..], &idlers, &passed_on, &uses.exposed].concat());
        traits.optional = &traits.tested & &traits.may_be_null;

        traits.find_writes(program, uses, &backward);
        traits.find_owners(program, uses);
        traits.find_reaches(program, uses);
        traits
    }

    pub(super) fn origins(&self, program: &Program, pointer: &Node) -> Vec<Origin> {
        origins(program, &self.arguments, pointer)
    }

    pub(super) fn slots(&self, program: &Program, pointer: &Node) -> Vec<Slot> {
        let slot = |origin| if let Origin::Slot(slot) = origin { Some(slot) } else { None };
        self.origins(program, pointer).into_iter().filter_map(slot).collect()
    }

    fn find_writes(&mut self, program: &Program, uses: &Uses, backward: &Graph<Slot>) {
        let (mut written, mut assigned) = (Vec::new(), HashSet::new());
        for assignment in &uses.assignments {
            let place = &assignment.parts[0];
            match (place.variable(), place.container().shape()) {
                (Some(local), _)
                    if program[local].scope == Scope::Local && assigned.insert(local) => {}
                (_, (Op::Variable(variable), _)) => _ = self.changed.insert(*variable),
                (_, (Op::Index, [pointer, _])) => written.extend(self.origins(program, pointer)),
                _ => {}
            }
        }
        for (call, _) in &uses.library_calls {
            let Some(routine) = call.routine().filter(|routine| !routine.is_pure) else { continue };
            for (index, argument) in call.parts[1..].iter().enumerate() {
                if routine.passing(index, argument).writes() && argument.ty.is_pointer() {
                    written.extend(self.origins(program, argument));
                }
            }
        }
        let slot =
            |origin: &Origin| if let Origin::Slot(slot) = origin { Some(*slot) } else { None };
        self.mutable = backward.spread(written.iter().filter_map(slot));
        for flow in uses.flows.iter().filter(|flow| self.mutable.contains(&flow.into)) {
            written.extend(self.origins(program, flow.value));
        }
        for origin in written {
            if let Origin::Storage(variable) = origin {
                self.changed.insert(variable);
            }
        }
    }

    fn find_owners(&mut self, program: &Program, uses: &Uses) {
        let mut others = HashSet::new();
        for &Flow { into, value, .. } in &uses.flows {
            let is_variable = into.scope(program).is_some_and(|scope| scope != Scope::Parameter);
            let is_fresh = match self.origins(program, value)[..] {
                [Origin::Null] => continue,
                [Origin::Object] => true,
                [Origin::Allocation] => {
                    let is_own = |old: &Node| Slot::of(old.same_pointer()) == Some(into);
                    program.allocated_count(value).is_some()
                        && value.uncast().call_of("realloc").is_none_or(|it| is_own(&it[0]))
                }
                _ => false,
            };
            let fits = is_fresh && is_variable && into.ty(program).is_pointer();
            if fits { &mut self.owners } else { &mut others }.insert(into);
        }
        self.owners.retain(|slot| !others.contains(slot));
    }

    pub(super) fn reach(&self, slot: Slot) -> Reach {
        self.reaches.get(&slot).copied().unwrap_or(Reach::Elements(0))
    }

    pub(super) fn points_to_one(&self, program: &Program, slot: Slot) -> bool {
        let is_fixed = matches!(slot, Slot::Variable(it) if !self.changed.contains(&it));
        let needs_a_stand_in = self.may_be_null.contains(&slot) && !self.optional.contains(&slot);
        slot.is_parameter(program) && is_fixed && self.reach(slot).is_one() && !needs_a_stand_in
    }

    fn find_reaches(&mut self, program: &Program, uses: &Uses) {
        for (access, _) in uses.accesses.iter().filter(|(it, _)| it.parts[0].ty.is_pointer()) {
            let last = usize::try_from(self.bounds.of(&access.parts[1]).1).ok();
            self.extend(&access.parts[0], Reach::Elements(1).after(last));
        }
        for text in &uses.walks {
            self.extend(text, Reach::Within);
        }
        for (call, _) in &uses.library_calls {
            for (index, argument) in call.parts[1..].iter().enumerate() {
                if call.routine().is_some_and(|it| it.passing(index, argument) != Passing::Exact) {
                    self.extend(argument, Reach::of_argument(program, call, index));
                }
            }
        }
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for flow in &uses.flows {
                // A slot that is not a parameter is a slice, so its source must be a slice too.
                let least = Reach::Elements(if flow.is_argument { 1 } else { 2 });
                let is_walk =
                    !flow.is_argument && self.slots(program, flow.value).contains(&flow.into);
                let reach = self.reach(flow.into).max(least);
                let reach = if is_walk && reach != Reach::Within { Reach::Unknown } else { reach };
                grew |= self.extend(flow.value, reach);
            }
        }
    }

    /// Notes that `pointer` is used as far as `reach`. Returns whether that changed anything.
    fn extend(&mut self, pointer: &Node, reach: Reach) -> bool {
        let mut grew = false;
        for branch in branches(pointer).into_iter().filter(|it| it.ty.is_pointer()) {
            if let Some(slot) = Slot::of(branch).filter(|&slot| reach > self.reach(slot)) {
                self.reaches.insert(slot, reach);
                grew = true;
            } else if let Some((base, subscript)) = branch.element_address() {
                let last = usize::try_from(self.bounds.of(subscript).1).ok();
                if base.ty.is_pointer() {
                    let reach = if reach == Reach::Within { Reach::Unknown } else { reach };
                    grew |= self.extend(base, reach.after(last));
                } else if base.is_row() && reach.may_leave(base, subscript) {
                    grew |= self.extend(&base.clone().address(), Reach::Unknown);
                }
            }
        }
        grew
    }
}
