//! The files that a C program needs to build against fixedgl's C library, and to run on it.

mod embedded;
#[cfg(windows)]
mod import_library;
mod layout;
pub(crate) mod pkg_config;

use std::ffi::OsString;
use std::fs;
use std::path::Path;

pub(crate) use self::embedded::embedded;
pub(crate) use self::layout::{File, HEADER_FOLDER, LIBRARY_FOLDER, NAME, linked_file};

pub(crate) fn file_to_run() -> Result<File, String> {
    Ok((Path::new(LIBRARY_FOLDER).join(NAME), embedded()?.library.into()))
}

pub(crate) fn files_to_build() -> Result<Vec<File>, String> {
    let embedded = embedded()?;
    let headers =
        fixedgl_port::c_headers().into_iter().chain([("fixedgl.h", embedded.header.into())]);
    let files =
        headers.map(|(path, text)| (Path::new(HEADER_FOLDER).join(path), text.into_bytes().into()));
    #[cfg(windows)]
    let files = files.chain([(linked_file(), import_library::of(embedded.library, NAME)?.into())]);
    Ok(files.collect())
}

/// Writes them into a folder of this command's own.
pub(crate) fn unpack(files: &[File], folder: &Path) -> Result<(), String> {
    files.iter().try_for_each(|(path, bytes)| {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap_or(folder))
            .and_then(|()| fs::write(&path, bytes))
            .map_err(|error| format!("cannot write {}: {error}", path.display()))
    })
}

/// The variable and the value with which a program finds the library that is under `folder`.
pub(crate) fn search_path(folder: &Path) -> Result<(&'static str, OsString), String> {
    let variable = cfg_select! {
        windows => { "PATH" }
        target_os = "macos" => { "DYLD_LIBRARY_PATH" }
        _ => { "LD_LIBRARY_PATH" }
    };
    // An empty entry would mean the working folder.
    let callers = std::env::var_os(variable).filter(|it| !it.is_empty());
    let callers = callers.iter().flat_map(std::env::split_paths);
    let value = std::env::join_paths([folder.join(LIBRARY_FOLDER)].into_iter().chain(callers));
    let value =
        value.map_err(|why| format!("{variable} cannot hold {}: {why}", folder.display()))?;
    Ok((variable, value))
}
