//! The shape that the files in `reference/` share: headings, each with indented lines.

use super::table::spellings;
use std::{fs, path::Path};

/// The error is a message for whoever edits the files.
pub(crate) type Result<T> = std::result::Result<T, String>;

pub(super) fn read(file: &Path) -> Result<String> {
    fs::read_to_string(file).map_err(|error| format!("{}: {error}", file.display()))
}

/// Gives `take` each heading with an empty line, and then with each line under it. Its error gets
/// the place in the file.
pub(super) fn walk<'a>(
    file: &str,
    text: &'a str,
    mut take: impl FnMut(&'a str, &'a str) -> Result<()>,
) -> Result<()> {
    let mut heading = "";
    for (line, number) in text.lines().zip(1..) {
        let outcome = match line.trim() {
            content if content.is_empty() || content.starts_with('#') => continue,
            content if line.starts_with([' ', '\t']) => take(heading, content),
            content => {
                heading = content;
                take(heading, "")
            }
        };
        outcome.map_err(|reason| format!("reference/{file}:{number}: {reason}"))?;
    }
    Ok(())
}

/// The words of a line, with their braces expanded.
pub(super) fn words(line: &str) -> Vec<String> {
    line.split_whitespace().flat_map(spellings).collect()
}
