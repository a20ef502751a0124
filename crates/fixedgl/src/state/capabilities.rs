//! The switches of `glEnable`, but for those of each texture unit.

use crate::constants::*;

macro_rules! capabilities {
    ($($group:ident => { $(#[doc = $meaning:literal] $($capability:ident)*,)* })*) => {
        #[allow(non_camel_case_types)]
        enum Position { $($($($capability,)*)*)* }

        /// Each capability, the group that holds it besides `GL_ENABLE_BIT`, and its meaning.
        pub(crate) const CAPABILITIES: &[(u32, u32, &str)] =
            &[$($($(($capability, $group, $meaning),)*)*)*];

        /// A capability's bit, or 0 for anything else. It folds away for a constant.
        #[inline(always)]
        pub(crate) const fn bit(capability: u32) -> u128 {
            match capability {
                $($($($capability => 1 << Position::$capability as u32,)*)*)*
                _ => 0,
            }
        }
    };
}

capabilities! {
    GL_LIGHTING_BIT => {
        /// Whether light 0 shines while `GL_LIGHTING` is on. It alone starts out white.
        GL_LIGHT0,
        /// Whether this light shines while `GL_LIGHTING` is on. It starts out black.
        GL_LIGHT1 GL_LIGHT2 GL_LIGHT3 GL_LIGHT4 GL_LIGHT5 GL_LIGHT6 GL_LIGHT7,
        /// Whether colours are worked out from lights, materials and normals, instead of taken from `glColor`.
        GL_LIGHTING,
        /// Whether `glColor` sets part of the material, so that lit things take its colour.
        GL_COLOR_MATERIAL,
        /// Whether lighting is worked out at each pixel, instead of at each vertex.
        GL_PER_PIXEL_LIGHTING_FIXEDGL,
    }
    GL_FOG_BIT => {
        /// Whether things fade to the fog colour with distance.
        GL_FOG,
        /// Whether the secondary colour is added after texturing.
        GL_COLOR_SUM,
    }
    GL_TRANSFORM_BIT => {
        /// Whether normals are made 1 long before lighting. Without it, scaling an object changes its brightness.
        GL_NORMALIZE,
        /// Whether normals of length 1 are corrected for a uniform scale in the modelview matrix.
        GL_RESCALE_NORMAL,
        /// Whether this clip plane cuts away what lies behind it.
        GL_CLIP_PLANE0 GL_CLIP_PLANE1 GL_CLIP_PLANE2 GL_CLIP_PLANE3 GL_CLIP_PLANE4 GL_CLIP_PLANE5,
    }
    GL_POINT_BIT => {
        /// Whether points are round, with a rim that blending softens, instead of square.
        GL_POINT_SMOOTH,
        /// Whether points are squares that a whole texture can be spread across.
        GL_POINT_SPRITE,
    }
    GL_LINE_BIT => {
        /// Whether lines are antialiased. Their edges get less alpha, so it needs blending.
        GL_LINE_SMOOTH,
        /// Whether lines are dashed with the pattern of `glLineStipple`.
        GL_LINE_STIPPLE,
    }
    GL_POLYGON_BIT => {
        /// Whether polygons that face away from the viewer, or those that `glCullFace` names, are discarded.
        GL_CULL_FACE,
        /// Whether the edges of polygons are to be antialiased.
        GL_POLYGON_SMOOTH,
        /// Whether polygons are drawn through the 32 by 32 mask of `glPolygonStipple`.
        GL_POLYGON_STIPPLE,
        /// Whether polygons that are drawn as points are moved in depth by `glPolygonOffset`.
        GL_POLYGON_OFFSET_POINT,
        /// Whether outlined polygons are moved in depth by `glPolygonOffset`.
        GL_POLYGON_OFFSET_LINE,
        /// Whether filled polygons are moved in depth by `glPolygonOffset`, so that decals and outlines show cleanly.
        GL_POLYGON_OFFSET_FILL,
    }
    GL_MULTISAMPLE_BIT => {
        /// Whether a window with several samples for each pixel uses them to smooth edges.
        GL_MULTISAMPLE,
        /// Whether a fragment's alpha decides how many of a pixel's samples it covers.
        GL_SAMPLE_ALPHA_TO_COVERAGE,
        /// Whether a multisampled fragment's alpha is replaced with 1.
        GL_SAMPLE_ALPHA_TO_ONE,
        /// Whether only the share of each pixel's samples that `glSampleCoverage` gives is drawn.
        GL_SAMPLE_COVERAGE,
    }
    GL_SCISSOR_BIT => {
        /// Whether drawing and clearing are limited to the scissor box.
        GL_SCISSOR_TEST,
    }
    GL_STENCIL_BUFFER_BIT => {
        /// Whether fragments are tested against the stencil buffer, and update it.
        GL_STENCIL_TEST,
    }
    GL_DEPTH_BUFFER_BIT => {
        /// Whether nearer surfaces hide farther ones. Without it, what is drawn last is in front.
        GL_DEPTH_TEST,
    }
    GL_COLOR_BUFFER_BIT => {
        /// Whether fragments are discarded by their alpha, as for cut-out textures.
        GL_ALPHA_TEST,
        /// Whether new colours are mixed with those already drawn, as for transparency.
        GL_BLEND,
        /// Whether colours may be dithered to hide the steps of a window with few bits.
        GL_DITHER,
        /// Whether a colour-index window would apply the operation of `glLogicOp`.
        GL_INDEX_LOGIC_OP,
        /// Whether new colours meet old ones by the bitwise operation of `glLogicOp`, instead of blending.
        GL_COLOR_LOGIC_OP,
    }
    GL_EVAL_BIT => {
        /// Whether an evaluated surface gets normals from its own shape.
        GL_AUTO_NORMAL,
        /// Whether evaluating a curve gives colours.
        GL_MAP1_COLOR_4,
        /// Whether evaluating a curve gives colour indices.
        GL_MAP1_INDEX,
        /// Whether evaluating a curve gives normals.
        GL_MAP1_NORMAL,
        /// Whether evaluating a curve gives the texture coordinate s.
        GL_MAP1_TEXTURE_COORD_1,
        /// Whether evaluating a curve gives the texture coordinates s and t.
        GL_MAP1_TEXTURE_COORD_2,
        /// Whether evaluating a curve gives the texture coordinates s, t and r.
        GL_MAP1_TEXTURE_COORD_3,
        /// Whether evaluating a curve gives all four texture coordinates.
        GL_MAP1_TEXTURE_COORD_4,
        /// Whether evaluating a curve gives vertices with x, y and z.
        GL_MAP1_VERTEX_3,
        /// Whether evaluating a curve gives vertices with x, y, z and a weight.
        GL_MAP1_VERTEX_4,
        /// Whether evaluating a surface gives colours.
        GL_MAP2_COLOR_4,
        /// Whether evaluating a surface gives colour indices.
        GL_MAP2_INDEX,
        /// Whether evaluating a surface gives normals.
        GL_MAP2_NORMAL,
        /// Whether evaluating a surface gives the texture coordinate s.
        GL_MAP2_TEXTURE_COORD_1,
        /// Whether evaluating a surface gives the texture coordinates s and t.
        GL_MAP2_TEXTURE_COORD_2,
        /// Whether evaluating a surface gives the texture coordinates s, t and r.
        GL_MAP2_TEXTURE_COORD_3,
        /// Whether evaluating a surface gives all four texture coordinates.
        GL_MAP2_TEXTURE_COORD_4,
        /// Whether evaluating a surface gives vertices with x, y and z.
        GL_MAP2_VERTEX_3,
        /// Whether evaluating a surface gives vertices with x, y, z and a weight.
        GL_MAP2_VERTEX_4,
    }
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
