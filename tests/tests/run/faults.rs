//! Regression tests: self-checking C programs, each for a bug that this or another emulator had.

use std::path::PathBuf;
use std::process::Command;

use fixedgl_tests::{Frame, Running, XServer, c_program_with, finish, on_toolkit};

fn program(name: &str) -> PathBuf {
    c_program_with(&format!("faults/{name}"), &["-lGLEW", "-lglut", "-lGLU", "-lGL", "-lX11"])
}

fn passes(mut command: Command) {
    let stderr = finish(&mut command).success().stderr;
    assert!(!stderr.contains("fixedgl"), "{stderr}");
}

macro_rules! pass_on_either_toolkit {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            let (x, program) = (XServer::start(), program(stringify!($name)));
            passes(x.emulated(&program));
            passes(x.on_toolkit(&program));
        }
    )*};
}

pass_on_either_toolkit! {
    far_pixels
    glew_in_glut
    impossible_game_mode
    rational_curve
    stale_window_size
    subwindow_position
}

#[test]
fn shared_window_leak() {
    passes(XServer::start().on_toolkit(program("shared_window_leak")));
}

#[test]
fn glew_starts_with_no_display() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = on_toolkit(program("glew_in_glut"));
    command.env("FIXEDGL_SCREENSHOT", folder.path().join("unused.png"));
    assert_eq!(finish(&mut command).success().stdout, "PASS\n");
}

#[test]
fn the_last_of_many_flushes_shows_while_the_program_is_stalled() {
    let x = XServer::start();
    let _running = Running::start(&mut x.on_toolkit(program("stalled_flushes")));
    let blue = Frame::new(200, 200, vec![[0, 0, 255]; 200 * 200]);
    x.window("stalled").picture_when("every column", |picture| *picture == blue);
}
