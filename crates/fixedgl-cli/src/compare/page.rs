//! The HTML page of a comparison.

use super::calls::Divergence;
use super::pair::ROLES;
use super::report::{Report, StateRow};
use crate::html::{Html, element, escaped, figure, table};
use crate::pictures::heat_map;

/// How many calls are listed on each side of the one that differs: at once, and on request.
const NEAR: usize = 8;
const FAR: usize = 1000;

pub(super) fn body(report: &Report) -> Html {
    let [original, port] = report.sides;
    let on_driver = if report.comparison.is_native { " (on the driver)" } else { "" };
    let heat_map = heat_map(original.picture, port.picture, report.comparison.tolerance);
    let figures = [
        figure(original.picture, &format!("Original{on_driver}"), &original.name)?,
        figure(port.picture, "Port", &port.name)?,
        figure(&heat_map, "Difference", "pixels that are off, orange to yellow")?,
    ];
    let mut measure = report.measure() + ".";
    measure.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    let class = if report.is_same() { "same" } else { "different" };
    let parts = [
        format!("<h1 class=\"{class}\">{}</h1>\n", report.verdict()),
        element("p", &measure),
        exploration(report),
        report.notes().iter().map(|note| element("p", note)).collect(),
        format!("<div class=\"beside\">\n{}</div>\n", figures.concat()),
        report.lead().map(|lead| first_difference(report, lead)).unwrap_or_default(),
        suspects(report),
        others(report),
        state(report),
        calls(report),
        output(report),
    ];
    Ok(parts.concat())
}

fn exploration(report: &Report) -> String {
    let code = |text: &String| format!("<code>{}</code> ", escaped(text));
    match (report.repetition(), &report.exploration) {
        (Some(option), _) => format!("<p>To see it again: {}</p>\n", code(&option)),
        (None, Some(exploration)) if report.is_same() => {
            let names = code(&exploration.effective_in_words());
            format!("<p>The inputs that have an effect: {names}</p>\n")
        }
        _ => String::new(),
    }
}

fn first_difference(report: &Report, lead: &Divergence) -> String {
    let [original, port] = [0, 1].map(|side| report.call(lead, side));
    let values = lead.values.iter().map(|(name, [a, b])| [name, a, b].map(String::clone));
    let rows = [["call", original.0, port.0], ["where", &original.1, &port.1]]
        .map(|row| row.map(String::from));
    let line = report.ports_line(lead).map(|line| ["source".into(), String::new(), line]);
    element("h2", &report.heading(lead))
        + &table(["", "Original", "Port"], values.chain(rows).chain(line))
}

fn suspects(report: &Report) -> String {
    if report.suspects.is_empty() {
        return String::new();
    }
    let rows = report.suspects.iter().map(|suspect| [suspect.place.clone(), suspect.text.clone()]);
    element("h2", "The lines of the port that lead to it") + &table(["Place", "Source"], rows)
}

fn others(report: &Report) -> String {
    if report.divergences.len() < 2 {
        return String::new();
    }
    element("h2", "Other calls that differ")
        + &table(["Call", "Values", "In the port", "Effect"], report.others())
}

fn state(report: &Report) -> String {
    let rows = report.state();
    if rows.is_empty() {
        return String::new();
    }
    let cells = |StateRow { name, values: [a, b], default }: StateRow| {
        [name, a, b, default].map(String::from)
    };
    element("h2", "The state that differs at the end of the frame")
        + &table(["Variable", "Original", "Port", "Default"], rows.into_iter().map(cells))
}

fn calls(report: &Report) -> String {
    let listings = |reach| {
        let [original, port] = [0, 1].map(|side| listing(report, side, reach));
        format!("<div class=\"columns\">\n{original}{port}</div>\n")
    };
    format!(
        "<h2>The calls</h2>\n{}<details><summary>Up to {FAR} calls on each side</summary>\n{}</details>\n",
        listings(NEAR),
        listings(FAR),
    )
}

/// One program's calls, up to `reach` on each side of where the programs diverge.
fn listing(report: &Report, side: usize, reach: usize) -> String {
    let entries = &report.sides[side].trace.entries;
    let parting = report.lead().map(|it| (it.entries[side], it.present[side]));
    let start = parting.map_or(0, |(at, _)| at.saturating_sub(reach));
    let mut rows = String::new();
    for (at, entry) in entries.iter().enumerate().skip(start).take(2 * reach + 1) {
        if parting == Some((at, false)) {
            rows += "<tr class=\"culprit\"><td><i>no such call</i></td><td></td></tr>\n";
        }
        let class = if parting == Some((at, true)) { " class=\"culprit\"" } else { "" };
        rows += &format!(
            "<tr{class}>{}{}</tr>",
            element("td", entry.line),
            element("td", &entry.whereabouts())
        );
    }
    let count = entries.last().map_or(0, |entry| entry.number);
    format!(
        "<div><table class=\"calls\">\n<tr><th colspan=\"2\">The {} made {count} calls</th></tr>\n{rows}</table></div>\n",
        ROLES[side],
    )
}

fn output(report: &Report) -> String {
    let outputs = ROLES.iter().zip(report.sides.each_ref().map(|side| side.output.end()));
    let printed = outputs.filter(|(_, output)| !output.trim().is_empty());
    printed
        .map(|(role, output)| {
            element("h2", &format!("The {role} printed")) + &element("pre", &output)
        })
        .collect()
}
