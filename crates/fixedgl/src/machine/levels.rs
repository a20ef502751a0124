//! Keeps the shapes of a texture's levels in step with the texels that the device holds.

use super::Machine;
use crate::device::LevelOf;
use crate::error::{Error, Result};
use crate::pixel::Image;
use crate::texture::{Contents, DeviceTexture, Face, Level, Storage, Target, Texture};
use std::sync::Arc;

/// One level of one face of a bound texture or a proxy.
pub(super) struct Place {
    pub(super) texture: Arc<Texture>,
    pub(super) face: Face,
    pub(super) index: usize,
}

impl Place {
    pub(super) fn within<'a>(&self, texture: &'a DeviceTexture) -> LevelOf<'a> {
        LevelOf { texture, face: self.face.index, index: self.index }
    }

    pub(super) fn level(&self) -> Option<Level> {
        self.texture.lock().level(self.face.index, self.index)
    }

    pub(super) fn defined_level(&self) -> Result<Level> {
        self.level()
            .ok_or_else(|| Error::operation(format_args!("level {} has no image yet", self.index)))
    }
}

impl Machine {
    /// Makes the device's object if there is none yet.
    pub(super) fn device_texture(
        &mut self,
        contents: &mut Contents,
        target: Target,
    ) -> Result<DeviceTexture> {
        if contents.storage.is_none() {
            contents.storage = Some(Storage::new(self.renderer.device().create_texture()?));
        }
        Ok(contents.on_device(target).expect("the storage is there now"))
    }

    /// Gives a level its shape. Its texels are undefined.
    pub(super) fn define_level(
        &mut self,
        contents: &mut Contents,
        face: Face,
        index: usize,
        level: Level,
    ) -> Result {
        self.renderer.make_room_for(level)?;
        let texture = &self.device_texture(contents, face.target)?;
        let outcome = self
            .renderer
            .device()
            .define_level(LevelOf { texture, face: face.index, index }, level);
        contents.set_level(face.index, index, outcome.is_ok().then_some(level));
        outcome
    }

    /// The texels within the border, in the format's own encoding.
    pub(super) fn read_level(&mut self, place: LevelOf, level: Level) -> Result<Image<'static>> {
        let mut texels = Image::zeroed(level.format.encoding(), level.interior().size)?;
        self.renderer.device().read_texels(place, level.format, &mut texels)?;
        Ok(texels)
    }

    /// Derives a face's mipmaps from its base level.
    pub(super) fn generate_mipmaps(&mut self, contents: &mut Contents, face: Face) -> Result {
        let [first, _] = contents.level_range();
        let Some(base) = contents.level(face.index, first) else { return Ok(()) };
        let mipmaps = Vec::from_iter(contents.mipmaps_of(base));
        // Stencil indices have no average.
        if mipmaps.is_empty() || base.format.has_stencil() {
            return Ok(());
        }
        let texture = &self.device_texture(contents, face.target)?;
        if face.target != Target::Cube {
            self.renderer.device().generate_mipmaps(texture, base)?;
            mipmaps
                .into_iter()
                .for_each(|(index, level)| contents.set_level(0, index, Some(level)));
            return Ok(());
        }
        // A driver would insist on six faces, and do them all: a 2D texture stands in for this one.
        let place = |index| LevelOf { texture, face: face.index, index };
        let texels = self.read_level(place(first), base)?;
        let stand_in = &self.renderer.new_texture(base)?;
        self.renderer.device().write_texels(
            LevelOf::first(stand_in),
            base.format,
            [0; 3],
            &texels,
        )?;
        self.renderer.device().generate_mipmaps(stand_in, base)?;
        for (index, level) in mipmaps {
            let texels = self
                .read_level(LevelOf { index: index - first, ..LevelOf::first(stand_in) }, level)?;
            self.define_level(contents, face, index, level)?;
            self.renderer.device().write_texels(place(index), level.format, [0; 3], &texels)?;
        }
        Ok(())
    }
}
