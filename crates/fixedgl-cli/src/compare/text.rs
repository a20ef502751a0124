//! A report as text and as JSON.

use serde_json::{Value, json};

use super::calls::Divergence;
use super::explore::{Aspect, Exploration};
use super::pair::ROLES;
use super::report::{Report, Side, StateRow, values_in_words};
use super::suspects::Suspect;
use crate::launch::{harmless, indented};
use crate::pictures::Difference;
use crate::trace::Entry;

const MOST_OTHERS: usize = 10;

pub(super) fn text(report: &Report) -> String {
    let mut lines = vec![format!("{}: {}.", report.verdict(), report.measure())];
    lines.extend(
        report.repetition().map(|option| format!("To see it again: {}", harmless(&option))),
    );
    if let Some(exploration @ Exploration { contrast: None, .. }) = &report.exploration {
        lines.push(format!("The inputs that have an effect: {}", exploration.effective_in_words()));
    }
    lines.extend(report.notes());
    if let Some(lead) = report.lead() {
        lines.push(format!("\n{}", report.heading(lead)));
        lines.extend(values_in_words(lead).map(|words| format!("  {words}")));
        for (side, role) in ROLES.iter().enumerate() {
            let (call, place) = report.call(lead, side);
            lines.push(format!("  {role:8}  {call}\n            {place}").trim_end().to_owned());
        }
        lines.extend(report.ports_line(lead).map(|line| format!("            {line}")));
    }
    lines.extend(
        (!report.suspects.is_empty()).then(|| "\nThe lines of the port that lead to it:".into()),
    );
    let suspect =
        |Suspect { place, text }: &Suspect| harmless(format!("  {place}  {text}").trim_end());
    lines.extend(report.suspects.iter().map(suspect));
    lines.extend(others(report));
    if !report.is_same() {
        lines.extend(details(report));
    }
    lines.push(format!("\nThe page: {}\n", report.comparison.page.display()));
    lines.join("\n")
}

fn others(report: &Report) -> Vec<String> {
    let count = report.divergences.len().saturating_sub(1);
    let rows = report.others().take(MOST_OTHERS).map(|[finding, values, place, weight]| {
        let weight = if weight.is_empty() { weight } else { format!(" ({weight})") };
        format!("  {finding}, {}{weight}{}", place, indented(&format!("  {values}")).trim_end())
    });
    let more = (count > MOST_OTHERS)
        .then(|| format!("  and {} more, which the page lists", count - MOST_OTHERS));
    (count > 0)
        .then(|| "\nOther calls that differ:".into())
        .into_iter()
        .chain(rows)
        .chain(more)
        .collect()
}

fn details(report: &Report) -> Vec<String> {
    let (mut lines, state) = (Vec::new(), report.state());
    lines.extend(
        (!state.is_empty()).then(|| "\nThe state that differs at the end of the frame:".into()),
    );
    for StateRow { name, values: [original, port], default } in state {
        lines.push(format!(
            "  {name}\n    original  {original}\n    port      {port}\n    default   {default}"
        ));
    }
    for (role, output) in ROLES.iter().zip(report.sides.each_ref().map(|side| side.output.end())) {
        if !output.trim().is_empty() {
            lines.push(format!("\nThe {role} printed:{}", indented(&output)));
        }
    }
    lines
}

pub(super) fn json(report: &Report) -> Value {
    let program = |Side { name, output, picture, trace }: &Side| {
        let [width, height] = picture.size();
        json!({ "program": name, "width": width, "height": height, "frames": trace.frames, "output": output.end() })
    };
    let Difference { off, drawn, largest } = report.difference;
    let state = report.state().into_iter().map(|StateRow { name, values: [original, port], default }| {
        json!({ "name": name, "original": original, "port": port, "default": default })
    });
    let mut divergences =
        report.divergences.iter().map(|(it, weight)| divergence(report, it, *weight));
    let suspects = report
        .suspects
        .iter()
        .map(|Suspect { place, text }| json!({ "place": place, "text": text }));
    json!({
        "result": if report.is_same() { "same" } else { "different" },
        "original": program(&report.sides[0]),
        "port": program(&report.sides[1]),
        "pixels": { "off": off, "drawn": drawn, "allowed": report.stray, "largest_difference": largest },
        "first_difference": divergences.next(),
        "other_differences": Vec::from_iter(divergences),
        "suspects": Vec::from_iter(suspects),
        "state": Vec::from_iter(state),
        "exploration": report.exploration.as_ref().map(exploration),
        "notes": report.notes(),
        "page": report.comparison.page.display().to_string(),
    })
}

fn divergence(report: &Report, divergence: &Divergence, weight: Option<bool>) -> Value {
    let [original, port] = [0, 1].map(|side| {
        report.entry(divergence, side).map(|Entry { line, place, number, frame, .. }| {
            let call = divergence.present[side].then_some(line);
            let before = report.call_before(divergence, side).and_then(|entry| entry.place);
            json!({ "call": call, "place": place, "place_before": before, "number": number, "frame": frame })
        })
    });
    let values = (divergence.values.iter()).map(
        |(name, [original, port])| json!({ "name": name, "original": original, "port": port }),
    );
    json!({
        "summary": report.finding(divergence),
        "values": Vec::from_iter(values),
        "original": original,
        "port": port,
        "changes_picture": weight,
    })
}

fn exploration(Exploration { keys, contrast, inputs, effective, runs, .. }: &Exploration) -> Value {
    let difference = contrast.as_ref().map(|contrast| {
        let kind = match contrast.aspect {
            Aspect::Picture => "picture",
            Aspect::Printed(stream) => ["stdout", "stderr"][stream],
            Aspect::Exit => "exit",
        };
        let [original, port] =
            contrast.texts.each_ref().map(|text| (kind != "picture").then_some(text));
        json!({ "kind": kind, "original": original, "port": port })
    });
    json!({
        "keys": contrast.as_ref().map(|_| keys),
        "difference": difference,
        "inputs": inputs,
        "effective": effective,
        "runs": runs,
    })
}
