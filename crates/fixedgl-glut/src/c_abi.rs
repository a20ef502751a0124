//! What the C exports, the command and the translator need beyond the Rust API. None of it is stable.

use std::ffi::OsString;
use std::sync::atomic::Ordering;

pub use crate::screenshot::journal::{
    END_OF_TURN as JOURNAL_END_OF_TURN, FIRST_LINE as JOURNAL_FIRST_LINE,
    VARIABLE as JOURNAL_VARIABLE,
};
pub use crate::toolkit::callback::Slot;

/// The name, Rust type and value of each constant that is a number.
pub const CONSTANTS: &[(&str, &str, i64)] = crate::glut::CONSTANTS;

/// From now on, messages name no Rust file and line.
pub fn callers_are_c() {
    crate::report::CALLERS_ARE_C.store(true, Ordering::Relaxed);
}

/// `glutInit` with these arguments. Returns the places of those that are the program's.
pub fn initialise(arguments: &[OsString]) -> Vec<usize> {
    crate::glut::initialise(arguments)
}

/// Removes one of the current window's callbacks, as passing `NULL` to `call` does.
pub fn unregister(call: &str, slot: Slot) {
    match slot {
        Slot::Display => refuse(call, "the display callback may not be NULL"),
        _ => crate::glut::register(call, slot, None),
    }
}

/// For how many turns a value of `FIXEDGL_KEYS` waits, or why GLUT would refuse it.
pub fn turns_in_keys(keys: &str) -> Result<usize, String> {
    Ok(crate::screenshot::keys::parse(keys)?.iter().map(|step| step.turns() as usize).sum())
}

/// Logs that `call` did nothing.
pub fn refuse(call: &str, reason: &str) {
    crate::report::refuse(call, reason);
}
