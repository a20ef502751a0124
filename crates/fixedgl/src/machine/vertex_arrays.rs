//! Draws from the vertex arrays.
//!
//! Every element is checked against its array before anything is drawn. Then a list keeps the
//! elements as a mesh, a small draw joins the batch, and a large one goes to the driver as it is.

use super::Machine;
use super::parts::Route;
use crate::args::pointers::{Input, Spans};
use crate::args::retained::Bytes;
use crate::error::{Error, Result, not_negative};
use crate::geometry::arrays::{ArrayReader, Elements, Readers, open_readers};
use crate::geometry::topology::{Class, Run};
use crate::lists::list::LEAST_STATIC_VERTICES;
use crate::modes::{ElementType, Mode, Primitive};
use crate::objects::buffer::Buffer;
use crate::render::Topology;
use crate::state::arrays::Array;
use crate::state::current::Slot;
use crate::{limits, memory};
use arrayvec::ArrayVec;

/// From this many vertices on, streaming arrays as they are is cheaper than copying into the batch.
const LEAST_STREAMED_VERTICES: usize = 192;

fn vertex_count(count: i32) -> Result<u32> {
    if not_negative("the count", count)? > limits::VERTICES {
        return Err(Error::memory(format_args!("one draw may have {} vertices", limits::VERTICES)));
    }
    Ok(count as u32)
}

fn consecutive(first: i32, count: i32) -> Result<Elements<'static>> {
    Ok(Elements::Consecutive {
        first: not_negative("first", first)? as u32,
        count: vertex_count(count)?,
    })
}

/// The bytes of `count` indices, from the program's memory or the bound buffer.
fn index_bytes<'a>(
    buffer: Option<&'a Buffer>,
    count: i32,
    width: usize,
    indices: &Input<'a, u8>,
) -> Result<Bytes<'a>> {
    let length = vertex_count(count)? as usize * width;
    match (buffer.filter(|_| length > 0), indices.offset()) {
        (None, _) => Ok(Bytes::Plain(indices.take(length)?)),
        (Some(buffer), Some(offset)) => buffer.read(offset, length, |available| {
            Error::operation(format_args!(
                "needs {length} bytes of indices, and the buffer has {available} from there on"
            ))
        }),
        (Some(buffer), None) => Err(Error::operation(format_args!(
            "buffer {} is bound to GL_ELEMENT_ARRAY_BUFFER: give an Offset into it, or bind 0",
            buffer.name
        ))),
    }
}

fn index_width(kind: u32) -> Result<usize> {
    use ElementType::*;
    ElementType::among(kind, &[UnsignedByte, UnsignedShort, UnsignedInt]).map(ElementType::bytes)
}

/// Whether every driver reads an array as OpenGL 1.5 does, and without converting it first.
fn suits_driver(reader @ ArrayReader { array, .. }: &ArrayReader) -> bool {
    let is_exact = matches!(array.kind, ElementType::Float | ElementType::UnsignedByte)
        || array.kind == ElementType::Short && !reader.is_normalized();
    is_exact
        && array.step().is_multiple_of(4)
        && array.step() < 256
        && reader.bytes.as_ptr().addr().is_multiple_of(4)
}

impl Machine {
    pub(crate) fn array_element(&mut self, element: i32) -> Result {
        let element = not_negative("the index", element)? as u32;
        self.show_array_draw(&[Elements::Consecutive { first: element, count: 1 }]);
        let (mut values, mut count) = ([(Slot::POSITION, glam::Vec4::ZERO); Slot::COUNT], 0);
        for (slot, array) in self.state.arrays.enabled() {
            values[count] =
                (slot, ArrayReader::new(slot, array, &(element..=element))?.get(element));
            count += 1;
        }
        values[..count].iter().try_for_each(|&(slot, value)| self.submit(slot, value))
    }

    fn submit(&mut self, slot: Slot, value: glam::Vec4) -> Result {
        if slot == Slot::POSITION { self.vertex(value) } else { self.attribute(slot, value) }
    }

    pub(crate) fn draw_arrays(&mut self, mode: u32, first: i32, count: i32) -> Result {
        self.array_draw(|machine| machine.draw_each(mode, &[consecutive(first, count)?]))
    }

    pub(crate) fn multi_draw_arrays(
        &mut self,
        mode: u32,
        first: &Input<i32>,
        count: &Input<i32>,
        draws: i32,
    ) -> Result {
        self.array_draw(|machine| {
            let ranges = first.counted(draws)?.iter().zip(count.counted(draws)?);
            let ranges = ranges.map(|(first, count)| consecutive(*first, *count));
            machine.draw_each(mode, &memory::try_collect(ranges)?)
        })
    }

    pub(crate) fn draw_elements(
        &mut self,
        mode: u32,
        count: i32,
        kind: u32,
        indices: &Input<u8>,
    ) -> Result {
        self.draw_range_elements(mode, [0, u32::MAX], count, kind, indices)
    }

    /// The range is only a promise, and old programs break it, so it is not relied on.
    pub(crate) fn draw_range_elements(
        &mut self,
        mode: u32,
        [start, end]: [u32; 2],
        count: i32,
        kind: u32,
        indices: &Input<u8>,
    ) -> Result {
        self.array_draw(|machine| {
            if end < start {
                return Err(Error::value("the range ends before it starts"));
            }
            let (buffer, width) = (machine.state.arrays.element_buffer.clone(), index_width(kind)?);
            let bytes = index_bytes(buffer.as_deref(), count, width, indices)?;
            machine.draw_each(mode, &[Elements::Indexed { bytes: &bytes, width }])
        })
    }

