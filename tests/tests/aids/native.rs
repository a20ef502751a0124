//! `fixedgl compare --native`.

use fixedgl_tests::*;

#[test]
fn the_drivers_own_fixed_function_can_draw_the_original() {
    let run = |slip| {
        let mut command = native(fixedgl_command());
        command.arg("compare").args([c_program("aids/fairground"), example("fairground")]);
        command.args(["--native", "--frame", "3", "--keys", "f", "--port-args", slip, "--page"]);
        finish(command.arg(scratch_dir("pictures").join("native.html")))
    };
    run("").success();
    assert_eq!(run("speed").status.code(), Some(1));
}

/// What `--native` says of a C program against itself, with a space in `TMPDIR`.
fn on_the_driver(program: &str, arguments: &[&str]) -> Finished {
    let (program, folder) = (c_program(program), scratch_dir("a folder"));
    let mut command = native(fixedgl_command());
    command.current_dir(&folder).env("TMPDIR", &folder).arg("compare").args([&program, &program]);
    finish(command.args(["--native", "--"]).args(arguments))
}

#[test]
fn a_program_that_fills_the_screen_is_the_same_on_the_driver() {
    on_the_driver("aids/arcade", &["full-screen"]).success();
}

#[test]
fn a_known_fault_of_mesas_is_named() {
    for (arguments, words) in [(&[][..], "GL_COLOR_MATERIAL on"), (&["mix"], "accumulation buffer")]
    {
        let Finished { status, stdout, .. } = on_the_driver("aids/disputed", arguments);
        let notes: Vec<_> =
            stdout.lines().filter(|line| line.starts_with("Mesa is known")).collect();
        assert!(
            status.code() == Some(1) && notes.len() == 1 && notes[0].contains(words),
            "{stdout}"
        );
    }
}
