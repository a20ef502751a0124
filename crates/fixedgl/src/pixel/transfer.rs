//! The arithmetic and the look-up tables of `glPixelTransfer` and `glPixelMap`.

use super::Class;
use crate::constants::*;
use crate::error::{Error, Result};
use glam::Vec4;

/// `GL_MAX_PIXEL_MAP_TABLE`.
pub(crate) const MAX_MAP_SIZE: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Transfer {
    pub(crate) map_color: bool,
    pub(crate) map_stencil: bool,
    pub(crate) index_shift: i32,
    pub(crate) index_offset: i32,
    pub(crate) scale: Vec4,
    pub(crate) bias: Vec4,
    pub(crate) depth_scale: f32,
    pub(crate) depth_bias: f32,
}

impl Default for Transfer {
    fn default() -> Self {
        Self {
            map_color: false,
            map_stencil: false,
            index_shift: 0,
            index_offset: 0,
            scale: Vec4::ONE,
            bias: Vec4::ZERO,
            depth_scale: 1.0,
            depth_bias: 0.0,
        }
    }
}

/// The ten tables, in the order of their enumerants. None is empty.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Maps([Vec<f32>; 10]);

impl Default for Maps {
    fn default() -> Self {
        Self(std::array::from_fn(|_| vec![0.0]))
    }
}

impl Maps {
    fn position(map: u32) -> Result<usize> {
        match map {
            GL_PIXEL_MAP_I_TO_I..=GL_PIXEL_MAP_A_TO_A => Ok((map - GL_PIXEL_MAP_I_TO_I) as usize),
            _ => Err(Error::enumerant(map, "a pixel map")),
        }
    }

    /// Whether a table's entries are indices, not colours.
    pub(crate) fn holds_indices(map: u32) -> bool {
        matches!(map, GL_PIXEL_MAP_I_TO_I | GL_PIXEL_MAP_S_TO_S)
    }

    pub(crate) fn checked_size(map: u32, size: i32) -> Result<usize> {
        let size = usize::try_from(size).ok().filter(|size| (1..=MAX_MAP_SIZE).contains(size));
        let size = size
            .ok_or_else(|| Error::value(format_args!("a map has 1 to {MAX_MAP_SIZE} entries")))?;
        Self::position(map)?;
        if map <= GL_PIXEL_MAP_I_TO_A && !size.is_power_of_two() {
            return Err(Error::value("the size of a map that is read by index is a power of two"));
        }
        Ok(size)
    }

    pub(crate) fn get(&self, map: u32) -> Result<&[f32]> {
        Ok(&self.0[Self::position(map)?])
    }

    /// `entries` has a length that [`Self::checked_size`] accepted.
    pub(crate) fn set(&mut self, map: u32, entries: &[f32]) -> Result {
        let stored = |entry: &f32| match map {
            GL_PIXEL_MAP_I_TO_I => *entry,
            GL_PIXEL_MAP_S_TO_S => entry.round(),
            _ => entry.clamp(0.0, 1.0),
        };
        self.0[Self::position(map)?] = entries.iter().map(stored).collect();
        Ok(())
    }

    /// `map` is one of the ten.
    pub(crate) fn table(&self, map: u32) -> &[f32] {
        &self.0[(map - GL_PIXEL_MAP_I_TO_I) as usize]
    }

    fn by_index(&self, map: u32, index: i64) -> f32 {
        let table = self.table(map);
        table[index as usize & (table.len() - 1)]
    }

    fn by_component(&self, map: u32, component: f32) -> f32 {
        let table = self.table(map);
        table[(component.clamp(0.0, 1.0) * (table.len() - 1) as f32).round_ties_even() as usize]
    }
}

/// Everything that changes pixels on their way in or out.
#[derive(Clone, Copy)]
pub(crate) struct Operations<'a> {
    pub(crate) transfer: &'a Transfer,
    pub(crate) maps: &'a Maps,
}

impl Operations<'_> {
    pub(crate) fn change(&self, class: Class) -> bool {
        let transfer = self.transfer;
        match class {
            Class::Color => {
                transfer.map_color || transfer.scale != Vec4::ONE || transfer.bias != Vec4::ZERO
            }
            Class::Depth => transfer.depth_scale != 1.0 || transfer.depth_bias != 0.0,
            Class::Stencil => {
                transfer.map_stencil || transfer.index_shift != 0 || transfer.index_offset != 0
            }
            Class::DepthStencil => self.change(Class::Depth) || self.change(Class::Stencil),
            Class::ColorIndex => true,
        }
    }

    pub(super) fn color(&self, color: Vec4) -> Vec4 {
        let color = color * self.transfer.scale + self.transfer.bias;
        if !self.transfer.map_color {
            return color;
        }
        let mapped = |at: usize| self.maps.by_component(GL_PIXEL_MAP_R_TO_R + at as u32, color[at]);
        Vec4::from_array(std::array::from_fn(mapped))
    }

    pub(super) fn depth(&self, depth: f32) -> f32 {
        depth * self.transfer.depth_scale + self.transfer.depth_bias
    }

    /// The integer part of an index after the shift, which may bring bits of its fraction in.
    fn shifted(&self, index: f64) -> i64 {
        // Only the low 32 bits are ever used, so the rest may go before they overflow.
        const WRAP: f64 = (1_u64 << 32) as f64;
        let shifted = (index * 2_f64.powi(self.transfer.index_shift.clamp(-64, 64))).floor();
        (shifted % WRAP) as i64 + i64::from(self.transfer.index_offset)
    }

    pub(super) fn stencil(&self, index: f64) -> i64 {
        let index = self.shifted(index);
        if self.transfer.map_stencil {
            self.maps.by_index(GL_PIXEL_MAP_S_TO_S, index) as i64
        } else {
            index
        }
    }

    pub(super) fn depth_and_stencil(&self, pixel: Vec4) -> Vec4 {
        let stencil = self.stencil((pixel.y * 255.0).round().into()) as u8;
        pixel.with_x(self.depth(pixel.x)).with_y(f32::from(stencil) / 255.0)
    }

    pub(super) fn color_of_index(&self, index: f64) -> Vec4 {
        let index = self.shifted(index);
        let mapped = |at: usize| self.maps.by_index(GL_PIXEL_MAP_I_TO_R + at as u32, index);
        Vec4::from_array(std::array::from_fn(mapped))
    }
}
