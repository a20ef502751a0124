//! Runs rustfmt.

use std::fs::{self, File};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// rustfmt takes exponential time on some deeply nested expressions.
const PATIENCE: Duration = Duration::from_secs(20);

/// The code as rustfmt lays it out, or `None` if that is missing or fails.
pub(crate) fn formatted(code: &str) -> Option<String> {
    // A folder of its own keeps any other project's settings away.
    let folder = tempfile::tempdir().ok()?;
    let [input, output, settings] =
        ["in.rs", "out.rs", "rustfmt.toml"].map(|it| folder.path().join(it));
    fs::write(&input, code).ok()?;
    fs::write(&settings, "use_small_heuristics = \"Max\"\n").ok()?;
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024", "--config-path"])
        .arg(settings)
        .stdin(File::open(input).ok()?)
        .stdout(File::create(&output).ok()?)
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    let start = Instant::now();
    while rustfmt.try_wait().ok()?.is_none() && start.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(2));
    }
    rustfmt.kill().ok();
    rustfmt.wait().ok()?.success().then(|| fs::read_to_string(output).ok())?
}
