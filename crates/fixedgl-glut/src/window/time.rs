//! The clock, for a program with its own loop.

use std::time::Duration;

use crate::backend::own_loop;
use crate::{clock, playback};

/// The time since the program first asked for it or opened a window. It is GLUT's clock, and so a
/// simulated one under `FIXEDGL_SCREENSHOT`. Any thread may read it.
pub fn elapsed() -> Duration {
    // Opening a window reports what is wrong with the environment.
    _ = playback::start();
    clock::now()
}

/// Waits for `duration`. Under `FIXEDGL_SCREENSHOT` it only moves the clock on.
pub fn sleep(duration: Duration) {
    _ = playback::start();
    sleep_on_any_clock(duration);
}

/// As [`sleep`], for a program that may be GLUT's.
pub fn sleep_on_any_clock(duration: Duration) {
    if !playback::skip(duration) {
        own_loop::sleep(duration);
    }
}
