//! The traits that let a port pass whatever it has: any number, any array of numbers, any data.
//!
//! They are sealed. Name them to write a function that takes its arguments as a GL call does.

pub(crate) mod bytes;
pub(crate) mod convert;
mod data;
pub(crate) mod keep;
pub(crate) mod mismatch;
mod number;
pub(crate) mod pointers;
pub(crate) mod retained;
pub(crate) mod sealed;
mod shared;

pub use data::{ArrayData, Bytes, Data, DataMut, NULL, Null, Offset};
pub use number::{Integer, Number, Numbers, Slots};
pub use shared::{ArrayPart, SharedArray};

pub(crate) use bytes::{AlignedBytes, Foreign, SharedBytes};
pub(crate) use mismatch::check_data_type;
