//! `fixedgl compare`.

use std::path::Path;

use fixedgl_tests::*;
use serde_json::{Value, json};

use super::{c_original, place_of};

const PORT: &str = include_str!("../../programs/fairground.rs");

/// What the command printed, and its page.
pub(crate) fn compare(original: &Path, port: &Path, options: &[&str]) -> (Finished, String) {
    let folder = tempfile::tempdir().unwrap();
    let mut command = strict_core(fixedgl_command());
    command.current_dir(&folder).arg("compare").args([original, port]).args(options);
    let finished = finish(&mut command);
    let page = std::fs::read_to_string(folder.path().join("fixedgl-compare.html"));
    (finished, page.unwrap_or_default())
}

fn fairground(slip: &str, options: &[&str]) -> (Finished, String) {
    let options = [&["--port-args", slip], options].concat();
    compare(&c_original("aids/fairground"), &example("fairground"), &options)
}

#[track_caller]
fn verdict(slip: &str, options: &[&str], status: i32) -> Value {
    let (Finished { status: actual, stdout, stderr }, _) =
        fairground(slip, &[options, &["--json"]].concat());
    assert_eq!(actual.code(), Some(status), "{slip}:\n{stdout}{stderr}");
    serde_json::from_str(&stdout).unwrap()
}

#[test]
fn both_demos_match_their_originals() {
    for (name, keys) in [("torus", ""), ("torus", "l"), ("planar_shadow", "<Left><Up>")] {
        let (finished, page) = compare(&c_original(name), &example(name), &["--keys", keys]);
        let said = finished.success().stdout;
        assert!(said.starts_with("The pictures are the same"), "{said}");
        assert!(!said.contains("differs") && !said.contains("blank"), "{said}");
        assert_eq!(page.matches("src=\"data:image/png").count(), 3);
    }
}

#[test]
fn other_spellings_are_no_difference() {
    let report = verdict("respelled", &["--frame", "3"], 0);
    assert_eq!((&report["result"], &report["first_difference"]), (&json!("same"), &Value::Null));
}

#[test]
fn each_wrong_argument_is_named_with_its_line() {
    for (slip, call, value) in [
        ("shininess", "glMaterialf", ["GL_SHININESS[GL_FRONT]", "5", "50"]),
        ("swapped", "glTranslatef", ["x", "-1.5", "0.5"]),
        ("division", "gluPerspective", ["aspect", "1.5", "1"]),
        ("slices", "glutSolidSphere", ["slices", "20", "10"]),
        ("primitive", "glBegin", ["mode", "GL_TRIANGLE_FAN", "GL_TRIANGLE_STRIP"]),
        ("fog", "glFogi", ["GL_FOG_MODE", "GL_EXP2", "GL_EXP"]),
        ("refused", "glEnable", ["GL_TEXTURE_2D[GL_TEXTURE0]", "1", "0"]),
        ("positional", "glLightfv", ["params", "[2, 4, 3, 0]", "[2, 4, 3, 1]"]),
        ("channels", "glColor3ub", ["GL_CURRENT_COLOR", "(1, 0.14", "(1, 0, 0.14"]),
        ("sign", "glVertex2f", ["y", "0.78", "-0.78"]),
        ("property", "glMaterialfv", ["GL_", "(", "("]),
        ("filter", "glTexParameteri", ["GL_TEXTURE_MAG_FILTER", "GL_NEAREST", "GL_LINEAR"]),
        ("rows", "glTexImage2D", ["pixels", "<64 values", "<64 values"]),
        ("size", "glVertexPointer", ["glVertexPointer", "(3", "(2"]),
        ("font", "glutBitmapCharacter", ["font", "GLUT_BITMAP_8_BY_13", "GLUT_BITMAP_9_BY_15"]),
    ] {
        let found = &verdict(slip, &[], 1)["first_difference"];
        let line = super::line_of(PORT, &format!("pick(\"{slip}\""));
        assert_eq!(found["summary"], call, "{slip}: {found:#}");
        assert_eq!(place_of(&found["port"]), format!("tests/programs/fairground.rs:{line}"));
        for (key, start) in ["name", "original", "port"].into_iter().zip(value) {
            let text = found["values"][0][key].as_str().unwrap_or_default();
            assert!(text.starts_with(start), "{slip}: {found:#}");
        }
    }
}

