//! The text of an expression, with its type and the values that it can have.

use std::fmt;

use super::types::{Bounds, Type};

pub(super) const COMMA: u8 = 1;
pub(super) const ASSIGNMENT: u8 = 2;
pub(super) const CONDITIONAL: u8 = 3;
pub(super) const UNARY: u8 = 14;
pub(super) const POSTFIX: u8 = 15;

/// Far below the largest `float`, and far enough below the largest `i128`.
const LARGEST_FLOAT_RESULT: i128 = 1 << 100;

#[derive(Clone)]
pub(super) struct Value {
    pub(super) text: String,
    pub(super) precedence: u8,
    pub(super) ty: Type,
    pub(super) bounds: Bounds,
}

impl Value {
    /// A value of which only the type is known.
    pub(super) fn of_type(ty: Type, precedence: u8, text: String) -> Self {
        Self { text, precedence, ty, bounds: ty.bounds() }
    }

    pub(super) fn int(number: u16) -> Self {
        let bounds = (number.into(), number.into());
        Self { text: number.to_string(), precedence: POSTFIX, ty: Type::Int, bounds }
    }

    /// The text, in brackets only if it binds less tightly than this.
    pub(super) fn operand(&self, precedence: u8) -> String {
        if self.precedence < precedence { format!("({self})") } else { self.text.clone() }
    }

    pub(super) fn magnitude(&self) -> i128 {
        self.bounds.0.abs().max(self.bounds.1.abs())
    }

    /// The bounds after a conversion, which for a float must be known to fit.
    pub(super) fn bounds_as(&self, ty: Type) -> Bounds {
        if ty.is_float() {
            rounded_outwards(self.bounds)
        } else if ty.holds(self.bounds) {
            self.bounds
        } else {
            ty.bounds()
        }
    }

    pub(super) fn cast(&self, ty: Type) -> Self {
        let text = format!("({}){}", ty.name(), self.operand(UNARY));
        Self { text, precedence: UNARY, ty, bounds: self.bounds_as(ty) }
    }

    pub(super) fn masked(&self, mask: u16) -> Self {
        self.binary("&", &Self::int(mask)).expect("a mask cannot overflow")
    }

    /// `None` if the result might be undefined.
    pub(super) fn binary(&self, operator: &str, right: &Self) -> Option<Self> {
        let (ty, bounds) = match operator {
            "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||" => (Type::Int, (0, 1)),
            "<<" | ">>" => (self.ty.promoted(), self.shifted(operator, right)?),
            _ => (self.ty.common(right.ty), self.combined(operator, right)?),
        };
        let bounds = if ty.is_float() {
            let is_finite = -LARGEST_FLOAT_RESULT < bounds.0 && bounds.1 < LARGEST_FLOAT_RESULT;
            is_finite.then(|| rounded_outwards(bounds))?
        } else if ty.holds(bounds) {
            bounds
        } else {
            ty.wraps().then(|| ty.bounds())?
        };
        let precedence = precedence_of(operator);
        let (left, right) = (self.operand(precedence), right.operand(precedence + 1));
        Some(Self { text: format!("{left} {operator} {right}"), precedence, ty, bounds })
    }

    fn shifted(&self, operator: &str, count: &Self) -> Option<Bounds> {
        let width = if self.ty < Type::Long { 32 } else { 64 };
        let ((least, most), (shortest, longest)) = (self.bounds, count.bounds);
        if shortest < 0 || longest >= width {
            None
        } else if operator == ">>" {
            Some((least.min(0), most.max(0)))
        } else {
            (least >= 0).then(|| (0, most.saturating_mul(1 << longest)))
        }
    }

    /// The bounds of the exact result, before any wrapping.
    fn combined(&self, operator: &str, right: &Self) -> Option<Bounds> {
        let ty = self.ty.common(right.ty);
        let ((a, b), (c, d)) = (self.bounds_as(ty), right.bounds_as(ty));
        let within = |size: i128| (if a < 0 || c < 0 { -size } else { 0 }, size);
        // Not -1 either: the least integer divided by it overflows.
        let can_divide = right.bounds.0 > 0 || right.bounds.1 < -1;
        match operator {
            "+" => Some((a + c, b + d)),
            "-" => Some((a - d, b - c)),
            "*" => {
                let corners = [(a, c), (a, d), (b, c), (b, d)].map(|(x, y)| x.saturating_mul(y));
                corners.into_iter().min().zip(corners.into_iter().max())
            }
            "/" if c > 0 => can_divide.then_some((a.min(0), b.max(0))),
            "/" if ty.is_float() || ty.wraps() => can_divide.then(|| within(a.abs().max(b.abs()))),
            "/" => can_divide.then(|| within(a.abs().max(b.abs()) / 2)),
            "%" => can_divide.then(|| within(c.abs().max(d.abs()) - 1)),
            "&" if c >= 0 => Some((0, d)),
            _ => Some(ty.bounds()),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Leaves room for the rounding of a `float`, which has 24 bits.
fn rounded_outwards((least, most): Bounds) -> Bounds {
    (least - (least.abs() >> 22), most + (most.abs() >> 22))
}

fn precedence_of(operator: &str) -> u8 {
    match operator {
        "||" => 4,
        "&&" => 5,
        "|" => 6,
        "^" => 7,
        "&" => 8,
        "==" | "!=" => 9,
        "<" | "<=" | ">" | ">=" => 10,
        "<<" | ">>" => 11,
        "+" | "-" => 12,
        _ => 13,
    }
}
