//! Works out the shader key.

use super::pass::{Pass, Variant};
use super::stand_ins::stand_ins;
use crate::constants::*;
use crate::geometry::lights::terms_of;
use crate::geometry::topology::Class;
use crate::limits::LIGHTS;
use crate::modes::{ColorControl, Comparison, FogSource, SpecularVector};
use crate::shader::{
    CoordinatesKey, LightTerms, LightingKey, LineShape, PointShape, PointsKey, ShaderKey, StageKey,
};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::material::SidedColors;
use glam::{Mat4, Vec3};

/// All of the key but `stages`, which are those of the state's textures.
pub(super) fn key(state: &State, variant: Variant, stages: &[StageKey]) -> ShaderKey {
    let units = stages.iter().fold(0_u8, |bits, stage| bits | 1 << stage.unit);
    let Variant { pass, switches, .. } = variant;
    let shaded = pass.is_shaded();
    let lines = if let Pass::Lines(lines) = pass { Some(lines) } else { None };
    let is_lit_here = switches.lighting() && (!shaded || state.lights_each_pixel());
    let generates_from_normal = set_bits(units).any(|unit| state.generation[unit].needs_normal());
    let is_always_lit = switches.lighting() && !variant.objects_disagree;
    ShaderKey {
        shaded,
        in_window: pass.is_in_window(),
        object_table: variant.only_object.is_none(),
        objects_disagree: variant.objects_disagree,
        flat: !shaded && state.is_flat(),
        normalize: !shaded && (is_lit_here || generates_from_normal) && state.is_on(GL_NORMALIZE),
        lighting: is_lit_here.then(|| lighting(state, variant)),
        // The CPU leaves black there if nothing is to be added.
        add_secondary_color: if shaded {
            state.sums_colors()
        } else {
            state.is_on(GL_COLOR_SUM) && !is_always_lit
        },
        coordinates: coordinates(state, units, shaded),
        stages: Vec::new(),
        fog: switches.fog().then_some(state.fog.mode),
        fog_from_coordinate: switches.fog() && !shaded && state.fog.source == FogSource::Coordinate,
        clip_planes: if pass.is_plain() {
            u8::BITS - state.enabled.clip_planes().leading_zeros()
        } else {
            0
        },
        points: (pass.class() == Class::Points).then(|| points(state, units)),
        lines,
        smooth_lines: pass == Pass::SmoothLines
            || lines.is_some_and(|lines| lines.shape == LineShape::Smooth),
        rectangle: if let Pass::Rectangles(kind) = pass { Some(kind) } else { None },
        polygon_stipple: (pass.is_polygon() && state.is_on(GL_POLYGON_STIPPLE))
            .then_some(state.framebuffer.scale as u8),
        alpha_test: Some(state.color.alpha_function)
            .filter(|test| state.is_on(GL_ALPHA_TEST) && *test != Comparison::Always),
        both_buffers: state.framebuffer.buffers(state.color.draw_buffer) == [true; 2],
        stand_ins: stand_ins(state, pass),
    }
}

fn lighting(state: &State, variant @ Variant { pass, switches, .. }: Variant) -> LightingKey {
    let (model, per_pixel) = (&state.lighting.model, state.lights_each_pixel());
    let is_outline = matches!(pass, Pass::Lines(lines) if lines.outlines);
    let two_sided = model.two_side && (pass.is_polygon() || pass.is_shaded() || is_outline);
    let sides = if two_sided { SidedColors::ALL } else { SidedColors::FRONT };
    let highlights = variant.shiny || state.texture.has_lighting_maps();
    let mut terms = [LightTerms::default(); LIGHTS];
    for light in set_bits(switches.lights()) {
        terms[light] = terms_of(&state.lighting.lights[light]);
    }
    LightingKey {
        terms,
        per_pixel,
        two_sided,
        tracked_colors: variant.only_object.unwrap_or_default().within(sides).0,
        highlights,
        local_viewer: highlights && model.local_viewer,
        reflection_vector: highlights && model.specular_vector == SpecularVector::Reflection,
        separate_specular: highlights && model.color_control == ColorControl::SeparateSpecular,
    }
}

fn coordinates(state: &State, units: u8, shaded: bool) -> CoordinatesKey {
    let mut coordinates =
        CoordinatesKey { units: u8::BITS - units.leading_zeros(), ..CoordinatesKey::default() };
    for unit in set_bits(if shaded { 0 } else { units }) {
        coordinates.generation[unit] = state.generation[unit].active_modes();
        coordinates.matrices |=
            u8::from(state.matrices.texture[unit].top != Mat4::IDENTITY) << unit;
    }
    coordinates
}

fn points(state: &State, units: u8) -> PointsKey {
    let shape = match () {
        () if state.is_on(GL_POINT_SPRITE) => PointShape::Sprite,
        () if state.is_multisampling() => PointShape::Round,
        () if state.is_on(GL_POINT_SMOOTH) => PointShape::Smooth,
        () => PointShape::Square,
    };
    PointsKey {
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
