//! The vertex stage on the CPU. It mirrors `lighting.glsl` and `coordinates.glsl`.

use super::vertex::{Colors, Fog, Vertex};
use crate::constants::*;
use crate::geometry::lights::{PreparedLight, terms_of};
use crate::geometry::object::ObjectUniforms;
use crate::limits::{LIGHTS, TEXTURE_UNITS};
use crate::modes::{ColorControl, FogSource, GenerationMode, RenderMode, Side, SpecularVector};
use crate::shader::LightTerms;
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::{Current, Slot};
use crate::state::material::MaterialColors;
use glam::{Vec3A, Vec4};

pub(crate) struct Shader<'a> {
    state: &'a State,
    lights: [std::cell::OnceCell<(PreparedLight, LightTerms)>; LIGHTS],
    /// Selection needs nothing else.
    only_positions: bool,
    /// Whether lighting is left to the fragment stage.
    per_pixel: bool,
    /// A bit for each unit whose coordinates are wanted.
    units: u8,
}

impl<'a> Shader<'a> {
    /// For vertices on their way to drawing, selection or feedback, as `mode` says.
    pub(super) fn new(state: &'a State, mode: RenderMode) -> Self {
        Self {
            only_positions: mode == RenderMode::Select,
            per_pixel: mode == RenderMode::Render && state.lights_each_pixel(),
            units: if mode == RenderMode::Render { state.texture.enabled_units() } else { 1 },
            ..Self::complete(state)
        }
    }

    /// One that works out everything.
    pub(crate) fn complete(state: &'a State) -> Self {
        Self {
            state,
            lights: Default::default(),
            only_positions: false,
            per_pixel: false,
            units: u8::MAX,
        }
    }

    /// `given` is a vertex's first few slots, as a batch holds them.
    pub(crate) fn shade(&self, given: &[Vec4], object: &ObjectUniforms) -> Vertex {
        let state = self.state;
        let value = |slot: Slot| given.get(slot.index()).copied().unwrap_or(Current::INITIAL[slot]);
        let (position, color) = (value(Slot::POSITION), value(Slot::COLOR));
        let (eye, unlit) =
            (object.to_eye * position, Colors { primary: color, secondary: Vec4::W });
        let mut vertex = Vertex {
            position: object.to_clip * position,
            eye,
            normal: Vec3A::ZERO,
            normal_length: 0.0,
            colors: unlit,
            back_colors: unlit,
            side: Side::Front,
            fog: Fog { distance: eye.z.abs(), eye_depth: eye.z.abs() },
            coordinates: [Vec4::W; TEXTURE_UNITS],
            starts_edge: value(Slot::EDGE).x != 0.0,
            object: value(Slot::NORMAL).w as u32,
            place_in_line: Vec4::ZERO,
        };
        if self.only_positions {
            return vertex;
        }

        let mut normal = object.eye_normal(value(Slot::NORMAL));
        if state.is_on(GL_NORMALIZE) {
            normal = normal.normalize_or_zero();
        }
        (vertex.normal, vertex.normal_length) = (normal, normal.length());
        if state.fog.source == FogSource::Coordinate {
            vertex.fog.distance = value(Slot::FOG).x;
        }
        for unit in set_bits(self.units) {
            let given = value(Slot::texture(unit));
            vertex.coordinates[unit] = self.coordinates(unit, given, [position, eye], normal);
        }

        let secondary = if state.is_on(GL_COLOR_SUM) { value(Slot::SECONDARY) } else { Vec4::W };
        let lit = |side, normal| self.light(object, side, color, Vec3A::from_vec4(eye), normal);
        let (front, back) = match (object.switches().lighting(), self.per_pixel) {
            (false, _) => {
                (Colors { primary: color.saturate(), secondary: secondary.saturate() }, None)
            }
            (true, true) => (unlit, None),
            (true, false) => (
                lit(Side::Front, normal),
                state.lighting.model.two_side.then(|| lit(Side::Back, -normal)),
            ),
        };
        (vertex.colors, vertex.back_colors) = (front, back.unwrap_or(front));
        vertex
    }

