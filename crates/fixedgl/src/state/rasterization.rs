//! How points, lines and polygons become fragments.

use super::group::group;
use crate::constants::*;
use crate::limits::RASTER_SIZE;
use crate::modes::{Faces, HintMode, PolygonMode, Winding};
use glam::Vec3;

pub(crate) const HINTS: [u32; 7] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
];

group! {
    struct Point {
        size: f32 = 1.0,
        smallest: f32 = 0.0,
        largest: f32 = RASTER_SIZE,
        fade_threshold: f32 = 1.0,
        attenuation: Vec3 = Vec3::X,
        /// A bit for each unit whose coordinates run across a sprite.
        sprite_units: u8 = 0,
    }

    struct Line {
        width: f32 = 1.0,
        stipple_pattern: u16 = u16::MAX,
        stipple_repeat: i32 = 1,
    }

    struct Polygon {
        cull_face: Faces = Faces::Back,
        front_face: Winding = Winding::Counterclockwise,
        /// Front and back.
        modes: [PolygonMode; 2] = [PolygonMode::Fill; 2],
        /// Factor and units.
        offset: [f32; 2] = [0.0; 2],
    }

    struct Stipple {
        /// From the bottom up. A row's highest bit is its leftmost pixel.
        rows: [u32; 32] = [u32::MAX; 32],
    }

    struct Multisample {
        coverage: f32 = 1.0,
        invert: bool = false,
    }

    struct Hints {
        /// In the order of [`HINTS`].
        modes: [HintMode; HINTS.len()] = [HintMode::DontCare; HINTS.len()],
    }
}

impl Polygon {
    /// Whether both sides are filled, and neither is drawn as lines or points.
    pub(crate) fn is_filled(&self) -> bool {
        self.modes == [PolygonMode::Fill; 2]
    }
}
