//! GLFW's input and clock.

use std::collections::BTreeSet;
use std::ffi::c_int;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::real::{self, Window};
use super::windows::{self, News};
use crate::contexts::lock;
use crate::scripted::clocks::now;
use crate::scripted::input::{self, AT_ONCE, Action, Input, Patience};
use crate::scripted::keys::codes;
use crate::scripted::library::put;

const STICKY_KEYS: c_int = 0x3_3002;
const STICKY_BUTTONS: c_int = 0x3_3003;
const UNKNOWN_KEY: c_int = -1;
/// GLFW's numbers for the left, middle and right buttons.
const BUTTONS: [c_int; 3] = [0, 2, 1];

/// The keys and buttons that have come up in a sticky mode, and are down until they are asked about.
static STUCK: Mutex<BTreeSet<(c_int, c_int)>> = Mutex::new(BTreeSet::new());
static IS_WOKEN: AtomicBool = AtomicBool::new(false);
/// What `glfwSetTime` has added to the clock, in seconds.
static OFFSET: Mutex<f64> = Mutex::new(0.0);

/// Runs the callback that `$setter` sets. Replacing it is the only way to learn which that is.
macro_rules! call_back {
    ($setter:ident($window:expr $(, $argument:expr)*)) => {
        // SAFETY: the window exists, and the program gave the callback for this.
        unsafe {
            if windows::exists($window) && let Some(callback) = real::$setter($window, None) {
                real::$setter($window, Some(callback));
                callback($window $(, $argument)*);
            }
        }
    };
}

fn pump(patience: Patience) {
    let news = windows::take_news();
    let is_woken = IS_WOKEN.swap(false, Ordering::Relaxed) || !news.is_empty();
    for (window, news) in news {
        if let News::Resized([width, height]) = news {
            call_back!(glfwSetFramebufferSizeCallback(window, width, height));
            call_back!(glfwSetWindowSizeCallback(window, width, height));
        }
        call_back!(glfwSetWindowRefreshCallback(window));
    }
    for input in input::take(if is_woken { AT_ONCE } else { patience }) {
        windows::focused().into_iter().for_each(|window| deliver(window, &input));
    }
}

fn deliver(window: Window, input: &Input) {
    let modifiers = input.after.modifiers([1, 2, 4]) as c_int;
    let stick = |mode, code, is_down: bool| {
        // SAFETY: the window exists.
        if !is_down && unsafe { real::glfwGetInputMode(window, mode) } != 0 {
            lock(&STUCK).insert((mode, code));
        }
    };
    match input.action {
        Action::Key { key, is_down, .. } => {
            let code = Some(codes(key).glfw as c_int).filter(|it| *it != 0).unwrap_or(UNKNOWN_KEY);
            stick(STICKY_KEYS, code, is_down);
            call_back!(glfwSetKeyCallback(window, code, 0, is_down.into(), modifiers));
            if let Some(text) = input.typed() {
                call_back!(glfwSetCharModsCallback(window, text.into(), modifiers));
                call_back!(glfwSetCharCallback(window, text.into()));
            }
        }
        Action::Button { number, is_down } => {
            let button = BUTTONS[usize::from(number) - 1];
            stick(STICKY_BUTTONS, button, is_down);
            call_back!(glfwSetMouseButtonCallback(window, button, is_down.into(), modifiers));
        }
        Action::Wheel([right, up]) => {
            call_back!(glfwSetScrollCallback(window, right.into(), up.into()));
        }
        Action::Motion if input.motion() == [0; 2] => {}
        Action::Motion => {
            let [x, y] = input.after.pointer.map(f64::from);
            call_back!(glfwSetCursorPosCallback(window, x, y));
        }
    }
}

redirected! {
    fn glfwPollEvents() {
        pump(AT_ONCE);
    }

    fn glfwWaitEvents() {
        pump(None);
    }

    fn glfwWaitEventsTimeout(seconds: f64) {
        pump(Some(Duration::try_from_secs_f64(seconds).unwrap_or_default()));
    }

    fn glfwPostEmptyEvent() {
        IS_WOKEN.store(true, Ordering::Relaxed);
    }

    fn glfwGetKey(_window: Window, code: c_int) -> c_int {
        let is_down = input::held().keys.iter().any(|key| codes(*key).glfw as c_int == code);
        (lock(&STUCK).remove(&(STICKY_KEYS, code)) || is_down).into()
    }

    fn glfwGetMouseButton(_window: Window, button: c_int) -> c_int {
        let bit = BUTTONS.iter().position(|other| *other == button);
        let is_down = bit.is_some_and(|bit| input::held().buttons >> bit & 1 != 0);
        (lock(&STUCK).remove(&(STICKY_BUTTONS, button)) || is_down).into()
    }

    fn glfwGetCursorPos(_window: Window, x: *mut f64, y: *mut f64) {
        put([x, y], input::held().pointer.map(f64::from));
    }

    fn glfwSetCursorPos(_window: Window, x: f64, y: f64) {
        input::warp([x as i32, y as i32]);
    }

    fn glfwGetTime() -> f64 {
        now().as_secs_f64() + *lock(&OFFSET)
    }

    fn glfwSetTime(seconds: f64) {
        *lock(&OFFSET) = seconds - now().as_secs_f64();
    }

    fn glfwGetTimerValue() -> u64 {
        now().as_nanos() as u64
    }

    fn glfwGetTimerFrequency() -> u64 {
        Duration::from_secs(1).as_nanos() as u64
    }
}
