//! The variables that two programs have set, side by side.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::LazyLock;

use super::effect::{LIGHTING, Setting, Topics};
use super::value::{Closeness, Value, values};

/// Where a variable got its value.
#[derive(Clone)]
pub(super) struct Source {
    pub(super) entry: usize,
    /// Each program's entries between the act before it and the act after.
    pub(super) step: [Range<usize>; 2],
}

#[derive(Clone, Default)]
struct Variable<'a> {
    topics: Topics,
    /// `None` where it is not known.
    values: [Option<&'a [Value<'a>]>; 2],
    /// The calls that have set it since the programs last agreed on it.
    sources: [Option<Source>; 2],
}

/// A variable that an act reads, and that the programs have set differently.
pub(super) struct Disagreement<'a> {
    pub(super) variable: &'a str,
    pub(super) values: [Option<&'a [Value<'a>]>; 2],
    pub(super) sources: [Option<Source>; 2],
}

#[derive(Default)]
pub(super) struct Variables<'a> {
    known: BTreeMap<&'a str, Variable<'a>>,
    /// Those that have a source.
    unsettled: BTreeSet<&'a str>,
    /// Those that a list or a `glPopAttrib` may change.
    volatile: BTreeSet<&'a str>,
    pushed: usize,
    /// The variables outside the list that is being compiled.
    outside: Option<Box<Self>>,
}

impl<'a> Variables<'a> {
    /// With no `source`, the call is not to be blamed for any difference.
    pub(super) fn set(&mut self, side: usize, setting: &'a Setting<'a>, source: Option<Source>) {
        let name = &*setting.variable;
        let is_in_list = self.outside.is_some();
        let variable = self.known.entry(name).or_insert_with(|| Variable {
            values: [default(name).filter(|_| !is_in_list); 2],
            ..Variable::default()
        });
        variable.topics = setting.topics;
        variable.values[side] = Some(&setting.value);
        if source.is_some() {
            variable.sources[side] = source;
            self.unsettled.insert(name);
        }
        if is_in_list || self.pushed > 0 {
            self.volatile.insert(name);
        }
    }

    /// Settles the variables that agree, and takes the earliest of the others that is in `topics`.
    pub(super) fn take_disagreement(
        &mut self,
        topics: Topics,
        closeness: Closeness,
    ) -> Option<Disagreement<'a>> {
        if topics == 0 {
            return None;
        }
        let known = &mut self.known;
        self.unsettled.retain(|name| match known.get_mut(name) {
            Some(Variable { values: [Some(a), Some(b)], sources, .. }) if closeness.holds(a, b) => {
                *sources = [None, None];
                false
            }
            other => other.is_some(),
        });
        // A list may turn lighting on.
        let is_unlit = self.outside.is_none()
            && !self.volatile.contains("GL_LIGHTING")
            && self
                .known
                .get("GL_LIGHTING")
                .is_none_or(|it| it.values == [default("GL_LIGHTING"); 2]);
        let topics = if is_unlit { topics & !LIGHTING } else { topics };
        let differing = self.unsettled.iter().map(|name| (*name, &self.known[name]));
        let when = |variable: &Variable| {
            let sources = variable.sources.iter().enumerate();
            let times = sources.filter_map(|(side, source)| {
                source.as_ref().map(|it| (it.step[0].start, it.entry - it.step[side].start))
            });
            times.max()
        };
        // The front is the face that shows.
        let (variable, _) = differing
            .filter(|(_, variable)| variable.topics & topics != 0)
            .min_by_key(|(name, variable)| (when(variable), name.ends_with("[GL_BACK]")))?;
        self.unsettled.remove(variable);
        let Variable { values, sources, .. } = self.known.get_mut(variable)?;
        Some(Disagreement { variable, values: *values, sources: std::mem::take(sources) })
    }

    /// Follows an act that both programs made.
    pub(super) fn after(&mut self, act: &str) {
        match act {
            "glNewList" => self.outside = Some(Box::new(std::mem::take(self))),
            "glEndList" => {
                if let Some(outside) = self.outside.take() {
                    let list = std::mem::replace(self, *outside);
                    self.volatile.extend(list.volatile);
                }
            }
            "glPushAttrib" | "glPushClientAttrib" => self.pushed += 1,
            "glPopAttrib" | "glPopClientAttrib" => {
                self.pushed = self.pushed.saturating_sub(1);
                self.forget_volatile();
            }
            "glCallList" | "glCallLists" => self.forget_volatile(),
            _ => {}
        }
    }

    /// They are still the same in both programs, but no longer known.
    fn forget_volatile(&mut self) {
        for name in self.volatile.difference(&self.unsettled) {
            self.known.insert(name, Variable::default());
        }
    }
}

fn default(variable: &str) -> Option<&'static [Value<'static>]> {
    static TABLE: LazyLock<Vec<fixedgl::StateVariable>> = LazyLock::new(fixedgl::state_variables);
    static DEFAULTS: LazyLock<BTreeMap<&str, Vec<Value>>> = LazyLock::new(|| {
        // These start from the window.
        let fixed = TABLE.iter().filter(|row| {
            !["GL_VIEWPORT", "GL_SCISSOR_BOX", "GL_DRAW_BUFFER", "GL_READ_BUFFER"]
                .contains(&row.name())
        });
        // The table has one row for both faces.
        let faces =
            ["GL_POLYGON_MODE[GL_FRONT]", "GL_POLYGON_MODE[GL_BACK]"].map(|name| (name, "GL_FILL"));
        let rows = fixed.map(|row| (row.name(), row.initial())).chain(faces);
        rows.map(|(name, initial)| (name, values(initial))).collect()
    });
    DEFAULTS.get(&*name_in_table(variable)).map(Vec::as_slice)
}

/// The state table has no row for each texture, and spells some subjects otherwise.
fn name_in_table(variable: &str) -> String {
    match variable.split_once(' ') {
        Some((parameter_and_target, _texture)) => format!("{parameter_and_target}]"),
        None => variable.replace("][", ", "),
    }
}
