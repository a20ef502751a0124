//! Uploads the data of a `Work`, and issues its draw calls.

use super::driver::Driver;
use super::inputs::VertexArray;
use super::names::Named;
use super::refill::Refilled;
use super::stream::Stream;
use super::table_copies::TableCopies;
use super::tables::TableViews;
use crate::device::{ArrayLayout, Capabilities, Draw, Objects, Segments, Step, Store, Work};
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
    tables: Tables,
    /// Where the block `Objects` is in the last upload.
    object: Option<usize>,
    uploads: Uploads,
    alignment: usize,
}

enum Tables {
    Views(TableViews),
    Copies(Box<TableCopies>),
}

enum Uploads {
    Mapped(Stream),
    Refilled(Refilled),
}

/// Where the parts of a work are, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Uploaded {
    buffer: Id<Buffer>,
    index_buffer: Id<Buffer>,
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

    /// The buffer of a store of vertices, and what its offsets count from.
    #[inline]
    fn find(self, store: Store) -> (Id<Buffer>, usize) {
        match store {
            Store::Streamed => (self.buffer, self.data),
            Store::Static(buffer) => (buffer, 0),
        }
    }
}

impl Draws {
    pub(super) fn new(gl: &Driver, driver: &Capabilities) -> std::result::Result<Self, String> {
        Ok(Self {
            array: VertexArray::new(gl)?,
            tables: match gl.lacks.buffer_textures {
                true => Tables::Copies(Box::default()),
                false => Tables::Views(TableViews::new(gl)?),
            },
            object: None,
            uploads: match gl.lacks.free_buffers {
                true => Uploads::Refilled(Refilled::new(gl)?),
                false => Uploads::Mapped(Stream::new(gl, driver.table_bytes)?),
            },
            alignment: driver.uniform_alignment,
        })
    }

    pub(super) fn upload(&mut self, gl: &Driver, work: &Work) -> Result<Uploaded> {
        self.object = None;
        let mut work = *work;
        if let Tables::Copies(tables) = &mut self.tables {
            copy_tables(gl, tables, &work)?;
            work.objects = [&[]; 2];
        }
        let stream = match &mut self.uploads {
            Uploads::Mapped(stream) => stream,
            Uploads::Refilled(buffers) => {
                let [buffer, index_buffer] =
                    buffers.write(gl, &mut self.array, work.data, work.indices)?;
                return Ok(Uploaded { buffer, index_buffer, objects: 0, data: 0, indices: 0 });
            }
        };
        let [object_bytes, data_bytes, index_bytes] = work.lengths();
        // The objects come first, so that they are within a shader's reach.
        let data = object_bytes.next_multiple_of(self.alignment);
        let indices = (data + data_bytes).next_multiple_of(size_of::<u32>());
        let index_parts = [bytemuck::cast_slice(work.indices)];
        let sections = [(0, &work.objects[..]), (data, work.data), (indices, &index_parts)];
        // An empty range cannot be mapped.
        let length = (indices + index_bytes).max(1);
        let (buffer, start) = stream.write(gl, &sections, length, self.alignment)?;
        if let (0, Tables::Views(tables)) = (start, &mut self.tables) {
            // The buffer may have new storage.
            tables.forget();
        }
        let (objects, data, indices) = (start, start + data, start + indices);
        Ok(Uploaded { buffer, index_buffer: buffer, objects, data, indices })
    }

    #[inline]
    pub(super) fn set_array(
        &mut self,
        gl: &Driver,
        uploaded: Uploaded,
        (location, store, layout): (usize, Store, ArrayLayout),
    ) {
        let (buffer, start) = uploaded.find(store);
        let layout = ArrayLayout { offset: start + layout.offset, ..layout };
        self.array.set_array(gl, location, buffer, layout);
    }

    #[inline]
    pub(super) fn draw(&mut self, gl: &Driver, uploaded: Uploaded, draw: &Draw) {
        self.locate_tables(gl, uploaded, draw);
        // A primitive's position in its enum is its enumerant.
        let (mode, count, instances) = (draw.mode as u32, draw.count as i32, draw.instances as i32);
        let Some(store) = draw.indices else {
            // SAFETY: the context is current, and the inputs' buffers hold these vertices.
            return unsafe { gl.draw_arrays_instanced(mode, draw.first as i32, count, instances) };
        };
        let (buffer, start) = match store {
            Store::Streamed => (uploaded.index_buffer, uploaded.indices),
            Store::Static(buffer) => (buffer, 0),
        };
        self.array.set_elements(gl, buffer);
        let offset = (start + draw.first * size_of::<u32>()) as i32;
        // SAFETY: the context is current; the indices are ours, and within the inputs' buffers.
        unsafe { gl.draw_elements_instanced(mode, count, glow::UNSIGNED_INT, offset, instances) }
    }

    /// Tells the shader where a draw's objects and lines are.
    #[inline]
    fn locate_tables(&mut self, gl: &Driver, uploaded: Uploaded, draw: &Draw) {
        let mut places = [0; 4];
        match draw.objects {
            Objects::Only(offset) => {
                if self.object.replace(offset) != Some(offset) {
                    uploaded.bind(gl, OBJECTS_BINDING, offset..offset + OBJECT_BYTES);
                }
            }
            Objects::Entry(first) | Objects::Indexed(first) => {
                let whole = (uploaded.buffer, uploaded.objects);
                places[0] =
                    self.attach(gl, Table::Objects, Store::Streamed, whole) + first * OBJECT_BYTES;
                places[1] = if draw.objects == Objects::Entry(first) { 0 } else { OBJECT_BYTES };
            }
        }
        if let Some(table) = draw.lines {
            let start = self.attach(gl, Table::Lines, table.store, uploaded.find(table.store));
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

    /// Makes a store, which is in this buffer from this offset on, a table. Says where it starts there.
    #[inline]
    fn attach(
        &mut self,
        gl: &Driver,
        table: Table,
        store: Store,
        (buffer, start): (Id<Buffer>, usize),
    ) -> usize {
        match &mut self.tables {
            Tables::Views(views) => {
                views.attach(gl, table, buffer);
                start
            }
            Tables::Copies(copies) => {
                copies.attach(gl, table, (store != Store::Streamed).then_some(buffer));
                0
            }
        }
    }

    /// Call this before a buffer is deleted.
    pub(super) fn stop_reading(&mut self, gl: &Driver, buffer: glow::Buffer) {
        self.array.stop_reading(gl, buffer);
        match &mut self.tables {
            Tables::Views(views) => views.release(gl, buffer),
            Tables::Copies(copies) => copies.release(buffer),
        }
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.array.rebind(gl);
        match &mut self.tables {
            Tables::Views(views) => views.forget(),
            Tables::Copies(copies) => copies.forget(),
        }
    }
}

/// Copies what a work's shaders fetch.
fn copy_tables(gl: &Driver, tables: &mut TableCopies, work: &Work) -> Result {
    if work.objects.iter().any(|part| !part.is_empty()) {
        tables.fill(gl, Table::Objects, &work.objects)?;
    }
    let streams_lines = |step: &Step| matches!(step, Step::Draw(draw) if draw.lines.is_some_and(|it| it.store == Store::Streamed));
    if work.steps.iter().any(streams_lines) {
        // Only the last draw can have parts besides the first.
        let is_whole =
            work.steps.iter().rfind(|it| matches!(it, Step::Draw(_))).is_some_and(streams_lines);
        let parts = if is_whole { work.data } else { &work.data[..1] };
        tables.fill(gl, Table::Lines, parts)?;
    }
    Ok(())
}
