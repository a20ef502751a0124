//! A program with its own loop, which is suspended while the worker takes the page's messages.
//!
//! It asks for its input, where GLUT's is handed in. So a program that never does links none of this.

use std::cell::Cell;
use std::time::Duration;

use wasm_bindgen::prelude::wasm_bindgen;

use super::events::{self, push};
use crate::input::{Key, Stroke};
use crate::platform::{Disconnected, Event, MainLoop, Platform};
use crate::point::{MAX_SIDE, Point, relative};

#[wasm_bindgen(raw_module = "../fixedgl/worker/own-loop.js")]
extern "C" {
    #[wasm_bindgen(js_name = canPause)]
    fn can_pause() -> bool;
    /// A window's number, the name of an input and its values, with a zero between each two.
    #[wasm_bindgen(js_name = nextInput)]
    fn next_input() -> Option<String>;
}

// Not through wasm-bindgen, since a call that passes through a script cannot be suspended.
#[link(wasm_import_module = "../fixedgl/worker/own-loop.js")]
unsafe extern "C" {
    #[link_name = "pause"]
    safe fn suspend(milliseconds: f64, ends_at_input: bool);
}

thread_local! {
    static SLEEP: Cell<fn(Duration)> = const { Cell::new(std::thread::sleep) };
    static POINTER: Cell<Point> = const { Cell::new([0, 0]) };
}

/// It also lasts until the page has room for another picture.
fn pause(time: Option<Duration>, ends_at_input: bool) {
    if can_pause() {
        suspend(time.map_or(f64::INFINITY, |time| time.as_secs_f64() * 1e3), ends_at_input);
    } else {
        std::thread::sleep(time.unwrap_or(Duration::from_secs(1)));
    }
}

/// From now on, a sleep lets the worker run.
pub(crate) fn begin() {
    SLEEP.set(|time| pause(Some(time), false));
}

pub(crate) fn sleep(time: Duration) {
    SLEEP.get()(time);
}

pub(crate) fn end_frame() {
    pause(Some(Duration::ZERO), false);
}

pub(crate) fn pump(
    platform: &dyn Platform,
    timeout: Option<Duration>,
    main_loop: &dyn MainLoop,
) -> Result<(), Disconnected> {
    pause(timeout.into_iter().chain(events::time_to_next()).min(), true);
    while let Some(input) = next_input() {
        let parts = Vec::from_iter(input.split('\0'));
        if let Some((window, input)) = parts.split_first() {
            receive(window.parse().unwrap_or(0), input);
        }
    }
    platform.pump(None, main_loop)
}

/// `input` is as `Input` in `protocol.js` has it, with 0 and 1 for false and true.
fn receive(window: i32, input: &[&str]) {
    let number = |text: &str| text.parse::<i32>().unwrap_or(0);
    let event = match *input {
        ["resized", width, height] => {
            Event::Resized([width, height].map(|side| number(side).clamp(1, MAX_SIDE)))
        }
        ["focused", is_focused] => Event::Focused(is_focused == "1"),
        ["modifiers", ref held @ ..] => {
            // They come in the order of GLUT's bits.
            Event::Modifiers(held.iter().rev().fold(0, |bits, held| bits << 1 | number(held)))
        }
        ["key", typed, is_on_right, pressed, _, code, name] => {
            let physical = Key::from_code(code);
            let key = Key::in_layout(physical, name, is_on_right == "1");
            Event::Stroke(Stroke {
                key,
                physical,
                text: typed.parse().ok(),
                pressed: pressed == "1",
            })
        }
        ["pointerMoved", x, y] => {
            let to = [x, y].map(number);
            push(window, Event::PointerTravelled(relative(to, POINTER.replace(to))));
            Event::PointerMoved(to)
        }
        ["pointerEntered"] => Event::PointerEntered,
        ["pointerLeft"] => Event::PointerLeft,
        ["button", button, pressed] => {
            Event::Button { button: number(button), pressed: pressed == "1" }
        }
        ["wheel", wheel, direction] => {
            Event::Wheel { wheel: number(wheel), direction: number(direction) }
        }
        _ => return,
    };
    push(window, event);
    if let Event::Resized(_) = event {
        push(window, Event::Exposed);
    }
}
