//! Real windows on an X server with no window manager, driven by real input.

use fixedgl_tests::*;
use x11rb::protocol::xproto::{ClientMessageEvent, ConnectionExt, EventMask};

use super::journal::Journal;
use super::{RED, paint, quartered};

/// Runs xdotool, with its arguments as one line.
pub(crate) fn act(x: &XServer, line: &str) {
    x.xdotool(&line.split(' ').collect::<Vec<_>>());
}

/// Does what a window manager does for the close button.
pub(crate) fn ask_to_close(x: &XServer, title: &str) {
    let (connection, _) = x11rb::connect(Some(x.display())).unwrap();
    let atom =
        |name: &str| connection.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom;
    let window = x.window(title).id().parse().unwrap();
    let request = [atom("WM_DELETE_WINDOW"), 0, 0, 0, 0];
    let message = ClientMessageEvent::new(32, window, atom("WM_PROTOCOLS"), request);
    connection.send_event(false, window, EventMask::NO_EVENT, message).unwrap().check().unwrap();
}

/// Starts the program, whose window is at (50, 50), with the pointer at (10, 20) in it.
fn start(x: &XServer) -> Journal {
    let mut journal = Journal::start(&mut x.on_toolkit(c_program("glut/events")));
    act(x, "mousemove 60 70");
    assert_eq!(journal.until("1 move 10 20"), ["1 entry 1"]);
    // The server may report the same place twice.
    act(x, "key F12");
    journal.until("1 special up 12");
    journal
}

#[test]
fn keys_arrive_down_and_up_with_their_modifiers() {
    let x = XServer::start();
    let mut journal = start(&x);
    for (key, code) in [("a", 97), ("Return", 13), ("Tab", 9), ("BackSpace", 8), ("Delete", 127)] {
        act(&x, &format!("key {key}"));
        journal
            .expect(&[&format!("1 key {code} modifiers 0 at 10 20"), &format!("1 key up {code}")]);
    }
    act(&x, "key F3 Prior");
    journal.expect(&["1 special 3", "1 special up 3", "1 special 104", "1 special up 104"]);
    act(&x, "key shift+b ctrl+c alt+x");
    journal.expect(&["1 special 112", "1 key 66 modifiers 1 at 10 20"]);
    journal.until("1 key 3 modifiers 2 at 10 20");
    journal.until("1 key 120 modifiers 4 at 10 20");
    act(&x, "key q");
    journal.until("1 close");
    super::assert_ends_quietly(journal.program);
}

#[test]
fn a_dead_key_puts_its_accent_on_the_next() {
    let x = XServer::start();
    finish(x.native("setxkbmap").args(["us", "intl"])).success();
    let mut journal = start(&x);
    act(&x, "key dead_acute e");
    journal.until("1 key 233 modifiers 0 at 10 20");
}

#[test]
fn a_held_key_repeats_until_the_program_says_not() {
    let x = XServer::start();
    let mut journal = start(&x);
    act(&x, "keydown a");
    journal.expect(&["1 key 97 modifiers 0 at 10 20"; 3]);
    act(&x, "keyup a key i");
    journal.until("1 key up 105");
    act(&x, "keydown a sleep 1 keyup a");
    journal.expect(&["1 key 97 modifiers 0 at 10 20", "1 key up 97"]);
}

#[test]
fn the_mouse_clicks_drags_scrolls_and_warps() {
    let x = XServer::start();
    let mut journal = start(&x);
    act(&x, "click 4 click 5 key n");
    journal.expect(&[
        "1 wheel 0 1",
        "1 wheel 0 -1",
        "1 key 110 modifiers 0 at 10 20",
        "1 key up 110",
    ]);
    act(&x, "click 5 click 2");
    journal.expect(&["1 button 4 0 at 10 20", "1 button 4 1 at 10 20"]);
    journal.expect(&["1 button 1 0 at 10 20", "1 button 1 1 at 10 20"]);
    act(&x, "key p");
    journal.until("1 move 33 44");
    act(&x, "mousedown 1 mousemove 40 30 mouseup 1");
    journal.until("1 button 0 0 at 33 44");
    assert!(journal.until("1 drag -10 -20").contains(&"1 entry 0".into()));
    journal.until("1 button 0 1 at -10 -20");
}

