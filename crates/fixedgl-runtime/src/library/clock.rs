//! Clocks, and sleep.

use crate::integer::long;
use fixedgl::args::Integer;
use fixedgl_glut::__private::{clock as window_clock, playback};
use std::sync::LazyLock;
use std::time::{Duration, Instant, SystemTime};

/// Puts the clocks and sleeps here on the clock of [`fixedgl_glut::window`], which is a simulated one
/// under `FIXEDGL_SCREENSHOT`. Opening such a window does so too, so this is for a program that
/// reads the time before that. It is not for GLUT's programs, which keep the system's clocks.
pub fn use_window_clock() {
    // Opening a window reports what is wrong with the environment.
    _ = playback::start();
}

fn simulated() -> Option<Duration> {
    playback::is_active().then(window_clock::simulated).flatten()
}

fn since_1970() -> Duration {
    let real = || SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    simulated().map_or_else(real, |time| window_clock::FIRST_DATE + time)
}

fn since_first_use() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    simulated().unwrap_or_else(|| START.elapsed())
}

/// The seconds since 1970.
pub fn time() -> i64 {
    since_1970().as_secs() as i64
}

/// The microseconds since the program first asked. As on Windows, time spent waiting counts too.
pub fn clock() -> i64 {
    since_first_use().as_micros() as i64
}

/// What `clock_gettime` gives, as one number: for clock 0 since 1970, and otherwise a steady time.
pub fn clock_nanoseconds(clock_id: impl Integer) -> i64 {
    if long(clock_id) == 0 { since_1970() } else { since_first_use() }.as_nanos() as i64
}

/// Waits, and returns 0.
pub fn sleep(seconds: impl Integer) -> u32 {
    window_clock::sleep(Duration::from_secs((long(seconds) as u32).into()));
    0
}

/// Waits, and returns 0.
pub fn usleep(microseconds: impl Integer) -> i32 {
    window_clock::sleep(Duration::from_micros((long(microseconds) as u32).into()));
    0
}
