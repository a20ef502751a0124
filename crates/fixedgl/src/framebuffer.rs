//! What a program is told about the surface that it draws into.

use crate::constants::*;
use crate::modes::ColorBuffers;
use crate::surface::Format;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Framebuffer {
    /// In the program's pixels.
    pub(crate) size: [i32; 2],
    /// Real pixels to one of those, along each axis.
    pub(crate) scale: i32,
    pub(crate) color_bits: [i32; 4],
    pub(crate) depth_bits: i32,
    pub(crate) stencil_bits: i32,
    pub(crate) accumulation_bits: i32,
    pub(crate) samples: i32,
    pub(crate) double_buffer: bool,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self::offscreen([0; 2], Format::new())
    }
}

impl Framebuffer {
    /// fixedgl keeps the accumulation buffer itself, so any surface can have one.
    pub(crate) const ACCUMULATION_BITS: i32 = 16;
    const LARGEST_SCALE: u32 = 4;

    /// What a [`Surface::Offscreen`](crate::host::Surface::Offscreen) has, without multisampling.
    pub(crate) fn offscreen(size: [i32; 2], format: Format) -> Self {
        let bits = |wanted: bool, bits| if wanted { bits } else { 0 };
        Self {
            size,
            scale: format.scale.clamp(1, Self::LARGEST_SCALE) as i32,
            color_bits: [8, 8, 8, bits(format.alpha, 8)],
            depth_bits: bits(format.depth, 24),
            stencil_bits: bits(format.stencil, 8),
            accumulation_bits: bits(format.accumulation, Self::ACCUMULATION_BITS),
            samples: 0,
            double_buffer: format.double_buffer,
        }
    }

    /// In real pixels.
    pub(crate) fn real_size(&self) -> [i32; 2] {
        self.size.map(|side| side.saturating_mul(self.scale))
    }

    /// A texture format that loses nothing of the colour buffers' values.
    pub(crate) fn color_format(&self) -> u32 {
        if self.color_bits[..3] == [8; 3] { GL_RGBA8 } else { GL_RGBA16 }
    }

    /// Whether a name includes the front buffer, and whether the back buffer.
    pub(crate) fn buffers(&self, name: ColorBuffers) -> [bool; 2] {
        match name {
            ColorBuffers::None => [false, false],
            ColorBuffers::Front | ColorBuffers::FrontLeft => [true, false],
            ColorBuffers::Back | ColorBuffers::BackLeft => [false, self.double_buffer],
            ColorBuffers::FrontAndBack | ColorBuffers::Left => [true, self.double_buffer],
        }
    }
}

/// A host's width and height, as OpenGL takes them.
pub(crate) fn signed_size(width: u32, height: u32) -> [i32; 2] {
    [width, height].map(|side| side.min(i32::MAX as u32) as i32)
}
