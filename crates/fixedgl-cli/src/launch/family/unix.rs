//! The child leads a process group. Where there is a `/proc`, a descendant that leaves the group, as
//! `timeout` and `setsid` do, is found by a variable that it inherits.

use std::collections::HashSet;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::LazyLock;
use std::time::Duration;
use std::{fs, io};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

const VARIABLE: &str = "FIXEDGL_PRIVATE_FAMILY";

/// Those that were there before our first child.
static STRANGERS: LazyLock<HashSet<Pid>> = LazyLock::new(|| processes().collect());

fn processes() -> impl Iterator<Item = Pid> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    entries.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?))
}

#[derive(Clone, PartialEq)]
pub(crate) struct Family {
    leader: Pid,
    /// The variable and its value, as in `/proc/PID/environ`.
    mark: String,
}

impl Family {
    /// `number` tells it from our other children.
    pub(crate) fn found(command: &mut Command, number: u32) -> io::Result<(Child, Self)> {
        LazyLock::force(&STRANGERS);
        let value = format!("{}-{number}", std::process::id());
        command.process_group(0).env(VARIABLE, &value);
        // Even SIGKILL, which we cannot catch, then takes the child with us.
        #[cfg(target_os = "linux")]
        {
            use rustix::process::set_parent_process_death_signal;
            // SAFETY: it makes one system call, and touches no memory.
            unsafe {
                command.pre_exec(|| Ok(set_parent_process_death_signal(Some(Signal::KILL))?))
            };
        }
        let child = command.spawn()?;
        let family = Self { leader: Pid::from_child(&child), mark: format!("{VARIABLE}={value}") };
        Ok((child, family))
    }

    #[cfg(not(target_os = "macos"))]
    pub(crate) fn memory(&self) -> Option<u64> {
        let status =
            fs::read_to_string(format!("/proc/{}/status", self.leader.as_raw_pid())).ok()?;
        let field = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
        field.trim().strip_suffix(" kB")?.parse().ok().map(|kilobytes: u64| kilobytes << 10)
    }

    #[cfg(target_os = "macos")]
    pub(crate) fn memory(&self) -> Option<u64> {
        let (process, size) = (self.leader.as_raw_pid(), size_of::<libc::proc_taskinfo>() as i32);
        // SAFETY: the struct is all numbers, and is the one that `PROC_PIDTASKINFO` fills.
        unsafe {
            let mut task: libc::proc_taskinfo = std::mem::zeroed();
            let place = (&raw mut task).cast();
            let filled = libc::proc_pidinfo(process, libc::PROC_PIDTASKINFO, 0, place, size);
            (filled == size).then_some(task.pti_resident_size)
        }
    }

    pub(crate) fn ask_to_end(&self) {
        // It fails only if all have ended.
        _ = kill_process_group(self.leader, Signal::TERM);
    }

    pub(crate) fn kill(&self) {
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

fn is_ignored(signal: i32) -> bool {
    // SAFETY: zeros are a valid action, and with no new action the call only reads.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

/// An X server needs the moment to remove its socket.
pub(crate) fn end_gently(families: &[Family]) {
    families.iter().for_each(Family::ask_to_end);
    if !families.is_empty() {
        std::thread::sleep(Duration::from_millis(100));
    }
    families.iter().for_each(Family::kill);
}

/// Runs `clean_up` on another thread when a signal comes, and then dies of that signal.
pub(crate) fn on_fatal_signal(clean_up: fn()) {
    // As under `nohup`.
    let hangs_up = !is_ignored(SIGHUP);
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
