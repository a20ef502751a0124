//! Has wasm-bindgen write the script that links a program to the browser.

use std::fs;
use std::io;
use std::path::Path;
use std::process::Command;

use super::build::Module;
use super::tool::output_of;
use crate::receipt::File;

const TOOL: &str = "wasm-bindgen";

/// The tool reads only what its own version of the library wrote.
pub(super) fn require_tool(version: &str) -> Result<(), String> {
    let printed = output_of(Command::new(TOOL).arg("--version")).unwrap_or_default();
    let trouble = match printed.split_whitespace().nth(1) {
        Some(found) if found == version => return Ok(()),
        Some(found) => format!("{TOOL} is version {found}, but Cargo.lock has {version}"),
        None => format!("there is no {TOOL} on PATH"),
    };
    Err(format!("{trouble}. Install it with\n  cargo install {TOOL}-cli --version {version}"))
}

/// The files of each module.
pub(super) fn generate(modules: &[Module], keeps_names: bool) -> Result<Vec<Vec<File>>, String> {
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let generate_all = |share: &[Module]| {
        share.iter().map(|module| generate_one(module, keeps_names)).collect::<Vec<_>>()
    };
    std::thread::scope(|scope| {
        let shares = modules.chunks(modules.len().div_ceil(threads).max(1));
        let running = Vec::from_iter(shares.map(|share| scope.spawn(move || generate_all(share))));
        let finished = running.into_iter().map(|thread| thread.join());
        finished
            .flat_map(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    })
}

fn generate_one(module: &Module, keeps_names: bool) -> Result<Vec<File>, String> {
    let folder = tempfile::tempdir().map_err(|error| format!("cannot make a folder: {error}"))?;
    let mut command = Command::new(TOOL);
    command.args(["--target=web", "--out-name=program", "--no-typescript"]);
    command.arg("--remove-producers-section");
    command.args((!keeps_names).then_some("--remove-name-section"));
    output_of(command.arg("--out-dir").arg(folder.path()).arg(&module.path))?;
    let files = files_in(folder.path(), Path::new(""))
        .map_err(|error| format!("cannot read what {TOOL} wrote: {error}"))?;
    let exports_glut = |file: &File| String::from_utf8_lossy(&file.1).contains("function turn(");
    match files.iter().filter(|file| file.0 == Path::new("program.js")).any(exports_glut) {
        true => Ok(files),
        false => Err(format!("{} does not use fixedgl-glut, so it cannot be shown", module.name)),
    }
}

fn files_in(root: &Path, within: &Path) -> io::Result<Vec<File>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(root.join(within))? {
        let path = within.join(entry?.file_name());
        match root.join(&path).is_dir() {
            true => files.extend(files_in(root, &path)?),
            false => files.push((path.clone(), fs::read(root.join(path))?.into())),
        }
    }
    files.sort();
    Ok(files)
}
