//! The HTML page. It holds its pictures and its style, runs no script, and loads nothing.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::ROLES;
use super::calls::Divergence;
use super::pictures::Picture;
use super::report::{Report, StateRow, place};

const STYLE: &str = include_str!("page.css");
/// How many calls are listed on each side of the one that differs: at once, and on request.
const NEAR: usize = 8;
const FAR: usize = 1000;

pub(super) fn html(report: &Report) -> Result<String, png::EncodingError> {
    let [original, port] = &report.sides;
    let on_driver = if report.arguments.native { " (on the driver)" } else { "" };
    let figures = [
        figure(original.picture, &format!("Original{on_driver}"), &original.name)?,
        figure(port.picture, "Port", &port.name)?,
        figure(&report.difference.picture, "Difference", "pixels that are off, orange to yellow")?,
    ];
    let notes: String = report.notes().iter().map(|note| element("p", note)).collect();
    let first = report.divergence.as_ref().map(|divergence| first_difference(report, divergence));
    Ok(format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" \
         content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         {title}<style>\n{STYLE}</style>\n<h1 class=\"{class}\">{verdict}</h1>\n{measure}{notes}\
         <div class=\"columns\">\n{figures}</div>\n{first}{state}{calls}{output}</html>\n",
        title = element("title", &format!("{} against {}", original.name, port.name)),
        class = if report.is_same { "same" } else { "different" },
        verdict = report.verdict(),
        measure = element("p", &report.measure()),
        figures = figures.concat(),
        first = first.unwrap_or_default(),
        state = state(report),
        calls = calls(report),
        output = output(report),
    ))
}

/// All text from the programs goes through here.
fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(text.to_owned(), |text, (letter, entity)| text.replace(*letter, entity))
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", escaped(text))
}

fn table<const N: usize>(heads: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let row = |tag, cells: &[&str]| {
        format!("<tr>{}</tr>\n", cells.iter().map(|cell| element(tag, cell)).collect::<String>())
    };
    let body: String = rows.map(|cells| row("td", &cells.each_ref().map(String::as_str))).collect();
    format!("<table>\n{}{body}</table>\n", row("th", &heads))
}

fn figure(picture: &Picture, title: &str, caption: &str) -> Result<String, png::EncodingError> {
    Ok(format!(
        "<figure><figcaption><b>{title}</b> {}</figcaption>\
         <img alt=\"{title}\" src=\"data:image/png;base64,{}\"></figure>\n",
        escaped(caption),
        BASE64_STANDARD.encode(picture.to_png()?),
    ))
}

fn first_difference(report: &Report, divergence: &Divergence) -> String {
    let heading =
        element("h2", &format!("The first call that differs: {}", report.finding(divergence)));
    let [original, port] = [0, 1].map(|side| report.call(divergence, side));
    let values = divergence.values.iter().map(|(name, [a, b])| [name, a, b].map(String::clone));
    let rows = [["call", original.0, port.0], ["where", &original.1, &port.1]]
        .map(|row| row.map(String::from));
    heading + &table(["", "Original", "Port"], values.chain(rows))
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

/// One program's calls, up to `reach` on each side of where the programs part.
fn listing(report: &Report, side: usize, reach: usize) -> String {
    let entries = &report.sides[side].trace.entries;
    let parting = report.divergence.as_ref().map(|it| (it.entries[side], it.present[side]));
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
            element("td", &place(entry))
        );
    }
    let count = entries.last().map_or(0, |entry| entry.number);
    format!(
        "<div><table class=\"calls\">\n<tr><th colspan=\"2\">The {} made {count} calls</th></tr>\n{rows}</table></div>\n",
        ROLES[side],
    )
}

fn output(report: &Report) -> String {
    let printed =
        ROLES.iter().zip(&report.sides).filter(|(_, side)| !side.output.trim().is_empty());
    printed
        .map(|(role, side)| {
            element("h2", &format!("The {role} printed")) + &element("pre", &side.output)
        })
        .collect()
}
