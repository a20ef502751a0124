//! Constant folding, and the value ranges of the other integers.

use std::collections::HashMap;

use super::ids::VariableId;
use super::int::Int;
use super::operator::Binary;
use super::program::Program;
use super::tree::{Kind, Node, Number, Op, Type};

impl Number {
    fn converted(self, ty: &Type) -> Option<Self> {
        Some(match (self, &ty.kind) {
            (Self::Int(value), Kind::Int(int)) => Self::Int(int.wrap(value)),
            (Self::Int(value), Kind::F32) => Self::Float((value as f32).into()),
            (Self::Int(value), Kind::F64) => Self::Float(value as f64),
            (Self::Float(value), Kind::Int(Int::Bool)) => Self::Int((value != 0.0).into()),
            (Self::Float(value), Kind::Int(int)) => Self::Int(int.wrap(value as i128)),
            (Self::Float(value), Kind::F32) => Self::Float((value as f32).into()),
            (Self::Float(_), Kind::F64) => self,
            _ => return None,
        })
    }

    fn combine(self, op: Binary, other: Self) -> Option<Self> {
        use Binary::*;
        let truth = |holds: bool| Some(Self::Int(holds.into()));
        match (op, self, other) {
            (Eq, ..) => truth(self == other),
            (Ne, ..) => truth(self != other),
            (Lt, ..) => truth(self < other),
            (Le, ..) => truth(self <= other),
            (Gt, ..) => truth(self > other),
            (Ge, ..) => truth(self >= other),
            (_, Self::Int(left), Self::Int(right)) => Some(Self::Int(match op {
                Add => left + right,
                Sub => left - right,
                Mul => left.wrapping_mul(right),
                Div => left.checked_div(right)?,
                Rem => left.checked_rem(right)?,
                Shl if (0..64).contains(&right) => left << right,
                Shr if (0..64).contains(&right) => left >> right,
                BitAnd => left & right,
                BitOr => left | right,
                BitXor => left ^ right,
                _ => return None,
            })),
            (Add, Self::Float(left), Self::Float(right)) => Some(Self::Float(left + right)),
            (Sub, Self::Float(left), Self::Float(right)) => Some(Self::Float(left - right)),
            (Mul, Self::Float(left), Self::Float(right)) => Some(Self::Float(left * right)),
            (Div, Self::Float(left), Self::Float(right)) => Some(Self::Float(left / right)),
            _ => None,
        }
    }
}

impl Node {
    /// The value of a constant expression.
    pub(crate) fn constant(&self) -> Option<Number> {
        self.unwrapped_constant()?.converted(&self.ty)
    }

    /// As [`Self::constant`], before the last operation's result is wrapped to its type.
    pub(crate) fn unwrapped_constant(&self) -> Option<Number> {
        Some(match self.shape() {
            (Op::Int(value, _), _) => Number::Int(*value),
            (Op::Float(value), _) => Number::Float(*value),
            (Op::Named(_, value), _) => *value,
            (Op::SizeOf(_, size) | Op::Length(_, size), _) => Number::Int(*size as i128),
            (Op::Cast, [inner]) => inner.constant()?,
            (Op::Negate, [inner]) => match inner.constant()? {
                Number::Int(value) => Number::Int(-value),
                Number::Float(value) => Number::Float(-value),
            },
            (Op::Complement, [inner]) => Number::Int(!inner.integer()?),
            (Op::Not, [inner]) => Number::Int(1 - inner.integer()?),
            (Op::And, [left, right]) => Number::Int(right.integer()? & left.integer()?),
            (Op::Or, [left, right]) => Number::Int(right.integer()? | left.integer()?),
            (Op::Binary(op), [left, right]) => {
                // Chains lean left, so the right operand is the quick one to rule out.
                let right = right.constant()?;
                left.constant()?.combine(*op, right)?
            }
            (Op::Conditional, [test, then, otherwise]) => {
                if test.integer()? != 0 { then } else { otherwise }.constant()?
            }
            _ => return None,
        })
    }

    /// A constant expression as one number.
    pub(crate) fn folded(&self) -> Option<Node> {
        Some(match self.constant()? {
            Number::Int(value) => Node::int(value, self.ty.clone()),
            Number::Float(value) => Node::new(Op::Float(value), [], self.ty.clone()),
        })
    }

    pub(crate) fn integer(&self) -> Option<i128> {
        if let Number::Int(value) = self.constant()? { Some(value) } else { None }
    }

    /// The value of a constant that can count elements.
    pub(crate) fn natural(&self) -> Option<usize> {
        self.integer()?.try_into().ok()
    }

    pub(crate) fn is_zero(&self) -> bool {
        match self.constant() {
            Some(Number::Int(value)) => value == 0,
            Some(Number::Float(value)) => value.to_bits() == 0,
            None => {
                self.op == Op::Zero || self.op == Op::List && self.parts.iter().all(Node::is_zero)
            }
        }
    }

    /// Whether the value is a number that the source spells out, with no name and no arithmetic.
    pub(crate) fn is_literal(&self) -> bool {
        match self.shape() {
            (Op::Cast | Op::Negate, [inner]) => self.ty.is_number() && inner.is_literal(),
            (op, _) => matches!(op, Op::Int(..) | Op::Float(_)),
        }
    }
}

