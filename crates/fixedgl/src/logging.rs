//! Logs without coming back into the logger.
//!
//! A program's logger may call OpenGL or GLUT, and such a call may have something to log itself.

use std::cell::Cell;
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

/// Runs `log`, unless the logger is already handling one of our messages on this thread.
pub fn unless_logging(log: impl FnOnce()) {
    thread_local!(static IS_LOGGING: Cell<bool> = const { Cell::new(false) });
    /// A logger may panic.
    struct Logging;
    impl Drop for Logging {
        fn drop(&mut self) {
            IS_LOGGING.set(false);
        }
    }

    if !IS_LOGGING.replace(true) {
        let _logging = Logging;
        log();
    }
}
