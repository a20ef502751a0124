//! The values in a trace, and when two of them are the same.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value<'a> {
    Number(f64),
    /// A component of a colour, which one program may give in 255ths and the other not.
    Shade(f64),
    /// An enumerant, a mask or a text.
    Word(&'a str),
    Digest {
        text: &'a str,
        count: &'a str,
        mean: Option<f64>,
    },
}

/// How close two numbers must be to count as one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Closeness {
    /// As close as one formula comes to itself in `float` and in `double`.
    Rounding,
    /// The same `float`.
    Exact,
}

/// The values of one argument, or of a state variable.
pub(crate) fn values(text: &str) -> Vec<Value<'_>> {
    let one = |text| match text {
        "GL_FALSE" => Value::Number(0.0),
        "GL_TRUE" => Value::Number(1.0),
        _ => text.parse().map_or(Value::Word(text), Value::Number),
    };
    let inside = || text.get(1..text.len() - 1).unwrap_or_default().split(", ");
    match text.bytes().next() {
        Some(b'[' | b'(') => inside().map(one).collect(),
        Some(b'<') => {
            let mean = inside().find_map(|part| part.strip_prefix("mean ")?.parse().ok());
            vec![Value::Digest { text, count: inside().next().unwrap_or_default(), mean }]
        }
        _ => vec![one(text)],
    }
}

impl Value<'_> {
    pub(crate) fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Shade(number) => Some(number),
            _ => None,
        }
    }
}

impl Closeness {
    pub(crate) fn holds(self, first: &[Value], second: &[Value]) -> bool {
        // A small number may be what is left of two large ones.
        let largest =
            first.iter().filter_map(|value| value.number()).map(f64::abs).fold(0.0, f64::max);
        let floor = if largest.is_finite() { 1e-6 * largest.min(1e4) } else { 0.0 };
        first.len() == second.len()
            && first.iter().zip(second).all(|(a, b)| self.pair(*a, *b, floor))
    }

    fn pair(self, first: Value, second: Value, floor: f64) -> bool {
        const HALF_A_255TH: f64 = 0.002;
        let near = |a: f64, b: f64, floor: f64| {
            let is_close = (a - b).abs() <= floor + 1e-5 * a.abs().min(b.abs()).max(1.0);
            a as f32 == b as f32 || a.is_nan() && b.is_nan() || self == Self::Rounding && is_close
        };
        match (first, second, first.number().zip(second.number())) {
            (Value::Shade(_), _, Some((a, b))) => near(a, b, HALF_A_255TH),
            (.., Some((a, b))) => near(a, b, floor),
            (
                Value::Digest { count, mean: Some(a), .. },
                Value::Digest { count: other_count, mean: Some(b), .. },
                _,
            ) if self == Self::Rounding => count == other_count && near(a, b, 0.0),
            _ => first == second,
        }
    }
}

/// Prints values as a state variable's are printed.
pub(crate) struct Printed<'a>(pub(crate) &'a [Value<'a>]);

impl fmt::Display for Printed<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let print = |value: &Value| match *value {
            Value::Number(number) | Value::Shade(number) => (number as f32).to_string(),
            Value::Word(text) | Value::Digest { text, .. } => text.to_owned(),
        };
        match self.0 {
            [only] => out.write_str(&print(only)),
            several => {
                write!(out, "({})", several.iter().map(print).collect::<Vec<_>>().join(", "))
            }
        }
    }
}
