//! The per-vertex calls' fast path, inlined into the caller. Each returns whether it did the work;
//! if not, the call takes the slow path.

use crate::context::current;
use crate::state::current::Slot;
use glam::Vec4;

#[inline(always)]
pub(super) fn vertex(position: Vec4) -> bool {
    // SAFETY: `try_vertex` only copies memory.
    unsafe { current::peek(|machine| machine.try_vertex(position)) }
}

#[inline(always)]
pub(super) fn attribute(slot: Slot, value: Vec4) -> bool {
    // SAFETY: `try_attribute` only copies memory.
    unsafe { current::peek(|machine| machine.try_attribute(slot, value)) }
}

#[inline(always)]
pub(super) fn begin(mode: u32) -> bool {
    // SAFETY: `try_begin` only copies memory.
    unsafe { current::peek(|machine| machine.try_begin(mode)) }
}

#[inline(always)]
pub(super) fn end() -> bool {
    // SAFETY: `try_end` only copies memory.
    unsafe { current::peek(|machine| machine.try_end()) }
}
