//! The lines of a Rust port in which a wrong value may have been made.
//!
//! The call that differs is often innocent: it takes an array that is written elsewhere, or a
//! `Global` that a key has changed. Two kinds of evidence lead there: the lines that the port has
//! run, and the names and numbers in its text.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::calls::Divergence;
use super::source::{Line, Source, line_of};
use crate::trace::{Footprint, Trace};

const MOST_SUSPECTS: usize = 3;
/// Through how many assignments a value is followed.
const DEEPEST: u32 = 3;

pub(super) struct Suspect {
    pub(super) place: String,
    /// Empty if the source was not found.
    pub(super) text: String,
}

/// The likeliest comes first. `keys` is the input that both programs were given.
pub(super) fn find(
    source: &Source,
    trace: &Trace,
    lead: Option<&Divergence>,
    keys: &str,
) -> Vec<Suspect> {
    let position = lead.map_or(usize::MAX, |lead| lead.entries[1]);
    let footprints = trace.footprints.iter().filter(|footprint| footprint.position <= position);
    let mut search = Search {
        source,
        footprints: footprints.collect(),
        numbers: lead.map(Divergence::ports_numbers).unwrap_or_default(),
        scores: BTreeMap::new(),
        followed: BTreeSet::new(),
    };
    let call = lead
        .filter(|lead| lead.present[1])
        .and_then(|_| line_of(trace.entries.get(position)?.place?));
    if let Some(call) = call {
        search.follow(call, 0);
    }
    search.score_input(keys);
    let mut ranked: Vec<_> =
        search.scores.into_iter().filter(|(line, _)| Some(*line) != call).collect();
    ranked.sort_by_key(|(line, score)| (Reverse(*score), *line));
    let suspect = |(line @ (file, number), _): (Line, u32)| Suspect {
        place: format!("{file}:{}", number + 1),
        text: source.text(line).unwrap_or_default().trim().to_owned(),
    };
    ranked.into_iter().take(MOST_SUSPECTS).map(suspect).collect()
}

struct Search<'a> {
    source: &'a Source<'a>,
    footprints: Vec<&'a Footprint<'a>>,
    /// The port's numbers that are wrong.
    numbers: Vec<f64>,
    scores: BTreeMap<Line<'a>, u32>,
    followed: BTreeSet<Line<'a>>,
}

impl<'a> Search<'a> {
    /// Scores the statements that give values to the names in the one at `start`.
    fn follow(&mut self, start: Line<'a>, depth: u32) {
        let source = self.source;
        let statement = source.statement(start);
        let names: BTreeSet<_> =
            statement.iter().flat_map(|line| words(source.code(*line))).collect();
        let origins = names
            .into_iter()
            .filter(|name| is_variable(name))
            .flat_map(|name| self.origins(name, start));
        for (origin, has_run) in origins.collect::<Vec<_>>() {
            if !self.followed.insert(origin) {
                continue;
            }
            let has_number = |line: &Line| self.has_wrong_number(source.code(*line));
            let numbered = source.statement(origin).into_iter().find(has_number);
            let score =
                2 * (DEEPEST - depth) + 3 * u32::from(has_run) + 8 * u32::from(numbered.is_some());
            *self.scores.entry(numbered.unwrap_or(origin)).or_default() += score;
            if depth + 1 < DEEPEST {
                self.follow(origin, depth + 1);
            }
        }
    }

    /// The lines that give `name` a value for the line `user`, each with whether it is known to have run.
    fn origins(&self, name: &str, user @ (file, number): Line<'a>) -> Vec<(Line<'a>, bool)> {
        let source = self.source;
        let mentions = |line: &Line| words(source.code(*line)).any(|word| word == name);
        let defines = |line: &Line| {
            let mut words =
                words(source.code(*line)).filter(|word| !["pub", "crate", "mut"].contains(word));
            matches!(words.next(), Some("static" | "const" | "let" | "for"))
                && words.next() == Some(name)
        };
        if name.starts_with(char::is_uppercase) {
            let changes =
                self.footprints.iter().filter(|it| it.is_change).filter_map(|it| line_of(it.place));
            let changes =
                changes.filter(|line| *line != user && is_assigned(name, source.code(*line)));
            let definitions = source.lines().filter(defines).map(|line| (line, false));
            return changes.map(|line| (line, true)).chain(definitions).collect();
        }
        let mut origins = Vec::new();
        for line in (0..number).rev().map(|earlier| (file, earlier)) {
            let mut heading = words(source.code(line)).skip_while(|word| *word != "fn");
            if let Some(function) = heading.nth(1) {
                // A parameter comes from the function's callers.
                let (call, is_parameter) =
                    (format!("{function}("), source.statement(line).iter().any(mentions));
                let callers = source
                    .lines()
                    .filter(|it| is_parameter && *it != line && source.code(*it).contains(&call));
                origins.extend(callers.map(|caller| (caller, false)));
                break;
            }
            origins.extend(
                (defines(&line) || is_assigned(name, source.code(line))).then_some((line, false)),
            );
            if defines(&line) {
                break;
            }
        }
        origins
    }

