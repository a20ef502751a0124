//! Flushes, frames and surfaces.

use super::Machine;
use crate::error::Result;
use crate::render::Dirty;
use crate::report;
use crate::state::fragment::Framebuffer;
use crate::surface::Surface;
use std::io::Write;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wait {
    No,
    Yes,
}

impl Machine {
    pub(crate) fn flush(&mut self, wait: Wait) -> Result {
        self.draw_pending();
        self.renderer.flush(wait == Wait::Yes);
        self.doubt_window_size();
        if std::mem::take(&mut self.renderer.front_is_new) {
            self.flush_hook_is_due = self.flush_hook.is_some();
            self.wants_attention |= self.flush_hook_is_due;
            // Without a swap, this is the only sign of a frame.
            if !self.state.framebuffer.double_buffer {
                self.count_frame();
            }
        }
        Ok(())
    }

    pub(crate) fn end_frame(&mut self) {
        self.draw_pending();
        self.renderer.collect_garbage();
        self.doubt_window_size();
        if self.state.framebuffer.double_buffer || std::mem::take(&mut self.renderer.front_is_new) {
            self.count_frame();
        }
    }

    fn count_frame(&mut self) {
        self.frames += 1;
        self.show_frame();
        if self.frames == 1 && self.settings.report {
            // Nothing can be done about a closed standard error.
            let _ = std::io::stderr().write_all(report::text(&self.state).as_bytes());
        }
    }

    pub(crate) fn set_surface(&mut self, surface: Surface) -> std::result::Result<(), String> {
        self.before_change(Dirty::ALL);
        let (framebuffer, outcome) = self.renderer.set_surface(surface);
        self.adopt(framebuffer);
        outcome
    }

    /// Takes the driver over from a host, to draw where it was drawing.
    pub(crate) fn enter_host(&mut self, width: u32, height: u32) {
        let (framebuffer, viewport) = self.renderer.enter_host(width, height);
        self.before_change(Dirty::ALL);
        self.adopt(framebuffer);
        self.state.viewport.rectangle = viewport.unwrap_or(self.state.viewport.rectangle);
        self.resume_query();
    }

    pub(crate) fn leave_host(&mut self) {
        self.end_frame();
        self.pause_query();
    }

    fn adopt(&mut self, framebuffer: Framebuffer) {
        if !std::mem::replace(&mut self.has_had_surface, true) {
            self.state.fit(framebuffer);
        }
        self.state.framebuffer = framebuffer;
        self.show_surface();
    }

    /// Frees the driver's objects.
    pub(crate) fn destroy(mut self) {
        self.destroy_queries();
        // The rest of the machine goes first, and leaves its objects as garbage.
        let renderer = { self }.renderer;
        renderer.destroy();
    }
}
