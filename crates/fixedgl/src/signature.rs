//! Prints a call as a program would have written it.

use crate::args::pointers::{Input, Output, Spans};
use crate::args::retained::{Sink, Source};
use crate::args::{Number, SharedBytes};
use crate::constants::*;
use crate::digests;
use crate::names::{self, Name};
use std::ffi::CStr;
use std::fmt;
use std::panic::Location;

/// An entry point's name, and its parameters' names and styles.
pub(crate) struct Signature {
    pub(crate) name: &'static str,
    pub(crate) parameters: &'static [(&'static str, Style)],
}

/// How a parameter's numbers are printed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    Plain,
    Enumerant,
    Primitive,
    /// An enumerant whose 0 is `GL_NONE`.
    Buffer,
    /// An enumerant, or 1 to 4.
    InternalFormat,
    Bits,
    ClientBits,
    /// An enumerant if the `pname` before it takes one.
    OfParameter,
}

/// An entry point, and the place in the program that called it.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) signature: &'static Signature,
    pub(crate) location: &'static Location<'static>,
}

impl Site {
    #[inline(always)]
    #[track_caller]
    pub(crate) fn here(signature: &'static Signature) -> Self {
        Self { signature, location: Location::caller() }
    }
}

/// An argument or a result, whatever its type was.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Argument {
    Nothing,
    Number(Scalar),
    /// What a call read or wrote through a pointer.
    Numbers(Vec<Scalar>),
    /// The same, when it is too long to print.
    Digest {
        count: usize,
        hash: u64,
        /// Of floats: a mean that weighs each by its place, which rounding hardly moves.
        mean: Option<f32>,
    },
    Text(&'static str),
    /// A pointer that the call did not follow.
    Pointer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scalar {
    pub(crate) value: f64,
    /// Printed with a float's digits, so that 0.1 stays 0.1.
    single: bool,
}

/// Anything that an entry point takes or returns.
pub(crate) trait Describe {
    fn describe(&self) -> Argument;

    fn memory(&self) -> Option<Memory<'_>> {
        None
    }
}

/// The bytes that a call was given.
#[derive(Clone, Copy)]
pub(crate) struct Memory<'a> {
    /// Those that it is safe to read.
    pub(crate) bytes: &'a [u8],
    /// How many there are in all, which is only known of a slice.
    pub(crate) length: Option<usize>,
}

impl<T: Number + bytemuck::Pod> Describe for &Input<'_, T> {
    fn describe(&self) -> Argument {
        numbers(self.used())
    }

    fn memory(&self) -> Option<Memory<'_>> {
        let length = self.slice_length().map(|length| length * size_of::<T>());
        Some(Memory { bytes: bytemuck::cast_slice(self.used()), length })
    }
}

fn scalar<T: Number>(number: T) -> Scalar {
    // Adding zero turns -0 into 0.
    Scalar { value: number.to::<f64>() + 0.0, single: !T::IS_INTEGER && size_of::<T>() == 4 }
}

pub(crate) fn numbers<T: Number>(values: &[T]) -> Argument {
    const LONGEST_PRINTED: usize = 16;
    match values.len() {
        0 => Argument::Pointer,
        1..=LONGEST_PRINTED => Argument::Numbers(values.iter().copied().map(scalar).collect()),
        _ => {
            let mean = (!T::IS_INTEGER).then(|| digests::weighted_mean(values));
            Argument::Digest { count: values.len(), hash: digests::hash(values), mean }
        }
    }
}

macro_rules! describe {
    ($([$($generics:tt)*] $subject:ty, $this:ident => $argument:expr;)*) => {$(
        impl<$($generics)*> Describe for $subject {
            fn describe(&self) -> Argument {
                let $this = self;
                $argument
            }
        }
    )*};
}

describe! {
    [T: Number] T, number => Argument::Number(scalar(*number));
    [T: Number] &Output<'_, T>, output => numbers(&output.used());
    [] Option<&'static CStr>, text =>
        text.and_then(|text| text.to_str().ok()).map_or(Argument::Pointer, Argument::Text);
    [] Option<SharedBytes>, _mapping => Argument::Pointer;
    [] &Source, _source => Argument::Pointer;
    [T] &Sink<T>, _sink => Argument::Pointer;
    [] &Spans<'_>, _spans => Argument::Pointer;
    [] (), _nothing => Argument::Nothing;
}

