//! Stands in for `family` on systems other than Linux, where only the child itself is ended.

use std::io;
use std::process::{Child, Command};

#[derive(Clone, PartialEq)]
pub(super) struct Family(u32);

impl Family {
    pub(super) fn found(command: &mut Command, number: u32) -> io::Result<(Child, Self)> {
        Ok((command.spawn()?, Self(number)))
    }

    pub(super) fn memory(&self) -> Option<u64> {
        None
    }

    pub(super) fn ask_to_end(&self) {}

    pub(super) fn kill(&self) {}
}

pub(super) fn end_gently(_families: &[Family]) {}

/// The child is in our process group, so Ctrl-C reaches it too.
pub(super) fn on_fatal_signal(_clean_up: fn()) {}
