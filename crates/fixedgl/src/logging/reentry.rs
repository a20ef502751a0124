//! Logs without coming back into the logger.
//!
//! A program's logger may call OpenGL or GLUT, and such a call may have something to log itself.

use std::cell::Cell;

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
