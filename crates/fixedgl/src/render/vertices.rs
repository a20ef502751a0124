//! The ways in which vertices reach the device: a batch, a list's mesh, and the program's arrays.

use super::index_cache::{Pattern, Topology};
use super::renderer::{Renderer, Submission};
use crate::device::{ArrayLayout, Geometry, Indices, Input, Inputs, StoredIndices};
use crate::draw::{Pass, Primitives};
use crate::geometry::arrays::{ArrayReader, Elements};
use crate::geometry::object::ObjectUniforms;
use crate::geometry::topology::{Class, Run, append_indices};
use crate::lists::mesh::{Mesh, StaticMesh};
use crate::memory;
use crate::state::State;
use crate::state::current::Slot;
use crate::texture::DeviceTexture;

impl Renderer {
    pub(crate) fn draw(&mut self, state: &State, primitives: Primitives) {
        self.draw_with_image(state, primitives, None);
    }

    pub(super) fn draw_with_image(
        &mut self,
        state: &State,
        primitives: Primitives,
        image: Option<&DeviceTexture>,
    ) {
        let Primitives { pass, slots, stride, runs, objects } = primitives;
        let count = slots.len() / stride;
        if count == 0 {
            return;
        }
        let mut streamed = std::mem::take(&mut self.indices);
        let (mode, indices) = match runs {
            [run] if run.mode.is_in_core() => (run.mode, Indices::None),
            _ if let Some(stored) = self.recurring_indices(runs, count) => {
                (pass.class().mode(), Indices::Stored(stored))
            }
            _ => {
                let outcome = append_indices(runs, &mut streamed, |vertex| vertex);
                let Some(()) = self.unless_failed(outcome) else { return };
                (pass.class().mode(), Indices::Streamed(&streamed))
            }
        };
        let geometry = Geometry::Batch { slots, stride, indices };
        self.submit(state, pass, Submission { mode, geometry, objects, image });
        streamed.clear();
        streamed.shrink_to(1 << 18);
        self.indices = streamed;
    }

    /// A batch's indices get a static buffer only when the same runs are drawn a second time.
    fn recurring_indices(&mut self, runs: &[Run], count: usize) -> Option<StoredIndices> {
        /// Below this, writing the indices is quicker than looking for them.
        const WORTH_CACHING: usize = 256;
        if count < WORTH_CACHING {
            return None;
        }
        let pattern = Pattern::new(runs, Elements::Consecutive { first: 0, count: count as u32 });
        let (stored, _) = self.index_cache.recall(pattern).filter(|(_, is_known)| *is_known)?;
        Some(stored.topology(&mut *self.device)?.indices)
    }

    /// Puts a mesh into a static VBO, if there is room.
    pub(crate) fn upload(&mut self, mesh: &Mesh) -> Option<StaticMesh> {
        let (vertices, indices) = mesh.indexed().ok()?;
        let parts: [&[u8]; 2] = [bytemuck::cast_slice(&vertices), bytemuck::cast_slice(&indices)];
        // One copy here, and one in the driver.
        memory::room_for(2 * (parts[0].len() + parts[1].len())).ok()?;
        let buffer = self.device.create_buffer(&parts.concat())?;
        let indices =
            StoredIndices { buffer: buffer.id(), offset: parts[0].len(), count: indices.len() };
        Some(StaticMesh { buffer, indices })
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
        let width = mesh.attributes.len();
        let arrays = mesh.attributes.iter().enumerate();
        let arrays =
            arrays.map(|(position, (slot, _))| (*slot, ArrayLayout::interleaved(position, width)));
        let inputs = &inputs(state, slots, arrays);
        let geometry =
            Geometry::Mesh { buffer: uploaded.buffer.id(), inputs, indices: uploaded.indices };
        let (mode, objects) = (mesh.class.mode(), std::slice::from_ref(object));
        self.submit(
            state,
            Pass::Plain(mesh.class),
            Submission { mode, geometry, objects, image: None },
        );
    }

    /// The indices of a draw from the arrays, if there is room for them.
    pub(crate) fn topology(&mut self, run: Run, elements: Elements) -> Option<Topology> {
        self.index_cache.recall(Pattern::new(&[run], elements))?.0.topology(&mut *self.device)
    }

    /// Draws the program's arrays as they are. `readers` cover the topology's range, or the run.
    pub(crate) fn draw_arrays(
        &mut self,
        state: &State,
        run: Run,
        topology: Option<&Topology>,
        readers: &[ArrayReader],
        slots: usize,
        object: &ObjectUniforms,
    ) {
        let read = readers.iter().filter(|reader| reader.slot.index() < slots);
        let (parts, offsets) = packed(read.clone().map(|reader| (reader.slot, &*reader.bytes)));
        let arrays = read.map(|reader @ ArrayReader { slot, array, .. }| {
            let (offset, normalized) = (offsets[slot.index()], reader.is_normalized());
            (
                *slot,
                ArrayLayout {
                    offset,
                    stride: array.step(),
                    size: array.size,
                    kind: array.kind,
                    normalized,
                },
            )
        });
        let (inputs, indices) = (&inputs(state, slots, arrays), topology.map(|it| it.indices));
        let geometry =
            Geometry::Arrays { parts: &parts, inputs, count: run.count as usize, indices };
        let (class, objects) = (Class::of(run.mode), std::slice::from_ref(object));
        let mode = if indices.is_some() { class.mode() } else { run.mode };
        self.submit(state, Pass::Plain(class), Submission { mode, geometry, objects, image: None });
    }
}

/// Of the first `slots` inputs, those that `arrays` leave out take the current value.
fn inputs(
    state: &State,
    slots: usize,
    arrays: impl Iterator<Item = (Slot, ArrayLayout)>,
) -> Inputs {
    let mut inputs = [Input::Unused; Slot::COUNT];
    for (input, value) in inputs.iter_mut().zip(state.current.0).take(slots) {
        *input = Input::Constant(value);
    }
    for (slot, layout) in arrays.filter(|(slot, _)| slot.index() < slots) {
        inputs[slot.index()] = Input::Array(layout);
    }
    inputs
}

/// The parts to upload, and where each slot's data is in them. Interleaved arrays overlap, and
/// go up once: as the first of them, and then whatever the others have beyond its end.
fn packed<'a>(
    arrays: impl Iterator<Item = (Slot, &'a [u8])>,
) -> (Vec<&'a [u8]>, [usize; Slot::COUNT]) {
    let mut arrays: Vec<_> = arrays.collect();
    arrays.sort_by_key(|(_, bytes)| bytes.as_ptr());
    let (mut parts, mut offsets) = (Vec::new(), [0; Slot::COUNT]);
    let (mut length, mut end) = (0_usize, 0_usize);
    for (slot, bytes) in arrays {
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
