//! Lights, materials and the lighting model.

use super::group::group;
use super::material::{Material, grey};
use crate::limits::LIGHTS;
use crate::modes::{ColorControl, ColorProperty, Faces, ShadeModel, SpecularVector};
use glam::{Vec3, Vec4};

/// The cut-off of a light that is no spot, and the inner cut-off of a spot with a hard edge.
pub(crate) const NO_CUTOFF: f32 = 180.0;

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

    struct LightModel {
        ambient: Vec4 = grey(0.2),
        local_viewer: bool = false,
        two_side: bool = false,
        color_control: ColorControl = ColorControl::Single,
        specular_vector: SpecularVector = SpecularVector::Halfway,
    }

    struct Lighting {
        lights: [Light; LIGHTS] = initial_lights(),
        /// Colours that follow the current colour are stale here: see `State::material`.
        materials: [Material; 2] = [Material::default(); 2],
        model: LightModel = LightModel::default(),
        color_material_face: Faces = Faces::FrontAndBack,
        color_material_parameter: ColorProperty = ColorProperty::AmbientAndDiffuse,
        shade_model: ShadeModel = ShadeModel::Smooth,
    }
}

fn initial_lights() -> [Light; LIGHTS] {
    let mut lights = [Light::default(); LIGHTS];
    (lights[0].diffuse, lights[0].specular) = (Vec4::ONE, Vec4::ONE);
    lights
}
