//! `fixedgl install-c-library`: writes the C library where programs can link to it.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use crate::c_library::{self, pkg_config};
use crate::outcome::{self, Failure};
use crate::receipt::Receipt;
use crate::sources::lookup::real_path;
use crate::words::quoted;

const RECEIPT: Receipt = Receipt {
    path: "lib/fixedgl-files.txt",
    first_line: "# What fixedgl install-c-library wrote: CRC-32, size and path.\n",
};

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
    RECEIPT.write(files, &folder)?;
    outcome::print(&format!(
        "Installed fixedgl's C library in {}\n{}",
        folder.display(),
        usage(&folder)
    ))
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
    use std::fs;

    use super::*;
    use crate::receipt::File;
    use crate::test_folder::folder_with;

    fn version(text: &'static str) -> Vec<File> {
        ["lib/a", "include/b"].map(|path| (path.into(), text.as_bytes().into())).into()
    }

    #[test]
    fn a_new_version_replaces_an_old_one_unless_that_was_changed() {
        let folder = folder_with(&[("lib/other", "mine")]);
        let read = |path| fs::read_to_string(folder.path().join(path)).unwrap();
        RECEIPT.write(version("1"), folder.path()).unwrap();
        RECEIPT.write(version("2"), folder.path()).unwrap();
        assert_eq!(["lib/a", "include/b", "lib/other"].map(read), ["2", "2", "mine"]);
        fs::write(folder.path().join("include/b"), "mine").unwrap();
        assert!(
            RECEIPT.write(version("3"), folder.path()).unwrap_err().contains("b is not fixedgl's")
        );
        assert_eq!(["lib/a", "include/b"].map(read), ["2", "mine"]);
    }

    #[test]
    fn a_foreign_file_stops_it() {
        for path in ["lib/a", "lib/a/inner", RECEIPT.path] {
            let folder = folder_with(&[(path, "mine")]);
            assert!(
                RECEIPT
                    .write(version("1"), folder.path())
                    .unwrap_err()
                    .contains("is not fixedgl's")
            );
            assert_eq!(fs::read_to_string(folder.path().join(path)).unwrap(), "mine");
            assert!(!folder.path().join("include").exists());
        }
    }
}
