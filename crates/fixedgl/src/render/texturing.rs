//! The textures of a draw.

use super::Driver;
use super::source::Constants;
use crate::state::State;

/// The textures' part of the shader key.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Key {}

impl Key {
    /// A bit for each unit whose coordinates the fragment stage reads.
    pub(super) fn units(&self) -> u8 {
        0
    }

    pub(super) fn write_constants(&self, _out: &mut Constants) {}
}

#[derive(Default)]
pub(super) struct Texturing {
    key: Key,
}

impl Texturing {
    /// Binds the units' textures, and works out the key.
    pub(super) fn update(&mut self, _gl: &Driver, _state: &State) {}

    pub(super) fn key(&self) -> &Key {
        &self.key
    }
}
