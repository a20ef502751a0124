//! What the study of a program found, as text and as JSON.

use std::path::Path;

use serde_json::{Value, json};

use super::study::{Finding, Study};
use super::survey::MOST_COUNTED;
use crate::pictures::TOLERANCE;
use crate::replay::Step;
use crate::trace::{Advice, Entry, Trace};

/// The topics that name something with no effect, besides those that start with `unused-`.
const OF_NO_EFFECT: [&str; 5] =
    ["no-light", "color-ignored", "incomplete-texture", "no-depth-buffer", "color-after-raster"];

pub(super) struct Report<'a> {
    pub(super) program: String,
    pub(super) frame: u32,
    pub(super) study: Study<'a>,
    /// The trace of a run with advice on.
    pub(super) advised: &'a Trace<'a>,
    pub(super) output: String,
    pub(super) page: &'a Path,
}

/// A piece of advice, and the call that it blames.
pub(super) type Blamed<'a> = (&'a Advice<'a>, Option<&'a Entry<'a>>);

impl<'a> Report<'a> {
    pub(super) fn headline(&self) -> String {
        let findings = &self.study.findings;
        let showing = findings.iter().filter(|finding| finding.pixels() > Some(0)).count();
        format!(
            "In frame {}, {} state variables differ from their defaults, and {showing} of them change the picture.",
            self.frame,
            findings.len(),
        )
    }

    /// What has no effect, and then the other advice.
    pub(super) fn advice(&self) -> [Vec<Blamed<'a>>; 2] {
        let all =
            self.advised.advice.iter().map(|advice| (advice, self.advised.call(advice.number)));
        let (idle, other) = all.partition(|(Advice { topic, .. }, _)| {
            topic.starts_with("unused-") || OF_NO_EFFECT.contains(topic)
        });
        [idle, other]
    }

    pub(super) fn text(&self) -> String {
        /// How many of a variable's values are listed.
        const MOST_LISTED: usize = 3;
        let mut lines = vec![self.headline()];
        lines.extend(self.study.notes.iter().cloned());
        lines.push("\nWhat it changed, by the pixels that change when the variable is held at its default:".into());
        for finding @ Finding { variable, changed, .. } in &self.study.findings {
            lines.push(format!("\n{}: {}", variable.name(), effect(finding)));
            lines.push(format!("  {}\n  default  {}", variable.meaning(), changed.default));
            for (value, step) in changed.values.iter().take(MOST_LISTED) {
                let setter = format!("{} at {}", step.entry.name(), place(step));
                lines.push(format!("  value    {value}, from {setter}"));
            }
            lines.extend(more_values(finding, MOST_LISTED).map(|more| format!("  {more}")));
        }
        let [idle, other] = self.advice();
        lines.push("\nWhat has no effect, and why:".into());
        lines.extend(idle.is_empty().then(|| format!("  {NOTHING_IDLE}")));
        let paragraph = |blamed @ (advice, _): Blamed| {
            format!("  {}\n    {}\n    Fix: {}", advice.problem, origin(blamed), advice.fix)
        };
        lines.extend(idle.into_iter().map(paragraph));
        lines.extend((!other.is_empty()).then(|| "\nOther advice:".into()));
        lines.extend(other.into_iter().map(paragraph));
        lines.push(format!("\nThe pictures, side by side: {}\n", self.page.display()));
        lines.join("\n")
    }

    pub(super) fn json(&self) -> Value {
        let call = |entry: &Entry| json!({ "call": entry.line, "place": entry.place, "number": entry.number });
        let change = |finding @ Finding { variable, changed, effect }: &Finding| {
            let values = changed.values.iter().map(|(value, step)| {
                json!({ "value": value, "set_by": call(step.entry), "list": step.list })
            });
            json!({
                "name": variable.name(),
                "meaning": variable.meaning(),
                "group": variable.group(),
                "default": changed.default,
                "values": Vec::from_iter(values),
                "value_count": changed.distinct.len(),
                "pixels": finding.pixels(),
                "largest_difference": effect.as_ref().map(|effect| effect.difference.largest),
            })
        };
        let advice = |(Advice { kind, topic, problem, fix, .. }, entry): Blamed| json!({ "kind": kind, "topic": topic, "problem": problem, "fix": fix, "at": entry.map(call) });
        let [idle, other] = self.advice().map(|all| Vec::from_iter(all.into_iter().map(advice)));
        let [width, height] = self.study.picture.size();
        json!({
            "program": self.program,
            "frame": self.frame,
            "width": width,
            "height": height,
            "changes": Vec::from_iter(self.study.findings.iter().map(change)),
            "no_effect": idle,
            "advice": other,
            "notes": self.study.notes,
            "output": self.output,
            "page": self.page.display().to_string(),
        })
    }
}

pub(super) const NOTHING_IDLE: &str = "Nothing was found that is set up and then left off.";

pub(super) fn effect(finding: &Finding) -> String {
    match finding.effect.as_ref().map(|effect| (effect.difference.off, effect.difference.largest)) {
        None => "it follows from other calls, and cannot be held".into(),
        Some((_, 0)) => "no pixel changes".into(),
        Some((0, _)) => format!("no pixel changes by more than {TOLERANCE}/255"),
        Some((1, _)) => "1 pixel".into(),
        Some((off, _)) => format!("{off} pixels"),
    }
}

pub(super) fn place(step: &Step) -> String {
    let list = step.list.map(|list| format!(", in list {list}")).unwrap_or_default();
    step.entry.whereabouts() + &list
}

/// Says how many values there are besides the first `listed`.
pub(super) fn more_values(finding: &Finding, listed: usize) -> Option<String> {
    match finding.changed.distinct.len() {
        MOST_COUNTED.. => Some(format!("and at least {} more values", MOST_COUNTED - listed)),
        count if count == listed + 1 => Some("and 1 more value".into()),
        count => (count > listed).then(|| format!("and {} more values", count - listed)),
    }
}

pub(super) fn origin((advice, entry): Blamed) -> String {
    let at = entry.map(|entry| format!(" at {} ({})", entry.name(), entry.whereabouts()));
    format!("{} [{}]{}", advice.kind, advice.topic, at.unwrap_or_default())
}
