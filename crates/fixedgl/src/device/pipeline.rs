//! The state that a core context still has, and applies itself.

use crate::constants::*;
use crate::modes::{
    BlendEquation, BlendFactor, Comparison, Faces, LogicOperation, Mode, StencilOperation, Winding,
    modes,
};
use glam::Vec4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pipeline {
    pub(crate) target: DrawTarget,
    pub(crate) features: Features,
    pub(crate) depth_clamp: bool,
    pub(crate) viewport: [i32; 4],
    pub(crate) depth_range: [f64; 2],
    pub(crate) scissor: Option<[i32; 4]>,
    pub(crate) cull_face: Faces,
    pub(crate) front_face: Winding,
    /// Polygon offset's factor and units.
    pub(crate) offset: [f32; 2],
    /// The share of samples, and whether it is inverted.
    pub(crate) coverage: (f32, bool),
    /// The function, the reference value and the mask.
    pub(crate) stencil_test: (Comparison, i32, u32),
    pub(crate) stencil_operations: [StencilOperation; 3],
    pub(crate) stencil_write: u32,
    pub(crate) depth_function: Comparison,
    pub(crate) depth_write: bool,
    /// The source's and the destination's, for colour and then for alpha.
    pub(crate) blend_factors: [[BlendFactor; 2]; 2],
    pub(crate) blend_equation: BlendEquation,
    pub(crate) blend_color: Vec4,
    pub(crate) logic_operation: LogicOperation,
    pub(crate) color_write: [bool; 4],
}

/// Where fragments go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DrawTarget {
    /// The surface's depth and stencil buffers, and any of its colour buffers.
    Surface {
        front: bool,
        back: bool,
    },
    Accumulation,
}

impl DrawTarget {
    pub(crate) const NO_COLORS: Self = Self::Surface { front: false, back: false };

    pub(crate) fn has_front(self) -> bool {
        matches!(self, Self::Surface { front: true, .. })
    }

    pub(crate) fn has_front_and_back(self) -> bool {
        self == Self::Surface { front: true, back: true }
    }
}

modes! {
    /// A switch of `glEnable` that the device applies. A core context knows each by the same number.
    enum Feature {
        ClipPlane0 = GL_CLIP_PLANE0,
        ClipPlane1 = GL_CLIP_PLANE1,
        ClipPlane2 = GL_CLIP_PLANE2,
        ClipPlane3 = GL_CLIP_PLANE3,
        ClipPlane4 = GL_CLIP_PLANE4,
        ClipPlane5 = GL_CLIP_PLANE5,
        CullFace = GL_CULL_FACE,
        PolygonOffsetFill = GL_POLYGON_OFFSET_FILL,
        PolygonSmooth = GL_POLYGON_SMOOTH,
        StencilTest = GL_STENCIL_TEST,
        DepthTest = GL_DEPTH_TEST,
        Blend = GL_BLEND,
        Dither = GL_DITHER,
        ColorLogicOp = GL_COLOR_LOGIC_OP,
        Multisample = GL_MULTISAMPLE,
        SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE,
        SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE,
        SampleCoverage = GL_SAMPLE_COVERAGE,
    }
}

/// A set of [`Feature`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Features(u32);

impl Features {
    /// Those for which `is_in` holds.
    #[inline(always)]
    pub(crate) fn those(is_in: impl Fn(Feature) -> bool) -> Self {
        Self(Feature::ALL.iter().fold(0, |bits, it| bits | u32::from(is_in(*it)) << *it as u32))
    }

    #[inline]
    pub(crate) fn has(self, feature: Feature) -> bool {
        self.0 >> feature as u32 & 1 != 0
    }

    #[inline]
    pub(crate) fn set(&mut self, feature: Feature, on: bool) {
        self.0 = self.0 & !(1 << feature as u32) | u32::from(on) << feature as u32;
    }
}
