//! The accumulation buffer: a framebuffer of floats, into which blending does the sums.

use super::rectangles::{Pixels, bare};
use super::target::Own;
use super::{Dirty, Renderer};
use crate::constants::*;
use crate::error::{Error, Result};
use crate::pixel::{Encoding, Footprint, Image};
use crate::state::State;
use crate::state::capabilities::bit;
use crate::texture::{Base, Face, InternalFormat};
use glam::Vec4;
use glow::HasContext;

const FLOATS: InternalFormat = InternalFormat { name: glow::RGBA32F, base: Base::Rgba, deep: true };

impl Renderer {
    /// Takes any operation but `GL_RETURN`.
    pub(crate) fn accumulate(&mut self, state: &State, operation: u32, value: f32) -> Result {
        let Some(whole) = Footprint::of_window(state.framebuffer.size) else { return Ok(()) };
        let mut image = if matches!(operation, GL_LOAD | GL_ACCUM) {
            self.capture_image(state, whole.part)?
        } else {
            let white = Image {
                encoding: Encoding::rgba(GL_UNSIGNED_BYTE),
                size: [1; 3],
                bytes: vec![u8::MAX; 4].into(),
            };
            self.upload_image(GL_RGBA, &white)?
        };
        self.in_accumulation_buffer(state, |renderer, mut bare| {
            let [source, destination] =
                if operation == GL_MULT { [GL_ZERO, GL_SRC_COLOR] } else { [GL_ONE; 2] };
            bare.color.blend_factors = [source, destination, source, destination];
            bare.enabled.0 |= if operation == GL_LOAD { 0 } else { bit(GL_BLEND) };
            renderer.draw_aside(&bare, Pixels::Colors, &mut image, &whole, value)
        })
    }

    pub(crate) fn return_accumulation(&mut self, state: &State, value: f32) -> Result {
        let Some(whole) = Footprint::of_window(state.framebuffer.size) else { return Ok(()) };
        let mut image = self.blank_image(FLOATS, whole.part.size)?;
        self.in_accumulation_buffer(state, |renderer, _| {
            renderer.target.bind(&renderer.gl);
            renderer.copy_texels(&mut image, Face::PLANE, 0, [0; 3], whole.part)
        })?;
        let mut bare = bare(state);
        bare.color.write = state.color.write;
        self.draw_aside(&bare, Pixels::Colors, &mut image, &whole, value)
    }

    pub(crate) fn clear_accumulation(&mut self, state: &State) -> Result {
        self.in_accumulation_buffer(state, |renderer, mut bare| {
            bare.color.clear = state.accumulation_clear;
            renderer.clear(&bare, GL_COLOR_BUFFER_BIT);
            Ok(())
        })
    }

    /// Runs `act` with the accumulation buffer as the target, and a state for drawing into it.
    fn in_accumulation_buffer(
        &mut self,
        state: &State,
        act: impl FnOnce(&mut Self, State) -> Result,
    ) -> Result {
        self.forget_pipeline();
        let size = state.framebuffer.size;
        if let Some((_, outgrown)) = self.accumulation.take_if(|(old, _)| *old != size) {
            outgrown.destroy(&self.gl);
        }
        let buffer = match self.accumulation.take() {
            Some((_, buffer)) => buffer,
            None => self.new_accumulation_buffer(size)?,
        };
        let (own, front_is_new) = (self.target.own.replace(buffer), self.front_is_new);
        let mut bare = bare(state);
        bare.color.draw_buffer = GL_FRONT;
        let outcome = act(self, bare);

        self.accumulation =
            std::mem::replace(&mut self.target.own, own).map(|buffer| (size, buffer));
        self.front_is_new = front_is_new;
        self.forget_pipeline();
        self.invalidate(Dirty::ALL);
        outcome
    }

    /// It starts as zeros: what is left in new memory might not even be a number.
    fn new_accumulation_buffer(&mut self, size: [i32; 2]) -> Result<Own> {
        let buffer = Own::new(&self.gl, size, 0, &[(glow::COLOR_ATTACHMENT0, FLOATS.name)])
            .map_err(Error::memory)?;
        self.gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current, and a colour has four numbers.
        unsafe {
            self.gl.color_mask(true, true, true, true);
            self.gl.clear_buffer_f32_slice(glow::COLOR, 0, Vec4::ZERO.as_ref());
        }
        Ok(buffer)
    }
}
