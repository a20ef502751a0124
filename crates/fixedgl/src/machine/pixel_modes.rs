//! How pixels lie in memory, and what is done to them on the way.

use super::Machine;
use crate::args::Number;
use crate::args::convert::Values;
use crate::args::pointers::{Input, Output};
use crate::constants::*;
use crate::error::{Error, Result, not_negative};
use crate::pixel::{ClientImage, Encoding, Layout, Maps};
use glam::Vec2;

const STIPPLE_SIDE: usize = 32;

impl Machine {
    #[inline(always)]
    pub(crate) fn set_pixel_store(&mut self, pname: u32, value: Values) -> Result {
        let packing = matches!(
            pname,
            GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT
        );
        let stores = &mut self.state.pixel_store;
        let store = if packing { &mut stores.pack } else { &mut stores.unpack };
        let count = || not_negative("the value", value.integer()).map(|count| count as u32);
        match pname {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => store.swap_bytes = value.boolean(),
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => store.lsb_first = value.boolean(),
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => store.row_length = count()?,
            GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => store.image_height = count()?,
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => store.skip_pixels = count()?,
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => store.skip_rows = count()?,
            GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => store.skip_images = count()?,
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => match value.integer() {
                alignment @ (1 | 2 | 4 | 8) => store.alignment = alignment as u32,
                _ => return Err(Error::value("the alignment must be 1, 2, 4 or 8")),
            },
            _ => return Err(Error::enumerant(pname, "a pixel-store mode")),
        }
        Ok(())
    }

    pub(crate) fn set_pixel_transfer(&mut self, pname: u32, value: Values) -> Result {
        let transfer = &mut self.state.pixel.transfer;
        match pname {
            GL_MAP_COLOR => transfer.map_color = value.boolean(),
            GL_MAP_STENCIL => transfer.map_stencil = value.boolean(),
            GL_INDEX_SHIFT => transfer.index_shift = value.integer(),
            GL_INDEX_OFFSET => transfer.index_offset = value.integer(),
            GL_RED_SCALE => transfer.scale.x = value.float(),
            GL_GREEN_SCALE => transfer.scale.y = value.float(),
            GL_BLUE_SCALE => transfer.scale.z = value.float(),
            GL_ALPHA_SCALE => transfer.scale.w = value.float(),
            GL_DEPTH_SCALE => transfer.depth_scale = value.float(),
            GL_RED_BIAS => transfer.bias.x = value.float(),
            GL_GREEN_BIAS => transfer.bias.y = value.float(),
            GL_BLUE_BIAS => transfer.bias.z = value.float(),
            GL_ALPHA_BIAS => transfer.bias.w = value.float(),
            GL_DEPTH_BIAS => transfer.depth_bias = value.float(),
            _ => return Err(Error::enumerant(pname, "a pixel-transfer mode")),
        }
        Ok(())
    }

    pub(crate) fn set_pixel_zoom(&mut self, zoom: [f32; 2]) -> Result {
        self.state.pixel.zoom = Vec2::from(zoom);
        Ok(())
    }

    pub(crate) fn set_pixel_map(&mut self, map: u32, entries: &Result<Vec<f32>>) -> Result {
        self.state.pixel_maps.set(map, entries.as_ref().map_err(Clone::clone)?)
    }

    pub(crate) fn read_pixel_map<T: Number>(&self, map: u32, values: &Output<T>) -> Result {
        let one: f64 =
            if T::IS_INTEGER && !Maps::holds_indices(map) { f64::MAX.to::<T>().to() } else { 1.0 };
        let converted = |entry: &f32| {
            let scaled = f64::from(*entry) * one;
            if T::IS_INTEGER { scaled.round().to() } else { scaled.to() }
        };
        values.write(&self.state.pixel_maps.get(map)?.iter().map(converted).collect::<Vec<T>>())
    }

    /// An image of one to three dimensions, under the present unpacking modes.
    #[inline]
    pub(crate) fn unpack<'a, 'b, const N: usize>(
        &self,
        size: [i32; N],
        format: u32,
        kind: u32,
        memory: &'a Input<'b, u8>,
    ) -> ClientImage<&'a Input<'b, u8>> {
        let store = self.state.pixel_store.unpack;
        let store = if N < 3 { store.flat() } else { store };
        ClientImage { format, kind, size: extended(size, 1), store, memory }
    }

    pub(crate) fn unpack_stipple(&self, mask: &Input<u8>) -> Result<[u32; STIPPLE_SIDE]> {
        let pattern = self.unpack([STIPPLE_SIDE as i32; 2], GL_COLOR_INDEX, GL_BITMAP, mask);
        let bytes = pattern.read()?.bytes;
        Ok(std::array::from_fn(|row| u32::from_be_bytes(bytes.as_chunks().0[row])))
    }

    pub(crate) fn pack_stipple(&self, mask: &Output<u8>) -> Result {
        let store = self.state.pixel_store.pack.flat();
        let layout = Layout::new(&store, Encoding::BITMAP, [STIPPLE_SIDE, STIPPLE_SIDE, 1])?;
        let rows = self.state.stipple.rows.map(u32::to_be_bytes);
        mask.fill(layout.length(), |memory| layout.scatter(rows.as_flattened(), memory))
    }
}

/// A size or an offset in three dimensions.
#[inline]
pub(crate) fn extended<const N: usize>(numbers: [i32; N], missing: i32) -> [i32; 3] {
    std::array::from_fn(|axis| numbers.get(axis).copied().unwrap_or(missing))
}

/// The entries that `glPixelMap` was given.
pub(crate) fn map_entries<T: Number>(map: u32, size: i32, values: &Input<T>) -> Result<Vec<f32>> {
    let convert = if Maps::holds_indices(map) { T::to } else { T::normalized };
    Ok(values.take(Maps::checked_size(map, size)?)?.iter().copied().map(convert).collect())
}
