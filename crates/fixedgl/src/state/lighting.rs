//! Lights, materials and the lighting model.

use super::current::Slot;
use super::{State, group};
use crate::constants::*;
use crate::limits::LIGHTS;
use glam::{Vec3, Vec4};

/// The cut-off of a light that is no spot, and the inner cut-off of a spot with a hard edge.
pub(crate) const NO_CUTOFF: f32 = 180.0;

pub(crate) const FRONT: usize = 0;
pub(crate) const BACK: usize = 1;

group! {
    struct Light {
        ambient: Vec4 = Vec4::W,
        diffuse: Vec4 = Vec4::W,
        specular: Vec4 = Vec4::W,
        /// In eye space, as is the direction.
        position: Vec4 = Vec4::Z,
        spot_direction: Vec3 = Vec3::NEG_Z,
        spot_exponent: f32 = 0.0,
        spot_cutoff: f32 = NO_CUTOFF,
        spot_inner_cutoff: f32 = NO_CUTOFF,
        /// Constant, linear and quadratic.
        attenuation: Vec3 = Vec3::X,
    }

    struct Material {
        /// Ambient, diffuse, specular and emitted.
        colors: [Vec4; 4] = [grey(0.2), grey(0.8), Vec4::W, Vec4::W],
        shininess: f32 = 0.0,
        color_indexes: Vec3 = Vec3::new(0.0, 1.0, 1.0),
    }

    struct LightModel {
        ambient: Vec4 = grey(0.2),
        local_viewer: bool = false,
        two_side: bool = false,
        color_control: u32 = GL_SINGLE_COLOR,
        specular_vector: u32 = GL_HALFWAY_VECTOR_FIXEDGL,
    }

    struct Lighting {
        lights: [Light; LIGHTS] = initial_lights(),
        /// Colours that follow the current colour are stale here: see [`State::material`].
        materials: [Material; 2] = [Material::default(); 2],
        model: LightModel = LightModel::default(),
        color_material_face: u32 = GL_FRONT_AND_BACK,
        color_material_parameter: u32 = GL_AMBIENT_AND_DIFFUSE,
        shade_model: u32 = GL_SMOOTH,
    }
}

fn grey(level: f32) -> Vec4 {
    Vec3::splat(level).extend(1.0)
}

fn initial_lights() -> [Light; LIGHTS] {
    let mut lights = [Light::default(); LIGHTS];
    (lights[0].diffuse, lights[0].specular) = (Vec4::ONE, Vec4::ONE);
    lights
}

/// The sides that `GL_FRONT`, `GL_BACK` or `GL_FRONT_AND_BACK` names.
#[inline]
pub(crate) fn sides(face: u32) -> std::ops::Range<usize> {
    usize::from(face == GL_BACK)..1 + usize::from(face != GL_FRONT)
}

/// A bit for each of a material's colours that `pname` names.
#[inline]
pub(crate) fn color_bits(pname: u32) -> u8 {
    match pname {
        GL_AMBIENT => 0b0001,
        GL_DIFFUSE => 0b0010,
        GL_AMBIENT_AND_DIFFUSE => 0b0011,
        GL_SPECULAR => 0b0100,
        GL_EMISSION => 0b1000,
        _ => 0,
    }
}

impl Material {
    #[inline]
    pub(crate) fn set_colors(&mut self, bits: u8, color: Vec4) {
        for (index, slot) in self.colors.iter_mut().enumerate() {
            if bits >> index & 1 != 0 {
                *slot = color;
            }
        }
    }
}

impl State {
    /// The [`color_bits`] of a side's colours that follow the current colour.
    #[inline]
    pub(crate) fn tracked_colors(&self, side: usize) -> u8 {
        let Lighting { color_material_face: face, color_material_parameter: pname, .. } =
            self.lighting;
        if self.is_on(GL_COLOR_MATERIAL) && sides(face).contains(&side) {
            color_bits(pname) & !self.held_colors[side]
        } else {
            0
        }
    }

    /// A side's material. Tracking is applied on reading, which leaves `glColor` a plain store.
    pub(crate) fn material(&self, side: usize) -> Material {
        let mut material = self.lighting.materials[side];
        material.set_colors(self.tracked_colors(side), self.current[Slot::COLOR]);
        material
    }

    /// Makes the tracked colours permanent. Call it before changing what is tracked.
    pub(crate) fn settle_materials(&mut self) {
        self.lighting.materials = [FRONT, BACK].map(|side| self.material(side));
    }

    pub(crate) fn is_flat(&self) -> bool {
        self.lighting.shade_model == GL_FLAT
    }

    /// A flat face has one colour, so it stays lit at its vertex unless a map varies its material.
    pub(crate) fn lights_each_pixel(&self) -> bool {
        self.is_on(GL_PER_PIXEL_LIGHTING_FIXEDGL) && !self.is_flat()
            || self.texture.has_lighting_maps()
    }
}
