//! `fixedgl port --check`.

use std::fs;

use fixedgl_tests::{fixedgl_command, scratch_dir, strict_core, workspace_root};

use crate::support::empty_dir;

/// The status and the report for the torus, with `statement` at the start of its key callback.
fn check(name: &str, statement: &str) -> (Option<i32>, String) {
    let folder = empty_dir(&format!("check/{name}"));
    let torus = fs::read_to_string(workspace_root().join("tests/c/torus.c")).unwrap();
    let source = torus.replacen("if (key == 27)", &format!("{statement}\nif (key == 27)"), 1);
    fs::write(folder.join("torus.c"), format!("#include <stdio.h>\n{source}")).unwrap();
    let mut command = strict_core(fixedgl_command());
    command.args(["port", "torus.c", "--check", "--out", name]).current_dir(&folder);
    // As the other ports are built, so that it shares their dependencies.
    command.env("CARGO_TARGET_DIR", scratch_dir("translate/package").join("target")).envs([
        ("CARGO_PROFILE_DEV_OPT_LEVEL", "0"),
        ("CARGO_PROFILE_DEV_DEBUG", "false"),
        ("CARGO_PROFILE_DEV_INCREMENTAL", "false"),
        ("CARGO_NET_OFFLINE", "true"),
    ]);
    // Not through `finish`: a first build may exceed its time-out.
    let output = command.output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_original_runs_with_nothing_preloaded() {
    let (status, report) = check("faithful", "if (getenv(\"LD_PRELOAD\")) puts(\"preloaded\");");
    assert!(status == Some(0) && report.contains("Checked: the port draws"), "{report}");
}

#[test]
fn a_port_that_differs_fails_the_check() {
    // Only the compiler's headers have that macro, and not the translator's.
    let (status, report) =
        check("faithless", "\n#ifdef FIXEDGL_API\nif (key == 'L') return;\n#endif");
    assert!(status == Some(1) && report.contains("after L, "), "{report}");
}
