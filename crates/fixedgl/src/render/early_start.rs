//! The workaround `llvmpipe-early-start`.
//!
//! llvmpipe shades vertices on the program's thread, and its own threads sit idle until the frame is
//! flushed. A GPU starts by itself. Told to start now and then, llvmpipe does both at once too.

use super::queue::Queue;
use crate::device::{Draw, Step};

/// For fewer, waking the threads costs more than it saves.
const VERTICES_TO_START: usize = 4096;
/// A long draw is cut into parts of this many, which are whole primitives of any class.
const PART: usize = 3 * VERTICES_TO_START;

#[derive(Default)]
pub(super) struct EarlyStart {
    /// The vertices that have been queued since the last start, and since the last flush.
    waiting: usize,
    in_frame: usize,
    in_last_frame: usize,
}

impl EarlyStart {
    /// Queues a draw. Says whether there is now a start to submit.
    pub(super) fn queue(&mut self, queue: &mut Queue, mut draw: Draw) -> bool {
        self.in_frame += draw.count;
        while draw.mode.is_independent() && draw.count >= 2 * PART {
            queue.draw(Draw { count: PART, ..draw });
            queue.push(Step::Start);
            (draw.first, draw.count) = (draw.first + PART, draw.count - PART);
        }
        queue.draw(draw);
        self.waiting += draw.count;
        // Near the frame's end there would be nothing to do meanwhile.
        let to_come = self.in_last_frame.saturating_sub(self.in_frame);
        let is_due = self.waiting.min(to_come) >= VERTICES_TO_START;
        if is_due {
            queue.push(Step::Start);
            self.waiting = 0;
        }
        is_due
    }

    /// Call this when the frame is flushed.
    pub(super) fn end_frame(&mut self) {
        if self.in_frame > 0 {
            *self = Self { in_last_frame: self.in_frame, ..Self::default() };
        }
    }
}
