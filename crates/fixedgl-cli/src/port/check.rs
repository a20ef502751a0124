//! `--check`: builds a port and its original, and explores both for a difference.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use fixedgl_port::Request;
use serde_json::Value;

use super::data::DataFile;
use super::package::Package;
use crate::compare::{Comparison, TOO_OLD};
use crate::launch::{Executable, Program, Scratch};
use crate::sources::lookup;

/// What is compared of a port on an older fixedgl. The later shows whether an animation keeps step.
const FRAMES: [u32; 2] = [1, 8];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Same,
    Different,
    OriginalUnbuilt,
    PortUnbuilt,
    NoPicture,
}

pub(super) struct Checked {
    pub(super) verdict: Verdict,
    /// Whole lines.
    pub(super) text: String,
}

pub(super) struct Checker<'a> {
    keys: &'a str,
    target: Option<PathBuf>,
}

impl<'a> Checker<'a> {
    /// `CARGO_TARGET_DIR` comes before `shared_target`.
    pub(super) fn new(keys: &'a str, shared_target: Option<&Path>) -> Self {
        let chosen = std::env::var_os("CARGO_TARGET_DIR").filter(|it| !it.is_empty());
        // Cargo runs in another folder.
        let target = chosen.as_deref().map(Path::new).or(shared_target).map(lookup::real_path);
        Self { keys, target }
    }

    pub(super) fn check(&self, request: &Request, package: &Package) -> Checked {
        self.compare(request, package).unwrap_or_else(|unchecked| unchecked)
    }

    fn compare(&self, request: &Request, package: &Package) -> Result<Checked, Checked> {
        let unchecked =
            |verdict, why: String| Checked { verdict, text: format!("Not checked: {why}\n") };
        let no_room = |error| unchecked(Verdict::NoPicture, format!("no temporary files: {error}"));
        let scratch = Scratch::new().map_err(|why| unchecked(Verdict::NoPicture, why))?;
        let scratch = scratch.path();
        let original = Executable::built(request).map_err(|why| {
            unchecked(Verdict::OriginalUnbuilt, format!("the original does not build: {why}"))
        })?;
        let port =
            self.build_port(&package.folder).map_err(|why| unchecked(Verdict::PortUnbuilt, why))?;
        let folders = working_folders(request, package, scratch).map_err(no_room)?;
        // Among the build's products, it replaces nothing of the user's.
        let page = port.with_extension("compare.html");
        let executable = Executable::at(port.as_ref())
            .map_err(|why| unchecked(Verdict::NoPicture, format!("the port {why}")))?;
        let mut programs = [
            Program::new(request.sources[0].clone().into(), original),
            Program::new(port.into(), executable),
        ];
        programs.iter_mut().zip(folders).for_each(|(it, folder)| it.working_folder = Some(folder));
        let mut comparison = Comparison::exploring(programs, page);
        comparison.script.keys = self.keys.to_owned();
        let mut outcome = comparison.run();
        let mut scope = "on every input that was tried".to_owned();
        if outcome.is_same.as_ref().is_err_and(|why| why.contains(TOO_OLD)) {
            comparison.explore = None;
            scope = format!("at frames {} and {}", FRAMES[0], FRAMES[1]);
            for frame in FRAMES {
                comparison.script.frame = frame;
                outcome = comparison.run();
                if outcome.is_same != Ok(true) {
                    break;
                }
            }
        }
        Ok(match outcome.is_same.map_err(|why| unchecked(Verdict::NoPicture, why))? {
            true => {
                let summary = outcome.text.split("\n\n").next().unwrap_or_default();
                let text =
                    format!("Checked: the port draws what the C does, {scope}.\n{summary}\n");
                Checked { verdict: Verdict::Same, text }
            }
            false => Checked { verdict: Verdict::Different, text: outcome.text },
        })
    }

    /// Returns the program.
    fn build_port(&self, folder: &Path) -> Result<PathBuf, String> {
        let mut cargo = Command::new("cargo");
        cargo.args(["build", "--message-format=json-render-diagnostics"]).current_dir(folder);
        if let Some(target) = &self.target {
            cargo.env("CARGO_TARGET_DIR", target);
        }
        let output = cargo.stdin(Stdio::null()).stderr(Stdio::inherit()).output();
        let output = output.map_err(|error| {
            format!("cannot run cargo, which https://rustup.rs installs: {error}")
        })?;
        let program = String::from_utf8_lossy(&output.stdout).lines().rev().find_map(|line| {
            serde_json::from_str::<Value>(line).ok()?["executable"].as_str().map(PathBuf::from)
        });
        program.filter(|_| output.status.success()).ok_or_else(|| "the port does not build".into())
    }
}

/// Where the original and the port find their data.
fn working_folders(
    request: &Request,
    package: &Package,
    scratch: &Path,
) -> std::io::Result<[PathBuf; 2]> {
    let data = &package.data;
    if let Some(left_behind) = data.iter().find(|it| !it.is_copied() && !it.relative.has_root()) {
        return Ok([left_behind.base.clone(), left_behind.base.clone()]);
    }
    let copied: Vec<_> = data.iter().filter(|file| file.is_copied()).collect();
    let home =
        copied.first().map_or_else(|| lookup::folder_of(&request.sources[0]), |it| it.base.clone());
    let is_at_home = |file: &&DataFile| file.base == home && home.join(&file.spelling).is_file();
    if copied.iter().all(is_at_home) {
        return Ok([home, package.folder.clone()]);
    }
    // Here, C opens a file only by its exact name, backslashes and all.
    let staged = scratch.join("data");
    for file in copied {
        let path = staged.join(&file.spelling);
        fs::create_dir_all(path.parent().unwrap_or(&staged))?;
        fs::copy(file.path(), path)?;
    }
    Ok([staged, package.folder.clone()])
}
