//! The implementation's limits. `docs/coverage.md` lists them for users.

use crate::lacks::Lacks;

pub(crate) const LIGHTS: usize = 8;
pub(crate) const CLIP_PLANES: usize = 6;
pub(crate) const TEXTURE_UNITS: usize = 8;

pub(crate) const MATRIX_STACK_DEPTH: usize = 32;
pub(crate) const TEXTURE_STACK_DEPTH: usize = 10;
pub(crate) const ATTRIBUTE_STACK_DEPTH: usize = 16;
pub(crate) const NAME_STACK_DEPTH: usize = 64;

pub(crate) const EVALUATOR_ORDER: usize = 30;
/// The widest line, and the largest point on any driver, in pixels.
pub(crate) const RASTER_SIZE: f32 = 255.0;

/// In one `glEvalMesh`.
pub(crate) const MESH_POINTS: usize = 1 << 22;
/// In one draw call, or one polygon that is outlined.
pub(crate) const VERTICES: usize = 1 << 24;
/// Changes of material within one polygon that is outlined.
pub(crate) const MATERIALS: usize = 1 << 22;
pub(crate) const BUFFER_BYTES: usize = 1 << 30;

pub(crate) const LIST_NESTING: usize = 64;
pub(crate) const LIST_COMMANDS: usize = 1 << 26;
/// How often one call from a list may run into the nesting limit. `lists::nesting` says which calls.
pub(crate) const LIST_NESTING_OVERRUNS: usize = 256;
/// The commands and vertices that such a call may run, each nested call counting as 64.
pub(crate) const LIST_WORK: usize = 1 << 28;

/// The vertex attributes, each of which is one input of the vertex shader.
pub(crate) const ATTRIBUTES: usize = 15;

/// The limits that a driver may lower. By default they are the most that fixedgl offers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DriverLimits {
    /// The side of a 1D or 2D texture. It is a power of two, as the next two are.
    pub(crate) texture_size: usize,
    pub(crate) volume_size: usize,
    pub(crate) cube_size: usize,
    pub(crate) viewport_size: [i32; 2],
    /// The side of an offscreen surface.
    pub(crate) surface_size: i32,
    pub(crate) point_size: f32,
    pub(crate) lod_bias: f32,
    pub(crate) lacks: Lacks,
}

impl DriverLimits {
    pub(crate) const MOST: Self = Self {
        texture_size: 16384,
        volume_size: 2048,
        cube_size: 16384,
        viewport_size: [16384; 2],
        surface_size: 16384,
        point_size: RASTER_SIZE,
        lod_bias: 16.0,
        lacks: Lacks::NONE,
    };

    /// Window coordinates are drawn through a viewport that reaches this far each way, since points,
    /// wide lines and images may leave the program's. A power of two keeps them exact.
    #[inline]
    pub(crate) const fn window_reach(&self) -> i32 {
        let [width, height] = self.viewport_size;
        1 << (if width < height { width } else { height } / 2).ilog2()
    }
}

impl Default for DriverLimits {
    fn default() -> Self {
        Self::MOST
    }
}
