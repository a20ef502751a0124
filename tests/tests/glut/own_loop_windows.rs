//! A program with its own loop, in real windows on an X server with no window manager.

use fixedgl_tests::*;

use super::journal::Journal;
use super::windows::{act, ask_to_close};
use super::{RED, quartered};

/// Starts the program, whose window is at (50, 50), with the pointer at (10, 20) in it.
fn start(x: &XServer, style: &str) -> Journal {
    let mut journal = Journal::follow(x.strict_core(example("own_loop")).arg(style));
    journal.until("Focused(true)");
    x.window("own loop").assert_shows(style, &quartered(300, 200, RED));
    act(x, "mousemove 60 70");
    journal.until("PointerMoved([10, 20])");
    act(x, "key F12");
    journal.until("up F(12)");
    journal
}

#[test]
fn keys_are_told_apart_from_what_they_type() {
    let x = XServer::start();
    finish(x.native("setxkbmap").arg("fr")).success();
    let mut journal = start(&x, "wait");
    // By their codes: the right Shift, the key in the place of Q, and the keypad's plus.
    act(&x, "keydown 62 keydown 24 keyup 62 keyup 24 key 86");
    journal.until("down RightShift shift");
    journal.until("down Char('a') at Char('q') types 'A' shift");
    journal.until("up RightShift");
    journal.until("up Char('a')");
    journal.until("down Keypad('+') types '+'");
    act(&x, "keydown 38");
    journal.until("down Char('q') at Char('a') types 'q' repeat");
    act(&x, "keyup 38 key Escape");
    journal.until("down Escape types '\\u{1b}'");
    super::assert_ends_quietly(journal.program);
}

#[test]
fn the_mouse_clicks_scrolls_warps_and_is_held() {
    let x = XServer::start();
    let mut journal = start(&x, "poll");
    act(&x, "click 3 click 4 click 7 key p");
    journal.expect(&["down Right [10, 20]", "up Right [10, 20]", "Wheel([0, 1])", "Wheel([1, 0])"]);
    journal.until("PointerMoved([33, 44])");
    act(&x, "key F6");
    journal.until("up F(6)");
    act(&x, "mousemove_relative 500 0");
    journal.until("PointerMoved([299, 44])");
    act(&x, "key F5");
    journal.until("up F(5)");
    act(&x, "mousemove_relative 500 0");
    journal.until("PointerMoved([799, 44])");
}

#[test]
fn a_window_is_resized_renamed_reopened_and_closed() {
    let x = XServer::start();
    let mut journal = start(&x, "wait");
    let window = x.window("own loop");
    let resize = format!("windowsize {} 400 320", window.id());
    for (action, width, height) in
        [(&*resize, 400, 320), ("key r", 120, 80), ("key F2", 1280, 1024), ("key F4", 120, 80)]
    {
        act(&x, action);
        journal.until(&format!("Resized([{width}, {height}])"));
        window.assert_shows(action, &quartered(width, height, RED));
    }
    act(&x, "key F3");
    window.picture_when("the stretched picture", |it| {
        it.size() == (1280, 1024) && [it.pixel(600, 480), it.pixel(680, 540)] == [[255; 3], RED]
    });
    act(&x, "key t");
    x.window("renamed");
    assert!(!journal.until("up Char('t')").iter().any(|line| line.starts_with("Resized")));
    act(&x, "key F1");
    x.window("reopened").assert_shows("reopened", &quartered(160, 100, RED));
    ask_to_close(&x, "reopened");
    journal.until("CloseRequested");
    super::assert_ends_quietly(journal.program);
}

#[test]
fn a_second_window_has_its_own_events_and_takes_the_keys_up_with_the_focus() {
    let x = XServer::start();
    let mut journal = start(&x, "poll");
    act(&x, "keydown Shift_L key F7");
    assert!(journal.until("Focused(false)").contains(&"up LeftShift".into()));
    x.window("second").assert_shows("second", &quartered(100, 100, [0, 0, 255]));
    act(&x, "keyup Shift_L mousemove 510 60");
    journal.until("second: PointerMoved([10, 10])");
    x.window("own loop").assert_shows("first", &quartered(300, 200, RED));
}

#[test]
fn a_single_buffer_is_shown_at_its_flush() {
    let x = XServer::start();
    let _journal = start(&x, "single");
    act(&x, "key a b c d e h i j k l m g");
    x.window("own loop").assert_shows("green", &quartered(300, 200, [0, 255, 0]));
}
