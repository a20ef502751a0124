//! The value of a state variable, and its conversion to the type that a query asks for.

use crate::args::pointers::Output;
use crate::args::{Number, Numbers};
use crate::constants::*;
use crate::error::Result;
use crate::modes::Mode;
use crate::names::Name;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Boolean,
    Integer,
    Mask,
    Enumerant,
    /// An enumerant whose 0 is `GL_NONE`.
    Buffer,
    Float,
    /// A colour, normal or depth: as an integer, 1 is the largest there is.
    Normalized,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Value {
    kind: Kind,
    count: usize,
    numbers: [f64; 16],
}

macro_rules! constructors {
    ($($name:ident: $kind:ident,)*) => {$(
        pub(crate) fn $name(numbers: impl Numbers) -> Value {
            Value::new(Kind::$kind, &numbers)
        }
    )*};
}

constructors! {
    boolean: Boolean,
    integer: Integer,
    mask: Mask,
    float: Float,
    normalized: Normalized,
}

/// One or more enumerants, as numbers or as modes.
pub(crate) trait Enumerants {
    fn numbers(self) -> impl Numbers;
}

impl Enumerants for u32 {
    fn numbers(self) -> impl Numbers {
        self
    }
}

impl<M: Mode> Enumerants for M {
    fn numbers(self) -> impl Numbers {
        self.enumerant()
    }
}

impl<M: Mode, const N: usize> Enumerants for [M; N] {
    fn numbers(self) -> impl Numbers {
        self.map(M::enumerant)
    }
}

pub(crate) fn enumerant(given: impl Enumerants) -> Value {
    Value::new(Kind::Enumerant, &given.numbers())
}

pub(crate) fn buffer(given: impl Enumerants) -> Value {
    Value::new(Kind::Buffer, &given.numbers())
}

impl Value {
    fn new(kind: Kind, given: &impl Numbers) -> Self {
        let mut numbers = [0.0; 16];
        let count =
            numbers.iter_mut().zip(given.scalars()).map(|(to, from)| *to = from.to()).count();
        Self { kind, count, numbers }
    }

    pub(crate) fn numbers(&self) -> &[f64] {
        &self.numbers[..self.count]
    }
}

impl Kind {
    fn convert<T: Number>(self, number: f64) -> T {
        let is_boolean = size_of::<T>() == 1;
        match self {
            _ if !T::IS_INTEGER || is_boolean => number.to(),
            Self::Mask => (number as i64 as i32).to(),
            Self::Normalized => (number * f64::from(i32::MAX)).to(),
            _ => number.round().to(),
        }
    }
}

impl<T: Number> Output<'_, T> {
    pub(crate) fn answer(&self, value: Value) -> Result {
        self.write(&value.numbers.map(|number| value.kind.convert(number))[..value.count])
    }

    /// For more numbers than a [`Value`] holds.
    pub(crate) fn answer_floats(&self, numbers: &[f32]) -> Result {
        let converted = numbers.iter().map(|number| Kind::Float.convert(f64::from(*number)));
        self.write(&converted.collect::<Vec<T>>())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let print = |&number: &f64| match self.kind {
            Kind::Boolean => if number == 0.0 { "GL_FALSE" } else { "GL_TRUE" }.to_owned(),
            Kind::Buffer if number as u32 == GL_NONE => "GL_NONE".to_owned(),
            Kind::Enumerant | Kind::Buffer => Name(number as u32).to_string(),
            Kind::Mask => format!("{:#X}", number as i64 as u32),
            Kind::Integer => number.to_string(),
            // Adding zero turns -0 into 0.
            Kind::Float | Kind::Normalized => (number as f32 + 0.0).to_string(),
        };
        match self.numbers().iter().map(print).collect::<Vec<_>>().as_slice() {
            [only] => out.write_str(only),
            several => write!(out, "({})", several.join(", ")),
        }
    }
}
