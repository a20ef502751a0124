//! Small bitmaps wait here as quads over an atlas, so that a line of text is one draw call.

use super::images::BYTES;
use super::quads::Quads;
use super::renderer::Renderer;
use crate::constants::*;
use crate::device::LevelOf;
use crate::error::Result;
use crate::pixel::{Atlas, Footprint, Image};
use crate::shader::RectangleKind;
use crate::state::State;
use crate::texture::{DeviceTexture, InternalFormat};

#[derive(Default)]
pub(crate) struct Glyphs {
    pub(crate) atlas: Atlas,
    /// The device's copy of the atlas.
    texture: Option<DeviceTexture>,
    quads: Quads,
}

impl Glyphs {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.quads.is_empty()
    }

    /// Whether another may join those that wait.
    #[inline]
    pub(crate) fn accepts(&self, state: &State) -> bool {
        self.quads.accepts(state)
    }

    #[inline]
    pub(crate) fn push(&mut self, state: &State, footprint: &Footprint) {
        self.quads.push(state, footprint, 1.0);
    }

    pub(crate) fn discard(&mut self) {
        self.quads.clear();
    }

    /// Draws those that wait.
    pub(crate) fn draw(&mut self, renderer: &mut Renderer, state: &State) {
        let outcome = self.try_draw(renderer, state);
        if renderer.unless_failed(outcome).is_none() {
            *self = Self::default();
        }
    }

    fn try_draw(&mut self, renderer: &mut Renderer, state: &State) -> Result {
        let format = InternalFormat::new(GL_LUMINANCE)?;
        let texture = &*match &mut self.texture {
            Some(texture) => texture,
            none => none.insert(renderer.blank_image(format, [Atlas::SIDE, Atlas::SIDE, 1])?),
        };
        if let Some((row, bytes)) = self.atlas.take_changes() {
            let size = [Atlas::SIDE, bytes.len() / Atlas::SIDE, 1];
            let rows = Image { encoding: BYTES, size, bytes: bytes.into() };
            renderer.device().write_texels(LevelOf::first(texture), format, [0, row, 0], &rows)?;
        }
        self.quads.drain(RectangleKind::Bits, |quads| {
            renderer.draw_with_image(state, quads, Some(texture))
        });
        Ok(())
    }
}
