//! The values that the next vertex takes, and the raster position.

use super::capabilities::set_bits;
use super::group::group;
use crate::limits::{ATTRIBUTES, TEXTURE_UNITS};
use glam::Vec4;
use std::ops::{Index, IndexMut};

/// A vertex attribute, and its place in a vertex. The commonest come first, since a batch stores
/// each vertex up to the last slot that it needs. The shaders' input locations are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Slot(u8);

impl Slot {
    pub(crate) const POSITION: Self = Self(0);
    /// In a batch its w is the index of the vertex's object.
    pub(crate) const NORMAL: Self = Self(1);
    pub(crate) const COLOR: Self = Self(2);
    pub(crate) const TEXTURE0: Self = Self(3);
    pub(crate) const SECONDARY: Self = Self(4);
    pub(crate) const FOG: Self = Self(5);
    pub(crate) const EDGE: Self = Self(6);
    pub(crate) const INDEX: Self = Self(14);
    /// A material's colour, which only the meshes of lists have. It has no current value.
    pub(crate) const MATERIAL: Self = Self(15);
    pub(crate) const COUNT: usize = ATTRIBUTES;

    pub(crate) const fn texture(unit: usize) -> Self {
        if unit == 0 { Self::TEXTURE0 } else { Self(Self::EDGE.0 + unit as u8) }
    }

    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// Those whose [`bit`](Self::bit)s are set, in order.
    #[inline]
    pub(crate) fn among(bits: u16) -> impl Iterator<Item = Self> + Clone {
        set_bits(bits).map(|index| Self(index as u8))
    }

    #[inline(always)]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) const fn bit(self) -> u16 {
        1 << self.0
    }
}

/// A value for each slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Current(pub(crate) [Vec4; Slot::COUNT]);

impl Current {
    pub(crate) const INITIAL: Self = {
        let mut values = [Vec4::W; Slot::COUNT];
        values[Slot::NORMAL.index()] = Vec4::Z;
        values[Slot::COLOR.index()] = Vec4::ONE;
        values[Slot::EDGE.index()] = Vec4::ONE;
        values[Slot::INDEX.index()] = Vec4::ONE;
        Self(values)
    };
}

impl Default for Current {
    fn default() -> Self {
        Self::INITIAL
    }
}

impl Index<Slot> for Current {
    type Output = Vec4;
    #[inline(always)]
    fn index(&self, slot: Slot) -> &Vec4 {
        &self.0[slot.index()]
    }
}

impl IndexMut<Slot> for Current {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut Vec4 {
        &mut self.0[slot.index()]
    }
}

group! {
    struct Raster {
        /// Window x, y and z, and clip w.
        position: Vec4 = Vec4::W,
        valid: bool = true,
        /// What fog goes by.
        distance: f32 = 0.0,
        color: Vec4 = Vec4::ONE,
        secondary_color: Vec4 = Vec4::W,
        texture_coordinates: [Vec4; TEXTURE_UNITS] = [Vec4::W; TEXTURE_UNITS],
    }
}
