//! The traits that let a port pass whatever it has: any number, any array of numbers, any data.
//!
//! They are sealed. Name them to write a function that takes its arguments as a GL call does.

mod data;
mod number;
mod shared;

pub use data::{ArrayData, Data, DataMut, NULL, Null, Offset};
pub use number::{Integer, Number, Numbers, Slots};
pub use shared::{ArrayPart, SharedArray};

pub(crate) use shared::{SharedStore, Store};

pub(crate) mod sealed {
    pub trait Sealed {}
}
