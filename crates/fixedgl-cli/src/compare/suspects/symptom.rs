//! What is wrong with the port's call: which arguments, and which numbers in them.

use std::collections::BTreeSet;

use crate::compare::calls::{Divergence, differ};
use crate::compare::departure::Departure;
use crate::trace::{Call, Trace};

/// How a trace prints an argument that it does not hold.
const UNSEEN: &str = "..";

/// One wrong argument, or one wrong vertex array.
pub(super) struct Symptom<'a> {
    /// The call that was given the value, and its place.
    pub(super) call: &'a str,
    pub(super) place: Option<&'a str>,
    /// Counted from the last, since a trace leaves out a GLU object. `None` if any may be the one.
    pub(super) argument: Option<usize>,
    /// The port's numbers, and the positions of those that are wrong.
    pub(super) numbers: Vec<f64>,
    pub(super) wrong: Vec<usize>,
}

impl<'a> Symptom<'a> {
    /// `texts` are the original's value and the port's.
    fn new(
        (call, place): (&'a str, Option<&'a str>),
        argument: Option<usize>,
        texts: [&str; 2],
        traces: [&Trace; 2],
    ) -> Self {
        let [right, numbers] = [0, 1].map(|side| traces[side].numbers(texts[side]));
        let is_wrong =
            |at: &usize| right.get(*at).is_some_and(|it| *it as f32 != numbers[*at] as f32);
        let wrong = (0..numbers.len()).filter(is_wrong).collect();
        Self { call, place, argument, numbers, wrong }
    }
}

/// Each argument that differs between two calls: its position from the last, and its two values.
fn differing(lines: [&str; 2]) -> Vec<(usize, [&str; 2])> {
    let [original, port] = lines.map(|line| Call::parse(line).arguments);
    let pairs = original.iter().zip(&port).zip((0..port.len()).rev());
    let differing = pairs.filter(|((a, b), _)| a.0 == b.0 && differ(a.1, b.1));
    differing.map(|((a, b), position)| (position, [a.1, b.1])).collect()
}

/// None unless both programs make the call.
pub(super) fn of_lead<'a>(lead: &Divergence, traces: [&'a Trace<'a>; 2]) -> Vec<Symptom<'a>> {
    let entry = |side: usize| traces[side].entries.get(lead.entries[side]);
    let (Some(theirs), Some(own), [true, true]) = (entry(0), entry(1), lead.present) else {
        return Vec::new();
    };
    let symptom = |argument, texts| Symptom::new((own.line, own.place), argument, texts, traces);
    let arguments = differing([theirs.line, own.line]).into_iter();
    let arguments = Vec::from_iter(arguments.map(|(at, texts)| symptom(Some(at), texts)));
    if !arguments.is_empty() {
        return arguments;
    }

    let [original, port] = [theirs, own].map(|entry| Call::parse(entry.line));
    let earlier = &traces[1].entries[..lead.entries[1]];
    let arrays = original.reads.iter().zip(&port.reads).filter(|(a, b)| a.0 == b.0 && a.1 != b.1);
    let arrays = Vec::from_iter(arrays.filter_map(|(a, b)| {
        let pointer = earlier.iter().rfind(|entry| points_at(entry.name(), b.0))?;
        Some(Symptom::new((pointer.line, pointer.place), Some(0), [a.1, b.1], traces))
    }));
    if !arrays.is_empty() {
        return arrays;
    }

    // GLU passes on what it was given, so the numbers are in its own calls.
    let unseen = port.arguments.iter().rev().position(|(_, text)| *text == UNSEEN);
    let drawn = lead.values.first().filter(|_| unseen.is_some() || port.name.starts_with("gluEnd"));
    vec![symptom(unseen, drawn.map_or([""; 2], |(_, [a, b])| [a, b]))]
}

pub(super) fn of_departure<'a>(departure: &Departure<'a>, traces: [&Trace; 2]) -> Vec<Symptom<'a>> {
    let [Some(original), Some(port)] = departure.calls.map(|event| event?.call) else {
        return Vec::new();
    };
    let site = (port, departure.calls[1].and_then(|event| event.place));
    let arguments = differing([original, port]).into_iter();
    let symptoms = arguments.map(|(at, texts)| Symptom::new(site, Some(at), texts, traces));
    symptoms.filter(|symptom| !symptom.wrong.is_empty()).collect()
}

/// The lead's arguments that are wrong on any of its first runs, counted from the last.
pub(super) fn ever_wrong(lead: &Divergence, traces: [&Trace; 2]) -> BTreeSet<usize> {
    const MOST_RUNS: usize = 200;
    let starts = lead.edits.iter().take(MOST_RUNS).map(|edit| edit.each_ref().map(|it| it.start));
    let lines = starts.chain([lead.entries]).filter_map(|[original, port]| {
        Some([traces[0].entries.get(original)?.line, traces[1].entries.get(port)?.line])
    });
    lines.flat_map(differing).map(|(position, _)| position).collect()
}

/// Whether a call sets an array, as `glTexCoordPointer` sets `GL_TEXTURE_COORD_ARRAY`.
fn points_at(call: &str, array: &str) -> bool {
    let start = |text: &str| text.chars().take(3).collect::<String>().to_uppercase();
    let kind = call.strip_prefix("gl").filter(|rest| rest.ends_with("Pointer")).map(start);
    call == "glInterleavedArrays" || kind.is_some() && kind == array.strip_prefix("GL_").map(start)
}
