//! Logs without coming back into the logger.
//!
//! A program's logger may call OpenGL or GLUT, and such a call may have something to log itself.

use std::cell::Cell;

/// Takes the name and the arguments of one of the `log` crate's macros. The message is dropped if
/// it arises while the logger has another of ours.
#[doc(hidden)]
#[macro_export]
macro_rules! tell {
    ($macro:ident, $($argument:tt)+) => {
        $crate::internal::unless_logging(|| ::log::$macro!($($argument)+))
    };
}

/// What [`tell`] expands to.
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
