//! Which variables differ from their defaults at the draws of a frame, and which calls set them.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::sync::LazyLock;

use fixedgl::__private::probe::{Probe, Reach, Reading};

use crate::replay::{Observer, Step};

/// How many of a variable's values are kept, and how many are counted.
const MOST_KEPT: usize = 8;
pub(super) const MOST_COUNTED: usize = 1000;
/// How many earlier values a pop, or a texture that is bound again, can be traced back to.
const LONGEST_MEMORY: usize = 1024;

/// A variable that was not at its default at some draw.
#[derive(Default)]
pub(super) struct Changed<'a> {
    pub(super) default: String,
    /// Its first values, each with the call that set it.
    pub(super) values: Vec<(String, Step<'a>)>,
    pub(super) distinct: HashSet<String>,
}

impl<'a> Changed<'a> {
    fn add(&mut self, value: String, setter: Step<'a>) {
        if self.distinct.insert(value.clone()) && self.values.len() < MOST_KEPT {
            self.values.push((value, setter));
        }
    }
}

/// A variable's position, and a texture unit.
type Key = (usize, usize);

#[derive(Default)]
struct Context<'a> {
    probe: Probe,
    /// The variables that are not at their defaults.
    present: BTreeMap<Key, (Reading, Step<'a>)>,
    /// Those of them that no draw has had yet.
    fresh: BTreeSet<Key>,
    memory: HashMap<usize, VecDeque<(Reading, Step<'a>)>>,
    /// The latest turn with a draw, and what its draws have had.
    turn: Option<usize>,
    changed: BTreeMap<usize, Changed<'a>>,
}

#[derive(Default)]
pub(super) struct Survey<'a>(BTreeMap<&'a str, Context<'a>>);

impl<'a> Survey<'a> {
    /// The first of the turns in which each window drew last.
    pub(super) fn first_turn(&self) -> usize {
        self.0.values().filter_map(|context| context.turn).min().unwrap_or(0)
    }

    pub(super) fn windows(&self) -> usize {
        self.0.values().filter(|context| context.turn.is_some()).count()
    }

    /// By the variables' positions.
    pub(super) fn into_changes(self) -> BTreeMap<usize, Changed<'a>> {
        let mut all = BTreeMap::<_, Changed>::new();
        for (variable, changed) in self.0.into_values().flat_map(|context| context.changed) {
            let merged = all.entry(variable).or_default();
            changed.values.into_iter().for_each(|(value, setter)| merged.add(value, setter));
            merged.distinct.extend(changed.distinct);
            merged.default = changed.default;
        }
        all
    }
}

impl<'a> Observer<'a> for Survey<'a> {
    fn before(&mut self, step: Step<'a>) {
        let Some(context) = self.0.get_mut(step.context).filter(|_| step.draws()) else { return };
        if context.turn.replace(step.cause.moment.turn) != Some(step.cause.moment.turn) {
            context.changed.clear();
            context.fresh = context.present.keys().copied().collect();
        }
        let is_clear = step.entry.name() == "glClear";
        let is_read = |(variable, _): &Key| !is_clear || matters_to_a_clear(*variable);
        for key @ (variable, _) in context.fresh.extract_if(.., is_read) {
            let Some((reading, setter)) = context.present.get(&key) else { continue };
            let changed = context.changed.entry(variable).or_insert_with(|| Changed {
                default: context.probe.default_of(variable),
                ..Changed::default()
            });
            if changed.distinct.len() < MOST_COUNTED {
                changed.add(reading.to_string(), *setter);
            }
        }
    }

    fn after(&mut self, step: Step<'a>) {
        let Some(reach) = reach_of(step.entry.name()) else { return };
        let context = self.0.entry(step.context).or_default();
        let restores =
            ["glPop", "glBindTexture"].iter().any(|it| step.entry.name().starts_with(it));
        for (unit, reading) in context.probe.news(reach) {
            let key = (reading.variable, unit);
            if reading.is_default {
                context.present.remove(&key);
                continue;
            }
            let memory = context.memory.entry(reading.variable).or_default();
            let earlier = restores.then(|| memory.iter().find(|(it, _)| *it == reading)).flatten();
            let setter = earlier.map_or(step, |(_, setter)| *setter);
            memory.truncate(LONGEST_MEMORY);
            memory.push_front((reading, setter));
            context.present.insert(key, (reading, setter));
            context.fresh.insert(key);
        }
    }
}

fn matters_to_a_clear(variable: usize) -> bool {
    static MATTERS: LazyLock<Vec<bool>> = LazyLock::new(|| {
        const PARTS: [&str; 5] = ["CLEAR_VALUE", "WRITEMASK", "SCISSOR", "DRAW_BUFFER", "DITHER"];
        let variables = fixedgl::state_variables().into_iter();
        variables.map(|it| PARTS.iter().any(|part| it.name().contains(part))).collect()
    });
    MATTERS[variable]
}

/// What a call may change, if anything.
fn reach_of(name: &str) -> Option<Reach> {
    const NOTHING: &[&str] = &["glVertex2", "glVertex3", "glVertex4", "glBegin", "glGet", "glEval"];
    const VERTEX: &[&str] = &[
        "glColor3",
        "glColor4",
        "glNormal3",
        "glTexCoord1",
        "glTexCoord2",
        "glTexCoord3",
        "glTexCoord4",
        "glMultiTexCoord",
        "glMaterial",
        "glArrayElement",
        "glRasterPos",
        "glutBitmap",
    ];
    const MATRICES: &[&str] = &[
        "glTranslate",
        "glRotate",
        "glScale",
        "glPushMatrix",
        "glPopMatrix",
        "glLoadIdentity",
        "glLoadMatrix",
        "glMultMatrix",
        "glutStroke",
    ];
    let is_in = |starts: &[&str]| starts.iter().any(|start| name.starts_with(start));
    match name {
        _ if name == "glEnd" || is_in(NOTHING) => None,
        _ if is_in(VERTEX) => Some(Reach::Vertex),
        _ if is_in(MATRICES) => Some(Reach::Matrices),
        _ => Some(Reach::All),
    }
}
