//! The switches of `glEnable`, but for those of each texture unit.

use super::State;
use crate::constants::*;

macro_rules! capabilities {
    ($($group:ident: $($capability:ident)*;)*) => {
        #[allow(non_camel_case_types)]
        enum Position { $($($capability,)*)* }

        /// Each capability, and the group that holds it besides `GL_ENABLE_BIT`.
        pub(crate) const CAPABILITIES: &[(u32, u32)] = &[$($(($capability, $group),)*)*];

        /// A capability's bit, or 0 for anything else. It folds away for a constant.
        #[inline(always)]
        pub(crate) const fn bit(capability: u32) -> u128 {
            match capability {
                $($($capability => 1 << Position::$capability as u32,)*)*
                _ => 0,
            }
        }
    };
}

capabilities! {
    GL_LIGHTING_BIT: GL_LIGHT0 GL_LIGHT1 GL_LIGHT2 GL_LIGHT3 GL_LIGHT4 GL_LIGHT5 GL_LIGHT6 GL_LIGHT7
        GL_LIGHTING GL_COLOR_MATERIAL GL_PER_PIXEL_LIGHTING_FIXEDGL;
    GL_FOG_BIT: GL_FOG GL_COLOR_SUM;
    GL_TRANSFORM_BIT: GL_NORMALIZE GL_RESCALE_NORMAL
        GL_CLIP_PLANE0 GL_CLIP_PLANE1 GL_CLIP_PLANE2 GL_CLIP_PLANE3 GL_CLIP_PLANE4 GL_CLIP_PLANE5;
    GL_POINT_BIT: GL_POINT_SMOOTH GL_POINT_SPRITE;
    GL_LINE_BIT: GL_LINE_SMOOTH GL_LINE_STIPPLE;
    GL_POLYGON_BIT: GL_CULL_FACE GL_POLYGON_SMOOTH GL_POLYGON_STIPPLE
        GL_POLYGON_OFFSET_POINT GL_POLYGON_OFFSET_LINE GL_POLYGON_OFFSET_FILL;
    GL_MULTISAMPLE_BIT: GL_MULTISAMPLE
        GL_SAMPLE_ALPHA_TO_COVERAGE GL_SAMPLE_ALPHA_TO_ONE GL_SAMPLE_COVERAGE;
    GL_SCISSOR_BIT: GL_SCISSOR_TEST;
    GL_STENCIL_BUFFER_BIT: GL_STENCIL_TEST;
    GL_DEPTH_BUFFER_BIT: GL_DEPTH_TEST;
    GL_COLOR_BUFFER_BIT: GL_ALPHA_TEST GL_BLEND GL_DITHER GL_INDEX_LOGIC_OP GL_COLOR_LOGIC_OP;
    GL_EVAL_BIT: GL_AUTO_NORMAL
        GL_MAP1_COLOR_4 GL_MAP1_INDEX GL_MAP1_NORMAL GL_MAP1_TEXTURE_COORD_1 GL_MAP1_TEXTURE_COORD_2
        GL_MAP1_TEXTURE_COORD_3 GL_MAP1_TEXTURE_COORD_4 GL_MAP1_VERTEX_3 GL_MAP1_VERTEX_4
        GL_MAP2_COLOR_4 GL_MAP2_INDEX GL_MAP2_NORMAL GL_MAP2_TEXTURE_COORD_1 GL_MAP2_TEXTURE_COORD_2
        GL_MAP2_TEXTURE_COORD_3 GL_MAP2_TEXTURE_COORD_4 GL_MAP2_VERTEX_3 GL_MAP2_VERTEX_4;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Enabled(pub(crate) u128);

impl Default for Enabled {
    fn default() -> Self {
        Self(bit(GL_DITHER) | bit(GL_MULTISAMPLE))
    }
}

impl Enabled {
    /// The switches that may differ between the objects of a batch.
    pub(crate) const OF_AN_OBJECT: u128 =
        (0xFF * bit(GL_LIGHT0)) | bit(GL_LIGHTING) | bit(GL_FOG) | bit(GL_RESCALE_NORMAL);

    /// These switches with some of them, given by their bits, taken from `other`.
    pub(crate) fn with(self, bits: u128, other: Self) -> Self {
        Self(self.0 & !bits | other.0 & bits)
    }

    /// The bits of the capabilities that a `glPushAttrib` mask covers.
    pub(crate) fn bits_of_groups(mask: u32) -> u128 {
        let covered =
            CAPABILITIES.iter().enumerate().filter(|(_, row)| mask & (row.1 | GL_ENABLE_BIT) != 0);
        covered.fold(0, |bits, (position, _)| bits | 1 << position)
    }

    /// A bit for each light.
    #[inline(always)]
    pub(crate) fn lights(self) -> u8 {
        (self.0 >> Position::GL_LIGHT0 as u32) as u8
    }

    /// A bit for each clip plane.
    pub(crate) fn clip_planes(self) -> u8 {
        (self.0 >> Position::GL_CLIP_PLANE0 as u32) as u8 & 0b11_1111
    }
}

impl State {
    #[inline(always)]
    pub(crate) fn is_on(&self, capability: u32) -> bool {
        self.enabled.0 & bit(capability) != 0
    }

    /// The same, for a capability that is not a constant.
    #[inline(never)]
    pub(crate) fn switch(&self, capability: u32) -> bool {
        self.is_on(capability)
    }
}

/// The positions of a mask's set bits, lowest first.
#[inline]
pub(crate) fn set_bits(mask: impl Into<u32>) -> impl Iterator<Item = usize> + Clone {
    let mut rest = mask.into();
    std::iter::from_fn(move || {
        let lowest = (rest != 0).then(|| rest.trailing_zeros() as usize);
        rest &= rest.wrapping_sub(1);
        lowest
    })
}
