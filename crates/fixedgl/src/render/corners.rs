//! The indices that join the corners of lines into quads. Every draw of lines shares them.

use crate::device::{Device, Holding};
use crate::error::{Error, Result};
use crate::handle::{Buffer, Handle};
use crate::memory;
use std::sync::Arc;

/// The two triangles of a line's quad. Two corners are at its first end, and two at its last.
pub(super) const QUAD: [u32; 6] = [2, 1, 0, 3, 1, 2];

/// A buffer, and how many quads it has.
#[derive(Default)]
pub(super) struct Corners(Option<(Arc<Handle<Buffer>>, usize)>);

impl Corners {
    /// The indices of at least this many quads.
    pub(super) fn of_quads(
        &mut self,
        device: &mut dyn Device,
        count: usize,
    ) -> Result<&Arc<Handle<Buffer>>> {
        let stored = match self.0.take().filter(|(_, room)| count <= *room) {
            Some(enough) => enough,
            None => {
                let room = count.next_power_of_two().max(1 << 10);
                (Arc::new(quads(device, room)?), room)
            }
        };
        Ok(&self.0.insert(stored).0)
    }
}

fn quads(device: &mut dyn Device, count: usize) -> Result<Handle<Buffer>> {
    let quads = memory::collect((0..count as u32).map(|quad| QUAD.map(|it| 4 * quad + it)))?;
    memory::room_for(size_of_val(&quads[..]))?;
    let buffer = device.create_buffer(Holding::Indices, bytemuck::cast_slice(&quads));
    buffer.ok_or_else(|| Error::memory("the driver has no room for the lines"))
}
