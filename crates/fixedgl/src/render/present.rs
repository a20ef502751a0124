//! Gets the picture out of a framebuffer of our own: to its front buffer, the window, or memory.

use super::pipeline::SWITCHES;
use super::texturing::EDITING_UNIT;
use super::{Driver, Renderer};
use crate::error::Error;
use crate::memory;
use crate::picture::Picture;
use crate::surface::Overlay;
use glow::HasContext;

/// Left, bottom, right and top.
type Edges = [i32; 4];

/// Whole multiples stay sharp.
fn filter_for(width: i32, stretched: i32) -> u32 {
    if stretched.checked_rem(width) == Some(0) { glow::NEAREST } else { glow::LINEAR }
}

/// Covers the default framebuffer with a texture that is `picture_width` wide. The presenter's
/// program is current, and the editing unit is active.
///
/// A blit would do, but Mesa compiles a blit's shaders anew in each run, which takes longer than
/// all the rest of a first frame. Ours it keeps in its cache.
pub(super) fn draw_picture(
    gl: &Driver,
    picture: Option<glow::Texture>,
    picture_width: i32,
    [width, height]: [i32; 2],
) {
    let filter = filter_for(picture_width, width);
    // SAFETY: the context is current, and the shader reads no arrays.
    unsafe {
        gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None);
        gl.bind_texture(glow::TEXTURE_RECTANGLE, picture);
        for pname in [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER] {
            gl.tex_parameter_i32(glow::TEXTURE_RECTANGLE, pname, filter as i32);
        }
        gl.color_mask(true, true, true, true);
        gl.viewport(0, 0, width, height);
        gl.draw_arrays(glow::TRIANGLES, 0, 3);
    }
}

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
        let mut outcome = self.draw_front([width, height]);
        for overlay in overlays {
            outcome = outcome.and(self.draw_overlay(overlay, [width, height]));
        }
        self.failures.extend(outcome.err().map(Error::of_driver));
    }

    fn draw_front(&mut self, size: [i32; 2]) -> Result<(), String> {
        let (gl, target) = (&self.gl, &self.target);
        let resolved = target.scratch.as_ref().or(target.own.as_ref());
        let front = resolved.and_then(|own| Some(own.textures.first()?.name));
        self.programs.select_presenter(gl)?;
        self.texturing.activate(gl, EDITING_UNIT);
        SWITCHES.into_iter().for_each(|switch| gl.turn(switch, false));
        draw_picture(gl, front, target.description.size[0], size);
        Ok(())
    }

    pub(crate) fn front_picture(&mut self) -> Option<Picture> {
        let [width, height] = self.target.description.size;
        let row = 4 * width as usize;
        if row == 0 || !self.read_from_front() {
            return None;
        }
        let mut rows =
            memory::zeroed(row * height as usize).map_err(|it| self.failures.push(it)).ok()?;
        // SAFETY: the context is current, and the driver's pixel-store modes pack rows tightly.
        unsafe {
            let pixels = glow::PixelPackData::Slice(Some(&mut rows));
            self.gl.read_pixels(0, 0, width, height, glow::RGBA, glow::UNSIGNED_BYTE, pixels);
        }
        let (lower, upper) = rows.split_at_mut(height as usize / 2 * row);
        for (low, high) in lower.chunks_mut(row).zip(upper.rchunks_mut(row)) {
            low.swap_with_slice(high);
        }
        Picture::new(width as u32, height as u32, rows)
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
        selected.map_err(|failure| self.failures.push(Error::memory(failure))).is_ok()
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
        let filter = filter_for(c - a, g.wrapping_sub(e));
        // SAFETY: the context is current.
        unsafe { self.gl.blit_framebuffer(a, b, c, d, e, f, g, h, glow::COLOR_BUFFER_BIT, filter) }
    }
}
