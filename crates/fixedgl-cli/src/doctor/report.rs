//! The result, as text to paste into a bug report, and as JSON.

use std::env::consts::{ARCH, OS};
use std::fmt::Write;

use serde_json::{Value, json};

use super::driver::Driver;
use super::exam::{Exam, Verdict};
use super::findings::Mismatch;

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// Of one check's mismatches, and of the lines of its complaints, in the text.
const MOST_SHOWN: usize = 4;

/// An error says why there was no exam.
pub(super) struct Report(pub(super) Result<Exam, String>);

impl Report {
    pub(super) fn text(&self) -> String {
        let head = format!("fixedgl {VERSION} on {OS}, {ARCH}\n\n");
        let exam = match &self.0 {
            Ok(exam) => exam,
            Err(reason) => return format!("{head}Nothing could be checked: {reason}\n"),
        };
        let groups = exam.results.chunk_by(|a, b| a.group == b.group).map(group_text);
        let count = exam.results.iter().filter(|it| it.findings.skipped.is_none()).count();
        let values: usize = exam.results.iter().map(|it| it.findings.compared).sum();
        let end = match exam.failures() {
            0 => format!("All {count} checks pass, with {values} values compared."),
            failures => format!("{failures} of {count} checks FAIL."),
        };
        format!("{head}{}\n{}\n{end}\n", driver_text(&exam.driver), String::from_iter(groups))
    }

    pub(super) fn json(&self) -> Value {
        let mut all = json!({ "version": VERSION, "os": OS, "architecture": ARCH });
        all["passed"] = self.0.as_ref().is_ok_and(|exam| exam.failures() == 0).into();
        match &self.0 {
            Ok(Exam { driver: Driver { description: it, has_messages, limits }, results }) => {
                all["driver"] = json!({
                    "vendor": it.vendor,
                    "renderer": it.renderer,
                    "version": it.version,
                    "glsl": it.glsl,
                    "debug_messages": has_messages,
                });
                all["limits"] = limits.iter().map(|limit| (limit.key, limit.value)).collect();
                all["workarounds"] = it.workarounds.clone().into();
                all["checks"] = results.iter().map(verdict_json).collect();
            }
            Err(reason) => all["error"] = reason.as_str().into(),
        }
        all
    }
}

fn driver_text(Driver { description: it, has_messages, limits }: &Driver) -> String {
    let or_none = |text: String| if text.is_empty() { "none".into() } else { text };
    let messages = if *has_messages { "checked" } else { "none; glGetError is checked instead" };
    let rows = [
        ("Vendor", it.vendor.clone()),
        ("Renderer", it.renderer.clone()),
        ("OpenGL", it.version.clone()),
        ("GLSL in use", it.glsl.to_string()),
        ("Debug messages", messages.into()),
        ("Workarounds", or_none(it.workarounds.join(", "))),
    ];
    let limits = Vec::from_iter(
        limits.iter().map(|it| format!("{} {}", it.key.replace('_', " "), it.value)),
    );
    let headings = std::iter::once("Limits").chain(std::iter::repeat(""));
    let limits = headings.zip(limits.chunks(4).map(|some| some.join(", ")));
    rows.into_iter().chain(limits).map(|(name, value)| format!("{name:<16}{value}\n")).collect()
}

fn group_text(results: &[Verdict]) -> String {
    let ran = || results.iter().filter(|it| it.findings.skipped.is_none());
    let passed = ran().filter(|it| !it.has_failed()).count();
    let mut text = format!("{:<16}{passed} of {} pass\n", results[0].group, ran().count());
    for verdict @ Verdict { name, findings, complaints, .. } in results {
        if verdict.has_failed() {
            let _ = writeln!(text, "  FAIL {name}");
        } else if let Some(reason) = findings.skipped {
            let _ = writeln!(text, "  skipped {name}: {reason}");
        }
        let complaints = complaints.iter().flat_map(|it| it.lines()).map(String::from);
        text += &first_few(complaints.collect());
        text += &first_few(findings.mismatches.iter().map(mismatch_text).collect());
    }
    text
}

fn first_few(lines: Vec<String>) -> String {
    let more = (lines.len() > MOST_SHOWN).then(|| format!("and {} more", lines.len() - MOST_SHOWN));
    lines.into_iter().take(MOST_SHOWN).chain(more).map(|line| format!("    {line}\n")).collect()
}

fn mismatch_text(Mismatch { what, expected, actual, tolerance }: &Mismatch) -> String {
    let [expected, actual] = [expected, actual].map(|numbers| {
        Vec::from_iter(numbers.iter().map(|it| ((it * 1e5).round() / 1e5).to_string())).join(" ")
    });
    format!("{what}: expected {expected}, within {tolerance}; got {actual}")
}

fn verdict_json(verdict @ Verdict { group, name, findings, complaints }: &Verdict) -> Value {
    let mismatches = findings.mismatches.iter().map(|Mismatch { what, expected, actual, tolerance }| {
        json!({ "what": what, "expected": expected, "actual": actual, "tolerance": tolerance })
    });
    let result = match findings.skipped {
        _ if verdict.has_failed() => "fail",
        Some(_) => "skip",
        None => "pass",
    };
    json!({
        "group": group,
        "name": name,
        "result": result,
        "compared": findings.compared,
        "mismatches": Value::from_iter(mismatches),
        "errors": complaints,
    })
}
