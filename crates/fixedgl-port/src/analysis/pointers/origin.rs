//! Where the value of a pointer expression comes from.

use std::collections::HashSet;

use crate::analysis::slot::Slot;
use crate::c::{Node, Op, Program, RecordId, Returns, VariableId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Origin {
    Null,
    /// A string literal, or a string that OpenGL returns.
    Literal {
        is_ascii: bool,
    },
    /// A value that lasts for one statement.
    Temporary,
    /// Somewhere in a variable.
    Storage(VariableId),
    /// Where this slot points, or further on.
    Slot(Slot),
    /// One of the strings of this `argv`.
    Argument(Slot),
    CommandLine,
    Allocation,
    /// A new GLU object.
    Object,
    Font,
    Function,
    /// Anything that can only be a `Ptr`.
    Heap,
}

/// What can be moved to the heap, or stop being text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Holder {
    /// The pointers in a slot.
    Slot(Slot),
    /// A variable's own bytes.
    Storage(VariableId),
    Record(RecordId),
}

impl Origin {
    pub(super) fn holder(self) -> Option<Holder> {
        match self {
            Self::Storage(variable) => Some(Holder::Storage(variable)),
            Self::Slot(slot) | Self::Argument(slot) => Some(Holder::Slot(slot)),
            _ => None,
        }
    }
}

/// The expressions that may give `pointer` its value.
pub(super) fn branches(pointer: &Node) -> Vec<&Node> {
    match pointer.shape() {
        (Op::Conditional, [_, then, otherwise]) => [branches(then), branches(otherwise)].concat(),
        (Op::Sequence, [.., last]) => branches(last),
        (Op::Cast, [inner]) if inner.ty.is_stored_as(&pointer.ty) => branches(inner),
        _ => vec![pointer],
    }
}

/// `arguments` are the slots that hold `argv`.
pub(super) fn origins(program: &Program, arguments: &HashSet<Slot>, pointer: &Node) -> Vec<Origin> {
    let of_branch = |branch: &Node| match branch.shape() {
        (Op::Zero | Op::Todo(_), _) => vec![Origin::Null],
        (Op::Function(_) | Op::Routine(_), _) => vec![Origin::Function],
        (Op::Address, [place]) => match place.container().shape() {
            (Op::Variable(variable), _) => vec![Origin::Storage(*variable)],
            (Op::Text(text), _) => {
                vec![Origin::Literal { is_ascii: text.is_ascii() && !text.contains(&0) }]
            }
            (Op::Index, [base, _]) => origins(program, arguments, base),
            _ => vec![Origin::Temporary],
        },
        (Op::Cast, [inner]) => vec![match inner.op {
            Op::Named(constant, _) if program[constant].ty.is_pointer() => Origin::Font,
            Op::Function(_) | Op::Routine(_) => Origin::Function,
            _ if inner.routine().is_some_and(|it| is_allocation(&it.name)) => Origin::Allocation,
            _ => Origin::Heap,
        }],
        _ => vec![match (Slot::of(branch), branch.routine()) {
            (Some(slot), _) => Origin::Slot(slot),
            (_, Some(routine)) if routine.returns == Returns::Str => {
                Origin::Literal { is_ascii: true }
            }
            (_, Some(routine)) if routine.name.starts_with("gluNew") => Origin::Object,
            (_, Some(routine)) if is_command_line(&routine.name) => Origin::CommandLine,
            _ => {
                let base = Slot::of(&branch.parts[0]).filter(|_| branch.op == Op::Index);
                base.filter(|base| arguments.contains(base)).map_or(Origin::Heap, Origin::Argument)
            }
        }],
    };
    branches(pointer).into_iter().flat_map(of_branch).collect()
}

fn is_allocation(name: &str) -> bool {
    matches!(name, "malloc" | "calloc" | "realloc" | "alloca")
}

fn is_command_line(name: &str) -> bool {
    matches!(name, "__fixedgl_command_line" | "__fixedgl_glut_init")
}
