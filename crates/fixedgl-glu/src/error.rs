//! GLU errors, and the messages that explain them.

use std::fmt::Display;
use std::panic::Location;

use fixedgl::args::{Number, Numbers};
use fixedgl::gl::GLenum;

use crate::constants::{GLU_INVALID_VALUE, GLU_OUT_OF_MEMORY};
use crate::strings::gluErrorString;

/// Why a call was refused.
#[derive(Debug)]
pub(crate) struct Error {
    pub(crate) code: GLenum,
    pub(crate) reason: String,
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// An [`Error`] from a code and a formatted reason.
macro_rules! error {
    ($code:expr, $($reason:tt)+) => {
        $crate::error::Error { code: $code, reason: format!($($reason)+) }
    };
}

/// Returns an [`Error`] unless the condition holds. A comparison with NaN does not hold.
macro_rules! require {
    ($condition:expr, $($error:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($($error)+));
        }
    };
}

pub(crate) use {error, require};

/// Fails unless there is memory for `count` things of about `bytes` each.
pub(crate) fn require_room(count: usize, bytes: usize) -> Result {
    let total = count.saturating_mul(bytes);
    let has_room = fixedgl::__private::has_room_for(total);
    require!(has_room, GLU_OUT_OF_MEMORY, "there is no memory for {total} more bytes");
    Ok(())
}

impl Error {
    /// Logs the error, and gives the code for the program to see.
    #[track_caller]
    pub(crate) fn report(self, call: &str) -> GLenum {
        let problem = format_args!("{}: {}", gluErrorString(self.code), self.reason);
        let message = message(call, problem);
        fixedgl::__private::tell!(error, "{message}");
        self.code
    }
}

/// Logs a mistake for which GLU has no error.
#[track_caller]
pub(crate) fn warn(call: &str, problem: impl Display) {
    let message = message(call, problem);
    fixedgl::__private::tell!(warn, "{message}");
}

#[track_caller]
fn message(call: &str, problem: impl Display) -> String {
    if fixedgl::__private::callers_are_c() {
        return format!("{call}: {problem}");
    }
    let caller = Location::caller();
    format!("{call}: {problem} ({}:{})", caller.file(), caller.line())
}

/// The first `N` numbers of an argument that C takes as a pointer.
pub(crate) fn leading<const N: usize>(
    name: &str,
    values: &(impl Numbers + ?Sized),
) -> Result<[f64; N]> {
    let values = values.scalars();
    let found = values.len();
    require!(found >= N, GLU_INVALID_VALUE, "{name} needs {N} values, but has {found}");
    Ok(std::array::from_fn(|i| values[i].to()))
}

/// Writes the answer to a query.
pub(crate) fn answer<T>(slots: &mut [T], value: T) -> Result {
    let slot = slots.first_mut();
    *slot.ok_or_else(|| error!(GLU_INVALID_VALUE, "data needs room for 1 value"))? = value;
    Ok(())
}
