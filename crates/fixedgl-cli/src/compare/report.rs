//! What a comparison found, as text and as JSON.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::calls::{self, Divergence};
use super::launch::Program;
use super::pictures::{Difference, Picture};
use super::trace::{Call, Entry, Trace};
use super::{Arguments, ROLES};

/// One program's part.
pub(super) struct Side<'a> {
    pub(super) name: String,
    pub(super) output: String,
    pub(super) picture: &'a Picture,
    pub(super) trace: Trace<'a>,
}

pub(super) struct Report<'a> {
    pub(super) arguments: &'a Arguments,
    pub(super) sides: [Side<'a>; 2],
    pub(super) difference: Difference,
    /// How many pixels may be off.
    pub(super) stray: usize,
    pub(super) is_same: bool,
    pub(super) divergence: Option<Divergence>,
}

/// A variable that the programs leave differently.
pub(super) struct StateRow<'a> {
    pub(super) name: &'a str,
    pub(super) values: [&'a str; 2],
    pub(super) default: &'a str,
}

impl Report<'_> {
    pub(super) fn verdict(&self) -> &'static str {
        if self.is_same { "The pictures are the same" } else { "The pictures differ" }
    }

    pub(super) fn measure(&self) -> String {
        let Arguments { frame, tolerance, .. } = self.arguments;
        let (Difference { off, drawn, .. }, stray) = (&self.difference, self.stray);
        match self.sides.each_ref().map(|side| side.picture.size) {
            [[a, b], [c, d]] if [a, b] != [c, d] => format!("{a} by {b} pixels against {c} by {d}"),
            _ => format!(
                "at frame {frame}, {off} of {drawn} drawn pixels are off by more than {tolerance}/255 \
                 ({stray} may be)"
            ),
        }
    }

    /// What a reader should know before trusting the verdict.
    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        for (role, Side { picture, trace, .. }) in ROLES.iter().zip(&self.sides) {
            if picture.is_blank() {
                notes.push(format!("The {role}'s picture is blank. FIXEDGL_ADVICE=1 may say why."));
            }
            if trace.frames < self.arguments.frame as usize {
                notes.push(format!(
                    "The {role} stopped drawing at frame {}, which is used.",
                    trace.frames
                ));
            }
            if trace.is_cut {
                notes.push(format!(
                    "Only the {role}'s first {} calls are compared.",
                    trace.entries.len()
                ));
            }
        }
        match (self.is_same, &self.divergence) {
            (false, None) if self.arguments.native => {
                notes.push(
                    "No call differs in effect: the driver and fixedgl draw them differently."
                        .into(),
                );
            }
            (false, None) => notes
                .push("No call differs in effect. Is a GLUT menu or subwindow the cause?".into()),
            (true, Some(_)) => {
                notes.push("A call differs, though this frame does not show it.".into())
            }
            _ => {}
        }
        notes
    }

    /// Names the call, and who lacks it.
    pub(super) fn finding(&self, divergence: &Divergence) -> String {
        let names = [0, 1].map(|side| {
            let entry = self.entry(divergence, side).filter(|_| divergence.present[side])?;
            Some(match Call::parse(entry.line).name {
                "-- surface" => "the window (glutInitWindowSize, glutInitDisplayMode)",
                mark if mark.starts_with("-- frame") => "the end of a frame",
                name => name.trim_start_matches("-- "),
            })
        });
        match names {
            [Some(original), Some(port)] if original != port => {
                format!("{original} against {port}")
            }
            [Some(name), Some(_)] => name.to_owned(),
            [Some(name), None] => format!("{name}, which the port lacks"),
            [None, name] => format!("{}, which the original lacks", name.unwrap_or_default()),
        }
    }

    /// A program's call, and where it is.
    pub(super) fn call(&self, divergence: &Divergence, side: usize) -> (&str, String) {
        let entries = &self.sides[side].trace.entries;
        let (before, rest) = entries.split_at(divergence.entries[side].min(entries.len()));
        let is_call = |entry: &&Entry| !entry.is_mark();
        match (rest.first(), before.iter().rfind(is_call), rest.iter().find(is_call)) {
            (Some(entry), ..) if divergence.present[side] => (entry.line, place(entry)),
            (_, Some(last), Some(next)) => {
                ("no such call", format!("after {}, before {}", place(last), place(next)))
            }
            (_, Some(last), None) => ("no such call", format!("after {}", place(last))),
            (_, None, next) => (
                "no such call",
                next.map_or_else(String::new, |it| format!("before {}", place(it))),
            ),
        }
    }

    pub(super) fn entry(&self, divergence: &Divergence, side: usize) -> Option<&Entry<'_>> {
        let entries = &self.sides[side].trace.entries;
        entries.get(divergence.entries[side]).or(entries.last())
    }

    pub(super) fn state(&self) -> Vec<StateRow<'_>> {
        let states = self.sides.each_ref().map(|side| &side.trace.state);
        let names: BTreeSet<_> = states.iter().flat_map(|state| state.keys()).collect();
        let rows = names.into_iter().filter_map(|name| {
            let [original, port] = states.map(|state| state.get(name));
            let default = original.or(port)?[1];
            let values = [original, port].map(|row| row.map_or(default, |row| row[0]));
            calls::differ(values[0], values[1]).then_some(StateRow { name, values, default })
        });
        rows.collect()
    }

    pub(super) fn text(&self) -> String {
        let mut lines = vec![format!("{}: {}.", self.verdict(), self.measure())];
        lines.extend(self.notes());
        if let Some(divergence) = &self.divergence {
            let frame = self.entry(divergence, 1).map_or(1, |entry| entry.frame);
            lines.push(format!(
                "\nThe first call that differs, in frame {frame}: {}",
                self.finding(divergence)
            ));
            lines.extend(
                divergence.values.iter().map(|(name, [a, b])| format!("  {name}: {a} against {b}")),
            );
            for (side, role) in ROLES.iter().enumerate() {
                let (call, place) = self.call(divergence, side);
                lines
                    .push(format!("  {role:8}  {call}\n            {place}").trim_end().to_owned());
            }
        }
        let state = self.state();
        if !self.is_same && !state.is_empty() {
            lines.push("\nThe state that differs at the end of the frame:".into());
            for StateRow { name, values: [original, port], default } in state {
                lines.push(format!(
                    "  {name}\n    original  {original}\n    port      {port}\n    default   {default}"
                ));
            }
        }
        for (role, side) in ROLES.iter().zip(&self.sides) {
            if !self.is_same && !side.output.trim().is_empty() {
                lines.push(format!("\nThe {role} printed:{}", indented(&side.output)));
            }
        }
        lines.push(format!("\nThe page: {}\n", self.arguments.page.display()));
        lines.join("\n")
    }

    pub(super) fn json(&self) -> Value {
        let program = |Side { name, output, picture, trace }: &Side| {
            let [width, height] = picture.size;
            json!({ "program": name, "width": width, "height": height, "frames": trace.frames, "output": output })
        };
        let Difference { off, drawn, largest, .. } = self.difference;
        let state = self.state().into_iter().map(|StateRow { name, values: [original, port], default }| {
            json!({ "name": name, "original": original, "port": port, "default": default })
        });
        json!({
            "result": if self.is_same { "same" } else { "different" },
            "original": program(&self.sides[0]),
            "port": program(&self.sides[1]),
            "pixels": { "off": off, "drawn": drawn, "allowed": self.stray, "largest_difference": largest },
            "first_difference": self.divergence.as_ref().map(|divergence| self.divergence_json(divergence)),
            "state": Vec::from_iter(state),
            "notes": self.notes(),
            "page": self.arguments.page.display().to_string(),
        })
    }

    fn divergence_json(&self, divergence: &Divergence) -> Value {
        let [original, port] = [0, 1].map(|side| {
            self.entry(divergence, side).map(|Entry { line, place, number, frame, .. }| {
                let call = divergence.present[side].then_some(line);
                json!({ "call": call, "place": place, "number": number, "frame": frame })
            })
        });
        let values = (divergence.values.iter()).map(
            |(name, [original, port])| json!({ "name": name, "original": original, "port": port }),
        );
        json!({
            "summary": self.finding(divergence),
            "values": Vec::from_iter(values),
            "original": original,
            "port": port,
        })
    }
}

