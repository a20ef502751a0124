//! The calls that do nothing but set variables.

use std::collections::HashMap;

use fixedgl::__private::probe::enumerant;
use fixedgl::gl::*;

use super::spelling::canonical;
use super::value::{Value, values};
use super::variable::{ARRAYS, DRAWING, OUTPUT, Row, Topics, Variable, WINDOW};
use crate::trace::Call;

/// Calls whose arguments name no variable. Each sets one from all its arguments, or one from each.
/// A test holds these to what the core does.
const FIXED: &[(&str, &[GLenum])] = &[
    ("glColor", &[GL_CURRENT_COLOR]),
    ("glNormal", &[GL_CURRENT_NORMAL]),
    ("glSecondaryColor", &[GL_CURRENT_SECONDARY_COLOR]),
    ("glFogCoord", &[GL_CURRENT_FOG_COORD]),
    ("glEdgeFlag", &[GL_EDGE_FLAG]),
    ("glMatrixMode", &[GL_MATRIX_MODE]),
    ("glActiveTexture", &[GL_ACTIVE_TEXTURE]),
    ("glViewport", &[GL_VIEWPORT]),
    ("glDepthRange", &[GL_DEPTH_RANGE]),
    ("glShadeModel", &[GL_SHADE_MODEL]),
    ("glColorMaterial", &[GL_COLOR_MATERIAL_FACE, GL_COLOR_MATERIAL_PARAMETER]),
    ("glPointSize", &[GL_POINT_SIZE]),
    ("glLineWidth", &[GL_LINE_WIDTH]),
    ("glLineStipple", &[GL_LINE_STIPPLE_REPEAT, GL_LINE_STIPPLE_PATTERN]),
    ("glCullFace", &[GL_CULL_FACE_MODE]),
    ("glFrontFace", &[GL_FRONT_FACE]),
    ("glPolygonOffset", &[GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS]),
    ("glScissor", &[GL_SCISSOR_BOX]),
    ("glAlphaFunc", &[GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF]),
    ("glStencilFunc", &[GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK]),
    ("glStencilOp", &[GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS]),
    ("glDepthFunc", &[GL_DEPTH_FUNC]),
    ("glBlendFunc", &[GL_BLEND_SRC, GL_BLEND_DST]),
    ("glBlendFuncSeparate", &[GL_BLEND_SRC, GL_BLEND_DST, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA]),
    ("glBlendEquation", &[GL_BLEND_EQUATION]),
    ("glBlendColor", &[GL_BLEND_COLOR]),
    ("glLogicOp", &[GL_LOGIC_OP_MODE]),
    ("glDrawBuffer", &[GL_DRAW_BUFFER]),
    ("glReadBuffer", &[GL_READ_BUFFER]),
    ("glColorMask", &[GL_COLOR_WRITEMASK]),
    ("glDepthMask", &[GL_DEPTH_WRITEMASK]),
    ("glStencilMask", &[GL_STENCIL_WRITEMASK]),
    ("glClearColor", &[GL_COLOR_CLEAR_VALUE]),
    ("glClearDepth", &[GL_DEPTH_CLEAR_VALUE]),
    ("glClearStencil", &[GL_STENCIL_CLEAR_VALUE]),
    ("glClearAccum", &[GL_ACCUM_CLEAR_VALUE]),
    ("glPixelZoom", &[GL_ZOOM_X, GL_ZOOM_Y]),
    ("glListBase", &[GL_LIST_BASE]),
];

const SURFACE: &str =
    "width height buffers alpha-bits depth-bits stencil-bits accumulation-bits samples";

pub(super) struct Setting<'a> {
    pub(super) variable: Variable<'a>,
    pub(super) topics: Topics,
    pub(super) value: Vec<Value<'a>>,
}

impl<'a> Setting<'a> {
    fn new(variable: Variable<'a>, value: Vec<Value<'a>>) -> Self {
        Self { variable, topics: variable.topics(), value }
    }
}

/// Follows the active texture unit, and the texture that each unit has for each target.
pub(super) struct Setters<'a> {
    unit: &'a str,
    textures: HashMap<[&'a str; 2], &'a str>,
}

impl Default for Setters<'_> {
    fn default() -> Self {
        Self { unit: "GL_TEXTURE0", textures: HashMap::new() }
    }
}

