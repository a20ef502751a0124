//! OpenGL's errors, each with the reason that the log gives.

use crate::constants::*;
use crate::names::Name;
use std::fmt::Display;

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Boxed, so that a `Result` travels in a register.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Error(Box<(u32, String)>);

impl Error {
    #[cold]
    pub(crate) fn new(code: u32, reason: impl Display) -> Self {
        Self(Box::new((code, reason.to_string())))
    }

    /// `value` is not `what`, as in "GL_FOG is not a light".
    #[cold]
    pub(crate) fn enumerant(value: u32, what: &str) -> Self {
        Self::new(GL_INVALID_ENUM, format_args!("{} is not {what}", Name(value)))
    }

    /// `value` is none of `allowed`, which the reason lists.
    #[cold]
    pub(crate) fn not_among(value: u32, allowed: &[u32]) -> Self {
        let names: Vec<String> = allowed.iter().map(|name| Name(*name).to_string()).collect();
        match names.split_last() {
            Some((last, rest @ [_, ..])) => {
                Self::enumerant(value, &format!("{} or {last}", rest.join(", ")))
            }
            _ => Self::enumerant(value, &names.concat()),
        }
    }

    pub(crate) fn value(reason: impl Display) -> Self {
        Self::new(GL_INVALID_VALUE, reason)
    }

    pub(crate) fn operation(reason: impl Display) -> Self {
        Self::new(GL_INVALID_OPERATION, reason)
    }

    pub(crate) fn memory(reason: impl Display) -> Self {
        Self::new(GL_OUT_OF_MEMORY, reason)
    }

    /// Something that the driver refused. It is logged, and `glGetError` has no word for it.
    pub(crate) fn of_driver(reason: impl Display) -> Self {
        Self::new(GL_NO_ERROR, reason)
    }

    pub(crate) fn code(&self) -> u32 {
        self.0.0
    }

    pub(crate) fn is_of_driver(&self) -> bool {
        self.code() == GL_NO_ERROR
    }

    pub(crate) fn is_out_of_memory(&self) -> bool {
        self.code() == GL_OUT_OF_MEMORY
    }

    pub(crate) fn reason(&self) -> &str {
        &self.0.1
    }
}

/// Accepts one of a few enumerants, and names them all otherwise.
#[inline]
pub(crate) fn one_of(value: u32, allowed: &[u32]) -> Result<u32> {
    if allowed.contains(&value) { Ok(value) } else { Err(Error::not_among(value, allowed)) }
}

/// The position of `value` among `count` enumerants that start at `first`, as with `GL_LIGHT0`.
#[inline]
pub(crate) fn numbered(value: u32, first: u32, count: usize) -> Result<usize> {
    match value.wrapping_sub(first) as usize {
        index if index < count => Ok(index),
        _ => {
            let last = Name(first + count as u32 - 1);
            Err(Error::enumerant(value, &format!("one of {} to {last}", Name(first))))
        }
    }
}

/// Accepts a size, count or offset unless it is negative.
#[inline]
pub(crate) fn not_negative<T: TryInto<usize> + Display + Copy>(
    what: &str,
    value: T,
) -> Result<usize> {
    value
        .try_into()
        .map_err(|_| Error::value(format_args!("{what} is {value}, and may not be negative")))
}
