//! Finds a C or C++ program's files, without compiling it.

pub(crate) mod lookup;
pub(crate) mod name;
mod options;
mod outline;
pub(crate) mod pattern;
pub(crate) mod programs;
pub(crate) mod scan;
mod tokens;

pub(crate) use self::options::SourceOptions;
