//! `FIXEDGL_SCREENSHOT` gives a file, or says why not.

use std::process::Command;

use fixedgl_tests::{Finished, Frame, XServer, c_program, emulated, finish, on_toolkit};

/// Runs in an empty folder, and returns the pictures that it holds afterwards.
fn shoot(mut command: Command, value: &str, arguments: &[&str]) -> (Finished, Vec<Frame>) {
    let folder = tempfile::tempdir().unwrap();
    command.args(arguments).current_dir(&folder);
    let finished = finish(command.env("FIXEDGL_SCREENSHOT", value).env("FIXEDGL_FRAME", "5"));
    let files = std::fs::read_dir(&folder).unwrap();
    (finished, files.map(|file| Frame::read(&file.unwrap().path())).collect())
}

fn early_exit() -> Command {
    on_toolkit(c_program("faults/early_exit"))
}

#[test]
fn it_implies_the_toolkit() {
    let (finished, pictures) =
        shoot(emulated(c_program("faults/early_exit")), "a.png", &["9", "0"]);
    assert!(finished.success().stderr.contains("running with --toolkit"));
    assert_eq!(pictures, [Frame::new(300, 300, vec![[255, 0, 0]; 300 * 300])]);
}

#[test]
fn a_file_that_cannot_be_written_at_exit_is_a_failure() {
    for (own_status, status) in [("0", 1), ("7", 7)] {
        let (finished, _) = shoot(early_exit(), "/dev/full", &["2", own_status]);
        assert_eq!((finished.status.code(), &*finished.stdout), (Some(status), "goodbye\n"));
        assert!(finished.stderr.contains("cannot write /dev/full"), "{}", finished.stderr);
    }
}

#[test]
fn a_program_that_shows_nothing_is_said_to() {
    let (finished, pictures) = shoot(early_exit(), "a.png", &["0", "0"]);
    assert!(finished.success().stderr.contains("a.png was not written") && pictures.is_empty());
}

#[test]
fn a_switch_or_a_dash_is_no_files_name() {
    let x = XServer::start();
    for (value, status) in [("0", 0), ("off", 0), ("1", 1), ("-", 1)] {
        let command = x.on_toolkit(c_program("faults/early_exit"));
        let (finished, pictures) = shoot(command, value, &["9", "0"]);
        assert_eq!((finished.status.code(), pictures.len()), (Some(status), 0), "{value}");
        assert_eq!(finished.stderr.contains("must name a file"), status == 1, "{value}");
    }
}
