//! GLU errors, and the messages that explain them.

use std::fmt::Display;
use std::panic::Location;
use std::sync::atomic::{AtomicBool, Ordering};

use fixedgl::args::{Number, Numbers};
use fixedgl::gl::GLenum;

use crate::{GLU_INVALID_VALUE, gluErrorString};

pub(crate) static CALLERS_ARE_C: AtomicBool = AtomicBool::new(false);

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

impl Error {
    /// Logs the error, and gives the code for the program to see.
    #[track_caller]
    pub(crate) fn report(self, call: &str) -> GLenum {
        let problem = format_args!("{}: {}", gluErrorString(self.code), self.reason);
        log::error!("{}", message(call, problem));
        self.code
    }
}

/// Logs a mistake for which GLU has no error.
#[track_caller]
pub(crate) fn warn(call: &str, problem: impl Display) {
    log::warn!("{}", message(call, problem));
}

#[track_caller]
fn message(call: &str, problem: impl Display) -> String {
    if CALLERS_ARE_C.load(Ordering::Relaxed) {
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
