//! The state beside the red book's defaults.

use crate::constants::*;
use crate::state::State;
use crate::state::table::{self, Group, Variable, instances};
use std::fmt;

/// A state variable and its initial value. [`state_variables`] lists them.
#[derive(Clone, Debug, PartialEq)]
pub struct StateVariable {
    name: String,
    initial: String,
    numbers: Vec<f64>,
    group: String,
    meaning: &'static str,
    pname: u32,
    subject: Vec<u32>,
}

impl StateVariable {
    fn new(variable: &Variable, index: usize, initial: &State) -> Self {
        let value = variable.read(initial, index);
        let is_plane = variable.scope == table::Scope::ClipPlane;
        Self {
            name: variable.name(index),
            initial: value.to_string(),
            numbers: value.numbers().to_vec(),
            group: variable.group.name(),
            meaning: variable.meaning.trim_start(),
            pname: variable.pname + if is_plane { index as u32 } else { 0 },
            subject: variable.scope.subject(index),
        }
    }

    /// Its GL name, with what it belongs to: `GL_FOG_MODE`, or `GL_DIFFUSE[GL_LIGHT0]`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its initial value, with enumerants by name.
    pub fn initial(&self) -> &str {
        &self.initial
    }

    /// Its initial value, as `glGetDoublev` would give it.
    pub fn initial_numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The attribute bits that save it; `none`; or `implementation` for a limit or a property of
    /// the window.
    pub fn group(&self) -> &str {
        &self.group
    }

    /// A line on what it means, with code in backticks. The documentation of its constant has the
    /// same line.
    pub fn meaning(&self) -> &'static str {
        self.meaning
    }

    /// The enumerant that a query takes for it.
    pub fn pname(&self) -> u32 {
        self.pname
    }

    /// The enumerants of what it belongs to: a light, a face, a unit, a coordinate or a target.
    pub fn subject(&self) -> &[u32] {
        &self.subject
    }
}

/// A variable that is not at its default. [`changed_state`](crate::changed_state) lists them.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    variable: StateVariable,
    current: String,
}

impl Change {
    /// The variable, with its default.
    pub fn variable(&self) -> &StateVariable {
        &self.variable
    }

    /// Its present value, with enumerants by name.
    pub fn current(&self) -> &str {
        &self.current
    }
}

impl fmt::Display for Change {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let StateVariable { name, initial, .. } = &self.variable;
        write!(out, "{name:<36} {:<28} default {initial}", self.current)
    }
}

/// Every state variable, as it is in a new, single-buffered context. Needs no context.
pub fn state_variables() -> Vec<StateVariable> {
    let initial = State::default();
    instances().map(|(variable, index)| StateVariable::new(&variable, index, &initial)).collect()
}

/// Whether it is the program's to change, and says what no other variable does.
pub(crate) fn is_reported(variable: &Variable) -> bool {
    const SAID_BY_ANOTHER: [u32; 5] = [
        GL_TRANSPOSE_MODELVIEW_MATRIX,
        GL_TRANSPOSE_PROJECTION_MATRIX,
        GL_TRANSPOSE_TEXTURE_MATRIX,
        GL_BLEND_SRC_RGB,
        GL_BLEND_DST_RGB,
    ];
    variable.group != Group::Implementation && !SAID_BY_ANOTHER.contains(&variable.pname)
}

/// What `state` would be if the program had changed nothing.
pub(crate) fn defaults_of(state: &State) -> State {
    let mut initial = State::within(state.limits);
    initial.fit(state.framebuffer);
    // The box keeps the window's first size, which is no change that the program made.
    if !state.is_on(GL_SCISSOR_TEST) && state.scissor[..2] == [0, 0] {
        initial.scissor = state.scissor;
    }
    initial
}

pub(crate) fn changes(state: &State) -> Vec<Change> {
    let initial = defaults_of(state);
    let reported = instances().filter(|(variable, _)| is_reported(variable));
    let changes = reported.filter_map(|(variable, index)| {
        let value = variable.read(state, index);
        (value != variable.read(&initial, index)).then(|| Change {
            variable: StateVariable::new(&variable, index, &initial),
            current: value.to_string(),
        })
    });
    changes.collect()
}

/// What `FIXEDGL_REPORT` prints.
pub(crate) fn text(state: &State) -> String {
    let changes = changes(state);
    let rows: String = changes.iter().map(|change| format!("  {change}\n")).collect();
    format!("fixedgl: {} state variables differ from their defaults\n{rows}", changes.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_meaning_is_a_sentence_that_its_constant_is_documented_with() {
        let constants = include_str!(concat!(env!("OUT_DIR"), "/constants.rs"));
        for StateVariable { name, meaning, pname, .. } in state_variables() {
            let (definition, own) =
                (format!(": u32 = {pname};"), format!("({}) =>", crate::names::Name(pname)));
            let lines = || constants.lines();
            let documented = lines().zip(lines().skip(1)).any(|(line, next)| {
                (next.ends_with(&definition) || line.starts_with(&own))
                    && line.replace("\\'", "'").contains(meaning)
            });
            // The five other clip planes share the first one's row.
            assert!(documented || name.ends_with("[equation]"), "{name}");
            assert!(meaning.ends_with('.') && !meaning.starts_with(char::is_lowercase), "{name}");
        }
    }
}
