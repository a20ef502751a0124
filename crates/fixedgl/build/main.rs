//! Joins `src/entry/table.txt` with Khronos' `gl.xml`, and writes the entry points and constants,
//! with the documentation that `reference/` gives them.

mod constants;
mod functions;
mod pages;
mod parameter;
mod reference;
mod registry;
mod table;

use pages::Links;
use std::path::{Path, PathBuf};
use std::{env, error::Error, fs};

fn main() {
    for source in ["build"].into_iter().chain(reference::SOURCES) {
        println!("cargo::rerun-if-changed={source}");
    }
    if let Err(error) = generate() {
        println!("cargo::error={error}");
    }
}

fn generate() -> Result<(), Box<dyn Error>> {
    let registry = registry::read(include_str!("../src/entry/extensions.txt"));
    let entries = table::read(include_str!("../src/entry/table.txt"), &registry);
    let reference = reference::read(Path::new("."), &entries, &registry)?;
    let links = Links::new(&reference, &entries, "");
    let constant_pages = pages::constant::pages(&Links::new(&reference, &entries, "crate::gl::"))?;
    let mut safe = String::new();
    for entry in &entries {
        safe += &functions::safe(entry, &pages::command::attributes(entry, &registry, &links)?);
    }
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let files = [
        ("constants.rs", constants::definitions(&registry, &constant_pages)),
        ("names.rs", constants::names(&registry)),
        ("safe.rs", safe),
        ("index.md", pages::index(&entries, &links)),
        ("raw.rs", entries.iter().map(functions::raw).collect()),
        ("calls.rs", entries.iter().map(functions::call).collect()),
        ("exports.rs", functions::exports(&entries, &registry)),
    ];
    Ok(files.into_iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?)
}
