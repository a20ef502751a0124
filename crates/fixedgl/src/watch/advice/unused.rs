//! State that is set up and has no effect, since a call is missing.
//!
//! These are hints, given after the first frame with any drawing: a key press may still lead to the
//! call.

use super::notes::{Blame, Certainty::Hint, Notes};
use super::seen::{Primitive, Seen};
use crate::constants::*;
use crate::limits::{CLIP_PLANES, LIGHTS};
use crate::modes::Side;
use crate::names::Name;
use crate::state::State;
use crate::state::capabilities::{Enabled, bit, set_bits};
use crate::state::current::Slot;
use glam::{Vec3, Vec4, Vec4Swizzles};
use std::collections::BTreeMap;

/// A feature that does nothing while its switch is off.
struct Feature {
    topic: &'static str,
    /// The start of the names of the calls that set it up.
    calls: &'static str,
    /// Any of them turns it on. The first is advised.
    switches: &'static [u32],
    what: &'static str,
}

macro_rules! features {
    ($($topic:literal: $calls:literal, $($switch:ident)|+, $what:literal;)*) => {
        &[$(Feature { topic: $topic, calls: $calls, switches: &[$($switch),+], what: $what }),*]
    };
}

const FEATURES: &[Feature] = features! {
    "unused-fog": "glFog", GL_FOG, "Fog";
    "unused-blending": "glBlend", GL_BLEND, "Blending";
    "unused-alpha-test": "glAlphaFunc", GL_ALPHA_TEST, "The alpha test";
    "unused-stencil-test": "glStencil", GL_STENCIL_TEST, "The stencil test";
    "unused-scissor-test": "glScissor", GL_SCISSOR_TEST, "The scissor box";
    "unused-culling": "glCullFace", GL_CULL_FACE, "Culling";
    "unused-line-stipple": "glLineStipple", GL_LINE_STIPPLE, "A pattern for lines";
    "unused-polygon-stipple": "glPolygonStipple", GL_POLYGON_STIPPLE, "A pattern for polygons";
    "unused-polygon-offset": "glPolygonOffset",
        GL_POLYGON_OFFSET_FILL | GL_POLYGON_OFFSET_LINE | GL_POLYGON_OFFSET_POINT, "Polygon offset";
    "unused-logic-op": "glLogicOp", GL_COLOR_LOGIC_OP, "A logic operation";
    "unused-color-material": "glColorMaterial", GL_COLOR_MATERIAL, "Colour material";
};

/// What a call sets up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Subject {
    Feature(usize),
    /// A light or a clip plane, by its switch.
    Numbered(u32),
    Lighting,
    LightSpecular,
    Shininess,
    TextureImage,
    Generation,
    DepthClear,
}

#[derive(Default)]
pub(super) struct Unused {
    /// The first call that set each up.
    set_up: BTreeMap<Subject, Blame>,
    /// The switches that were on at some draw, and at some clear.
    switches: u128,
    has_drawn: bool,
    has_coordinates: bool,
    has_textured: bool,
    has_generated: bool,
    /// The target of a texture that was bound, with an image, while something was drawn.
    bound_target: Option<u32>,
    /// Whether something lit had a specular colour in its material, and in one of its lights.
    specular: [bool; 2],
    is_done: bool,
}

impl Unused {
    pub(super) fn call(&mut self, call: &Seen, notes: &mut Notes) {
        if self.is_done {
            return;
        }
        // GLUT's teapot and GLU's mipmaps are the program's too, but not what else they set.
        self.has_coordinates |=
            call.starts_with_any(&["glTexCoord", "glMultiTexCoord", "glTexGen"]);
        let is_image = call.starts_with_any(&["glTexImage", "glCopyTexImage"]);
        let subjects = if is_image { vec![Subject::TextureImage] } else { subjects(call) };
        for subject in subjects.into_iter().filter(|_| is_image || !call.is_nested) {
            self.set_up.entry(subject).or_insert_with(|| notes.here());
        }
    }

    pub(super) fn clear(&mut self, mask: u32, state: &State, notes: &mut Notes) {
        self.switches |= state.enabled.0 & bit(GL_SCISSOR_TEST);
        if mask & GL_DEPTH_BUFFER_BIT != 0 && state.framebuffer.depth_bits > 0 {
            self.set_up.entry(Subject::DepthClear).or_insert_with(|| notes.here());
        }
    }

    pub(super) fn draw(&mut self, state: &State) {
        self.has_drawn = true;
        self.switches |= state.enabled.0;
        self.has_textured |= state.texture.enabled_units() != 0;
        self.has_generated |= state.generation.iter().any(|unit| unit.enabled.contains(&true));
    }

    pub(super) fn primitive(&mut self, primitive: Primitive, state: &State) {
        if self.is_done {
            return;
        }
        self.draw(state);
        self.has_coordinates |= state.arrays.is_on(Slot::TEXTURE0);
        if self.bound_target.is_none() && self.set_up.contains_key(&Subject::TextureImage) {
            let mut bound = state.texture.bound.iter().flatten();
            let filled = bound.find(|texture| texture.lock().level(0, 0).is_some());
            self.bound_target = filled.map(|texture| texture.target.enumerant());
        }
        if state.is_on(GL_LIGHTING) {
            let mut lights = set_bits(state.enabled.lights());
            self.specular[1] |= lights.any(|at| has_color(state.lighting.lights[at].specular));
            // A material that changes within the primitive is taken to have one.
            self.specular[0] |= primitive.0.objects().len() > 1
                || Side::BOTH.iter().any(|side| has_color(state.material(*side).colors.specular));
        }
    }

