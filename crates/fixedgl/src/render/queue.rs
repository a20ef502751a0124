//! Draw calls that wait for the device, so that one upload serves many of them.
//!
//! The queue leaves out what the steps before have set already. A draw that follows another with no
//! step between them is merged with it, or becomes one more instance of it.

use crate::device::{ArrayLayout, Draw, Objects, Pipeline, Step, Store, Work};
use crate::geometry::object::{MOST_OBJECTS, ObjectUniforms};
use crate::geometry::table::ObjectTable;
use crate::handle::{Buffer, Handle};
use crate::shader::{Block, INPUTS, OBJECT_BYTES, VertexLayout};
use crate::state::current::Slot;
use arrayvec::ArrayVec;
use glam::Vec4;
use std::sync::Arc;

/// From this many bytes on, mapping a buffer for them alone is cheaper than copying them twice.
pub(super) const LARGE_UPLOAD: usize = 32 << 10;
/// A queue is submitted while it is still in the CPU's cache, and the GPU has other work.
const MOST_BYTES: usize = 128 << 10;
const MOST_STEPS: usize = 1024;

/// The program's arrays may each need padding too.
const MOST_PARTS: usize = 2 * Slot::COUNT;
pub(super) type Parts<'a> = ArrayVec<&'a [u8], MOST_PARTS>;

/// Where a mesh's vertices are, their layout, and a bit for each input that they give.
type ArraySource = (Store, usize, VertexLayout, u16);

#[derive(Default)]
pub(super) struct Queue {
    steps: Vec<Step>,
    pipelines: Vec<Pipeline>,
    objects: ObjectTable,
    data: Vec<u8>,
    pub(super) indices: Vec<u32>,
    /// The static buffers that the steps name.
    buffers: Vec<Arc<Handle<Buffer>>>,
    inputs: Inputs,
    /// Where the last [`Objects::Only`] is.
    only_object: Option<usize>,
    most_objects: usize,
}

/// What the steps have made of the vertex shader's inputs.
#[derive(Default)]
struct Inputs {
    source: Option<ArraySource>,
    enabled: Option<u16>,
    arrays: [Option<(Store, ArrayLayout)>; INPUTS],
    constants: [Vec4; INPUTS],
    /// A bit for each of `arrays` and of `constants` that holds.
    known_arrays: u16,
    known_constants: u16,
}

impl Queue {
    /// For a device whose shaders can fetch from this many bytes.
    pub(super) fn new(table_bytes: usize) -> Self {
        let most_objects = (table_bytes / OBJECT_BYTES - MOST_OBJECTS).min(MOST_OBJECTS);
        Self { most_objects, ..Self::default() }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// Whether it is time to submit it. Until then it has room for the objects of any draw.
    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.objects.len() >= self.most_objects
            || self.steps.len() >= MOST_STEPS
            || self.data.len() + size_of_val(&self.indices[..]) >= MOST_BYTES
    }

    #[inline(always)]
    pub(super) fn push(&mut self, step: Step) {
        self.steps.push(step);
    }

    pub(super) fn set_pipeline(&mut self, pipeline: &Pipeline) {
        self.steps.push(Step::Pipeline(self.pipelines.len()));
        self.pipelines.extend_from_slice(std::slice::from_ref(pipeline));
    }

    /// A uniform block's offset must be a multiple of `alignment`.
    pub(super) fn set_block(&mut self, block: Block, bytes: &[u8], alignment: usize) {
        let start = self.align_data(alignment);
        self.add_data(bytes);
        self.steps.push(Step::Block(block, start..start + bytes.len()));
    }

    /// Keeps a buffer alive until the queue is submitted.
    #[inline]
    pub(super) fn keep(&mut self, buffer: &Arc<Handle<Buffer>>) -> Store {
        if !self.buffers.iter().rev().take(2).any(|kept| Arc::ptr_eq(kept, buffer)) {
            self.buffers.push(buffer.clone());
        }
        Store::Static(buffer.id())
    }

    /// Pads the data to a multiple of `alignment`, and gives the offset of what follows.
    #[inline]
    pub(super) fn align_data(&mut self, alignment: usize) -> usize {
        self.data.resize(self.data.len().next_multiple_of(alignment), 0);
        self.data.len()
    }

    #[inline]
    pub(super) fn add_data(&mut self, bytes: &[u8]) {
        self.data.extend_from_slice(bytes);
    }

    /// Adds a batch's vertices, and makes their indices count from the table's start, given that
    /// their own first object is the entry `first_object`.
    #[inline]
    pub(super) fn add_vertices(&mut self, slots: &[Vec4], stride: usize, first_object: usize) {
        const INDEX: usize = (Slot::NORMAL.index() + 1) * size_of::<Vec4>() - size_of::<f32>();
        let (start, shift) = (self.data.len(), first_object as i32 as f32);
        self.add_data(bytemuck::cast_slice(slots));
        if first_object > 0 {
            for vertex in self.data[start..].chunks_exact_mut(stride * size_of::<Vec4>()) {
                if let Some(index) = vertex[INDEX..].first_chunk_mut() {
                    *index = (f32::from_ne_bytes(*index) + shift).to_ne_bytes();
                }
            }
        }
    }

