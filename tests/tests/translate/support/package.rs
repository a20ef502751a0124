//! Builds ports as the binaries of one unoptimised package, so that they share their dependencies.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, PoisonError};

use fixedgl_tests::{scratch_dir, workspace_root};
use serde_json::Value;

use super::{Port, Verdict, first_lines, require, rust_files};

/// What cargo made of some ports.
#[derive(Default)]
pub(crate) struct Build {
    binaries: BTreeMap<String, Binary>,
    /// Explains why a binary is missing, if cargo never reached it.
    cargo_stderr: String,
}

#[derive(Default)]
struct Binary {
    finished: bool,
    program: Option<PathBuf>,
    errors: String,
    warnings: String,
}

impl Build {
    pub(crate) fn program(&self, port: &Port) -> Verdict<&Path> {
        self.finished(port)?.program.as_deref().ok_or_else(|| "cargo made no program".into())
    }

    pub(crate) fn has_no_warning(&self, port: &Port) -> Verdict {
        let warnings = &self.finished(port)?.warnings;
        require(warnings.is_empty(), || first_lines(warnings))
    }

    fn finished(&self, port: &Port) -> Verdict<&Binary> {
        match self.binaries.get(&binary_name(port)) {
            Some(binary) if binary.finished => Ok(binary),
            Some(binary) => Err(format!("does not compile:\n{}", first_lines(&binary.errors))),
            None => Err(format!("was not built:\n{}", first_lines(&self.cargo_stderr))),
        }
    }

    fn record(&mut self, event: &Value) {
        if event["target"]["kind"][0] != "bin" {
            return;
        }
        let name = event["target"]["name"].as_str().expect("a target's name");
        let binary = self.binaries.entry(name.to_owned()).or_default();
        if event["reason"] == "compiler-artifact" {
            binary.finished = true;
            binary.program = event["executable"].as_str().map(PathBuf::from);
        } else if let Some(text) = event["message"]["rendered"].as_str() {
            let is_warning = event["message"]["level"] == "warning";
            if is_warning { &mut binary.warnings } else { &mut binary.errors }.push_str(text);
        }
    }
}

pub(crate) fn build(ports: &[Port]) -> Build {
    cargo("build", ports)
}

/// Holds rustc's warnings as well as clippy's.
pub(crate) fn clippy(ports: &[Port]) -> Build {
    cargo("clippy", ports)
}

fn cargo(subcommand: &str, ports: &[Port]) -> Build {
    static PACKAGE: Mutex<()> = Mutex::new(());
    let written: Vec<_> = ports.iter().filter(|it| it.dir.join("src/main.rs").exists()).collect();
    if written.is_empty() {
        return Build { cargo_stderr: "there is no src/main.rs".into(), ..Build::default() };
    }

    let _turn = PACKAGE.lock().unwrap_or_else(PoisonError::into_inner);
    let package = scratch_dir("translate/package");
    write_manifest(&package);
    let mut command = Command::new(env!("CARGO"));
    command.args([subcommand, "--quiet", "--offline", "--keep-going", "--message-format=json"]);
    command.args(["--target-dir", "target"]).current_dir(&package);
    for port in written {
        copy_sources(&port.dir.join("src"), &package.join("src/bin").join(binary_name(port)));
        command.arg("--bin").arg(binary_name(port));
    }
    // Not through `finish`: a first build may exceed its time-out.
    let output = command.output().expect("cargo runs");

    let cargo_stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    let mut build = Build { cargo_stderr, ..Build::default() };
    for line in String::from_utf8_lossy(&output.stdout).lines() {
        build.record(&serde_json::from_str(line).expect("cargo writes JSON"));
    }
    build
}

fn binary_name(port: &Port) -> String {
    format!("{}-{}", port.case.group, port.case.name)
}

fn write_manifest(package: &Path) {
    let [glut, runtime, toolkits] = ["glut", "runtime", "toolkits"]
        .map(|name| workspace_root().join(format!("crates/fixedgl-{name}")));
    let manifest = format!(
        r#"[package]
name = "ports"
edition = "2024"

[dependencies]
fixedgl-glut = {{ path = {glut:?} }}
fixedgl-runtime = {{ path = {runtime:?} }}
fixedgl-toolkits = {{ path = {toolkits:?}, features = ["all"] }}

[profile.dev]
debug = false
incremental = false
overflow-checks = false

[workspace]
"#
    );
    let path = package.join("Cargo.toml");
    // Clippy checks everything again once the manifest is touched.
    if fs::read_to_string(&path).ok().as_ref() != Some(&manifest) {
        fs::write(path, manifest).expect("a file under target/");
    }
    fs::copy(workspace_root().join("Cargo.lock"), package.join("Cargo.lock")).expect("a lock file");
}

/// Leaves an unchanged port alone, so that cargo does not build it again.
fn copy_sources(from: &Path, to: &Path) {
    let files = rust_files(from);
    if files == rust_files(to) {
        return;
    }
    if to.exists() {
        fs::remove_dir_all(to).expect("a folder under target/");
    }
    for (within, text) in files {
        let path = to.join(within);
        fs::create_dir_all(path.parent().expect("a file's folder")).expect("a new folder");
        fs::write(path, text).expect("a file under target/");
    }
}
