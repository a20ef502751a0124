//! Whole GLUT programs: those of `tests/translate/samples/`, and those that were ported by hand.

use std::process::Command;
use std::sync::LazyLock;

use fixedgl_tests::{Frame, assert_same_picture, finish, on_toolkit, strict_core, workspace_root};

use crate::support::*;

pub(crate) static SAMPLES: LazyLock<(Vec<Port>, Build)> = LazyLock::new(|| {
    let tests = workspace_root().join("tests");
    let mut cases = Case::all_in("samples", &material("samples"));
    cases.extend(Case::all_in("ports", &tests.join("ports")));
    let examples = ["c/torus.c", "c/planar_shadow.c"].map(|it| Case::at("c", &tests.join(it)));
    cases.extend(examples.into_iter().filter(Case::is_chosen));
    port_and_build(&cases)
});

/// What a program has printed and drawn by that frame.
pub(crate) fn watch(command: &mut Command, frame: u32, keys: &str) -> Verdict<(String, Frame)> {
    let dir = tempfile::tempdir().expect("a temporary folder");
    let picture = dir.path().join("frame.png");
    command.env("FIXEDGL_SCREENSHOT", &picture).env("FIXEDGL_FRAME", frame.to_string());
    let finished = finish(command.env("FIXEDGL_KEYS", keys));
    require(finished.status.success(), || {
        format!(
            "{:?}: {}\n{}",
            command.get_program(),
            finished.status,
            first_lines(&finished.stderr)
        )
    })?;
    Ok((finished.stdout, Frame::read(&picture)))
}

#[test]
fn each_port_prints_and_draws_what_its_original_does() {
    let (ports, build) = &*SAMPLES;
    assert_each(ports, |port| {
        let program = port.program(build)?;
        let original = port.case.compile("plain", &["-lglut", "-lGLU", "-lGL"]);
        for (frame, keys) in [(1, ""), (1, "a"), (8, ""), (8, "a")] {
            let expected =
                watch(on_toolkit(&original).current_dir(&port.case.folder), frame, keys)?;
            // In its own folder, the port finds only the data that the translator copied.
            let actual = watch(strict_core(program).current_dir(&port.dir), frame, keys)?;
            let moment =
                format!("frame {frame}{}", if keys.is_empty() { "" } else { " after a key" });
            same_text(&format!("the output by {moment}"), &expected.0, &actual.0)?;
            assert_same_picture(&format!("{port} {moment}"), &expected.1, &actual.1);
        }
        Ok(())
    });
}
