//! Assignments and increments, and the rule that keeps those within one expression apart.

use super::Generator;
use super::expressions::{OPERATORS, remainder, takes_floats};
use super::scope::Role;
use super::types::{FLOAT_LIMIT, Type};
use super::value::{ASSIGNMENT, COMMA, POSTFIX, UNARY, Value};

impl Generator {
    /// Builds what lies between two sequence points, with some variables set aside to be changed.
    pub(super) fn sequenced<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let visible = self.scope.variables.clone();
        for _ in 0..self.rng.u32(..3) {
            let variable = self.variable(|it| it.role == Role::Private);
            self.scope.variables.retain(|it| it.name != variable.name);
            self.scope.reserved.push(variable);
        }
        let built = build(self);
        self.scope.reserved.clear();
        self.scope.variables = visible;
        built
    }

    /// A change to a reserved variable, if one is left.
    pub(super) fn inner_effect(&mut self, depth: u32) -> Option<Value> {
        let variable = self.scope.reserved.pop()?;
        let place = self.fixed_place(&variable);
        Some(self.change(&place, depth))
    }

    /// A change to anything, or a call that may make one. It must stand between sequence points.
    pub(super) fn effect(&mut self) -> Value {
        self.sequenced(|this| {
            if !this.scope.is_pure
                && this.one_in(4)
                && let Some(call) = this.call(false, 1)
            {
                return call;
            }
            let variable = this.writable(|_| true);
            let fixed = this.fixed_place(&variable);
            if fixed.ty.is_float() && this.one_in(2) {
                return this.float_update(&fixed);
            }
            let place = this.place(&variable, 1);
            this.change(&place, 3)
        })
    }

    pub(super) fn condition(&mut self) -> Value {
        match self.rng.u32(..6) {
            0 => {
                let operator = self.pick(&["&&", "||"]);
                self.condition().binary(operator, &self.effect()).expect("a truth")
            }
            1 => self.sequenced(|this| this.expression(2)),
            _ => self.sequenced(|this| this.comparison(1)),
        }
    }

    fn change(&mut self, place: &Value, depth: u32) -> Value {
        let can_step = place.ty < Type::Int || place.ty.wraps();
        match self.rng.u32(..8) {
            0 | 1 if can_step => {
                let step = self.pick(&["++", "--"]);
                if self.one_in(2) {
                    Value::of_type(place.ty, UNARY, format!("{step}{place}"))
                } else {
                    Value::of_type(place.ty, POSTFIX, place.operand(POSTFIX) + step)
                }
            }
            // Shrinking keeps a value of any type in range.
            2 => {
                let scaling = self.pick(&["*= 0.75", "*= 0.9f", "/= 1.5", "/= 2.5f"]);
                Value::of_type(place.ty, ASSIGNMENT, format!("{place} {scaling}"))
            }
            3..=5 if !place.ty.is_float() => self.integer_update(place, depth.saturating_sub(1)),
            _ => assignment(place, "", &self.storable(place.ty, depth)),
        }
    }

    fn integer_update(&mut self, place: &Value, depth: u32) -> Value {
        let operator = self.pick(&OPERATORS);
        let is_defined = |right: &Value| {
            let result = place.binary(operator, right);
            result.is_some_and(|it| !it.ty.is_float() || place.ty.holds(it.bounds))
        };
        let mut right = self.right_side(operator, depth);
        if !is_defined(&right) {
            right = self.reduced(right);
        }
        if !is_defined(&right) && takes_floats(operator) {
            // Unsigned arithmetic wraps, and the store narrows its result.
            let ty = if place.ty < Type::Long { Type::Unsigned } else { Type::UnsignedLong };
            right = self.fitted(right, ty).cast(ty);
        }
        assignment(place, if is_defined(&right) { operator } else { "^" }, &right)
    }

    /// Names `place` again to bring it back within the limit, so its indices must be constant.
    fn float_update(&mut self, place: &Value) -> Value {
        let operator = self.pick(&["+", "-", "*", "/"]);
        let mut right = self.right_side(operator, 2);
        if operator != "/" {
            right = self.reduced(right);
        }
        let limit = assignment(place, "", &remainder(place, FLOAT_LIMIT));
        Value::of_type(place.ty, COMMA, format!("{}, {limit}", assignment(place, operator, &right)))
    }
}

pub(super) fn assignment(place: &Value, operator: &str, right: &Value) -> Value {
    let text = format!("{place} {operator}= {}", right.operand(ASSIGNMENT));
    Value::of_type(place.ty, ASSIGNMENT, text)
}
