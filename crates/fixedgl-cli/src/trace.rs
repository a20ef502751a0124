//! Reads a trace, as `docs/trace.md` defines it.

use std::collections::{BTreeMap, HashMap};
use std::sync::OnceLock;

const FIRST_LINE: &str = "fixedgl-trace 1";
/// Each takes a few hundred bytes to compare.
const MOST_ENTRIES: usize = 2_000_000;

/// When something ran. Only a full trace tells.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Moment {
    /// The turn of the main loop, from 0.
    pub(crate) turn: usize,
    /// How many callbacks had started.
    pub(crate) callback: usize,
    /// Whether a callback for some input was running.
    pub(crate) is_of_input: bool,
}

/// A call that the program made, or a mark.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    pub(crate) line: &'a str,
    /// The Rust file and line.
    pub(crate) place: Option<&'a str>,
    /// The lines of the GL calls that a GLU or GLUT call made.
    pub(crate) inner: Vec<&'a str>,
    /// Counts calls from 1. A mark has the number of the call before it.
    pub(crate) number: usize,
    pub(crate) frame: usize,
    pub(crate) moment: Moment,
}

impl<'a> Entry<'a> {
    pub(crate) fn is_mark(&self) -> bool {
        self.line.starts_with("-- ")
    }

    pub(crate) fn name(&self) -> &'a str {
        name_of(self.line)
    }

    /// A Rust call's file and line, or a C call's number.
    pub(crate) fn whereabouts(&self) -> String {
        match self.place {
            // It sets the viewport and flushes for a program that does not.
            Some(place) if place.replace('\\', "/").contains("/src/toolkit/main_loop.rs:") => {
                "GLUT's main loop".into()
            }
            Some(place) => place.to_owned(),
            None if self.is_mark() => String::new(),
            None => format!("call {}", self.number),
        }
    }
}

pub(crate) fn name_of(line: &str) -> &str {
    line.split_once('(').map_or(line, |(name, _)| name)
}

/// A piece of advice.
pub(crate) struct Advice<'a> {
    /// `fault` or `hint`.
    pub(crate) kind: &'a str,
    pub(crate) topic: &'a str,
    /// The call that it blames, or 0.
    pub(crate) number: usize,
    pub(crate) problem: &'a str,
    pub(crate) fix: &'a str,
}

/// A call, or a change of a `Global`.
#[derive(Clone, Copy)]
pub(crate) struct Event<'a> {
    /// As the trace prints it. A change has none.
    pub(crate) call: Option<&'a str>,
    /// The Rust file and line.
    pub(crate) place: Option<&'a str>,
    /// How many entries came before it.
    pub(crate) position: usize,
    /// Whether it is an entry, and not a footprint.
    pub(crate) is_entry: bool,
    pub(crate) moment: Moment,
}

impl<'a> Event<'a> {
    pub(crate) fn name(&self) -> Option<&'a str> {
        self.call.map(name_of)
    }
}

/// The values of an array that the calls give as a digest.
pub(crate) struct Data<'a> {
    text: &'a str,
    values: OnceLock<Vec<f64>>,
}

impl Data<'_> {
    pub(crate) fn values(&self) -> &[f64] {
        let number = |text: &str| text.parse().unwrap_or_default();
        self.values.get_or_init(|| self.text.split(' ').map(number).collect())
    }
}

#[derive(Default)]
pub(crate) struct Trace<'a> {
    pub(crate) entries: Vec<Entry<'a>>,
    /// Whether there were more calls than can be compared.
    pub(crate) is_cut: bool,
    pub(crate) frames: usize,
    /// The value and the default of each variable that was not at its default at the last frame.
    pub(crate) state: BTreeMap<&'a str, [&'a str; 2]>,
    /// Whether it has the rest of these.
    pub(crate) is_full: bool,
    /// By hash.
    pub(crate) data: HashMap<&'a str, Data<'a>>,
    pub(crate) advice: Vec<Advice<'a>>,
    /// The changes, and the calls of GLU and GLUT that draw nothing.
    pub(crate) footprints: Vec<Event<'a>>,
    now: Moment,
}

