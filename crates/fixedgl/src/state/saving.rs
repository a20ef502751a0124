//! Saves groups of state for the attribute stacks, and restores them.

use super::State;
use super::capabilities::Enabled;
use super::lighting::Lighting;
use super::stacks::{Groups, Saved, SavedClient, for_each_saved_group};
use crate::constants::*;

macro_rules! copy_groups {
    ($($bit:ident: $field:ident: $type:ty,)*) => {
        #[allow(clippy::clone_on_copy)]
        impl Groups {
            fn of(state: &State, mask: u32) -> Self {
                Self { $($field: (mask & $bit != 0).then(|| state.$field.clone()),)* }
            }

            fn restore(self, state: &mut State) {
                $(if let Some(group) = self.$field {
                    state.$field = group;
                })*
            }
        }
    };
}
for_each_saved_group!(copy_groups);

impl SavedClient {
    #[inline]
    pub(crate) fn of(state: &State, mask: u32) -> Self {
        Self {
            pixel_store: (mask & GL_CLIENT_PIXEL_STORE_BIT != 0).then_some(state.pixel_store),
            arrays: (mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0).then(|| state.arrays.clone().into()),
        }
    }

    #[inline]
    pub(crate) fn restore(self, state: &mut State) {
        state.pixel_store = self.pixel_store.unwrap_or(state.pixel_store);
        if let Some(arrays) = self.arrays {
            state.arrays = *arrays;
        }
    }
}

impl Saved {
    pub(crate) fn of(state: &mut State, mask: u32) -> Self {
        state.settle_materials();
        Self {
            mask,
            groups: Groups::of(state, mask),
            enabled: state.enabled,
            targets: state.texture.enabled,
            generators: state.generation.map(|unit| unit.enabled),
            texture_parameters: (mask & GL_TEXTURE_BIT != 0)
                .then(|| state.texture.bound_parameters()),
        }
    }

    /// Whether restoring would leave alone all that a batch's vertices have in common. Programs
    /// often wrap each small thing in a push and a pop of its colour, material and switches.
    pub(crate) fn changes_only_objects(&self, state: &State) -> bool {
        const HARMLESS: u32 = GL_CURRENT_BIT | GL_LIST_BIT | GL_HINT_BIT | GL_EVAL_BIT;
        let changed_switches =
            (self.enabled.0 ^ state.enabled.0) & Enabled::bits_of_groups(self.mask);
        let same_lights = |saved: &Lighting| {
            Lighting { materials: state.lighting.materials, ..*saved } == state.lighting
        };
        self.mask & !(HARMLESS | GL_LIGHTING_BIT | GL_ENABLE_BIT) == 0
            && changed_switches & !Enabled::OF_AN_OBJECT == 0
            && self.groups.lighting.as_ref().is_none_or(same_lights)
            && self.targets == state.texture.enabled
            && self.generators == state.generation.map(|unit| unit.enabled)
    }

    pub(crate) fn restore(self, state: &mut State) {
        state.settle_materials();
        self.groups.restore(state);
        if let Some(parameters) = self.texture_parameters {
            state.texture.restore_parameters(&parameters);
        }
        state.enabled = state.enabled.with(Enabled::bits_of_groups(self.mask), self.enabled);
        if self.mask & GL_ENABLE_BIT != 0 {
            state.texture.enabled = self.targets;
            for (unit, enabled) in state.generation.iter_mut().zip(self.generators) {
                unit.enabled = enabled;
            }
        }
    }
}
