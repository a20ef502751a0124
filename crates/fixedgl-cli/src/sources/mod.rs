//! Finds a C program's files, without compiling it.

pub(crate) mod lookup;
pub(crate) mod name;
mod options;
pub(crate) mod pattern;
pub(crate) mod programs;
pub(crate) mod scan;

pub(crate) use self::options::SourceOptions;
