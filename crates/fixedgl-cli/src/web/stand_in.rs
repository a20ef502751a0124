//! Compiles the crate in `web/std`, which takes the place of `std` for every crate of a program.
//!
//! So a port's `println!`, `Instant` and `fs::read` work unchanged, on stable Rust. It is compiled
//! here, since Cargo cannot give one crate to all others.

use std::fs;
use std::path::{Path, PathBuf};

use super::tool::{TARGET, output_of, rustc};
use crate::write::{self, Content};

const CRATE: &str = "fixedgl_web_std";

macro_rules! sources {
    ($($path:literal)*) => { &[$(($path, include_str!(concat!("../../web/std/", $path)))),*] };
}

const SOURCES: &[(&str, &str)] = sources!(
    "lib.rs" "env.rs" "io.rs" "macros.rs" "page.rs" "time.rs"
    "fs/mod.rs" "fs/file.rs" "fs/metadata.rs" "fs/tree.rs"
);

pub(super) fn require_target() -> Result<(), String> {
    let folder = output_of(rustc().args(["--print=target-libdir", "--target", TARGET]))?;
    match Path::new(folder.trim_end()).is_dir() {
        true => Ok(()),
        false => Err(format!(
            "Rust has no library for the browser here. Install it with\n  rustup target add {TARGET}"
        )),
    }
}

/// The flags that make rustc use it. It is kept under `target_folder`.
pub(super) fn flags(target_folder: &Path) -> Result<[String; 2], String> {
    // Cargo does not watch the library, but builds afresh when its path changes.
    let mut hash = crc32fast::Hasher::new();
    hash.update(output_of(rustc().arg("-vV"))?.as_bytes());
    SOURCES.iter().for_each(|(_, text)| hash.update(text.as_bytes()));
    let folder = target_folder.join(TARGET).join(format!("fixedgl-std-{:08x}", hash.finalize()));
    let library = folder.join(format!("lib{CRATE}.rlib"));
    if !library.is_file() {
        compile(&folder, &library)?;
    }
    Ok([
        format!("--extern=std={}", library.display()),
        format!("-Ldependency={}", folder.display()),
    ])
}

fn compile(folder: &Path, library: &Path) -> Result<(), String> {
    let unwritable = |error| format!("cannot write {}: {error}", library.display());
    fs::create_dir_all(folder).map_err(unwritable)?;
    // Another run may be doing the same.
    let stage = tempfile::tempdir_in(folder).map_err(unwritable)?;
    let file = |&(path, text): &(&str, &str)| (PathBuf::from(path), Content::Text(text.into()));
    write::all_or_nothing(stage.path(), &Vec::from_iter(SOURCES.iter().map(file)), false)?;
    let made = stage.path().join("made.rlib");
    let mut command = rustc();
    command.args(["--crate-name", CRATE, "--crate-type=rlib", "--edition=2024"]);
    command.args(["--target", TARGET, "-Copt-level=s", "--cap-lints=allow"]);
    command.arg(format!("--remap-path-prefix={}=std", stage.path().display()));
    output_of(command.arg(stage.path().join("lib.rs")).arg("-o").arg(&made))?;
    fs::rename(made, library).map_err(unwritable)
}
