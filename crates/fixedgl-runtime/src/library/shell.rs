//! Running a command of the system's shell.

use std::io::Write;
use std::process::Command;

use crate::arguments::{Text, text};

/// Runs `command` in the shell, and returns 0 if it succeeded, or its status as `wait` encodes it.
///
/// ```
/// assert_eq!(fixedgl_runtime::system("exit 3"), 3 << 8);
/// ```
pub fn system(command: impl Text) -> i32 {
    let (shell, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("/bin/sh", "-c") };
    std::io::stdout().flush().ok();
    let status = Command::new(shell).arg(flag).arg(text(command)).status();
    status.ok().and_then(|status| status.code()).map_or(-1, |code| code << 8)
}
