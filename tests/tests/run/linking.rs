//! However a program looks up GL functions, it gets fixedgl's. Other libraries keep working.

use std::path::PathBuf;
use std::process::Command;

use fixedgl_tests::{
    XServer, c_library, c_program, c_program_with, emulated, finish, native, on_toolkit,
};

fn loader() -> PathBuf {
    c_program_with("run/loader", &["-lX11"])
}

/// Those of `names` that the program does not get from our library.
fn not_ours(mut command: Command, library: &str, names: &[&str]) -> Vec<String> {
    let stdout = finish(command.arg(library).args(names)).success().stdout;
    assert_eq!(stdout.lines().count(), names.len());
    stdout.lines().filter(|line| !line.contains(" libfixedgl-")).map(String::from).collect()
}

#[test]
fn a_program_that_opens_the_library_itself_draws() {
    let x = XServer::start();
    for case in ["through_libgl", "through_libopengl", "other_libraries_are_left_alone"] {
        finish(x.emulated(loader()).arg(case)).success();
    }
}

#[test]
fn no_gl_command_of_the_systems_library_reaches_the_driver() {
    let path = finish(native("gcc").arg("-print-file-name=libGL.so.1")).success().stdout;
    let symbols =
        finish(native("nm").args(["-Dj", "--defined-only", path.trim()])).success().stdout;
    let is_command = |name: &&str| name.starts_with("gl") && !name.starts_with("glX");
    let commands: Vec<_> = symbols.lines().filter(is_command).collect();
    assert!(commands.len() > 3000);
    assert_eq!(not_ours(emulated(loader()), "libGL.so.1", &commands), [""; 0]);
}

#[test]
fn glu_and_glut_are_ours_only_with_the_toolkit() {
    for (library, name) in [("libGLU.so", "gluLookAt"), ("libglut.so", "glutInit")] {
        assert_eq!(not_ours(on_toolkit(loader()), library, &[name]), [""; 0]);
        assert_eq!(not_ours(emulated(loader()), library, &[name]), [format!("{name} {library}")]);
    }
}

#[test]
fn a_preloaded_library_comes_first_and_finds_ours_next() {
    let x = XServer::start();
    let mut command = x.emulated(c_program("run/glx"));
    command.arg("swap_shows_pending_geometry").env("LD_PRELOAD", c_library("c/run/overlay"));
    let seen = finish(&mut command).success().stdout;
    assert_eq!(seen, "glXMakeCurrent libfixedgl\nglXSwapBuffers libfixedgl\n");
}

#[test]
fn the_callers_library_path_is_searched() {
    let dir = tempfile::tempdir().unwrap();
    std::fs::copy(c_library("c/run/overlay"), dir.path().join("libmine.so")).unwrap();
    let mut command = emulated(loader());
    command.env("LD_LIBRARY_PATH", dir.path()).args(["libmine.so", "puts"]);
    assert_eq!(finish(&mut command).success().stdout, "puts libc.so.6\n");
}

#[test]
fn python_can_load_the_library_once_it_is_running() {
    let library = finish(on_toolkit("printenv").arg("LD_PRELOAD")).success().stdout;
    let script = "import ctypes, sys; print(ctypes.CDLL(sys.argv[1]).glutGet(124))";
    let mut python = native("/usr/bin/python3");
    let initialised = finish(python.args(["-c", script, library.trim()])).success().stdout;
    assert_eq!(initialised, "0\n");
}
