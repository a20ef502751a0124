//! What reaches the program from outside a call's result: the log, and the flush hook.
//!
//! Both run the program's code, which may make GL calls, so they wait until the machine is free.

use super::current;
use crate::logging::{Message, Origin, log_to_stderr};
use crate::signature::Call;
use log::{Level, LevelFilter};

pub(crate) const NO_CONTEXT: &str = "no OpenGL context is current on this thread; \
    make a window (glutCreateWindow) or a Headless first";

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
