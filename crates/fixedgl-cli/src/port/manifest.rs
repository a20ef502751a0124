//! The files that make a port's code a Cargo package.

use std::path::{Path, PathBuf};

use toml_edit::{Array, Key, Value};

use super::library::Library;
use crate::write::Content;

pub(super) const FILE_NAMES: [&str; 4] = ["Cargo.toml", ".gitignore", "rustfmt.toml", "Cargo.lock"];

/// An `opt-level` under `"*"` would be simpler, but would also optimise every build script and
/// procedural macro, which makes the first build a quarter longer. Optimising only fixedgl's own
/// crates would shorten it more, but made ports up to six times slower.
fn profiles(name: &str) -> String {
    let name = Key::new(name);
    format!(
        r#"
# An unoptimised fixedgl draws five times slower. C's integers wrap around.
[profile.dev]
opt-level = 3
overflow-checks = false

[profile.dev.package."*"]
debug = false

# The port itself is quick to build, and quick enough to run.
[profile.dev.package.{name}]
opt-level = 1
"#
    )
}

/// `folder` is where they will go, with no symbolic link in it.
pub(super) fn files(
    name: &str,
    folder: &Path,
    library: &Library,
    uses_runtime: bool,
) -> Result<Vec<(PathBuf, Content)>, String> {
    let texts = [
        Some(manifest(name, folder, library, uses_runtime)?),
        Some("/target\n".to_owned()),
        Some("use_small_heuristics = \"Max\"\n".to_owned()),
        library.lock_file(),
    ];
    let files = FILE_NAMES.into_iter().zip(texts);
    Ok(files.filter_map(|(name, text)| Some((name.into(), Content::Text(text?)))).collect())
}

fn manifest(
    name: &str,
    folder: &Path,
    library: &Library,
    uses_runtime: bool,
) -> Result<String, String> {
    let crates = &["fixedgl-glut", "fixedgl-runtime"][..1 + usize::from(uses_runtime)];
    let line = |name: &str| Ok::<_, String>(format!("{name} = {}\n", library.dependency(name)?));
    let (profiles, name) = (profiles(name), Value::from(name));
    let mut text = format!("[package]\nname = {name}\nversion = \"0.1.0\"\nedition = \"2024\"\n");
    if folder.join("build.rs").exists() {
        text += "# The build.rs here is not this package's.\nbuild = false\n";
    }
    text += "\n[dependencies]\n";
    for name in crates {
        text += &line(name)?;
    }
    let patched = library.patched_crates(crates);
    if !patched.is_empty() {
        text += "\n[patch.crates-io]\n";
    }
    for name in &patched {
        text += &line(name)?;
    }
    text += "\n# It stands alone, even inside another workspace.\n[workspace]\n";
    match library.folder().and_then(|library| library.strip_prefix(folder).ok()?.to_str()) {
        Some("") => {
            return Err(format!("{} holds fixedgl: choose another --out", folder.display()));
        }
        Some(inside) => {
            text += "# fixedgl is a workspace of its own.\n";
            text += &format!("exclude = {}\n", Array::from_iter([inside]));
        }
        None => {}
    }
    Ok(text + &profiles)
}

#[cfg(test)]
mod tests {
    use toml_edit::DocumentMut;

    use super::*;
    use crate::test_folder::folder_with;

    fn parsed(folder: &Path, library: &Library, uses_runtime: bool) -> DocumentMut {
        manifest("demo", folder, library, uses_runtime).unwrap().parse().unwrap()
    }

    #[test]
    fn the_runtime_is_a_dependency_only_if_it_is_used() {
        for (uses_runtime, count) in [(false, 1), (true, 2)] {
            let manifest = parsed(Path::new("/demo"), &Library::Registry, uses_runtime);
            assert_eq!(manifest["dependencies"].as_table().unwrap().len(), count);
            assert!(manifest["workspace"].as_table().unwrap().is_empty());
        }
    }

    #[test]
    fn all_but_the_port_and_build_tools_is_fully_optimised() {
        let profile = &parsed(Path::new("/demo"), &Library::Registry, false)["profile"]["dev"];
        assert_eq!(profile["opt-level"].as_integer(), Some(3));
        assert_eq!(profile["package"]["demo"]["opt-level"].as_integer(), Some(1));
        assert!(profile["package"]["*"].get("opt-level").is_none());
    }

    #[test]
    fn a_checkout_inside_the_port_is_excluded_whatever_its_name() {
        let name = if cfg!(windows) { "a' [b]" } else { "a\"'\\\n[b]" };
        let folder = folder_with(&[(&format!("{name}/crates/fixedgl-glut/Cargo.toml"), "")]);
        let root = folder.path().join(name);
        let library = Library::Checkout(root.clone());
        let parsed = parsed(folder.path(), &library, false);
        assert_eq!(parsed["workspace"]["exclude"][0].as_str(), Some(name));
        let path = parsed["dependencies"]["fixedgl-glut"]["path"].as_str();
        assert_eq!(path, root.join("crates").join("fixedgl-glut").to_str());
        assert!(manifest("demo", &root, &library, false).unwrap_err().contains("holds fixedgl"));
    }
}
