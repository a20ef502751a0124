//! One texture object.

use super::{DeviceTexture, Level, Parameters, Storage, Target};
use crate::lock::lock;
use crate::pixel::Image;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard};

/// Enough for a width of 32768.
const LEVELS: usize = 16;

/// It lives while it has a name, or some context has it bound or saved.
pub(crate) struct Texture {
    pub(crate) name: u32,
    pub(crate) target: Target,
    contents: Mutex<Contents>,
}

impl Texture {
    pub(crate) fn new(name: u32, target: Target) -> Arc<Self> {
        Arc::new(Self { name, target, contents: Mutex::default() })
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, Contents> {
        lock(&self.contents)
    }
}

#[derive(Default)]
pub(crate) struct Contents {
    pub(crate) deleted: bool,
    /// The device's object, from the first image on.
    pub(crate) storage: Option<Arc<Storage>>,
    /// Copies of the levels that have a border, which the driver cannot hold, by face and level.
    pub(crate) bordered: BTreeMap<(usize, usize), Image<'static>>,
    parameters: Parameters,
    levels: BTreeMap<(usize, usize), Level>,
    /// What [`Self::complete_base`] last found.
    completeness: Option<Option<Level>>,
}

impl Contents {
    pub(crate) fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(crate) fn set_parameters(&mut self, parameters: Parameters) {
        (self.parameters, self.completeness) = (parameters, None);
    }

    pub(crate) fn level(&self, face: usize, index: usize) -> Option<Level> {
        self.levels.get(&(face, index)).copied()
    }

    pub(crate) fn set_level(&mut self, face: usize, index: usize, level: Option<Level>) {
        self.completeness = None;
        self.bordered.remove(&(face, index));
        match level {
            Some(level) => self.levels.insert((face, index), level),
            None => self.levels.remove(&(face, index)),
        };
    }

    /// The base and the greatest level, brought within what any driver accepts.
    pub(crate) fn level_range(&self) -> [usize; 2] {
        [self.parameters.base_level, self.parameters.max_level].map(|level| level.min(LEVELS))
    }

    /// `None` until the texture has been given an image.
    pub(crate) fn on_device(&self, target: Target) -> Option<DeviceTexture> {
        let levels = self.level_range().map(|level| level as u16);
        Some(DeviceTexture { storage: self.storage.clone()?, target, levels })
    }

    /// The numbers and shapes of the mipmaps that belong under a base level.
    pub(crate) fn mipmaps_of(&self, base: Level) -> impl Iterator<Item = (usize, Level)> + use<> {
        let [first, last] = self.level_range();
        (first + 1..=last).zip(base.mipmaps())
    }

    /// The base level, if the texture is complete under its filter.
    pub(crate) fn complete_base(&mut self, target: Target) -> Option<Level> {
        let found = self.completeness.unwrap_or_else(|| self.check_completeness(target));
        *self.completeness.insert(found)
    }

    fn check_completeness(&self, target: Target) -> Option<Level> {
        let Parameters { base_level, max_level, sampling, .. } = self.parameters;
        let base = self.level(0, base_level).filter(|base| !base.interior().size.contains(&0))?;
        let on_every_face =
            |(index, level)| (0..target.faces()).all(|face| self.level(face, index) == Some(level));
        let has_mipmaps = || base_level <= max_level && self.mipmaps_of(base).all(on_every_face);
        (on_every_face((base_level, base)) && (!sampling.uses_mipmaps() || has_mipmaps()))
            .then_some(base)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::constants::*;
    use crate::texture::InternalFormat;

    fn define(
        contents: &mut Contents,
        face: usize,
        index: usize,
        [width, height]: [i32; 2],
        border: i32,
    ) {
        let format = InternalFormat::new(GL_RGB).unwrap();
        contents.set_level(
            face,
            index,
            Level::new(Target::Plane, format, [width, height, 1], border).ok(),
        );
    }

    #[test]
    fn mipmaps_halve_downwards_within_their_border() {
        let mut contents = Contents::default();
        for (index, size) in [[7, 4], [4, 3], [3, 3]].into_iter().enumerate() {
            assert!(contents.complete_base(Target::Plane).is_none());
            define(&mut contents, 0, index, size, 1);
        }
        assert!(contents.complete_base(Target::Plane).is_some());
        define(&mut contents, 0, 2, [1, 1], 0);
        assert!(contents.complete_base(Target::Plane).is_none());
    }

    #[test]
    fn only_the_levels_from_base_to_greatest_count() {
        let mut contents = Contents::default();
        define(&mut contents, 0, 2, [8, 8], 0);
        define(&mut contents, 0, 3, [4, 4], 0);
        for (base_level, max_level, complete) in
            [(2, 3, true), (2, 4, false), (3, 2, false), (0, 3, false)]
        {
            contents.set_parameters(Parameters { base_level, max_level, ..Parameters::default() });
            assert_eq!(
                contents.complete_base(Target::Plane).is_some(),
                complete,
                "{base_level} to {max_level}"
            );
        }
    }

    #[test]
    fn a_cube_map_needs_six_equal_faces() {
        let mut contents = Contents::default();
        for face in 0..6 {
            assert!(contents.complete_base(Target::Cube).is_none());
            define(&mut contents, face, 0, [1, 1], 0);
        }
        assert!(contents.complete_base(Target::Cube).is_some());
    }
}