    /// The entry of the table that the next object would be.
    #[inline]
    pub(super) fn next_entry(&self) -> usize {
        self.objects.len()
    }

    /// Adds objects to the table, and gives the entry of the first. That may be the last one there.
    #[inline]
    pub(super) fn add_objects(&mut self, objects: &[ObjectUniforms]) -> usize {
        let is_repeated = |(last, first): (&ObjectUniforms, _)| last.is_same(first);
        let shared = usize::from(self.objects.last().zip(objects.first()).is_some_and(is_repeated));
        let first = self.objects.len() - shared;
        objects[shared..].iter().for_each(|object| self.objects.add().copy_from(object));
        first
    }

    /// The same for one object, which may be given the colour of all its vertices. A draw can be an
    /// instance of the last only with an entry of its own, and go on from it only with the same.
    #[inline]
    pub(super) fn add_object(
        &mut self,
        object: &ObjectUniforms,
        color: Option<Vec4>,
        may_share: bool,
    ) -> usize {
        let added = self.objects.add();
        added.copy_from(object);
        if let Some(color) = color {
            added.adopt_color(color);
        }
        if may_share && matches!(&self.objects[..], [.., before, added] if before.is_same(added)) {
            self.objects.truncate(self.objects.len() - 1);
        }
        self.objects.len() - 1
    }

    /// Adds an object for the uniform block, whose offset must be a multiple of `alignment`.
    pub(super) fn add_only_object(&mut self, object: &ObjectUniforms, alignment: usize) -> Objects {
        let bytes = bytemuck::bytes_of(object);
        let known = self.only_object.filter(|at| self.data[*at..].starts_with(bytes));
        let offset = known.unwrap_or_else(|| {
            let offset = self.align_data(alignment);
            self.add_data(bytes);
            offset
        });
        Objects::Only(*self.only_object.insert(offset))
    }

    /// Makes just these inputs arrays.
    #[inline]
    pub(super) fn set_arrays(&mut self, arrays: impl Iterator<Item = (Slot, Store, ArrayLayout)>) {
        let (inputs, mut enabled) = (&mut self.inputs, 0);
        for (slot, store, layout) in arrays {
            enabled |= slot.bit();
            let old = &mut inputs.arrays[slot.index()];
            if inputs.known_arrays & slot.bit() == 0 || *old != Some((store, layout)) {
                *old = Some((store, layout));
                self.steps.push(Step::Array(slot.index(), store, layout));
            }
        }
        inputs.source = None;
        inputs.known_arrays |= enabled;
        inputs.known_constants &= !enabled;
        if inputs.enabled.replace(enabled) != Some(enabled) {
            self.steps.push(Step::Arrays(enabled));
        }
    }

    /// The same, but `arrays` is not even asked for if the last ones were from the same `source`.
    #[inline]
    pub(super) fn set_static_arrays<I: Iterator<Item = (Slot, Store, ArrayLayout)>>(
        &mut self,
        source: ArraySource,
        arrays: impl FnOnce() -> I,
    ) {
        if self.inputs.source != Some(source) {
            self.set_arrays(arrays());
            self.inputs.source = Some(source);
        }
    }

    /// For an input that the next draw has no array for.
    #[inline]
    pub(super) fn set_constant(&mut self, location: usize, value: Vec4) {
        let Inputs { constants, known_constants, .. } = &mut self.inputs;
        if *known_constants >> location & 1 == 0 || constants[location] != value {
            (constants[location], *known_constants) = (value, *known_constants | 1 << location);
            self.steps.push(Step::Constant(location, value));
        }
    }

    #[inline(always)]
    pub(super) fn draw(&mut self, new: Draw) {
        match &mut self.steps[..] {
            [.., Step::Draw(last)] if last.takes_as_instance(&new) => last.instances += 1,
            [earlier @ .., Step::Draw(last)] if last.goes_on_with(&new) => {
                last.count += new.count;
                if let [.., Step::Draw(before)] = earlier
                    && before.takes_as_instance(last)
                {
                    before.instances += 1;
                    self.steps.pop();
                }
            }
            _ => self.steps.push(Step::Draw(new)),
        }
    }

    /// Gives `submit` the queue as work, with more objects and data after its own.
    pub(super) fn as_work<T>(
        &self,
        objects: &[ObjectUniforms],
        parts: &[&[u8]],
        submit: impl FnOnce(&Work) -> T,
    ) -> T {
        let mut data = ArrayVec::<&[u8], { MOST_PARTS + 1 }>::new();
        data.push(&self.data);
        data.extend(parts.iter().copied());
        let objects = [&self.objects[..], objects].map(bytemuck::cast_slice);
        let Self { steps, pipelines, indices, .. } = self;
        submit(&Work { steps, pipelines, objects, data: &data, indices })
    }

    pub(super) fn clear(&mut self) {
        self.steps.clear();
        self.pipelines.clear();
        self.objects.truncate(0);
        self.data.clear();
        self.indices.clear();
        self.indices.shrink_to(1 << 18);
        self.buffers.clear();
        let Inputs { source, enabled, known_arrays, known_constants, .. } = &mut self.inputs;
        (*source, *enabled, *known_arrays, *known_constants, self.only_object) = Default::default();
    }
}
