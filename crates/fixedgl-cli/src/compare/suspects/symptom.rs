//! What is wrong with the port's call: which arguments, and which numbers in them.

use crate::compare::calls::Divergence;
use crate::trace::{Call, Entry, Trace};

/// One wrong argument, or one wrong vertex array.
pub(super) struct Symptom<'a> {
    /// The call that was given the value.
    pub(super) entry: &'a Entry<'a>,
    /// Counted from the last, since a trace leaves out a GLU object. `None` if any may be the one.
    pub(super) argument: Option<usize>,
    /// The port's numbers, and the positions of those that are wrong.
    pub(super) numbers: Vec<f64>,
    pub(super) wrong: Vec<usize>,
}

fn numbers(text: &str, trace: &Trace) -> Vec<f64> {
    let mut parts = text.trim_matches(['[', ']', '<', '>']).split(", ");
    match text.starts_with('<') {
        true => parts.nth(1).and_then(|hash| trace.data.get(hash)).map(|it| it.values().to_vec()),
        false => parts.map(|part| part.parse().ok()).collect(),
    }
    .unwrap_or_default()
}

/// None unless both programs make the call.
pub(super) fn of<'a>(lead: &Divergence, traces: [&'a Trace<'a>; 2]) -> Vec<Symptom<'a>> {
    let entry = |side: usize| traces[side].entries.get(lead.entries[side]);
    let (Some(theirs), Some(own), [true, true]) = (entry(0), entry(1), lead.present) else {
        return Vec::new();
    };
    let [original, port] = [theirs, own].map(|entry| Call::parse(entry.line));
    let symptom = |entry, argument, texts: [&str; 2]| {
        let [right, numbers] = [0, 1].map(|side| numbers(texts[side], traces[side]));
        let is_wrong =
            |at: &usize| right.get(*at).is_some_and(|it| *it as f32 != numbers[*at] as f32);
        Symptom { entry, argument, wrong: (0..numbers.len()).filter(is_wrong).collect(), numbers }
    };
    let pairs = original.arguments.iter().zip(&port.arguments).enumerate();
    let arguments = pairs
        .filter(|(_, (a, b))| a.0 == b.0 && crate::compare::calls::differ(a.1, b.1))
        .map(|(position, (a, b))| {
            symptom(own, Some(port.arguments.len() - 1 - position), [a.1, b.1])
        });
    let earlier = &traces[1].entries[..lead.entries[1]];
    let arrays = original.reads.iter().zip(&port.reads).filter(|(a, b)| a.0 == b.0 && a.1 != b.1);
    let arrays = arrays.filter_map(|(a, b)| {
        let pointer = earlier.iter().rfind(|entry| points_at(entry.name(), b.0))?;
        Some(symptom(pointer, Some(0), [a.1, b.1]))
    });
    let mut symptoms: Vec<_> = arguments.chain(arrays).collect();
    if symptoms.is_empty() {
        // GLU draws at the end what it was given before, so the numbers are in its own calls.
        let drawn = lead.values.first().filter(|_| own.name().starts_with("gluEnd"));
        symptoms.push(symptom(own, None, drawn.map_or([""; 2], |(_, [a, b])| [a, b])));
    }
    symptoms
}

/// Whether a call sets an array, as `glTexCoordPointer` sets `GL_TEXTURE_COORD_ARRAY`.
fn points_at(call: &str, array: &str) -> bool {
    let start = |text: &str| text.chars().take(3).collect::<String>().to_uppercase();
    let kind = call.strip_prefix("gl").filter(|rest| rest.ends_with("Pointer")).map(start);
    call == "glInterleavedArrays" || kind.is_some() && kind == array.strip_prefix("GL_").map(start)
}
