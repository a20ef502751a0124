//! Dispatches a call: borrows the thread's machine, runs the operation, and latches and logs its
//! error.

use crate::context::{current, delivery};
use crate::error::{Error, Result};
use crate::machine::Machine;
use crate::signature::{Call, Describe, Site};
use std::panic::{AssertUnwindSafe, catch_unwind};

pub(super) enum Outcome<T> {
    /// It succeeded, and neither the trace nor the advice is on.
    Quiet(T),
    Notable(Result<T>),
}

#[inline(always)]
pub(super) fn run<T>(operation: impl FnOnce(&mut Machine) -> Result<T>) -> Outcome<T> {
    let outcome =
        current::with(|machine| match catch_unwind(AssertUnwindSafe(|| operation(machine))) {
            Ok(Ok(value)) if !machine.needs_attention() => Outcome::Quiet(value),
            Ok(result) => Outcome::Notable(result),
            Err(_) => Outcome::Notable(Err(Error::operation("fixedgl has a bug: it panicked"))),
        });
    outcome.unwrap_or_else(|| Outcome::Notable(Err(Error::operation(delivery::NO_CONTEXT))))
}

/// Finishes a call that failed, or is watched. One that failed returns zero.
#[cold]
pub(super) fn conclude<T: Describe + Default>(
    site: Site,
    arguments: &[&dyn Describe],
    result: Result<T>,
) -> T {
    attend(site, arguments, result.as_ref().map(|value| value as _));
    result.unwrap_or_default()
}

fn attend(
    site: Site,
    arguments: &[&dyn Describe],
    result: std::result::Result<&dyn Describe, &Error>,
) {
    let memory = arguments.iter().find_map(|value| value.memory());
    let call =
        Call { site, arguments: arguments.iter().map(|value| value.describe()).collect(), memory };
    let attended = current::with(|machine| {
        machine.show_call(&call, result);
        if let Err(error) = result {
            machine.raise(error, &call, site.location);
        }
    });
    match attended {
        Some(()) => delivery::deliver(),
        None => delivery::without_context(&call),
    }
}
