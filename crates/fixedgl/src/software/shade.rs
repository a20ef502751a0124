//! The vertex stage on the processor. It mirrors `lighting.glsl` and `coordinates.glsl`.

use crate::constants::*;
use crate::geometry::lights::{PreparedLight, Terms};
use crate::geometry::object::ObjectUniforms;
use crate::limits::LIGHTS;
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::{Current, Slot};
use crate::state::lighting::{BACK, FRONT};
use glam::{Vec3A, Vec4};

/// A shaded vertex has no colour index, and keeps its eye position there.
pub(crate) const EYE: Slot = Slot::INDEX;

/// A shaded vertex, in the slots that `main.vert` reads them from.
#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub(crate) slots: Current,
    /// The primary and secondary colour of the back.
    back: [Vec4; 2],
}

impl Vertex {
    pub(crate) fn position(&self) -> Vec4 {
        self.slots[Slot::POSITION]
    }

    pub(super) fn starts_an_edge(&self) -> bool {
        self.slots[Slot::EDGE].x != 0.0
    }

    pub(super) fn set_edge(&mut self, drawn: bool) {
        self.slots[Slot::EDGE].x = f32::from(drawn);
    }

    /// Makes the back's colours the ones that are drawn.
    pub(super) fn turn_over(&mut self) {
        [self.slots[Slot::COLOR], self.slots[Slot::SECONDARY]] = self.back;
        self.slots[Slot::FOG].z = BACK as f32;
    }

    /// The vertex a share `t` of the way to `other`. What the two have in common stays exact.
    pub(super) fn toward(&self, other: &Self, t: f32) -> Self {
        let mut between = *self;
        between
            .slots
            .0
            .iter_mut()
            .zip(other.slots.0)
            .for_each(|(from, to)| *from += (to - *from) * t);
        between.back.iter_mut().zip(other.back).for_each(|(from, to)| *from += (to - *from) * t);
        // Even a NaN share must leave the object's index alone.
        between.slots[Slot::NORMAL].w = self.slots[Slot::NORMAL].w;
        between
    }
}

pub(crate) struct Shader<'a> {
    state: &'a State,
    lights: [std::cell::OnceCell<(PreparedLight, Terms)>; LIGHTS],
    /// Selection needs nothing else.
    only_positions: bool,
    /// Whether lighting is left to the fragment stage.
    per_pixel: bool,
    /// A bit for each unit whose coordinates are wanted.
    units: u8,
}

