//! Real windows on whatever system the tests run on: the cases of `tests/programs/desktop.rs`.

use fixedgl_tests::*;

/// Each case ends only if all goes well.
fn run(case: &str) -> String {
    cfg_select! {
        target_os = "linux" => {
            let x = XServer::start();
            let mut command = x.strict_core(example("desktop"));
        }
        _ => {
            let mut command = strict_core(example("desktop"));
        }
    }
    let finished = finish(command.arg(case)).success();
    assert!(!finished.stderr.contains("fixedgl"), "{}", finished.stderr);
    finished.stdout
}

#[test]
fn a_window_gets_the_size_that_it_asks_for() {
    run("reshape");
}

#[test]
fn timers_go_on_while_a_window_is_minimised() {
    run("minimised");
}

#[cfg(windows)]
#[test]
fn callbacks_go_on_while_a_window_is_being_resized() {
    assert_eq!(run("held"), "drawn while held\n");
}

#[test]
fn a_program_that_exits_before_its_frame_leaves_its_last_one() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("last.png");
    let mut command = strict_core(example("desktop"));
    command.arg("early-exit").env("FIXEDGL_SCREENSHOT", &file).env("FIXEDGL_FRAME", "100");
    assert_eq!(finish(&mut command).status.code(), Some(7));
    assert_eq!(Frame::read(&file).pixel(0, 0), super::RED);
}
