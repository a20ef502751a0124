//! Finds a program's file by the name that a user gives.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

/// As a shell does. On Windows that looks in the working folder first.
pub(crate) fn program(name: &OsStr) -> Option<PathBuf> {
    match Path::new(name).components().count() {
        2.. => file(name.into()),
        _ if cfg!(windows) => file(name.into()).or_else(|| on_path(name)),
        _ => on_path(name),
    }
}

pub(crate) fn on_path(name: &OsStr) -> Option<PathBuf> {
    std::env::split_paths(&std::env::var_os("PATH")?).find_map(|folder| file(folder.join(name)))
}

fn file(path: PathBuf) -> Option<PathBuf> {
    let mut with_suffix = path.clone();
    with_suffix.as_mut_os_string().push(std::env::consts::EXE_SUFFIX);
    [with_suffix, path].into_iter().find(|it| it.is_file())
}
