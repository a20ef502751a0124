//! The halves of a message's parameters, and the numbers that handles are.

use std::sync::atomic::{AtomicU32, Ordering};

use fixedgl::args::Integer;
use fixedgl_runtime::{Buffer, Ptr, strcpy};

use super::declared::POINTS;
use crate::arguments::long;

/// The low 16 bits.
pub fn LOWORD(both: impl Integer) -> u16 {
    long(both) as u16
}

/// The next 16 bits.
pub fn HIWORD(both: impl Integer) -> u16 {
    (long(both) >> 16) as u16
}

/// The x of a mouse message.
pub fn GET_X_LPARAM(place: impl Integer) -> i32 {
    (LOWORD(place) as i16).into()
}

/// The y of a mouse message.
pub fn GET_Y_LPARAM(place: impl Integer) -> i32 {
    (HIWORD(place) as i16).into()
}

/// The place of a mouse message.
pub fn MAKEPOINTS(place: impl Integer) -> POINTS {
    POINTS { x: LOWORD(place) as i16, y: HIWORD(place) as i16 }
}

/// How far the wheel turned: 120 for each notch away from the user.
pub fn GET_WHEEL_DELTA_WPARAM(both: impl Integer) -> i16 {
    HIWORD(both) as i16
}

pub(super) fn joined([low, high]: [i32; 2]) -> i64 {
    i64::from(low as u16) | i64::from(high as u16) << 16
}

/// A handle unlike every other. As on Windows it fits in 32 bits, so programs may keep it in a `LONG`.
pub(super) fn new_handle<T>() -> Ptr<T> {
    static NEXT: AtomicU32 = AtomicU32::new(0x1_0000);
    Ptr::from_address(NEXT.fetch_add(4, Ordering::Relaxed))
}

/// Writes as much of `text` as leaves room for its NUL, and returns how much that is.
#[track_caller]
pub(super) fn copy_text(text: &[u8], buffer: impl Buffer, room: impl Integer) -> i32 {
    let Ok(most) = usize::try_from(long(room) - 1) else { return 0 };
    let fitting = &text[..text.len().min(most)];
    strcpy(buffer, fitting);
    fitting.len() as i32
}
