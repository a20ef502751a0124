//! The traits that let a port pass whatever it has: any number, any array of numbers, any data.
//!
//! They are sealed. Name them to write a function that takes its arguments as a GL call does.

mod data;
pub(crate) mod mismatch;
mod number;
mod shared;
pub(crate) mod store;

pub use data::{ArrayData, Bytes, Data, DataMut, NULL, Null, Offset};
pub use number::{Integer, Number, Numbers, Slots};
pub use shared::{ArrayPart, SharedArray};

pub(crate) use mismatch::check_data_type;
pub(crate) use store::{Foreign, SharedStore, Store};

pub(crate) mod sealed {
    /// Keeps the traits of this module to the types that fixedgl chose.
    pub trait Sealed {}
}