/// One call, with its arguments.
pub(crate) struct Call<'a> {
    pub(crate) site: Site,
    pub(crate) arguments: Vec<Argument>,
    pub(crate) memory: Option<Memory<'a>>,
}

impl Call<'_> {
    /// The number that was passed for a parameter.
    pub(crate) fn number(&self, parameter: &str) -> Option<f64> {
        let at = self.site.signature.parameters.iter().position(|(name, _)| *name == parameter)?;
        match self.arguments[at] {
            Argument::Number(scalar) => Some(scalar.value),
            _ => None,
        }
    }

    /// Each parameter's name, and its argument as text.
    pub(crate) fn printed(&self) -> impl Iterator<Item = (&'static str, String)> {
        let enumerated = self.number("pname").is_some_and(|pname| takes_enumerant(pname as u32));
        let parameters = self.site.signature.parameters.iter();
        parameters.zip(&self.arguments).map(move |(&(name, style), argument)| {
            let style =
                if style == Style::OfParameter && enumerated { Style::Enumerant } else { style };
            (name, argument.print(style))
        })
    }
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let arguments: Vec<_> =
            self.printed().map(|(name, text)| format!("{name}: {text}")).collect();
        write!(out, "{}({})", self.site.signature.name, arguments.join(", "))
    }
}

impl Argument {
    /// Its numbers, unless they are too many to print.
    pub(crate) fn scalars(&self) -> &[Scalar] {
        match self {
            Self::Number(scalar) => std::slice::from_ref(scalar),
            Self::Numbers(scalars) => scalars,
            _ => &[],
        }
    }

    pub(crate) fn print(&self, style: Style) -> String {
        match self {
            Self::Nothing => String::new(),
            Self::Number(scalar) => scalar.print(style),
            Self::Numbers(scalars) => {
                let texts: Vec<_> = scalars.iter().map(|scalar| scalar.print(style)).collect();
                format!("[{}]", texts.join(", "))
            }
            Self::Digest { count, hash, mean } => {
                let mean = mean.map(|mean| format!(", mean {mean}")).unwrap_or_default();
                format!("<{count} values, {hash:016x}{mean}>")
            }
            Self::Text(text) => format!("{text:?}"),
            Self::Pointer => "..".into(),
        }
    }
}

impl Scalar {
    fn print(self, style: Style) -> String {
        let code = self.value as u32;
        match (style, names::find(names::PRIMITIVES, code)) {
            (Style::Primitive, Some(name)) => name.into(),
            (Style::Buffer, _) if code == GL_NONE => "GL_NONE".into(),
            (Style::InternalFormat, _) if code <= 4 => self.value.to_string(),
            (Style::Bits, _) => names::bits(names::ATTRIBUTE_BITS, code),
            (Style::ClientBits, _) => names::bits(names::CLIENT_BITS, code),
            (Style::Plain | Style::OfParameter, _) if self.single => {
                (self.value as f32).to_string()
            }
            (Style::Plain | Style::OfParameter, _) => self.value.to_string(),
            _ => Name(code).to_string(),
        }
    }
}

fn takes_enumerant(pname: u32) -> bool {
    matches!(
        pname,
        GL_FOG_MODE | GL_FOG_COORD_SRC | GL_LIGHT_MODEL_COLOR_CONTROL
            | GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL | GL_TEXTURE_GEN_MODE | GL_TEXTURE_ENV_MODE
            | GL_COMBINE_RGB | GL_COMBINE_ALPHA | GL_SRC0_RGB..=GL_OPERAND2_ALPHA
            | GL_TEXTURE_MAG_FILTER..=GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R
            | GL_DEPTH_TEXTURE_MODE..=GL_TEXTURE_COMPARE_FUNC | GL_TEXTURE_INTERNAL_FORMAT
            | GL_BUFFER_USAGE | GL_BUFFER_ACCESS
    )
}

impl fmt::Display for Site {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.signature.name)?;
        if crate::logging::callers_are_c() {
            return Ok(());
        }
        write!(out, " ({}:{})", self.location.file(), self.location.line())
    }
}
