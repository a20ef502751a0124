//! The pointer forms that a call rules out, by a library's signature or by Rust's borrow rules.

use super::aliasing::{are_apart, copy_is_harmless};
use super::origin::{Holder, Origin};
use super::reach::{Reach, typed_bytes};
use super::rules::{Fact, Rules};
use super::uses::typed_comparison;
use crate::analysis::effects::Effects;
use crate::analysis::formats::string_written;
use crate::analysis::slot::Slot;
use crate::c::{FunctionId, Home, Node, Op, Passing, Type};

impl Rules<'_> {
    pub(super) fn library_call(&mut self, call: &Node, writes_string: bool) {
        let Some(routine) = call.routine() else { return };
        for (index, argument) in call.parts[1..].iter().enumerate() {
            let passing = routine.passing(index, argument);
            if passing == Passing::Stored
                || routine.home == Home::Pattern && passing == Passing::Shared
            {
                let stored = argument.ty.pointee().filter(|_| passing == Passing::Shared);
                self.lay_out(Fact::Given, stored.unwrap_or(&argument.ty));
            }
            if matches!(passing, Passing::Value | Passing::Stored) {
                continue;
            }
            let is_data = argument.ty.is_pointer() && argument.ty.signature().is_none();
            if !is_data || passing == Passing::Exact {
                continue;
            }
            self.agree(argument);
            self.fit(argument, Reach::of_argument(self.program, call, index));
            if index == 0 && writes_string {
                self.string_target(call, argument);
            } else if !matches!(passing, Passing::Text | Passing::Str | Passing::Data) {
                self.not_text(Fact::Given, argument);
            }
            if !self.takes_borrowed(call, passing, argument) {
                self.share(Fact::Given, argument);
            }
            if routine.is_stand_in() && routine.calls_back() {
                self.lend_to(&self.summaries.of_callees(call), argument, passing.writes());
            }
        }
        if let Some(item) = call.ty.pointee().filter(|_| call.ty.is_owner()) {
            self.lay_out(Fact::Given, item);
        }
        let compare = typed_comparison(self.program, call);
        for &parameter in compare.iter().flat_map(|&function| &self.program[function].parameters) {
            let slot = Slot::Variable(parameter);
            let is_read =
                !self.traits.mutable.contains(&slot) && !self.traits.optional.contains(&slot);
            if !is_read || !self.traits.points_to_one(self.program, slot) {
                self.share(Fact::Given, &call.parts[1]);
            }
        }
        compare.into_iter().for_each(|function| self.lend(function, &call.parts[1], true));
        // `format!` reads its arguments before the string is replaced, but `sprintf` needs a copy.
        self.overlaps(call, None);
    }

    /// A `String` stays one only while all that goes into it is text.
    fn string_target(&mut self, call: &Node, target: &Node) {
        for holder in self.holders(target) {
            for string in string_written(call).unwrap_or_default() {
                self.if_not_text(string, Fact::Bytes(holder));
            }
        }
    }

    /// Whether the Rust counterpart can take the argument as anything but a `Ptr`.
    fn takes_borrowed(&mut self, call: &Node, passing: Passing, argument: &Node) -> bool {
        let (origins, traits) = (self.origins(argument), self.traits);
        let name = call.routine().map_or("", |routine| &routine.name);
        let element = argument.ty.pointee().map_or(&Type::VOID, Type::innermost);
        let is_owner = matches!(origins[..], [Origin::Slot(it)] if traits.owners.contains(&it));
        let is_own_start = is_owner && argument.same_pointer().variable().is_some();
        let may_be_null = origins.iter().any(|origin| match origin {
            Origin::Slot(slot) => {
                traits.may_be_null.contains(slot) && !is_owner && argument.op != Op::Address
            }
            _ => *origin == Origin::Null && origins.len() > 1,
        });
        let is_optional = matches!(origins[..], [Origin::Slot(it)] if traits.optional.contains(&it))
            && argument.op != Op::Address;
        let has_numbers = element.is_number() && !element.is_bool();
        match passing {
            _ if name == "__fixedgl_count" => true,
            // A stand-in may give null a meaning.
            _ if is_optional && call.routine().is_some_and(|it| it.is_stand_in()) => false,
            Passing::Shared if name == "qsort" => typed_comparison(self.program, call).is_some(),
            Passing::Shared => is_own_start && matches!(name, "free" | "realloc"),
            Passing::Object => is_owner || !name.starts_with("gluDelete"),
            Passing::Font => true,
            Passing::In | Passing::Out => !may_be_null,
            Passing::Data => has_numbers && !may_be_null,
            Passing::DataMut => has_numbers,
            Passing::Kept | Passing::Filled => {
                has_numbers && !may_be_null && self.keep(passing, argument)
            }
            Passing::Source | Passing::Buffer | Passing::Target => {
                if typed_bytes(self.program, call).is_none() {
                    self.lay_out(Fact::Given, element);
                } else {
                    for pointer in call.parts[1..].iter().filter(|it| it.ty.is_pointer()) {
                        if let Some(record) = element.record() {
                            self.if_shared(pointer, Fact::Shared(Holder::Record(record)));
                        }
                    }
                }
                !element.is_void() && (passing != Passing::Target || has_numbers)
            }
            _ => true,
        }
    }

    /// For a pointer that OpenGL keeps: constant data is copied, and an array that changes becomes
    /// a `SharedArray`.
    fn keep(&mut self, passing: Passing, argument: &Node) -> bool {
        let (program, traits) = (self.program, self.traits);
        match self.origins(argument)[..] {
            [Origin::Storage(variable)] => {
                let ty = &program[variable].ty;
                let is_whole = argument
                    .element_address()
                    .is_some_and(|(array, first)| array.variable().is_some() && first.is_zero());
                let fits = ty.is_array()
                    && ty.innermost().is_number()
                    && (is_whole || passing == Passing::Kept);
                if fits && traits.changed.contains(&variable) {
                    self.kept.insert(variable);
                }
                fits
            }
            [Origin::Slot(slot)] => [&traits.transient, &traits.mutable, &traits.owners]
                .iter()
                .all(|it| !it.contains(&slot)),
            [_] => true,
            _ => false,
        }
    }

    pub(super) fn call(&mut self, function: FunctionId, call: &Node) {
        for (index, argument) in call.parts[1..].iter().enumerate() {
            if argument.ty.is_pointer() {
                self.lend(function, argument, self.summaries.writes_through(call, index));
            }
        }
        self.overlaps(call, Some(function));
    }

    /// A callee cannot borrow part of a global that it also reaches by name.
    fn lend(&mut self, function: FunctionId, argument: &Node, is_written: bool) {
        self.lend_to(self.summaries.of_function(function), argument, is_written);
    }

    fn lend_to(&mut self, effects: &Effects, argument: &Node, is_written: bool) {
        for holder in self.holders(argument) {
            let by_name = self.locked(holder).is_some_and(|variable| {
                if is_written { effects.touches(variable) } else { effects.changes(variable) }
            });
            let is_kept = matches!(holder, Holder::Storage(it) if self.kept.contains(&it));
            if by_name || is_kept && effects.uses_kept_arrays() {
                self.give(Fact::Shared(holder));
            }
        }
    }

    /// An argument that is written must not overlap the others, unless they are safe to copy.
    fn overlaps(&mut self, call: &Node, function: Option<FunctionId>) {
        let (program, summaries, traits) = (self.program, self.summaries, self.traits);
        let arguments = &call.parts[1..];
        let pointers = || (0..arguments.len()).filter(|&it| arguments[it].ty.is_pointer());
        let parameter = |index: usize| program[function?].parameters.get(index).copied();
        let reach = |index: usize| match (function, parameter(index)) {
            (None, _) => Reach::of_argument(program, call, index),
            (_, parameter) => {
                parameter.map_or(Reach::Within, |it| traits.reach(Slot::Variable(it)))
            }
        };
        for output in pointers().filter(|&index| summaries.writes_through(call, index)) {
            let holders = self.holders(&arguments[output]);
            for other in pointers().filter(|&other| other != output) {
                if !self.holders(&arguments[other]).iter().any(|it| holders.contains(it)) {
                    continue;
                }
                let pair = [output, other].map(|index| (&arguments[index], reach(index)));
                let is_direct = pair.iter().all(|(it, _)| it.root().is_some());
                let is_harmless = if summaries.writes_through(call, other) {
                    let in_glam = |it: &Node| it.any(&|it| program.builtin(&it.ty).is_some());
                    are_apart(pair, true)
                        && !pair.iter().any(|it| in_glam(it.0))
                        && holders.iter().all(|&it| self.borrows_by_field(it))
                } else {
                    // The C library's functions that allow an overlap act as if they copied.
                    are_apart(pair, false)
                        || function.is_none_or(|function| {
                            let parameters = parameter(output).zip(parameter(other));
                            parameters.is_none_or(|it| {
                                copy_is_harmless(&program[function].body, it, pair)
                            })
                        })
                };
                if !is_harmless || !is_direct {
                    self.share(Fact::Given, &arguments[output]);
                }
            }
        }
    }

    /// Whether Rust lets two fields of it be borrowed at once, as it does not through a lock or a
    /// `Vec`.
    fn borrows_by_field(&self, holder: Holder) -> bool {
        self.locked(holder).is_none()
            && !matches!(holder, Holder::Slot(it) if self.traits.owners.contains(&it))
    }
}
