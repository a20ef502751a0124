//! What a comparison found, in the sentences that the text, the JSON and the page share.

use std::collections::BTreeSet;

use super::calls::{self, Divergence, NOT_SET};
use super::comparison::Comparison;
use super::explore::{Aspect, Contrast, Exploration};
use super::pair::ROLES;
use super::source::{Source, line_of};
use super::suspects::Suspect;
use super::weighing::Weighed;
use crate::launch::{Output, harmless};
use crate::pictures::{Difference, RgbPicture};
use crate::trace::{Call, Entry, Trace};

/// One program's part.
pub(super) struct Side<'a> {
    pub(super) name: String,
    pub(super) output: &'a Output,
    pub(super) picture: &'a RgbPicture,
    pub(super) trace: Trace<'a>,
}

pub(super) struct Report<'a> {
    pub(super) comparison: &'a Comparison,
    pub(super) sides: &'a [Side<'a>; 2],
    pub(super) difference: Difference,
    /// How many pixels may be off.
    pub(super) stray: usize,
    pub(super) pictures_agree: bool,
    /// The same, but never with the driver's picture.
    pub(super) agree_on_fixedgl: bool,
    /// The first is the lead: the difference that the report blames.
    pub(super) divergences: Vec<Weighed>,
    pub(super) suspects: Vec<Suspect>,
    pub(super) source: Source<'a>,
    /// Sentences on the GLUT calls that differ, and on why the driver's picture may.
    pub(super) explanations: Vec<String>,
    pub(super) exploration: Option<Exploration>,
}

/// A variable that the programs leave differently.
pub(super) struct StateRow<'a> {
    pub(super) name: &'a str,
    pub(super) values: [&'a str; 2],
    pub(super) default: &'a str,
}

