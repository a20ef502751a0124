//! A message for the log, and the call that it is about.

use super::callers::callers_are_c;
use super::reentry::unless_logging;
use log::Level;
use std::fmt;
use std::panic::Location;

pub(crate) struct Message {
    pub(crate) level: Level,
    pub(crate) text: String,
    pub(crate) origin: Option<Origin>,
}

/// Where a call came from.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub(crate) location: &'static Location<'static>,
    /// Counts the program's calls from 1, or is 0 if they are not being counted.
    pub(crate) number: u64,
}

/// A space and the place in brackets, or nothing if it is not known.
impl fmt::Display for Origin {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (callers_are_c(), self.number) {
            (false, _) => write!(out, " ({}:{})", self.location.file(), self.location.line()),
            (true, 0) => Ok(()),
            (true, number) => write!(out, "{CALL_NUMBER}{number})"),
        }
    }
}

impl Message {
    pub(crate) fn log(&self) {
        let place = self.origin.map(|origin| origin.to_string()).unwrap_or_default();
        unless_logging(|| log::log!(target: "fixedgl", self.level, "{}{place}", self.text));
    }
}

pub(super) const CALL_NUMBER: &str = " (call ";
