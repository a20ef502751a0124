//! Reads the table of entry points. Its header describes the format.

use super::registry::{Command, Registry};

/// One spelling of a row.
pub(crate) struct Entry<'a> {
    pub(crate) name: String,
    /// The row's spellings up to the first brace, such as `Light`.
    pub(crate) family: &'a str,
    /// The `##` heading above the row.
    pub(crate) topic: &'a str,
    /// The same command under an extension's suffix.
    pub(crate) aliases: Vec<String>,
    pub(crate) command: &'a Command,
    pub(crate) doc: &'a str,
    pub(crate) route: &'a str,
    pub(crate) operation: &'a str,
}

pub(crate) fn read<'a>(table: &'a str, registry: &'a Registry) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    let (mut topic, mut doc) = ("", "");
    for line in table.lines().filter(|line| !line.is_empty()) {
        if line.starts_with('#') {
            topic = line.strip_prefix("## ").unwrap_or(topic);
            continue;
        }
        if line.starts_with("///") {
            doc = line;
            continue;
        }
        let mut columns = line.split("  ").map(str::trim).filter(|column| !column.is_empty());
        let [pattern, route, operation] = [(); 3].map(|()| columns.next().unwrap_or_default());
        let family = pattern.split('{').next().unwrap_or_default();
        for name in spellings(&format!("gl{pattern}")) {
            assert!(
                registry.origins.contains_key(&name),
                "{name} is not in OpenGL 1.5 or an extension"
            );
            let command = &registry.commands[&name];
            let aliases = ["ARB", "EXT"].map(|suffix| format!("{name}{suffix}")).into_iter();
            let aliases = aliases.filter(|alias| {
                registry.origins.contains_key(alias)
                    && registry.commands[alias].parameters.len() == command.parameters.len()
            });
            let aliases = aliases.collect();
            entries.push(Entry { name, family, topic, aliases, command, doc, route, operation });
        }
    }
    entries
}

/// Expands braces as a shell does.
pub(crate) fn spellings(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.to_owned()] };
    let (choices, tail) = rest.split_once('}').expect("a closing brace");
    choices.split(',').flat_map(|choice| spellings(&format!("{head}{choice}{tail}"))).collect()
}