#[test]
fn a_nested_menu_leaves_the_picture_and_the_program_alone() {
    let x = XServer::start();
    let mut journal = start(&x);
    let (window, plain) = (x.window("events"), quartered(300, 200, RED));
    act(&x, "click 3 mousemove 80 110");
    window.picture_when("the submenu", |it| ![RED, [255; 3]].contains(&it.pixel(160, 80)));
    act(&x, "mousemove 190 135 click 1");
    journal.expect(&["1 menu open 1", "1 menu open 0", "1 menu 1 chose 11"]);
    window.picture_when("the menu to go", |it| *it == plain);

    act(&x, "mousemove 60 70 mousedown 3 mousemove 80 85 mouseup 3");
    journal.until("1 menu open 1");
    journal.expect(&["1 menu open 0", "1 menu 2 chose 1"]);
    act(&x, "click 3 mousemove 340 240 click 1 key a");
    journal.expect(&["1 menu open 1", "1 menu open 0", "1 key 97 modifiers 0 at 290 190"]);
}

#[test]
fn a_window_follows_each_way_of_resizing_it() {
    let x = XServer::start();
    let mut journal = start(&x);
    let window = x.window("events");
    let resize = format!("windowsize {} 400 320", window.id());
    for (action, width, height) in
        [(&*resize, 400, 320), ("key r", 120, 80), ("key f", 1280, 1024), ("key f", 120, 80)]
    {
        act(&x, action);
        journal.until(&format!("1 reshape {width} {height}"));
        window.assert_shows(action, &quartered(width, height, RED));
    }
    act(&x, "key t key z");
    journal.until("1 reshape 1 1");
    journal.until("1 display");
    x.window("renamed");
}

#[test]
fn two_windows_and_a_subwindow_each_have_their_own_state_and_input() {
    let x = XServer::start();
    let mut journal = start(&x);
    act(&x, "key s");
    journal.until("2 reshape 80 60");
    let (plain, inner) = (quartered(300, 200, RED), quartered(80, 60, [0, 0, 255]));
    let both = paint(300, 200, |x, y| match (x, y) {
        (200..280, 100..160) => inner.pixel(x - 200, y - 100),
        _ => plain.pixel(x, y),
    });
    x.window("events").assert_shows("a subwindow", &both);
    act(&x, "mousemove 255 156 click 1");
    assert!(journal.until("2 button 0 0 at 5 6").contains(&"2 entry 1".into()));
    act(&x, "key d");
    journal.until("2 close");
    x.window("events").assert_shows("no subwindow", &plain);

    act(&x, "key w");
    x.window("second").assert_shows("a second window", &quartered(300, 200, [0, 255, 0]));
    act(&x, "mousemove 607 58");
    journal.until("3 move 7 8");
    act(&x, "key d");
    journal.until("3 close");
    x.window("events").assert_shows("the first window", &plain);
    x.window("events").press("d");
    journal.program.finish().success();
}

#[test]
fn at_a_scale_factor_of_2_size_viewport_and_mouse_share_one_unit() {
    let x = XServer::start();
    let mut command = x.on_toolkit(c_program("glut/events"));
    command.env("WINIT_X11_SCALE_FACTOR", "2").args(["-geometry", "200x100+10+10"]);
    let mut journal = Journal::start(&mut command);
    let corners =
        |it: &Frame| [(0, 0), (197, 97), (202, 97), (399, 199)].map(|(x, y)| it.pixel(x, y));
    x.window("events").picture_when("a doubled picture", |it| {
        it.size() == (400, 200) && corners(it) == [[255; 3], [255; 3], RED, RED]
    });
    act(&x, "mousemove 120 80 click 1 key r");
    journal.until("1 button 0 0 at 50 30");
    journal.until("1 reshape 120 80");
    assert_eq!(x.window("events").picture().size(), (240, 160));
}

