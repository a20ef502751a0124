//! Reads what each state variable means from the comments in the state table.

use std::collections::BTreeMap;
use std::{fs, io};

const TABLE: &str = "src/state/table";
const SWITCHES: &str = "src/state/capabilities.rs";

/// For each constant, a line for each variable that it names: `GL_DIFFUSE` has two.
pub(crate) type Meanings = BTreeMap<String, Vec<String>>;

pub(crate) fn read() -> io::Result<Meanings> {
    println!("cargo::rerun-if-changed={TABLE}\ncargo::rerun-if-changed={SWITCHES}");
    let tables = fs::read_dir(TABLE)?.map(|entry| Ok(entry?.path()));
    let mut files =
        [Ok(SWITCHES.into())].into_iter().chain(tables).collect::<io::Result<Vec<_>>>()?;
    files.sort();
    let mut meanings = Meanings::new();
    for file in files {
        let text = fs::read_to_string(file)?;
        let lines = || text.lines().map(str::trim);
        for (comment, row) in lines().zip(lines().skip(1)) {
            let Some(meaning) = comment.strip_prefix("/// ") else { continue };
            for name in row.split([' ', ':', ',']).take_while(|word| word.starts_with("GL_")) {
                meanings.entry(name.into()).or_default().push(meaning.into());
            }
        }
    }
    Ok(meanings)
}
