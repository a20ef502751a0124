//! Internal formats, and the core formats that stand in for them.

use crate::constants::*;
use crate::error::{Error, Result};
use crate::names::Name;
use crate::pixel::{Channel, Class, DEPTH_STENCIL, Encoding};
use glam::{Vec4, Vec4Swizzles};

// From GL_EXT_packed_depth_stencil, as `DEPTH_STENCIL` is.
const DEPTH24_STENCIL8: u32 = 0x88F0;
pub(crate) const TEXTURE_STENCIL_SIZE: u32 = 0x88F1;

/// The components that a texel has. The driver holds them in order, from red on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Base {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rgb,
    Rgba,
    Depth,
}

impl Base {
    /// The channels of a pixel that the components come from.
    pub(crate) fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::Alpha => &[Alpha],
            Self::Luminance | Self::Intensity | Self::Depth => &[Red],
            Self::LuminanceAlpha => &[Red, Alpha],
            Self::Rgb => &[Red, Green, Blue],
            Self::Rgba => &[Red, Green, Blue, Alpha],
        }
    }

    /// Whether each component is stored in the channel that it comes from.
    pub(crate) fn keeps_channels(self) -> bool {
        !matches!(self, Self::Alpha | Self::LuminanceAlpha)
    }

    /// A colour as the driver would hold it in a texel.
    pub(crate) fn stored(self, color: Vec4) -> Vec4 {
        match self {
            Self::Alpha => color.wwww(),
            Self::LuminanceAlpha => color.xwww(),
            Self::Rgb => color.with_w(1.0),
            _ => color,
        }
    }

    /// The stored component whose size a query such as `GL_TEXTURE_ALPHA_SIZE` asks for.
    pub(crate) fn component(self, query: u32) -> Option<usize> {
        let queries: &[u32] = match self {
            Self::Alpha => &[GL_TEXTURE_ALPHA_SIZE],
            Self::Luminance => &[GL_TEXTURE_LUMINANCE_SIZE],
            Self::LuminanceAlpha => &[GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_ALPHA_SIZE],
            Self::Intensity => &[GL_TEXTURE_INTENSITY_SIZE],
            Self::Rgb => &[GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE],
            Self::Rgba => &[
                GL_TEXTURE_RED_SIZE,
                GL_TEXTURE_GREEN_SIZE,
                GL_TEXTURE_BLUE_SIZE,
                GL_TEXTURE_ALPHA_SIZE,
            ],
            Self::Depth => &[GL_TEXTURE_DEPTH_SIZE],
        };
        queries.iter().position(|own| *own == query)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct InternalFormat {
    /// What `GL_TEXTURE_INTERNAL_FORMAT` reports.
    pub(crate) name: u32,
    pub(crate) base: Base,
    /// Whether a component has more than eight bits.
    pub(crate) deep: bool,
}

impl InternalFormat {
    /// `GL_RGBA32F`, which holds a copy of the accumulation buffer. No program can ask for it.
    pub(crate) const FLOATS: Self = Self { name: 0x8814, base: Base::Rgba, deep: true };

    pub(crate) fn new(name: u32) -> Result<Self> {
        // The specification lets a generic compressed format fall back to its base format.
        let name = match name {
            GL_COMPRESSED_ALPHA => GL_ALPHA,
            GL_COMPRESSED_LUMINANCE => GL_LUMINANCE,
            GL_COMPRESSED_LUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
            GL_COMPRESSED_INTENSITY => GL_INTENSITY,
            GL_COMPRESSED_RGB => GL_RGB,
            GL_COMPRESSED_RGBA => GL_RGBA,
            name => name,
        };
        let (base, deep) = match name {
            GL_ALPHA | GL_ALPHA4 | GL_ALPHA8 => (Base::Alpha, false),
            GL_ALPHA12 | GL_ALPHA16 => (Base::Alpha, true),
            1 | GL_LUMINANCE | GL_LUMINANCE4 | GL_LUMINANCE8 => (Base::Luminance, false),
            GL_LUMINANCE12 | GL_LUMINANCE16 => (Base::Luminance, true),
            2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE8_ALPHA8 => {
                (Base::LuminanceAlpha, false)
            }
            GL_LUMINANCE12_ALPHA4..=GL_LUMINANCE16_ALPHA16 => (Base::LuminanceAlpha, true),
            GL_INTENSITY | GL_INTENSITY4 | GL_INTENSITY8 => (Base::Intensity, false),
            GL_INTENSITY12 | GL_INTENSITY16 => (Base::Intensity, true),
            3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 | GL_RGB8 => (Base::Rgb, false),
            GL_RGB10 | GL_RGB12 | GL_RGB16 => (Base::Rgb, true),
            4 | GL_RGBA | GL_RGBA2 | GL_RGBA4 | GL_RGB5_A1 | GL_RGBA8 => (Base::Rgba, false),
            GL_RGB10_A2 | GL_RGBA12 | GL_RGBA16 => (Base::Rgba, true),
            GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => (Base::Depth, true),
            DEPTH_STENCIL | DEPTH24_STENCIL8 => (Base::Depth, true),
            _ => {
                return Err(Error::value(format_args!("{} is not an internal format", Name(name))));
            }
        };
        Ok(Self { name, base, deep })
    }

    /// For the copying calls, which know no 1 to 4 and have another error.
    pub(crate) fn for_copy(name: u32) -> Result<Self> {
        Self::new(name)
            .ok()
            .filter(|_| name > 4)
            .ok_or_else(|| Error::enumerant(name, "a named internal format"))
    }

    pub(crate) fn has_stencil(self) -> bool {
        matches!(self.name, DEPTH_STENCIL | DEPTH24_STENCIL8)
    }

    /// The encoding of texels that we convert ourselves.
    pub(crate) fn encoding(self) -> Encoding {
        match (self.base, self.deep) {
            _ if self.has_stencil() => Encoding::exact(Class::DepthStencil),
            (Base::Depth, _) => Encoding::single(Class::Depth, GL_FLOAT),
            (base, true) => Encoding::color(base.channels(), GL_UNSIGNED_SHORT),
            (base, false) => Encoding::color(base.channels(), GL_UNSIGNED_BYTE),
        }
    }

    /// Accepts pixels that can be stored in this format, or read from it.
    pub(crate) fn accept(self, encoding: Encoding) -> Result {
        match (encoding.class, self.base == Base::Depth) {
            (Class::Color | Class::ColorIndex, false)
            | (Class::Depth | Class::DepthStencil, true) => Ok(()),
            (Class::Stencil, _) => Err(Error::operation("no texture holds stencil indices")),
            _ => Err(Error::operation(
                "the format and the internal format must both be depth, or neither",
            )),
        }
    }
}
