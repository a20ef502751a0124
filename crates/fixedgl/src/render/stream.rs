//! A buffer for data that is drawn once.
//!
//! OpenGL 4.1 has no persistent mapping. Each write maps a fresh range without synchronising, and
//! a full buffer is orphaned, so the processor never waits for a draw.

use super::Driver;
use super::garbage::BufferId;
use glow::HasContext;

/// Small enough to stay in the processor's cache.
const USUAL_SIZE: usize = 1 << 20;
const TARGET: u32 = glow::COPY_WRITE_BUFFER;

pub(super) struct Stream {
    pub(super) id: BufferId,
    size: usize,
    used: usize,
}

impl Stream {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        Ok(Self { id: BufferId::create(gl)?, size: 0, used: 0 })
    }

    /// Writes `parts` one after another from a multiple of `alignment`, with at least `reach`
    /// bytes of buffer from there on, and returns where they start.
    pub(super) fn write(
        &mut self,
        gl: &Driver,
        parts: &[&[u8]],
        alignment: usize,
        reach: usize,
    ) -> Option<usize> {
        let length: usize = parts.iter().map(|part| part.len()).sum();
        let needed = length.max(reach);
        let mut start = self.used.next_multiple_of(alignment);
        // SAFETY: the context is current. The mapping is checked, and is as long as the parts.
        unsafe {
            gl.bind_buffer(TARGET, Some(self.id.0));
            if start + needed > self.size {
                let size = needed.max(USUAL_SIZE);
                gl.buffer_data_size(TARGET, i32::try_from(size).ok()?, glow::STREAM_DRAW);
                (self.size, start) = (size, 0);
            }
            let access =
                glow::MAP_WRITE_BIT | glow::MAP_INVALIDATE_RANGE_BIT | glow::MAP_UNSYNCHRONIZED_BIT;
            let mut place = gl.map_buffer_range(TARGET, start as i32, length as i32, access);
            if place.is_null() {
                self.size = 0;
                return None;
            }
            for part in parts {
                place.copy_from_nonoverlapping(part.as_ptr(), part.len());
                place = place.add(part.len());
            }
            gl.unmap_buffer(TARGET);
        }
        self.used = start + length;
        Some(start)
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_buffer(self.id.0) }
    }
}
