//! Uploads the data of a `Work`, and issues its draw calls.

use super::driver::Driver;
use super::inputs::VertexArray;
use super::names::Named;
use super::stream::Stream;
use super::tables::Tables;
use super::units::Units;
use crate::device::{ArrayLayout, Capabilities, Draw, Objects, Segments, Store, Work};
use crate::error::Result;
use crate::handle::{Buffer, Id};
use crate::shader::{Block, OBJECT_BYTES, PLACES_INPUT, Table};
use glam::Vec4;
use glow::HasContext;
use std::ops::Range;

/// The blocks' binding points are in the order of [`Block::NAMES`].
const OBJECTS_BINDING: u32 = 0;

pub(super) struct Draws {
    pub(super) array: VertexArray,
    pub(super) tables: Tables,
    /// Where the block `Objects` is in the last upload.
    object: Option<usize>,
    stream: Stream,
    alignment: usize,
}

/// Where the parts of a work are, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Uploaded {
    buffer: Id<Buffer>,
    objects: usize,
    data: usize,
    indices: usize,
}

impl Uploaded {
    pub(super) fn bind_block(self, gl: &Driver, block: Block, bytes: Range<usize>) {
        self.bind(gl, OBJECTS_BINDING + 1 + block as u32, bytes);
    }

    fn bind(self, gl: &Driver, binding: u32, bytes: Range<usize>) {
        let (start, size) = ((self.data + bytes.start) as i32, bytes.len() as i32);
        // SAFETY: the context is current.
        unsafe {
            gl.bind_buffer_range(
                glow::UNIFORM_BUFFER,
                binding,
                Some(self.buffer.name()),
                start,
                size,
            )
        }
    }

    /// A store's buffer, and what its offsets count from if that is `streamed` for the work's own.
    #[inline]
    fn find(self, store: Store, streamed: usize) -> (Id<Buffer>, usize) {
        match store {
            Store::Streamed => (self.buffer, streamed),
            Store::Static(buffer) => (buffer, 0),
        }
    }
}

impl Draws {
    pub(super) fn new(gl: &Driver, driver: &Capabilities) -> std::result::Result<Self, String> {
        Ok(Self {
            array: VertexArray::new(gl)?,
            tables: Tables::new(gl)?,
            object: None,
            stream: Stream::new(gl, driver.table_bytes)?,
            alignment: driver.uniform_alignment,
        })
    }

    pub(super) fn upload(&mut self, gl: &Driver, work: &Work) -> Result<Uploaded> {
        let [object_bytes, data_bytes, index_bytes] = work.lengths();
        // The objects come first, so that they are within a shader's reach.
        let data = object_bytes.next_multiple_of(self.alignment);
        let indices = (data + data_bytes).next_multiple_of(size_of::<u32>());
        let index_parts = [bytemuck::cast_slice(work.indices)];
        let sections = [(0, &work.objects[..]), (data, work.data), (indices, &index_parts)];
        // An empty range cannot be mapped.
        let length = (indices + index_bytes).max(1);
        let (buffer, start) = self.stream.write(gl, &sections, length, self.alignment)?;
        if start == 0 {
            // The buffer may have new storage.
            self.tables.forget();
        }
        self.object = None;
        Ok(Uploaded { buffer, objects: start, data: start + data, indices: start + indices })
    }

    #[inline]
    pub(super) fn set_array(
        &mut self,
        gl: &Driver,
        uploaded: Uploaded,
        (location, store, layout): (usize, Store, ArrayLayout),
    ) {
        let (buffer, start) = uploaded.find(store, uploaded.data);
        let layout = ArrayLayout { offset: start + layout.offset, ..layout };
        self.array.set_array(gl, location, buffer, layout);
    }

    #[inline]
    pub(super) fn draw(&mut self, gl: &Driver, units: &mut Units, uploaded: Uploaded, draw: &Draw) {
        self.locate_tables(gl, units, uploaded, draw);
        // A primitive's position in its enum is its enumerant.
        let (mode, count, instances) = (draw.mode as u32, draw.count as i32, draw.instances as i32);
        let Some(store) = draw.indices else {
            // SAFETY: the context is current, and the inputs' buffers hold these vertices.
            return unsafe { gl.draw_arrays_instanced(mode, draw.first as i32, count, instances) };
        };
        let (buffer, start) = uploaded.find(store, uploaded.indices);
        self.array.set_elements(gl, buffer);
        let offset = (start + draw.first * size_of::<u32>()) as i32;
        // SAFETY: the context is current; the indices are ours, and within the inputs' buffers.
        unsafe { gl.draw_elements_instanced(mode, count, glow::UNSIGNED_INT, offset, instances) }
    }

    /// Tells the shader where a draw's objects and lines are.
    #[inline]
    fn locate_tables(&mut self, gl: &Driver, units: &mut Units, uploaded: Uploaded, draw: &Draw) {
        let mut places = [0; 4];
        match draw.objects {
            Objects::Only(offset) => {
                if self.object.replace(offset) != Some(offset) {
                    uploaded.bind(gl, OBJECTS_BINDING, offset..offset + OBJECT_BYTES);
                }
            }
            Objects::Entry(first) | Objects::Indexed(first) => {
                self.tables.attach(gl, units, Table::Objects, uploaded.buffer);
                places[0] = uploaded.objects + first * OBJECT_BYTES;
                places[1] = if draw.objects == Objects::Entry(first) { 0 } else { OBJECT_BYTES };
            }
        }
        if let Some(table) = draw.lines {
            let (buffer, start) = uploaded.find(table.store, uploaded.data);
            self.tables.attach(gl, units, Table::Lines, buffer);
            places[2] = start + table.vertices;
            places[3] = match table.segments {
                Segments::At(offset) => start + offset,
                Segments::Implied(bytes) => bytes,
            };
        } else if matches!(draw.objects, Objects::Only(_)) {
            return;
        }
        let texels = places.map(|bytes| (bytes / size_of::<Vec4>()) as i32 as f32);
        self.array.set_constant(gl, PLACES_INPUT, texels.into());
    }

    /// Call this before a buffer is deleted.
    pub(super) fn stop_reading(&mut self, gl: &Driver, units: &mut Units, buffer: glow::Buffer) {
        self.array.stop_reading(gl, buffer);
        self.tables.release(gl, units, buffer);
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.array.rebind(gl);
        self.tables.forget();
    }
}
