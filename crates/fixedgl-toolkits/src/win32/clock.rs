//! The clocks, which all count from the start of the program.

use std::time::Duration;

use fixedgl::args::Integer;
use fixedgl_glut::window::{elapsed, sleep};
use fixedgl_runtime::{Buffer, clock_nanoseconds, gmtime};

use super::declared::SYSTEMTIME;
use crate::Out;
use crate::arguments::uint;

/// The milliseconds since the program started.
pub fn GetTickCount64() -> u64 {
    elapsed().as_millis() as u64
}

/// The same, in 32 bits.
pub fn GetTickCount() -> u32 {
    GetTickCount64() as u32
}

/// The same as [`GetTickCount`].
pub fn timeGetTime() -> u32 {
    GetTickCount()
}

/// Writes the microseconds since the program started, in 8 bytes.
#[track_caller]
pub fn QueryPerformanceCounter(mut count: impl Buffer) -> bool {
    count.copy_in(0, &(elapsed().as_micros() as i64).to_ne_bytes());
    true
}

/// Writes a million, in 8 bytes.
#[track_caller]
pub fn QueryPerformanceFrequency(mut frequency: impl Buffer) -> bool {
    frequency.copy_in(0, &1_000_000_i64.to_ne_bytes());
    true
}

/// Waits.
pub fn Sleep(milliseconds: impl Integer) {
    sleep(Duration::from_millis(uint(milliseconds).into()));
}

/// Gives the date and the time, in UTC.
#[track_caller]
pub fn GetSystemTime(mut now: impl Out<SYSTEMTIME>) {
    let milliseconds = clock_nanoseconds(0) / 1_000_000;
    let parts: [i32; 7] = gmtime(milliseconds / 1000).cast().get();
    let [wSecond, wMinute, wHour, wDay, month, year, wDayOfWeek] = parts.map(|part| part as u16);
    let (wYear, wMonth, wMilliseconds) = (1900 + year, 1 + month, (milliseconds % 1000) as u16);
    now.put(SYSTEMTIME { wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds });
}
