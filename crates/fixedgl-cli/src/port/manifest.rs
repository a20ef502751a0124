//! The files that make a port's code a Cargo package.

use std::path::{Path, PathBuf};

use fixedgl_port::Translation;
use toml_edit::{Array, InlineTable, Key, Value};

use super::library::Library;
use crate::write::Content;

pub(super) const FILE_NAMES: [&str; 4] = ["Cargo.toml", ".gitignore", "rustfmt.toml", "Cargo.lock"];

const TOOLKITS: &str = "fixedgl-toolkits";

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
    translation: &Translation,
) -> Result<Vec<(PathBuf, Content)>, String> {
    let texts = [
        Some(manifest(name, folder, library, translation)?),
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
    translation: &Translation,
) -> Result<String, String> {
    let mut crates = vec!["fixedgl-glut"];
    crates.extend(translation.uses_runtime.then_some("fixedgl-runtime"));
    crates.extend((!translation.toolkits().is_empty()).then_some(TOOLKITS));
    let line = |name: &str| {
        let mut dependency = library.dependency(name)?;
        if name == TOOLKITS {
            dependency = with_features(dependency, &translation.toolkits());
        }
        Ok::<_, String>(format!("{name} = {dependency}\n"))
    };
    let (profiles, name) = (profiles(name), Value::from(name));
    let mut text = format!("[package]\nname = {name}\nversion = \"0.1.0\"\nedition = \"2024\"\n");
    if folder.join("build.rs").exists() {
        text += "# The build.rs here is not this package's.\nbuild = false\n";
    }
    text += "\n[dependencies]\n";
    for name in &crates {
        text += &line(name)?;
    }
    let patched = library.patched_crates(&crates);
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

fn with_features(dependency: Value, features: &[&str]) -> Value {
    let mut table = match dependency {
        Value::InlineTable(table) => table,
        version => InlineTable::from_iter([("version", version)]),
    };
    table.insert("features", Array::from_iter(features.iter().copied()).into());
    table.into()
}

#[cfg(test)]
mod tests {
    use toml_edit::DocumentMut;

    use super::*;
    use crate::test_folder::folder_with;

    fn parsed(folder: &Path, library: &Library, uses_runtime: bool) -> DocumentMut {
        let translation = Translation { uses_runtime, ..Translation::default() };
        manifest("demo", folder, library, &translation).unwrap().parse().unwrap()
    }

    #[test]
    fn the_toolkits_get_the_features_that_are_used() {
        let text = "use fixedgl_toolkits::sdl1::*;\nuse fixedgl_toolkits::xlib::*;\n".into();
        let modules = vec![fixedgl_port::Module { file_name: "main.rs".into(), text }];
        let translation = Translation { modules, ..Translation::default() };
        let text = manifest("demo", Path::new("/demo"), &Library::Registry, &translation).unwrap();
        let toolkits = &text.parse::<DocumentMut>().unwrap()["dependencies"][TOOLKITS];
        assert_eq!(toolkits["features"].to_string().trim(), r#"["sdl1", "xlib"]"#);
        assert!(toolkits["version"].is_str());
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
        assert!(
            manifest("demo", &root, &library, &Translation::default())
                .unwrap_err()
                .contains("holds fixedgl")
        );
    }
}
