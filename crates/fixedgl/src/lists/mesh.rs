//! Whole primitives of a list, packed so that they can be copied or drawn at once.

use crate::device::StoredIndices;
use crate::error::Result;
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::topology::{Class, Run, append_indices};
use crate::handle::{Buffer, Handle};
use crate::memory;
use crate::state::current::Slot;
use glam::Vec4;
use rustc_hash::FxHashMap;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// A mesh in a static VBO: its vertices, then its indices.
pub(crate) struct StaticMesh {
    pub(crate) buffer: Handle<Buffer>,
    pub(crate) indices: StoredIndices,
}

#[derive(Default)]
pub(crate) struct Mesh {
    pub(crate) class: Class,
    pub(crate) runs: Vec<Run>,
    /// The slots that the list sets, position first, each with a value for every vertex.
    /// The others take whatever is current when the list runs.
    pub(crate) attributes: Vec<(Slot, Vec<Vec4>)>,
    /// A list that runs once is not worth a buffer.
    has_run: AtomicBool,
    pub(crate) uploaded: OnceLock<Option<StaticMesh>>,
}

impl Mesh {
    pub(crate) fn of_arrays(run: Run, arrays: &[ArrayReader], elements: Elements) -> Self {
        let values =
            |array: &ArrayReader| (0..run.count).map(|at| array.get(elements.get(at))).collect();
        let mut attributes = Vec::from_iter(arrays.iter().map(|array| (array.slot, values(array))));
        attributes.sort_by_key(|(slot, _)| slot.index());
        let mut runs = Vec::new();
        run.append_to(&mut runs);
        Self { class: Class::of(run.mode), runs, attributes, ..Self::default() }
    }

    /// Says whether it has run before.
    #[inline]
    pub(crate) fn note_run(&self) -> bool {
        self.has_run.load(Ordering::Relaxed) || self.has_run.swap(true, Ordering::Relaxed)
    }

    /// A [`Slot::bit`] for each attribute.
    pub(crate) fn slots(&self) -> u16 {
        self.attributes.iter().fold(0, |slots, (slot, _)| slots | slot.bit())
    }

    #[inline]
    pub(crate) fn vertex_count(&self) -> usize {
        self.attributes.first().map_or(0, |(_, values)| values.len())
    }

    #[inline]
    pub(crate) fn attribute(&self, slot: Slot) -> Option<&[Vec4]> {
        self.attributes
            .iter()
            .find(|attribute| attribute.0 == slot)
            .map(|attribute| &attribute.1[..])
    }

    /// The distinct vertices, interleaved, and the indices that draw them in the class's mode.
    /// Strips repeat their neighbours' vertices; shared, each is shaded fewer times.
    pub(crate) fn indexed(&self) -> Result<(Vec<Vec4>, Vec<u32>)> {
        /// An entry of the table, and an index, with room for both to grow.
        const BYTES_TO_FIND: usize = 96;
        let width = self.attributes.len();
        memory::room_for(self.vertex_count() * (4 * width * size_of::<Vec4>() + BYTES_TO_FIND))?;
        let all: Vec<Vec4> = (0..self.vertex_count())
            .flat_map(|vertex| self.attributes.iter().map(move |(_, values)| values[vertex]))
            .collect();
        let mut seen: FxHashMap<&[u8], u32> = FxHashMap::default();
        let mut distinct = Vec::new();
        let shared = all.chunks(width).map(|vertex| {
            *seen.entry(bytemuck::cast_slice(vertex)).or_insert_with(|| {
                distinct.extend_from_slice(vertex);
                (distinct.len() / width - 1) as u32
            })
        });
        let shared: Vec<u32> = shared.collect();
        let mut indices = Vec::new();
        append_indices(&self.runs, &mut indices, |vertex| shared[vertex as usize])?;
        Ok((distinct, indices))
    }
}
