//! The accumulation buffer.

use super::driver::Driver;
use super::fbo::{Attachment, Fbo};
use glam::Vec4;
use glow::HasContext;

/// An FBO and its size, from the first use on.
#[derive(Default)]
pub(super) struct Accumulation(Option<([i32; 2], Fbo)>);

/// Floats, or integers with their bits.
pub(super) fn sums_format(gl: &Driver) -> u32 {
    if gl.lacks.float_blending { glow::RGBA32UI } else { glow::RGBA32F }
}

impl Accumulation {
    pub(super) fn has_size(&self, size: [i32; 2]) -> bool {
        self.0.as_ref().is_some_and(|(own, _)| *own == size)
    }

    /// It starts as zeros: what is left in new memory might not even be a number.
    pub(super) fn make(&mut self, gl: &Driver, size: [i32; 2]) -> Result<(), String> {
        self.destroy(gl);
        self.0 = Some((size, Fbo::new(gl, size, 0, &[Attachment::color(0, sums_format(gl))])?));
        gl.turn(glow::SCISSOR_TEST, false);
        // SAFETY: the context is current.
        unsafe { gl.color_mask(true, true, true, true) };
        clear_sums(gl, Vec4::ZERO);
        Ok(())
    }

    /// Binds it to `binding`: for drawing, for reading, or both.
    pub(super) fn bind(&self, gl: &Driver, binding: u32) {
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(binding, self.0.as_ref().map(|(_, fbo)| fbo.framebuffer)) }
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        self.0.take().into_iter().for_each(|(_, fbo)| fbo.destroy(gl));
    }
}

/// Clears the buffer, which is bound for drawing.
pub(super) fn clear_sums(gl: &Driver, color: Vec4) {
    // SAFETY: the context is current, and a colour has four numbers.
    unsafe {
        match gl.lacks.float_blending {
            true => gl.clear_buffer_u32_slice(glow::COLOR, 0, &color.to_array().map(f32::to_bits)),
            false => gl.clear_buffer_f32_slice(glow::COLOR, 0, &color.to_array()),
        }
    }
}
