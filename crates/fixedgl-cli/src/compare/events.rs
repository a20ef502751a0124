//! A program's calls of GL, GLU and GLUT and its changes of variables, in the order of their running.

use crate::trace::{Entry, Event, Trace};

pub(super) fn of<'a>(trace: &Trace<'a>) -> impl Iterator<Item = Event<'a>> {
    let entries = trace.entries.iter().enumerate().filter(|(_, entry)| !entry.is_mark());
    let (mut entries, mut footprints) = (entries.peekable(), trace.footprints.iter().peekable());
    std::iter::from_fn(move || {
        let next_entry = entries.peek().map_or(usize::MAX, |(position, _)| *position);
        let footprint = footprints.next_if(|footprint| footprint.position <= next_entry);
        footprint.copied().or_else(|| {
            let (position, &Entry { line, place, moment, .. }) = entries.next()?;
            Some(Event { call: Some(line), place, position, is_entry: true, moment })
        })
    })
}
