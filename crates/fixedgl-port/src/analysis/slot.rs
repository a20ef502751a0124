//! The places that have one Rust type for the whole program.

use crate::c::{FunctionId, Node, Op, Program, RecordId, Scope, Type, VariableId};

/// A variable, a field of all structs of one type, or a function's result. An array is one slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Slot {
    Variable(VariableId),
    Field(RecordId, usize),
    Result(FunctionId),
}

impl Slot {
    /// The slot that a node reads or names. What lies behind a pointer is in none.
    pub(crate) fn of(node: &Node) -> Option<Self> {
        match node.shape() {
            (Op::Variable(variable), _) => Some(Self::Variable(*variable)),
            (Op::Field(record, index), _) => Some(Self::Field(*record, *index)),
            (Op::Index, [array, _]) if array.ty.is_array() => Self::of(array),
            (Op::Call, [Node { op: Op::Function(function), .. }, ..]) => {
                Some(Self::Result(*function))
            }
            _ => None,
        }
    }

    pub(crate) fn all(program: &Program) -> impl Iterator<Item = Self> {
        let fields = program.records.iter().enumerate().flat_map(|(record, it)| {
            (0..it.fields.len()).map(move |index| Self::Field(RecordId(record), index))
        });
        let results = program.function_ids().map(Self::Result);
        program.variable_ids().map(Self::Variable).chain(fields).chain(results)
    }

    pub(crate) fn ty(self, program: &Program) -> &Type {
        match self {
            Self::Variable(variable) => &program[variable].ty,
            Self::Field(record, index) => &program[record].fields[index].ty,
            Self::Result(function) => &program[function].result,
        }
    }

    pub(crate) fn scope(self, program: &Program) -> Option<Scope> {
        if let Self::Variable(variable) = self { Some(program[variable].scope) } else { None }
    }

    pub(crate) fn is_parameter(self, program: &Program) -> bool {
        self.scope(program) == Some(Scope::Parameter)
    }
}

/// The functions that the program names other than to call them.
pub(crate) fn functions_used_as_values(program: &Program) -> Vec<FunctionId> {
    let mut found = Vec::new();
    for code in program.code() {
        let mut note = |node: &Node| {
            found.extend(if let Op::Function(it) = node.op { Some(it) } else { None })
        };
        note(code);
        code.walk(&mut |node| {
            node.parts.iter().skip((node.op == Op::Call).into()).for_each(&mut note)
        });
    }
    found
}
