//! What each use of a pointer rules out.

use std::collections::HashSet;

use super::origin::{Holder, Origin, branches};
use super::reach::Reach;
use super::traits::Traits;
use super::uses::{Flow, Uses};
use crate::analysis::Graph;
use crate::analysis::effects::Summaries;
use crate::analysis::lending::Lending;
use crate::analysis::slot::Slot;
use crate::c::{Int, Kind, Node, Op, Program, RecordId, Scope, Type, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Fact {
    /// Holds from the start. What it implies holds too.
    Given,
    /// It needs the heap.
    Shared(Holder),
    /// It is not just text.
    Bytes(Holder),
}

/// Returns the facts, and the variables that OpenGL keeps a pointer to.
pub(super) fn conclude(
    program: &Program,
    uses: &Uses,
    traits: &Traits,
    summaries: &Summaries,
    lending: &Lending,
) -> (HashSet<Fact>, HashSet<VariableId>) {
    let mut rules = Rules {
        program,
        traits,
        summaries,
        lending,
        graph: Graph::default(),
        kept: HashSet::new(),
    };
    rules.declarations();
    uses.flows.iter().for_each(|flow| rules.flow(flow));
    uses.accesses.iter().for_each(|&(access, seeks_end)| rules.access(access, seeks_end));
    uses.assignments.iter().for_each(|assignment| rules.assignment(assignment));
    uses.library_calls
        .iter()
        .for_each(|&(call, writes_string)| rules.library_call(call, writes_string));
    uses.calls.iter().for_each(|&(function, call)| rules.call(function, call));
    uses.tests.iter().for_each(|pointer| rules.test(pointer));
    uses.comparisons.iter().for_each(|pair| rules.compare(pair));
    uses.walks.iter().for_each(|text| rules.agree(text));
    uses.escapes.iter().for_each(|pointer| rules.share(Fact::Given, pointer));
    uses.overlays.iter().for_each(|&member| rules.share(Fact::Given, &member.clone().address()));
    uses.exposed.iter().for_each(|&slot| rules.give(shared(slot)));
    (rules.graph.spread([Fact::Given]), rules.kept)
}

pub(super) fn shared(slot: Slot) -> Fact {
    Fact::Shared(Holder::Slot(slot))
}

pub(super) struct Rules<'a> {
    pub(super) program: &'a Program,
    pub(super) traits: &'a Traits,
    pub(super) summaries: &'a Summaries,
    lending: &'a Lending,
    pub(super) graph: Graph<Fact>,
    pub(super) kept: HashSet<VariableId>,
}

