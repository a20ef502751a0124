//! Reads the framebuffer, with its samples resolved.

use super::Renderer;
use super::target::Own;
use super::texels::{signed, transfer_format};
use crate::error::{Error, Result};
use crate::pixel::{Class, Encoding, Image, Region};
use crate::state::State;
use glow::HasContext;

impl Renderer {
    /// Makes the driver read the program's read buffer, or its depth or stencil buffer.
    pub(crate) fn prepare_reading(
        &mut self,
        state: &State,
        class: Class,
        region: Region,
    ) -> Result {
        let [front, _] = state.framebuffer.buffers(state.pixel.read_buffer);
        let ([x, y, _], [width, height, _]) = (signed(region.offset), signed(region.size));
        let buffer = match class {
            Class::Depth => glow::DEPTH_BUFFER_BIT,
            Class::Stencil => glow::STENCIL_BUFFER_BIT,
            Class::DepthStencil => glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT,
            Class::Color | Class::ColorIndex => glow::COLOR_BUFFER_BIT,
        };
        let back = !front && state.framebuffer.double_buffer;
        self.select_source(back, buffer, [x, y, x + width, y + height]).map_err(Error::memory)
    }

    /// Selects a buffer for reading. The driver resolves a window's samples by itself; for a
    /// framebuffer of ours the part within `edges` is resolved into a copy, which is selected instead.
    pub(super) fn select_source(
        &mut self,
        back: bool,
        buffer: u32,
        edges: [i32; 4],
    ) -> std::result::Result<(), String> {
        let multisampled =
            self.target.framebuffer().is_some() && self.target.description.samples > 0;
        if multisampled {
            self.start_copying();
        }
        let (gl, target) = (&self.gl, &mut self.target);
        if multisampled && target.scratch.is_none() {
            let attachments = [
                (glow::COLOR_ATTACHMENT0, target.color_format()),
                (glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8),
            ];
            target.scratch = Some(Own::new(gl, target.description.size, 0, &attachments)?);
        }
        // SAFETY: the context is current.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, target.framebuffer());
            gl.read_buffer(target.buffer(back));
            if let Some(scratch) = target.scratch.as_ref().filter(|_| multisampled) {
                let [left, bottom, right, top] = edges;
                gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(scratch.framebuffer));
                gl.blit_framebuffer(
                    left,
                    bottom,
                    right,
                    top,
                    left,
                    bottom,
                    right,
                    top,
                    buffer,
                    glow::NEAREST,
                );
                gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(scratch.framebuffer));
            }
        }
        Ok(())
    }

    /// `encoding` is one that has a [`core_format`](Encoding::core_format).
    pub(crate) fn read_pixels(
        &mut self,
        state: &State,
        region: Region,
        encoding: Encoding,
    ) -> Result<Image<'static>> {
        let mut image = Image::zeroed(encoding, region.size)?;
        self.prepare_reading(state, encoding.class, region)?;
        let ([x, y, _], [width, height, _]) = (signed(region.offset), signed(region.size));
        let room = glow::PixelPackData::Slice(Some(image.bytes.to_mut()));
        // SAFETY: the context is current and packs tightly, and the image has this size and encoding.
        unsafe {
            self.gl.read_pixels(x, y, width, height, transfer_format(encoding), encoding.kind, room)
        };
        Ok(image)
    }
}
