//! Draws the lines whose corners the vertex shader makes.

use super::batches::QueuedBatch;
use super::corners::QUAD;
use super::renderer::Renderer;
use crate::device::{Draw, LineTable, Objects, Segments, Store};
use crate::draw::{Pass, outlining};
use crate::geometry::arrays::ArrayReader;
use crate::geometry::batch::Batch;
use crate::geometry::object::{MOST_OBJECTS, ObjectUniforms};
use crate::geometry::segments::most_segments;
use crate::geometry::topology::Run;
use crate::modes::Primitive;
use crate::shader::{LineShape, LinesKey, OUTLINING_INPUT, StridedPositions, VertexLayout};
use crate::state::State;
use crate::state::current::Slot;
use glam::Vec4;

/// More than the bytes of the queue's own objects and data.
const QUEUED: usize = 1 << 19;

impl Renderer {
    /// Whether a shader could reach all of a batch's objects, vertices and segments.
    pub(crate) fn can_fetch(&self, batch: &Batch) -> bool {
        let segments: usize = batch.runs().iter().map(|run| most_segments(*run)).sum();
        let bytes =
            size_of_val(batch.objects()) + (batch.vertices().len() + segments) * size_of::<Vec4>();
        batch.objects().len() <= MOST_OBJECTS && QUEUED + bytes <= self.capabilities.table_bytes
    }

    /// Draws the segments of a batch that the shader [can fetch](Self::can_fetch).
    pub(crate) fn draw_lines(
        &mut self,
        state: &State,
        key: LinesKey,
        batch: &Batch,
        segments: &[Vec4],
    ) {
        let (slots, stride, objects) = (batch.vertices(), batch.stride(), batch.objects());
        let layout =
            VertexLayout { stored: (1 << stride) - 1, color: Slot::COLOR.bit(), strided: None };
        let key = LinesKey { layout, ..key };
        if segments.is_empty() || !self.prepare(state, Pass::Lines(key), objects, segments.len()) {
            return;
        }
        let parts = [slots, segments].map(bytemuck::cast_slice);
        let is_large = Self::is_large_upload(objects, &parts);
        let QueuedBatch { objects, offset, borrowed } =
            self.queue_batch(slots, stride, objects, is_large);
        if !is_large {
            self.queue.add_data(parts[1]);
        }
        self.queue.set_arrays(std::iter::empty());
        let after_vertices = Segments::At(offset + parts[0].len());
        let table =
            LineTable { store: Store::Streamed, vertices: offset, segments: after_vertices };
        let Some(draw) = self.draw_of_lines(state, key, table, segments.len(), objects) else {
            return;
        };
        match borrowed {
            Some(objects) => self.queue_draw(draw, objects, &parts),
            None => self.queue_draw(draw, &[], &[]),
        }
    }

    /// Draws a strip or pairs of lines straight from an array of positions. False if that cannot be done.
    /// The shader may read the first `slots`, whose values are the current ones.
    pub(crate) fn draw_lines_of_array(
        &mut self,
        state: &State,
        key: LinesKey,
        run: Run,
        positions: &ArrayReader,
        slots: usize,
        object: &ObjectUniforms,
    ) -> bool {
        let (bytes, is_strip) = (&*positions.bytes, run.mode == Primitive::LineStrip);
        if QUEUED + bytes.len() > self.capabilities.table_bytes {
            return false;
        }
        let (size, step) =
            (positions.array.size as u8, (positions.array.step() / size_of::<f32>()) as u8);
        let strided = Some(StridedPositions { size, step, is_strip });
        let key = LinesKey { layout: VertexLayout { strided, ..VertexLayout::default() }, ..key };
        let count = if is_strip { run.count - 1 } else { run.count / 2 } as usize;
        if !self.prepare(state, Pass::Lines(key), std::slice::from_ref(object), count) {
            return true;
        }
        self.queue.set_arrays(std::iter::empty());
        let objects = self.queue_object(state, object, slots, Slot::POSITION.bit());
        let (vertices, length) = (
            self.queue.align_data(size_of::<Vec4>()),
            bytes.len().next_multiple_of(size_of::<Vec4>()),
        );
        let table =
            LineTable { store: Store::Streamed, vertices, segments: Segments::Implied(length) };
        if let Some(draw) = self.draw_of_lines(state, key, table, count, objects) {
            self.queue_draw_of(draw, &[bytes]);
        }
        true
    }

    /// Queues what a draw of `count` segments needs besides its setup and its vertices.
    pub(super) fn draw_of_lines(
        &mut self,
        state: &State,
        key: LinesKey,
        table: LineTable,
        count: usize,
        objects: Objects,
    ) -> Option<Draw> {
        if key.outlines {
            self.queue.set_constant(OUTLINING_INPUT, outlining(state));
        }
        let (mode, indices, count) = if key.shape == LineShape::Thin {
            (Primitive::Lines, None, 2 * count)
        } else {
            let quads = self.corners.of_quads(&mut *self.unordered_device, count);
            let outcome = quads.map(|buffer| self.queue.keep(buffer));
            (Primitive::Triangles, Some(self.unless_failed(outcome)?), QUAD.len() * count)
        };
        Some(Draw { mode, indices, first: 0, count, instances: 1, objects, lines: Some(table) })
    }
}
