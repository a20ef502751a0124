//! Sorts differences from Mesa into those that `differences.txt` explains, and test failures.

use std::collections::{BTreeMap, BTreeSet};

use super::call::{Call, is_spelling, word};
use super::mesa::{Difference, Mesa, agree};
use super::queries::Survey;

/// A line of `differences.txt`.
struct Known {
    line: &'static str,
    /// Commands, parameters and values; or variables, queries and values. An empty column stands for any.
    columns: [Vec<&'static str>; 3],
}

pub(crate) struct Tally {
    test: &'static str,
    known: Vec<Known>,
    seen: BTreeSet<&'static str>,
    /// The cases of each unexplained difference.
    faults: BTreeMap<String, Vec<String>>,
}

impl Tally {
    /// Allows the differences whose paragraph names `test` after its `@`.
    pub(crate) fn new(test: &'static str) -> Self {
        let paragraphs = include_str!("../differences.txt").split("\n\n").filter(|paragraph| {
            paragraph.lines().any(|line| line.starts_with('@') && line.contains(test))
        });
        let lines = paragraphs.flat_map(str::lines).filter(|line| !line.starts_with(['#', '@']));
        let known = lines.map(|line| {
            let mut columns = line.split('|').map(|column| column.split_whitespace().collect());
            Known { line, columns: [(); 3].map(|()| columns.next().unwrap_or_default()) }
        });
        Self { test, known: known.collect(), seen: BTreeSet::new(), faults: BTreeMap::new() }
    }

    fn is_known(&mut self, words: [&str; 3]) -> bool {
        let known = self.known.iter().find(|known| {
            known.columns.iter().zip(words).all(|(patterns, word)| {
                patterns.is_empty() || patterns.iter().any(|pattern| is_spelling(word, pattern))
            })
        });
        self.seen.extend(known.map(|known| known.line));
        known.is_some()
    }

    /// Notes that `call` was answered differently when `parameter` had `value`.
    pub(crate) fn note(&mut self, call: &Call, parameter: &str, value: String, answers: String) {
        if !self.is_known([call.name(), parameter, &value]) {
            self.faults.entry(format!("{call}: {parameter}: {answers}")).or_default().push(value);
        }
    }

    /// Notes that `query` read a variable differently. Mesa's first number counts as the value.
    pub(crate) fn note_variable(&mut self, name: &str, query: &str, difference: &Difference) {
        let (pname, subject) = name.split_at(name.find('[').unwrap_or(name.len()));
        let clamped: Vec<_> = difference.mesas.iter().map(|it| it.clamp(0.0, 1.0)).collect();
        let is_known = self.is_known([pname, query, &word(difference.mesas[0])])
            || agree(&difference.ours, &clamped) && self.is_known([pname, query, "unclamped"]);
        if !is_known {
            let cases = self.faults.entry(pname.to_owned()).or_default();
            cases.push(format!("{subject} {query} {difference};"));
        }
    }

    pub(crate) fn compare(&mut self, mesa: &mut Mesa, survey: &Survey) {
        for difference in mesa.compare(&survey.script).1 {
            let call = survey.script[difference.position].name();
            let name = survey.subjects[difference.position].as_deref().unwrap_or(call);
            self.note_variable(name, call, &difference);
        }
    }

    /// Also fails if a line of `differences.txt` matched no difference.
    #[track_caller]
    pub(crate) fn assert_all_known(self) {
        let faults = self.faults.iter().map(|(fault, cases)| {
            format!("{fault}: {} ({})\n", cases[..cases.len().min(6)].join(" "), cases.len())
        });
        let stale = self.known.iter().filter(|known| !self.seen.contains(known.line));
        let stale = stale.map(|known| format!("no longer differs: {}\n", known.line));
        let report: String = faults.chain(stale).collect();
        assert!(
            report.is_empty(),
            "\n{report}Where Mesa is wrong, list the difference under `@ {}` in differences.txt.",
            self.test
        );
    }
}
