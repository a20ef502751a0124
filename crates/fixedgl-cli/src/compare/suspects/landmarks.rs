//! Lines that the traces alone point at, whatever the source says of them.

use crate::compare::calls::Divergence;
use crate::compare::source::{Line, line_of};
use crate::trace::{Footprint, Trace};

fn line<'a>(footprint: &Footprint<'a>) -> Option<Line<'a>> {
    line_of(footprint.place?)
}

/// The lines with which the last input before entry `position` changed a variable.
pub(super) fn changed_by_last_input<'a>(port: &Trace<'a>, position: usize) -> Vec<Line<'a>> {
    let is_change =
        |it: &&Footprint| it.is_of_input && it.call.is_none() && it.position <= position;
    let changes = Vec::from_iter(port.footprints.iter().filter(is_change));
    let turn = changes.last().map(|last| last.turn);
    changes.into_iter().rev().filter(|it| Some(it.turn) == turn).filter_map(line).collect()
}

/// The line that changed a variable just before entry `position`.
pub(super) fn changed_just_before<'a>(port: &Trace<'a>, position: usize) -> Option<Line<'a>> {
    line(port.footprints.iter().rfind(|it| it.position == position && it.call.is_none())?)
}

/// The port's call of GLUT before which a missing call belongs, if no GL call comes sooner.
pub(super) fn after_missing_call<'a>(
    lead: &Divergence,
    traces: [&Trace<'a>; 2],
) -> Option<Line<'a>> {
    let missing =
        traces[0].entries.get(lead.entries[0]).filter(|_| lead.present == [true, false])?;
    let glut_calls = |side: usize| {
        traces[side].footprints.iter().filter(move |it| {
            (it.position, it.turn, it.is_of_input)
                == (lead.entries[side], missing.turn, missing.is_of_input)
                && it.call.is_some()
        })
    };
    line(glut_calls(1).nth(glut_calls(0).count())?)
}
