//! Draw calls as a value: all that a device needs to make them, with one upload.

use super::pipeline::Pipeline;
use crate::handle::{Buffer, Handle, Id, Program};
use crate::modes::{ElementType, Primitive};
use crate::shader::{Block, Fetched};
use crate::texture::{DeviceTexture, Sampling};
use glam::Vec4;
use std::ops::Range;
use std::sync::Arc;

/// It needs nothing of earlier work, so a device may lose its state between two.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Work<'a> {
    pub(crate) steps: &'a [Step],
    pub(crate) pipelines: &'a [Pipeline],
    /// The table of objects, as parts that follow one another.
    pub(crate) objects: [&'a [u8]; 2],
    /// The uniform blocks, and the vertices and lines of [`Store::Streamed`], as parts that follow one
    /// another. Only the last draw reads any but the first.
    pub(crate) data: &'a [&'a [u8]],
    /// The indices of [`Store::Streamed`].
    pub(crate) indices: &'a [u32],
}

impl Work<'_> {
    /// The bytes of the objects, of the data, and of the indices.
    pub(crate) fn lengths(&self) -> [usize; 3] {
        let total = |parts: &[&[u8]]| parts.iter().map(|part| part.len()).sum();
        [total(&self.objects), total(self.data), size_of_val(self.indices)]
    }
}

/// A change of the device's state, or a draw call.
#[derive(Debug)]
pub(crate) enum Step {
    Program(Arc<Handle<Program>>),
    /// One of the work's, which are kept apart for their size.
    Pipeline(usize),
    /// Its bytes among the data, from a multiple of the device's alignment.
    Block(Block, Range<usize>),
    Texture(TextureBinding),
    Image(Fetched, DeviceTexture),
    /// The inputs of the vertex shader that are arrays, with a bit for each location.
    Arrays(u16),
    /// Where the array of the input at a location is.
    Array(usize, Store, ArrayLayout),
    /// The value of an input that is no array. It is lost when the input becomes one.
    Constant(usize, Vec4),
    Draw(Draw),
    /// Has the GPU start on the draws so far.
    Start,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TextureBinding {
    pub(crate) unit: usize,
    pub(crate) texture: DeviceTexture,
    /// Its filters and wrap modes are ones that the driver has.
    pub(crate) sampling: Sampling,
    /// How many levels follow the base level, if the shader needs to know.
    pub(crate) mipmaps: u8,
}

/// Where vertices, lines or indices are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Store {
    /// In the work itself.
    Streamed,
    Static(Id<Buffer>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Draw {
    /// One that [is in core](Primitive::is_in_core).
    pub(crate) mode: Primitive,
    /// They have 32 bits. Without any, the vertices are drawn in their own order.
    pub(crate) indices: Option<Store>,
    /// The first index, or without indices the first vertex.
    pub(crate) first: usize,
    pub(crate) count: usize,
    /// Each instance takes the next object of the table.
    pub(crate) instances: usize,
    pub(crate) objects: Objects,
    pub(crate) lines: Option<LineTable>,
}

impl Draw {
    /// Whether `next` draws the primitives that follow its own, and differs in nothing else.
    #[inline(always)]
    pub(crate) fn goes_on_with(&self, next: &Self) -> bool {
        (self.first + self.count, self.objects, 1) == (next.first, next.objects, self.instances)
            && (self.mode, self.indices, self.lines) == (next.mode, next.indices, next.lines)
            && self.mode.is_independent()
    }

    /// Whether `next` draws what one more instance would.
    #[inline(always)]
    pub(crate) fn takes_as_instance(&self, next: &Self) -> bool {
        let Objects::Entry(first) = self.objects else { return false };
        (Objects::Entry(first + self.instances), self.first, self.count)
            == (next.objects, next.first, next.count)
            && (self.mode, self.indices) == (next.mode, next.indices)
            && self.lines.map(|table| table.of_instance(self.instances)) == next.lines
    }
}

/// Where the shader finds a draw's matrices and materials.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Objects {
    /// The uniform block `Objects` is this many bytes into the data, at a multiple of the device's
    /// alignment.
    Only(usize),
    /// At this entry of the table.
    Entry(usize),
    /// In the table from this entry on, at the index that each vertex holds.
    Indexed(usize),
}

/// What the shader reads when it makes the corners of lines, as offsets in bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineTable {
    pub(crate) store: Store,
    pub(crate) vertices: usize,
    pub(crate) segments: Segments,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Segments {
    At(usize),
    /// The order of the vertices implies them. Each instance has its own vertices, this many bytes on.
    Implied(usize),
}

impl LineTable {
    #[inline]
    fn of_instance(self, instance: usize) -> Self {
        match self.segments {
            Segments::At(_) => self,
            Segments::Implied(bytes) => Self { vertices: self.vertices + instance * bytes, ..self },
        }
    }
}

/// How one attribute lies in its store.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ArrayLayout {
    pub(crate) offset: usize,
    pub(crate) stride: u16,
    /// How many numbers each vertex has.
    pub(crate) size: u8,
    pub(crate) kind: ElementType,
    pub(crate) normalized: bool,
}

impl ArrayLayout {
    /// The slot at `position` of vertices that are `width` slots each, from `start` bytes on.
    #[inline]
    pub(crate) fn interleaved(start: usize, position: usize, width: usize) -> Self {
        let (offset, stride) = (start + position * size_of::<Vec4>(), width * size_of::<Vec4>());
        Self { offset, stride: stride as u16, size: 4, kind: ElementType::Float, normalized: false }
    }
}
