//! Lays a list's meshes out in one buffer.

use super::mesh::Mesh;
use crate::error::Result;
use crate::geometry::segments::{append_segments, renumbered};
use crate::geometry::topology::{Class, append_indices};
use crate::handle::{Buffer, Handle};
use crate::memory;
use crate::state::current::Slot;
use glam::Vec4;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;
use std::sync::Arc;

/// What joins the vertices.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Indices, in the mode of each mesh's class.
    Indexed,
    /// Segments, for only the meshes of lines.
    Lines,
    /// Segments, for only the meshes of polygons.
    Outlines,
}

pub(crate) struct StoredMeshes {
    pub(crate) buffer: Arc<Handle<Buffer>>,
    /// If the indices cannot be in the same buffer as the vertices.
    pub(crate) indices: Option<Arc<Handle<Buffer>>>,
    /// By each mesh's number.
    pub(crate) places: Vec<Place>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    /// The offset in bytes of its vertices. Meshes that have the same slots share them, so that
    /// drawing one after another moves no array.
    pub(crate) vertices: usize,
    /// The offset in bytes of its indices or segments, and how many those are.
    pub(crate) joins: usize,
    pub(crate) count: usize,
}

/// The buffer's bytes, and each mesh's place there.
pub(crate) fn pack(meshes: &[&Mesh], form: Form) -> Result<(Vec<Vec4>, Vec<Place>)> {
    let is_wanted = |mesh: &&Mesh| match form {
        Form::Indexed => true,
        Form::Lines => mesh.class == Class::Lines,
        Form::Outlines => mesh.class == Class::Triangles,
    };
    let mut places = memory::collect(meshes.iter().map(|_| Place::default()))?;
    let mut by_slots = memory::copy(meshes)?;
    by_slots.retain(is_wanted);
    by_slots.sort_by_key(|mesh| mesh.slots);

    let (mut vertices, mut indices, mut segments) = (Vec::new(), Vec::new(), Vec::new());
    for alike in by_slots.chunk_by(|a, b| a.slots == b.slots) {
        let (start, mut originals) = (vertices.len(), FxHashMap::default());
        for &mesh in alike {
            // A shape that comes again shares its place, and can then be drawn as instances.
            let original: &Mesh = originals.entry(quick_hash(mesh)).or_insert(mesh);
            if original.number != mesh.number && original.has_geometry_of(mesh) {
                places[mesh.number] = places[original.number];
                continue;
            }
            let index_of = add_distinct_vertices(mesh, &mut vertices, start)?;
            let element = |vertex: u32| index_of[vertex as usize];
            let (joins, count) = if form == Form::Indexed {
                let first = indices.len();
                append_indices(&mesh.runs, &mut indices, element)?;
                (first * size_of::<u32>(), indices.len() - first)
            } else {
                let (first, flags) = (segments.len(), mesh.attribute(Slot::EDGE));
                let edge_flag = flags.map(|flags| |vertex: u32| flags[vertex as usize].x != 0.0);
                append_segments(&mesh.runs, &mut segments, edge_flag)?;
                segments[first..]
                    .iter_mut()
                    .for_each(|it| *it = renumbered(*it, mesh.class, element));
                (first * size_of::<Vec4>(), segments.len() - first)
            };
            places[mesh.number] = Place { vertices: start * size_of::<Vec4>(), joins, count };
        }
    }

    places.iter_mut().for_each(|place| place.joins += size_of_val(&vertices[..]));
    memory::reserve_exact(&mut vertices, segments.len() + indices.len().div_ceil(4))?;
    vertices.extend(segments);
    vertices.extend(indices.chunks(4).map(|few| -> Vec4 {
        bytemuck::cast(std::array::from_fn::<u32, 4, _>(|at| few.get(at).copied().unwrap_or(0)))
    }));
    Ok((vertices, places))
}

/// Tells most meshes apart.
fn quick_hash(mesh: &Mesh) -> u64 {
    let positions = mesh.attribute(Slot::POSITION).unwrap_or_default();
    let bytes: &[u8] = bytemuck::cast_slice(&positions[..positions.len().min(64)]);
    FxBuildHasher.hash_one((positions.len(), bytes))
}

/// Interleaves the mesh's vertices, and gives the index of each, counted from the slot `start`.
/// Strips repeat their neighbours' vertices; shared, each is shaded fewer times.
fn add_distinct_vertices(mesh: &Mesh, vertices: &mut Vec<Vec4>, start: usize) -> Result<Vec<u32>> {
    /// An entry of the table, and an index, with room for both to grow.
    const BYTES_TO_FIND: usize = 96;
    let (width, count) = (mesh.attributes.len(), mesh.vertex_count());
    memory::room_for(count * (width * size_of::<Vec4>() + BYTES_TO_FIND))?;
    memory::reserve(vertices, count * width)?;
    let all: Vec<Vec4> = (0..count)
        .flat_map(|vertex| mesh.attributes.iter().map(move |(_, values)| values[vertex]))
        .collect();
    let mut seen: FxHashMap<&[u8], u32> = FxHashMap::default();
    let indices = all.chunks(width).map(|vertex| {
        *seen.entry(bytemuck::cast_slice(vertex)).or_insert_with(|| {
            vertices.extend_from_slice(vertex);
            ((vertices.len() - start) / width - 1) as u32
        })
    });
    Ok(indices.collect())
}
