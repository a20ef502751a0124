//! What happens to fragments, and the framebuffer that they end in.

use super::group;
use crate::constants::*;
use glam::Vec4;

group! {
    struct Fog {
        mode: u32 = GL_EXP,
        color: Vec4 = Vec4::ZERO,
        density: f32 = 1.0,
        start: f32 = 0.0,
        end: f32 = 1.0,
        index: f32 = 0.0,
        source: u32 = GL_FRAGMENT_DEPTH,
    }

    struct Stencil {
        function: u32 = GL_ALWAYS,
        reference: i32 = 0,
        value_mask: u32 = 0xFF,
        /// When the stencil test fails, when the depth test fails, and when both pass.
        operations: [u32; 3] = [GL_KEEP; 3],
        write_mask: u32 = 0xFF,
        clear: i32 = 0,
    }

    struct Depth {
        function: u32 = GL_LESS,
        write: bool = true,
        clear: f64 = 1.0,
    }

    struct ColorBuffer {
        alpha_function: u32 = GL_ALWAYS,
        alpha_reference: f32 = 0.0,
        /// Source and destination for colour, then for alpha.
        blend_factors: [u32; 4] = [GL_ONE, GL_ZERO, GL_ONE, GL_ZERO],
        blend_equation: u32 = GL_FUNC_ADD,
        blend_color: Vec4 = Vec4::ZERO,
        logic_operation: u32 = GL_COPY,
        draw_buffer: u32 = GL_FRONT,
        write: [bool; 4] = [true; 4],
        index_mask: u32 = u32::MAX,
        clear: Vec4 = Vec4::ZERO,
        clear_index: f32 = 0.0,
    }

    /// What the program is told of the surface.
    struct Framebuffer {
        size: [i32; 2] = [0; 2],
        color_bits: [i32; 4] = [8, 8, 8, 0],
        depth_bits: i32 = 0,
        stencil_bits: i32 = 0,
        accumulation_bits: i32 = 0,
        samples: i32 = 0,
        double_buffer: bool = false,
    }
}

impl Framebuffer {
    /// A texture format that loses nothing of the colour buffers' values.
    pub(crate) fn color_format(&self) -> u32 {
        if self.color_bits[..3] == [8; 3] { GL_RGBA8 } else { GL_RGBA16 }
    }

    /// Whether a `glDrawBuffer` or `glReadBuffer` name includes the front and the back buffer.
    pub(crate) fn buffers(&self, name: u32) -> [bool; 2] {
        let both = matches!(name, GL_FRONT_AND_BACK | GL_LEFT);
        let back = both || matches!(name, GL_BACK | GL_BACK_LEFT);
        [both || matches!(name, GL_FRONT | GL_FRONT_LEFT), back && self.double_buffer]
    }
}
