//! Lights and normals.

use super::notes::{Blame, Certainty, Certainty::*, Notes};
use super::seen::{Primitive, Seen, Vertex};
use crate::constants::*;
use crate::limits::LIGHTS;
use crate::modes::{MatrixMode, Side};
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::state::current::Slot;
use crate::state::lighting::LightModel;
use glam::{Mat4, Vec3, Vec4, Vec4Swizzles};

/// Normals outside these lengths change the light by a quarter or more.
const NEAR_UNIT: std::ops::RangeInclusive<f32> = 0.75..=1.25;

#[derive(Default)]
pub(super) struct Lighting {
    has_had_light: bool,
    /// The first drawing with lighting on and no light. A later pass may yet bring one.
    in_the_dark: Option<(Blame, Certainty, Option<usize>)>,
    has_given_normals: bool,
    /// The first lit face that is turned away from its normal.
    without_normals: Option<Blame>,
    /// The lights that were placed under the identity, and whether that was during a frame.
    placed_at_eye: [Option<(Blame, bool)>; LIGHTS],
    /// The arguments of the latest `gluLookAt`.
    camera: Vec<(&'static str, f64)>,
    /// The lights of those that the camera has since left behind, as a bit for each.
    placed_too_soon: u8,
    pub(super) has_started_a_frame: bool,
}

impl Lighting {
    pub(super) fn call(&mut self, call: &Seen, is_camera: bool, state: &State, notes: &mut Notes) {
        self.has_given_normals |= !call.is_nested
            && (call.name.starts_with("glNormal") || state.arrays.is_on(Slot::NORMAL));
        if state.open_list.is_some() {
            return;
        }
        if is_camera && state.transform.matrix_mode == MatrixMode::Modelview {
            let has_moved = !self.camera.is_empty() && self.camera != call.numbers;
            self.camera.clone_from(&call.numbers);
            for (light, placed) in self.placed_at_eye.iter().enumerate() {
                let is_too_soon =
                    placed.as_ref().is_some_and(|(_, in_frame)| *in_frame || has_moved);
                self.placed_too_soon |= u8::from(is_too_soon) << light;
            }
        } else if let Some(light) = call.number(&["light"])
            && call.name.starts_with("glLight")
            && call.number(&["pname"]) == Some(GL_POSITION.into())
        {
            let light = (light as u32 - GL_LIGHT0) as usize;
            // A light on the line of sight is meant as a headlight.
            let is_at_eye = state.matrices.modelview.top == Mat4::IDENTITY
                && state.lighting.lights[light].position.xy() != glam::Vec2::ZERO;
            self.placed_at_eye[light] = is_at_eye.then(|| (notes.here(), self.has_started_a_frame));
            self.placed_too_soon &= !(1 << light);
        }
    }

    /// Returns whether a light shades the primitive.
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        state: &State,
        notes: &mut Notes,
    ) -> bool {
        if !state.is_on(GL_LIGHTING) {
            return false;
        }
        let lights = || set_bits(state.enabled.lights()).map(|index| &state.lighting.lights[index]);
        let shades = lights().any(|light| !is_black(light.diffuse) || !is_black(light.specular));
        self.has_had_light |= shades || lights().any(|light| !is_black(light.ambient));
        let emission = state.material(Side::Front).colors.emission;
        if !self.has_had_light && self.in_the_dark.is_none() && is_black(emission) {
            let is_certain = state.lighting.model.ambient == LightModel::default().ambient
                && state.texture.enabled_units() == 0;
            let black_light = set_bits(state.enabled.lights()).next();
            self.in_the_dark = Some((notes.here(), Certainty::fault_if(is_certain), black_light));
        }
        if shades {
            self.check_placing(state, notes);
            self.check_for_normals(primitive, state, notes);
            check_normal_lengths(primitive, state, notes);
        }
        shades
    }

    fn check_placing(&self, state: &State, notes: &mut Notes) {
        for light in set_bits(self.placed_too_soon & state.enabled.lights()) {
            let Some((blame, _)) = &self.placed_at_eye[light] else { continue };
            notes.say(
                Hint,
                "light-before-camera",
                blame,
                format_args!("GL_LIGHT{light} is placed before gluLookAt, so it moves with the camera."),
                format_args!("glLightfv(GL_LIGHT{light}, GL_POSITION, position); after gluLookAt, in each frame"),
            );
        }
    }

    fn check_for_normals(&mut self, primitive: Primitive, state: &State, notes: &mut Notes) {
        /// The cosine of 25 degrees.
        const ASKEW: f32 = 0.9;
        let makes_normals = state.is_on(GL_AUTO_NORMAL) || state.is_on(GL_MAP2_NORMAL);
        if self.has_given_normals || self.without_normals.is_some() || makes_normals {
            return;
        }
        let normal = primitive.vertex(0).normal;
        if primitive.vertices().any(|vertex| vertex.normal != normal) {
            return;
        }
        primitive.pieces(|corners| {
            let [a, b, c] = corners else { return };
            let [first, second] =
                [b, c].map(|to| (to.position - a.position).xyz().normalize_or_zero());
            let facing = first.cross(second);
            // The normal of a very thin triangle is mostly rounding error.
            if facing.length() > 0.01
                && facing.normalize().dot(normal.xyz().normalize_or_zero()).abs() < ASKEW
            {
                self.without_normals.get_or_insert_with(|| notes.here());
            }
        });
    }

    pub(super) fn frame(&mut self, notes: &mut Notes) {
        match self.in_the_dark.take().filter(|_| !self.has_had_light) {
            Some((blame, certainty, None)) => notes.say(
                certainty,
                "no-light",
                &blame,
                "Lighting is on and no light is, so all that is drawn is flat and dark.",
                "glEnable(GL_LIGHT0);",
            ),
            Some((blame, certainty, Some(light))) => notes.say(
                certainty,
                "no-light",
                &blame,
                format_args!("GL_LIGHT{light} is on, but black. Only GL_LIGHT0 starts out white."),
                format_args!("glLightfv(GL_LIGHT{light}, GL_DIFFUSE, white);"),
            ),
            None => {}
        }
        if let Some(blame) = self.without_normals.take().filter(|_| !self.has_given_normals) {
            notes.say(
                Fault,
                "no-normals",
                &blame,
                "This is lit, and the program sets no normal, so every face is shaded alike.",
                "glNormal3f(x, y, z); before each face, or glEnable(GL_AUTO_NORMAL); for evaluators",
            );
        }
    }
}

fn is_black(color: Vec4) -> bool {
    color.xyz() == Vec3::ZERO
}

fn check_normal_lengths(primitive: Primitive, state: &State, notes: &mut Notes) {
    const TOPIC: &str = "normal-length";
    if state.is_on(GL_NORMALIZE) || notes.has_said(TOPIC) {
        return;
    }
    let length = |vertex: &Vertex| vertex.object.eye_normal(vertex.normal).length();
    let mut off = primitive.vertices().filter(|vertex| {
        let length = length(vertex);
        length > 0.0 && !NEAR_UNIT.contains(&length)
    });
    let Some(vertex) = off.nth(primitive.vertex_count() as usize / 2) else { return };
    let (given, length) = (vertex.normal.length(), length(&vertex));
    let cause = if NEAR_UNIT.contains(&given) {
        "The modelview's scale makes normals"
    } else {
        "Normals are"
    };
    let effect = if length < 1.0 { "dark" } else { "bright" };
    notes.say_here(
        Hint,
        TOPIC,
        format_args!("{cause} {length:.2} long instead of 1, so the lighting is too {effect}."),
        "glEnable(GL_NORMALIZE);",
    );
}
