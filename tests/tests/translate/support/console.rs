//! Compares a console program with its port.

use std::path::Path;

use fixedgl_tests::{Finished, finish, native};

use super::{Build, Port, Verdict, first_lines, require, same_text};

/// Both print the same on each stream, and end with the same status.
pub(crate) fn behaves_as_its_original(port: &Port, build: &Build) -> Verdict {
    let actual = run(port.program(build)?);
    let expected = run(&port.case.compile("plain", &[]));
    require(!expected.stdout.is_empty(), || "the original prints nothing".into())?;
    // The status comes first, because a panic explains the output that is missing.
    require(actual.status == expected.status, || {
        format!("{}, not {}:\n{}", actual.status, expected.status, first_lines(&actual.stderr))
    })?;
    same_text("the output", &expected.stdout, &actual.stdout)?;
    same_text("the error output", &expected.stderr, &actual.stderr)
}

/// In an empty folder, since some programs write files.
fn run(program: &Path) -> Finished {
    let dir = tempfile::tempdir().expect("a temporary folder");
    finish(native(program).current_dir(dir.path()))
}
