//! What each of a program's changes does: the frame is drawn again with that variable held.

use std::cmp::Reverse;
use std::sync::Mutex;

use fixedgl::__private::probe::Hold;
use fixedgl::StateVariable;

use super::survey::{Changed, Survey};
use super::table;
use crate::launch::both;
use crate::pictures::{Difference, RgbPicture, TOLERANCE, heat_map};
use crate::progress::Progress;
use crate::replay::{Observer, Replay, Step};
use crate::trace::Trace;

/// The frame with one variable held at its default.
pub(super) struct Effect {
    pub(super) picture: RgbPicture,
    pub(super) difference: Difference,
    pub(super) heat_map: RgbPicture,
}

pub(super) struct Finding<'a> {
    pub(super) variable: StateVariable,
    pub(super) changed: Changed<'a>,
    /// `None` if the variable cannot be held.
    pub(super) effect: Option<Effect>,
}

impl Finding<'_> {
    pub(super) fn pixels(&self) -> Option<usize> {
        self.effect.as_ref().map(|effect| effect.difference.off)
    }
}

pub(super) struct Study<'a> {
    /// The frame, drawn again with nothing held.
    pub(super) picture: RgbPicture,
    /// Those that change most pixels come first.
    pub(super) findings: Vec<Finding<'a>>,
    pub(super) notes: Vec<String>,
}

/// Where a batch ends can decide a quad's diagonal, and holding a variable ends batches. So every
/// picture that is compared is drawn without them.
struct Holder(Option<Hold>);

impl Observer<'_> for Holder {
    fn after(&mut self, step: Step) {
        if step.entry.is_mark() {
            fixedgl::host::set_batching(false);
        }
        self.0.iter_mut().for_each(Hold::apply);
    }
}

/// `shown` is the program's own picture. Only the variables that match `filter` are studied.
pub(super) fn study<'a>(
    traces: &'a [&'a Trace<'a>; 1],
    shown: &RgbPicture,
    filter: &str,
    progress: &Progress,
) -> Result<Study<'a>, String> {
    let (entries, mut replay) = (&traces[0].entries, Replay::of(traces));
    let mut survey = Survey::default();
    let surveyed = replay.run(entries, &mut survey)?;
    let notes =
        notes(traces[0], &survey, surveyed.is_like(shown, TOLERANCE, shown.size()[0] as usize));

    // Most programs clear each frame, so that what earlier ones drew need not be drawn each time.
    let quick = Replay { first_drawn_turn: survey.first_turn(), ..replay };
    if quick.first_drawn_turn > 0 && quick.run(entries, &mut ())?.is_like(&surveyed, 0, 0) {
        replay = quick;
    }
    let picture = replay.run(entries, &mut Holder(None))?;

    let variables = fixedgl::state_variables();
    let mut changes = survey.into_changes();
    changes.retain(|position, _| table::matches(&variables[*position], filter));
    let (total, waiting) = (changes.len(), Mutex::new(changes.into_iter().enumerate()));
    let next = || waiting.lock().ok()?.next();
    let work = |_| {
        let try_one = |(done, (position, changed)): (usize, (usize, Changed<'a>))| {
            progress.show("Drawing the frame with each variable at its default", done, total);
            let variable: &StateVariable = &variables[position];
            let effect = Hold::new(position).map(|hold| {
                let held = Replay { held: variable.name(), ..replay };
                let drawn = held.run(entries, &mut Holder(Some(hold)))?;
                let difference = Difference::between(&picture, &drawn, TOLERANCE);
                let heat_map = heat_map(&picture, &drawn, TOLERANCE);
                Ok::<_, String>(Effect { picture: drawn, difference, heat_map })
            });
            Ok((
                position,
                Finding { variable: variable.clone(), changed, effect: effect.transpose()? },
            ))
        };
        std::iter::from_fn(next).map(try_one).collect::<Result<Vec<_>, String>>()
    };
    let [first, second] = both(work);
    let mut findings: Vec<_> = first?.into_iter().chain(second?).collect();
    findings.sort_by_key(|(position, finding)| (Reverse(finding.pixels()), *position));
    Ok(Study { picture, findings: findings.into_iter().map(|(_, it)| it).collect(), notes })
}

fn notes(trace: &Trace, survey: &Survey, is_faithful: bool) -> Vec<String> {
    let note = match survey.windows() {
        _ if trace.is_cut => format!("Only the first {} calls are studied.", trace.entries.len()),
        windows @ 2.. => format!("The program's {windows} windows are shown side by side."),
        _ if !is_faithful => {
            "Drawn again from its calls, the frame is not quite the program's own. Is a menu open?"
                .into()
        }
        _ => return Vec::new(),
    };
    vec![note]
}