    fn has_wrong_number(&self, code: &str) -> bool {
        let tokens = code.split(|it: char| !(it.is_ascii_alphanumeric() || "._-".contains(it)));
        let mut literals = tokens.filter_map(|token| {
            token.trim_end_matches("_f32").trim_end_matches("_f64").parse::<f32>().ok()
        });
        literals.any(|literal| self.numbers.iter().any(|wrong| *wrong as f32 == literal))
    }

    /// Scores the lines that the input has run, and those that name its keys.
    fn score_input(&mut self, keys: &str) {
        let mut of_input = BTreeMap::new();
        for footprint in self.footprints.iter().filter(|footprint| footprint.is_of_input) {
            let line = line_of(footprint.place)
                .filter(|line| self.source.is_empty() || self.source.text(*line).is_some());
            of_input.extend(line.map(|line| (line, if footprint.is_change { 9 } else { 2 })));
        }
        let spellings = spellings(keys);
        let names_a_key =
            |line: &Line| spellings.iter().any(|key| self.source.code(*line).contains(key));
        for line in self.source.lines().filter(names_a_key) {
            of_input.entry(line).or_insert(3);
        }
        of_input
            .into_iter()
            .for_each(|(line, score)| *self.scores.entry(line).or_default() += score);
    }
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|it: char| !(it.is_alphanumeric() || it == '_')).filter(|word| !word.is_empty())
}

fn is_variable(word: &str) -> bool {
    const KEYWORDS: [&str; 9] = ["pub", "static", "const", "let", "mut", "for", "if", "else", "as"];
    let is_of_opengl = ["GL", "gl"].iter().any(|start| word.starts_with(start));
    !(word.starts_with(char::is_numeric) || is_of_opengl || KEYWORDS.contains(&word))
}

/// Whether `name` comes before what makes the line an assignment.
fn is_assigned(name: &str, code: &str) -> bool {
    const SIGNS: [&str; 12] = [
        " = ", "+= ", "-= ", "*= ", "/= ", "%= ", "^= ", "|= ", "&= ", ".set(", ".update(",
        ".with(",
    ];
    let statement = code.rsplit("=> ").next().unwrap_or(code);
    let end = SIGNS.iter().filter_map(|sign| statement.find(sign)).min();
    let is_lent = statement.contains(&format!("&mut {name}"));
    is_lent || end.is_some_and(|end| words(&statement[..end]).next() == Some(name))
}

/// How Rust spells each key of a script.
fn spellings(keys: &str) -> Vec<String> {
    let mut spellings = Vec::new();
    for part in keys.split_inclusive('>') {
        let (plain, name) = part.split_once('<').unwrap_or((part, ""));
        spellings.extend(plain.chars().map(|key| format!("b'{key}'")));
        let name = name.trim_end_matches('>').trim_start_matches("Press ");
        spellings.push(match name {
            "Space" => "b' '".into(),
            _ if name.len() == 1 => format!("b'{name}'"),
            _ if name.is_empty() || name.contains(' ') => continue,
            _ => format!("GLUT_KEY_{}", name.replace("Page", "Page_").to_uppercase()),
        });
    }
    spellings
}

#[cfg(test)]
mod tests {
    use super::super::calls::divergences;
    use super::*;

    const PORT: &str = "\
static ANGLE: Global<f32> = Global::new(10.0);
static RED: [f32; 3] = [
    1.0,
    0.7,
    0.0,
];
fn part(size: f32) {
    let twice = 2.0 * size;
    glScalef(twice, 1, 1);
    glColor3fv(&RED);
    glRotatef(ANGLE.get(), 0, 1, 0);
}
fn display() {
    part(3.0);
}
fn keyboard(key: u8) {
    match key {
        b'a' => ANGLE.update(|angle| angle + 6.0),
        b'b' => ANGLE.set(0.0),
    }
}";

    /// The suspects' line numbers, given the original's call and the port's trace.
    fn suspects(original: &str, port: &str, keys: &str) -> Vec<String> {
        let texts = [original, port].map(|calls| format!("fixedgl-trace 1\n{calls}\nglRectf()\n"));
        let traces = texts.each_ref().map(|text| Trace::parse(text).unwrap());
        let found = divergences(traces.each_ref().map(|trace| &trace.entries[..]), false);
        let suspects = find(&Source::of_text("m.rs", PORT), &traces[1], found.first(), keys);
        suspects.into_iter().map(|suspect| suspect.place.replace("m.rs:", "")).collect()
    }

    #[test]
    fn a_wrong_number_is_found_in_its_array() {
        assert_eq!(
            suspects("glColor3fv(v: [1, 0.5, 0])", "glColor3fv(v: [1, 0.7, 0])\tm.rs:10", ""),
            ["4"]
        );
    }

    #[test]
    fn a_value_is_followed_through_a_local_to_the_caller() {
        let found =
            suspects("glScalef(x: 4, y: 1, z: 1)", "glScalef(x: 6, y: 1, z: 1)\tm.rs:9", "");
        assert_eq!(found, ["8", "14"]);
    }

    #[test]
    fn the_line_that_a_key_ran_comes_first_and_other_keys_are_left_out() {
        let port = "-- input\n-- changed m.rs:18\n-- input ends\nglRotatef(angle: 16, x: 0, y: 1, z: 0)\tm.rs:11";
        assert_eq!(suspects("glRotatef(angle: 15, x: 0, y: 1, z: 0)", port, "a"), ["18", "1"]);
    }
}
