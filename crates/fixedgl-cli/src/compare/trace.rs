//! Reads a trace, as `docs/debugging.md` defines it.

use std::collections::BTreeMap;

const FIRST_LINE: &str = "fixedgl-trace 1";
/// Each takes a few hundred bytes to compare.
const MOST_ENTRIES: usize = 2_000_000;

/// A call that the program made, or a mark.
#[derive(Debug)]
pub(super) struct Entry<'a> {
    pub(super) line: &'a str,
    /// The Rust file and line.
    pub(super) place: Option<&'a str>,
    /// The lines of the GL calls that a GLU or GLUT call made.
    pub(super) inner: Vec<&'a str>,
    /// Counts calls from 1. A mark has the number of the call before it.
    pub(super) number: usize,
    pub(super) frame: usize,
}

impl Entry<'_> {
    pub(super) fn is_mark(&self) -> bool {
        self.line.starts_with("-- ")
    }
}

#[derive(Default)]
pub(super) struct Trace<'a> {
    pub(super) entries: Vec<Entry<'a>>,
    /// Whether there were more calls than can be compared.
    pub(super) is_cut: bool,
    pub(super) frames: usize,
    /// The value and the default of each variable that was not at its default at the last frame.
    pub(super) state: BTreeMap<&'a str, [&'a str; 2]>,
}

impl<'a> Trace<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self, String> {
        let mut lines = text.lines();
        if let Some(other) = lines.next().filter(|first| *first != FIRST_LINE) {
            return Err(format!(
                "writes a trace that starts {other:?}, and this command reads {FIRST_LINE:?}: \
                 use one release of fixedgl for both"
            ));
        }
        let (mut trace, mut number) = (Self::default(), 0);
        for line in lines {
            if let Some(row) = line.strip_prefix("-- state ") {
                if let [name, value, default] = row.split('\t').collect::<Vec<_>>()[..] {
                    trace.state.insert(name, [value, default]);
                }
            } else if let Some(inner) = line.strip_prefix("  ") {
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
                });
            }
        }
        Ok(trace)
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
pub(super) type Named<'a> = Vec<(&'a str, &'a str)>;

/// One line, taken apart.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Call<'a> {
    pub(super) name: &'a str,
    pub(super) arguments: Named<'a>,
    /// What it took from the vertex arrays.
    pub(super) reads: Named<'a>,
    pub(super) error: Option<&'a str>,
}

impl<'a> Call<'a> {
    pub(super) fn parse(line: &'a str) -> Self {
        let Some((name, rest)) = line.split_once('(') else {
            return Self { name: line, ..Self::default() };
        };
        let (arguments, rest) = named(rest);
        let reads = rest.strip_prefix(" reads(").map(|rest| named(rest).0).unwrap_or_default();
        Self { name, arguments, reads, error: rest.strip_prefix(" ! ") }
    }

    /// The text of the argument at a position, or nothing.
    pub(super) fn argument(&self, position: usize) -> &'a str {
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
    fn another_version_is_refused() {
        assert!(Trace::parse("fixedgl-trace 2\n").is_err_and(|why| why.contains("one release")));
    }
}
