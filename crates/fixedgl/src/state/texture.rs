//! The texture units.

use crate::limits::TEXTURE_UNITS;
use crate::texture::{Environment, Parameters, Target, Texture};
use std::array::from_fn;
use std::sync::Arc;

/// From the lowest priority to the highest.
pub(crate) const TARGETS: [u32; 4] = Target::NAMES;

#[derive(Clone)]
pub(crate) struct Texturing {
    pub(crate) active_unit: usize,
    /// For each unit, whether each of the [`TARGETS`] is on.
    pub(crate) enabled: [[bool; 4]; TEXTURE_UNITS],
    pub(crate) bound: [[Arc<Texture>; 4]; TEXTURE_UNITS],
    pub(crate) environments: [Environment; TEXTURE_UNITS],
    /// Texture 0 of each target, which is the context's own.
    pub(crate) defaults: [Arc<Texture>; 4],
    pub(crate) proxies: [Arc<Texture>; 4],
}

impl Default for Texturing {
    fn default() -> Self {
        let [defaults, proxies] = from_fn(|_| Target::ALL.map(|target| Texture::new(0, target)));
        Self {
            active_unit: 0,
            enabled: Default::default(),
            bound: from_fn(|_| defaults.clone()),
            environments: Default::default(),
            defaults,
            proxies,
        }
    }
}

impl Texturing {
    /// A bit for each unit that has a target on.
    pub(crate) fn enabled_units(&self) -> u8 {
        let units = self.enabled.iter().enumerate();
        units.fold(0, |bits, (unit, targets)| bits | u8::from(targets.contains(&true)) << unit)
    }

    /// Whether an enabled unit gives the material a colour.
    pub(crate) fn has_lighting_maps(&self) -> bool {
        self.environments.iter().zip(&self.enabled).any(|(environment, targets)| {
            environment.mode.is_lighting_map() && targets.contains(&true)
        })
    }

    /// The active unit's texture of a target.
    pub(crate) fn texture(&self, target: Target) -> &Arc<Texture> {
        &self.bound[self.active_unit][target as usize]
    }

    /// Whether some unit has the texture bound and its target on.
    pub(crate) fn uses(&self, texture: &Arc<Texture>) -> bool {
        let target = texture.target as usize;
        self.bound
            .iter()
            .zip(&self.enabled)
            .any(|(bound, on)| on[target] && Arc::ptr_eq(&bound[target], texture))
    }

    /// Puts texture 0 in the place of each texture that `is_gone`.
    pub(crate) fn unbind(&mut self, is_gone: impl Fn(&Arc<Texture>) -> bool) {
        for binding in self.bound.iter_mut().flatten().filter(|binding| is_gone(binding)) {
            *binding = self.defaults[binding.target as usize].clone();
        }
    }

    /// The bound textures, less those that the unit before has too. Most units have the defaults.
    fn bound_textures(&self) -> impl Iterator<Item = &Arc<Texture>> {
        let (all, first_unit) = (self.bound.as_flattened(), &self.bound[0]);
        let later = all[first_unit.len()..].iter().zip(all);
        first_unit
            .iter()
            .chain(later.filter(|(own, before)| !Arc::ptr_eq(own, before)).map(|it| it.0))
    }

    /// The parameters of the bound textures, which belong to `GL_TEXTURE_BIT` too.
    pub(crate) fn bound_parameters(&self) -> Vec<Parameters> {
        self.bound_textures().map(|texture| *texture.lock().parameters()).collect()
    }

    /// Completes a `glPopAttrib`, which has restored the bindings.
    pub(crate) fn restore_parameters(&mut self, saved: &[Parameters]) {
        let mut has_deleted = false;
        for (texture, parameters) in self.bound_textures().zip(saved) {
            let mut contents = texture.lock();
            contents.set_parameters(*parameters);
            has_deleted |= contents.deleted;
        }
        if has_deleted {
            self.unbind(|texture| texture.lock().deleted);
        }
    }
}
