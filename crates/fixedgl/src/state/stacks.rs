//! The attribute stacks: which groups each bit saves.

use super::capabilities::Enabled;
use super::*;
use crate::limits::TEXTURE_UNITS;

#[derive(Default)]
pub(crate) struct Stacks {
    pub(crate) server: Vec<Saved>,
    pub(crate) client: Vec<SavedClient>,
}

macro_rules! saved_groups {
    ($($bit:ident: $field:ident: $type:ty,)*) => {
        pub(crate) struct Groups {
            $(pub(crate) $field: Option<$type>,)*
        }

        #[allow(clippy::clone_on_copy)]
        impl Groups {
            pub(crate) fn of(state: &State, mask: u32) -> Self {
                Self { $($field: (mask & $bit != 0).then(|| state.$field.clone()),)* }
            }

            pub(crate) fn restore(self, state: &mut State) {
                $(if let Some(group) = self.$field {
                    state.$field = group;
                })*
            }
        }
    };
}

saved_groups! {
    GL_ACCUM_BUFFER_BIT: accumulation_clear: glam::Vec4,
    GL_COLOR_BUFFER_BIT: color: fragment::ColorBuffer,
    GL_CURRENT_BIT: current: current::Current,
    GL_CURRENT_BIT: raster: current::Raster,
    GL_DEPTH_BUFFER_BIT: depth: fragment::Depth,
    GL_EVAL_BIT: grids: evaluators::Grids,
    GL_FOG_BIT: fog: fragment::Fog,
    GL_HINT_BIT: hints: rasterization::Hints,
    GL_LIGHTING_BIT: lighting: lighting::Lighting,
    GL_LINE_BIT: line: rasterization::Line,
    GL_LIST_BIT: list_base: u32,
    GL_MULTISAMPLE_BIT: multisample: rasterization::Multisample,
    GL_PIXEL_MODE_BIT: pixel: pixel::PixelMode,
    GL_POINT_BIT: point: rasterization::Point,
    GL_POLYGON_BIT: polygon: rasterization::Polygon,
    GL_POLYGON_STIPPLE_BIT: stipple: rasterization::Stipple,
    GL_SCISSOR_BIT: scissor: [i32; 4],
    GL_STENCIL_BUFFER_BIT: stencil: fragment::Stencil,
    GL_TEXTURE_BIT: texture: texture::Texturing,
    GL_TEXTURE_BIT: generation: [generation::Generation; TEXTURE_UNITS],
    GL_TRANSFORM_BIT: transform: transform::Transform,
    GL_VIEWPORT_BIT: viewport: transform::Viewport,
}

/// What one `glPushClientAttrib` saved. It is kept small, since GLUT pushes one for each character.
pub(crate) struct SavedClient {
    pixel_store: Option<pixel::PixelStores>,
    pub(crate) arrays: Option<Box<arrays::Arrays>>,
}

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

/// What one `glPushAttrib` saved. Switches belong to two groups each, so they are kept apart.
pub(crate) struct Saved {
    pub(crate) mask: u32,
    pub(crate) groups: Groups,
    enabled: Enabled,
    targets: [[bool; 4]; TEXTURE_UNITS],
    generators: [[bool; 4]; TEXTURE_UNITS],
    texture_parameters: Option<Vec<crate::texture::Parameters>>,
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
        let same_lights = |saved: &lighting::Lighting| {
            lighting::Lighting { materials: state.lighting.materials, ..*saved } == state.lighting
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
