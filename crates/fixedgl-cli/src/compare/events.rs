//! A program's calls of GL, GLU and GLUT and its changes of variables, in the order of their running.

use crate::trace::{Entry, Footprint, Moment, Trace, name_of};

#[derive(Clone, Copy)]
pub(super) struct Event<'a> {
    /// As the trace prints it. A change has none.
    pub(super) call: Option<&'a str>,
    pub(super) place: Option<&'a str>,
    /// How many entries came before it.
    pub(super) position: usize,
    /// Whether it is an entry, and not a footprint.
    pub(super) is_entry: bool,
    pub(super) moment: Moment,
}

impl<'a> Event<'a> {
    pub(super) fn name(&self) -> Option<&'a str> {
        self.call.map(name_of)
    }
}

pub(super) fn of<'a>(trace: &Trace<'a>) -> impl Iterator<Item = Event<'a>> {
    let entries = trace.entries.iter().enumerate().filter(|(_, entry)| !entry.is_mark());
    let (mut entries, mut footprints) = (entries.peekable(), trace.footprints.iter().peekable());
    std::iter::from_fn(move || {
        let next_entry = entries.peek().map_or(usize::MAX, |(position, _)| *position);
        match footprints.next_if(|footprint| footprint.position <= next_entry) {
            Some(&Footprint { call, place, position, moment }) => {
                Some(Event { call, place, position, is_entry: false, moment })
            }
            None => entries.next().map(|(position, &Entry { line, place, moment, .. })| Event {
                call: Some(line),
                place,
                position,
                is_entry: true,
                moment,
            }),
        }
    })
}
