//! The part of a draw that follows from the state, and that consecutive draws mostly share.

use crate::device::{Pipeline, TextureBinding};
use crate::shader::{Block, ShaderKey};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    pub(crate) key: ShaderKey,
    pub(crate) pipeline: Pipeline,
    /// The bytes of each [`Block`]. One that the shader does not read may be out of date.
    pub(crate) blocks: [Vec<u8>; Block::ALL.len()],
    pub(crate) textures: Vec<TextureBinding>,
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
