//! A call that differs before the lead, and whose effect only the program itself can show.
//!
//! Drawing a trace again cannot tell what a missing query does, nor a call that changes what is
//! picked, nor a wrong vertex for the tessellator. So the calls are also compared as they are written.

use super::calls::{self, Divergence};
use super::events;
use crate::trace::{Call, Event, Trace};

/// Past these the port is not written call for call, and a departure means nothing.
const MOST_PASSED: usize = 200;
const LONGEST_GAP: usize = 12;
/// How many calls must agree after a gap, if no other gap is better.
const CONVINCING_RUN: usize = 8;

pub(super) struct Departure<'a> {
    /// The original's call and the port's. One of them may be missing.
    pub(super) calls: [Option<Event<'a>>; 2],
    /// The port's calls before and after that place, in the same callback.
    pub(super) around: [Option<Event<'a>>; 2],
    /// Whether it is the lead itself, which then only has its neighbours to add.
    pub(super) is_lead: bool,
}

impl Departure<'_> {
    pub(super) fn sentence(&self) -> Option<String> {
        let place = |word, event: Option<Event>| Some(format!("{word} {}", event?.place?));
        let at = place(" at", self.calls[1]).unwrap_or_default();
        let what = match self.calls.map(|event| Some(Call::parse(event?.call?))) {
            _ if self.is_lead => return None,
            [Some(original), Some(port)] if original.name == port.name => {
                let mut pairs = original.arguments.iter().zip(&port.arguments);
                let ((name, a), (_, b)) = pairs.find(|(a, b)| calls::differ(a.1, b.1))?;
                format!("{}{at} has {name}: {a} against {b}", port.name)
            }
            [Some(original), Some(port)] => {
                format!("the port calls {}{at}, and the original {}", port.name, original.name)
            }
            [None, port] => format!("the port calls {}{at}, and the original does not", port?.name),
            [Some(original), None] => {
                let near = place(", after", self.around[0]).or(place(", before", self.around[1]));
                let (name, near) = (original.name, near.unwrap_or_default());
                format!("the original calls {name}, and the port does not{near}")
            }
        };
        Some(format!("The cause may lie earlier: {what}."))
    }
}

/// The first, up to and with the lead.
pub(super) fn find<'a>(traces: [&Trace<'a>; 2], lead: &Divergence) -> Option<Departure<'a>> {
    if !traces.iter().all(|trace| trace.is_full) {
        return None;
    }
    let calls = [0, 1].map(|side| {
        let end = lead.entries[side] + LONGEST_GAP + CONVINCING_RUN;
        // How often a program asks GLUT for a value is not in the trace.
        let is_call = |event: &Event| event.name().is_some_and(|name| !name.starts_with("glutGet"));
        Vec::from_iter(events::of(traces[side]).take_while(|it| it.position <= end).filter(is_call))
    });
    let same = |[a, b]: [usize; 2]| match [calls[0].get(a), calls[1].get(b)].map(|it| it?.call) {
        [Some(original), Some(port)] => are_alike([original, port], traces),
        [original, port] => original == port,
    };
    let mut next = [0, 0];
    for _ in 0..MOST_PASSED {
        let ahead = |from: [usize; 2], by: usize| from.map(|at| at + by);
        next = ahead(next, (0..calls[0].len() + 1).find(|by| !same(ahead(next, *by)))?);
        let run = |[a, b]: &[usize; 2]| {
            let start = [next[0] + a, next[1] + b];
            let names = [0, 1].map(|side| calls[side].get(start[side]).map(Event::name));
            let length = (0..CONVINCING_RUN).take_while(|by| same(ahead(start, *by))).count();
            (length, names[0] == names[1])
        };
        let gaps = (1..=LONGEST_GAP).flat_map(|gap| [[gap, 0], [0, gap]]);
        let fits = |gap: &[usize; 2]| (0..2).all(|it| next[it] + gap[it] <= calls[it].len());
        // Of equals the last is taken, which is to be the shortest.
        let gap = [[1, 1]].into_iter().chain(gaps).filter(fits).rev().max_by_key(run)?;
        let departure = at(&calls, next, gap, lead);
        let is_past = |side: usize| {
            departure.calls[side].is_some_and(|call| call.position > lead.entries[side])
        };
        if is_past(0) || is_past(1) {
            return None;
        }
        if departure.is_lead || departure.calls.iter().flatten().any(acts_through_the_program) {
            return Some(departure);
        }
        next = [next[0] + gap[0], next[1] + gap[1]];
    }
    None
}