impl Rules<'_> {
    pub(super) fn give(&mut self, fact: Fact) {
        self.graph.imply(Fact::Given, fact);
    }

    pub(super) fn origins(&self, pointer: &Node) -> Vec<Origin> {
        self.traits.origins(self.program, pointer)
    }

    /// The holders of what `pointer` points to. A string of `argv` can be copied, so it has none.
    pub(super) fn holders(&self, pointer: &Node) -> Vec<Holder> {
        let origins = self.origins(pointer).into_iter();
        origins.filter(|it| !matches!(it, Origin::Argument(_))).filter_map(Origin::holder).collect()
    }

    /// If `cause` holds, `pointer` must be a `Ptr`.
    pub(super) fn share(&mut self, cause: Fact, pointer: &Node) {
        self.holders(pointer).into_iter().for_each(|it| self.graph.imply(cause, Fact::Shared(it)));
    }

    /// If `pointer` is a `Ptr`, `effect` holds.
    pub(super) fn if_shared(&mut self, pointer: &Node, effect: Fact) {
        for origin in self.origins(pointer) {
            match (origin, origin.holder()) {
                (Origin::Heap | Origin::Allocation, _) => self.give(effect),
                (_, Some(holder)) => self.graph.imply(Fact::Shared(holder), effect),
                _ => {}
            }
        }
    }

    pub(super) fn not_text(&mut self, cause: Fact, pointer: &Node) {
        self.holders(pointer).into_iter().for_each(|it| self.graph.imply(cause, Fact::Bytes(it)));
    }

    pub(super) fn if_not_text(&mut self, pointer: &Node, effect: Fact) {
        self.if_shared(pointer, effect);
        for origin in self.origins(pointer) {
            match origin {
                Origin::Literal { is_ascii: true } | Origin::Null | Origin::Argument(_) => {}
                _ => self.graph.imply(origin.holder().map_or(Fact::Given, Fact::Bytes), effect),
            }
        }
    }

    pub(super) fn lay_out(&mut self, cause: Fact, ty: &Type) {
        if let Some(record) = ty.innermost().record() {
            self.graph.imply(cause, Fact::Shared(Holder::Record(record)));
        }
    }

    fn declarations(&mut self) {
        let program = self.program;
        for slot in Slot::all(program) {
            let (ty, holder) = (slot.ty(program), Holder::Slot(slot));
            let container = match slot {
                Slot::Variable(variable) => Some(Holder::Storage(variable)),
                Slot::Field(record, _) => Some(Holder::Record(record)),
                Slot::Result(_) => None,
            };
            if let Some(container) = container {
                self.graph.imply(Fact::Shared(container), shared(slot));
                self.graph.imply(Fact::Shared(container), Fact::Bytes(container));
                self.lay_out(Fact::Shared(container), ty);
                if !matches!(&ty.kind, Kind::Array(it, _) if it.int() == Some(Int::Char)) {
                    self.give(Fact::Bytes(container));
                }
            }
            let Some(pointee) = ty.innermost().pointee() else { continue };
            self.graph.imply(shared(slot), Fact::Bytes(holder));
            let Traits { mutable, owners, fonts, arguments, optional, .. } = self.traits;
            if !pointee.is_byte() || mutable.contains(&slot) || owners.contains(&slot) {
                self.give(Fact::Bytes(holder));
            }
            let lends = slot.is_parameter(program);
            let cannot_borrow = match pointee.kind {
                _ if matches!(slot, Slot::Field(it, _) if program.objects.builtins.contains_key(&it)) => {
                    true
                }
                Kind::Function(_) => false,
                _ if ty.innermost().is_owner() => true,
                _ if program.is_handle(ty.innermost()) => true,
                Kind::Void => !fonts.contains(&slot) || optional.contains(&slot),
                Kind::Opaque(_) => !lends && !owners.contains(&slot) || optional.contains(&slot),
                _ if arguments.contains(&slot) => mutable.contains(&slot),
                _ if owners.contains(&slot) => false,
                _ => mutable.contains(&slot) && (!lends || optional.contains(&slot)),
            };
            if cannot_borrow {
                self.give(shared(slot));
            }
        }
        for variable in program.variable_ids() {
            if !program[variable].initial.as_ref().is_none_or(is_string) {
                self.give(Fact::Bytes(Holder::Storage(variable)));
            }
        }
        let records = program.records.iter().enumerate();
        for (record, _) in records.filter(|(_, it)| it.is_union || it.home.is_some()) {
            self.give(Fact::Shared(Holder::Record(RecordId(record))));
        }
    }

    fn flow(&mut self, &Flow { into, value, is_argument }: &Flow) {
        if value.ty.signature().is_some() {
            return;
        }
        let owns = self.traits.owners.contains(&into);
        self.share(shared(into), value);
        if is_argument && self.takes_a_copy(into) {
            let record = value.ty.pointee().and_then(|it| it.innermost().record());
            record
                .into_iter()
                .for_each(|it| self.if_shared(value, Fact::Shared(Holder::Record(it))));
        } else if !owns {
            self.if_shared(value, shared(into));
        }
        self.string_fields(into, value);
        if value.ty.pointee().is_some_and(Type::is_byte) {
            let bytes = Fact::Bytes(Holder::Slot(into));
            self.not_text(bytes, value);
            self.if_not_text(value, bytes);
            let is_only_text = |it: &Origin| matches!(it, Origin::Argument(_));
            let from_library = branches(value).iter().any(|it| it.routine().is_some()) && !owns;
            if self.origins(value).iter().any(is_only_text) || from_library {
                self.graph.imply(bytes, shared(into));
            }
        }
        for origin in self.origins(value) {
            if !owns && !self.can_hold(into, origin, is_argument) {
                self.give(shared(into));
            }
            // An empty `Vec` would reach the callee as a slice, not as null.
            if let Origin::Slot(from) = origin
                && self.traits.owners.contains(&from)
                && self.traits.may_be_null.contains(&from)
                && self.traits.tested.contains(&into)
            {
                self.give(shared(into));
            }
            // `argv[argc]` is null, which a `Vec` does not hold.
            if let Origin::Argument(argv) = origin
                && self.traits.tested.contains(&into)
                && (is_argument || value.parts.get(1).is_none_or(|it| it.natural() > Some(0)))
            {
                self.give(shared(argv));
            }
        }
        self.agree(value);
        self.fit(value, self.traits.reach(into));
    }

    /// Whether a parameter can stay a reference, though its argument is in the heap.
    fn takes_a_copy(&self, into: Slot) -> bool {
        let Slot::Variable(parameter) = into else { return false };
        let is_array =
            into.ty(self.program).pointee().is_some_and(|it| it.is_array() || it.is_byte());
        let may_copy = match self.traits.mutable.contains(&into) {
            true => self.lending.may_copy_back(parameter),
            false => self.lending.may_copy(parameter),
        };
        may_copy && !is_array && self.traits.points_to_one(self.program, into)
    }

    /// A struct with C's layout holds its strings in another type than a `&mut String` takes.
    fn string_fields(&mut self, into: Slot, value: &Node) {
        let program = self.program;
        let is_str =
            !self.traits.mutable.contains(&into) && self.traits.points_to_one(program, into);
        if !value.ty.pointee().is_some_and(|it| program.is_string(it.innermost())) || is_str {
            return;
        }
        if self.takes_a_copy(into) {
            self.if_shared(value, shared(into));
        }
        for branch in branches(value).into_iter().filter(|it| it.op == Op::Address) {
            if let Some(Slot::Field(record, _)) = Slot::of(&branch.parts[0]) {
                self.graph.imply(Fact::Shared(Holder::Record(record)), shared(into));
            }
        }
    }

    /// Whether a slot that borrows can hold a pointer from `origin`.
    fn can_hold(&self, into: Slot, origin: Origin, is_argument: bool) -> bool {
        let (program, traits) = (self.program, self.traits);
        let is_local = into.scope(program) == Some(Scope::Local);
        if into.ty(program).innermost().pointee().is_some_and(Type::is_void) {
            let is_font =
                |slot: Slot| slot.ty(program).innermost().pointee().is_some_and(Type::is_void);
            return matches!(origin, Origin::Font | Origin::Null)
                || matches!(origin, Origin::Slot(slot) if is_font(slot));
        }
        if traits.arguments.contains(&into) {
            return origin == Origin::CommandLine
                || is_argument
                    && matches!(origin, Origin::Slot(it) if traits.arguments.contains(&it));
        }
        match origin {
            Origin::Null => !traits.mutable.contains(&into) && into.ty(program).opaque().is_none(),
            Origin::Literal { .. } => !traits.mutable.contains(&into),
            Origin::Slot(from) if traits.arguments.contains(&from) => false,
            Origin::Object | Origin::Font => false,
            _ if is_argument => true,
            Origin::Argument(_) => is_local,
            Origin::Storage(it) => program[it].lasts() && !traits.changed.contains(&it),
            Origin::Slot(from) if from == into => true,
            Origin::Slot(from) => {
                !traits.mutable.contains(&from)
                    && !traits.owners.contains(&from)
                    && (is_local || !traits.transient.contains(&from))
            }
            _ => false,
        }
    }

    /// The branches of a conditional need one form, and no branch can hold a lock for the others.
    pub(super) fn agree(&mut self, pointer: &Node) {
        let origins = self.origins(pointer);
        if origins.len() < 2 {
            return;
        }
        for holder in self.holders(pointer) {
            self.if_shared(pointer, Fact::Shared(holder));
            self.if_not_text(pointer, Fact::Bytes(holder));
            if self.locked(holder).is_some() {
                self.give(Fact::Shared(holder));
            }
        }
    }

    /// The variable whose lock must be held to use what `holder` has.
    pub(super) fn locked(&self, holder: Holder) -> Option<VariableId> {
        let variable = match holder {
            Holder::Storage(it) if self.traits.changed.contains(&it) => it,
            Holder::Slot(slot @ Slot::Variable(it)) if self.traits.owners.contains(&slot) => it,
            _ => return None,
        };
        self.program[variable].lasts().then_some(variable)
    }

    /// A slice cannot run from one field into the next.
    pub(super) fn fit(&mut self, pointer: &Node, reach: Reach) {
        for branch in branches(pointer).into_iter().filter(|it| it.op == Op::Address) {
            let overruns = match branch.parts[0].shape() {
                (Op::Field(..), _) => !reach.is_one(),
                (Op::Index, [array @ Node { op: Op::Field(..), .. }, first])
                    if array.ty.is_array() =>
                {
                    matches!(reach, Reach::Elements(_))
                        && first.natural().is_some()
                        && reach.may_leave(array, first)
                }
                _ => false,
            };
            if overruns {
                self.share(Fact::Given, branch);
            }
            if branch.element_address().is_none_or(|(base, at)| base.ty.is_array() && !at.is_zero())
            {
                self.not_text(Fact::Given, branch);
            }
        }
    }

    fn access(&mut self, access: &Node, seeks_end: bool) {
        let [base, subscript] = &access.parts[..] else { return };
        let pointer = &base.clone().decayed();
        // Past a string's end, its array has bytes that a `String` does not.
        let is_buffer = base
            .variable()
            .is_some_and(|it| base.ty.is_array() && self.traits.changed.contains(&it));
        if (is_buffer || !seeks_end) && !subscript.is_zero() {
            self.not_text(Fact::Given, pointer);
        }
        if !base.ty.is_pointer() {
            return;
        }
        if let Some(record) = access.ty.innermost().record() {
            self.if_shared(base, Fact::Shared(Holder::Record(record)));
        }
        self.agree(base);
        self.fit(base, Reach::Elements(1).after(subscript.natural()));
        let (least, most) = self.traits.bounds.of(subscript);
        let is_advanced = |slot: &Slot| self.traits.advanced.contains(slot);
        let may_go_back = least < 0
            && (base.op == Op::Address
                || self.traits.slots(self.program, base).iter().any(is_advanced));
        if most < 0 || may_go_back || access.ty.is_void() {
            self.share(Fact::Given, base);
        }
    }

    fn assignment(&mut self, assignment: &Node) {
        let [place, value] = &assignment.parts[..] else { return };
        let Some(variable) = place.container().variable() else { return };
        let keeps_a_string = match place.shape() {
            (Op::Index, [_, first]) => first.is_zero() && value.is_zero(),
            _ => is_string(value),
        };
        if !keeps_a_string {
            self.give(Fact::Bytes(Holder::Storage(variable)));
        }
    }

    fn test(&mut self, pointer: &Node) {
        for origin in self.origins(pointer) {
            let has_no_null = match origin {
                Origin::Slot(slot) => self.traits.arguments.contains(&slot),
                _ => matches!(origin, Origin::Argument(_)),
            };
            origin
                .holder()
                .filter(|_| has_no_null)
                .into_iter()
                .for_each(|it| self.give(Fact::Shared(it)));
        }
        if Slot::of(pointer).is_none() {
            self.share(Fact::Given, pointer);
        }
    }

    fn compare(&mut self, pair: &[&Node; 2]) {
        for (one, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
            self.holders(other).into_iter().for_each(|it| self.if_shared(one, Fact::Shared(it)));
        }
    }
}

/// Whether a `String` can start with the value of an array of `char`.
fn is_string(value: &Node) -> bool {
    match &value.op {
        Op::Text(text) => {
            text.is_ascii() && !text.contains(&0) && Some(text.len()) < value.ty.length()
        }
        _ => value.is_zero(),
    }
}
