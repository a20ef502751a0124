//! What happens to fragments.

use super::group::group;
use crate::modes::{
    BlendEquation, BlendFactor, ColorBuffers, Comparison, FogMode, FogSource, LogicOperation,
    StencilOperation,
};
use glam::Vec4;

group! {
    struct Fog {
        mode: FogMode = FogMode::Exp,
        color: Vec4 = Vec4::ZERO,
        density: f32 = 1.0,
        start: f32 = 0.0,
        end: f32 = 1.0,
        index: f32 = 0.0,
        source: FogSource = FogSource::Depth,
    }

    struct Stencil {
        function: Comparison = Comparison::Always,
        reference: i32 = 0,
        value_mask: u32 = 0xFF,
        /// When the stencil test fails, when the depth test fails, and when both pass.
        operations: [StencilOperation; 3] = [StencilOperation::Keep; 3],
        write_mask: u32 = 0xFF,
        clear: i32 = 0,
    }

    struct Depth {
        function: Comparison = Comparison::Less,
        write: bool = true,
        clear: f64 = 1.0,
    }

    struct ColorBuffer {
        alpha_function: Comparison = Comparison::Always,
        alpha_reference: f32 = 0.0,
        /// The source's and the destination's, for colour and then for alpha.
        blend_factors: [[BlendFactor; 2]; 2] = [[BlendFactor::One, BlendFactor::Zero]; 2],
        blend_equation: BlendEquation = BlendEquation::Add,
        blend_color: Vec4 = Vec4::ZERO,
        logic_operation: LogicOperation = LogicOperation::Copy,
        draw_buffer: ColorBuffers = ColorBuffers::Front,
        write: [bool; 4] = [true; 4],
        index_mask: u32 = u32::MAX,
        clear: Vec4 = Vec4::ZERO,
        clear_index: f32 = 0.0,
    }
}
