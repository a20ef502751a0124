//! The ways in which vertices reach the driver: a batch, a list's mesh, and the program's arrays.

use super::garbage::{BufferId, Owned};
use super::index_cache::{Pattern, Topology};
use super::inputs::{Input, Pointer};
use super::{Pass, Renderer};
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::{Class, Run, append_indices};
use crate::lists::mesh::Mesh;
use crate::memory;
use crate::state::State;
use crate::state::current::Slot;
use glam::Vec4;
use glow::HasContext;

/// A mesh in a buffer: its vertices, then its indices.
pub(crate) struct StaticMesh {
    buffer: Owned<glow::Buffer>,
    indices: Indices,
}

#[derive(Clone, Copy)]
struct Indices {
    buffer: BufferId,
    offset: usize,
    count: usize,
}

impl From<&Topology> for Indices {
    fn from(topology: &Topology) -> Self {
        Self { buffer: topology.buffer, offset: 0, count: topology.count }
    }
}

impl Renderer {
    /// Draws `runs` of vertices that are `stride` slots each.
    pub(crate) fn draw_runs(
        &mut self,
        state: &State,
        pass: Pass,
        vertices: &[Vec4],
        stride: usize,
        runs: &[Run],
        objects: &[ObjectUniforms],
    ) {
        /// Below this, writing the indices is quicker than looking for them.
        const WORTH_CACHING: usize = 256;
        let count = vertices.len() / stride;
        if count == 0 || !self.prepare(state, pass, objects) {
            return;
        }
        let native = match runs {
            [run] if run.is_native() => Some(run.mode),
            _ => None,
        };
        let consecutive = Elements::Consecutive { first: 0, count: count as u32 };
        // A batch's pattern gets a buffer only when it comes back.
        let cached = (native.is_none() && count >= WORTH_CACHING)
            .then(|| match self.index_cache.recall(Pattern::new(runs, consecutive)) {
                Some((stored, true)) => stored.topology(&self.gl),
                _ => None,
            })
            .flatten();
        self.indices.clear();
        if native.is_none() && cached.is_none() {
            let outcome = append_indices(runs, &mut self.indices, |vertex| vertex);
            let Some(()) = self.unless_failed(outcome) else { return };
        }

        let parts = [bytemuck::cast_slice(vertices), bytemuck::cast_slice(&self.indices)];
        let vertex_bytes = stride * size_of::<Vec4>();
        let written = self.vertices.write(&self.gl, &parts, vertex_bytes, 0);
        let Some((buffer, start)) = self.unless_failed(written) else { return };
        let base = start / vertex_bytes;
        let streamed =
            Indices { buffer, offset: start + size_of_val(vertices), count: self.indices.len() };
        self.inputs.set(&self.gl, |slot| match slot.index() {
            position if position < stride => {
                Input::Array(Pointer::interleaved(buffer, position, stride))
            }
            _ => Input::Unused,
        });
        match native {
            Some(mode) => self.issue_consecutive(mode, base, count),
            None => self.issue(pass.class(), cached.as_ref().map_or(streamed, Indices::from), base),
        }
        self.indices.clear();
        self.indices.shrink_to(1 << 18);
    }

    /// Puts a mesh into a buffer, if the driver has room.
    pub(crate) fn upload(&mut self, mesh: &Mesh) -> Option<StaticMesh> {
        let (vertices, indices) = mesh.indexed().ok()?;
        let parts: [&[u8]; 2] = [bytemuck::cast_slice(&vertices), bytemuck::cast_slice(&indices)];
        // One copy here, and one in the driver.
        memory::room_for(2 * (parts[0].len() + parts[1].len())).ok()?;
        let buffer = self.gl.static_buffer(&parts.concat())?;
        Some(StaticMesh {
            indices: Indices { buffer: buffer.id(), offset: parts[0].len(), count: indices.len() },
            buffer,
        })
    }

