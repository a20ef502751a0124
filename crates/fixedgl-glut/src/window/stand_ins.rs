//! What stand-ins for other window libraries need, beyond the public API.

use std::time::Duration;

use fixedgl::host::{self, Format};

use super::handle::Window;
use super::hub;
use crate::input::Event;
use crate::playback;

/// The number that a window's events carry. It is never 0, and never used again.
pub fn id(window: &Window) -> i32 {
    window.pane.id
}

/// Polls once, or waits up to `timeout` for an event, and takes those of all windows.
pub fn pump(timeout: Option<Duration>) -> Vec<(i32, Event)> {
    hub::all_events(timeout)
}

/// Gives a window other buffers. Its context stays as it is.
pub fn set_format(window: &Window, format: Format) {
    let (canvas, before) = (&window.pane.canvas, window.format());
    let format = format.with_scale(before.scale);
    if format != before {
        canvas.reshape(canvas.size(), format);
        window.pane.change(|status| status.has_picture = false);
        window.set_vsync(true);
    }
}

/// The monitor's, in hertz.
pub fn refresh_rate() -> i32 {
    hub::connect().ok().and_then(|platform| platform.refresh_rate()).unwrap_or(60)
}

/// Whether the program runs for a screenshot, and so has no user.
pub fn is_scripted() -> bool {
    playback::start() == Ok(true)
}

/// Leaves the thread with no context, until a window is made current.
pub fn release_current() {
    host::release_current();
}