impl<'a> Shader<'a> {
    /// For vertices on their way to drawing, selection or feedback, as `mode` says.
    pub(super) fn new(state: &'a State, mode: u32) -> Self {
        Self {
            only_positions: mode == GL_SELECT,
            per_pixel: mode == GL_RENDER && state.lights_each_pixel(),
            units: if mode == GL_RENDER { state.texture.enabled_units() } else { 1 },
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

    /// `given` is a vertex's first few slots.
    pub(crate) fn shade(&self, given: &[Vec4], object: &ObjectUniforms) -> Vertex {
        let state = self.state;
        let mut slots = Current::default();
        slots.0[..given.len()].copy_from_slice(given);
        let position = slots[Slot::POSITION];
        let eye = object.to_eye * position;
        (slots[Slot::POSITION], slots[EYE]) = (object.to_clip * position, eye);
        if self.only_positions {
            return Vertex { slots, back: [Vec4::ZERO; 2] };
        }

        let mut normal = object.eye_normal(slots[Slot::NORMAL]);
        if state.is_on(GL_NORMALIZE) {
            normal = normal.normalize_or_zero();
        }
        slots[Slot::NORMAL] = normal.extend(slots[Slot::NORMAL].w);
        let fog = if state.fog.source == GL_FOG_COORD { slots[Slot::FOG].x } else { eye.z.abs() };
        slots[Slot::FOG] = Vec4::new(fog, eye.z.abs(), FRONT as f32, normal.length());
        for unit in set_bits(self.units) {
            let slot = Slot::texture(unit);
            slots[slot] = self.coordinates(unit, slots[slot], [position, eye], normal);
        }

        let color = slots[Slot::COLOR];
        let secondary = if state.is_on(GL_COLOR_SUM) { slots[Slot::SECONDARY] } else { Vec4::W };
        let lit = |side, normal| self.light(object, side, color, Vec3A::from_vec4(eye), normal);
        let (front, back) = match (object.switches().lighting(), self.per_pixel) {
            (false, _) => ([color.saturate(), secondary.saturate()], None),
            (true, true) => ([color, Vec4::W], None),
            (true, false) => {
                (lit(FRONT, normal), state.lighting.model.two_side.then(|| lit(BACK, -normal)))
            }
        };
        [slots[Slot::COLOR], slots[Slot::SECONDARY]] = front;
        Vertex { slots, back: back.unwrap_or(front) }
    }

    /// Gives a vertex what its whole primitive takes from the provoking one.
    pub(super) fn share_from_provoking(&self, vertex: &mut Vertex, provoking: &Vertex) {
        vertex.slots[Slot::NORMAL].w = provoking.slots[Slot::NORMAL].w;
        if self.state.is_flat() {
            for slot in [Slot::COLOR, Slot::SECONDARY, Slot::NORMAL] {
                vertex.slots[slot] = provoking.slots[slot];
            }
            vertex.slots[Slot::FOG].w = provoking.slots[Slot::FOG].w;
            vertex.back = provoking.back;
        }
    }

    /// The primary and the secondary colour.
    fn light(
        &self,
        object: &ObjectUniforms,
        side: usize,
        color: Vec4,
        eye: Vec3A,
        normal: Vec3A,
    ) -> [Vec4; 2] {
        let model = &self.state.lighting.model;
        let to_viewer = if model.local_viewer { -eye.normalize_or_zero() } else { Vec3A::Z };
        let (mut ambient, mut diffuse, mut specular) = (model.ambient, Vec4::ZERO, Vec4::ZERO);
        for index in set_bits(object.switches().lights()) {
            let given = &self.state.lighting.lights[index];
            let (light, terms) =
                self.lights[index].get_or_init(|| (PreparedLight::of(given), Terms::of(given)));
            let (to_light, strength) = arriving(light, *terms, eye);
            let facing = normal.dot(to_light);
            ambient += strength * light.ambient;
            if facing > 0.0 {
                let alignment = match model.specular_vector {
                    GL_REFLECTION_VECTOR_FIXEDGL => {
                        (2.0 * facing * normal - to_light).dot(to_viewer)
                    }
                    _ => normal.dot((to_light + to_viewer).normalize_or_zero()),
                };
                diffuse += strength * facing * light.diffuse;
                specular += strength
                    * alignment.max(0.0).powf(object.shininess(side)).min(1e30)
                    * light.specular;
            }
        }

        let tracked = self.state.tracked_colors(side);
        let material =
            |at: usize| if tracked >> at & 1 != 0 { color } else { object.materials[side][at] };
        let base = material(3) + ambient * material(0) + diffuse * material(1);
        let highlights = specular * material(2);
        let [primary, secondary] = match model.color_control {
            GL_SEPARATE_SPECULAR_COLOR => [base, highlights],
            _ => [base + highlights, Vec4::ZERO],
        };
        [primary.with_w(material(1).w).saturate(), secondary.with_w(1.0).saturate()]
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
            given[axis] = match mode {
                GL_OBJECT_LINEAR => generation.object_planes[axis].dot(position),
                GL_EYE_LINEAR => generation.eye_planes[axis].dot(eye),
                GL_NORMAL_MAP => normal[axis],
                GL_REFLECTION_MAP => reflected()[axis],
                GL_SPHERE_MAP => reflected()[axis] * 0.5 / (reflected() + Vec3A::Z).length() + 0.5,
                _ => continue,
            };
        }
        self.state.matrices.texture[unit].top * given
    }
}

/// The direction to a light, and the share of it that distance and its spot let through.
fn arriving(light: &PreparedLight, terms: Terms, eye: Vec3A) -> (Vec3A, f32) {
    let (mut to_light, mut strength) = (Vec3A::from(light.position), 1.0);
    if terms.has(Terms::POSITIONAL) {
        let distance = to_light.distance(eye);
        to_light = (to_light - eye).normalize_or_zero();
        strength /= light.attenuation.dot([1.0, distance, distance * distance].into());
    }
    if terms.has(Terms::SPOT) {
        let cosine = -to_light.dot(light.spot_direction.into());
        let inside = cosine - light.spot_cosine;
        strength *= if inside >= 0.0 { cosine.max(0.0).powf(light.spot_exponent) } else { 0.0 };
        if terms.has(Terms::SOFT) {
            strength *= (inside * light.fade_rate).clamp(0.0, 1.0);
        }
    }
    (to_light, strength)
}
