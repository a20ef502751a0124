//! The main loop, running with no display, and bad input: the programs of `tests/c/glut/main_loop.c`.

use std::process::Command;

use fixedgl_tests::*;

fn program(name: &str) -> Command {
    let mut command = on_toolkit(c_program("glut/main_loop"));
    command.arg(name);
    command
}

/// Runs a program with no display, with these variables beside `FIXEDGL_SCREENSHOT`.
fn run(name: &str, variables: &[(&str, &str)]) -> (Finished, Option<Frame>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.png");
    let finished = finish(program(name).env("FIXEDGL_SCREENSHOT", &path).envs(variables.to_vec()));
    (finished, path.exists().then(|| Frame::read(&path)))
}

fn output(name: &str) -> String {
    run(name, &[("FIXEDGL_FRAME", "100")]).0.success().stdout
}

#[track_caller]
fn assert_fails_with(finished: Finished, cause: &str) {
    assert_eq!(finished.status.code(), Some(1), "{finished:?}");
    assert!(finished.stderr.contains(cause), "{cause:?} is not in {:?}", finished.stderr);
}

#[test]
fn the_frame_that_is_asked_for_is_written_however_a_program_animates() {
    for name in ["animated", "slow_timer", "own_loop", "pumped"] {
        let picture = screenshot(program(name).env("FIXEDGL_FRAME", "7"));
        assert_eq!(picture.pixel(0, 0), [7, 0, 0], "{name}");
    }
}

#[test]
fn a_program_that_stops_sooner_gives_its_last_frame() {
    for name in ["still", "early_exit"] {
        let picture = screenshot(program(name).env("FIXEDGL_FRAME", "1000000"));
        assert_eq!((picture.size(), picture.pixel(0, 0)), ((300, 300), [1, 0, 0]), "{name}");
    }
    let (finished, picture) = run("no_swap", &[]);
    assert!(finished.success().stderr.contains("glutSwapBuffers") && picture.is_some());
}

#[test]
fn the_clock_moves_a_sixtieth_of_a_second_each_frame() {
    assert_eq!(run("animated", &[("FIXEDGL_FRAME", "4")]).0.success().stdout, "0 16 33 50 ");
}

#[test]
fn bad_variables_are_refused() {
    for (variable, value, cause) in [
        ("FIXEDGL_FRAME", "0", "FIXEDGL_FRAME=0 must be a number from 1"),
        ("FIXEDGL_FRAME", "soon", "FIXEDGL_FRAME=soon"),
        ("FIXEDGL_KEYS", "<Lft>", "there is no key <Lft>"),
        ("FIXEDGL_SCREENSHOT", "/no/such/folder.png", "a folder that exists"),
        ("FIXEDGL_SCREENSHOT", "/dev/full", "cannot write /dev/full"),
    ] {
        assert_fails_with(run("still", &[(variable, value)]).0, cause);
    }
}

#[test]
fn two_posts_give_one_display_and_a_post_within_it_gives_another() {
    assert_eq!(output("posts"), "1 1 2 3 3 ");
}

#[test]
fn timers_fire_in_order() {
    assert_eq!(output("timers"), "1 2 3 4 ");
}

#[test]
fn a_hidden_window_rests_and_draws_again_when_shown() {
    assert_eq!(output("hidden"), "status 1 status 0 1 frames status 1 2 frames\n");
}

#[test]
fn callbacks_may_replace_themselves_and_their_windows() {
    let expected =
        "display 1 display 2 close 2 display 3 close 3 display 4 close 4 returned 0 again 1";
    assert_eq!(output("reentrant"), expected);
    let x = XServer::start();
    assert_eq!(finish(program("reentrant").env("DISPLAY", x.display())).success().stdout, expected);
}

#[test]
fn an_exit_handler_may_still_use_glut() {
    let finished = run("exit_handler", &[]).0.success();
    assert!(!finished.stderr.contains("panicked"), "{}", finished.stderr);
    assert_eq!(finished.stdout, "window 0");
}

#[test]
fn a_worker_thread_can_wake_the_loop() {
    let x = XServer::start();
    assert_eq!(
        finish(program("worker").env("DISPLAY", x.display())).success().stdout,
        "2 frames\n"
    );
}

#[test]
fn windows_describe_themselves() {
    let buffers = "32 8 24 8 8 8 8 16 16 16 16 1 1";
    let expected = format!(
        "10 20 30 40 {buffers} 1 0 0 0 0 100 \n0 0 300 300 {buffers} 0 1 0 0 0 100 \n0 0 0"
    );
    assert_eq!(output("queries"), expected);
    assert_eq!(output("samples"), "4");
}

#[test]
fn a_program_that_cannot_go_on_is_told_why() {
    for (name, cause) in [
        ("no_init", "glutCreateWindow: called before glutInit"),
        ("no_window", "there is no window"),
        ("no_display", "window 1 has no display callback"),
        ("colour_index", "colour-index windows"),
    ] {
        assert_fails_with(run(name, &[]).0, cause);
    }
    assert_fails_with(finish(&mut program("still")), "set FIXEDGL_SCREENSHOT");
    let old_driver = fixedgl_tests::TOO_OLD;
    assert_fails_with(run("still", &old_driver).0, "no OpenGL 3.3 core context");
    let no_driver = [("__EGL_VENDOR_LIBRARY_FILENAMES", "none")];
    assert_fails_with(run("still", &no_driver).0, "no OpenGL driver was found");
}

#[test]
fn other_mistakes_are_named_and_change_nothing() {
    let (finished, picture) = run("mistakes", &[]);
    let (finished, picture) = (finished.success(), picture.unwrap());
    assert_eq!(
        (&*finished.stdout, picture.size(), picture.pixel(0, 0)),
        ("1 0 -1", (300, 300), [1, 0, 0])
    );
    for cause in [
        "glutSetWindowTitle: there is no current window",
        "glutInitWindowSize: a size of 0 by -5",
        "glutSetWindow: there is no window 7",
        "glutDestroyWindow: there is no window 8",
        "glutCreateSubWindow: there is no window 9",
        "glutAddMenuEntry: there is no current menu",
        "glutSetMenu: there is no menu 5",
        "glutAddSubMenu: there is no menu 6",
        "glutRemoveMenuItem: there is no item 1",
        "glutAddMenuEntry: the string is NULL",
        "glutDisplayFunc: the display callback may not be NULL",
        "glutReshapeWindow: a size of 1073741824 by 5",
        "GLUT_STROKE_ROMAN is not a bitmap font",
        "glutBitmapCharacter: the font is no GLUT_BITMAP_*",
        "glutSolidSphere: slices is 0",
        "glutWireTorus: rings is -5",
        "glutSolidCone: slices times stacks must be at most",
        "glutSolidSierpinskiSponge: levels is 40",
        "glutEstablishOverlay: there are no overlays",
        "glutGet: there is no query 0x3039",
    ] {
        assert!(finished.stderr.contains(cause), "{cause:?} is not in {}", finished.stderr);
    }
}
