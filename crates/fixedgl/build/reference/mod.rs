//! What the reference pages say: the files in `reference/`, joined with the tables and checked.
//!
//! The tests include this module too, to hold it against the running library. So it reaches its
//! neighbours through `super`.

pub(crate) mod enumerants;
pub(crate) mod family;
mod outline;
pub(crate) mod variables;

use super::registry::Registry;
use super::table::{self, Entry};
use enumerants::Enumerants;
use family::Families;
pub(crate) use outline::Result;
use std::collections::BTreeMap;
use std::path::Path;

/// What it is made from, below the crate's folder.
pub(crate) const SOURCES: [&str; 4] = ["reference", variables::TABLE, variables::SWITCHES, OWN];
const OWN: &str = "src/constants.rs";

pub(crate) struct Reference {
    /// Every constant's value: Khronos' and ours.
    pub(crate) constants: BTreeMap<String, u32>,
    pub(crate) enumerants: Enumerants,
    pub(crate) families: Families,
}

/// `root` is the crate's folder.
pub(crate) fn read(root: &Path, entries: &[Entry], registry: &Registry) -> Result<Reference> {
    let text = |file| outline::read(&root.join(file));
    let own = text(OWN)?;
    let own = own.lines().filter_map(|line| {
        let (name, digits) = line.trim().strip_suffix(';')?.split_once(" = 0x")?;
        Some((name.to_owned(), u32::from_str_radix(&digits.replace('_', ""), 16).ok()?))
    });
    let constants = registry.constants.iter().cloned().chain(own).collect();
    let variables = variables::read(root)?;
    let enumerants = Enumerants::read(&text("reference/enumerants.txt")?, variables, &constants)?;
    let mut families = family::read(&text("reference/commands.txt")?, entries, &enumerants)?;
    family::add_examples(&text("reference/examples.rs")?, &mut families)?;
    Ok(Reference { constants, enumerants, families })
}
