//! What each call does: nothing, set state variables, or act.
//!
//! Acts are compared in order. Variables are compared only when an act reads them, so the order
//! of the calls that set them, and any that change nothing, make no difference.

use std::borrow::Cow;
use std::collections::HashMap;

use fixedgl::glam::DMat4;

use super::spelling::{Transform, canonical, family, transform};
use super::value::{Value, values};
use crate::trace::{Call, Entry};

/// A set of kinds of variable. An act reads some kinds, and a variable is of some.
pub(super) type Topics = u8;
pub(super) const DRAWING: Topics = 1;
/// Read by drawing, unless lighting is off.
pub(super) const LIGHTING: Topics = 2;
const CLEARING: Topics = 4;
const MATRICES: Topics = 8;
const IMAGES: Topics = 16;
/// Read by no act, since a draw says what it took from the arrays. They can explain that.
pub(super) const ARRAYS: Topics = 32;
/// A program works other arguments out from these.
pub(super) const WINDOW: Topics = 64;
const OUTPUT: Topics = DRAWING | CLEARING;
const DRAW: Topics = DRAWING | LIGHTING;
const ALL: Topics = DRAW | CLEARING | MATRICES | IMAGES;

/// Calls that set one variable from all their arguments, or one from each.
const SETTERS: [(&str, &str, Topics); 39] = [
    ("glColor", "GL_CURRENT_COLOR", DRAWING),
    ("glNormal", "GL_CURRENT_NORMAL", DRAWING),
    ("glTexCoord", "GL_CURRENT_TEXTURE_COORDS[GL_TEXTURE0]", DRAWING),
    ("glSecondaryColor", "GL_CURRENT_SECONDARY_COLOR", DRAWING),
    ("glFogCoord", "GL_CURRENT_FOG_COORD", DRAWING),
    ("glEdgeFlag", "GL_EDGE_FLAG", DRAWING),
    ("glMatrixMode", "GL_MATRIX_MODE", MATRICES),
    ("glViewport", "GL_VIEWPORT", DRAWING),
    ("glDepthRange", "GL_DEPTH_RANGE", DRAWING),
    ("glShadeModel", "GL_SHADE_MODEL", DRAWING),
    ("glColorMaterial", "GL_COLOR_MATERIAL_FACE GL_COLOR_MATERIAL_PARAMETER", LIGHTING),
    ("glPointSize", "GL_POINT_SIZE", DRAWING),
    ("glLineWidth", "GL_LINE_WIDTH", DRAWING),
    ("glLineStipple", "GL_LINE_STIPPLE_REPEAT GL_LINE_STIPPLE_PATTERN", DRAWING),
    ("glCullFace", "GL_CULL_FACE_MODE", DRAWING),
    ("glFrontFace", "GL_FRONT_FACE", DRAWING),
    ("glPolygonOffset", "GL_POLYGON_OFFSET_FACTOR GL_POLYGON_OFFSET_UNITS", DRAWING),
    ("glScissor", "GL_SCISSOR_BOX", OUTPUT),
    ("glAlphaFunc", "GL_ALPHA_TEST_FUNC GL_ALPHA_TEST_REF", DRAWING),
    ("glStencilFunc", "GL_STENCIL_FUNC GL_STENCIL_REF GL_STENCIL_VALUE_MASK", DRAWING),
    (
        "glStencilOp",
        "GL_STENCIL_FAIL GL_STENCIL_PASS_DEPTH_FAIL GL_STENCIL_PASS_DEPTH_PASS",
        DRAWING,
    ),
    ("glDepthFunc", "GL_DEPTH_FUNC", DRAWING),
    ("glBlendFunc", "GL_BLEND_SRC GL_BLEND_DST", DRAWING),
    (
        "glBlendFuncSeparate",
        "GL_BLEND_SRC GL_BLEND_DST GL_BLEND_SRC_ALPHA GL_BLEND_DST_ALPHA",
        DRAWING,
    ),
    ("glBlendEquation", "GL_BLEND_EQUATION", DRAWING),
    ("glBlendColor", "GL_BLEND_COLOR", DRAWING),
    ("glLogicOp", "GL_LOGIC_OP_MODE", DRAWING),
    ("glDrawBuffer", "GL_DRAW_BUFFER", OUTPUT),
    ("glReadBuffer", "GL_READ_BUFFER", IMAGES),
    ("glColorMask", "GL_COLOR_WRITEMASK", OUTPUT),
    ("glDepthMask", "GL_DEPTH_WRITEMASK", OUTPUT),
    ("glStencilMask", "GL_STENCIL_WRITEMASK", OUTPUT),
    ("glClearColor", "GL_COLOR_CLEAR_VALUE", CLEARING),
    ("glClearDepth", "GL_DEPTH_CLEAR_VALUE", CLEARING),
    ("glClearStencil", "GL_STENCIL_CLEAR_VALUE", CLEARING),
    ("glClearAccum", "GL_ACCUM_CLEAR_VALUE", CLEARING),
    ("glPixelZoom", "GL_ZOOM_X GL_ZOOM_Y", IMAGES),
    ("glListBase", "GL_LIST_BASE", DRAWING),
    (
        "-- surface",
        "width height buffers alpha-bits depth-bits stencil-bits accumulation-bits samples",
        OUTPUT | WINDOW,
    ),
];

