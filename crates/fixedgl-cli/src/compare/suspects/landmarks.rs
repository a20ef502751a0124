//! Lines that the traces alone point at, whatever the source says of them.

use std::collections::BTreeSet;

use crate::compare::source::{Line, line_of};
use crate::trace::{Event, Trace};

fn line<'a>(footprint: &Event<'a>) -> Option<Line<'a>> {
    line_of(footprint.place?)
}

/// The lines with which the last input before entry `position` changed a variable.
pub(super) fn changed_by_last_input<'a>(port: &Trace<'a>, position: usize) -> BTreeSet<Line<'a>> {
    let is_change =
        |it: &&Event| it.moment.is_of_input && it.call.is_none() && it.position <= position;
    let changes = Vec::from_iter(port.footprints.iter().filter(is_change));
    let callback = changes.last().map(|last| last.moment.callback);
    changes.into_iter().filter(|it| Some(it.moment.callback) == callback).filter_map(line).collect()
}

/// The line that changed a variable just before entry `position`.
pub(super) fn changed_just_before<'a>(port: &Trace<'a>, position: usize) -> Option<Line<'a>> {
    line(port.footprints.iter().rfind(|it| it.position == position && it.call.is_none())?)
}
