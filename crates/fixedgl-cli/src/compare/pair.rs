//! The two programs as a pair, in which the original comes first.

use crate::launch::Mishap;

/// The names of the two programs, in the order of every pair.
pub(super) const ROLES: [&str; 2] = ["original", "port"];

/// What went wrong with each program, if anything.
pub(super) type Mishaps = Box<[Option<Mishap>; 2]>;

/// Both results, or all that went wrong.
pub(super) fn whole<T>(pair: [Result<T, Mishap>; 2]) -> Result<[T; 2], Mishaps> {
    match pair {
        [Ok(original), Ok(port)] => Ok([original, port]),
        pair => Err(pair.map(Result::err).into()),
    }
}
