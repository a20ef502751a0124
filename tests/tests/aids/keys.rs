//! Menus and waits in `FIXEDGL_KEYS`, on fixedgl's GLUT and under `compare --native`.

use fixedgl_tests::*;

fn arcade(keys: &str, frame: &str) -> Frame {
    screenshot(
        on_toolkit(c_program("aids/arcade"))
            .envs([("FIXEDGL_KEYS", keys), ("FIXEDGL_FRAME", frame)]),
    )
}

#[test]
fn an_entry_is_chosen_by_its_labels_or_its_position() {
    let paths = ["<Menu None>", "<Menu red/dark>", "<RightMenu Red/Half / half>", "<Menu #2/#2>"];
    assert_eq!(paths.map(|keys| arcade(keys, "1").pixel(48, 32)[0]), [0, 64, 128, 128]);
}

#[test]
fn an_entry_that_is_not_there_is_refused_with_those_that_are() {
    let picture = scratch_dir("pictures").join("unused.png");
    for (keys, words) in
        [("<Menu Blue>", "\"None\", \"Red\" (a submenu)"), ("<LeftMenu None>", "no such menu")]
    {
        let mut command = on_toolkit(c_program("aids/arcade"));
        let said = finish(command.env("FIXEDGL_KEYS", keys).env("FIXEDGL_SCREENSHOT", &picture));
        assert!(said.status.code() == Some(1) && said.stderr.contains(words), "{}", said.stderr);
    }
}

#[test]
fn a_wait_lets_frames_pass_and_frames_count_from_its_end() {
    assert_eq!(arcade("g<Wait 9>", "1"), arcade("g", "9"));
    assert_eq!(arcade("g<Wait 5>", "5"), arcade("g", "9"));
    assert_ne!(arcade("g<Wait 9>", "1"), arcade("g<Wait 5>", "1"));
    // The timer that is pending when G is pressed is the last to fire.
    assert_eq!(arcade("g<Wait 4>G<Wait 30>", "1"), arcade("g", "5"));
}

#[test]
fn the_drivers_own_fixed_function_follows_the_same_script() {
    let arcade = c_program("aids/arcade");
    let run = |slip| {
        let mut command = native(fixedgl_command());
        command.current_dir(scratch_dir("pictures")).arg("compare").args([&arcade, &arcade]);
        let keys = "<Press g><Wait 3><Menu Red/Half / half><F9><Wait 6>";
        finish(command.args(["--native", "--keys", keys, "--port-args", slip])).status.code()
    };
    assert_eq!(["", "menu", "timer"].map(run), [0, 1, 1].map(Some));
}
