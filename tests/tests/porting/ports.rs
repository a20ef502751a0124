//! Each program in `tests/ports/` beside its C original.

use std::path::PathBuf;

use fixedgl_tests::*;

fn original(name: &str) -> PathBuf {
    c_program(&format!("../ports/{name}"))
}

/// The port shows what its original shows on the system's libraries and Mesa's fixed function.
#[track_caller]
fn assert_starts_as_on_mesa(name: &str, arguments: &[&str]) {
    let expected = frame(XServer::start().native(original(name)).args(arguments), 1);
    let actual = screenshot(strict_core(example(name)).args(arguments));
    // With no window manager, freeglut's window starts one pixel off the screen.
    assert_same_picture(name, &expected, &actual.cropped(1, 1));
}

/// After each script of keys the two show the same third frame, and one that no other script gives.
#[track_caller]
fn assert_follows(name: &str, arguments: &[&str], scripts: &[&str]) {
    let mut seen = Vec::new();
    for keys in scripts {
        let [expected, actual] =
            [on_toolkit(original(name)), strict_core(example(name))].map(|mut it| {
                screenshot(
                    it.args(arguments).envs([("FIXEDGL_KEYS", *keys), ("FIXEDGL_FRAME", "3")]),
                )
            });
        assert_same_picture(&format!("{name} after {keys}"), &expected, &actual);
        assert!(!seen.iter().any(|it| actual.same_picture(it)), "{name} ignores {keys}");
        seen.push(actual);
    }
}

/// The keys that choose an entry, counted from 0, of the right button's menu.
fn menu_entry(index: usize) -> String {
    format!("<RightClick 10 10><Click 30 {}>", 22 + 23 * index)
}

#[test]
fn the_orrery_draws_what_its_original_draws() {
    assert_starts_as_on_mesa("orrery", &["-day", "1234", "-stars", "900"]);
    assert_follows("orrery", &[], &["", "mwd", " ", "<Click 120 135>", &menu_entry(1)]);
}

#[test]
fn the_maze_draws_what_its_original_draws() {
    assert_starts_as_on_mesa("maze", &["7"]);
    assert_follows("maze", &[], &["", "<Shift-Up><Left><Down>", "nm", &menu_entry(0)]);
}

#[test]
fn the_banner_draws_what_its_original_draws() {
    // Not with `-smooth`: Mesa decodes a window's pixels as sRGB when it accumulates them.
    assert_starts_as_on_mesa("banner", &[]);
    assert_follows("banner", &["-smooth"], &["", "<Click 120 170>", &menu_entry(0)]);
}

const DRAG: &str = "<Press 100 100><Move 130 110><Release 130 110><Move 300 200>";

#[test]
fn the_flag_draws_what_its_original_draws() {
    assert_follows("flag", &[], &["", "w", "f3<Up>", DRAG, "<Press 100 100><Move 300 200>"]);
}

#[test]
fn a_program_with_menus_can_be_dragged_on_the_drivers_own_fixed_function() {
    let mut command = native(fixedgl_command());
    command.arg("compare").args([original("flag"), example("flag")]);
    command.args(["--native", "--frame", "4", "--keys", DRAG]);
    let report = finish(command.current_dir(scratch_dir("ports"))).success().stdout;
    assert!(report.starts_with("The pictures are the same"), "{report}");
}

#[test]
fn a_port_refuses_the_arguments_that_its_original_refuses() {
    for mut command in [on_toolkit(original("orrery")), strict_core(example("orrery"))] {
        let unused = scratch_dir("ports").join("unused.png");
        let finished = finish(command.arg("-stars").env("FIXEDGL_SCREENSHOT", &unused));
        assert_eq!(finished.status.code(), Some(1));
        let expected = format!(
            "usage: orrery [-stars n] [-day n]\n\
             fixedgl: the program ended before its first frame, so {} was not written\n",
            unused.display()
        );
        assert_eq!(finished.stderr, expected);
    }
}
