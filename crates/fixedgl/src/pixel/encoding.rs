//! What a `format` and a `type` say about a pixel.

use crate::constants::*;
use crate::error::{Error, Result};
use crate::names::Name;
use Channel::*;

// From GL_EXT_packed_depth_stencil, which programs use without asking, since Mesa always allows it.
pub(crate) const DEPTH_STENCIL: u32 = 0x84F9;
const UNSIGNED_INT_24_8: u32 = 0x84FA;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    Color,
    ColorIndex,
    Stencil,
    Depth,
    /// The stencil index travels as green.
    DepthStencil,
}

/// The first four are positions in a colour. A depth or an index travels as red.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    /// Gives red, green and blue on the way in, and is their sum on the way out.
    Luminance,
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Encoding {
    pub(crate) class: Class,
    pub(crate) channels: &'static [Channel],
    pub(crate) kind: u32,
}

/// How a packed type divides its integer among the channels.
#[derive(Clone, Copy)]
pub(crate) struct Packing {
    pub(super) widths: &'static [u32],
    /// Whether the first channel has the lowest bits.
    pub(super) reversed: bool,
}

const RGB: &[Channel] = &[Red, Green, Blue];
const BGR: &[Channel] = &[Blue, Green, Red];
const RGBA: &[Channel] = &[Red, Green, Blue, Alpha];
const BGRA: &[Channel] = &[Blue, Green, Red, Alpha];

impl Encoding {
    /// What `glBitmap` and `glPolygonStipple` take.
    pub(crate) const BITMAP: Self = Self::single(Class::ColorIndex, GL_BITMAP);

    pub(crate) const fn color(channels: &'static [Channel], kind: u32) -> Self {
        Self { class: Class::Color, channels, kind }
    }

    pub(crate) const fn rgba(kind: u32) -> Self {
        Self::color(RGBA, kind)
    }

    /// A depth or an index.
    pub(crate) const fn single(class: Class, kind: u32) -> Self {
        Self { class, channels: &[Red], kind }
    }

    /// One that holds any value of a buffer of this class.
    pub(crate) fn exact(class: Class) -> Self {
        match class {
            Class::Color | Class::ColorIndex => Self::rgba(GL_FLOAT),
            Class::Depth => Self::single(class, GL_FLOAT),
            Class::Stencil => Self::single(class, GL_UNSIGNED_BYTE),
            Class::DepthStencil => Self { class, channels: &[Red, Green], kind: UNSIGNED_INT_24_8 },
        }
    }

    pub(crate) fn new(format: u32, kind: u32) -> Result<Self> {
        let encoding = match format {
            GL_COLOR_INDEX => Self::single(Class::ColorIndex, kind),
            GL_STENCIL_INDEX => Self::single(Class::Stencil, kind),
            GL_DEPTH_COMPONENT => Self::single(Class::Depth, kind),
            DEPTH_STENCIL if kind == UNSIGNED_INT_24_8 => {
                return Ok(Self::exact(Class::DepthStencil));
            }
            GL_RED => Self::color(&[Red], kind),
            GL_GREEN => Self::color(&[Green], kind),
            GL_BLUE => Self::color(&[Blue], kind),
            GL_ALPHA => Self::color(&[Alpha], kind),
            GL_RGB => Self::color(RGB, kind),
            GL_BGR => Self::color(BGR, kind),
            GL_RGBA => Self::color(RGBA, kind),
            GL_BGRA => Self::color(BGRA, kind),
            GL_ABGR_EXT => Self::color(&[Alpha, Blue, Green, Red], kind),
            GL_LUMINANCE => Self::color(&[Luminance], kind),
            GL_LUMINANCE_ALPHA => Self::color(&[Luminance, Alpha], kind),
            // A packed type's complaint comes first.
            _ if packing(kind).is_some() => Self::color(&[], kind),
            _ => return Err(Error::enumerant(format, "a pixel format")),
        };
        let mismatch = |code, needed: &str| {
            Err(Error::new(
                code,
                format_args!("{} needs {needed}, not {}", Name(kind), Name(format)),
            ))
        };
        match (kind, packing(kind).map(|packing| packing.widths.len())) {
            (GL_BITMAP, _) if !encoding.is_index() => {
                mismatch(GL_INVALID_ENUM, "GL_COLOR_INDEX or GL_STENCIL_INDEX")
            }
            (GL_BITMAP | GL_BYTE..=GL_FLOAT, _) => Ok(encoding),
            (_, Some(2)) => mismatch(GL_INVALID_OPERATION, "GL_DEPTH_STENCIL"),
            (_, Some(3)) if format != GL_RGB => mismatch(GL_INVALID_OPERATION, "GL_RGB"),
            (_, Some(4)) if encoding.channels.len() != 4 => {
                mismatch(GL_INVALID_OPERATION, "GL_RGBA, GL_BGRA or GL_ABGR_EXT")
            }
            (_, Some(_)) => Ok(encoding),
            (_, None) => Err(Error::enumerant(kind, "a pixel type")),
        }
    }

