//! Draws the program's arrays as they are: streamed, or from the device's copy of their buffer.

use super::index_cache::{Pattern, Topology};
use super::queue::Parts;
use super::renderer::Renderer;
use crate::device::{ArrayLayout, Draw, Holding, Store};
use crate::draw::Pass;
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::{Class, Run};
use crate::memory;
use crate::objects::buffer::DeviceCopy;
use crate::state::State;
use crate::state::current::Slot;
use arrayvec::ArrayVec;
use glam::Vec4;
use std::sync::Arc;

impl Renderer {
    /// The indices of a draw from the arrays, if there is room for them. `version` is that of the
    /// buffer that they are in.
    pub(crate) fn topology(
        &mut self,
        run: Run,
        elements: Elements,
        version: Option<u64>,
    ) -> Option<Topology> {
        let (stored, _) = self.index_cache.recall(Pattern::new(&[run], elements), version)?;
        stored.topology(&mut *self.unordered_device)
    }

    /// `readers` cover the topology's range, or the run. The shader may read the first `slots`.
    pub(crate) fn draw_arrays(
        &mut self,
        state: &State,
        run: Run,
        topology: Option<&Topology>,
        readers: &[ArrayReader],
        slots: usize,
        object: &ObjectUniforms,
    ) {
        let class = Class::of(run.mode);
        if !self.prepare(
            state,
            Pass::Plain(class),
            std::slice::from_ref(object),
            run.count as usize,
        ) {
            return;
        }
        let (mut places, mut given) = ([(Store::Streamed, 0); Slot::COUNT], 0);
        let mut streamed = ArrayVec::<_, { Slot::COUNT }>::new();
        let read = readers.iter().filter(|reader| reader.slot.index() < slots);
        for reader in read.clone() {
            given |= reader.slot.bit();
            match self.device_copy(reader) {
                Some(place) => places[reader.slot.index()] = place,
                None => streamed.push((reader.slot, &*reader.bytes)),
            }
        }
        let objects = self.queue_object(state, object, slots, given);
        let (start, mut parts) = (self.queue.align_data(size_of::<Vec4>()), Parts::new());
        pack(&mut streamed, &mut parts, |slot, offset| places[slot.index()].1 = start + offset);
        self.queue.set_arrays(read.map(|reader @ ArrayReader { slot, array, .. }| {
            let ((store, offset), normalized) = (places[slot.index()], reader.is_normalized());
            let (stride, size) = (array.step() as u16, array.size as u8);
            (*slot, store, ArrayLayout { offset, stride, size, kind: array.kind, normalized })
        }));
        let (mode, indices, count) = match topology {
            Some(it) => (class.mode(), Some(self.queue.keep(&it.buffer)), it.count),
            None => (run.mode, None, run.count as usize),
        };
        let draw = Draw { mode, indices, first: 0, count, instances: 1, objects, lines: None };
        self.queue_draw_of(draw, &parts);
    }

    /// Where an array's first element is in the device's copy of its buffer, if that is worth having.
    fn device_copy(&mut self, reader: &ArrayReader) -> Option<(Store, usize)> {
        let (mut status, (whole, offset)) =
            (reader.array.buffer.as_ref()?.status(), reader.bytes.in_store()?);
        if let DeviceCopy::After(bytes) = status.copy {
            if bytes > 0 {
                status.copy = DeviceCopy::After(bytes.saturating_sub(reader.bytes.len()));
                return None;
            }
            let made = memory::room_for(whole.len())
                .ok()
                .and_then(|()| self.unordered_device.create_buffer(Holding::Vertices, whole));
            status.copy =
                made.map_or(DeviceCopy::After(usize::MAX), |it| DeviceCopy::Made(Arc::new(it)));
        }
        let DeviceCopy::Made(copy) = &status.copy else { return None };
        Some((self.queue.keep(copy), offset))
    }
}

/// Finds the parts to upload, and tells `place` where each slot's data is in them. Interleaved arrays
/// overlap, and go up once: as the first of them, and then whatever the others have beyond its end.
fn pack<'a>(
    arrays: &mut [(Slot, &'a [u8])],
    parts: &mut Parts<'a>,
    mut place: impl FnMut(Slot, usize),
) {
    arrays.sort_unstable_by_key(|(_, bytes)| bytes.as_ptr());
    let (mut length, mut end) = (0_usize, 0_usize);
    for &mut (slot, bytes) in arrays {
        let overlap = end.saturating_sub(bytes.as_ptr().addr());
        let padding = if overlap == 0 { length.next_multiple_of(4) - length } else { 0 };
        let rest = bytes.get(overlap..).unwrap_or_default();
        place(slot, length + padding - overlap);
        parts.extend([&[0; 4][..padding], rest]);
        length += padding + rest.len();
        end = end.max(bytes.as_ptr_range().end.addr());
    }
}
