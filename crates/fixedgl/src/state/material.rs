//! Materials, and sets of their colours.

use super::capabilities::set_bits;
use super::group::group;
use crate::modes::{ColorProperty, Faces, Side};
use bytemuck::{Pod, Zeroable};
use glam::{Vec3, Vec4};

group! {
    struct Material {
        colors: MaterialColors = MaterialColors {
            ambient: grey(0.2),
            diffuse: grey(0.8),
            ..MaterialColors::all(Vec4::W)
        },
        shininess: f32 = 0.0,
        color_indexes: Vec3 = Vec3::new(0.0, 1.0, 1.0),
    }
}

pub(super) fn grey(level: f32) -> Vec4 {
    Vec3::splat(level).extend(1.0)
}

/// Laid out as the shaders read them.
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct MaterialColors {
    pub(crate) ambient: Vec4,
    pub(crate) diffuse: Vec4,
    pub(crate) specular: Vec4,
    pub(crate) emission: Vec4,
}

impl MaterialColors {
    #[inline]
    pub(crate) fn all(color: Vec4) -> Self {
        Self { ambient: color, diffuse: color, specular: color, emission: color }
    }

    #[inline]
    fn as_array(&mut self) -> &mut [Vec4; 4] {
        bytemuck::cast_mut(self)
    }

    /// These colours, with some of them taken from `other`.
    #[inline]
    pub(crate) fn with(self, which: ColorSet, other: Self) -> Self {
        let choose = |color, own, others| if which.has(color) { others } else { own };
        Self {
            ambient: choose(ColorSet::AMBIENT, self.ambient, other.ambient),
            diffuse: choose(ColorSet::DIFFUSE, self.diffuse, other.diffuse),
            specular: choose(ColorSet::SPECULAR, self.specular, other.specular),
            emission: choose(ColorSet::EMISSION, self.emission, other.emission),
        }
    }
}

/// Some of a material's four colours. `TRACKED_COLORS` in the shaders has the same bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ColorSet(pub(crate) u8);

impl ColorSet {
    pub(crate) const AMBIENT: Self = Self(1);
    pub(crate) const DIFFUSE: Self = Self(2);
    pub(crate) const SPECULAR: Self = Self(4);
    pub(crate) const EMISSION: Self = Self(8);

    #[inline]
    pub(crate) fn of(property: ColorProperty) -> Self {
        match property {
            ColorProperty::Ambient => Self::AMBIENT,
            ColorProperty::Diffuse => Self::DIFFUSE,
            ColorProperty::AmbientAndDiffuse => Self::AMBIENT.and(Self::DIFFUSE),
            ColorProperty::Specular => Self::SPECULAR,
            ColorProperty::Emission => Self::EMISSION,
        }
    }

    #[inline]
    pub(crate) fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }

    #[inline]
    pub(crate) fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// Some of the colours of the two sides' materials: four bits for the front, then four for the back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SidedColors(pub(crate) u8);

impl SidedColors {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const FRONT: Self = Self(0x0F);
    pub(crate) const ALL: Self = Self(0xFF);

    #[inline]
    pub(crate) fn new([front, back]: [ColorSet; 2]) -> Self {
        Self(front.0 | back.0 << 4)
    }

    #[inline]
    pub(crate) fn of(faces: Faces, property: ColorProperty) -> Self {
        let on = |side| if faces.includes(side) { ColorSet::of(property) } else { ColorSet(0) };
        Self::new(Side::BOTH.map(on))
    }

    #[inline]
    pub(crate) fn on(self, side: Side) -> ColorSet {
        ColorSet(self.0 >> (4 * side as u8) & Self::FRONT.0)
    }

    #[inline]
    pub(crate) fn within(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Gives these colours of the two sides one value, and says whether that changed any.
    #[inline]
    pub(crate) fn fill(self, mut sides: [&mut MaterialColors; 2], value: Vec4) -> bool {
        set_bits(self.0).fold(false, |has_changed, at| {
            let color = &mut sides[at / 4 % 2].as_array()[at % 4];
            has_changed | (std::mem::replace(color, value) != value)
        })
    }
}
