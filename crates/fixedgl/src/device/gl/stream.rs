//! Buffers for data that is drawn once.
//!
//! Persistent mapping came after OpenGL 4.1. Each write maps a fresh range without synchronising, and
//! a full buffer is used again once its fence says that the driver has finished with it. So the
//! processor never waits for a draw, and, unlike with orphaning, no new memory is faulted in.

use super::driver::Driver;
use super::names::Named;
use crate::error::{Error, Result};
use crate::handle::{Buffer, Fence, Handle, Id};
use crate::memory;
use glow::HasContext;
use std::collections::VecDeque;

/// Small enough to stay in the CPU's cache.
const USUAL_SIZE: usize = 1 << 20;
/// If the driver falls this far behind, the oldest buffer is orphaned.
const MOST_WAITING_BYTES: usize = 8 << 20;
const TARGET: u32 = glow::COPY_WRITE_BUFFER;

struct Segment {
    buffer: Handle<Buffer>,
    /// 0 if it needs new storage.
    size: usize,
}

pub(super) struct Stream {
    current: Segment,
    used: usize,
    /// A write ends within this many bytes of its buffer's start, if it is short enough to.
    reach: usize,
    /// The oldest first.
    waiting: VecDeque<(Segment, Handle<Fence>)>,
}

impl Stream {
    pub(super) fn new(gl: &Driver, reach: usize) -> std::result::Result<Self, String> {
        let current = Segment { buffer: gl.new_buffer()?, size: 0 };
        Ok(Self { current, used: 0, reach, waiting: VecDeque::new() })
    }

    /// Takes `length` bytes from a multiple of `alignment`, and returns where they start. Each
    /// section is an offset among them, and the parts that follow one another from there.
    /// What an earlier write gave may not be drawn after this.
    pub(super) fn write(
        &mut self,
        gl: &Driver,
        sections: &[(usize, &[&[u8]])],
        length: usize,
        alignment: usize,
    ) -> Result<(Id<Buffer>, usize)> {
        let mut start = self.used.next_multiple_of(alignment);
        if start + length > self.current.size.min(self.reach) {
            self.move_on(gl, length)?;
            start = 0;
        }
        let access =
            glow::MAP_WRITE_BIT | glow::MAP_INVALIDATE_RANGE_BIT | glow::MAP_UNSYNCHRONIZED_BIT;
        // SAFETY: the context is current. The mapping is checked, and each part lies within it.
        unsafe {
            gl.bind_buffer(TARGET, Some(self.current.buffer.name()));
            let place = gl.map_buffer_range(TARGET, start as i32, length as i32, access);
            if place.is_null() {
                self.current.size = 0;
                // The error would be taken for a later call's.
                gl.ran_out_of_memory();
                return Err(no_room(length));
            }
            for &(mut offset, parts) in sections {
                for part in parts {
                    assert!(offset + part.len() <= length);
                    copy(part, place.add(offset));
                    offset += part.len();
                }
            }
            gl.unmap_buffer(TARGET);
        }
        self.used = start + length;
        Ok((self.current.buffer.id(), start))
    }

    /// Makes `current` an idle buffer of at least `needed` bytes.
    fn move_on(&mut self, gl: &Driver, needed: usize) -> Result {
        if self.current.size > 0 {
            let next = self.idle_segment(gl)?;
            let full = std::mem::replace(&mut self.current, next);
            // SAFETY: the context is current.
            if let Ok(fence) = unsafe { gl.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0) } {
                self.waiting.push_back((full, gl.own(fence)));
            }
        }
        let size = needed.next_multiple_of(USUAL_SIZE);
        if !(size..=8 * size).contains(&self.current.size) {
            memory::room_for(size)?;
            // SAFETY: the context is current.
            unsafe {
                gl.bind_buffer(TARGET, Some(self.current.buffer.name()));
                gl.buffer_data_size(
                    TARGET,
                    i32::try_from(size).map_err(|_| no_room(size))?,
                    glow::STREAM_DRAW,
                );
            }
            self.current.size = size;
        }
        Ok(())
    }

    fn idle_segment(&mut self, gl: &Driver) -> Result<Segment> {
        let is_crowded = self.waiting.iter().map(|(segment, _)| segment.size).sum::<usize>()
            >= MOST_WAITING_BYTES;
        // SAFETY: the context is current, and the fence is ours.
        let has_passed = |fence| unsafe { gl.get_sync_status(fence) } == glow::SIGNALED;
        let is_idle = self.waiting.front().is_some_and(|(_, fence)| has_passed(fence.name()));
        Ok(match self.waiting.pop_front_if(|_| is_idle || is_crowded) {
            Some((oldest, _)) => Segment { size: if is_idle { oldest.size } else { 0 }, ..oldest },
            None => Segment { buffer: gl.new_buffer().map_err(Error::memory)?, size: 0 },
        })
    }
}

/// # Safety
/// There is room for the bytes at `to`, apart from them.
unsafe fn copy(bytes: &[u8], to: *mut u8) {
    const PAGE: usize = 4096;
    // AMD's CPUs take ten times as long over a long copy to just past the same place in a page, and
    // two large allocations often lie like that. Short copies use other instructions.
    let is_slow = (1..32).contains(&(to.addr().wrapping_sub(bytes.as_ptr().addr()) % PAGE));
    let step = if is_slow { PAGE / 2 } else { bytes.len().max(1) };
    for (offset, piece) in (0..).step_by(step).zip(bytes.chunks(step)) {
        // SAFETY: the caller's promise.
        unsafe { to.add(offset).copy_from_nonoverlapping(piece.as_ptr(), piece.len()) }
    }
}

fn no_room(bytes: usize) -> Error {
    Error::memory(format_args!("the driver has no room for {bytes} bytes"))
}
