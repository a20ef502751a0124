//! A vertex that the CPU has transformed and lit.

use crate::limits::TEXTURE_UNITS;
use crate::modes::Side;
use glam::{Vec3A, Vec4};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Vertex {
    /// In clip coordinates. The parts of a wide or stippled line have window coordinates and clip w.
    pub(crate) position: Vec4,
    pub(crate) eye: Vec4,
    /// In eye space.
    pub(super) normal: Vec3A,
    /// The normal's length before any interpolation, which per-pixel lighting restores.
    pub(super) normal_length: f32,
    /// Those that are drawn.
    pub(crate) colors: Colors,
    pub(super) back_colors: Colors,
    pub(super) side: Side,
    pub(super) fog: Fog,
    pub(crate) coordinates: [Vec4; TEXTURE_UNITS],
    /// Whether the polygon edge from here to the next vertex is drawn in line and point mode.
    pub(super) starts_edge: bool,
    /// Its index in the batch's table of objects.
    pub(super) object: u32,
    /// For a corner of a smooth line: its offset from the line's middle, and the line's half size.
    pub(super) place_in_line: Vec4,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colors {
    pub(crate) primary: Vec4,
    pub(crate) secondary: Vec4,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Fog {
    /// What fog goes by: the depth, or the program's fog coordinate.
    pub(super) distance: f32,
    /// The distance from the eye's plane.
    pub(super) eye_depth: f32,
}

/// What the two ends have in common stays exact.
#[inline(always)]
fn between<T>(from: T, to: T, t: f32) -> T
where
    T: Copy
        + std::ops::Add<Output = T>
        + std::ops::Sub<Output = T>
        + std::ops::Mul<f32, Output = T>,
{
    from + (to - from) * t
}

impl Colors {
    pub(super) fn toward(self, other: Self, t: f32) -> Self {
        Self {
            primary: between(self.primary, other.primary, t),
            secondary: between(self.secondary, other.secondary, t),
        }
    }
}

impl Fog {
    pub(super) fn toward(self, other: Self, t: f32) -> Self {
        Self {
            distance: between(self.distance, other.distance, t),
            eye_depth: between(self.eye_depth, other.eye_depth, t),
        }
    }
}

impl Vertex {
    /// Makes the back's colours the ones that are drawn.
    pub(super) fn turn_over(&mut self) {
        (self.colors, self.side) = (self.back_colors, Side::Back);
    }

    /// The vertex a share `t` of the way to `other`.
    pub(super) fn toward(&self, other: &Self, t: f32) -> Self {
        let mut coordinates = self.coordinates;
        for (from, to) in coordinates.iter_mut().zip(&other.coordinates) {
            *from = between(*from, *to, t);
        }
        Self {
            position: between(self.position, other.position, t),
            eye: between(self.eye, other.eye, t),
            normal: between(self.normal, other.normal, t),
            normal_length: between(self.normal_length, other.normal_length, t),
            colors: self.colors.toward(other.colors, t),
            back_colors: self.back_colors.toward(other.back_colors, t),
            fog: self.fog.toward(other.fog, t),
            coordinates,
            ..*self
        }
    }
}
