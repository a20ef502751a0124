//! Draws a list's meshes from its static VBO.

use super::renderer::Renderer;
use crate::device::{ArrayLayout, Draw, Holding, LineTable, Segments};
use crate::draw::Pass;
use crate::geometry::object::ObjectUniforms;
use crate::limits::BUFFER_BYTES;
use crate::lists::mesh::Mesh;
use crate::lists::packing::{Form, StoredMeshes, pack};
use crate::memory;
use crate::shader::{LinesKey, VertexLayout};
use crate::state::State;
use crate::state::current::Slot;

/// A mesh to draw, and how it is to be read.
#[derive(Clone, Copy)]
pub(crate) struct StoredMesh<'a> {
    pub(crate) mesh: &'a Mesh,
    pub(crate) stored: &'a StoredMeshes,
    pub(crate) object: &'a ObjectUniforms,
    /// How many of a vertex's slots the shader may read.
    pub(crate) slots: usize,
    /// The attribute that the shader takes for the colour.
    pub(crate) color: Slot,
}

impl StoredMesh<'_> {
    fn layout(self) -> VertexLayout {
        VertexLayout { stored: self.mesh.slots, color: self.color.bit(), strided: None }
    }

    /// A bit for each input that the mesh gives and the shader may read.
    fn inputs(self) -> u16 {
        self.mesh.inputs(self.color) & ((1 << self.slots) - 1)
    }
}

impl Renderer {
    /// Puts meshes into a static VBO, if there is room.
    pub(crate) fn store(&mut self, meshes: &[&Mesh], form: Form) -> Option<StoredMeshes> {
        let (packed, mut places) = pack(meshes, form).ok()?;
        let most = if form == Form::Indexed { BUFFER_BYTES } else { self.capabilities.table_bytes };
        let bytes = Some(bytemuck::cast_slice(&packed)).filter(|bytes| bytes.len() <= most)?;
        memory::room_for(bytes.len()).ok()?;
        let mut create = |holding, bytes| self.unordered_device.create_buffer(holding, bytes);
        if form != Form::Indexed || !self.capabilities.limits.lacks.free_buffers {
            let buffer = create(Holding::Vertices, bytes)?.into();
            return Some(StoredMeshes { buffer, indices: None, places });
        }
        let (vertices, indices) = bytes.split_at(places.iter().map(|place| place.joins).min()?);
        places.iter_mut().for_each(|place| place.joins -= vertices.len());
        let buffer = create(Holding::Vertices, vertices)?.into();
        Some(StoredMeshes {
            buffer,
            indices: Some(create(Holding::Indices, indices)?.into()),
            places,
        })
    }

    /// Draws a mesh that is stored as [`Form::Indexed`].
    #[inline]
    pub(crate) fn draw_mesh(&mut self, state: &State, given: StoredMesh) {
        let StoredMesh { mesh, stored, object, slots, color } = given;
        let (place, objects) = (stored.places[mesh.number], std::slice::from_ref(object));
        if place.count == 0
            || !self.prepare(state, Pass::Plain(mesh.class), objects, mesh.vertex_count())
        {
            return;
        }
        let (store, layout) = (self.queue.keep(&stored.buffer), given.layout());
        self.queue.set_static_arrays((store, place.vertices, layout, given.inputs()), || {
            Slot::among(given.inputs()).filter_map(move |slot| {
                let position =
                    layout.position(if slot == Slot::COLOR { color } else { slot }.bit())?;
                let width = mesh.attributes.len();
                Some((slot, store, ArrayLayout::interleaved(place.vertices, position, width)))
            })
        });
        let draw = Draw {
            mode: mesh.class.mode(),
            indices: Some(stored.indices.as_ref().map_or(store, |own| self.queue.keep(own))),
            first: place.joins / size_of::<u32>(),
            count: place.count,
            instances: 1,
            objects: self.queue_object(state, object, slots, given.inputs()),
            lines: None,
        };
        self.queue_draw(draw, &[], &[]);
    }

    /// Draws a mesh that is stored as segments.
    pub(crate) fn draw_mesh_as_lines(&mut self, state: &State, key: LinesKey, given: StoredMesh) {
        let StoredMesh { mesh, stored, object, slots, .. } = given;
        let (place, key) = (stored.places[mesh.number], LinesKey { layout: given.layout(), ..key });
        if place.count == 0
            || !self.prepare(state, Pass::Lines(key), std::slice::from_ref(object), place.count)
        {
            return;
        }
        self.queue.set_arrays(std::iter::empty());
        let store = self.queue.keep(&stored.buffer);
        let table =
            LineTable { store, vertices: place.vertices, segments: Segments::At(place.joins) };
        let objects = self.queue_object(state, object, slots, given.inputs());
        if let Some(draw) = self.draw_of_lines(state, key, table, place.count, objects) {
            self.queue_draw(draw, &[], &[]);
        }
    }
}
