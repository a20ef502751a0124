//! C programs on Linux's own OpenGL libraries.

use std::path::PathBuf;
use std::process::Command;

use crate::build::{once, scratch_dir, succeed, workspace_root};
use crate::picture::{Frame, written_by};

/// `tests/c/NAME.c`, linked to those of the system's GLUT, GLU, GL, EGL and X11 that it uses.
pub fn c_program(name: &str) -> PathBuf {
    c_program_with(name, &["-lglut", "-lGLU", "-lGL", "-lEGL", "-lX11"])
}

/// `tests/c/NAME.c`, compiled with these flags and libraries beside the C and maths libraries.
pub fn c_program_with(name: &str, flags: &[&str]) -> PathBuf {
    gcc(&format!("c/{name}.c"), name, flags)
}

/// As [`c_program_with`], for a source that is built in several ways, of which `variant` names one.
pub fn c_program_as(name: &str, variant: &str, flags: &[&str]) -> PathBuf {
    gcc(&format!("c/{name}.c"), &format!("{name}-{variant}"), flags)
}

/// `tests/PATH.c` as a shared library, for `LD_PRELOAD`.
pub fn c_library(path: &str) -> PathBuf {
    gcc(&format!("{path}.c"), &format!("{path}.so"), &["-shared", "-fPIC", "-lX11"])
}

fn gcc(source: &str, output: &str, flags: &[&str]) -> PathBuf {
    let dir = scratch_dir("c");
    once(dir.join(output.replace('/', "-")), |output| {
        // Another test process may be running the old file, so it is replaced, not rewritten.
        let draft = tempfile::tempdir_in(&dir).expect("a folder under target/");
        let draft = draft.path().join("output");
        succeed(
            Command::new("gcc")
                .args(["-O1", "-pthread", "-Wl,--as-needed", "-o"])
                .args([&draft, &workspace_root().join("tests").join(source)])
                .args(flags)
                .args(["-lm", "-ldl"]),
        );
        std::fs::rename(draft, output).expect("a file under target/");
    })
}

/// What a GLX or EGL program shows on its X server after that many buffer swaps, or once it falls
/// idle. `tests/tools/frameshot.c` is preloaded to take it, and makes the clock repeat.
#[track_caller]
pub fn frame(command: &mut Command, swaps: u32) -> Frame {
    command.env("LD_PRELOAD", c_library("tools/frameshot"));
    written_by(command.env("FRAMESHOT_FRAME", swaps.to_string()), "FRAMESHOT_OUT", "frame.ppm")
}
