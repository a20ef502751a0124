//! How a subcommand ends: it prints its result, or fails.

use std::io::{self, Write};
use std::process::ExitCode;

/// Why a subcommand gave up.
pub(crate) struct Failure {
    pub(crate) message: String,
    pub(crate) exit_status: u8,
}

impl<E: std::fmt::Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self { message: error.to_string(), exit_status: 1 }
    }
}

/// Writes a subcommand's result. A reader that stops early, as `head` does, is no failure.
pub(crate) fn print(text: &str) -> Result<ExitCode, Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::SUCCESS),
    }
}
