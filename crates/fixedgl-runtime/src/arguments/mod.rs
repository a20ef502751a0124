//! The traits that let a port pass whatever it has where C takes a pointer, or `...`.
//!
//! Each public trait is empty, and its methods are in a supertrait that is not exported. So a
//! program that imports everything gets no method that could clash with a field's accessor.

pub(crate) mod bytes;
pub(crate) mod text;
mod variadic;

pub use bytes::{Buffer, Source, Target};
pub use text::{ByteAt, Text, text};
pub use variadic::{VariadicArgument, VariadicArguments};
