//! What a program gets when it asks for versions or features beyond OpenGL 1.5.

use std::collections::BTreeSet;

use fixedgl_tests::{Finished, XServer, c_program, finish};

fn run(case: &str) -> Finished {
    finish(XServer::start().emulated(c_program("run/scope")).arg(case)).success()
}

#[track_caller]
fn assert_says(case: &str, words: &str) {
    let stderr = run(case).stderr;
    assert_eq!(stderr.lines().filter(|line| line.contains(words)).count(), 1, "{stderr}");
}

#[test]
fn the_program_sees_opengl_1_5_and_the_listed_extensions() {
    let stdout = run("strings").stdout;
    let [version, extensions, usable, client] = stdout.lines().collect::<Vec<_>>()[..] else {
        panic!("{stdout}")
    };
    assert!(version.starts_with("1.5"), "{version}");
    let listed = include_str!("../../conformance/extensions.txt").lines();
    let listed: BTreeSet<_> = listed.filter(|line| !line.starts_with('#')).collect();
    assert_eq!(extensions.split_whitespace().collect::<BTreeSet<_>>(), listed);
    for glx in [usable, client] {
        assert!(glx.contains("GLX_ARB_create_context ") && !glx.contains("es2_profile"), "{glx}");
    }
}

#[test]
fn a_later_command_is_an_error_and_is_named_once() {
    assert_says("later_commands", "glCreateShader");
}

#[test]
fn a_null_pointer_is_an_error() {
    assert_says("null_pointers", "glLoadMatrixf");
}

#[test]
fn a_call_with_no_context_says_so() {
    assert_says("no_context", "context");
}

#[test]
fn what_is_left_out_is_refused_with_a_reason() {
    assert_says("colour_index", "colour-index");
    assert_says("version_3_3", "OpenGL 3.3");
    assert_says("opengl_es", "OpenGL ES 2.0");
}

#[test]
fn a_driver_below_3_3_is_named_as_the_cause() {
    let x = XServer::start();
    let mut command = x.emulated(c_program("run/scope"));
    let ended = finish(command.arg("strings").envs(fixedgl_tests::TOO_OLD));
    assert_eq!(ended.status.code(), Some(1), "{ended:?}");
    assert!(ended.stderr.contains("no OpenGL 3.3 core context"), "{}", ended.stderr);
}
