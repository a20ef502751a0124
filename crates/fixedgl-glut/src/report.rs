//! Messages about calls that GLUT cannot follow.

use std::fmt::Display;
use std::panic::Location;

/// Why a call was not followed.
pub(crate) type Refusal = String;

#[track_caller]
fn describe(call: &str, reason: impl Display) -> String {
    if fixedgl::__private::callers_are_c() {
        return format!("{call}: {reason}");
    }
    let caller = Location::caller();
    format!("{call}: {reason} (at {}:{})", caller.file(), caller.line())
}

/// Logs that `call` did nothing, or less than it was asked to.
#[track_caller]
pub(crate) fn refuse(call: &str, reason: impl Display) {
    let message = describe(call, reason);
    fixedgl::host::log_to_stderr();
    fixedgl::__private::tell!(error, "{message}");
}

/// The outcome of a call, or zero after logging its refusal.
#[track_caller]
pub(crate) fn or_refuse<R: Default>(call: &str, outcome: Result<R, Refusal>) -> R {
    match outcome {
        Ok(value) => value,
        Err(reason) => {
            refuse(call, reason);
            R::default()
        }
    }
}

/// Ends the program, as GLUT does when it cannot go on. No logger may swallow the reason.
#[track_caller]
pub(crate) fn fatal(call: &str, reason: impl Display) -> ! {
    stop(describe(call, reason))
}

/// As [`fatal`], where no call of the program's is to blame.
pub(crate) fn stop(message: impl Display) -> ! {
    eprintln!("fixedgl: {message}");
    std::process::exit(1)
}
