//! `FIXEDGL_SCREENSHOT`, for a program with its own loop.
//!
//! Our own windows drive this, and so does the C library for a program on the real SDL, GLFW or
//! Xlib. An original and its port therefore get the same input in the same frames, at the same time.

mod machine;
mod presses;
mod typist;

use std::sync::OnceLock;
use std::thread::{self, ThreadId};
use std::time::Duration;

use fixedgl::host::Picture;
use parking_lot::Mutex;

use self::machine::{End, Machine};
pub(crate) use self::presses::Presses;
use crate::clock;
use crate::input::Event;
use crate::report::{Refusal, stop};
use crate::screenshot::{IS_FOR_FILE, Screenshot, journal};

/// Nothing tells what such a program listens to, so the journal says that it is everything.
const CALLBACKS: [&str; 8] = [
    "Keyboard",
    "KeyboardUp",
    "Special",
    "SpecialUp",
    "Mouse",
    "MouseWheel",
    "Motion",
    "PassiveMotion",
];

static STARTED: OnceLock<Result<bool, Refusal>> = OnceLock::new();
/// With the thread that drove it last. `None` again once the program is ending.
static MACHINE: Mutex<Option<(Machine, ThreadId)>> = Mutex::new(None);

/// Reads the environment, the first time. True if it asks for a screenshot, and the clock is fixed.
pub fn start() -> Result<bool, String> {
    let start = || {
        let Some(screenshot) = Screenshot::from_environment()? else { return Ok(false) };
        clock::fix();
        *MACHINE.lock() = Some((Machine::new(screenshot), thread::current().id()));
        Ok(true)
    };
    STARTED.get_or_init(start).clone()
}

/// Whether [`start`] has returned true.
pub fn is_active() -> bool {
    STARTED.get() == Some(&Ok(true))
}

/// Whether the script has input that the program has yet to take.
pub(crate) fn has_input() -> bool {
    MACHINE.lock().as_ref().is_some_and(|(machine, _)| machine.screenshot.script.has_input())
}

/// `None` if there is no machine. It is unlocked before the program's exit handlers run.
fn drive<R>(work: impl FnOnce(&mut Machine) -> Result<R, End>) -> Option<R> {
    let mut guard = MACHINE.lock();
    let (machine, driver) = guard.as_mut()?;
    *driver = thread::current().id();
    let end = match work(machine) {
        Ok(result) => return Some(result),
        Err(end) => end,
    };
    let (machine, _) = guard.take()?;
    drop(guard);
    match end {
        End::Finished => machine.screenshot.finish("a function that swaps its buffers"),
        End::NoMenu(path) => {
            stop(format_args!("FIXEDGL_KEYS: <Menu {path}>: only GLUT's windows have menus"))
        }
    }
}

/// The input that is due. It ends a frame that was flushed, and so may end the program.
pub fn poll() -> Vec<Event> {
    wait(Some(Duration::ZERO))
}

/// As [`poll`], but lets up to `timeout` pass on the clock. With none it skips to the next input,
/// or else writes the last frame and ends the program.
pub fn wait(timeout: Option<Duration>) -> Vec<Event> {
    drive(|machine| machine.wait(timeout)).unwrap_or_default()
}

/// Ends a frame, which shows `picture`. If that is the one that was asked for, it ends the program.
pub fn swapped(picture: Picture) {
    show(|| picture, true);
}

/// A single buffer now shows `picture`. The frame ends when the program next asks for input, or sleeps.
pub fn flushed(picture: Picture) {
    show(|| picture, false);
}

/// In a browser the picture stays on the page, and is never asked for.
pub(crate) fn show(picture: impl FnOnce() -> Picture, ends_frame: bool) {
    let picture = IS_FOR_FILE.then(picture);
    drive(|machine| {
        if let Some(picture) = picture {
            if machine.screenshot.has_journal {
                let window = format!("window 1 0 0 {} {}", picture.width(), picture.height());
                let callbacks = CALLBACKS.map(|name| format!("callback 1 {name}"));
                journal::list_inputs([window].into_iter().chain(callbacks).collect());
            }
            machine.screenshot.keep(picture);
        }
        machine.is_flushed = true;
        if ends_frame { machine.end_frame() } else { Ok(()) }
    });
}

/// Lets `duration` pass on the clock, and says whether it did. Only the thread that draws can: a
/// worker's naps would make it race.
pub(crate) fn skip(duration: Duration) -> bool {
    let skips = moves_clock();
    if skips {
        clock::advance(duration);
        drive(Machine::count_nap);
    }
    skips
}

/// Whether this thread's sleeps move the simulated clock.
pub fn moves_clock() -> bool {
    let is_driver = |(_, driver): &(_, ThreadId)| *driver == thread::current().id();
    is_active() && MACHINE.lock().as_ref().is_none_or(is_driver)
}
