//! OpenGL's state, as plain data that knows nothing of the device.
//!
//! Each attribute group is a struct whose `Default` is the specification's initial value.
//! [`table`] names every variable, for `glGet` and for the report against the defaults.

pub(crate) mod arrays;
pub(crate) mod capabilities;
pub(crate) mod current;
mod derived;
pub(crate) mod evaluators;
pub(crate) mod fragment;
pub(crate) mod generation;
mod group;
pub(crate) mod lighting;
pub(crate) mod material;
pub(crate) mod picking;
pub(crate) mod pixel;
pub(crate) mod rasterization;
mod saving;
mod scaled;
pub(crate) mod stacks;
pub(crate) mod table;
pub(crate) mod texture;
pub(crate) mod transform;
pub(crate) mod value;

use crate::framebuffer::Framebuffer;
use crate::limits::{self, DriverLimits};
use crate::modes::{ColorBuffers, ListMode};

#[derive(Default)]
pub(crate) struct State {
    pub(crate) current: current::Current,
    pub(crate) raster: current::Raster,
    pub(crate) enabled: capabilities::Enabled,
    pub(crate) transform: transform::Transform,
    pub(crate) matrices: transform::Matrices,
    pub(crate) viewport: transform::Viewport,
    pub(crate) lighting: lighting::Lighting,
    /// For each side, the material's colours that a probe holds at their defaults.
    pub(crate) held_colors: [material::ColorSet; 2],
    pub(crate) fog: fragment::Fog,
    pub(crate) point: rasterization::Point,
    pub(crate) line: rasterization::Line,
    pub(crate) polygon: rasterization::Polygon,
    pub(crate) stipple: rasterization::Stipple,
    pub(crate) multisample: rasterization::Multisample,
    pub(crate) hints: rasterization::Hints,
    pub(crate) texture: texture::Texturing,
    pub(crate) generation: [generation::Generation; limits::TEXTURE_UNITS],
    pub(crate) scissor: [i32; 4],
    pub(crate) stencil: fragment::Stencil,
    pub(crate) depth: fragment::Depth,
    pub(crate) color: fragment::ColorBuffer,
    pub(crate) accumulation_clear: glam::Vec4,
    pub(crate) pixel: pixel::PixelMode,
    pub(crate) pixel_store: pixel::PixelStores,
    pub(crate) pixel_maps: crate::pixel::Maps,
    pub(crate) arrays: arrays::Arrays,
    pub(crate) grids: evaluators::Grids,
    pub(crate) maps: evaluators::Maps,
    pub(crate) picking: picking::Picking,
    pub(crate) list_base: u32,
    /// The name and mode of the list that is being compiled.
    pub(crate) open_list: Option<(u32, ListMode)>,
    pub(crate) stacks: stacks::Stacks,
    pub(crate) framebuffer: Framebuffer,
    pub(crate) limits: DriverLimits,
}

impl State {
    /// The initial state of a context on a driver with these limits.
    pub(crate) fn within(limits: DriverLimits) -> Self {
        let mut state = Self { limits, ..Self::default() };
        state.point.largest = limits.point_size;
        state
    }

    /// The initial state of a context that first draws to `framebuffer`.
    #[cfg(test)]
    pub(crate) fn fitted_to(framebuffer: Framebuffer) -> Self {
        let mut state = Self::default();
        state.fit(framebuffer);
        state
    }

    /// Sets the variables whose initial value depends on the window.
    pub(crate) fn fit(&mut self, framebuffer: Framebuffer) {
        let [width, height] = framebuffer.size;
        let buffer =
            if framebuffer.double_buffer { ColorBuffers::Back } else { ColorBuffers::Front };
        self.framebuffer = framebuffer;
        self.viewport.rectangle = [0, 0, width, height];
        self.scissor = [0, 0, width, height];
        self.color.draw_buffer = buffer;
        self.pixel.read_buffer = buffer;
    }
}
