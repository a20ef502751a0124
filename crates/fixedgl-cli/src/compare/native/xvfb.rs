//! Starts a private X server. The tests' harness includes this file, so it uses only `std`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

/// An Xvfb of 1280 by 1024 on a free display, with no TCP port.
pub(crate) fn command() -> Command {
    let mut command = Command::new("Xvfb");
    command.args(["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
    command
}

/// Waits until the server listens, and returns the value for `DISPLAY`. `None` if it ends first.
pub(crate) fn wait_for_display(server: &mut Child) -> Option<String> {
    let number = BufReader::new(server.stdout.as_mut()?).lines().next()?.ok()?;
    Some(format!(":{number}"))
}
