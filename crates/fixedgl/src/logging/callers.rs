//! The language of the program, which decides whether messages name a Rust file and line.

use std::sync::atomic::{AtomicBool, Ordering};

static CALLERS_ARE_C: AtomicBool = AtomicBool::new(false);

/// Whether the program is written in C. A Rust file and line would then only point into fixedgl,
/// so messages leave them out.
pub fn callers_are_c() -> bool {
    CALLERS_ARE_C.load(Ordering::Relaxed)
}

/// Records that the program is written in C.
pub fn note_that_callers_are_c() {
    CALLERS_ARE_C.store(true, Ordering::Relaxed);
}