#[test]
fn each_missing_call_is_named() {
    for (slip, call) in [
        ("no-light", "glEnable(cap: GL_LIGHT0)"),
        ("no-pop", "glPopMatrix()"),
        ("short-loop", "glVertex2f(x: 1, "),
    ] {
        let found = &verdict(slip, &[], 1)["first_difference"];
        assert!(found["original"]["call"].as_str().unwrap().starts_with(call), "{found:#}");
        assert!(found["summary"].as_str().unwrap().ends_with("which the port lacks"), "{found:#}");
    }
}

#[test]
fn a_window_of_another_size_is_named() {
    let report = verdict("window", &[], 1);
    assert!(report["first_difference"]["summary"].as_str().unwrap().contains("WindowSize"));
    assert_eq!([&report["original"]["width"], &report["port"]["width"]], [240, 200]);
}

#[test]
fn the_frame_the_keys_and_the_tolerance_decide_what_shows() {
    verdict("speed key", &[], 0);
    assert_eq!(verdict("speed", &["--frame", "5"], 1)["first_difference"]["port"]["frame"], 2);
    let found = &verdict("key", &["--keys", "f"], 1)["first_difference"];
    assert_eq!(found["original"]["call"], "glDisable(cap: GL_FOG)");
    verdict("shininess", &["--tolerance", "255"], 0);
    verdict("shininess", &["--stray", "38400"], 0);
}

#[test]
fn the_text_and_the_page_show_the_state_beside_its_default() {
    let (Finished { stdout, .. }, page) = fairground("shininess talkative", &[]);
    assert!(stdout.contains("GL_SHININESS[GL_FRONT]: 5 against 50"), "{stdout}");
    assert!(stdout.contains("original  5\n    port      50\n    default   0"), "{stdout}");
    assert!(page.contains(">GL_SHININESS[GL_FRONT]</td>"));
    assert!(page.contains("&lt;script&gt;alert(1)") && !page.contains("<script"));
    assert!(page.contains("text: &#39;&lt;&#39;"), "the text of calls is escaped too");
}

#[test]
fn a_program_that_fails_is_named_with_status_2() {
    for (slip, reason) in [("crash", "crashed"), ("no-swap", "no frame")] {
        let report = verdict(slip, &[], 2);
        let [failure] = &report["failures"].as_array().unwrap()[..] else { panic!("{report:#}") };
        assert_eq!(failure["role"], "port");
        assert!(failure["reason"].as_str().unwrap().contains(reason), "{report:#}");
    }
    let (hung, _) = fairground("hang", &["--timeout", "1"]);
    let words = format!("fairground{}) timed out", std::env::consts::EXE_SUFFIX);
    assert!(hung.stderr.contains(&words), "{}", hung.stderr);
    let (absent, _) = compare(Path::new("./absent"), &example("fairground"), &[]);
    assert!(absent.stderr.contains("the original (./absent) did not start"), "{}", absent.stderr);
    assert_eq!([hung.status.code(), absent.status.code()], [Some(2); 2]);
}

#[test]
fn the_lead_is_the_first_difference_that_changes_the_picture() {
    let report = verdict("unseen far-plane split swapped shininess", &[], 1);
    let lead = &report["first_difference"];
    let line = super::line_of(PORT, "pick(\"swapped\"");
    assert_eq!(
        place_of(&lead["port"]),
        format!("tests/programs/fairground.rs:{line}"),
        "{report:#}"
    );
    assert_eq!(lead["changes_picture"], true);
    let others = report["other_differences"].as_array().unwrap();
    let weight = |name: &str| {
        let found = others.iter().find(|it| it["summary"].as_str().unwrap().contains(name));
        found.unwrap_or_else(|| panic!("no {name} in {report:#}"))["changes_picture"].clone()
    };
    let names = ["glLightModelfv", "gluPerspective", "gluLookAt", "glMaterialf"];
    assert_eq!(names.map(weight), [false, false, false, true], "{report:#}");
}

#[test]
fn a_missing_call_is_worded_with_the_default() {
    let said = fairground("no-filter", &[]).0.stdout;
    assert!(
        said.contains("the original sets GL_NEAREST, and the port leaves it at GL_LINEAR"),
        "{said}"
    );
}