/// The starts of the names of calls that change no pixel. What buffers hold shows in the draws.
const IDLE: &str = "glGet glIs glGen glAre glFlush glFinish glHint glPrioritize glReadPixels \
    glLockArrays glUnlockArrays glBuffer glBindBuffer glMapBuffer glUnmapBuffer glDeleteBuffers \
    glClientActiveTexture";

pub(super) struct Setting<'a> {
    pub(super) variable: Cow<'a, str>,
    pub(super) topics: Topics,
    pub(super) value: Vec<Value<'a>>,
}

pub(super) struct Act<'a> {
    pub(super) name: &'a str,
    pub(super) values: Vec<Value<'a>>,
    pub(super) reads: Topics,
}

pub(super) enum Effect<'a> {
    Set(Setting<'a>),
    Act(Act<'a>),
}

/// Each effect of a trace, with the position of its entry.
pub(super) fn effects<'a>(entries: &[Entry<'a>]) -> Vec<(usize, Effect<'a>)> {
    let mut reader = Reader { unit: "GL_TEXTURE0", ..Reader::default() };
    for (position, entry) in entries.iter().enumerate() {
        reader.position = position;
        reader.entry(entry);
    }
    reader.effects
}

#[derive(Default)]
struct Reader<'a> {
    effects: Vec<(usize, Effect<'a>)>,
    position: usize,
    /// The active texture unit, and the texture that each unit has for each target.
    unit: &'a str,
    textures: HashMap<[&'a str; 2], &'a str>,
}

impl<'a> Reader<'a> {
    fn entry(&mut self, entry: &Entry<'a>) {
        let call = Call::parse(entry.line);
        let inner = || entry.inner.iter().map(|line| Call::parse(line));
        let product = || {
            inner().try_fold(DMat4::IDENTITY, |product, call| match transform(&call) {
                Some(Transform::Multiply(matrix)) if call.error.is_none() => Some(product * matrix),
                _ => None,
            })
        };
        // A string is its characters, one by one.
        if call.name.starts_with("glutBitmap") {
            for glyph in inner().filter(|call| call.name == "glBitmap") {
                self.act(glyph.name, canonical(&glyph, 0), DRAW);
            }
        } else if call.name.starts_with("glutStroke") {
            inner().for_each(|call| self.call(&call));
        } else if entry.inner.is_empty() {
            self.call(&call);
        } else if let Some(product) = product() {
            self.transform(Transform::Multiply(product));
        } else {
            let reads = if call.name.starts_with("gluBuild") { IMAGES } else { DRAW };
            self.act(call.name, inner().flat_map(|call| spelled_out(&call)).collect(), reads);
        }
    }

    fn call(&mut self, call: &Call<'a>) {
        let name = family(call.name).0;
        if call.error.is_some() && !name.starts_with("glCallList")
            || IDLE.split(' ').any(|start| name.starts_with(start))
            || self.setter(name, call)
        {
            return;
        }
        if let Some(transform) = transform(call) {
            return self.transform(transform);
        }
        let reads = match name {
            "glDrawArrays"
            | "glDrawElements"
            | "glDrawRangeElements"
            | "glMultiDrawArrays"
            | "glMultiDrawElements"
            | "glArrayElement" => {
                let mode = call.arguments.iter().filter(|(name, _)| *name == "mode");
                let taken = mode
                    .chain(&call.reads)
                    .flat_map(|(name, text)| [Value::Word(name)].into_iter().chain(values(text)));
                return self.act(ARRAY_DRAW, taken.collect(), DRAW);
            }
            "glPushMatrix" | "glPopMatrix" => MATRICES,
            "glClear" => CLEARING,
            "glVertex" | "glRect" | "glRasterPos" | "glWindowPos" => DRAW,
            "glCallList" | "glCallLists" | "glEndList" | "glPushAttrib" => ALL,
            "glBitmap" | "glDrawPixels" | "glCopyPixels" | "glAccum" => DRAWING | IMAGES,
            _ if name.starts_with("glEval") => DRAW,
            _ if name.contains("Image") || name == "glPolygonStipple" => IMAGES,
            _ => 0,
        };
        self.act(name, canonical(call, 0), reads);
    }

    /// Takes the call if all that it does is set variables.
    fn setter(&mut self, name: &'a str, call: &Call<'a>) -> bool {
        let (first, second, unit) = (call.argument(0), call.argument(1), self.unit);
        let from = |position| canonical(call, position);
        let faces = either(first, "GL_FRONT_AND_BACK", ["GL_FRONT", "GL_BACK"]);
        match name {
            // These go through the modelview matrix, so it matters when they come.
            _ if ["GL_POSITION", "GL_SPOT_DIRECTION", "GL_EYE_PLANE"].contains(&second) => {
                return false;
            }
            "glEnable" | "glDisable" => self.switch(first, name == "glEnable"),
            "glEnableClientState" | "glDisableClientState" => {
                self.set(first, ARRAYS, vec![truth(name == "glEnableClientState")]);
            }
            _ if name.ends_with("Pointer") || name == "glInterleavedArrays" => {
                self.set(name, ARRAYS, from(0));
            }
            "glLight" => self.set(format!("{second}[{first}]"), LIGHTING, from(2)),
            "glMaterial" => {
                for pname in either(second, "GL_AMBIENT_AND_DIFFUSE", ["GL_AMBIENT", "GL_DIFFUSE"])
                {
                    for face in faces.clone() {
                        self.set(format!("{pname}[{face}]"), LIGHTING, from(2));
                    }
                }
            }
            "glPolygonMode" => {
                faces.for_each(|face| {
                    self.set(format!("GL_POLYGON_MODE[{face}]"), DRAWING, from(1))
                });
            }
            "glLightModel" => self.set(first, LIGHTING, from(1)),
            "glFog" | "glPointParameter" => self.set(first, DRAWING, from(1)),
            "glPixelStore" | "glPixelTransfer" => self.set(first, IMAGES, from(1)),
            "glMultiTexCoord" => {
                self.set(format!("GL_CURRENT_TEXTURE_COORDS[{first}]"), DRAWING, from(1))
            }
            "glActiveTexture" => {
                self.unit = first;
                self.set("GL_ACTIVE_TEXTURE", MATRICES | IMAGES, from(0));
            }
            "glBindTexture" => {
                self.textures.insert([unit, first], second);
                let variable = first.replace("GL_TEXTURE_", "GL_TEXTURE_BINDING_");
                self.set(format!("{variable}[{unit}]"), DRAWING | IMAGES, from(1));
            }
            "glTexParameter" => {
                let texture = self.textures.get(&[unit, first]).unwrap_or(&"0");
                self.set(format!("{second}[{first} {texture}]"), DRAWING, from(2));
            }
            "glTexEnv" => self.set(format!("{second}[{unit}]"), DRAWING, from(2)),
            "glTexGen" => self.set(format!("{second}[{unit}][{first}]"), DRAWING, from(2)),
            _ => match SETTERS.iter().find(|row| row.0 == name) {
                Some(&(_, variables, topics)) if variables.contains(' ') => {
                    for (variable, (_, text)) in variables.split(' ').zip(&call.arguments) {
                        self.set(variable, topics, values(text));
                    }
                }
                Some(&(_, variable, topics)) => self.set(variable, topics, from(0)),
                None => return false,
            },
        }
        true
    }

    fn switch(&mut self, capability: &'a str, on: bool) {
        let topics = match capability {
            "GL_SCISSOR_TEST" => OUTPUT,
            "GL_COLOR_MATERIAL" => LIGHTING,
            _ if capability.trim_end_matches(char::is_numeric) == "GL_LIGHT" => LIGHTING,
            _ => DRAWING,
        };
        if capability.starts_with("GL_TEXTURE_") {
            self.set(format!("{capability}[{}]", self.unit), topics, vec![truth(on)]);
        } else {
            self.set(capability, topics, vec![truth(on)]);
        }
    }

    fn transform(&mut self, transform: Transform) {
        let (name, matrix) = match transform {
            Transform::Load(matrix) => (LOAD_MATRIX, matrix),
            Transform::Multiply(matrix) => (MULTIPLY_MATRIX, matrix),
        };
        self.act(name, matrix.to_cols_array().map(Value::Number).into(), MATRICES);
    }

    fn set(&mut self, variable: impl Into<Cow<'a, str>>, topics: Topics, value: Vec<Value<'a>>) {
        let setting = Setting { variable: variable.into(), topics, value };
        self.effects.push((self.position, Effect::Set(setting)));
    }

    fn act(&mut self, name: &'a str, values: Vec<Value<'a>>, reads: Topics) {
        self.effects.push((self.position, Effect::Act(Act { name, values, reads })));
    }
}

// The acts that several families of calls come down to.
pub(super) const ARRAY_DRAW: &str = "glDrawArrays";
const LOAD_MATRIX: &str = "glLoadMatrix";
const MULTIPLY_MATRIX: &str = "glMultMatrix";

fn truth(on: bool) -> Value<'static> {
    Value::Number(u8::from(on).into())
}

/// The one or two things that an enumerant names.
fn either<'a>(given: &'a str, both: &str, each: [&'a str; 2]) -> std::vec::IntoIter<&'a str> {
    if given == both { each.to_vec() } else { vec![given] }.into_iter()
}

fn spelled_out<'a>(call: &Call<'a>) -> Vec<Value<'a>> {
    let given = call.arguments.iter().chain(&call.reads).flat_map(|(_, text)| values(text));
    [Value::Word(call.name)].into_iter().chain(given).collect()
}
