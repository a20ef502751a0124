//! The fixedgl that a port depends on.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::{DocumentMut, InlineTable, Value};

use crate::sources::lookup;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const ADVICE: &str = "give a checkout of fixedgl or its git URL with --library";

#[derive(Debug, PartialEq)]
pub(super) enum Library {
    Checkout(PathBuf),
    /// `copy` is cargo's, which it may have cleaned away.
    Git {
        url: String,
        commit: Option<String>,
        copy: Option<PathBuf>,
    },
    /// A folder of unpacked packages, such as `fixedgl-glut-0.1.0`.
    Packages(PathBuf),
    Registry,
}

impl Library {
    pub(super) fn given(text: &OsStr) -> Result<Self, String> {
        let path = Path::new(text);
        if let Some(git) = text.to_str().filter(|_| !path.exists()).and_then(|it| git(it, None)) {
            return Ok(git);
        }
        let root = dunce::canonicalize(path).map_err(|error| {
            format!("--library {} is no git URL, and no folder: {error}", path.display())
        })?;
        let library = Self::Checkout(root);
        library.dependency("fixedgl-glut")?;
        Ok(library)
    }

    /// What `build.rs` found.
    pub(super) fn of_this_command() -> Result<Self, String> {
        let package = Path::new(env!("CARGO_MANIFEST_DIR"));
        Self::built_from(
            env!("FIXEDGL_PRIVATE_ORIGIN"),
            package,
            option_env!("FIXEDGL_PRIVATE_GIT"),
        )
    }

    fn built_from(origin: &str, package: &Path, url: Option<&str>) -> Result<Self, String> {
        let above = |levels| lookup::real_path(package.ancestors().nth(levels).unwrap_or(package));
        let (library, place) = match origin {
            "checkout" => (Self::Checkout(above(2)), above(2)),
            "packages" => (Self::Packages(above(1)), above(1)),
            "git" => {
                return url.and_then(|url| git(url, Some(above(2)))).ok_or_else(|| {
                    format!("this command does not know the URL that it was built from: {ADVICE}")
                });
            }
            _ => return Ok(Self::Registry),
        };
        library.dependency("fixedgl-glut").map(|_| library).map_err(|_| {
            let place = place.display();
            format!("the fixedgl that this command was built from is gone from {place}: {ADVICE}")
        })
    }

    /// The folder that holds its crates, if they are used in place.
    pub(super) fn folder(&self) -> Option<&Path> {
        match self {
            Self::Checkout(folder) | Self::Packages(folder) => Some(folder),
            Self::Git { .. } | Self::Registry => None,
        }
    }

    /// What follows `name =` in a manifest.
    pub(super) fn dependency(&self, name: &str) -> Result<Value, String> {
        let table = match self {
            Self::Checkout(root) => by_path(&root.join("crates").join(name), root)?,
            Self::Packages(folder) => by_path(&unpacked(folder, name), folder)?,
            Self::Git { url, commit, .. } => {
                [("git", url)].into_iter().chain(commit.iter().map(|it| ("rev", it))).collect()
            }
            Self::Registry => return Ok(format!("={VERSION}").into()),
        };
        Ok(table.into())
    }

    /// The crates that `names` would seek in the registry, but that lie beside them.
    pub(super) fn patched_crates(&self, names: &[&str]) -> Vec<String> {
        let Self::Packages(folder) = self else { return Vec::new() };
        let mut found = Vec::new();
        let mut unread: Vec<_> = names.iter().map(|&name| name.to_owned()).collect();
        while let Some(name) = unread.pop() {
            for needed in dependencies_of(&unpacked(folder, &name)).unwrap_or_default() {
                if unpacked(folder, &needed).is_dir() && !found.contains(&needed) {
                    found.push(needed.clone());
                    unread.push(needed);
                }
            }
        }
        found.sort();
        found
    }

