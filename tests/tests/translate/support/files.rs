//! Where the tests read and write.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use fixedgl_tests::{scratch_dir, workspace_root};

/// `tests/translate/PATH`.
pub(crate) fn material(path: &str) -> PathBuf {
    workspace_root().join("tests/translate").join(path)
}

/// `target/tests/translate/PATH`, with nothing left in it from an earlier run.
pub(crate) fn empty_dir(path: &str) -> PathBuf {
    let name = format!("translate/{path}");
    fs::remove_dir_all(scratch_dir(&name)).expect("a folder under target/");
    scratch_dir(&name)
}

/// What `dir` holds, in order; nothing if it does not exist.
pub(super) fn entries(dir: &Path) -> Vec<PathBuf> {
    let listing = fs::read_dir(dir).into_iter().flatten();
    let mut paths: Vec<_> = listing.map(|entry| entry.expect("a readable folder").path()).collect();
    paths.sort();
    paths
}

/// The text of each Rust file at any depth, by its path within `dir`.
pub(crate) fn rust_files(dir: &Path) -> BTreeMap<PathBuf, String> {
    let (mut files, mut pending) = (BTreeMap::new(), entries(dir));
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(entries(&path));
        } else if path.extension() == Some("rs".as_ref()) {
            let within = path.strip_prefix(dir).expect("a path within the folder");
            files.insert(within.to_owned(), fs::read_to_string(&path).expect("Rust in UTF-8"));
        }
    }
    files
}
