//! A child process with its descendants, and the signals that end this command.
//!
//! The child leads a process group. A descendant that leaves the group, as `timeout` and `setsid`
//! do, is found by a variable that it inherits.

use std::collections::HashSet;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::LazyLock;
use std::time::Duration;
use std::{fs, io};

use rustix::process::{
    Pid, Signal, kill_process, kill_process_group, set_parent_process_death_signal,
};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

const VARIABLE: &str = "FIXEDGL_PRIVATE_FAMILY";

/// Those that were there before our first child.
static STRANGERS: LazyLock<HashSet<Pid>> = LazyLock::new(|| processes().collect());

fn processes() -> impl Iterator<Item = Pid> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    entries.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?))
}

#[derive(Clone, PartialEq)]
pub(super) struct Family {
    leader: Pid,
    /// The variable and its value, as in `/proc/PID/environ`.
    mark: String,
}

impl Family {
    /// `number` tells it from our other children.
    pub(super) fn found(command: &mut Command, number: u32) -> io::Result<(Child, Self)> {
        LazyLock::force(&STRANGERS);
        let value = format!("{}-{number}", std::process::id());
        command.process_group(0).env(VARIABLE, &value);
        // Even SIGKILL, which we cannot catch, then takes the child with us.
        // SAFETY: it makes one system call, and touches no memory.
        unsafe { command.pre_exec(|| Ok(set_parent_process_death_signal(Some(Signal::KILL))?)) };
        let child = command.spawn()?;
        let family = Self { leader: Pid::from_child(&child), mark: format!("{VARIABLE}={value}") };
        Ok((child, family))
    }

    pub(super) fn memory(&self) -> Option<u64> {
        status_field(&self.leader.as_raw_pid().to_string(), "VmRSS:")?
            .strip_suffix(" kB")?
            .parse()
            .ok()
            .map(|kilobytes: u64| kilobytes << 10)
    }

    pub(super) fn ask_to_end(&self) {
        // It fails only if all have ended.
        _ = kill_process_group(self.leader, Signal::TERM);
    }

    pub(super) fn kill(&self) {
        _ = kill_process_group(self.leader, Signal::KILL);
        let is_ours = |process: &Pid| {
            let variables = fs::read(format!("/proc/{}/environ", process.as_raw_pid()));
            variables
                .is_ok_and(|all| all.split(|byte| *byte == 0).any(|it| it == self.mark.as_bytes()))
        };
        // One may start another while we look.
        for _ in 0..8 {
            let strays = processes().filter(|process| !STRANGERS.contains(process)).filter(is_ours);
            if strays.filter(|stray| kill_process(*stray, Signal::KILL).is_ok()).count() == 0 {
                break;
            }
        }
    }
}

fn status_field(process: &str, name: &str) -> Option<String> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix(name)?.trim().to_owned()))
}

/// An X server needs the moment to remove its socket.
pub(super) fn end_gently(families: &[Family]) {
    families.iter().for_each(Family::ask_to_end);
    if !families.is_empty() {
        std::thread::sleep(Duration::from_millis(100));
    }
    families.iter().for_each(Family::kill);
}

/// Runs `clean_up` on another thread when a signal comes, and then dies of that signal.
pub(super) fn on_fatal_signal(clean_up: fn()) {
    let ignored = status_field("self", "SigIgn:").and_then(|it| u64::from_str_radix(&it, 16).ok());
    // As under `nohup`.
    let hangs_up = ignored.is_none_or(|mask| mask >> (SIGHUP - 1) & 1 == 0);
    let wanted = [SIGINT, SIGTERM, SIGQUIT].into_iter().chain(hangs_up.then_some(SIGHUP));
    // Without the handler, the signal only loses its clean-up.
    let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else { return };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            clean_up();
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}
