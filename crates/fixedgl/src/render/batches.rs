//! Draws vertices that the CPU has collected, and that each hold the index of their object.

use super::index_cache::{Pattern, Topology};
use super::renderer::Renderer;
use crate::device::{ArrayLayout, Draw, Objects, Step, Store};
use crate::draw::Primitives;
use crate::geometry::arrays::Elements;
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::{Run, append_indices};
use crate::shader::Fetched;
use crate::state::State;
use crate::state::current::Slot;
use crate::texture::DeviceTexture;
use glam::Vec4;

/// Where a batch is among the queue's objects and data.
pub(super) struct QueuedBatch<'a> {
    pub(super) objects: Objects,
    /// The offset of its vertices in bytes, which is a multiple of their size.
    pub(super) offset: usize,
    /// Its objects if it is large, and so has not been copied but is to follow what the queue has.
    pub(super) borrowed: Option<&'a [ObjectUniforms]>,
}

impl Renderer {
    pub(crate) fn draw(&mut self, state: &State, primitives: Primitives) {
        self.draw_with_image(state, primitives, None);
    }

    pub(super) fn draw_with_image(
        &mut self,
        state: &State,
        primitives @ Primitives { pass, slots, stride, objects, .. }: Primitives,
        image: Option<&DeviceTexture>,
    ) {
        if state.copies_destination() {
            let outcome = self.draw_over_copies(state, primitives, image);
            self.unless_failed(outcome);
        } else if !slots.is_empty() && self.prepare(state, pass, objects, slots.len() / stride) {
            self.draw_prepared(primitives, image);
        }
    }

    /// The draw's setup must have been queued.
    pub(super) fn draw_prepared(&mut self, primitives: Primitives, image: Option<&DeviceTexture>) {
        /// A shorter strip gets indices, so that it can be merged with its neighbours.
        const LONG_STRIP: u32 = 64;
        let Primitives { pass, slots, stride, runs, objects } = primitives;
        if let Some(image) = image {
            self.queue.push(Step::Image(Fetched::Rectangle, image.clone()));
        }
        let bytes = bytemuck::cast_slice(slots);
        let is_large = Self::is_large_upload(objects, &[bytes]);
        let QueuedBatch { objects, offset, borrowed } =
            self.queue_batch(slots, stride, objects, is_large);

        // Small batches count their vertices from the start of the data, so that the arrays stay put.
        let (mut start, count) = (0, slots.len() / stride);
        let first_vertex = offset / (stride * size_of::<Vec4>());
        let (mode, indices, first, count) = match runs {
            [run]
                if run.mode.is_in_core()
                    && (run.mode.is_independent() || run.count >= LONG_STRIP) =>
            {
                (run.mode, None, first_vertex, count)
            }
            _ if let Some(stored) = self.recurring_indices(runs, count) => {
                start = offset;
                (pass.class().mode(), Some(self.queue.keep(&stored.buffer)), 0, stored.count)
            }
            _ => {
                let first = self.queue.indices.len();
                let index = |vertex| first_vertex as u32 + vertex;
                let outcome = append_indices(runs, &mut self.queue.indices, index);
                let Some(()) = self.unless_failed(outcome) else { return };
                (
                    pass.class().mode(),
                    Some(Store::Streamed),
                    first,
                    self.queue.indices.len() - first,
                )
            }
        };
        let layout = |slot: Slot| ArrayLayout::interleaved(start, slot.index(), stride);
        self.queue.set_arrays(Slot::all().take(stride).map(|it| (it, Store::Streamed, layout(it))));
        let draw = Draw { mode, indices, first, count, instances: 1, objects, lines: None };
        match borrowed {
            Some(objects) => self.queue_draw(draw, objects, &[bytes]),
            None => self.queue_draw(draw, &[], &[]),
        }
    }

    #[inline]
    pub(super) fn queue_batch<'a>(
        &mut self,
        slots: &[Vec4],
        stride: usize,
        objects: &'a [ObjectUniforms],
        is_large: bool,
    ) -> QueuedBatch<'a> {
        let (mut borrowed, mut first_object) = (&objects[..0], 0);
        let objects = match objects {
            [only] if !self.setups.setup().key.object_table => {
                self.queue.add_only_object(only, self.capabilities.uniform_alignment)
            }
            _ if is_large => {
                borrowed = objects;
                Objects::Indexed(self.queue.next_entry())
            }
            _ => {
                first_object = self.queue.add_objects(objects);
                Objects::Indexed(0)
            }
        };
        let offset = self.queue.align_data(stride * size_of::<Vec4>());
        if !is_large {
            self.queue.add_vertices(slots, stride, first_object);
        }
        QueuedBatch { objects, offset, borrowed: is_large.then_some(borrowed) }
    }

    /// A batch's indices get a static buffer only when the same runs are drawn a second time.
    fn recurring_indices(&mut self, runs: &[Run], count: usize) -> Option<Topology> {
        /// Below this, writing the indices is quicker than looking for them.
        const WORTH_CACHING: usize = 256;
        if count < WORTH_CACHING {
            return None;
        }
        let pattern = Pattern::new(runs, Elements::Consecutive { first: 0, count: count as u32 });
        let (stored, _) =
            self.index_cache.recall(pattern, None).filter(|(_, is_known)| *is_known)?;
        stored.topology(&mut *self.unordered_device)
    }
}
