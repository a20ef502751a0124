//! The variables that two programs have set, side by side.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::LazyLock;

use fixedgl::gl::GL_LIGHTING;

use super::setters::Setting;
use super::value::{Closeness, Value};
use super::variable::{LIGHTING, Row, Topics, Variable};

/// Where a variable got its value.
#[derive(Clone)]
pub(super) struct Source {
    pub(super) entry: usize,
    /// Each program's entries between the act before it and the act after.
    pub(super) step: [Range<usize>; 2],
}

/// What is known of one variable.
#[derive(Clone, Default)]
struct Record<'a> {
    topics: Topics,
    /// `None` where it is not known.
    values: [Option<&'a [Value<'a>]>; 2],
    /// The calls that have set it since the programs last agreed on it.
    sources: [Option<Source>; 2],
}

/// A variable that an act reads, and that the programs have set differently.
pub(super) struct Disagreement<'a> {
    pub(super) variable: Variable<'a>,
    pub(super) values: [Option<&'a [Value<'a>]>; 2],
    pub(super) sources: [Option<Source>; 2],
}

#[derive(Default)]
pub(super) struct Ledger<'a> {
    known: BTreeMap<Variable<'a>, Record<'a>>,
    /// Those that have a source.
    unsettled: BTreeSet<Variable<'a>>,
    /// Those that a list or a `glPopAttrib` may change.
    volatile: BTreeSet<Variable<'a>>,
    pushed: usize,
    /// The variables outside the list that is being compiled.
    outside: Option<Box<Self>>,
}

impl<'a> Ledger<'a> {
    /// With no `source`, the call is not to be blamed for any difference.
    pub(super) fn set(&mut self, side: usize, setting: &'a Setting<'a>, source: Option<Source>) {
        let variable = setting.variable;
        let is_in_list = self.outside.is_some();
        let record = self.known.entry(variable).or_insert_with(|| Record {
            values: [variable.default().filter(|_| !is_in_list); 2],
            ..Record::default()
        });
        record.topics = setting.topics;
        record.values[side] = Some(&setting.value);
        if source.is_some() {
            record.sources[side] = source;
            self.unsettled.insert(variable);
        }
        if is_in_list || self.pushed > 0 {
            self.volatile.insert(variable);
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
        self.unsettled.retain(|variable| match known.get_mut(variable) {
            Some(Record { values: [Some(a), Some(b)], sources, .. }) if closeness.holds(a, b) => {
                *sources = [None, None];
                false
            }
            other => other.is_some(),
        });
        let topics = if self.is_unlit() { topics & !LIGHTING } else { topics };
        let differing = self.unsettled.iter().map(|variable| (*variable, &self.known[variable]));
        let when = |record: &Record| {
            let sources = record.sources.iter().enumerate();
            let times = sources.filter_map(|(side, source)| {
                source.as_ref().map(|it| (it.step[0].start, it.entry - it.step[side].start))
            });
            times.max()
        };
        // The front is the face that shows.
        let (variable, _) = differing
            .filter(|(_, record)| record.topics & topics != 0)
            .min_by_key(|(variable, record)| {
                let name = variable.name();
                (when(record), name.ends_with("[GL_BACK]"), name)
            })?;
        self.unsettled.remove(&variable);
        let Record { values, sources, .. } = self.known.get_mut(&variable)?;
        Some(Disagreement { variable, values: *values, sources: std::mem::take(sources) })
    }

    /// Whether lighting is surely off in both programs. A list may turn it on.
    fn is_unlit(&self) -> bool {
        static SWITCH: LazyLock<Option<Row>> = LazyLock::new(|| Row::find(GL_LIGHTING, &[]));
        SWITCH.map(Variable::Listed).is_some_and(|lighting| {
            self.outside.is_none()
                && !self.volatile.contains(&lighting)
                && self.known.get(&lighting).is_none_or(|it| it.values == [lighting.default(); 2])
        })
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
        for variable in self.volatile.difference(&self.unsettled) {
            self.known.insert(*variable, Record::default());
        }
    }
}