    /// Gives a vertex what its whole primitive takes from the provoking one.
    pub(super) fn share_from_provoking(&self, vertex: &mut Vertex, provoking: &Vertex) {
        vertex.object = provoking.object;
        if self.state.is_flat() {
            (vertex.colors, vertex.back_colors) = (provoking.colors, provoking.back_colors);
            (vertex.normal, vertex.normal_length) = (provoking.normal, provoking.normal_length);
        }
    }

    /// Section 2.14.1 of the specification.
    fn light(
        &self,
        object: &ObjectUniforms,
        side: Side,
        color: Vec4,
        eye: Vec3A,
        normal: Vec3A,
    ) -> Colors {
        let model = &self.state.lighting.model;
        let to_viewer = if model.local_viewer { -eye.normalize_or_zero() } else { Vec3A::Z };
        let (mut ambient, mut diffuse, mut specular) = (model.ambient, Vec4::ZERO, Vec4::ZERO);
        for index in set_bits(object.switches().lights()) {
            let given = &self.state.lighting.lights[index];
            let (light, terms) =
                self.lights[index].get_or_init(|| (PreparedLight::of(given), terms_of(given)));
            let (to_light, strength) = arriving(light, *terms, eye);
            let facing = normal.dot(to_light);
            ambient += strength * light.ambient;
            if facing > 0.0 {
                let alignment = match model.specular_vector {
                    SpecularVector::Reflection => (2.0 * facing * normal - to_light).dot(to_viewer),
                    SpecularVector::Halfway => {
                        normal.dot((to_light + to_viewer).normalize_or_zero())
                    }
                };
                diffuse += strength * facing * light.diffuse;
                specular += strength
                    * alignment.max(0.0).powf(object.shininess(side)).min(1e30)
                    * light.specular;
            }
        }

        let tracked = object.tracked_colors().on(side);
        let material = object.materials[side].with(tracked, MaterialColors::all(color));
        let base = material.emission + ambient * material.ambient + diffuse * material.diffuse;
        let highlights = specular * material.specular;
        let [primary, secondary] = match model.color_control {
            ColorControl::SeparateSpecular => [base, highlights],
            ColorControl::Single => [base + highlights, Vec4::ZERO],
        };
        Colors {
            primary: primary.with_w(material.diffuse.w).saturate(),
            secondary: secondary.with_w(1.0).saturate(),
        }
    }

    fn coordinates(
        &self,
        unit: usize,
        mut given: Vec4,
        [position, eye]: [Vec4; 2],
        normal: Vec3A,
    ) -> Vec4 {
        let generation = &self.state.generation[unit];
        let reflected = || {
            let toward = Vec3A::from_vec4(eye).normalize_or_zero();
            toward - 2.0 * normal.dot(toward) * normal
        };
        for (axis, mode) in generation.active_modes().into_iter().enumerate() {
            let Some(mode) = mode else { continue };
            given[axis] = match mode {
                GenerationMode::ObjectLinear => generation.object_planes[axis].dot(position),
                GenerationMode::EyeLinear => generation.eye_planes[axis].dot(eye),
                GenerationMode::NormalMap => normal[axis],
                GenerationMode::ReflectionMap => reflected()[axis],
                GenerationMode::SphereMap => {
                    reflected()[axis] * 0.5 / (reflected() + Vec3A::Z).length() + 0.5
                }
            };
        }
        self.state.matrices.texture[unit].top * given
    }
}

/// The direction to a light, and the share of it that distance and its spot let through.
fn arriving(light: &PreparedLight, terms: LightTerms, eye: Vec3A) -> (Vec3A, f32) {
    let (mut to_light, mut strength) = (Vec3A::from(light.position), 1.0);
    if terms.has(LightTerms::POSITIONAL) {
        let distance = to_light.distance(eye);
        to_light = (to_light - eye).normalize_or_zero();
        strength /= light.attenuation.dot([1.0, distance, distance * distance].into());
    }
    if terms.has(LightTerms::SPOT) {
        let cosine = -to_light.dot(light.spot_direction.into());
        let inside = cosine - light.spot_cosine;
        strength *= if inside >= 0.0 { cosine.max(0.0).powf(light.spot_exponent) } else { 0.0 };
        if terms.has(LightTerms::SOFT) {
            strength *= (inside * light.fade_rate).clamp(0.0, 1.0);
        }
    }
    (to_light, strength)
}
