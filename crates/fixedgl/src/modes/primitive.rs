//! The ways in which `glBegin` joins vertices.

use crate::constants::*;
use crate::error::{Error, Result};

/// The variants up to `Polygon` are in the order of their enumerants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Primitive {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    /// Quads that are split from their first corner to their third. No program can ask for these:
    /// see `software::diagonals`.
    FannedQuads,
}

impl Primitive {
    #[inline]
    pub(crate) fn find(enumerant: u32) -> Option<Self> {
        Some(match enumerant {
            GL_POINTS => Self::Points,
            GL_LINES => Self::Lines,
            GL_LINE_LOOP => Self::LineLoop,
            GL_LINE_STRIP => Self::LineStrip,
            GL_TRIANGLES => Self::Triangles,
            GL_TRIANGLE_STRIP => Self::TriangleStrip,
            GL_TRIANGLE_FAN => Self::TriangleFan,
            GL_QUADS => Self::Quads,
            GL_QUAD_STRIP => Self::QuadStrip,
            GL_POLYGON => Self::Polygon,
            _ => return None,
        })
    }

    #[inline]
    pub(crate) fn new(enumerant: u32) -> Result<Self> {
        Self::find(enumerant)
            .ok_or_else(|| Error::enumerant(enumerant, "a primitive, such as GL_TRIANGLES"))
    }

    /// Whether a core context draws it as OpenGL 1.5 does.
    pub(crate) fn is_in_core(self) -> bool {
        self < Self::Quads
    }

    /// Whether primitives in this mode share no vertices.
    #[inline]
    pub(crate) fn is_independent(self) -> bool {
        matches!(
            self,
            Self::Points | Self::Lines | Self::Triangles | Self::Quads | Self::FannedQuads
        )
    }
}