/// A Rust call's file and line, or a C call's number.
pub(super) fn place(entry: &Entry) -> String {
    match entry.place {
        Some(place) => place.to_owned(),
        None if entry.is_mark() => String::new(),
        None => format!("call {}", entry.number),
    }
}

fn indented(text: &str) -> String {
    text.lines().flat_map(|line| ["\n  ", line]).collect()
}

fn failures<'a>(
    programs: &'a [Program; 2],
    reasons: &'a [Option<String>; 2],
) -> impl Iterator<Item = (&'a str, String, &'a str, String)> {
    (0..2).filter_map(|side| {
        let program = &programs[side];
        Some((
            ROLES[side],
            program.path.display().to_string(),
            reasons[side].as_deref()?,
            program.output(),
        ))
    })
}

/// Says which program kept the comparison from being made.
pub(super) fn failure_text(programs: &[Program; 2], reasons: &[Option<String>; 2]) -> String {
    let paragraphs = failures(programs, reasons).map(|(role, name, reason, output)| {
        format!("the {role} ({name}) {reason}{}", indented(&output))
    });
    Vec::from_iter(paragraphs).join("\nfixedgl: ")
}

pub(super) fn failure_json(programs: &[Program; 2], reasons: &[Option<String>; 2]) -> Value {
    let failures = failures(programs, reasons).map(|(role, name, reason, output)| {
        json!({ "role": role, "program": name, "reason": reason, "output": output })
    });
    json!({ "result": "unknown", "failures": Vec::from_iter(failures) })
}
