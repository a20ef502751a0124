//! The Cargo package, and which of its programs to build.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::tool::{TARGET, cargo, output_of};
use crate::sources::lookup::real_path;

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The scripts that all programs share have a folder of this name, beside those of the programs.
pub(super) const RUNTIME_FOLDER: &str = "fixedgl";

#[derive(clap::Args, Default)]
pub(super) struct Selection {
    /// The package of the workspace [default: the one in this folder]
    #[arg(long, short, value_name = "NAME")]
    package: Option<String>,
    /// Build this example. It may be repeated
    #[arg(long, value_name = "NAME")]
    example: Vec<String>,
    /// Build all of the package's examples
    #[arg(long, conflicts_with = "example")]
    examples: bool,
    /// Build this binary. It may be repeated [default: the package's only program]
    #[arg(long, value_name = "NAME")]
    bin: Vec<String>,
}

/// Cargo's kind, `bin` or `example`, and a name.
pub(super) type Target = (&'static str, String);

pub(super) struct Project {
    pub(super) name: String,
    pub(super) folder: PathBuf,
    pub(super) target_folder: PathBuf,
    pub(super) targets: Vec<Target>,
}

fn text<'a>(value: &'a Value, key: &str) -> &'a str {
    value[key].as_str().unwrap_or_default()
}

fn items<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().map_or(&[], Vec::as_slice)
}

fn folder_of(package: &Value) -> PathBuf {
    crate::sources::lookup::folder_of(text(package, "manifest_path").as_ref())
}

fn programs_of(package: &Value) -> Vec<Target> {
    let program = |target: &Value| {
        let kind = ["bin", "example"].into_iter().find(|&kind| target["kind"][0] == kind)?;
        (target["crate_types"][0] == "bin").then(|| (kind, text(target, "name").to_owned()))
    };
    items(package, "targets").iter().filter_map(program).collect()
}

fn as_options(targets: &[Target]) -> String {
    Vec::from_iter(targets.iter().map(|(kind, name)| format!("--{kind} {name}"))).join(", ")
}

impl Selection {
    fn named(&self) -> Vec<Target> {
        let binaries = self.bin.iter().map(|name| ("bin", name.clone()));
        binaries.chain(self.example.iter().map(|name| ("example", name.clone()))).collect()
    }

    fn package<'a>(&self, packages: &'a [Value], here: &Path) -> Result<&'a Value, String> {
        let names = Vec::from_iter(packages.iter().map(|it| text(it, "name"))).join(", ");
        if let Some(name) = &self.package {
            let found = packages.iter().find(|package| package["name"] == **name);
            return found.ok_or(format!("there is no package {name}. The workspace has {names}"));
        }
        let around = packages.iter().filter(|package| here.starts_with(folder_of(package)));
        let has_named =
            |package: &&Value| self.named().iter().all(|it| programs_of(package).contains(it));
        match (
            around.max_by_key(|it| folder_of(it)),
            &*Vec::from_iter(packages.iter().filter(has_named)),
        ) {
            (Some(package), _) | (None, &[package]) => Ok(package),
            (None, []) => Err(format!("no package has {}", as_options(&self.named()))),
            (None, _) => Err(format!("choose a package with --package. The workspace has {names}")),
        }
    }

    fn targets(&self, package: &Value) -> Result<Vec<Target>, String> {
        let (name, programs) = (text(package, "name"), programs_of(package));
        let of_kind = |kind| Vec::from_iter(programs.iter().filter(|it| it.0 == kind).cloned());
        let choices = match programs.is_empty() {
            true => "It has no program".to_owned(),
            false => format!("It has {}", as_options(&programs)),
        };
        let mut targets = self.named();
        if let Some((kind, absent)) = targets.iter().find(|it| !programs.contains(it)) {
            return Err(format!("{name} has no {kind} {absent}. {choices}"));
        }
        if self.examples {
            targets.extend(of_kind("example"));
        } else if targets.is_empty() {
            targets = match (package["default_run"].as_str(), &*of_kind("bin"), &*programs) {
                (Some(default), ..) => vec![("bin", default.to_owned())],
                (_, [only], _) | (_, _, [only]) => vec![only.clone()],
                _ => Vec::new(),
            };
        }
        targets.sort_by(|one, other| (&one.1, one.0).cmp(&(&other.1, other.0)));
        targets.dedup();
        if targets.is_empty() {
            return Err(format!("choose what to build of {name}. {choices}"));
        }
        if let Some([_, (_, twice)]) = targets.windows(2).find(|pair| pair[0].1 == pair[1].1) {
            return Err(format!("a binary and an example are both named {twice}: choose one"));
        }
        if targets.iter().any(|it| it.1.eq_ignore_ascii_case(RUNTIME_FOLDER)) {
            return Err(format!("a program for the web cannot be named {RUNTIME_FOLDER}"));
        }
        Ok(targets)
    }
}

