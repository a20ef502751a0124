//! The contents of the uniform blocks, laid out as std140.

use super::pipeline::window_centre;
use crate::device::TextureBinding;
use crate::geometry::lights::PreparedLight;
use crate::limits::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::state::State;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3, Vec4, Vec4Swizzles};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Lights {
    scene_ambient: Vec4,
    lights: [PreparedLight; LIGHTS],
}

impl Lights {
    pub(super) fn of(State { lighting, .. }: &State) -> Self {
        Self {
            scene_ambient: lighting.model.ambient,
            lights: lighting.lights.each_ref().map(PreparedLight::of),
        }
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Scene {
    clip_planes: [Vec4; CLIP_PLANES],
    fog_color: Vec4,
    fog_density: f32,
    fog_end: f32,
    fog_rate: f32,
    alpha_reference: f32,
    viewport_scale: Vec2,
    viewport_offset: Vec2,
    point_attenuation: Vec3,
    point_fade_threshold: f32,
    point_size_range: Vec2,
    window_centre: Vec2,
    stipple_rows: [u32; 32],
}

impl Scene {
    pub(super) fn of(state @ State { fog, point, .. }: &State) -> Self {
        let (scale, offset) = state.real_viewport().mapping();
        let range = (Vec2::new(point.smallest, point.largest) * state.scale())
            .min(Vec2::splat(state.limits.point_size));
        // Some drivers clip by every distance that a shader writes, whether its plane is on or not.
        let (planes, on) = (&state.transform.clip_planes, state.enabled.clip_planes());
        let plane = |at: usize| if on >> at & 1 != 0 { planes[at] } else { Vec4::ZERO };
        Self {
            clip_planes: std::array::from_fn(plane),
            fog_color: fog.color,
            fog_density: fog.density,
            fog_end: fog.end,
            fog_rate: if fog.end == fog.start { 1.0 } else { (fog.end - fog.start).recip() },
            alpha_reference: (state.color.alpha_reference * 255.0).round(),
            viewport_scale: scale.xy(),
            viewport_offset: offset.xy(),
            point_attenuation: point.attenuation,
            point_fade_threshold: point.fade_threshold * state.scale(),
            point_size_range: range,
            window_centre: window_centre(state).as_vec2(),
            stipple_rows: state.stipple.rows,
        }
    }
}

/// Each unit's texture matrix, and its planes for generating coordinates.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Coordinates([[Mat4; 2]; TEXTURE_UNITS]);

impl Coordinates {
    pub(super) fn of(state: &State) -> Self {
        Self(std::array::from_fn(|unit| {
            [
                state.matrices.texture[unit].top,
                bytemuck::cast(state.generation[unit].active_planes()),
            ]
        }))
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Environments {
    colors: [Vec4; TEXTURE_UNITS],
    /// The bias, the least and the greatest level of detail, and the last mipmap.
    level_ranges: [Vec4; TEXTURE_UNITS],
    border_colors: [Vec4; TEXTURE_UNITS],
}

impl Environments {
    pub(super) fn of(state: &State, textures: &[TextureBinding]) -> Self {
        let colors = state.texture.environments.each_ref().map(|environment| environment.color);
        let mut new = Self { colors, ..Self::zeroed() };
        for &TextureBinding { unit, ref sampling, mipmaps, .. } in textures {
            new.level_ranges[unit].x = sampling.lod_bias;
            // Elsewhere nothing reads these, and a change of them would cost an upload.
            if state.limits.lacks.depth_filters {
                new.level_ranges[unit] = Vec4::new(
                    sampling.lod_bias,
                    sampling.min_lod,
                    sampling.max_lod,
                    mipmaps.into(),
                );
                new.border_colors[unit] = sampling.border_color;
            }
        }
        new
    }
}