#[test]
fn game_mode_stretches_its_size_over_the_screen() {
    let x = XServer::start();
    let mut journal = start(&x);
    act(&x, "key g");
    journal.until("2 reshape 640 512");
    let filled = |it: &Frame| it.size() == (1280, 1024) && it.pixel(1279, 1023) == [0, 255, 0];
    x.window("game mode").picture_when("a full screen", filled);
    act(&x, "mousemove 1000 800");
    journal.until("2 move 500 400");
}

#[test]
fn the_close_button_calls_the_close_callback_and_exits() {
    let x = XServer::start();
    let mut journal = start(&x);
    ask_to_close(&x, "events");
    journal.expect(&["1 close"]);
    super::assert_ends_quietly(journal.program);
}

#[test]
fn a_still_window_sleeps() {
    let x = XServer::start();
    let journal = start(&x);
    let activity = || {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", journal.program.id())).unwrap();
        let wanted = |line: &&str| line.starts_with("State") || line.contains("ctxt_switches");
        status.lines().filter(wanted).collect::<String>()
    };
    wait_for("half a second in which the program never wakes", || {
        let before = activity();
        std::thread::sleep(std::time::Duration::from_millis(500));
        (before.contains("sleeping") && before == activity()).then_some(())
    });
}

#[test]
fn subwindows_are_laid_over_their_parent_as_in_a_screenshot_and_never_read_back() {
    let expected = screenshot(strict_core(example("desktop")).arg("subwindows"));
    let x = XServer::start();
    let mut command = x.strict_core(example("desktop"));
    let program = Running::start(command.arg("subwindows").env("FIXEDGL_COSTS", "1"));
    let window = x.window("subwindows");
    window.picture_when("every subwindow", |it| *it == expected);
    // One subwindow draws again, and its costs then include showing its first frame.
    window.press("q");
    let costs = program.finish().success().stderr;
    assert!(costs.contains("frame=2"), "{costs}");
    assert_eq!(costs.matches("read-backs=0").count(), costs.matches("frame=").count(), "{costs}");
}

#[test]
fn at_a_scale_factor_of_2_a_switch_gives_slanted_edges_every_pixel() {
    let has_fine_edges = |picture: &Frame| {
        // Where the edges of the window, of a subwindow and of its subwindow cross a row.
        let crossings = [(0..40, 10), (0..40, 100), (110..190, 100)];
        let differs = |x, y| picture.pixel(x, y) != picture.pixel(x, y + 1);
        crossings.map(|(mut row, y)| row.any(|x| differs(x, y) || differs(x, y + 2)))
    };
    let x = XServer::start();
    for (variable, before, after) in [("", false, true), ("1", true, true), ("0", false, false)] {
        let mut command = x.strict_core(example("desktop"));
        command.env("WINIT_X11_SCALE_FACTOR", "2").env("FIXEDGL_HIDPI", variable);
        let program = Running::start(command.arg("subwindows"));
        let window = x.window("subwindows");
        for (is_fine, is_white) in [(before, false), (after, true)] {
            window.picture_when(&format!("fine edges to be {is_fine}"), |it| {
                let is_drawn =
                    it.pixel(0, 298) == RED && (it.pixel(399, 0) == [255; 3]) == is_white;
                is_drawn && has_fine_edges(it) == [is_fine; 3]
            });
            window.press("h");
        }
        window.press("q");
        super::assert_ends_quietly(program);
    }
    let refused = finish(x.strict_core(example("desktop")).env("FIXEDGL_HIDPI", "2x"));
    assert!(refused.stderr.contains("FIXEDGL_HIDPI is \"2x\", and must be one of"));
}

#[test]
fn where_egl_has_no_driver_windows_use_glx() {
    let expected = screenshot(strict_core(example("desktop")).arg("subwindows"));
    let x = XServer::start();
    let mut command = x.strict_core(example("desktop"));
    let _program =
        Running::start(command.arg("subwindows").env("__EGL_VENDOR_LIBRARY_FILENAMES", "none"));
    x.window("subwindows").picture_when("every subwindow", |it| *it == expected);
}