impl Project {
    pub(super) fn find(selection: &Selection) -> Result<Self, String> {
        let here = real_path(".".as_ref());
        if !here.ancestors().any(|folder| folder.join("Cargo.toml").is_file()) {
            return Err(format!(
                "there is no Cargo.toml in {} or above it. Run this in a port's folder: \
                 fixedgl port makes one from C",
                here.display()
            ));
        }
        let json = output_of(cargo().args(["metadata", "--format-version=1", "--no-deps"]))?;
        let workspace: Value = serde_json::from_str(&json)
            .map_err(|error| format!("cannot read what cargo metadata printed: {error}"))?;
        let package = selection.package(items(&workspace, "packages"), &here)?;
        Ok(Self {
            name: text(package, "name").to_owned(),
            folder: folder_of(package),
            target_folder: text(&workspace, "target_directory").into(),
            targets: selection.targets(package)?,
        })
    }

    /// The version that the programs are built with. It fails if they lack this command's GLUT.
    pub(super) fn wasm_bindgen_version(&self) -> Result<String, String> {
        let has_example = self.targets.iter().any(|target| target.0 == "example");
        let edges = if has_example { "normal,dev" } else { "normal" };
        let mut command = cargo();
        command.args(["tree", "--prefix=none", "--format={p}", "--color=never"]);
        let tree =
            output_of(command.args(["--package", &self.name, "--target", TARGET, "-e", edges]))?;
        let version_of = |name: &str| {
            let line = tree.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(" v"))?;
            line.split(' ').next()
        };
        match (version_of("fixedgl-glut"), version_of("wasm-bindgen")) {
            (Some(VERSION), Some(version)) => Ok(version.to_owned()),
            (Some(other), _) => Err(format!(
                "{} uses another fixedgl-glut ({other}) than this command's ({VERSION}), whose \
                 scripts would not fit it: use both from one release",
                self.name
            )),
            (None, _) => Err(format!(
                "{} does not depend on fixedgl-glut, whose windows alone can be shown in a browser",
                self.name
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn package(name: &str, programs: &[(&str, &str)]) -> Value {
        let target = |(kind, name)| json!({"kind": [kind], "crate_types": ["bin"], "name": name});
        let manifest = real_path(format!("/ws/{name}/Cargo.toml").as_ref());
        let targets = Vec::from_iter(programs.iter().copied().map(target));
        json!({"name": name, "manifest_path": manifest, "targets": targets})
    }

    fn chosen(here: &str, selection: Selection) -> String {
        let packages = [
            package("game", &[("bin", "game"), ("example", "game"), ("test", "all")]),
            package("gallery", &[("example", "b"), ("example", "a")]),
            package("library", &[]),
        ];
        let package = selection.package(&packages, &real_path(here.as_ref()));
        package.and_then(|it| selection.targets(it)).map_or_else(|why| why, |it| as_options(&it))
    }

    fn example(name: &str) -> Selection {
        Selection { example: vec![name.into()], ..Selection::default() }
    }

    #[test]
    fn the_folder_or_the_name_finds_the_program() {
        assert_eq!(chosen("/ws/game/src", Selection::default()), "--bin game");
        assert_eq!(chosen("/ws", example("a")), "--example a");
        let all =
            Selection { package: Some("gallery".into()), examples: true, ..Default::default() };
        assert_eq!(chosen("/ws/game", all), "--example a, --example b");
    }

    #[test]
    fn a_refusal_says_what_there_is() {
        let both = Selection { bin: vec!["game".into()], ..example("game") };
        for (here, selection, wanted) in [
            ("/ws", Selection::default(), "The workspace has game, gallery, library"),
            ("/ws", example("c"), "no package has --example c"),
            ("/ws/gallery", example("c"), "no example c. It has --example b, --example a"),
            ("/ws/gallery", Selection::default(), "choose what to build of gallery"),
            ("/ws/library", Selection::default(), "It has no program"),
            ("/ws/game", both, "both named game"),
        ] {
            let message = chosen(here, selection);
            assert!(message.contains(wanted), "{message}");
        }
    }
}
