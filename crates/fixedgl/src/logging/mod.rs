//! Messages on their way to the `log` crate, and the logger for programs that have none.

mod callers;
mod message;
mod reentry;
mod stderr;

pub use callers::{callers_are_c, note_that_callers_are_c};
pub(crate) use message::{Message, Origin};
pub use reentry::unless_logging;
pub use stderr::log_to_stderr;
