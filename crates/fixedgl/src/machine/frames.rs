//! Flushes, frames and surfaces.

use super::Machine;
use crate::device::{FrontBuffer, Inset, Wait};
use crate::draw::Dirty;
use crate::error::Result;
use crate::framebuffer::Framebuffer;
use crate::picture::Picture;
use crate::report;
use crate::surface::{Overlay, Surface};
use std::io::Write;

impl Machine {
    pub(crate) fn flush(&mut self, wait: Wait) -> Result {
        self.draw_pending();
        self.renderer.flush(wait);
        self.doubt_window_size();
        if std::mem::take(&mut self.renderer.front_is_new) {
            self.outbox.note_flush();
            // Without a swap, this is the only sign of a frame.
            if !self.state.framebuffer.double_buffer {
                self.count_frame();
            }
        }
        Ok(())
    }

    pub(crate) fn end_frame(&mut self) {
        self.draw_pending();
        self.release_old_lists();
        self.renderer.end_frame();
        self.doubt_window_size();
        if self.state.framebuffer.double_buffer || std::mem::take(&mut self.renderer.front_is_new) {
            self.count_frame();
        }
    }

    pub(crate) fn swap_buffers(&mut self) {
        self.end_frame();
        self.renderer.device().swap_buffers();
    }

    pub(crate) fn present(&mut self, window: [i32; 2], insets: &[Inset], overlays: &[Overlay]) {
        self.draw_pending();
        self.pause_query();
        let outcome = self.renderer.device().present(window, insets, overlays);
        self.renderer.front_is_new &= outcome == Ok(false);
        self.renderer.failures.extend(outcome.err());
        self.resume_query();
    }

    pub(crate) fn share_front_buffer(&mut self) -> Option<FrontBuffer> {
        self.draw_pending();
        self.renderer.device().share_front_buffer()
    }

    pub(crate) fn front_picture(&mut self) -> Option<Picture> {
        self.draw_pending();
        self.renderer.front_picture(&self.state)
    }

    /// The context has been made current, and others may have changed the textures that it shares.
    pub(crate) fn resume(&mut self) {
        self.renderer.device().resume();
        self.renderer.invalidate(Dirty::BINDINGS);
    }

    fn count_frame(&mut self) {
        self.frames.count += 1;
        self.show_frame();
        // Nothing can be done about a closed standard error.
        let print = |text: String| drop(std::io::stderr().write_all(text.as_bytes()));
        if self.frames.count == 1 && self.frames.reports_first {
            print(report::text(&self.state));
        }
        if let Some(meter) = &mut self.frames.meter {
            print(meter.read(self.frames.count, self.renderer.device()));
        }
    }

    pub(crate) fn set_surface(&mut self, surface: Surface) -> std::result::Result<(), String> {
        self.before_change(Dirty::ALL);
        let (framebuffer, outcome) = self.renderer.device().set_surface(surface);
        self.adopt(framebuffer);
        outcome
    }

    /// Takes the driver over from a host, to draw where it was drawing.
    pub(crate) fn enter_host(&mut self, size: [i32; 2]) {
        let (framebuffer, viewport) = self.renderer.device().enter_host(size);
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
        if !std::mem::replace(&mut self.frames.has_had_surface, true) {
            self.state.fit(framebuffer);
        }
        self.state.framebuffer = framebuffer;
        self.show_surface();
    }

    /// Frees the device's objects.
    pub(crate) fn destroy(mut self) {
        self.destroy_queries();
        // The rest of the machine goes first, and leaves its objects as garbage.
        let renderer = { self }.renderer;
        renderer.destroy();
    }
}
