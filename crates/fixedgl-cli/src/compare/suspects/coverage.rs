//! Which blocks of a port have run, and which of them for the input.
//!
//! The trace has only the lines that call OpenGL or GLUT, or change a `Global`. The rest is inferred.

use std::collections::BTreeMap;

use super::expression::Name;
use super::outline::{Kind, Outline};
use crate::compare::source::{Source, line_of};
use crate::trace::Trace;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Run {
    Never,
    Perhaps,
    Yes,
    ForTheInput,
}

/// For each block, as far as the trace's entry at `position`.
pub(super) fn of_blocks(
    outline: &Outline,
    source: &Source,
    trace: &Trace,
    position: usize,
    keys: &str,
) -> Vec<Run> {
    let footprints = trace.footprints.iter().filter(|footprint| footprint.position <= position);
    let calls = trace.entries.iter().take(position.saturating_add(1));
    let mut places = BTreeMap::new();
    for (place, is_of_input) in (calls.map(|entry| (entry.place, entry.moment.is_of_input)))
        .chain(footprints.map(|footprint| (footprint.place, footprint.moment.is_of_input)))
    {
        *places.entry(place).or_default() |= is_of_input;
    }
    let traced = places.into_iter().filter_map(|(place, is_of_input): (_, bool)| {
        let run = if is_of_input { Run::ForTheInput } else { Run::Yes };
        Some((outline.block_at(line_of(place?)?)?, run))
    });
    let spellings = spellings(keys);
    let keyed = outline.blocks.iter().enumerate().filter(|(_, block)| {
        let head = block.guard.as_ref().and_then(|guard| source.text((block.file, guard.line)));
        let opens_there = block.guard.as_ref().is_some_and(|it| it.line == *block.lines.start());
        let head = head.and_then(|head| head.split("=>").next()).filter(|_| opens_there);
        head.is_some_and(|head| spellings.iter().any(|key| head.contains(key)))
    });

    let mut seen = vec![None; outline.blocks.len()];
    for (block, run) in traced.chain(keyed.map(|(block, _)| (block, Run::ForTheInput))) {
        for outer in outline.around(block).filter(|it| outline.blocks[*it].kind != Kind::File) {
            seen[outer] = Some(if seen[outer] > Some(run) { Run::ForTheInput } else { run });
        }
    }
    // What the input has started goes on for it, as an idle callback does.
    let starters = outline.sites.iter().filter(|site| {
        ["glutIdleFunc", "glutTimerFunc"].contains(&site.name.as_str())
            && seen[site.block] == Some(Run::ForTheInput)
    });
    let started = Vec::from_iter(starters.flat_map(|site| &site.arguments));
    for (block, seen) in outline.blocks.iter().zip(&mut seen) {
        if started.iter().any(|callback| callback.uses(&Name::Item(block.function.clone()))) {
            *seen = seen.and(Some(Run::ForTheInput));
        }
    }
    // Each round follows one more call of a function that leaves no trace.
    (0..4).fold(Vec::new(), |earlier, _| infer(outline, &seen, &earlier))
}

fn infer(outline: &Outline, seen: &[Option<Run>], earlier: &[Run]) -> Vec<Run> {
    let mut by_callers = BTreeMap::new();
    for (site, run) in outline.sites.iter().filter_map(|it| Some((it, *earlier.get(it.block)?))) {
        let best = by_callers.entry(site.name.as_str()).or_insert(run);
        // A helper that serves other callers too is not the input's own.
        *best = match (run, *best) {
            (Run::ForTheInput, Run::Yes) | (Run::Yes, Run::ForTheInput) => Run::Yes,
            _ if run > *best => run,
            _ => *best,
        };
    }
    let blocks = || outline.blocks.iter().zip(seen);
    let with_seen_arm: Vec<_> = blocks()
        .filter(|(block, seen)| block.kind == Kind::Arm && **seen == Some(Run::ForTheInput))
        .map(|(block, _)| block.parent)
        .collect();
    let mut runs: Vec<Run> = Vec::new();
    for (block, seen) in blocks() {
        let outer = block.parent.map_or(Run::Perhaps, |parent| runs[parent]);
        runs.push(seen.unwrap_or(match block.kind {
            _ if block.leaves_trace => Run::Never,
            Kind::Function => *by_callers.get(block.function.as_str()).unwrap_or(&Run::Perhaps),
            Kind::Arm if with_seen_arm.contains(&block.parent) => Run::Perhaps,
            _ => outer,
        }));
    }
    runs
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
            _ if let Some(button) = name.split_once(' ').and_then(|it| button(it.0)) => {
                button.into()
            }
            _ if name.len() == 1 => format!("b'{name}'"),
            _ if name.is_empty() || name.contains(' ') => continue,
            _ => format!("GLUT_KEY_{}", name.replace("Page", "Page_").to_uppercase()),
        });
    }
    spellings
}

fn button(action: &str) -> Option<&'static str> {
    match action.strip_suffix("Click")? {
        "" => Some("GLUT_LEFT_BUTTON"),
        "Middle" => Some("GLUT_MIDDLE_BUTTON"),
        "Right" => Some("GLUT_RIGHT_BUTTON"),
        _ => None,
    }
}
