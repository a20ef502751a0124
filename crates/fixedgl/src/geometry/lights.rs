//! Lights with all that is constant for a draw worked out, for the shader and the CPU alike.

use crate::shader::LightTerms;
use crate::state::lighting::{Light, NO_CUTOFF};
use bytemuck::{Pod, Zeroable};
use glam::{Vec3, Vec4, Vec4Swizzles};

/// The terms of the lighting equation that a light needs.
pub(crate) fn terms_of(light: &Light) -> LightTerms {
    let (positional, spot) = (light.position.w != 0.0, light.spot_cutoff != NO_CUTOFF);
    let terms = [
        (LightTerms::POSITIONAL, positional),
        (LightTerms::ATTENUATED, positional && light.attenuation != Vec3::X),
        (LightTerms::SPOT, spot),
        (LightTerms::SOFT, spot && light.spot_inner_cutoff < light.spot_cutoff),
    ];
    let needed = terms.iter().filter(|(_, needed)| *needed);
    LightTerms(needed.fold(LightTerms::ON, |bits, (bit, _)| bits | bit))
}

/// Laid out as `Light` in `uniforms.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct PreparedLight {
    pub(crate) ambient: Vec4,
    pub(crate) diffuse: Vec4,
    pub(crate) specular: Vec4,
    /// Where the light is, or the unit vector towards it.
    pub(crate) position: Vec3,
    /// One over the difference between the cosines of the inner and the outer cut-off.
    pub(crate) fade_rate: f32,
    /// For a directional light and a viewer at infinity.
    pub(crate) halfway: Vec3,
    padding: f32,
    pub(crate) spot_direction: Vec3,
    pub(crate) spot_cosine: f32,
    pub(crate) attenuation: Vec3,
    pub(crate) spot_exponent: f32,
}

impl PreparedLight {
    pub(crate) fn of(light: &Light) -> Self {
        // Few lights are spots, and a cosine would take most of the time here.
        let cosine = |degrees: f32| match degrees {
            0.0 => 1.0,
            180.0 => -1.0,
            _ => f64::from(degrees).to_radians().cos(),
        };
        let toward = light.position.xyz().normalize_or_zero();
        let span = cosine(light.spot_inner_cutoff) - cosine(light.spot_cutoff);
        Self {
            ambient: light.ambient,
            diffuse: light.diffuse,
            specular: light.specular,
            position: if light.position.w == 0.0 {
                toward
            } else {
                light.position.xyz() / light.position.w
            },
            fade_rate: span.max(1e-9).recip() as f32,
            halfway: (toward + Vec3::Z).normalize_or_zero(),
            padding: 0.0,
            spot_direction: light.spot_direction.normalize_or_zero(),
            spot_cosine: cosine(light.spot_cutoff) as f32,
            attenuation: light.attenuation,
            spot_exponent: light.spot_exponent,
        }
    }
}
