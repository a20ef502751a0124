//! Joins `src/entry/table.txt` with Khronos' `gl.xml`, and writes the entry points and constants.

mod constants;
mod functions;
mod meanings;
mod parameter;
mod registry;
mod table;

use std::{env, fs, path::PathBuf};

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let registry = registry::read(include_str!("../src/entry/extensions.txt"));
    let entries = table::read(include_str!("../src/entry/table.txt"), &registry);
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let files = [
        ("constants.rs", constants::definitions(&registry, &meanings::read()?)),
        ("names.rs", constants::names(&registry)),
        ("safe.rs", entries.iter().map(functions::safe).collect()),
        ("raw.rs", entries.iter().map(functions::raw).collect()),
        ("calls.rs", entries.iter().map(functions::call).collect()),
        ("exports.rs", functions::exports(&entries, &registry)),
    ];
    files.into_iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))
}
