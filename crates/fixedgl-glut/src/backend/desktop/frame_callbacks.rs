//! Waiting for the monitor on Wayland.
//!
//! A compositor says when it wants a window's next frame, and for one that is minimised or covered
//! it never does. EGL's own wait would block the swap, and every timer with it, so ours has a limit.

use std::cell::Cell;
use std::time::{Duration, Instant};

use winit::window::Window;

use super::connection::Connection;

/// From one frame to the next, while the compositor is silent.
const PATIENCE: Duration = Duration::from_millis(34);

#[derive(Default)]
pub(super) struct FrameCallbacks {
    /// When the last frame was shown, until the compositor answers.
    unanswered: Cell<Option<Instant>>,
}

impl FrameCallbacks {
    /// Waits until the compositor wants a frame, but not for long.
    pub(super) fn wait(&self, connection: &Connection, window: &Window) {
        if let Some(shown) = self.unanswered.take() {
            connection.wait_for_redraw(window.id(), shown + PATIENCE);
        }
    }

    /// Call it just before a swap. winit then holds the redraw back until the compositor answers.
    pub(super) fn request(&self, window: &Window) {
        window.pre_present_notify();
        window.request_redraw();
        self.unanswered.set(Some(Instant::now()));
    }

    /// Whether a `RedrawRequested` that has come is only that answer.
    pub(super) fn take_answer(&self) -> bool {
        self.unanswered.take().is_some()
    }
}
