//! How a program with its own loop waits. Outside a browser it can simply block.

pub(crate) use std::thread::sleep;
use std::time::Duration;

use crate::platform::{Disconnected, MainLoop, Platform};

pub(crate) fn begin() {}

pub(crate) fn end_frame() {}

pub(crate) fn pump(
    platform: &dyn Platform,
    timeout: Option<Duration>,
    main_loop: &dyn MainLoop,
) -> Result<(), Disconnected> {
    platform.pump(timeout, main_loop)
}