    pub(crate) fn multi_draw_elements(
        &mut self,
        mode: u32,
        count: &Input<i32>,
        kind: u32,
        indices: &Spans,
        draws: i32,
    ) -> Result {
        self.array_draw(|machine| {
            let (buffer, width, counts) = (
                machine.state.arrays.element_buffer.clone(),
                index_width(kind)?,
                count.counted(draws)?,
            );
            let lists = counts.iter().zip(indices.take(counts.len())?);
            let lists = lists
                .map(|(count, indices)| index_bytes(buffer.as_deref(), *count, width, &indices));
            let lists = memory::try_collect(lists)?;
            let draws = lists.iter().map(|bytes| Elements::Indexed { bytes, width });
            machine.draw_each(mode, &memory::collect(draws)?)
        })
    }

    fn array_draw(&mut self, draw: impl FnOnce(&mut Self) -> Result) -> Result {
        self.whole_primitives(|machine| {
            draw(machine).or_else(|error| machine.record_failure(error))
        })
    }

    fn draw_each(&mut self, mode: u32, draws: &[Elements]) -> Result {
        let primitive = Primitive::new(mode)?;
        if !self.state.arrays.is_on(Slot::POSITION) {
            // Nothing is drawn, but a list must still fail if it is called within a primitive.
            return self.begin(mode).and_then(|()| self.end());
        }
        self.show_array_draw(draws);
        if self.state.arrays.is_on(Slot::EDGE) {
            self.note_hidden_edges()?;
        }
        // They are borrowed while the rest of the machine draws.
        let mut arrays = ArrayVec::<_, { Slot::COUNT }>::new();
        self.state.arrays.enabled().for_each(|(slot, array)| arrays.push((slot, array.clone())));
        let mut draws = draws.iter().filter(|elements| elements.count() > 0);
        if draws.clone().nth(1).is_some() {
            draws
                .clone()
                .try_for_each(|it| open_readers(&mut Readers::new(), &arrays, &it.range()))?;
        }
        draws.try_for_each(|elements| self.draw_from(&arrays, primitive, *elements))
    }

    fn draw_from(
        &mut self,
        arrays: &[(Slot, Array)],
        mode: Primitive,
        elements: Elements,
    ) -> Result {
        let mode = match elements {
            Elements::Consecutive { .. } => self.mode_outside_lists(mode),
            Elements::Indexed { .. } => mode,
        };
        let (run, class) = (Run::whole(mode, elements.count()), Class::of(mode));
        let in_buffers = arrays.iter().all(|(_, array)| array.buffer.is_some());
        let least = if in_buffers { LEAST_STATIC_VERTICES } else { LEAST_STREAMED_VERTICES };
        let is_large = run.count as usize >= least
            && mode != Primitive::FannedQuads
            && self.batching
            && !self.is_recording()
            && self.needs().route(class) == Route::Driver;
        let needs_indices = !mode.is_in_core() || matches!(elements, Elements::Indexed { .. });
        let topology = (is_large && needs_indices).then(|| self.topology(run, elements)).flatten();
        let range = match (elements, &topology) {
            (Elements::Indexed { .. }, Some(topology)) => topology.range.clone(),
            _ => elements.range(),
        };
        let mut readers = Readers::new();
        open_readers(&mut readers, arrays, &range)?;

        if self.is_recording() && !self.record_array_draw(run, &readers, elements)? {
            return Ok(());
        }
        let is_dense = (range.end() - range.start()) / 8 < run.count;
        if is_large
            && is_dense
            && topology.is_some() == needs_indices
            && readers.iter().all(suits_driver)
        {
            self.make_way();
            let slots = self.slots_needed(class);
            if let Some(object) = self.batch.objects().last() {
                self.renderer.draw_arrays(
                    &self.state,
                    run,
                    topology.as_ref(),
                    &readers,
                    slots,
                    object,
                );
            }
            return Ok(());
        }
        if let ([positions], Elements::Consecutive { .. }) = (&readers[..], elements)
            && self.draw_lines_of_array(run, positions)
        {
            return Ok(());
        }
        self.make_room(class);
        let given = self.state.arrays.enabled;
        self.batch.append(&[run], &self.state.current, given, |slot, target| {
            if let Some(reader) = readers.iter().find(|reader| reader.slot == slot) {
                reader.copy_into(target, elements);
            }
        })?;
        self.after_primitives();
        Ok(())
    }

    /// False unless the shader makes the corners of these lines, and can read their array as it is.
    fn draw_lines_of_array(&mut self, run: Run, positions: &ArrayReader) -> bool {
        let is_readable = matches!(run.mode, Primitive::Lines | Primitive::LineStrip)
            && run.count as usize >= LEAST_STATIC_VERTICES
            && positions.array.kind == ElementType::Float
            && suits_driver(positions);
        let key = match self.needs().route(Class::Lines) {
            // Along a strip, the CPU counts the stipple.
            Route::Lines(key) if is_readable && (run.mode == Primitive::Lines || !key.stippled) => {
                key
            }
            _ => return false,
        };
        self.make_way();
        let slots = self.slots_needed(Class::Lines);
        self.batch.objects().last().is_some_and(|object| {
            self.renderer.draw_lines_of_array(&self.state, key, run, positions, slots, object)
        })
    }

    fn topology(&mut self, run: Run, elements: Elements) -> Option<Topology> {
        let buffer = self.state.arrays.element_buffer.as_ref();
        let buffer = buffer.filter(|_| matches!(elements, Elements::Indexed { .. }));
        self.renderer.topology(run, elements, buffer.map(|buffer| buffer.status().version))
    }
}
