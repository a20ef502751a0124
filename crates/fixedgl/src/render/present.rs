//! Gets the picture out of a framebuffer of our own: to its front buffer, the window, or memory.

use super::Renderer;
use crate::host::{Overlay, Picture};
use glow::HasContext;

/// Left, bottom, right and top.
type Edges = [i32; 4];

impl Renderer {
    /// Copies the back buffer to the front. Programs that never clear count on it being kept.
    pub(crate) fn swap_buffers(&mut self) {
        if self.target.own.is_some() && self.target.description.double_buffer {
            self.start_copying();
            self.target.bind(&self.gl);
            self.target.select_draw_buffers(&self.gl, [true, false]);
            // SAFETY: the context is current.
            unsafe { self.gl.read_buffer(self.target.buffer(true)) };
            self.blit(self.whole(), self.whole());
        }
    }

    pub(crate) fn present(&mut self, [width, height]: [i32; 2], overlays: &[Overlay]) {
        if self.target.own.is_none() || !self.read_from_front() {
            return;
        }
        self.front_is_new = false;
        // SAFETY: the context is current.
        unsafe { self.gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None) };
        self.blit(self.whole(), [0, 0, width, height]);
        for overlay in overlays {
            let failure = self.draw_overlay(overlay, [width, height]).err();
            self.failures.extend(failure);
        }
        // A compositor would show the desktop through anything less than alpha 1.
        if self.target.description.color_bits[3] > 0 {
            // SAFETY: the context is current.
            unsafe {
                self.gl.color_mask(false, false, false, true);
                self.gl.clear_color(0.0, 0.0, 0.0, 1.0);
                self.gl.clear(glow::COLOR_BUFFER_BIT);
            }
        }
    }

    pub(crate) fn front_picture(&mut self) -> Option<Picture> {
        let [width, height] = self.target.description.size;
        let row = 4 * width as usize;
        if row == 0 || !self.read_from_front() {
            return None;
        }
        let mut rows = vec![0; row * height as usize];
        // SAFETY: the context is current, and the driver's pixel-store modes pack rows tightly.
        unsafe {
            let pixels = glow::PixelPackData::Slice(Some(&mut rows));
            self.gl.read_pixels(0, 0, width, height, glow::RGBA, glow::UNSIGNED_BYTE, pixels);
        }
        Picture::new(width as u32, height as u32, rows.rchunks(row).collect::<Vec<_>>().concat())
    }

    fn whole(&self) -> Edges {
        let [width, height] = self.target.description.size;
        [0, 0, width, height]
    }

    pub(super) fn start_copying(&mut self) {
        self.forget_pipeline();
        self.gl.turn(glow::SCISSOR_TEST, false);
    }

    /// Selects the front buffer for reading, or a copy of it with its samples resolved.
    fn read_from_front(&mut self) -> bool {
        self.start_copying();
        let selected = self.select_source(false, glow::COLOR_BUFFER_BIT, self.whole());
        selected.map_err(|failure| self.failures.push(failure)).is_ok()
    }

    fn draw_overlay(
        &self,
        &Overlay { x, y, picture }: &Overlay,
        window: [i32; 2],
    ) -> Result<(), String> {
        let (gl, size) = (&self.gl, self.target.description.size);
        let (width, height) = (picture.width() as i32, picture.height() as i32);
        let scaled = |place: i32, axis: usize| {
            (f64::from(place) * f64::from(window[axis]) / f64::from(size[axis].max(1))).round()
                as i32
        };
        let from_top = |place| window[1].saturating_sub(scaled(place, 1));
        // SAFETY: the context is current, and the picture is as large as it says. The texture
        // target is one that no unit of the program's uses.
        unsafe {
            let (texture, framebuffer) = (gl.create_texture()?, gl.create_framebuffer()?);
            let (target, pixels) =
                (glow::TEXTURE_RECTANGLE, glow::PixelUnpackData::Slice(Some(picture.rgba())));
            gl.bind_texture(target, Some(texture));
            gl.tex_image_2d(
                target,
                0,
                glow::RGB8 as i32,
                width,
                height,
                0,
                glow::RGBA,
                glow::UNSIGNED_BYTE,
                pixels,
            );
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(framebuffer));
            gl.framebuffer_texture_2d(
                glow::READ_FRAMEBUFFER,
                glow::COLOR_ATTACHMENT0,
                target,
                Some(texture),
                0,
            );
            let place = [
                scaled(x, 0),
                from_top(y),
                scaled(x.saturating_add(width), 0),
                from_top(y.saturating_add(height)),
            ];
            self.blit([0, 0, width, height], place);
            gl.delete_framebuffer(framebuffer);
            gl.delete_texture(texture);
        }
        Ok(())
    }

    /// Copies colour from the read buffer to the draw buffer.
    fn blit(&self, [a, b, c, d]: Edges, [e, f, g, h]: Edges) {
        let is_whole_multiple = (g.wrapping_sub(e)).checked_rem(c - a) == Some(0);
        let filter = if is_whole_multiple { glow::NEAREST } else { glow::LINEAR };
        // SAFETY: the context is current.
        unsafe { self.gl.blit_framebuffer(a, b, c, d, e, f, g, h, glow::COLOR_BUFFER_BIT, filter) }
    }
}