/// The least and greatest value of each loop counter.
#[derive(Default)]
pub(crate) struct Bounds(HashMap<VariableId, (i128, i128)>);

impl Bounds {
    /// What is known before loops have counters: a subscript that was a pointer is in its array.
    pub(crate) fn of_subscripts(program: &Program) -> Self {
        let natural = program.former_pointers.iter().filter(|&&it| program[it].ty == Type::SIZE);
        Self(natural.map(|&variable| (variable, (0, i32::MAX.into()))).collect())
    }

    pub(crate) fn of_counters(program: &Program) -> Self {
        let mut bounds = Self::of_subscripts(program);
        for body in program.bodies() {
            body.walk(&mut |node| {
                if let (Op::Count(_, counter, counting), [low, high, _]) = node.shape() {
                    let least = bounds.of(low).0;
                    let most = bounds.of(high).1 - i128::from(!counting.includes_high);
                    bounds.0.insert(*counter, (least, most.max(least)));
                }
            });
        }
        bounds
    }

    /// The least and greatest value of an integer.
    pub(crate) fn of(&self, node: &Node) -> (i128, i128) {
        let int = node.ty.int().unwrap_or(Int::I64);
        match node.integer() {
            Some(value) => (value, value),
            None => self.unwrapped(node).filter(|it| int.holds(*it)).unwrap_or(int.bounds()),
        }
    }

    /// The bounds that the last step would give if its type were wide enough.
    pub(crate) fn unwrapped(&self, node: &Node) -> Option<(i128, i128)> {
        const LARGEST: i128 = i32::MAX as i128;
        match node.shape() {
            (Op::Variable(variable), _) => self.0.get(variable).copied(),
            (Op::Cast, [inner]) if inner.ty.int().is_some() && !node.ty.is_bool() => {
                Some(self.of(inner))
            }
            (Op::Negate, [inner]) => Some(self.of(inner)).map(|(low, high)| (-high, -low)),
            (Op::Conditional, [_, then, otherwise]) => {
                let (then, otherwise) = (self.of(then), self.of(otherwise));
                Some((then.0.min(otherwise.0), then.1.max(otherwise.1)))
            }
            (Op::Call, _) => {
                let name = &node.routine()?.name;
                let is_natural = matches!(name.as_str(), "rand" | "random" | "strlen");
                (is_natural || node.measured().is_some()).then_some((0, LARGEST))
            }
            (Op::Binary(op), [left, right]) if left.ty.int().is_some() => {
                combine(*op, self.of(left), self.of(right))
            }
            _ => None,
        }
    }
}

fn combine(op: Binary, (a, b): (i128, i128), (c, d): (i128, i128)) -> Option<(i128, i128)> {
    let corners = |apply: fn(i128, i128) -> Option<i128>| {
        let all = [apply(a, c)?, apply(a, d)?, apply(b, c)?, apply(b, d)?];
        Some((all.into_iter().min()?, all.into_iter().max()?))
    };
    let are_natural = a >= 0 && c >= 0;
    match op {
        Binary::Add => Some((a + c, b + d)),
        Binary::Sub => Some((a - d, b - c)),
        Binary::Mul => corners(i128::checked_mul),
        Binary::Div if c > 0 => corners(i128::checked_div),
        Binary::Div if are_natural => Some((0, b)),
        Binary::Rem if a >= 0 => Some((0, b.min(c.abs().max(d.abs()) - 1).max(0))),
        Binary::Rem if c > 0 => Some((1 - d, d - 1)),
        Binary::Shl if are_natural && d < 32 => Some((a << c, b << d)),
        Binary::Shr if are_natural => Some((0, b >> c.min(64))),
        Binary::BitAnd if are_natural => Some((0, b.min(d))),
        Binary::BitAnd if a >= 0 || c >= 0 => Some((0, if a >= 0 { b } else { d })),
        Binary::BitOr | Binary::BitXor if are_natural => {
            Some((0, (b.max(d) as u128 + 1).next_power_of_two() as i128 - 1))
        }
        _ => None,
    }
}

impl Node {
    /// Whether an `f32` holds the value without rounding. One operation on such values gives the
    /// same `f32` whether it is done in `f32`, or in `f64` and then rounded.
    pub(crate) fn is_exact_in_f32(&self) -> bool {
        const LARGEST: i128 = 1 << 24;
        match (self.shape(), self.constant()) {
            _ if self.ty == Type::F32 => true,
            (_, Some(Number::Float(value))) => f64::from(value as f32) == value,
            (_, Some(Number::Int(value))) => value.abs() <= LARGEST,
            ((Op::Cast | Op::Negate, [inner]), _) if self.ty.is_float() => inner.is_exact_in_f32(),
            ((Op::Conditional, [_, then, otherwise]), _) => {
                then.is_exact_in_f32() && otherwise.is_exact_in_f32()
            }
            ((Op::Call, [_, only]), _) if self.ty.is_float() => {
                let keeps = ["fabs", "floor", "ceil", "round", "trunc"];
                keeps.iter().any(|name| self.call_of(name).is_some()) && only.is_exact_in_f32()
            }
            _ => self.ty.int().is_some_and(|_| {
                let (least, most) = Bounds::default().of(self);
                -LARGEST <= least && most <= LARGEST
            }),
        }
    }
}
