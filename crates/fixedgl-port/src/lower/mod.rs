//! Turns the simplified C tree into Rust's, in the forms that the analyses chose.

mod arguments;
mod assembly;
mod assignments;
mod callbacks;
mod calls;
mod checked_pointers;
mod conditions;
mod cpp;
mod floats;
mod integer_types;
mod integers;
mod items;
mod iterators;
mod library;
mod locks;
mod lowerer;
mod matches;
mod places;
mod pointers;
mod printing;
mod statements;
mod types;
mod values;

pub(crate) use self::assembly::lower;
