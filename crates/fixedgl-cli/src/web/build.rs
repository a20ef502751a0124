//! Has Cargo build the programs for WebAssembly.

use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use toml_edit::{Array, Key};

use super::project::Project;
use super::stand_in;
use super::tool::{TARGET, cargo, output_of};

/// The default of 1 MB is an eighth of what a C program has, and a large `Global` is made on it.
const STACK_BYTES: usize = 32 << 20;

/// A profile's name, and how it differs from `release`.
type Profile = (&'static str, &'static [&'static str]);

/// Optimising the libraries for size takes a sixth off the download. It costs little time, since
/// the calls for each vertex are inlined into the program's package, which is optimised for speed.
const USUAL: Profile = ("fixedgl-web", &["opt-level='s'", "lto=true", "codegen-units=1"]);
const QUICK: Profile = ("fixedgl-web-quick", &["opt-level=1", "lto='off'", "codegen-units=16"]);
const BOTH: [&str; 4] = ["inherits='release'", "debug=false", "strip='debuginfo'", "panic='abort'"];

/// A program's WebAssembly.
pub(super) struct Module {
    pub(super) name: String,
    pub(super) path: PathBuf,
}

pub(super) fn modules(project: &Project, is_quick: bool) -> Result<Vec<Module>, String> {
    let (profile, settings) = if is_quick { QUICK } else { USUAL };
    let mut command = cargo();
    command.args(["build", "--message-format=json-render-diagnostics", "--target", TARGET]);
    command.args(["--package", &project.name, "--profile", profile]);
    command.args(project.targets.iter().map(|(kind, name)| format!("--{kind}={name}")));
    command.args(BOTH.iter().chain(settings).map(|it| format!("--config=profile.{profile}.{it}")));
    if !is_quick {
        let package = Key::new(&project.name);
        command.arg(format!("--config=profile.{profile}.package.{package}.opt-level=3"));
    }
    let mut flags = Vec::from(stand_in::flags(&project.target_folder)?);
    flags.push(format!("-Clink-arg=-zstack-size={STACK_BYTES}"));
    // Every browser that has WebGL 2 in a worker has this too.
    flags.push("-Ctarget-feature=+simd128".into());
    add_rust_flags(&mut command, flags);

    let module = |line: &str| {
        let message: Value = serde_json::from_str(line).ok()?;
        let name = message["target"]["name"].as_str()?.to_owned();
        Some(Module { name, path: message["executable"].as_str()?.into() })
    };
    let mut modules = Vec::from_iter(output_of(&mut command)?.lines().filter_map(module));
    modules.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(modules)
}

/// Cargo reads flags from only one place, and a variable comes before its configuration.
fn add_rust_flags(command: &mut Command, flags: Vec<String>) {
    const ENCODED: &str = "CARGO_ENCODED_RUSTFLAGS";
    const SEPARATOR: &str = "\x1f";
    let words = |text: String| Vec::from_iter(text.split_whitespace()).join(SEPARATOR);
    match std::env::var(ENCODED).or_else(|_| std::env::var("RUSTFLAGS").map(words)) {
        Ok(users) => {
            let all = [users].into_iter().filter(|it| !it.is_empty()).chain(flags);
            command.env(ENCODED, Vec::from_iter(all).join(SEPARATOR))
        }
        Err(_) => {
            command.arg(format!("--config=target.{TARGET}.rustflags={}", Array::from_iter(flags)))
        }
    };
}
