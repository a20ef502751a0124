//! What `fixedgl compare` starts does not outlive it, and cannot fill the disk.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use fixedgl_tests::*;
use rustix::process::{Pid, Signal, kill_process};

/// A comparison in `folder` whose port is a script with two children, one in a session of its own.
fn with_wrapper(folder: &Path) -> Command {
    let script = folder.join("wrapper");
    let text = "#!/bin/sh\nsleep 300 & echo $! >first\nsetsid sleep 300 & echo $! >second\nwait\n";
    fs::write(&script, text).unwrap();
    fs::set_permissions(&script, fs::Permissions::from_mode(0o755)).unwrap();
    fs::create_dir(folder.join("tmp")).unwrap();
    let mut command = strict_core(fixedgl_command());
    command.current_dir(folder).env("TMPDIR", folder.join("tmp"));
    command.arg("compare").args([c_program("aids/arcade"), script]);
    command
}

fn children(folder: &Path) -> [u32; 2] {
    let read = |name| fs::read_to_string(folder.join(name)).ok()?.strip_suffix('\n')?.parse().ok();
    ["first", "second"].map(|name| wait_for("the wrapper's child", || read(name)))
}

#[track_caller]
fn assert_nothing_is_left(folder: &Path) {
    for child in children(folder) {
        let status = || fs::read_to_string(format!("/proc/{child}/status")).unwrap_or_default();
        wait_for("a child's end", || (!status().contains("State:\tS")).then_some(()));
    }
    assert_eq!(fs::read_dir(folder.join("tmp")).unwrap().count(), 0);
}

#[test]
fn a_wrappers_children_end_with_the_time_out() {
    let folder = tempfile::tempdir().unwrap();
    let said = finish(with_wrapper(folder.path()).args(["--timeout", "2"]));
    assert!(said.stderr.contains("wrapper) timed out"), "{}", said.stderr);
    assert_nothing_is_left(folder.path());
}

#[test]
fn a_signal_ends_the_children_and_removes_the_folders() {
    for signal in [Signal::INT, Signal::TERM] {
        let folder = tempfile::tempdir().unwrap();
        let running = Running::start(&mut with_wrapper(folder.path()));
        children(folder.path());
        kill_process(Pid::from_raw(running.id() as i32).unwrap(), signal).unwrap();
        assert_eq!(running.finish().status.signal(), Some(signal.as_raw()));
        assert_nothing_is_left(folder.path());
    }
}

#[test]
fn a_program_that_prints_in_a_loop_writes_no_file() {
    let arcade = c_program("aids/arcade");
    // The first run unpacks the library, which is larger than the limit.
    super::compare::compare(&arcade, &arcade, &[]).0.success();
    let mut command = strict_core("sh");
    command.args(["-c", "ulimit -f 20000 && exec \"$@\"", "sh"]).arg(fixedgl_command());
    command.arg("compare").args([&arcade, &arcade]).args([
        "--port-args",
        "flood",
        "--timeout",
        "3",
    ]);
    let said = finish(&mut command).stderr;
    assert!(said.contains("timed out") && said.contains("no play") && said.len() < 8000, "{said}");
}
