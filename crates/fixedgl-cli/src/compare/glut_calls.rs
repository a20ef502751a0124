//! The GLUT calls that one program makes and the other does not. They draw nothing, but decide what
//! is drawn and when.

use std::collections::BTreeMap;

use super::events;
use crate::trace::{Event, Moment, Trace};

const MOST_LAPSES: usize = 2;

/// A call that only one program makes in some turn of the main loop.
pub(super) struct Lapse<'a> {
    pub(super) name: &'a str,
    pub(super) is_ports: bool,
    is_of_input: bool,
    /// The port's call, or its last line before where the call belongs.
    pub(super) place: Option<&'a str>,
    /// The port's first line after where a missing call belongs.
    pub(super) next: Option<&'a str>,
}

impl Lapse<'_> {
    pub(super) fn sentence(&self) -> String {
        let (name, when) = (self.name, if self.is_of_input { " for the input" } else { "" });
        let place = |word| self.place.map(|place| format!("{word} {place}")).unwrap_or_default();
        match self.is_ports {
            true => {
                format!("The port calls {name}{when}{}, and the original does not.", place(" at"))
            }
            false => {
                format!(
                    "The original calls {name}{when}, and the port does not{}.",
                    place(", after")
                )
            }
        }
    }
}

fn steers(name: &str) -> bool {
    name.contains("Func") || ["glutPostRedisplay", "glutAttachMenu"].contains(&name)
}

/// Whether it is outside the input's callbacks, and its turn.
type Stretch = (bool, usize);

fn stretch_of(moment: Moment) -> Stretch {
    (!moment.is_of_input, moment.turn)
}

/// Those of the first turn that has any, outside the input's callbacks and inside them. What
/// follows may be their effect.
pub(super) fn lapses<'a>(traces: [&'a Trace<'a>; 2]) -> Vec<Lapse<'a>> {
    let mut stretches = BTreeMap::<Stretch, [Vec<&str>; 2]>::new();
    for (side, trace) in traces.iter().enumerate().filter(|_| traces.iter().all(|it| it.is_full)) {
        for Event { call, moment, .. } in &trace.footprints {
            let names = &mut stretches.entry(stretch_of(*moment)).or_default()[side];
            names.extend(call.filter(|name| steers(name) && !names.contains(name)));
        }
    }
    let unshared = |(&stretch, names): (&Stretch, &[Vec<&'a str>; 2])| {
        let own = |side: usize| names[side].iter().map(move |name| (side, *name));
        let unshared = own(0).chain(own(1)).filter(|(side, name)| !names[1 - side].contains(name));
        Some((stretch, Vec::from_iter(unshared))).filter(|(_, unshared)| !unshared.is_empty())
    };
    let firsts = [true, false].map(|is_plain| {
        stretches.iter().filter(|(stretch, _)| stretch.0 == is_plain).find_map(unshared)
    });
    let last_turn = firsts[1].as_ref().map_or(usize::MAX, |((_, turn), _)| *turn);
    let mut lapses = Vec::new();
    for (stretch, names) in firsts.into_iter().flatten() {
        let [original, port] = traces.map(|trace| {
            Vec::from_iter(events::of(trace).filter(|it| stretch_of(it.moment) == stretch))
        });
        let lapse = |(side, name)| {
            let [place, next] = match side {
                0 => places_around(name, &original, &port),
                _ => [port.iter().find(|it| it.call == Some(name)).and_then(|it| it.place), None],
            };
            Lapse { name, is_ports: side == 1, is_of_input: !stretch.0, place, next }
        };
        // The first turn holds the program's set-up, which comes before any input.
        if stretch.1 < last_turn.max(1) || !stretch.0 {
            lapses.extend(names.into_iter().take(MOST_LAPSES).map(lapse));
        }
    }
    lapses
}

/// The port's lines before and after the place at which the original calls `name`.
fn places_around<'a>(name: &str, original: &[Event], port: &[Event<'a>]) -> [Option<&'a str>; 2] {
    let earlier = original.iter().take_while(|it| it.call != Some(name)).filter_map(Event::name);
    let earlier = Vec::from_iter(earlier);
    let times = earlier.iter().filter(|it| Some(*it) == earlier.last()).count();
    let alike = (0..port.len()).filter(|at| port[*at].name().as_ref() == earlier.last());
    let shared = alike.take(times).last().map_or(0, |at| at + 1);
    let changes = port[shared..].iter().take_while(|event| event.call.is_none()).count();
    let (before, after) = port.split_at(shared + changes);
    [before.last(), after.first()].map(|event| event?.place)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentences(original: &str, port: &str) -> Vec<String> {
        let texts = [original, port].map(|marks| format!("fixedgl-trace 1\n-- full\n{marks}"));
        let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
        lapses(traces.each_ref()).iter().map(Lapse::sentence).collect()
    }

    #[test]
    fn a_missing_callback_is_placed_between_its_neighbours() {
        let original =
            "-- called glutDisplayFunc\n-- called glutReshapeFunc\n-- called glutIdleFunc";
        let port = "-- called glutDisplayFunc\tm.rs:3\n-- called glutIdleFunc\tm.rs:4";
        assert_eq!(
            sentences(original, port),
            ["The original calls glutReshapeFunc, and the port does not, after m.rs:3."]
        );
        assert_eq!(sentences(port, port), [""; 0]);
    }

    #[test]
    fn taking_a_callback_away_is_placed_apart_from_setting_it() {
        let set = "-- called glutIdleFunc\tm.rs:3\n";
        let (unset, other) = ("-- called glutIdleFunc(NULL)\tm.rs:4\n", "glFlush()\tm.rs:5");
        let (with, without) = (format!("{set}{unset}{other}"), format!("{set}{other}"));
        assert_eq!(
            sentences(&with, &without),
            ["The original calls glutIdleFunc(NULL), and the port does not, after m.rs:3."]
        );
        assert_eq!(
            sentences(&without, &with),
            ["The port calls glutIdleFunc(NULL) at m.rs:4, and the original does not."]
        );
    }

    #[test]
    fn a_call_for_the_input_is_not_made_up_for_by_one_elsewhere() {
        let port =
            "-- called glutPostRedisplay\tm.rs:2\n-- input\n-- called glutPostRedisplay\tm.rs:9";
        assert_eq!(
            sentences("-- called glutPostRedisplay", port),
            [
                "The port calls glutPostRedisplay for the input at m.rs:9, and the original does not."
            ]
        );
    }
}
