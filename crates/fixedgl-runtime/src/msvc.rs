//! The functions that do something else in Microsoft's C library. A port of a Windows program uses
//! these on every system.

use crate::arguments::{Text, text};
use crate::integer::int;
use crate::library::{self, File};
use fixedgl::args::Integer;
use std::cell::Cell;

/// The largest number that [`rand`] gives.
pub const RAND_MAX: i32 = 0x7FFF;

thread_local!(static STATE: Cell<i32> = const { Cell::new(1) });

/// The next of the numbers that a program gets on Windows.
///
/// ```
/// use fixedgl_runtime::msvc::rand;
///
/// assert_eq!([rand(), rand(), rand()], [41, 18467, 6334]);
/// ```
pub fn rand() -> i32 {
    STATE.set(STATE.get().wrapping_mul(214_013).wrapping_add(2_531_011));
    STATE.get() >> 16 & RAND_MAX
}

/// Starts the numbers of [`rand`] again, from `seed`.
pub fn srand(seed: impl Integer) {
    STATE.set(int(seed));
}

/// The milliseconds since the program first asked.
pub fn clock() -> i64 {
    library::clock() / 1000
}

/// Opens a file, or returns null. Unless the mode has a `b`, each CR before an LF is left unread.
#[track_caller]
pub fn fopen(name: impl Text, mode: impl Text) -> File {
    let mode = text(mode);
    let file = library::fopen(name, &mode);
    if !file.is_null() && !mode.contains('b') {
        file.read_as_text();
    }
    file
}
