//! A program with its own loop, under `FIXEDGL_SCREENSHOT`.

use std::process::Command;

use fixedgl_tests::*;

use super::{RED, quartered};

const GREEN: [u8; 3] = [0, 255, 0];

fn program(style: &str, keys: &str) -> Command {
    let mut command = strict_core(example("own_loop"));
    command.arg(style).env("FIXEDGL_KEYS", keys);
    command
}

/// The picture, and the lines after the first.
fn run(command: &mut Command) -> (Frame, Vec<String>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("frame.png");
    let Finished { stdout, stderr, .. } =
        finish(command.env("FIXEDGL_SCREENSHOT", &path)).success();
    assert!(!stderr.contains("fixedgl"), "{stderr}");
    assert!(stdout.starts_with("screen [1280, 1024]"), "{stdout}");
    (Frame::read(&path), stdout.lines().skip(1).map(String::from).collect())
}

#[test]
fn a_tap_stays_down_for_a_frame_and_up_for_one_on_the_fixed_clock() {
    let (_, lines) = run(program("count", "aa<Click 5 6>").env("FIXEDGL_FRAME", "2"));
    let down = "down Char('a') types 'a'";
    let expected = [
        down,
        "frame 1 at 16 held [true, false]",
        "up Char('a')",
        "frame 2 at 33 held [false, false]",
        down,
        "frame 3 at 50 held [true, false]",
        "up Char('a')",
        "PointerMoved([5, 6])",
        "down Left [5, 6]",
        "frame 4 at 66 held [false, true]",
        "up Left [5, 6]",
        "frame 5 at 83 held [false, false]",
        "frame 6 at 100 held [false, false]",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn a_wait_holds_a_key_for_that_many_frames() {
    let (_, lines) = run(&mut program("count", "<Press a><Wait 4><Release a>"));
    assert_eq!(lines.iter().filter(|line| line.ends_with("[true, false]")).count(), 4);
}

#[test]
fn characters_are_typed_on_a_us_keyboard() {
    let keys = "+<Ctrl-s><KeypadPlus><Press RightShift>a<Release RightShift><Return><WheelUp 1 2>";
    let (_, mut lines) = run(&mut program("poll", keys));
    lines.retain(|line| !line.starts_with("up Char"));
    let expected = [
        "down LeftShift shift",
        "down Char('=') types '+' shift",
        "up LeftShift",
        "down LeftControl control",
        "down Char('s') types 's' control",
        "up LeftControl",
        "down Keypad('+') types '+'",
        "up Keypad('+')",
        "down RightShift shift",
        "down Char('a') types 'A' shift",
        "up RightShift",
        "down Enter types '\\r'",
        "up Enter",
        "PointerMoved([1, 2])",
        "Wheel([0, 1])",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn each_kind_of_loop_gives_its_picture_after_the_keys() {
    for style in ["poll", "wait", "single", "lazy"] {
        let (picture, _) = run(&mut program(style, "<Wait 3>xzg"));
        assert_eq!(picture, quartered(300, 200, GREEN), "{style}");
    }
}

#[test]
fn a_program_that_ends_early_or_never_asks_for_input_gives_its_last_frame() {
    for style in ["poll", "wait", "deaf"] {
        let (picture, _) = run(program(style, "<Escape>g").env("FIXEDGL_FRAME", "5"));
        assert_eq!(picture, quartered(300, 200, RED), "{style}");
    }
}

#[test]
fn a_sleep_moves_the_clock_and_takes_the_place_of_vsync() {
    let (_, lines) = run(program("slow", "").env("FIXEDGL_FRAME", "4"));
    assert_eq!(lines, ["at 116", "at 216", "at 316"]);
}

#[test]
fn the_picture_follows_a_resize_full_screen_and_a_new_window() {
    for (keys, width, height) in [
        ("r", 120, 80),
        ("<F2>", 1280, 1024),
        ("<F2>r<F4>", 120, 80),
        ("<F3>", 300, 200),
        ("<F2><F3>", 300, 200),
        ("<F1>", 160, 100),
        ("<F7>", 300, 200),
    ] {
        let (picture, _) = run(&mut program("poll", keys));
        assert_eq!(picture, quartered(width, height, RED), "{keys}");
    }
}

#[test]
fn gluts_shapes_and_clock_work_after_a_bare_glutinit() {
    let (picture, lines) = run(program("glut", "").env("FIXEDGL_FRAME", "3"));
    assert_eq!(lines, ["glut at 0", "glut at 16", "glut at 33"]);
    assert_eq!([picture.pixel(160, 110), picture.pixel(290, 190)], [[255; 3], RED]);
}

#[test]
fn a_bad_script_is_an_error_that_says_why() {
    let folder = tempfile::tempdir().unwrap();
    for (keys, reason) in [("<Lft>", "there is no key <Lft>"), ("<Menu A>", "only GLUT's windows")]
    {
        let failed =
            finish(program("poll", keys).env("FIXEDGL_SCREENSHOT", folder.path().join("a.png")));
        assert!(!failed.status.success() && failed.stderr.contains(reason), "{failed:?}");
    }
}

#[test]
fn compare_and_defaults_work_on_it() {
    let run = |arguments: &[&str], programs| {
        let mut command = strict_core(fixedgl_command());
        command.args(arguments).args(vec![example("own_loop"); programs]);
        finish(command.current_dir(scratch_dir("own_loop"))).success().stdout
    };
    assert!(run(&["compare", "--keys", "g"], 2).starts_with("The pictures are the same"));
    assert!(run(&["defaults", "--keys", "g", "--"], 1).contains("(0, 1, 0, 1), from glClearColor"));
}
