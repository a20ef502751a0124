//! What reaches the program from outside a call's result: the log, and the flush hook.
//!
//! Both run the program's code, which may make GL calls, so they wait until the machine is free.

use super::current;
use super::stderr::log_to_stderr;
use crate::entry::signature::Call;
use crate::logging::{callers_are_c, unless_logging};
use log::{Level, LevelFilter};
use std::fmt;
use std::panic::Location;

pub(crate) const NO_CONTEXT: &str = "no OpenGL context is current on this thread; \
    make a window (glutCreateWindow) or a Headless first";

pub(crate) struct Message {
    pub(crate) level: Level,
    pub(crate) text: String,
    pub(crate) origin: Option<Origin>,
}

/// Where a call came from.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub(crate) location: &'static Location<'static>,
    /// Counts the program's calls from 1, or is 0 if they are not being counted.
    pub(crate) number: u64,
}

/// A space and the place in brackets, or nothing if it is not known.
impl fmt::Display for Origin {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (callers_are_c(), self.number) {
            (false, _) => write!(out, " ({}:{})", self.location.file(), self.location.line()),
            (true, 0) => Ok(()),
            (true, number) => write!(out, "{CALL_NUMBER}{number})"),
        }
    }
}

impl Message {
    fn log(&self) {
        let place = self.origin.map(|origin| origin.to_string()).unwrap_or_default();
        unless_logging(|| log::log!(target: "fixedgl", self.level, "{}{place}", self.text));
    }
}

pub(super) const CALL_NUMBER: &str = " (call ";

/// Logs the current machine's messages, and runs its flush hook if that is due.
pub(crate) fn deliver() {
    let Some((messages, hook)) = current::with(|machine| machine.take_outbox()) else { return };
    messages.iter().for_each(Message::log);
    if let Some(hook) = hook
        && let Ok(mut hook) = hook.try_lock()
    {
        hook();
    }
}

pub(crate) fn without_context(call: &Call) {
    log_to_stderr_if_unheard();
    let origin = Some(Origin { location: call.site.location, number: 0 });
    Message { level: Level::Error, text: format!("{call}: {NO_CONTEXT}"), origin }.log();
}

/// With no context there has been no toolkit to install the logger, and no `glGetError` to ask.
fn log_to_stderr_if_unheard() {
    if log::max_level() == LevelFilter::Off {
        log_to_stderr();
    }
}