impl<'a> Setters<'a> {
    /// What a call of this family sets, or `None` if it does more than that.
    pub(super) fn settings(
        &mut self,
        family: &'a str,
        call: &Call<'a>,
    ) -> Option<Vec<Setting<'a>>> {
        let (first, second, unit) = (call.argument(0), call.argument(1), self.unit);
        let set = |variable, from| Setting::new(variable, canonical(call, from));
        let switch = |variable| {
            let is_on = family.starts_with("glEnable");
            Setting::new(variable, vec![Value::Number(u8::from(is_on).into())])
        };
        let faces = || either(first, "GL_FRONT_AND_BACK", ["GL_FRONT", "GL_BACK"]);
        let only = match family {
            // These go through the modelview matrix, so it matters when they come.
            _ if ["GL_POSITION", "GL_SPOT_DIRECTION", "GL_EYE_PLANE"].contains(&second) => {
                return None;
            }
            "glEnable" | "glDisable" => {
                let setting =
                    switch(row(first, [unit]).map_or_else(|| named(first, []), Variable::Listed));
                // An array that is switched on this way is compared at each draw, as other switches are.
                if setting.topics == ARRAYS {
                    Setting { topics: DRAWING, ..setting }
                } else {
                    setting
                }
            }
            "glEnableClientState" | "glDisableClientState" => {
                switch(row(first, []).map_or(unlisted(first, ARRAYS), Variable::Listed))
            }
            _ if family.ends_with("Pointer") || family == "glInterleavedArrays" => {
                set(unlisted(family, ARRAYS), 0)
            }
            "glLightModel" | "glFog" | "glPointParameter" | "glPixelStore" | "glPixelTransfer" => {
                set(named(first, []), 1)
            }
            "glLight" => set(named(second, [first]), 2),
            "glTexEnv" => set(named(second, [unit]), 2),
            "glTexGen" => set(named(second, [unit, first]), 2),
            "glTexCoord" => set(named("GL_CURRENT_TEXTURE_COORDS", ["GL_TEXTURE0"]), 0),
            "glMultiTexCoord" => set(named("GL_CURRENT_TEXTURE_COORDS", [first]), 1),
            // Reports give it OpenGL 1.5's name, and the table the older one.
            "glBindTexture" => {
                self.textures.insert([unit, first], second);
                let binding = row(&first.replace("GL_TEXTURE_", "GL_TEXTURE_BINDING_"), [unit]);
                set(binding.map_or(unlisted(first, DRAWING), Variable::Listed), 1)
            }
            "glTexParameter" => {
                let texture = self.textures.get(&[unit, first]).unwrap_or(&"0");
                match named(second, [first]) {
                    Variable::Listed(row) => set(Variable::OfTexture(row, texture), 2),
                    other => set(other, 2),
                }
            }
            "glMaterial" => {
                let pnames = either(second, "GL_AMBIENT_AND_DIFFUSE", ["GL_AMBIENT", "GL_DIFFUSE"]);
                let variables = pnames.flat_map(|it| faces().map(move |face| named(it, [face])));
                return Some(variables.map(|variable| set(variable, 2)).collect());
            }
            "glPolygonMode" => {
                let row = Row::find(GL_POLYGON_MODE, &[])?;
                return Some(faces().map(|face| set(Variable::OfFace(row, face), 1)).collect());
            }
            "-- surface" => {
                let variables = SURFACE.split(' ').map(|name| unlisted(name, OUTPUT | WINDOW));
                return Some(one_from_each_argument(variables, call));
            }
            _ => {
                if family == "glActiveTexture" {
                    self.unit = first;
                }
                let pnames = FIXED.iter().find(|(name, _)| *name == family)?.1;
                let rows = pnames.iter().filter_map(|pname| Row::find(*pname, &[]));
                let mut variables = rows.map(Variable::Listed);
                if pnames.len() > 1 {
                    return Some(one_from_each_argument(variables, call));
                }
                set(variables.next()?, 0)
            }
        };
        Some(vec![only])
    }
}

/// Takes enumerants as a trace prints them.
fn row<const N: usize>(pname: &str, subject: [&str; N]) -> Option<Row> {
    Row::find(enumerant(pname)?, &subject.map(|name| enumerant(name).unwrap_or_default()))
}

fn named<'a, const N: usize>(name: &'a str, subject: [&'a str; N]) -> Variable<'a> {
    let last = subject.last().copied().unwrap_or_default();
    let unlisted = Variable::Unlisted { name, subject: last, topics: DRAWING };
    row(name, subject).map_or(unlisted, Variable::Listed)
}

fn unlisted(name: &str, topics: Topics) -> Variable<'_> {
    Variable::Unlisted { name, subject: "", topics }
}

fn one_from_each_argument<'a>(
    variables: impl Iterator<Item = Variable<'a>>,
    call: &Call<'a>,
) -> Vec<Setting<'a>> {
    let pairs = variables.zip(&call.arguments);
    pairs.map(|(variable, (_, text))| Setting::new(variable, values(text))).collect()
}

