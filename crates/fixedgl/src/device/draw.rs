//! A draw call as a value: all that a device needs to make it.

use super::pipeline::Pipeline;
use crate::handle::{Buffer, Id};
use crate::limits::ATTRIBUTES;
use crate::modes::{ElementType, Primitive};
use crate::shader::{Block, ShaderKey};
use crate::texture::{DeviceTexture, Sampling};
use glam::Vec4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Draw<'a> {
    pub(crate) setup: &'a Setup,
    /// The parts of `setup` that may differ from the last draw's or clear's. The device skips the rest.
    pub(crate) changes: Changes,
    /// The first entries of the uniform block `Objects`.
    pub(crate) objects: &'a [u8],
    /// What a pixel rectangle's fragments read.
    pub(crate) image: Option<&'a DeviceTexture>,
    /// One that [is in core](Primitive::is_in_core).
    pub(crate) mode: Primitive,
    pub(crate) geometry: Geometry<'a>,
}

/// The part of a draw that follows from the state, and that consecutive draws mostly share.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    pub(crate) key: ShaderKey,
    pub(crate) pipeline: Pipeline,
    /// The bytes of each [`Block`]. One that the shader does not read may be out of date.
    pub(crate) blocks: [Vec<u8>; Block::ALL.len()],
    pub(crate) textures: Vec<TextureBinding>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TextureBinding {
    pub(crate) unit: usize,
    pub(crate) texture: DeviceTexture,
    /// It has nothing that a core context lacks.
    pub(crate) sampling: Sampling,
}

/// Some of the parts of a [`Setup`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Changes(u8);

impl Changes {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const KEY: Self = Self(1);
    pub(crate) const PIPELINE: Self = Self(2);
    pub(crate) const TEXTURES: Self = Self(4);
    pub(crate) const ALL: Self = Self(u8::MAX);

    #[inline]
    pub(crate) fn block(block: Block) -> Self {
        Self(8 << block as u8)
    }

    #[inline]
    pub(crate) fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }
}

impl std::ops::BitOrAssign for Changes {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// The vertices of a draw, and the order in which they are drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Geometry<'a> {
    /// Vertices that each have the first `stride` attributes. They are streamed.
    Batch { slots: &'a [Vec4], stride: usize, indices: Indices<'a> },
    /// `count` vertices in the program's own layout. `parts` are streamed one after another.
    Arrays {
        parts: &'a [&'a [u8]],
        inputs: &'a Inputs,
        count: usize,
        indices: Option<StoredIndices>,
    },
    /// Vertices that are in a static VBO already.
    Mesh { buffer: Id<Buffer>, inputs: &'a Inputs, indices: StoredIndices },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices<'a> {
    /// The vertices are drawn in their own order.
    None,
    Streamed(&'a [u32]),
    Stored(StoredIndices),
}

/// 32-bit indices in a static buffer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StoredIndices {
    pub(crate) buffer: Id<Buffer>,
    /// In bytes.
    pub(crate) offset: usize,
    pub(crate) count: usize,
}

/// Where each input of the vertex shader comes from.
pub(crate) type Inputs = [Input; ATTRIBUTES];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Input {
    Array(ArrayLayout),
    Constant(Vec4),
    /// The shader does not read it.
    Unused,
}

/// How one attribute lies among a draw's vertex data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ArrayLayout {
    pub(crate) offset: usize,
    pub(crate) stride: usize,
    /// How many numbers each vertex has.
    pub(crate) size: usize,
    pub(crate) kind: ElementType,
    pub(crate) normalized: bool,
}

impl ArrayLayout {
    /// The slot at `position` of vertices that are `width` slots each.
    #[inline]
    pub(crate) fn interleaved(position: usize, width: usize) -> Self {
        let (offset, stride) = (position * size_of::<Vec4>(), width * size_of::<Vec4>());
        Self { offset, stride, size: 4, kind: ElementType::Float, normalized: false }
    }
}
