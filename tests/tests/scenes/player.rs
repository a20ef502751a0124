//! The processes that play scenes.

use std::io::{BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use fixedgl_tests::{c_program_with, finish, scratch_dir};

use crate::outcome::Outcome;
use crate::scene::{Call, script};

/// Plays on the safe Rust API.
pub(crate) const IN_RUST: &str = env!("CARGO_BIN_EXE_play-scenes");

/// Plays on whatever OpenGL library it is given.
pub(crate) static IN_C: LazyLock<PathBuf> = LazyLock::new(|| {
    let dir = scratch_dir("scenes");
    let table = finish(Command::new(IN_RUST).arg("--c-calls")).success().stdout;
    std::fs::write(dir.join("scene_calls.h"), table).expect("a file under target/");
    c_program_with("scenes", &[&format!("-I{}", dir.display()), "-lGL", "-lEGL"])
});

pub(crate) struct Player {
    child: Child,
    outcomes: Receiver<Outcome>,
}

impl Player {
    pub(crate) fn start(command: &mut Command) -> Self {
        // For pictures this small, threads and shader optimisation cost more than they save.
        command.env("LP_NUM_THREADS", "0").env("GALLIVM_PERF", "nopt").env_remove("vblank_mode");
        command.env("FIXEDGL_DRIVER_MESSAGES", "abort");
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let mut output = BufReader::new(child.stdout.take().expect("a pipe"));
        let (sender, outcomes) = channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| Outcome::read(&mut output))
                .try_for_each(|one| sender.send(one).ok())
        });
        Self { child, outcomes }
    }

    /// `None` if the player crashed or hangs.
    pub(crate) fn play(&mut self, calls: &[Call]) -> Option<Outcome> {
        self.child.stdin.as_ref()?.write_all(script(calls).as_bytes()).ok()?;
        let mut outcome = self.outcomes.recv_timeout(Duration::from_secs(120)).ok()?;
        outcome.has_hits = calls.iter().any(|call| call.name == "glSelectBuffer");
        Some(outcome)
    }
}

impl Drop for Player {
    fn drop(&mut self) {
        // Both fail only if the player has ended already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
