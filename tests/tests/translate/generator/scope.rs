//! The variables that a function sees, and the places within them.

use super::Generator;
use super::types::Type;
use super::value::{POSTFIX, UNARY, Value};

/// Of an array, and the least that an array parameter points to.
pub(super) const LENGTH: u16 = 4;
pub(super) const MOST_TURNS: u16 = 5;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Scalar(Type),
    Pointer(Type),
    Array(Type),
    /// Rows and columns.
    Grid(Type),
    Record,
    RecordPointer,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// A global, or what a pointer reaches. A pure function only reads it.
    Shared,
    /// A local whose address may be taken.
    Local,
    /// A scalar local whose address is never taken.
    Private,
    /// Changed only by its loop.
    Counter,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) shape: Shape,
    pub(super) role: Role,
}

#[derive(Clone, Default)]
pub(super) struct Scope {
    pub(super) variables: Vec<Variable>,
    /// Hidden from the current expression, but for one side effect each.
    pub(super) reserved: Vec<Variable>,
    pub(super) is_pure: bool,
    pub(super) returns: Option<Type>,
    pub(super) can_break: bool,
    pub(super) can_continue: bool,
    pub(super) labels_ahead: Vec<String>,
    /// How often the current statement may run in one call.
    pub(super) repeats: u32,
    /// How many statements one call may run.
    pub(super) cost: u32,
}

impl Variable {
    pub(super) fn declaration(&self) -> String {
        let name = &self.name;
        match self.shape {
            Shape::Scalar(ty) => format!("{} {name}", ty.name()),
            Shape::Pointer(ty) => format!("{} *{name}", ty.name()),
            Shape::Array(ty) => format!("{} {name}[{LENGTH}]", ty.name()),
            Shape::Grid(ty) => format!("{} {name}[2][{LENGTH}]", ty.name()),
            Shape::Record => format!("struct record {name}"),
            Shape::RecordPointer => format!("struct record *{name}"),
        }
    }

    /// Every number in the variable, by constant indices.
    pub(super) fn places(&self, fields: &[Type]) -> Vec<Value> {
        let part = |ty, suffix: String| Value::of_type(ty, POSTFIX, self.name.clone() + &suffix);
        let members = |access| {
            fields.iter().enumerate().map(|(i, &ty)| part(ty, format!("{access}m{i}"))).collect()
        };
        match self.shape {
            Shape::Scalar(ty) if self.role == Role::Counter => {
                vec![Value { bounds: (-1, (MOST_TURNS + 2).into()), ..part(ty, String::new()) }]
            }
            Shape::Scalar(ty) => vec![part(ty, String::new())],
            Shape::Pointer(ty) => vec![Value::of_type(ty, UNARY, format!("*{}", self.name))],
            Shape::Array(ty) => (0..LENGTH).map(|i| part(ty, format!("[{i}]"))).collect(),
            Shape::Grid(ty) => {
                (0..2 * LENGTH).map(|i| part(ty, format!("[{}][{}]", i % 2, i / 2))).collect()
            }
            Shape::Record => members("."),
            Shape::RecordPointer => members("->"),
        }
    }
}

impl Generator {
    pub(super) fn declare(&mut self, prefix: &str, shape: Shape, role: Role) -> Variable {
        let variable = Variable { name: self.fresh_name(prefix), shape, role };
        self.scope.variables.push(variable.clone());
        variable
    }

    pub(super) fn variable(&mut self, suits: impl Fn(&Variable) -> bool) -> Variable {
        let suitable: Vec<_> = self.scope.variables.iter().filter(|it| suits(it)).collect();
        self.rng.choice(suitable).expect("every function sees each kind of variable").clone()
    }

    pub(super) fn writable(&mut self, suits: impl Fn(Shape) -> bool) -> Variable {
        let is_pure = self.scope.is_pure;
        let can_write = |role| role != Role::Counter && !(is_pure && role == Role::Shared);
        self.variable(|it| can_write(it.role) && suits(it.shape))
    }

    pub(super) fn fixed_place(&mut self, variable: &Variable) -> Value {
        self.pick(&variable.places(&self.fields))
    }

    /// A number in the variable. Its indices are expressions no deeper than `depth`.
    pub(super) fn place(&mut self, variable: &Variable, depth: u32) -> Value {
        let name = &variable.name;
        match variable.shape {
            Shape::Array(ty) if depth > 0 => {
                let index = self.integer(depth - 1).masked(LENGTH - 1);
                if self.one_in(4) {
                    Value::of_type(ty, UNARY, format!("*({name} + ({index}))"))
                } else {
                    Value::of_type(ty, POSTFIX, format!("{name}[{index}]"))
                }
            }
            Shape::Grid(ty) if depth > 0 => {
                let row = self.comparison(depth - 1);
                let column = self.integer(depth - 1).masked(LENGTH - 1);
                Value::of_type(ty, POSTFIX, format!("{name}[{row}][{column}]"))
            }
            _ => self.fixed_place(variable),
        }
    }

    /// A pointer to a number of the pointee's type.
    pub(super) fn address(&mut self) -> String {
        let (pointee, fields) = (self.pointee, self.fields.clone());
        let targets = |variable: &Variable| -> Vec<_> {
            variable.places(&fields).into_iter().filter(|it| it.ty == pointee).collect()
        };
        let variable = self.variable(|it| {
            matches!(it.role, Role::Shared | Role::Local) && !targets(it).is_empty()
        });
        match variable.shape {
            Shape::Pointer(_) => variable.name,
            Shape::Array(_) if self.one_in(2) => {
                format!("{} + {}", variable.name, self.rng.u16(..LENGTH))
            }
            _ => format!("&{}", self.pick(&targets(&variable))),
        }
    }
}
