//! Reads the table of entry points. Its header describes the format.

use crate::registry::{Command, Registry};

/// One spelling of a row.
pub(crate) struct Entry<'a> {
    pub(crate) name: String,
    /// The same command under an extension's suffix.
    pub(crate) aliases: Vec<String>,
    pub(crate) command: &'a Command,
    pub(crate) doc: &'a str,
    pub(crate) route: &'a str,
    pub(crate) operation: &'a str,
}

pub(crate) fn read<'a>(table: &'a str, registry: &'a Registry) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    let mut doc = "";
    for line in table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if line.starts_with("///") {
            doc = line;
            continue;
        }
        let mut columns = line.split("  ").map(str::trim).filter(|column| !column.is_empty());
        let [pattern, route, operation] = [(); 3].map(|()| columns.next().unwrap_or_default());
        for name in spellings(&format!("gl{pattern}")) {
            assert!(registry.wanted.contains(&name), "{name} is not in OpenGL 1.5 or an extension");
            let command = &registry.commands[&name];
            let aliases = ["ARB", "EXT"].map(|suffix| format!("{name}{suffix}")).into_iter();
            let aliases = aliases.filter(|alias| {
                registry.wanted.contains(alias)
                    && registry.commands[alias].parameters.len() == command.parameters.len()
            });
            let aliases = aliases.collect();
            entries.push(Entry { name, aliases, command, doc, route, operation });
        }
    }
    entries
}

/// Expands braces as a shell does.
fn spellings(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.to_owned()] };
    let (choices, tail) = rest.split_once('}').expect("a closing brace");
    choices.split(',').flat_map(|choice| spellings(&format!("{head}{choice}{tail}"))).collect()
}