    /// The versions that it was tested with. Cargo drops those that a port does not need.
    pub(super) fn lock_file(&self) -> Option<String> {
        let folder = match self {
            Self::Checkout(root) => root.clone(),
            Self::Git { copy, .. } => copy.clone()?,
            Self::Packages(folder) => unpacked(folder, env!("CARGO_PKG_NAME")),
            Self::Registry => return None,
        };
        fs::read_to_string(folder.join("Cargo.lock")).ok()
    }
}

fn git(text: &str, copy: Option<PathBuf>) -> Option<Library> {
    let (url, commit) = text.split_once('#').map_or((text, None), |(url, it)| (url, Some(it)));
    let url = match url.split_once(':')? {
        (_, rest) if rest.starts_with("//") => url.trim_start_matches("git+").to_owned(),
        // Cargo does not take git's short form, user@host:path.
        (host, path) if host.contains('@') && !host.contains('/') => {
            format!("ssh://{host}/{}", path.trim_start_matches('/'))
        }
        _ => return None,
    };
    Some(Library::Git { url, commit: commit.filter(|it| !it.is_empty()).map(str::to_owned), copy })
}

fn unpacked(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}-{VERSION}"))
}

fn by_path(package: &Path, library: &Path) -> Result<InlineTable, String> {
    let manifest = package.join("Cargo.toml");
    if !manifest.is_file() {
        let (library, manifest) = (library.display(), manifest.display());
        return Err(format!("{library} is not a checkout of fixedgl: there is no {manifest}"));
    }
    let path = package.to_str();
    let path = path.ok_or_else(|| format!("Cargo needs a path in UTF-8: {}", library.display()))?;
    Ok([("path", path)].into_iter().collect())
}

fn dependencies_of(package: &Path) -> Option<Vec<String>> {
    let manifest: DocumentMut =
        fs::read_to_string(package.join("Cargo.toml")).ok()?.parse().ok()?;
    let tables = ["dependencies", "build-dependencies"].into_iter();
    let tables = tables.filter_map(|name| manifest.get(name)?.as_table_like());
    Some(tables.flat_map(|table| table.iter()).map(|(name, _)| name.to_owned()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    fn glut(library: Result<Library, String>) -> String {
        library.unwrap().dependency("fixedgl-glut").unwrap().to_string()
    }

    #[test]
    fn a_git_url_may_be_short_or_name_a_commit() {
        let given = |text: &str| glut(Library::given(text.as_ref()));
        assert_eq!(given("https://a.invalid/b"), r#"{ git = "https://a.invalid/b" }"#);
        assert_eq!(given("me@a.invalid:b#1f"), r#"{ git = "ssh://me@a.invalid/b", rev = "1f" }"#);
    }

    #[test]
    fn a_folder_must_be_a_checkout() {
        let folder = folder_with(&[]);
        assert!(Library::given(folder.path().as_ref()).unwrap_err().contains("not a checkout"));
        assert!(Library::given("no/such".as_ref()).unwrap_err().contains("no folder"));
    }

    #[test]
    fn the_default_is_what_the_command_was_built_from() {
        let gone = Path::new("/gone/crates/fixedgl-cli");
        let from_git = Library::built_from("git", gone, Some("file:///r#ab"));
        assert_eq!(glut(from_git), r#"{ git = "file:///r", rev = "ab" }"#);
        assert_eq!(glut(Library::built_from("registry", gone, None)), format!("\"={VERSION}\""));
        for origin in ["checkout", "packages", "git"] {
            assert!(Library::built_from(origin, gone, None).unwrap_err().contains("--library"));
        }
    }

    #[test]
    fn only_the_packages_that_are_needed_are_patched() {
        let manifest = |name| format!("{name}-{VERSION}/Cargo.toml");
        let folder = folder_with(&[
            (&manifest("fixedgl-glut"), "[dependencies.fixedgl]\n[dependencies.log]"),
            (&manifest("fixedgl"), "[dependencies.fixedgl-shaders]"),
            (&manifest("fixedgl-shaders"), ""),
            (&manifest("fixedgl-capi"), ""),
        ]);
        let patched = Library::Packages(folder.path().into()).patched_crates(&["fixedgl-glut"]);
        assert_eq!(patched, ["fixedgl", "fixedgl-shaders"]);
    }
}