/// `gap` is how many calls each program has at `next` that the other lacks.
fn at<'a>(
    calls: &[Vec<Event<'a>>; 2],
    next: [usize; 2],
    gap: [usize; 2],
    lead: &Divergence,
) -> Departure<'a> {
    let call =
        |side: usize, by: isize| calls[side].get(next[side].checked_add_signed(by)?).copied();
    let own = [0, 1].map(|side| call(side, 0).filter(|_| gap[side] > 0));
    let callback = |event: Option<Event>| event.map(|event| event.moment.callback);
    let (before, after) = (call(1, -1), call(1, gap[1] as isize));
    // A call that the port lacks has no neighbour in another callback.
    let is_cut = callback(before) != callback(after);
    let opens = callback(call(0, -1)) != callback(call(0, 0));
    let around = [before.filter(|_| !(is_cut && opens)), after.filter(|_| !is_cut || opens)];
    let is_lead = (0..2).any(|side| {
        let is_there = |call: Event| call.is_entry && call.position == lead.entries[side];
        lead.present[side] && own[side].is_some_and(is_there)
    });
    Departure { calls: own, around, is_lead }
}

fn acts_through_the_program(event: &Event) -> bool {
    const ANSWERING: [&str; 4] = ["glGet", "glIs", "glReadPixels", "glRenderMode"];
    match event.name().unwrap_or_default() {
        // Many ports leave out the checks, and `glut_calls` knows which calls of GLUT matter.
        "glGetError" | "glGetString" => false,
        name if !event.is_entry => !name.starts_with("glut"),
        name => event.moment.is_of_input || ANSWERING.iter().any(|it| name.starts_with(it)),
    }
}

/// A Rust slice may go on after the numbers that a call reads, so a longer array is no difference.
fn are_alike(lines: [&str; 2], traces: [&Trace; 2]) -> bool {
    if lines[0] == lines[1] {
        return true;
    }
    let [original, port] = lines.map(Call::parse);
    if original.name != port.name {
        return calls::are_spellings_of_one([&original, &port]);
    }
    original.arguments.iter().zip(&port.arguments).all(|((_, a), (_, b))| {
        let [first, second] = [traces[0].numbers(a), traces[1].numbers(b)];
        let is_array = a.starts_with(['[', '<']) && !first.is_empty() && !second.is_empty();
        if is_array { calls::start_alike(&first, &second) } else { !calls::differ(a, b) }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of two programs whose lines are joined by `; `, and which go on to draw different things.
    fn sentence(original: &str, port: &str) -> Option<String> {
        let texts = [(original, 1), (port, 2)].map(|(lines, x)| {
            let lines = format!("-- full; {lines}; -- input ends; -- callback; glRectf(x1: {x})");
            format!("fixedgl-trace 1\n{}", lines.replace("; ", "\n"))
        });
        let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
        let found = calls::divergences(traces.each_ref().map(|it| &it.entries[..]), false);
        let sentence = find(traces.each_ref(), found.iter().max_by_key(|it| it.entries).unwrap())?
            .sentence()?;
        Some(sentence.replace("The cause may lie earlier: ", ""))
    }

    #[test]
    fn a_wrong_argument_of_glu_is_found_past_harmless_differences() {
        let vertex = |x| format!("-- called gluTessVertex(location: [{x}, 0, 0])\tm.rs:7");
        let original = format!("glColor3ub(r: 255, g: 0, b: 0); glGetError(); {}", vertex(5));
        let port = |x| format!("glFlush(); glColor3f(r: 1, g: 0, b: 0); {}", vertex(x));
        assert_eq!(
            sentence(&original, &port(-5)).unwrap(),
            "gluTessVertex at m.rs:7 has location: [5, 0, 0] against [-5, 0, 0]."
        );
        assert_eq!(sentence(&original, &port(5)), None);
    }

    #[test]
    fn a_longer_slice_is_the_same_array() {
        let curve = |points| format!("-- called gluPwlCurve(count: 1, data: {points})");
        assert_eq!(sentence(&curve("[1, 2]"), &curve("[1, 2, 3]")), None);
        assert!(sentence(&curve("[1, 2]"), &curve("[1, 3, 3]")).is_some());
    }

    #[test]
    fn a_missing_query_is_placed_in_its_own_callback() {
        let calls = |first, last| {
            format!("glInitNames()\tm.rs:3; {first}-- callback; {last}glFlush()\tm.rs:9")
        };
        let query = "glGetIntegerv(pname: GL_VIEWPORT); ";
        let lacks = "the original calls glGetIntegerv, and the port does not";
        let found = [calls(query, ""), calls("", query)].map(|it| sentence(&it, &calls("", "")));
        let places = ["after m.rs:3", "before m.rs:9"];
        assert_eq!(found, places.map(|place| Some(format!("{lacks}, {place}."))));
    }

    #[test]
    fn state_that_differs_counts_only_if_the_input_sets_it() {
        let [original, port] = [5, 6].map(|size| format!("glPointSize(size: {size})"));
        assert_eq!(sentence(&original, &port), None);
        let [original, port] = [original, port].map(|call| format!("-- input; {call}"));
        assert_eq!(sentence(&original, &port).unwrap(), "glPointSize has size: 5 against 6.");
    }
}
