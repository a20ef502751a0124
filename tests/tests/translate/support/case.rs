//! One C or C++ program.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::Command;

use fixedgl_tests::{finish, scratch_dir};

use super::files::entries;

#[derive(Clone)]
pub(crate) struct Case {
    /// Keeps cases of the same name apart under `target/`.
    pub(crate) group: &'static str,
    pub(crate) name: String,
    /// Holds the sources, and any data.
    pub(crate) folder: PathBuf,
    /// Relative to the folder, so that no output depends on where the checkout lies.
    pub(crate) sources: Vec<PathBuf>,
}

impl Case {
    /// The program in a C file, or in a folder of them.
    pub(crate) fn at(group: &'static str, path: &Path) -> Self {
        let (folder, files) = if path.is_dir() {
            (path, entries(path))
        } else {
            (path.parent().expect("a file's folder"), vec![path.to_owned()])
        };
        let sources = files.iter().filter(|it| is_source(it)).filter_map(|it| it.file_name());
        Self {
            group,
            name: path.file_stem().expect("a name").to_string_lossy().into_owned(),
            folder: folder.to_owned(),
            sources: sources.map(PathBuf::from).collect(),
        }
    }

    /// Every program in `dir`, less those that `TRANSLATE_ONLY=NAME,NAME` leaves out.
    pub(crate) fn all_in(group: &'static str, dir: &Path) -> Vec<Self> {
        let paths = entries(dir).into_iter().filter(|path| path.is_dir() || is_source(path));
        let cases: Vec<_> = paths.map(|path| Self::at(group, &path)).collect();
        assert!(!cases.is_empty(), "{} holds no program", dir.display());
        cases.into_iter().filter(Self::is_chosen).collect()
    }

    pub(crate) fn is_chosen(&self) -> bool {
        let chosen = std::env::var("TRANSLATE_ONLY").ok();
        chosen.is_none_or(|names| names.split(',').any(|name| name == self.name))
    }

    /// Builds the original. `variant` names the program, and differs where the flags do.
    pub(crate) fn compile(&self, variant: &str, flags: &[&str]) -> PathBuf {
        let dir = scratch_dir(&format!("translate/originals/{}/{variant}", self.group));
        let program = dir.join(&self.name);
        let is_cpp = self.sources.iter().any(|it| it.extension() == Some("cpp".as_ref()));
        let mut gcc = Command::new(if is_cpp { "g++" } else { "gcc" });
        // From version 14, gcc takes implicit `int` only with `-fpermissive`.
        gcc.args(["-w", "-fpermissive", "-fcommon", "-ffp-contract=off"]);
        gcc.arg(if is_cpp { "-std=gnu++17" } else { "-std=gnu17" });
        gcc.args(&self.sources).arg("-o").arg(&program).args(flags).arg("-lm");
        finish(gcc.current_dir(&self.folder)).success();
        program
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.group, self.name)
    }
}

fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|it| it == "c" || it == "cpp")
}
