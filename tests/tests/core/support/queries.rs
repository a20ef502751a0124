//! Scripts that read and change every row of the state table.

use fixedgl::StateVariable;
use fixedgl::prelude::*;

use super::call::Call;

/// The four types that `glGet` can answer in.
pub(crate) const TYPES: [&str; 4] = ["Boolean", "Integer", "Float", "Double"];

/// The variables that Mesa has too, but for the limits and the window's properties.
pub(crate) fn standard_variables() -> Vec<StateVariable> {
    let mut variables = fixedgl::state_variables();
    variables.retain(|it| it.group() != "implementation" && !it.name().contains("FIXEDGL"));
    variables
}

/// Calls of which the last reads `variable` in one of the [`TYPES`], or else in the nearest that
/// its query has. They may change the active units.
pub(crate) fn query(variable: &StateVariable, kind: &str) -> Vec<Call> {
    let (pname, subject) = (variable.pname(), variable.subject());
    let letter = if matches!(kind, "Boolean" | "Integer") { 'i' } else { 'f' };
    let typed = |name: &str, enumerants: &[u32]| {
        Call::with_enumerants(&format!("glGet{name}{letter}v"), enumerants)
    };
    let reading = match (subject, pname) {
        ([], _) if variable.name().ends_with("[equation]") => {
            Call::with_enumerants("glGetClipPlane", &[pname])
        }
        (&[light @ GL_LIGHT0..=GL_LIGHT7], _) => typed("Light", &[light, pname]),
        (&[face @ (GL_FRONT | GL_BACK)], _) => typed("Material", &[face, pname]),
        (&[target @ (GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_3D | GL_TEXTURE_CUBE_MAP)], _) => {
            typed("TexParameter", &[target, pname])
        }
        (&[map], GL_ORDER | GL_DOMAIN) => typed("Map", &[map, pname]),
        (&[_, coordinate], _) => typed("TexGen", &[coordinate, pname]),
        ([_], GL_TEXTURE_LOD_BIAS) => typed("TexEnv", &[GL_TEXTURE_FILTER_CONTROL, pname]),
        ([_], GL_COORD_REPLACE) => typed("TexEnv", &[GL_POINT_SPRITE, pname]),
        ([_], GL_TEXTURE_ENV_MODE | GL_TEXTURE_ENV_COLOR | GL_ALPHA_SCALE)
        | ([_], GL_COMBINE_RGB..=GL_OPERAND2_ALPHA) => typed("TexEnv", &[GL_TEXTURE_ENV, pname]),
        _ => Call::with_enumerants(&format!("glGet{kind}v"), &[pname]),
    };
    let unit = subject.first().filter(|unit| (GL_TEXTURE0..=GL_TEXTURE7).contains(unit));
    let is_clients = variable.group().contains("CLIENT");
    let choice = if is_clients { "glClientActiveTexture" } else { "glActiveTexture" };
    unit.map(|unit| Call::with_enumerants(choice, &[*unit])).into_iter().chain([reading]).collect()
}

/// A script, and the variable that each of its calls reads.
#[derive(Clone, Default)]
pub(crate) struct Survey {
    pub(crate) script: Vec<Call>,
    pub(crate) subjects: Vec<Option<String>>,
}

impl Survey {
    pub(crate) fn add(&mut self, calls: impl IntoIterator<Item = Call>) {
        self.script.extend(calls);
        self.subjects.resize(self.script.len(), None);
    }

    /// Reads `variables`, and leaves unit 0 active.
    pub(crate) fn read(&mut self, variables: &[StateVariable], kind: &str) {
        let (of_context, of_parts): (Vec<_>, Vec<_>) =
            variables.iter().partition(|variable| variable.subject().is_empty());
        for variable in of_context.into_iter().chain(of_parts) {
            self.add(query(variable, kind));
            *self.subjects.last_mut().unwrap() = Some(variable.name().to_owned());
        }
        self.add(Call::script("glActiveTexture GL_TEXTURE0; glClientActiveTexture GL_TEXTURE0"));
    }
}

/// Moves every variable that an attribute stack saves away from its default, as far as a
/// single-buffered RGBA context can.
pub(crate) fn change_everything() -> Vec<Call> {
    let variables = standard_variables();
    let kinds = [
        ("EACH_UNIT", Vec::from_iter(GL_TEXTURE0..=GL_TEXTURE7)),
        ("EACH_LIGHT", Vec::from_iter(GL_LIGHT0..=GL_LIGHT7)),
        ("EACH_PLANE", Vec::from_iter(GL_CLIP_PLANE0..=GL_CLIP_PLANE5)),
        ("EACH_TARGET", vec![GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP]),
    ];
    let mut script = Vec::new();
    for paragraph in include_str!("changes.txt").split("\n\n") {
        let copies = match kinds.iter().find(|(word, _)| paragraph.contains(word)) {
            Some((word, all)) => {
                all.iter().map(|one| paragraph.replace(word, &one.to_string())).collect()
            }
            None => vec![paragraph.to_owned()],
        };
        script.extend(Call::script(&copies.join("\n")));
    }
    for switch in variables.iter().filter(|variable| variable.group().contains("GL_ENABLE_BIT")) {
        let verb = if switch.initial() == "GL_TRUE" { "glDisable" } else { "glEnable" };
        let unit = switch.subject().first().unwrap_or(&GL_TEXTURE0);
        script.push(Call::with_enumerants("glActiveTexture", &[*unit]));
        script.push(Call::with_enumerants(verb, &[switch.pname()]));
    }
    script.push(Call::parse("glActiveTexture GL_TEXTURE3"));
    script
}
