//! Expressions whose value does not depend on the order in which their parts are worked out.

use super::Generator;
use super::scope::Role;
use super::types::Type;
use super::value::{ASSIGNMENT, COMMA, CONDITIONAL, POSTFIX, UNARY, Value};

pub(super) const OPERATORS: [&str; 14] =
    ["+", "+", "-", "-", "*", "*", "/", "/", "%", "&", "|", "^", "<<", ">>"];

pub(super) fn takes_floats(operator: &str) -> bool {
    matches!(operator, "+" | "-" | "*" | "/")
}

impl Generator {
    pub(super) fn expression(&mut self, depth: u32) -> Value {
        if depth == 0 {
            return if self.one_in(4) { self.constant() } else { self.read(0) };
        }
        let depth = depth - 1;
        match self.rng.u32(..20) {
            0..=7 => self.arithmetic(depth),
            8 => self.comparison(depth),
            9 => {
                let operator = self.pick(&["&&", "||"]);
                self.comparison(depth).binary(operator, &self.expression(depth)).expect("a truth")
            }
            10 | 11 => self.unary(depth),
            12 | 13 => {
                let ty = Type::any(&mut self.rng);
                self.storable(ty, depth).cast(ty)
            }
            14 => self.conditional(depth),
            15 => self.call(true, depth).unwrap_or_else(|| self.read(depth)),
            16 | 17 => self.inner_effect(depth).unwrap_or_else(|| self.read(depth)),
            18 if !self.scope.reserved.is_empty() => {
                let first = self.inner_effect(depth).expect("a reserved variable");
                let last = self.expression(depth);
                let text = format!("{first}, {}", last.operand(ASSIGNMENT));
                Value { text, precedence: COMMA, ..last }
            }
            _ => self.read(depth + 1),
        }
    }

    pub(super) fn integer(&mut self, depth: u32) -> Value {
        let value = self.expression(depth);
        if !value.ty.is_float() {
            return value;
        }
        let ty = self.pick(&[Type::Int, Type::Long]);
        self.fitted(value, ty).cast(ty)
    }

    /// A value that may be converted to `ty`, and kept in a variable of that type.
    pub(super) fn storable(&mut self, ty: Type, depth: u32) -> Value {
        let value = self.expression(depth);
        self.fitted(value, ty)
    }

    pub(super) fn comparison(&mut self, depth: u32) -> Value {
        let operator = self.pick(&["<", "<=", ">", ">=", "==", "!="]);
        self.read(depth).binary(operator, &self.expression(depth)).expect("a truth")
    }

    pub(super) fn constant(&mut self) -> Value {
        let (small, wide) = (self.rng.i128(0..20), i128::from(self.rng.u64(..)));
        let edge = self.pick(&[127, 128, 255, 256, 32767, 65535, 2_147_483_647]);
        let (ty, number, text) = match self.rng.u32(..16) {
            0 => (Type::Int, edge, edge.to_string()),
            1 => (Type::Int, 97 + small, format!("'{}'", char::from(b'a' + small as u8))),
            2 => (Type::Unsigned, small, format!("{small}u")),
            3 => (Type::Unsigned, wide >> 32, format!("{:#x}u", wide >> 32)),
            4 => (Type::Long, wide >> 20, format!("{}L", wide >> 20)),
            5 => (Type::UnsignedLongLong, wide, format!("{wide:#x}ULL")),
            6 => (Type::Int, wide >> 44, (wide >> 44).to_string()),
            7 | 8 => (Type::Float, small, format!("{small}.{}f", wide % 100)),
            9 | 10 => (Type::Double, small, format!("{small}.{}", wide % 1000)),
            _ => (Type::Int, small, small.to_string()),
        };
        let bounds = (number, number + i128::from(ty.is_float()));
        let value = Value { text, precedence: POSTFIX, ty, bounds };
        if self.one_in(5) { self.negated(value) } else { value }
    }

    /// The value, cut down to 16 bits with a sign, so that no sum or product of two overflows.
    pub(super) fn reduced(&mut self, value: Value) -> Value {
        let modulus = self.pick(&[7, 100, 1000, 30011]);
        if Type::Short.holds(value.bounds) {
            value
        } else if value.ty.is_float() {
            remainder(&value, modulus.into())
        } else {
            match self.rng.u32(..4) {
                0 => value.cast(self.pick(&[Type::Short, Type::Char, Type::UnsignedChar])),
                1 => value.masked(self.pick(&[15, 255, 4095])),
                _ => value.binary("%", &Value::int(modulus)).expect("a positive modulus"),
            }
        }
    }

