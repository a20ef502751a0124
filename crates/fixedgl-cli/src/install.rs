//! `fixedgl install-c-library`: writes the C library where programs can link to it.
//!
//! A receipt lists the files with their checksums, so that a later run knows which it may replace.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use crate::c_library::{self, File, pkg_config};
use crate::outcome::{self, Failure};
use crate::sources::lookup::real_path;
use crate::words::quoted;
use crate::write::{self, Content};

const RECEIPT: &str = "lib/fixedgl-files.txt";
const RECEIPTS_FIRST_LINE: &str =
    "# What fixedgl install-c-library wrote: CRC-32, size and path.\n";

/// Write the C library, its headers and fixedgl.pc into a folder, for C and C++ programs to link to
///
/// It replaces the files of an earlier installation, and never any other.
#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The folder that gets include and lib, and on Windows bin
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub(crate) fn main(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let folder = real_path(&arguments.folder);
    let mut files = c_library::files_to_build()?;
    files.extend([c_library::file_to_run()?, pkg_config::file(&folder)?]);
    install(files, &folder)?;
    outcome::print(&format!(
        "Installed fixedgl's C library in {}\n{}",
        folder.display(),
        usage(&folder)
    ))
}

fn install(mut files: Vec<File>, folder: &Path) -> Result<(), String> {
    let earlier = fs::read_to_string(folder.join(RECEIPT)).unwrap_or_default();
    let receipt: String = files.iter().map(|(path, bytes)| entry(path, bytes)).collect();
    let is_foreign = |path: &Path| {
        let is_ours = |bytes: Vec<u8>| match path == Path::new(RECEIPT) {
            true => bytes.starts_with(RECEIPTS_FIRST_LINE.as_bytes()),
            false => [&earlier, &receipt].iter().any(|it| it.contains(&entry(path, &bytes))),
        };
        let place = folder.join(path);
        place
            .symlink_metadata()
            .is_ok_and(|it| !it.is_file() || !fs::read(&place).is_ok_and(is_ours))
    };
    files.push((RECEIPT.into(), format!("{RECEIPTS_FIRST_LINE}{receipt}").into_bytes().into()));
    if let Some((path, _)) = files.iter().find(|(path, _)| is_foreign(path)) {
        return Err(format!(
            "{} is not fixedgl's, or was changed, so nothing was written: move it away, or choose \
             another folder",
            folder.join(path).display()
        ));
    }
    let files =
        Vec::from_iter(files.into_iter().map(|(path, bytes)| (path, Content::Bytes(bytes))));
    write::all_or_nothing(folder, &files, true)
}

fn entry(path: &Path, bytes: &[u8]) -> String {
    let path = path.to_string_lossy().replace('\\', "/");
    format!("{:08x} {} {path}\n", crc32fast::hash(bytes), bytes.len())
}

fn usage(folder: &Path) -> String {
    let word = |path: &Path| {
        let path: PathBuf = folder.join(path).components().collect();
        quoted(&path.to_string_lossy()).unwrap_or_default().into_owned()
    };
    if !cfg!(windows) {
        return format!(
            "To build a program:\n  export PKG_CONFIG_PATH={}\n  \
             cc program.c $(pkg-config --cflags --libs fixedgl)\n",
            word(pkg_config::FOLDER.as_ref())
        );
    }
    let (headers, library) =
        (word(c_library::HEADER_FOLDER.as_ref()), word(&c_library::linked_file()));
    format!(
        "To build a program, with cl or gcc:\n  cl program.c -I {headers} {library}\n\
         To run it, put {} on PATH, or copy {} from there to the program's folder.\n",
        word(c_library::LIBRARY_FOLDER.as_ref()),
        c_library::NAME,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    fn version(text: &'static str) -> Vec<File> {
        ["lib/a", "include/b"].map(|path| (path.into(), text.as_bytes().into())).into()
    }

    #[test]
    fn a_new_version_replaces_an_old_one_unless_that_was_changed() {
        let folder = folder_with(&[("lib/other", "mine")]);
        let read = |path| fs::read_to_string(folder.path().join(path)).unwrap();
        install(version("1"), folder.path()).unwrap();
        install(version("2"), folder.path()).unwrap();
        assert_eq!(["lib/a", "include/b", "lib/other"].map(read), ["2", "2", "mine"]);
        fs::write(folder.path().join("include/b"), "mine").unwrap();
        assert!(install(version("3"), folder.path()).unwrap_err().contains("b is not fixedgl's"));
        assert_eq!(["lib/a", "include/b"].map(read), ["2", "mine"]);
    }

    #[test]
    fn a_foreign_file_stops_it() {
        for path in ["lib/a", "lib/a/inner", RECEIPT] {
            let folder = folder_with(&[(path, "mine")]);
            assert!(install(version("1"), folder.path()).unwrap_err().contains("is not fixedgl's"));
            assert_eq!(fs::read_to_string(folder.path().join(path)).unwrap(), "mine");
            assert!(!folder.path().join("include").exists());
        }
    }
}