/// The one or two things that an enumerant names.
fn either<'a>(given: &'a str, both: &str, each: [&'a str; 2]) -> std::vec::IntoIter<&'a str> {
    if given == both { each.to_vec() } else { vec![given] }.into_iter()
}

#[cfg(test)]
mod tests {
    use fixedgl::__private::driverless_context;
    use fixedgl::__private::probe::{Probe, Reach};
    use fixedgl::host::{Format, Surface, set_surface};

    use super::super::spelling::family;
    use super::*;
    use crate::replay::{make_call, number};

    /// One after the other, each changes every variable that it sets.
    const CALLS: &str = "glColor3f 0.5 0.25 0; glNormal3f 1 0 0; glSecondaryColor3f 1 0 0; \
        glFogCoordf 2; \
        glEdgeFlag 0; glTexCoord2f 1 2; glMultiTexCoord2f GL_TEXTURE2 3 4; glMatrixMode GL_TEXTURE; \
        glActiveTexture GL_TEXTURE1; glViewport 1 2 3 4; glDepthRange 0.25 0.5; glShadeModel GL_FLAT; \
        glColorMaterial GL_BACK GL_EMISSION; glPointSize 2; glLineWidth 3; glLineStipple 2 7; \
        glCullFace GL_FRONT; glFrontFace GL_CW; glPolygonOffset 1 2; glScissor 4 3 2 1; \
        glAlphaFunc GL_LESS 0.5; glStencilFunc GL_LESS 1 3; glStencilOp GL_INCR GL_DECR GL_INVERT; \
        glDepthFunc GL_GREATER; glBlendFunc GL_SRC_ALPHA GL_DST_ALPHA; \
        glBlendFuncSeparate GL_DST_COLOR GL_SRC_COLOR GL_DST_ALPHA GL_SRC_ALPHA; \
        glBlendEquation GL_MIN; glBlendColor 1 0.5 0 1; glLogicOp GL_XOR; glDrawBuffer GL_LEFT; \
        glReadBuffer GL_LEFT; glColorMask 0 1 0 1; glDepthMask 0; glStencilMask 5; \
        glClearColor 1 0 0.5 1; glClearDepth 0.5; glClearStencil 1; glClearAccum 0 1 0 1; \
        glPixelZoom 2 3; glListBase 9; glEnable GL_CLIP_PLANE2; glEnable GL_TEXTURE_2D; \
        glDisable GL_DITHER; glEnableClientState GL_NORMAL_ARRAY; glFogf GL_FOG_END 2; \
        glLightModeli GL_LIGHT_MODEL_TWO_SIDE 1; glPointParameterf GL_POINT_SIZE_MIN 2; \
        glPixelStorei GL_PACK_ALIGNMENT 1; glPixelTransferf GL_ALPHA_SCALE 2; \
        glTexEnvf GL_TEXTURE_ENV GL_ALPHA_SCALE 4; glLightf GL_LIGHT3 GL_SPOT_EXPONENT 2; \
        glMaterialf GL_FRONT_AND_BACK GL_SHININESS 5; glTexGeni GL_T GL_TEXTURE_GEN_MODE GL_SPHERE_MAP; \
        glTexParameteri GL_TEXTURE_3D GL_TEXTURE_WRAP_S GL_CLAMP; glBindTexture GL_TEXTURE_1D 7";

    fn numbers(values: &[Value]) -> Vec<Option<f64>> {
        let of = |value: &Value| match value {
            Value::Word(text) => Some(number(text)),
            other => other.number(),
        };
        values.iter().map(of).collect()
    }

    #[test]
    fn each_setter_sets_what_it_sets_in_the_core() {
        let _context = driverless_context(&Default::default()).unwrap();
        let mut format = Format::default();
        format.stencil = true;
        set_surface(Surface::Offscreen { width: 1, height: 1, format });
        let line = |call: &str| {
            let (name, arguments) = call.split_once(' ').unwrap();
            format!("{name}(argument: {})", arguments.replace(' ', ", argument: "))
        };
        let lines: Vec<_> = CALLS.split("; ").map(line).collect();
        let calls: Vec<_> = lines.iter().map(|line| Call::parse(line)).collect();
        for (name, _) in FIXED {
            assert!(calls.iter().any(|call| family(call.name).0 == *name), "no call of {name}");
        }
        let (mut probe, mut setters) = (Probe::default(), Setters::default());
        probe.news(Reach::All);
        for call in &calls {
            make_call(call);
            assert_eq!(glGetError(), GL_NO_ERROR, "{}", call.name);
            let mut changed = probe.news(Reach::All);
            for Setting { variable, value, .. } in
                setters.settings(family(call.name).0, call).unwrap()
            {
                let is_it = |at| variable.row() == Some(Row(at));
                let reading =
                    changed.iter().find(|it| is_it(it.1.variable)).map(|it| it.1.to_string());
                let in_core = reading.as_deref().map(|text| numbers(&values(text)));
                assert_eq!(in_core, Some(numbers(&value)), "{}: {}", call.name, variable.name());
                changed.retain(|it| !is_it(it.1.variable));
            }
            // The first stands for the alpha factors too, and the second brings a texture's parameters.
            let sets_more = ["glBlendFunc", "glBindTexture"].contains(&call.name);
            assert!(changed.is_empty() || sets_more, "{} sets more", call.name);
        }
    }
}