    pub(crate) fn is_index(self) -> bool {
        matches!(self.class, Class::ColorIndex | Class::Stencil)
    }

    pub(super) fn is_bitmap(self) -> bool {
        self.kind == GL_BITMAP
    }

    /// The size of one number: what byte swapping reverses.
    pub(crate) fn element_bytes(self) -> usize {
        match self.kind {
            GL_BITMAP | GL_BYTE | GL_UNSIGNED_BYTE => 1,
            GL_SHORT | GL_UNSIGNED_SHORT => 2,
            kind => {
                packing(kind).map_or(4, |packing| packing.widths.iter().sum::<u32>() as usize / 8)
            }
        }
    }

    pub(crate) fn pixel_bits(self) -> usize {
        match self.kind {
            GL_BITMAP => 1,
            GL_BYTE..=GL_FLOAT => 8 * self.element_bytes() * self.channels.len(),
            _ => 8 * self.element_bytes(),
        }
    }

    /// The `format` under which a core context converts these pixels as we would, if it can.
    pub(crate) fn core_format(self) -> Option<u32> {
        match (self.class, self.channels, self.kind) {
            (_, _, GL_BITMAP | GL_BYTE | GL_SHORT | GL_INT) => None,
            // Mesa truncates these, where the specification rounds.
            (Class::Depth, _, GL_UNSIGNED_BYTE) => None,
            (Class::Depth, ..) => Some(GL_DEPTH_COMPONENT),
            (Class::DepthStencil, ..) => Some(DEPTH_STENCIL),
            (Class::Stencil, _, GL_UNSIGNED_BYTE) => Some(GL_STENCIL_INDEX),
            (Class::Color, RGB, _) => Some(GL_RGB),
            (Class::Color, BGR, _) => Some(GL_BGR),
            (Class::Color, RGBA, _) => Some(GL_RGBA),
            (Class::Color, BGRA, _) => Some(GL_BGRA),
            _ => None,
        }
    }

    /// The same, but luminance is red alone, as `glGetTexImage` has it.
    pub(crate) fn with_red_for_luminance(self) -> Self {
        match self.channels {
            [Luminance] => Self::color(&[Red], self.kind),
            [Luminance, Alpha] => Self::color(&[Red, Alpha], self.kind),
            _ => self,
        }
    }
}

pub(crate) fn packing(kind: u32) -> Option<Packing> {
    let (widths, reversed): (&[u32], bool) = match kind {
        GL_UNSIGNED_BYTE_3_3_2 => (&[3, 3, 2], false),
        GL_UNSIGNED_BYTE_2_3_3_REV => (&[3, 3, 2], true),
        GL_UNSIGNED_SHORT_5_6_5 => (&[5, 6, 5], false),
        GL_UNSIGNED_SHORT_5_6_5_REV => (&[5, 6, 5], true),
        GL_UNSIGNED_SHORT_4_4_4_4 => (&[4; 4], false),
        GL_UNSIGNED_SHORT_4_4_4_4_REV => (&[4; 4], true),
        GL_UNSIGNED_SHORT_5_5_5_1 => (&[5, 5, 5, 1], false),
        GL_UNSIGNED_SHORT_1_5_5_5_REV => (&[5, 5, 5, 1], true),
        GL_UNSIGNED_INT_8_8_8_8 => (&[8; 4], false),
        GL_UNSIGNED_INT_8_8_8_8_REV => (&[8; 4], true),
        GL_UNSIGNED_INT_10_10_10_2 => (&[10, 10, 10, 2], false),
        GL_UNSIGNED_INT_2_10_10_10_REV => (&[10, 10, 10, 2], true),
        UNSIGNED_INT_24_8 => (&[24, 8], false),
        _ => return None,
    };
    Some(Packing { widths, reversed })
}