    /// A right side for which the operator is defined, but for overflow.
    pub(super) fn right_side(&mut self, operator: &str, depth: u32) -> Value {
        let is_shift = matches!(operator, "<<" | ">>");
        if is_shift && self.one_in(2) {
            return Value::int(self.rng.u16(..16));
        }
        let value =
            if takes_floats(operator) { self.expression(depth) } else { self.integer(depth) };
        match operator {
            "<<" | ">>" => value.masked(15),
            "/" | "%" if value.bounds.0 <= 0 => self.divisor(&value),
            _ => value,
        }
    }

    fn divisor(&mut self, value: &Value) -> Value {
        if value.ty.is_float() {
            absolute(value).binary("+", &Value::int(1))
        } else if self.one_in(3) {
            value.masked(15).cast(Type::Int).binary("-", &Value::int(17))
        } else {
            value.masked(63).binary("+", &Value::int(1))
        }
        .unwrap_or(Value::int(3))
    }

    fn read(&mut self, depth: u32) -> Value {
        // Loop counters are common and test little, so they are picked less often.
        let counters_too = self.one_in(3);
        let variable = self.variable(|it| counters_too || it.role != Role::Counter);
        self.place(&variable, depth)
    }

    fn arithmetic(&mut self, depth: u32) -> Value {
        let operator = self.pick(&OPERATORS);
        let left =
            if takes_floats(operator) { self.expression(depth) } else { self.integer(depth) };
        let right = self.right_side(operator, depth);
        if let Some(result) = left.binary(operator, &right) {
            return result;
        }
        let left = if operator == "<<" { left.masked(255) } else { self.reduced(left) };
        left.binary(operator, &right)
            .or_else(|| left.binary(operator, &self.reduced(right)))
            .unwrap_or(left)
    }

    fn unary(&mut self, depth: u32) -> Value {
        match self.rng.u32(..5) {
            0 => {
                let text = format!("!{}", self.expression(depth).operand(UNARY));
                Value { text, precedence: UNARY, ty: Type::Int, bounds: (0, 1) }
            }
            1 => {
                let value = self.integer(depth);
                Value::of_type(value.ty.promoted(), UNARY, format!("~{}", value.operand(UNARY)))
            }
            2 => {
                let value = self.storable(Type::Double, depth).cast(Type::Double);
                let text = format!("sqrt({})", absolute(&value));
                Value { text, precedence: POSTFIX, ty: Type::Double, bounds: (0, 1001) }
            }
            _ => {
                let value = self.expression(depth);
                self.negated(value)
            }
        }
    }

    fn negated(&mut self, value: Value) -> Value {
        let negation = |value: &Value| {
            let zero_minus = Value::int(0).binary("-", value)?;
            Some(Value {
                text: format!("-{}", value.operand(POSTFIX)),
                precedence: UNARY,
                ..zero_minus
            })
        };
        negation(&value).or_else(|| negation(&self.reduced(value))).expect("a small negation")
    }

    fn conditional(&mut self, depth: u32) -> Value {
        let test = self.comparison(depth);
        let (yes, no) = (self.expression(depth), self.expression(depth));
        let ty = yes.ty.common(no.ty);
        let ((a, b), (c, d)) = (yes.bounds_as(ty), no.bounds_as(ty));
        let text = format!("{test} ? {} : {}", yes.operand(CONDITIONAL), no.operand(CONDITIONAL));
        Value { text, precedence: CONDITIONAL, ty, bounds: (a.min(c), b.max(d)) }
    }

    pub(super) fn fitted(&mut self, value: Value, ty: Type) -> Value {
        let is_always_defined = ty == Type::Bool || !(ty.is_float() || value.ty.is_float());
        if is_always_defined || ty.holds(value.bounds) {
            value
        } else if ty.is_float() {
            self.reduced(value)
        } else {
            let (least, most) = ty.bounds();
            remainder(&if least == 0 { absolute(&value) } else { value }, most.min(100_000))
        }
    }
}

fn absolute(float: &Value) -> Value {
    let suffix = if float.ty == Type::Float { "f" } else { "" };
    let text = format!("fabs{suffix}({})", float.operand(ASSIGNMENT));
    Value { text, precedence: POSTFIX, ty: float.ty, bounds: (0, float.magnitude()) }
}

pub(super) fn remainder(float: &Value, modulus: i128) -> Value {
    let suffix = if float.ty == Type::Float { "f" } else { "" };
    let text = format!("fmod{suffix}({}, {modulus})", float.operand(ASSIGNMENT));
    let least = if float.bounds.0 < 0 { -modulus } else { 0 };
    Value { text, precedence: POSTFIX, ty: float.ty, bounds: (least, modulus) }
}