impl Report<'_> {
    pub(super) fn contrast(&self) -> Option<&Contrast> {
        self.exploration.as_ref()?.contrast.as_ref()
    }

    pub(super) fn is_same(&self) -> bool {
        self.pictures_agree && self.contrast().is_none()
    }

    pub(super) fn lead(&self) -> Option<&Divergence> {
        self.divergences.first().map(|(lead, _)| lead)
    }

    pub(super) fn verdict(&self) -> &'static str {
        match self.contrast().map(|contrast| contrast.aspect) {
            Some(Aspect::Exit) => "The programs end differently",
            Some(Aspect::Printed(_)) => "The programs print different text",
            _ if !self.is_same() => "The pictures differ",
            _ if self.exploration.is_some() => "The programs are the same",
            _ => "The pictures are the same",
        }
    }

    /// The rest of the verdict's sentence.
    pub(super) fn measure(&self) -> String {
        let Comparison { script, tolerance, .. } = self.comparison;
        let (Difference { off, drawn, .. }, stray) = (&self.difference, self.stray);
        let when = match &self.exploration {
            None => format!("at frame {}", script.frame),
            Some(Exploration { contrast: None, inputs, runs, .. }) => {
                return format!(
                    "no picture, output or exit status differs in {runs} runs with {inputs} inputs"
                );
            }
            Some(Exploration { keys, .. }) if keys.is_empty() => "with no input".into(),
            Some(Exploration { keys, .. }) => format!("after {}", harmless(keys)),
        };
        match (self.contrast(), self.sides.each_ref().map(|side| side.picture.size())) {
            (Some(Contrast { aspect: Aspect::Exit, texts: [original, port], .. }), _) => {
                format!("{when}, the original {original} and the port {port}")
            }
            (Some(Contrast { aspect: Aspect::Printed(stream), texts, .. }), _) => {
                let [original, port] = first_differing_lines(texts);
                let stream = ["", " on standard error"][*stream];
                format!("{when}, the original prints {original}{stream} and the port {port}")
            }
            (_, [[a, b], [c, d]]) if [a, b] != [c, d] => {
                format!("{a} by {b} pixels against {c} by {d}")
            }
            // The backgrounds differ.
            _ if off > drawn => {
                format!(
                    "{when}, {off} pixels are off by more than {tolerance}/255 ({stray} may be)"
                )
            }
            _ => format!(
                "{when}, {off} of {drawn} drawn pixels are off by more than {tolerance}/255 ({stray} may be)"
            ),
        }
    }

    /// The option that shows the difference again, quoted for a shell.
    pub(super) fn repetition(&self) -> Option<String> {
        let keys = &self.exploration.as_ref().filter(|it| it.contrast.is_some())?.keys;
        (!keys.is_empty()).then(|| format!("--keys {}", crate::words::in_quotes(keys)))
    }

    /// What a reader should know before trusting the verdict.
    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        for (role, Side { picture, trace, .. }) in ROLES.iter().zip(self.sides) {
            if picture.is_blank() {
                notes.push(format!("The {role}'s picture is blank. FIXEDGL_ADVICE=1 may say why."));
            }
            if trace.frames < self.comparison.script.frame as usize {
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
        let [original, port] = self.sides.each_ref().map(|side| &side.output.starts[0]);
        if self.exploration.is_none() && original != port {
            notes.push(
                "The programs print different text. Only --explore counts that as a difference."
                    .into(),
            );
        }
        notes.extend(self.exploration.iter().flat_map(|exploration| exploration.notes.clone()));
        notes.extend(self.note_on_calls().map(String::from));
        notes.extend(self.explanations.iter().cloned());
        notes
    }

    fn note_on_calls(&self) -> Option<&'static str> {
        Some(match (self.pictures_agree, self.lead()) {
            (false, None) if self.comparison.is_native => {
                "No call differs in effect: the driver and fixedgl draw them differently."
            }
            (false, _) if self.agree_on_fixedgl => {
                "On fixedgl the two programs draw the same: the driver and fixedgl draw their calls differently."
            }
            (false, None) => "No call differs in effect. Is a GLUT menu or subwindow the cause?",
            (false, Some(lead)) => return self.note_on_redrawing(lead),
            (true, Some(_)) => "A call differs, though this frame does not show it.",
            (true, None) => return None,
        })
    }

    /// If one program has made all the calls of the other, and then drawn again.
    fn note_on_redrawing(&self, lead: &Divergence) -> Option<&'static str> {
        let has_ended = |side: usize| {
            !lead.present[side] && lead.entries[side] >= self.sides[side].trace.entries.len()
        };
        let notes = [
            "The port draws again, and the original does not.",
            "The original draws again, and the port does not.",
        ];
        (0..2).find(|side| has_ended(*side)).map(|side| notes[side])
    }

    pub(super) fn heading(&self, lead: &Divergence) -> String {
        let frame = self.entry(lead, 1).map_or(1, |entry| entry.frame);
        let what = match self.divergences[0] {
            (_, Some(true)) => "changes the picture",
            _ => "differs",
        };
        format!("The first call that {what}, in frame {frame}: {}", self.finding(lead))
    }

    /// The port's line at its call, if its source was found.
    pub(super) fn ports_line(&self, divergence: &Divergence) -> Option<String> {
        let place = self.entry(divergence, 1).filter(|_| divergence.present[1])?.place?;
        Some(harmless(self.source.text(line_of(place)?)?.trim()))
    }

    /// The differences besides the lead: what differs, where, and whether it matters.
    pub(super) fn others(&self) -> impl Iterator<Item = [String; 4]> {
        self.divergences.iter().skip(1).map(|(divergence, weight)| {
            let values: Vec<_> = values_in_words(divergence).collect();
            let weight = match weight {
                Some(true) => "changes the picture too",
                Some(false) => "does not show",
                None => "",
            };
            [self.finding(divergence), values.join("; "), self.call(divergence, 1).1, weight.into()]
        })
    }

    /// Names the call, and who lacks it.
    pub(super) fn finding(&self, divergence: &Divergence) -> String {
        let names = [0, 1].map(|side| {
            let entry = self.entry(divergence, side).filter(|_| divergence.present[side])?;
            Some(match Call::parse(entry.line).name {
                "-- surface" => "the window's size or buffers (on GLUT: glutInitWindowSize, glutInitDisplayMode)",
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
        let rest = entries.get(divergence.entries[side]..).unwrap_or_default();
        match (
            rest.first(),
            self.call_before(divergence, side),
            rest.iter().find(|it| !it.is_mark()),
        ) {
            (Some(entry), ..) if divergence.present[side] => (entry.line, entry.whereabouts()),
            (_, Some(last), Some(next)) => (
                "no such call",
                format!("after {}, before {}", last.whereabouts(), next.whereabouts()),
            ),
            (_, Some(last), None) => ("no such call", format!("after {}", last.whereabouts())),
            (_, None, next) => (
                "no such call",
                next.map_or_else(String::new, |it| format!("before {}", it.whereabouts())),
            ),
        }
    }

    pub(super) fn call_before(&self, divergence: &Divergence, side: usize) -> Option<&Entry<'_>> {
        let entries = self.sides[side].trace.entries.iter();
        entries.take(divergence.entries[side]).rfind(|entry| !entry.is_mark())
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
}

/// A phrase for each variable or argument that differs.
pub(super) fn values_in_words(divergence: &Divergence) -> impl Iterator<Item = String> {
    divergence.values.iter().map(|(name, [original, port])| match divergence.present {
        _ if port == NOT_SET => {
            format!("{name}: the original sets {original}, and the port does not set it")
        }
        _ if original == NOT_SET => {
            format!("{name}: the port sets {port}, and the original does not set it")
        }
        [true, false] => {
            format!("{name}: the original sets {original}, and the port leaves it at {port}")
        }
        [false, true] => {
            format!("{name}: the port sets {port}, and the original leaves it at {original}")
        }
        _ => format!("{name}: {original} against {port}"),
    })
}

/// Each quoted, or `nothing`.
fn first_differing_lines(texts: &[String; 2]) -> [String; 2] {
    const LONGEST: usize = 200;
    let lines = |side: usize| texts[side].split_inclusive('\n');
    let shared = lines(0).zip(lines(1)).take_while(|(a, b)| a == b).count();
    [0, 1].map(|side| match lines(side).nth(shared) {
        Some(line) => format!("{:?}", line.chars().take(LONGEST).collect::<String>()),
        None => "nothing".into(),
    })
}