impl<'a> Trace<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Self, String> {
        let mut lines = text.lines();
        if let Some(other) = lines.next().filter(|first| *first != FIRST_LINE) {
            return Err(format!(
                "writes a trace that starts {other:?}, and this command reads {FIRST_LINE:?}: \
                 use one release of fixedgl for both"
            ));
        }
        let (mut trace, mut number) = (Self::default(), 0);
        for line in lines {
            if line.strip_prefix("-- ").is_some_and(|mark| trace.take_remark(mark)) {
                continue;
            }
            if let Some(inner) = line.strip_prefix("  ") {
                if let Some(outer) = trace.entries.last_mut().filter(|_| !trace.is_cut) {
                    outer.inner.push(inner);
                }
            } else {
                let (line, place) =
                    line.split_once('\t').map_or((line, None), |(a, b)| (a, Some(b)));
                number += usize::from(!line.starts_with("-- "));
                trace.add(Entry {
                    line,
                    place,
                    inner: Vec::new(),
                    number,
                    frame: trace.frames + 1,
                    moment: trace.now,
                });
            }
        }
        Ok(trace)
    }

    /// Takes any mark but those that have their place among the calls.
    fn take_remark(&mut self, mark: &'a str) -> bool {
        let (word, rest) = mark.split_once([' ', '\t', '(']).unwrap_or((mark, ""));
        let fields = || rest.split('\t').collect::<Vec<_>>();
        match word {
            "context" | "surface" | "frame" => return false,
            "full" => self.is_full = true,
            "turn" => self.now.turn += 1,
            "callback" => self.now.callback += 1,
            "input" => self.now.is_of_input = rest.is_empty(),
            "changed" => self.add_footprint(None, Some(rest)),
            "called" => self.add_footprint(fields().first().copied(), fields().get(1).copied()),
            "data" => {
                let (hash, text) = rest.split_once(' ').unwrap_or_default();
                self.data.insert(hash, Data { text, values: OnceLock::new() });
            }
            "state" if let [name, value, default] = fields()[..] => {
                self.state.insert(name, [value, default]);
            }
            "advice" if let [kind, topic, number, problem, fix] = fields()[..] => {
                let number = number.parse().unwrap_or_default();
                self.advice.push(Advice { kind, topic, number, problem, fix });
            }
            _ => {}
        }
        true
    }

    fn add_footprint(&mut self, call: Option<&'a str>, place: Option<&'a str>) {
        let (position, moment) = (self.entries.len(), self.now);
        self.footprints.push(Event { call, place, position, is_entry: false, moment });
    }

    /// The numbers of an argument, be they written out or given as a digest. None if it has words.
    pub(crate) fn numbers(&self, text: &str) -> Vec<f64> {
        let mut parts = text.trim_matches(['[', ']', '<', '>']).split(", ");
        match text.starts_with('<') {
            true => {
                parts.nth(1).and_then(|hash| self.data.get(hash)).map(|it| it.values().to_vec())
            }
            false => parts.map(|part| part.parse().ok()).collect(),
        }
        .unwrap_or_default()
    }

    /// The call with this number.
    pub(crate) fn call(&self, number: usize) -> Option<&Entry<'a>> {
        let first = self.entries.partition_point(|entry| entry.number < number);
        self.entries.get(first).filter(|entry| !entry.is_mark())
    }

    fn add(&mut self, entry: Entry<'a>) {
        if entry.line.starts_with("-- frame ") {
            self.frames += 1;
            self.state.clear();
        }
        self.is_cut = self.entries.len() == MOST_ENTRIES;
        if !self.is_cut {
            self.entries.push(entry);
        }
    }
}

/// Names, each with the text of its value.
pub(crate) type Named<'a> = Vec<(&'a str, &'a str)>;

/// One line, taken apart.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Call<'a> {
    pub(crate) name: &'a str,
    pub(crate) arguments: Named<'a>,
    /// What it took from the vertex arrays.
    pub(crate) reads: Named<'a>,
    pub(crate) error: Option<&'a str>,
}

