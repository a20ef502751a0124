//! Runs `fixedgl port`.

use std::path::{Path, PathBuf};
use std::{fmt, fs};

use fixedgl_tests::{Finished, finish, fixedgl_command, native};

use super::report::in_parallel;
use super::{Build, Case, Verdict, empty_dir, first_lines, package, require};

pub(crate) struct Port {
    pub(crate) case: Case,
    /// The package that the translator was asked to write.
    pub(crate) dir: PathBuf,
    pub(crate) translator: Finished,
}

impl Port {
    pub(crate) fn of(case: &Case) -> Self {
        let parent = empty_dir(&format!("ports/{case}"));
        // A user's port lies outside the checkout, where the checkout's settings do not reach.
        fs::write(parent.join("rustfmt.toml"), "").expect("a file under target/");
        let dir = parent.join(&case.name);
        let mut command = native(fixedgl_command());
        command.arg("port").args(&case.sources).arg("--out").arg(&dir);
        Self { case: case.clone(), dir, translator: finish(command.current_dir(&case.folder)) }
    }

    pub(crate) fn has_status(&self, expected: i32) -> Verdict {
        let Finished { status, stderr, .. } = &self.translator;
        require(status.code() == Some(expected), || {
            format!("fixedgl port gave {status}, not {expected}:\n{}", first_lines(stderr))
        })
    }

    /// The text of `src/main.rs`, if all of the C was translated.
    pub(crate) fn main_rs(&self) -> Verdict<String> {
        self.has_status(0)?;
        fs::read_to_string(self.dir.join("src/main.rs")).map_err(|it| format!("src/main.rs: {it}"))
    }

    /// The port's program in `build`, if all of the C was translated.
    pub(crate) fn program<'a>(&self, build: &'a Build) -> Verdict<&'a Path> {
        self.has_status(0)?;
        build.program(self)
    }
}

impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.case.fmt(f)
    }
}

pub(crate) fn port_and_build(cases: &[Case]) -> (Vec<Port>, Build) {
    let ports = in_parallel(cases, Port::of);
    let build = package::build(&ports);
    (ports, build)
}
