//! Chooses a Rust form for each pointer, and the storage of each variable.
//!
//! Everything starts in its plainest form. [`uses`] lists what the program does with pointers,
//! [`traits`] propagates simple properties along that data flow, and [`rules`] says which forms
//! each use rules out. A pointer with no form left becomes the run-time crate's checked `Ptr`,
//! which is always correct, and whatever it may point to moves to the checked heap.

mod aliasing;
mod calls;
mod origin;
mod reach;
mod rules;
mod traits;
mod uses;

use std::collections::HashSet;

use self::origin::{Holder, Origin};
pub(crate) use self::reach::{Reach, typed_bytes};
use self::rules::Fact;
use self::traits::Traits;
pub(crate) use self::uses::typed_comparison;
use super::effects::Summaries;
use super::lending::Lending;
use super::slot::Slot;
use crate::c::{Kind, Node, Op, Opaque, Program, RecordId, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Form {
    /// `&T` or `&mut T`
    Reference,
    /// `&[T]` or `&mut [T]`
    Slice,
    /// `&str`
    Text,
    /// `Vec<T>`, or a GLU object itself.
    Owned,
    /// `argv`, as strings.
    Arguments,
    Font,
    Function,
    /// `Ptr<T>`, `Handle<T>` or `File`.
    Shared,
}

/// Where a variable's value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    /// In a `let`, or in a `const` or `static` that never changes.
    Plain,
    Global,
    /// In a `SharedArray`.
    Kept,
    /// In the checked heap, since a `Ptr` may point to it.
    Heap,
}

pub(crate) struct Pointers {
    traits: Traits,
    facts: HashSet<Fact>,
    kept: HashSet<VariableId>,
    pub(crate) summaries: Summaries,
}

impl Pointers {
    pub(crate) fn new(program: &Program) -> Self {
        let uses = uses::Uses::of(program);
        let traits = Traits::new(program, &uses);
        let summaries = Summaries::new(program, |it| traits.mutable.contains(&Slot::Variable(it)));
        let lending = Lending::new(program, &summaries);
        let (facts, kept) = rules::conclude(program, &uses, &traits, &summaries, &lending);
        Self { traits, facts, kept, summaries }
    }

    /// The C++ types of the vectors that cannot be a `Vec`.
    pub(crate) fn heap_vectors(&self, program: &Program) -> Vec<String> {
        let is_unfit =
            |it: &RecordId| self.is_plain_data(*it) || program.objects.unfit_vectors.contains(it);
        let vectors = program.objects.vector_types.iter().filter(|it| is_unfit(it.0));
        vectors.flat_map(|(_, names)| names.clone()).collect()
    }

    pub(crate) fn form(&self, program: &Program, slot: Slot) -> Form {
        let holder = Holder::Slot(slot);
        let Some(pointee) = slot.ty(program).innermost().pointee() else { return Form::Shared };
        match pointee.kind {
            Kind::Function(_) => Form::Function,
            Kind::Opaque(Opaque::File) => Form::Shared,
            _ if self.facts.contains(&Fact::Shared(holder)) => Form::Shared,
            Kind::Void => Form::Font,
            _ if self.traits.arguments.contains(&slot) => Form::Arguments,
            _ if self.traits.owners.contains(&slot) => Form::Owned,
            Kind::Opaque(_) => Form::Reference,
            _ if !self.facts.contains(&Fact::Bytes(holder)) => Form::Text,
            _ if self.traits.points_to_one(program, slot) => Form::Reference,
            _ => Form::Slice,
        }
    }

    pub(crate) fn is_mutable(&self, slot: Slot) -> bool {
        self.traits.mutable.contains(&slot)
    }

    /// Whether a borrowed pointer or a function needs an `Option` around it.
    pub(crate) fn is_optional(&self, program: &Program, slot: Slot) -> bool {
        let in_heap = self.facts.contains(&Fact::Shared(Holder::Slot(slot)));
        match self.form(program, slot) {
            Form::Function => in_heap || self.traits.optional.contains(&slot),
            Form::Reference | Form::Slice | Form::Text => self.traits.optional.contains(&slot),
            _ => false,
        }
    }

    pub(crate) fn storage(&self, program: &Program, variable: VariableId) -> Storage {
        match () {
            () if self.facts.contains(&Fact::Shared(Holder::Storage(variable))) => Storage::Heap,
            () if self.kept.contains(&variable) => Storage::Kept,
            () if program[variable].lasts() && self.is_changed(variable) => Storage::Global,
            () => Storage::Plain,
        }
    }

    /// Whether the variable is written after it gets its first value.
    pub(crate) fn is_changed(&self, variable: VariableId) -> bool {
        self.traits.changed.contains(&variable)
    }

    /// Whether an array of `char` only ever holds one string.
    pub(crate) fn is_string(&self, variable: VariableId) -> bool {
        !self.facts.contains(&Fact::Bytes(Holder::Storage(variable)))
    }

    /// Whether the struct must have C's layout, to be in the heap or to be read as bytes.
    pub(crate) fn is_plain_data(&self, record: RecordId) -> bool {
        self.facts.contains(&Fact::Shared(Holder::Record(record)))
    }

    /// Whether the value of a pointer expression is a `Ptr` or a `Handle`.
    pub(crate) fn is_shared(&self, program: &Program, pointer: &Node) -> bool {
        self.traits.origins(program, pointer).into_iter().any(|origin| match origin {
            Origin::Heap | Origin::Allocation => true,
            _ => origin.holder().is_some_and(|it| self.facts.contains(&Fact::Shared(it))),
        })
    }

    pub(crate) fn is_in_heap(&self, program: &Program, place: &Node) -> bool {
        match place.container().shape() {
            (Op::Variable(variable), _) => self.storage(program, *variable) == Storage::Heap,
            (Op::Index, [pointer, _]) => self.is_shared(program, pointer),
            _ => false,
        }
    }

    /// Whether the value of a pointer expression that is not shared is a `&str`.
    pub(crate) fn is_text(&self, program: &Program, pointer: &Node) -> bool {
        self.traits.origins(program, pointer).into_iter().all(|origin| match origin {
            Origin::Literal { is_ascii } => is_ascii,
            Origin::Argument(_) | Origin::Null => true,
            _ => origin.holder().is_some_and(|it| !self.facts.contains(&Fact::Bytes(it))),
        })
    }

    /// Whether the pointer may be to an array of three numbers, of which OpenGL would read four.
    pub(crate) fn may_be_short(&self, program: &Program, pointer: &Node) -> bool {
        let origins = self.traits.origins(program, pointer);
        origin::branches(pointer).into_iter().any(reach::ends_after_three)
            || origins
                .iter()
                .any(|it| matches!(it, Origin::Slot(it) if self.traits.short.contains(it)))
    }

    /// How far from its start a pointer is used.
    pub(crate) fn reach(&self, slot: Slot) -> Reach {
        self.traits.reach(slot)
    }
}
