//! Pixel rectangles and bitmaps.

use super::Machine;
use crate::entry::pointers::{Input, Output};
use crate::error::Result;

impl Machine {
    pub(crate) fn unpack_stipple(&self, mask: &Input<u8>) -> Result<[u32; 32]> {
        let rows: [[u8; 4]; 32] = bytemuck::cast(mask.array::<128>()?);
        Ok(rows.map(u32::from_be_bytes))
    }

    pub(crate) fn pack_stipple(&self, mask: &Output<u8>) -> Result {
        mask.write(self.state.stipple.rows.map(u32::to_be_bytes).as_flattened())
    }

    /// Clears the accumulation buffer, within the scissor rectangle.
    pub(super) fn clear_accumulation(&mut self) -> Result {
        self.unbuilt()
    }
}
