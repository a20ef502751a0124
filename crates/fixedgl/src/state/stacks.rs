//! The attribute stacks: which groups each bit saves.

use super::capabilities::Enabled;
use super::{
    arrays, current, evaluators, fragment, generation, lighting, pixel, rasterization, texture,
    transform,
};
use crate::limits::TEXTURE_UNITS;

#[derive(Default)]
pub(crate) struct Stacks {
    pub(crate) server: Vec<Saved>,
    pub(crate) client: Vec<SavedClient>,
}

/// Gives `$callback` each group that `glPushAttrib` saves: its bit, its field in the state, and its type.
macro_rules! for_each_saved_group {
    ($callback:ident) => {
        $callback! {
            GL_ACCUM_BUFFER_BIT: accumulation_clear: glam::Vec4,
            GL_COLOR_BUFFER_BIT: color: fragment::ColorBuffer,
            GL_CURRENT_BIT: current: current::Current,
            GL_CURRENT_BIT: raster: current::Raster,
            GL_DEPTH_BUFFER_BIT: depth: fragment::Depth,
            GL_EVAL_BIT: grids: evaluators::Grids,
            GL_FOG_BIT: fog: fragment::Fog,
            GL_HINT_BIT: hints: rasterization::Hints,
            GL_LIGHTING_BIT: lighting: lighting::Lighting,
            GL_LINE_BIT: line: rasterization::Line,
            GL_LIST_BIT: list_base: u32,
            GL_MULTISAMPLE_BIT: multisample: rasterization::Multisample,
            GL_PIXEL_MODE_BIT: pixel: pixel::PixelMode,
            GL_POINT_BIT: point: rasterization::Point,
            GL_POLYGON_BIT: polygon: rasterization::Polygon,
            GL_POLYGON_STIPPLE_BIT: stipple: rasterization::Stipple,
            GL_SCISSOR_BIT: scissor: [i32; 4],
            GL_STENCIL_BUFFER_BIT: stencil: fragment::Stencil,
            GL_TEXTURE_BIT: texture: texture::Texturing,
            GL_TEXTURE_BIT: generation: [generation::Generation; TEXTURE_UNITS],
            GL_TRANSFORM_BIT: transform: transform::Transform,
            GL_VIEWPORT_BIT: viewport: transform::Viewport,
        }
    };
}
pub(super) use for_each_saved_group;

macro_rules! declare_groups {
    ($($bit:ident: $field:ident: $type:ty,)*) => {
        pub(super) struct Groups {
            $(pub(super) $field: Option<$type>,)*
        }
    };
}
for_each_saved_group!(declare_groups);

/// What one `glPushClientAttrib` saved. It is kept small, since GLUT pushes one for each character.
pub(crate) struct SavedClient {
    pub(super) pixel_store: Option<pixel::PixelStores>,
    pub(crate) arrays: Option<Box<arrays::Arrays>>,
}

/// What one `glPushAttrib` saved. Switches belong to two groups each, so they are kept apart.
pub(crate) struct Saved {
    pub(crate) mask: u32,
    pub(super) groups: Groups,
    pub(super) enabled: Enabled,
    pub(super) targets: [[bool; 4]; TEXTURE_UNITS],
    pub(super) generators: [[bool; 4]; TEXTURE_UNITS],
    pub(super) texture_parameters: Option<Vec<crate::texture::Parameters>>,
}
