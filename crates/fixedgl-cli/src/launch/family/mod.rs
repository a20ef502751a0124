//! A child process with its descendants, and the signals that end this command.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub(super) use self::unix::{Family, end_gently, on_fatal_signal};
#[cfg(windows)]
pub(super) use self::windows::{Family, end_gently, on_fatal_signal};
