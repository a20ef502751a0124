//! The lines that the headers are made of.

pub(super) fn constant(name: &str, value: i64) -> String {
    format!("#define {name} {value:#06X}")
}

pub(super) fn exported(prototype: &str) -> String {
    format!("FIXEDGL_API {prototype}")
}

/// The template, with each of its `@MARK@` lines replaced.
pub(super) fn filled<const N: usize>(template: &str, parts: [(&str, Vec<String>); N]) -> String {
    let fill = |text: String, (mark, lines): (&str, Vec<String>)| {
        text.replacen(&format!("@{mark}@"), &lines.join("\n"), 1)
    };
    // A checkout on Windows may have changed the line ends.
    parts.into_iter().fold(template.replace('\r', ""), fill)
}
