//! Tells the user how long work is getting on, on standard error.

use std::io::{IsTerminal, Write, stderr};
use std::sync::Mutex;
use std::time::{Duration, Instant};

/// A terminal has one line rewritten. A log gets a line for each stage, and one now and then.
#[derive(Default)]
pub(crate) struct Progress(Mutex<Option<(String, Instant)>>);

impl Progress {
    pub(crate) fn show(&self, stage: &str, done: usize, total: usize) {
        const PAUSE_IN_A_LOG: Duration = Duration::from_secs(3);
        let Ok(mut last) = self.0.lock() else { return };
        let is_due =
            last.as_ref().is_none_or(|(it, at)| it != stage || at.elapsed() > PAUSE_IN_A_LOG);
        let count = if total > 0 { format!(": {done} of {total}") } else { String::new() };
        // Nothing can be done about a closed standard error.
        _ = match (stderr().is_terminal(), is_due) {
            (true, _) => write!(stderr(), "{WIPE_LINE}{stage}{count}"),
            (false, true) => writeln!(stderr(), "{stage}{count}"),
            (false, false) => return,
        };
        *last = Some((stage.to_owned(), Instant::now()));
    }
}

const WIPE_LINE: &str = "\r\x1b[K";

impl Drop for Progress {
    fn drop(&mut self) {
        if stderr().is_terminal() && self.0.get_mut().is_ok_and(|last| last.is_some()) {
            _ = write!(stderr(), "{WIPE_LINE}");
        }
    }
}
