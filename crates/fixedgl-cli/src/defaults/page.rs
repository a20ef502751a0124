//! The HTML page of a program's study.

use super::report::{Blamed, NOTHING_IDLE, Report, effect, more_values, origin, place};
use super::study::Finding;
use crate::html::{Html, captioned, data_url, element, escaped, figure, table};

pub(super) fn body(report: &Report) -> Html {
    let (study, [idle, other]) = (&report.study, report.advice());
    let [width, height] = study.picture.size();
    let mut page = element("h1", &format!("{} beside OpenGL's defaults", report.program));
    page.extend([report.headline()].iter().chain(&study.notes).map(|note| element("p", note)));
    // The program's picture is held once, and shown beside each of the others.
    page += &format!(
        "<svg width=\"0\" height=\"0\" aria-hidden=\"true\" style=\"position: absolute\">\
         <defs><image id=\"drawn\" width=\"{width}\" height=\"{height}\" href=\"{}\"/></defs></svg>\n",
        data_url(&study.picture)?,
    );
    let image = format!(
        "<svg width=\"{width}\" viewBox=\"0 0 {width} {height}\" role=\"img\" \
         aria-label=\"The program's picture\"><use href=\"#drawn\"/></svg>"
    );
    let drawn = captioned(&image, "As drawn", "");
    page += &format!("<div class=\"beside\">{drawn}</div>\n");

    page += &element("h2", "What has no effect, and why?");
    page.extend(idle.is_empty().then(|| element("p", NOTHING_IDLE)));
    page.extend(idle.into_iter().map(advice));
    page.extend((!other.is_empty()).then(|| element("h2", "Other advice")));
    page.extend(other.into_iter().map(advice));

    page += &element("h2", "What did it change?");
    page += &ranking(&study.findings);
    page += &element("h2", "What does each change do?");
    page += &element("p", "Each frame is drawn again with one variable held at its default.");
    for (rank, finding) in study.findings.iter().enumerate() {
        page += &section(rank, finding, &drawn)?;
    }
    if !report.output.trim().is_empty() {
        page += &(element("h2", "The program printed") + &element("pre", &report.output));
    }
    Ok(page)
}

fn advice(blamed @ (advice, _): Blamed) -> String {
    format!(
        "<div class=\"advice\">{}<p>Fix: <code>{}</code></p><p class=\"quiet\">{}</p></div>\n",
        element("p", advice.problem),
        escaped(advice.fix),
        escaped(&origin(blamed)),
    )
}

/// A row for each variable, which leads to its section.
fn ranking(findings: &[Finding]) -> String {
    let most = findings.iter().filter_map(Finding::pixels).max().unwrap_or(0).max(1);
    let row = |(rank, finding): (usize, &Finding)| {
        let bar = |pixels| format!("<meter value=\"{pixels}\" max=\"{most}\"></meter> {pixels}");
        let (value, step) = finding.changed.values.first()?;
        let more = more_values(finding, 1).map(|more| format!(" {more}")).unwrap_or_default();
        Some(format!(
            "<tr><td><a href=\"#v{rank}\">{}</a></td><td data-head=\"Pixels\" style=\"white-space: nowrap\">{}</td>\
             <td data-head=\"Value\">{}{more}</td><td data-head=\"Default\">{}</td>\
             <td data-head=\"Set by\">{} at {}</td></tr>\n",
            escaped(finding.variable.name()),
            finding.pixels().map(bar).unwrap_or_default(),
            escaped(value),
            escaped(&finding.changed.default),
            escaped(step.entry.name()),
            escaped(&place(step)),
        ))
    };
    let heads =
        ["Variable", "Pixels", "Value", "Default", "Set by"].map(|head| element("th", head));
    let rows: String = findings.iter().enumerate().filter_map(row).collect();
    format!("<table class=\"facts\">\n<thead><tr>{}</tr></thead>\n{rows}</table>\n", heads.concat())
}

fn section(rank: usize, finding: &Finding, drawn: &str) -> Html {
    let Finding { variable, changed, .. } = finding;
    let pictures = match finding.effect.as_ref().filter(|effect| effect.difference.off > 0) {
        Some(effect) => format!(
            "<div class=\"beside\">\n{drawn}{}{}</div>\n",
            figure(&effect.picture, "At its default", &changed.default)?,
            figure(&effect.heat_map, "Difference", "")?,
        ),
        None => String::new(),
    };
    let values = changed.values.iter();
    let rows = values.map(|(value, step)| [value.clone(), step.entry.line.into(), place(step)]);
    let more = more_values(finding, changed.values.len()).map(|more| element("p", &more));
    // The meaning marks code with backticks.
    let parts = variable.meaning().split('`').zip([false, true].into_iter().cycle());
    let meaning =
        parts.map(
            |(text, is_code)| {
                if is_code { format!("<code>{}</code>", escaped(text)) } else { escaped(text) }
            },
        );
    Ok(format!(
        "<section id=\"v{rank}\"><h3>{} <span class=\"quiet\">· {}</span></h3>\n<p>{}</p>\n{pictures}\
         <details><summary>Its values, and the calls that set them</summary>\n{}{}</details></section>\n",
        escaped(variable.name()),
        effect(finding),
        meaning.collect::<String>(),
        table(["Value", "Call", "Place"], rows),
        more.unwrap_or_default(),
    ))
}