impl<'a> Call<'a> {
    pub(crate) fn parse(line: &'a str) -> Self {
        let Some((name, rest)) = line.split_once('(') else {
            return Self { name: line, ..Self::default() };
        };
        let (arguments, rest) = named(rest);
        let reads = rest.strip_prefix(" reads(").map(|rest| named(rest).0).unwrap_or_default();
        Self { name, arguments, reads, error: rest.strip_prefix(" ! ") }
    }

    /// The text of the argument at a position, or nothing.
    pub(crate) fn argument(&self, position: usize) -> &'a str {
        self.arguments.get(position).map_or("", |(_, text)| text)
    }
}

/// Reads `name: value, ...)`, and gives what follows.
fn named(text: &str) -> (Named<'_>, &str) {
    let (mut found, mut start) = (Vec::new(), 0);
    let (mut closer, mut is_escaped) = (None, false);
    for (at, byte) in text.bytes().enumerate() {
        match (closer, byte) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), b'\\') => is_escaped = true,
            (Some(wanted), _) => closer = closer.filter(|_| byte != wanted),
            (None, b'"' | b'\'') => closer = Some(byte),
            (None, b'[') => closer = Some(b']'),
            (None, b'<') => closer = Some(b'>'),
            (None, b',' | b')') => {
                found.extend(text[start..at].trim_start().split_once(": "));
                start = at + 1;
                if byte == b')' {
                    break;
                }
            }
            _ => {}
        }
    }
    (found, &text[start..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_comes_apart_whatever_its_text_holds() {
        let call =
            Call::parse(r#"f(a: [1, 2], text: "),\" ! é", c: ',') reads(A: <9 values, 0f>)"#);
        assert_eq!(call.arguments, [("a", "[1, 2]"), ("text", r#""),\" ! é""#), ("c", "','")]);
        assert_eq!((call.reads, call.error), (vec![("A", "<9 values, 0f>")], None));
        assert_eq!(
            Call::parse("glEnd() ! GL_INVALID_OPERATION").error,
            Some("GL_INVALID_OPERATION")
        );
        assert_eq!(Call::parse("glVertex2f(x: 1, y").arguments, [("x", "1")]);
    }

    #[test]
    fn calls_are_numbered_and_the_last_frame_gives_the_state() {
        let trace = Trace::parse(
            "fixedgl-trace 1\na()\tm.rs:1\n  b()\n-- frame 1\n-- state X\t1\t0\nc()\n-- frame 2\n\
             -- state Y\t2\t0\n",
        )
        .unwrap();
        let [first, _, second, _] = &trace.entries[..] else { panic!("{:?}", trace.entries) };
        assert_eq!(
            (first.line, first.place, &first.inner[..]),
            ("a()", Some("m.rs:1"), &["b()"][..])
        );
        assert_eq!((second.number, second.frame, trace.frames), (2, 2, 2));
        assert_eq!(Vec::from_iter(trace.state), [("Y", ["2", "0"])]);
    }

    #[test]
    fn the_marks_of_a_full_trace_and_unknown_ones_are_no_entries() {
        let trace = Trace::parse(
            "fixedgl-trace 1\n-- full\na()\n-- data 0f 1 2.5\n  b()\n-- turn\n-- input\n-- callback\n\
             -- changed m.rs:4\n-- input ends\n-- novel 1\nc()\n",
        )
        .unwrap();
        let shapes = trace.entries.iter().map(|entry| (entry.inner.len(), entry.moment.turn));
        assert_eq!(Vec::from_iter(shapes), [(1, 0), (0, 1)]);
        assert_eq!(trace.data["0f"].values(), [1.0, 2.5]);
        let [Event { place: Some("m.rs:4"), position: 1, moment, .. }] = trace.footprints[..]
        else {
            panic!("the footprint is lost");
        };
        assert!(moment.is_of_input && moment.callback == 1);
    }

    #[test]
    fn another_version_is_refused() {
        assert!(Trace::parse("fixedgl-trace 2\n").is_err_and(|why| why.contains("one release")));
    }
}
