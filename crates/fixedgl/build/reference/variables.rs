//! Reads the state variables from the comments and headings of the state table.

use super::outline::{self, Result};
use std::{fs, path::Path};

pub(super) const TABLE: &str = "src/state/table";
pub(super) const SWITCHES: &str = "src/state/capabilities.rs";

/// One row. `GL_DIFFUSE` names two: a light's and a material's.
pub(crate) struct Variable {
    pub(crate) name: String,
    pub(crate) meaning: String,
    /// The variants of the table's `Scope` and `Group`, and the attribute bit in the latter.
    pub(crate) scope: String,
    pub(crate) group: String,
    pub(crate) bit: Option<String>,
    /// From `reference/defaults.txt`. A new variable has neither until the tests have rewritten that.
    pub(crate) length: Option<String>,
    pub(crate) default: Option<String>,
}

impl Variable {
    pub(crate) fn is_read_by_get(&self) -> bool {
        matches!(self.scope.as_str(), "Context" | "Unit" | "ClientUnit")
    }

    /// Whether `state:{selector}` takes it in.
    pub(super) fn is_in(&self, selector: &str) -> bool {
        match selector {
            "glGet" => self.is_read_by_get(),
            _ if self.bit.as_deref() == Some(selector) => {
                self.is_read_by_get() && self.group != "Switch"
            }
            _ => self.scope == selector || self.group == selector,
        }
    }
}

pub(super) fn read(root: &Path) -> Result<Vec<Variable>> {
    let folder = fs::read_dir(root.join(TABLE)).map_err(|error| format!("{TABLE}: {error}"))?;
    let mut files: Vec<_> = folder.flatten().map(|entry| entry.path()).collect();
    files.sort();
    let mut variables = Vec::new();
    for file in [root.join(SWITCHES)].iter().chain(&files) {
        read_rows(&outline::read(file)?, &mut variables);
    }
    for line in outline::read(&root.join("reference/defaults.txt"))?.lines() {
        let [name, scope, length, default] = line.split('\t').collect::<Vec<_>>()[..] else {
            continue;
        };
        if let Some(row) = variables.iter_mut().find(|it| it.name == name && it.scope == scope) {
            (row.length, row.default) = (Some(length.into()), Some(default.into()));
        }
    }
    Ok(variables)
}

fn read_rows(text: &str, variables: &mut Vec<Variable>) {
    let (mut scope, mut group, mut bit) = ("", "", None);
    let lines = || text.lines().map(str::trim);
    for (line, next) in lines().zip(lines().skip(1)) {
        if let Some(meaning) = line.strip_prefix("/// ") {
            let names = next.split([' ', ':', ',']).take_while(|word| word.starts_with("GL_"));
            variables.extend(names.map(|name| Variable {
                name: name.into(),
                meaning: meaning.into(),
                scope: scope.into(),
                group: group.into(),
                bit: bit.map(String::from),
                length: None,
                default: None,
            }));
        } else if let Some(heading) = line.strip_suffix(" => {") {
            let words = heading.split([' ', ',', '(', ')']).filter(|word| !word.is_empty());
            (scope, group, bit) = match words.collect::<Vec<_>>()[..] {
                // The capabilities are headed by their bit alone.
                [bit] => ("Context", "Switch", Some(bit)),
                [scope, group] => (scope, group, None),
                [scope, group, bit] => (scope, group, Some(bit)),
                _ => continue,
            };
        }
    }
}
