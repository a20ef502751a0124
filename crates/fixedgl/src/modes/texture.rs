//! The modes of sampling a texture, and of combining it with a fragment.

use super::declare::{Mode, modes};
use crate::constants::*;

modes! {
    enum Filter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }

    enum Wrap {
        Repeat = GL_REPEAT,
        Clamp = GL_CLAMP,
        ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
        MirroredRepeat = GL_MIRRORED_REPEAT,
    }

    enum CompareMode {
        None = GL_NONE,
        RToTexture = GL_COMPARE_R_TO_TEXTURE,
    }

    /// What a depth texture acts as.
    enum DepthMode {
        Luminance = GL_LUMINANCE,
        Intensity = GL_INTENSITY,
        Alpha = GL_ALPHA,
    }

    enum EnvironmentMode {
        Modulate = GL_MODULATE,
        Replace = GL_REPLACE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
        DiffuseMap = GL_DIFFUSE_MAP_FIXEDGL,
        SpecularMap = GL_SPECULAR_MAP_FIXEDGL,
    }

    enum CombineFunction {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
        Dot3RgbExt = GL_DOT3_RGB_EXT,
        Dot3RgbaExt = GL_DOT3_RGBA_EXT,
    }

    /// Where an argument of a [`CombineFunction`] comes from.
    enum CombineSource {
        Texture = GL_TEXTURE,
        Constant = GL_CONSTANT,
        PrimaryColor = GL_PRIMARY_COLOR,
        Previous = GL_PREVIOUS,
        Unit0 = GL_TEXTURE0,
        Unit1 = GL_TEXTURE1,
        Unit2 = GL_TEXTURE2,
        Unit3 = GL_TEXTURE3,
        Unit4 = GL_TEXTURE4,
        Unit5 = GL_TEXTURE5,
        Unit6 = GL_TEXTURE6,
        Unit7 = GL_TEXTURE7,
    }

    /// Which part of its source an argument takes.
    enum Operand {
        Alpha = GL_SRC_ALPHA,
        OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
        Color = GL_SRC_COLOR,
        OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
    }
}

impl EnvironmentMode {
    /// Whether the texture gives the material a colour, before lighting.
    pub(crate) fn is_lighting_map(self) -> bool {
        matches!(self, Self::DiffuseMap | Self::SpecularMap)
    }
}

impl CombineFunction {
    pub(crate) fn argument_count(self) -> usize {
        match self {
            Self::Replace => 1,
            Self::Interpolate => 3,
            _ => 2,
        }
    }
}

impl Filter {
    /// Whether it weighs neighbouring texels of a level.
    pub(crate) fn is_linear(self) -> bool {
        matches!(self, Self::Linear | Self::LinearMipmapNearest | Self::LinearMipmapLinear)
    }

    /// How many mipmaps it reads.
    pub(crate) fn mipmaps(self) -> u8 {
        match self {
            Self::Nearest | Self::Linear => 0,
            Self::NearestMipmapNearest | Self::LinearMipmapNearest => 1,
            Self::NearestMipmapLinear | Self::LinearMipmapLinear => 2,
        }
    }
}
