//! The shader key: what the uber-shader is specialised for.
//!
//! It holds no floats, and nothing of a feature that is off, so that programs stay few.

use super::{Pass, Pixels, Variant, texturing};
use crate::constants::*;
use crate::geometry::lights::Terms;
use crate::geometry::topology::Class;
use crate::limits::{LIGHTS, TEXTURE_UNITS};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::lighting::{BACK, FRONT, color_bits};
use glam::{Mat4, Vec3};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub(super) shaded: bool,
    pub(super) in_window: bool,
    pub(super) objects: usize,
    pub(super) objects_disagree: bool,
    pub(super) flat: bool,
    pub(super) normalize: bool,
    pub(super) lighting: Option<Lighting>,
    /// Whether vertices that are not lit add their secondary colour.
    pub(super) add_secondary_color: bool,
    pub(super) coordinates: Coordinates,
    pub(super) texturing: texturing::Key,
    /// The mode, or `GL_NONE`.
    pub(super) fog: u32,
    pub(super) fog_from_coordinate: bool,
    /// One more than the last plane that is on.
    pub(super) clip_planes: u32,
    pub(super) points: Option<Points>,
    pub(super) smooth_lines: bool,
    pub(super) rectangle: Option<Pixels>,
    pub(super) polygon_stipple: bool,
    pub(super) alpha_test: u32,
    pub(super) both_buffers: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Lighting {
    pub(super) terms: [Terms; LIGHTS],
    pub(super) per_pixel: bool,
    pub(super) two_sided: bool,
    /// Four bits for the front, then four for the back.
    pub(super) tracked_colors: u8,
    pub(super) highlights: bool,
    pub(super) local_viewer: bool,
    pub(super) reflection_vector: bool,
    pub(super) separate_specular: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Coordinates {
    /// One more than the last unit in use.
    pub(super) units: u32,
    pub(super) generation: [[u16; 4]; TEXTURE_UNITS],
    /// A bit for each unit whose matrix is not the identity.
    pub(super) matrices: u8,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Points {
    pub(super) shape: PointShape,
    pub(super) attenuate: bool,
    pub(super) fade: bool,
    pub(super) sprite_units: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum PointShape {
    #[default]
    Square,
    Smooth,
    /// As multisampling draws them.
    Round,
    Sprite,
}

impl Key {
    pub(super) fn new(state: &State, variant: Variant, texturing: &texturing::Key) -> Self {
        let Variant { pass, switches, .. } = variant;
        let (shaded, units) = (pass.is_shaded(), texturing.units());
        let is_lit_here = switches.lighting() && (!shaded || state.lights_each_pixel());
        let generates_from_normal =
            set_bits(units).any(|unit| state.generation[unit].needs_normal());
        let is_always_lit = switches.lighting() && !variant.objects_disagree;
        Self {
            shaded,
            in_window: pass.is_in_window(),
            objects: variant.objects,
            objects_disagree: variant.objects_disagree,
            flat: !shaded && state.is_flat(),
            normalize: !shaded
                && (is_lit_here || generates_from_normal)
                && state.is_on(GL_NORMALIZE),
            lighting: is_lit_here.then(|| Lighting::new(state, variant)),
            // The processor leaves black there if nothing is to be added.
            add_secondary_color: if shaded {
                state.sums_colors()
            } else {
                state.is_on(GL_COLOR_SUM) && !is_always_lit
            },
            coordinates: Coordinates::new(state, units, shaded),
            texturing: texturing.clone(),
            fog: if switches.fog() { state.fog.mode } else { GL_NONE },
            fog_from_coordinate: switches.fog() && !shaded && state.fog.source == GL_FOG_COORD,
            clip_planes: if shaded {
                0
            } else {
                u8::BITS - state.enabled.clip_planes().leading_zeros()
            },
            points: (pass.class() == Class::Points).then(|| Points::new(state, units)),
            smooth_lines: pass == Pass::SmoothLines,
            rectangle: if let Pass::Rectangles(pixels) = pass { Some(pixels) } else { None },
            polygon_stipple: pass.is_polygon() && state.is_on(GL_POLYGON_STIPPLE),
            alpha_test: if state.is_on(GL_ALPHA_TEST) {
                state.color.alpha_function
            } else {
                GL_ALWAYS
            },
            both_buffers: state.framebuffer.buffers(state.color.draw_buffer) == [true; 2],
        }
    }
}

impl Lighting {
    fn new(state: &State, Variant { pass, switches, shiny, .. }: Variant) -> Self {
        let (model, per_pixel) = (&state.lighting.model, state.lights_each_pixel());
        let two_sided = model.two_side && (pass.is_polygon() || pass.is_shaded());
        let [front, back] = [FRONT, BACK].map(|side| state.tracked_colors(side));
        let is_tracked = (front | back) & color_bits(GL_SPECULAR) != 0;
        let highlights = shiny || is_tracked || state.texture.has_lighting_maps();
        let mut terms = [Terms::default(); LIGHTS];
        for light in set_bits(switches.lights()) {
            terms[light] = Terms::of(&state.lighting.lights[light]);
        }
        Self {
            terms,
            per_pixel,
            two_sided,
            tracked_colors: front | if two_sided { back << 4 } else { 0 },
            highlights,
            local_viewer: highlights && model.local_viewer,
            reflection_vector: highlights && model.specular_vector == GL_REFLECTION_VECTOR_FIXEDGL,
            separate_specular: highlights && model.color_control == GL_SEPARATE_SPECULAR_COLOR,
        }
    }
}

impl Coordinates {
    fn new(state: &State, units: u8, shaded: bool) -> Self {
        let mut coordinates = Self { units: u8::BITS - units.leading_zeros(), ..Self::default() };
        for unit in set_bits(if shaded { 0 } else { units }) {
            coordinates.generation[unit] =
                state.generation[unit].active_modes().map(|mode| mode as u16);
            coordinates.matrices |=
                u8::from(state.matrices.texture[unit].top != Mat4::IDENTITY) << unit;
        }
        coordinates
    }
}

impl Points {
    fn new(state: &State, units: u8) -> Self {
        let shape = match () {
            () if state.is_on(GL_POINT_SPRITE) => PointShape::Sprite,
            () if state.is_multisampling() => PointShape::Round,
            () if state.is_on(GL_POINT_SMOOTH) => PointShape::Smooth,
            () => PointShape::Square,
        };
        Self {
            shape,
            attenuate: state.point.attenuation != Vec3::X,
            fade: state.is_multisampling(),
            sprite_units: if shape == PointShape::Sprite {
                state.point.sprite_units & units
            } else {
                0
            },
        }
    }
}