    /// `slots` is how many of them the shader may read.
    pub(crate) fn draw_mesh(
        &mut self,
        state: &State,
        mesh: &Mesh,
        uploaded: &StaticMesh,
        slots: usize,
        object: &ObjectUniforms,
    ) {
        if !self.prepare(state, Pass::Plain(mesh.class), std::slice::from_ref(object)) {
            return;
        }
        self.inputs.set(&self.gl, |slot| {
            match mesh.attributes.iter().position(|column| column.0 == slot) {
                _ if slot.index() >= slots => Input::Unused,
                Some(position) => Input::Array(Pointer::interleaved(
                    uploaded.buffer.id(),
                    position,
                    mesh.attributes.len(),
                )),
                None => Input::Constant(state.current[slot]),
            }
        });
        self.issue(mesh.class, uploaded.indices, 0);
    }

    /// The indices of a draw from the arrays, if the driver has room for them.
    pub(crate) fn topology(&mut self, run: Run, elements: Elements) -> Option<Topology> {
        self.index_cache.recall(Pattern::new(&[run], elements))?.0.topology(&self.gl)
    }

    /// Draws the program's arrays as they are. `columns` cover the topology's range, or the run.
    pub(crate) fn draw_columns(
        &mut self,
        state: &State,
        run: Run,
        topology: Option<&Topology>,
        columns: &[ArrayReader],
        slots: usize,
        object: &ObjectUniforms,
    ) {
        let class = Class::of(run.mode);
        if !self.prepare(state, Pass::Plain(class), std::slice::from_ref(object)) {
            return;
        }
        let read = columns.iter().filter(|column| column.slot.index() < slots);
        let (parts, offsets) = packed(read.map(|column| (column.slot, &*column.bytes)));
        let written = self.vertices.write(&self.gl, &parts, size_of::<Vec4>(), 0);
        let Some((buffer, start)) = self.unless_failed(written) else { return };

        self.inputs.set(&self.gl, |slot| match columns.iter().find(|column| column.slot == slot) {
            _ if slot.index() >= slots => Input::Unused,
            Some(column @ ArrayReader { array, .. }) => Input::Array(Pointer {
                buffer,
                offset: start + offsets[slot.index()],
                stride: array.step(),
                size: array.size,
                kind: array.kind,
                normalized: column.is_normalized(),
            }),
            None => Input::Constant(state.current[slot]),
        });
        match topology {
            Some(topology) => self.issue(class, topology.into(), 0),
            None => self.issue_consecutive(run.mode, 0, run.count as usize),
        }
    }

    fn issue_consecutive(&mut self, mode: u32, first: usize, count: usize) {
        // SAFETY: the context is current, and the inputs' buffers hold these vertices.
        unsafe { self.gl.draw_arrays(mode, first as i32, count as i32) }
    }

    fn issue(&mut self, class: Class, Indices { buffer, offset, count }: Indices, base: usize) {
        self.inputs.set_elements(&self.gl, buffer);
        // SAFETY: the context is current; the indices are ours, and within the inputs' buffers.
        unsafe {
            self.gl.draw_elements_base_vertex(
                class.mode(),
                count as i32,
                glow::UNSIGNED_INT,
                offset as i32,
                base as i32,
            );
        }
    }
}

/// The parts to upload, and where each slot's data is in them. Interleaved arrays overlap, and
/// go up once: as the first of them, and then whatever the others have beyond its end.
fn packed<'a>(
    columns: impl Iterator<Item = (Slot, &'a [u8])>,
) -> (Vec<&'a [u8]>, [usize; Slot::COUNT]) {
    let mut columns: Vec<_> = columns.collect();
    columns.sort_by_key(|(_, bytes)| bytes.as_ptr());
    let (mut parts, mut offsets) = (Vec::new(), [0; Slot::COUNT]);
    let (mut length, mut end) = (0_usize, 0_usize);
    for (slot, bytes) in columns {
        let overlap = end.saturating_sub(bytes.as_ptr().addr());
        let padding = if overlap == 0 { length.next_multiple_of(4) - length } else { 0 };
        let rest = bytes.get(overlap..).unwrap_or_default();
        offsets[slot.index()] = length + padding - overlap;
        parts.extend([&[0; 4][..padding], rest]);
        length += padding + rest.len();
        end = end.max(bytes.as_ptr_range().end.addr());
    }
    (parts, offsets)
}
