//! `fixedgl compare` and `fixedgl defaults`, given C source.

use std::fs;
use std::path::{Path, PathBuf};

use fixedgl_tests::*;
use serde_json::Value;

use crate::compare::compare;

fn source(name: &str) -> PathBuf {
    workspace_root().join(format!("tests/c/{name}.c"))
}

#[track_caller]
fn assert_ends(finished: &Finished, status: i32, words: &str) {
    let said = format!("{}{}", finished.stdout, finished.stderr);
    assert!(finished.status.code() == Some(status) && said.contains(words), "{finished:?}");
}

#[test]
fn source_is_compared_with_its_port() {
    let (torus, port) = (source("torus"), example("torus"));
    assert_ends(&compare(&torus, &port, &["--keys", "l"]).0, 0, "The pictures are the same");
    let other = compare(&source("planar_shadow"), &port, &[]).0;
    assert_ends(&other, 1, "The pictures differ");
}

/// The scene of `run/linked.c` in two files and a header, with `SLICES` as `-D` gives it.
fn write_program(folder: &Path) {
    let scene = fs::read_to_string(source("run/linked")).unwrap().replace("SLICES", "WEDGES");
    let (scene, _) = scene.split_once("int main(").unwrap();
    let main = "#include <GL/glut.h>\n#include <stdlib.h>\nint main(int argc, char **argv) {
        if (getenv(\"LD_PRELOAD\")) return 9;
        glutInit(&argc, argv); glutInitDisplayMode(GLUT_DOUBLE); glutCreateWindow(\"\");
        start(); glutMainLoop(); }";
    for (name, text) in [
        ("it's here/main.c", main),
        (
            "it's here/scene.c",
            &format!("#include <own.h>\n{scene}start() {{ glutDisplayFunc(display); }}"),
        ),
        ("headers/own.h", "#define WEDGES COUNT"),
    ] {
        fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
        fs::write(folder.join(name), text).unwrap();
    }
}

#[test]
fn a_folder_is_built_with_its_options_and_runs_with_nothing_preloaded() {
    let folder = tempfile::tempdir().unwrap();
    write_program(folder.path());
    let (program, headers) = (folder.path().join("it's here"), folder.path().join("headers"));
    for (count, status, words) in
        [("-DCOUNT=12", 0, "the same"), ("-DCOUNT=5", 1, "slices: 5 against 12")]
    {
        let options = [count, "-I", headers.to_str().unwrap()];
        assert_ends(&compare(&program, &source("run/linked"), &options).0, status, words);
    }
    assert_eq!(fs::read_dir(&program).unwrap().count(), 2);
}

#[test]
fn what_does_not_build_gives_no_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let (broken, port) = (folder.path().join("broken.c"), example("torus"));
    fs::write(&broken, "int main(void) { return undeclared; }").unwrap();
    let ended = compare(&broken, &port, &["--json"]).0;
    assert_ends(&ended, 2, "undeclared");
    let failure = &serde_json::from_str::<Value>(&ended.stdout).unwrap()["failures"][0];
    assert_eq!(failure["program"].as_str(), broken.to_str());
    assert_ends(&compare(&folder.path().join("absent.c"), &port, &[]).0, 2, "cannot read");
    assert_ends(
        &compare(&workspace_root().join("tests/ports"), &port, &[]).0,
        2,
        "programs: name one",
    );
    assert_ends(&compare(&broken, &port, &["--native"]).0, 2, "--native ");
    assert_ends(&compare(&port, &port, &["-DA"]).0, 2, "-I and -D are for C source");
    let mut command = strict_core(fixedgl_command());
    command.arg("compare").args([source("torus"), port]).env("CC", "no-such-compiler -O2");
    assert_ends(&finish(&mut command), 2, "cannot run no-such-compiler: ");
}

#[test]
fn defaults_studies_source() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = strict_core(fixedgl_command());
    fs::copy(source("torus"), folder.path().join("torus.c")).unwrap();
    command.args(["defaults", "--keys", "l", "torus.c"]);
    assert_ends(&finish(command.current_dir(&folder)), 0, "GL_LIGHT_MODEL_AMBIENT");
}