    pub(super) fn frame(&mut self, notes: &mut Notes) {
        if !self.has_drawn || std::mem::replace(&mut self.is_done, true) {
            return;
        }
        for (subject, blame) in &self.set_up {
            if let Some((topic, problem, fix)) = self.finding(*subject) {
                notes.say(Hint, topic, blame, problem, fix);
            }
        }
    }

    fn was_on(&self, switch: u32) -> bool {
        self.switches & bit(switch) != 0
    }

    /// The topic, the problem and the fix, if what was set up had no effect.
    fn finding(&self, subject: Subject) -> Option<(&'static str, String, String)> {
        let never_on = |topic, what: &str, switch: u32| {
            let problem = format!("{what} is set up, but {} is off at every draw.", Name(switch));
            Some((topic, problem, format!("glEnable({});", Name(switch))))
        };
        let said = |topic, problem: &str, fix: &str| Some((topic, problem.into(), fix.into()));
        let has_light = self.was_on(GL_LIGHTING) && Enabled(self.switches).lights() != 0;
        match subject {
            Subject::Feature(row) => {
                let Feature { topic, switches, what, .. } = FEATURES[row];
                let is_used = switches.iter().any(|switch| self.was_on(*switch));
                never_on(topic, what, switches[0]).filter(|_| !is_used)
            }
            Subject::Numbered(switch) if self.was_on(switch) => None,
            Subject::Numbered(plane @ ..GL_LIGHT0) => {
                never_on("unused-clip-plane", "A clip plane", plane)
            }
            Subject::Numbered(_) => Some(self.unused_lights()),
            Subject::Lighting if !self.was_on(GL_LIGHTING) => {
                never_on("unused-lighting", "A light or a material", GL_LIGHTING)
            }
            Subject::LightSpecular if has_light && self.specular == [false, true] => said(
                "unused-specular",
                "A light has a specular colour, but no material has one, so there is no highlight.",
                "glMaterialfv(GL_FRONT, GL_SPECULAR, white); with glMaterialf(GL_FRONT, GL_SHININESS, 50);",
            ),
            Subject::Shininess if has_light && !self.specular[0] => said(
                "unused-specular",
                "A material has a shininess, but none has a specular colour, so there is no highlight.",
                "glMaterialfv(GL_FRONT, GL_SPECULAR, white);",
            ),
            Subject::TextureImage if self.has_coordinates && !self.has_textured => {
                never_on("unused-texture", "A texture with coordinates", self.bound_target?)
            }
            Subject::Generation if self.has_textured && !self.has_generated => {
                never_on("unused-texgen", "The generation of texture coordinates", GL_TEXTURE_GEN_S)
            }
            Subject::DepthClear if !self.was_on(GL_DEPTH_TEST) => said(
                "unused-depth-buffer",
                "The depth buffer is cleared, but the depth test is off at every draw, so what is drawn last is in front.",
                "glEnable(GL_DEPTH_TEST);",
            ),
            _ => None,
        }
    }

    /// One finding for all the lights, since a topic comes up once.
    fn unused_lights(&self) -> (&'static str, String, String) {
        let is_unused = |light: &u32| {
            self.set_up.contains_key(&Subject::Numbered(*light)) && !self.was_on(*light)
        };
        let lights = (GL_LIGHT0..).take(LIGHTS).filter(is_unused);
        let names: Vec<_> = lights.map(|light| Name(light).to_string()).collect();
        let verb = if names.len() == 1 { "is" } else { "are" };
        let calls: Vec<_> = names.iter().map(|name| format!("glEnable({name});")).collect();
        let problem = format!("{} {verb} set up, but off at every draw.", names.join(" and "));
        ("unused-light", problem, calls.join(" "))
    }
}

fn has_color(color: Vec4) -> bool {
    color.xyz() != Vec3::ZERO
}

fn subjects(call: &Seen) -> Vec<Subject> {
    let named = |names| call.number(names).map(|number| number as u32);
    let is_light = |switch: &u32| (GL_LIGHT0..GL_LIGHT0 + LIGHTS as u32).contains(switch);
    let is_plane =
        |switch: &u32| (GL_CLIP_PLANE0..GL_CLIP_PLANE0 + CLIP_PLANES as u32).contains(switch);
    let values = call.numbers.iter().filter(|(name, _)| name.starts_with("param"));
    let is_nonzero = values.take(3).any(|(_, value)| *value != 0.0);
    let about =
        |pname, subject| (named(&["pname"]) == Some(pname) && is_nonzero).then_some(subject);
    let found = match call.name {
        "glEnable" => [named(&["cap"]).filter(is_light).map(|_| Subject::Lighting), None, None],
        "glClipPlane" => [named(&["plane"]).filter(is_plane).map(Subject::Numbered), None, None],
        name if name.starts_with("glLight") => [
            Some(Subject::Lighting),
            named(&["light"]).filter(is_light).map(Subject::Numbered),
            about(GL_SPECULAR, Subject::LightSpecular),
        ],
        name if name.starts_with("glMaterial") => {
            [Some(Subject::Lighting), about(GL_SHININESS, Subject::Shininess), None]
        }
        name if name.starts_with("glTexGen") => [Some(Subject::Generation), None, None],
        // These are per-vertex values, and a mask that also guards clearing.
        name if name.starts_with("glFogCoord") || name == "glStencilMask" => [None; 3],
        name => {
            let row = FEATURES.iter().position(|feature| name.starts_with(feature.calls));
            [row.map(Subject::Feature), None, None]
        }
    };
    found.into_iter().flatten().collect()
}
