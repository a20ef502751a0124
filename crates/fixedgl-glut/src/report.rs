//! Messages about calls that GLUT cannot follow.

use std::fmt::Display;
use std::panic::Location;

use fixedgl::gl::{GL_NO_ERROR, glGetError};

/// Why a call was not followed.
pub(crate) type Refusal = String;

/// The line of the program that made a call.
pub(crate) type Caller = &'static Location<'static>;

fn describe(caller: Caller, call: &str, reason: impl Display) -> String {
    if fixedgl::__private::callers_are_c() {
        return format!("{call}: {reason}");
    }
    format!("{call}: {reason} (at {}:{})", caller.file(), caller.line())
}

/// Logs that `call` did nothing, or less than it was asked to.
#[track_caller]
pub(crate) fn refuse(call: &str, reason: impl Display) {
    let message = describe(Location::caller(), call, reason);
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
    fatal_at(Location::caller(), call, reason)
}

/// As [`fatal`], for a call that is no longer on the stack.
pub(crate) fn fatal_at(caller: Caller, call: &str, reason: impl Display) -> ! {
    stop(describe(caller, call, reason))
}

/// As [`fatal`], where no call of the program's is to blame.
pub(crate) fn stop(message: impl Display) -> ! {
    eprintln!("fixedgl: {message}");
    crate::exit::leave(1)
}

/// Logs the OpenGL error that is waiting, if any, and clears it.
#[track_caller]
pub(crate) fn gl_error() {
    // Only once: between glBegin and glEnd, glGetError is itself an error.
    match glGetError() {
        GL_NO_ERROR => {}
        error => {
            refuse("glutReportErrors", format!("GL error: {}", fixedgl_glu::gluErrorString(error)))
        }
    }
}
