//! Clocks, and sleep.

use crate::integer::long;
use fixedgl::args::Integer;
use std::sync::LazyLock;
use std::thread;
use std::time::{Duration, Instant, SystemTime};

fn since_1970() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}

fn since_first_use() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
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
    thread::sleep(Duration::from_secs((long(seconds) as u32).into()));
    0
}

/// Waits, and returns 0.
pub fn usleep(microseconds: impl Integer) -> i32 {
    thread::sleep(Duration::from_micros((long(microseconds) as u32).into()));
    0
}
