//! `fixedgl defaults -- PROGRAM`.

use std::path::{Path, PathBuf};

use fixedgl_tests::*;
use serde_json::{Value, json};

const SHADOW: &str = include_str!("../../c/planar_shadow.c");

/// What the command printed, and its page.
fn defaults(options: &[&str], program: &Path, arguments: &[&str]) -> (Finished, String) {
    let folder = tempfile::tempdir().unwrap();
    let mut command = strict_core(fixedgl_command());
    command
        .current_dir(&folder)
        .arg("defaults")
        .args(options)
        .arg("--")
        .arg(program)
        .args(arguments);
    let finished = finish(&mut command);
    (
        finished,
        std::fs::read_to_string(folder.path().join("fixedgl-defaults.html")).unwrap_or_default(),
    )
}

fn study(options: &[&str], program: &Path) -> Value {
    let (finished, _) = defaults(&[options, &["--json"]].concat(), program, &[]);
    serde_json::from_str(&finished.success().stdout).unwrap()
}

#[track_caller]
fn change<'a>(report: &'a Value, name: &str) -> &'a Value {
    let mut changes = report["changes"].as_array().unwrap().iter();
    changes
        .find(|change| change["name"] == name)
        .unwrap_or_else(|| panic!("no {name} in {report:#}"))
}

/// The source of the planar shadow, with the one line that holds `text` taken out.
fn shadow_without(text: &str) -> PathBuf {
    assert_eq!(SHADOW.matches(text).count(), 1, "{text}");
    let lines = SHADOW.lines().filter(|line| !line.contains(text));
    let name = text.replace(|it: char| !it.is_alphanumeric(), "_");
    let source = scratch_dir("c").join(name).with_extension("c");
    std::fs::write(&source, lines.collect::<Vec<_>>().join("\n")).unwrap();
    source
}

#[cfg(target_os = "linux")]
fn built(source: &Path) -> PathBuf {
    let (program, mut gcc) = (source.with_extension(""), native("gcc"));
    gcc.arg(source).arg("-o").arg(&program).args(["-lglut", "-lGLU", "-lGL", "-lm"]);
    finish(&mut gcc).success();
    program
}

#[test]
#[cfg(target_os = "linux")]
fn the_pixels_are_those_that_change_when_the_source_is_edited() {
    let report = study(&[], &c_program("planar_shadow"));
    let whole = screenshot(&mut on_toolkit(c_program("planar_shadow")));
    for (name, line) in [
        ("GL_COLOR_CLEAR_VALUE", "glClearColor"),
        ("GL_DEPTH_TEST", "glEnable(GL_DEPTH_TEST)"),
        ("GL_COLOR_MATERIAL", "glEnable(GL_COLOR_MATERIAL)"),
        ("GL_POSITION[GL_LIGHT0]", "GL_POSITION"),
        // It is off again by the end of the frame.
        ("GL_LIGHTING", "glEnable(GL_LIGHTING)"),
        ("GL_SHININESS[GL_FRONT]", "GL_SHININESS"),
        ("GL_SPECULAR[GL_FRONT]", "GL_SPECULAR"),
        ("GL_NORMALIZE", "GL_NORMALIZE"),
    ] {
        let edited = screenshot(&mut on_toolkit(built(&shadow_without(line))));
        assert_eq!(
            change(&report, name)["pixels"],
            whole.difference(&edited).unwrap().off,
            "{name}"
        );
    }
    let pixels: Vec<_> =
        report["changes"].as_array().unwrap().iter().map(|it| it["pixels"].as_u64()).collect();
    assert!(pixels.is_sorted_by(|a, b| a >= b), "{pixels:?}");
    assert_eq!([&report["no_effect"], &report["notes"]], [&json!([]); 2]);
}

#[test]
fn a_forgotten_light_is_named() {
    let (said, page) = defaults(&["shininess"], &shadow_without("glEnable(GL_LIGHT0)"), &[]);
    let said = said.success().stdout;
    let idle = said.split("What has no effect").nth(1).unwrap();
    assert!(
        idle.contains("GL_LIGHT0 is set up, but off") && idle.contains("Fix: glEnable(GL_LIGHT0);"),
        "{said}"
    );
    assert!(said.contains("GL_SHININESS[GL_FRONT]: no pixel changes"), "{said}");
    assert!(page.contains("<code>glEnable(GL_LIGHT0);</code>"));
}

#[test]
fn each_value_has_the_line_that_set_it_even_in_a_list() {
    let report = study(&["--frame", "3"], &example("fairground"));
    assert_eq!(report["notes"], json!([]), "the replay has lists, a texture, arrays and text");
    let source = include_str!("../../programs/fairground.rs");
    for (name, value, line) in [
        ("GL_FOG_MODE", "GL_EXP2", "GL_FOG_MODE"),
        ("GL_TEXTURE_MAG_FILTER[GL_TEXTURE_2D]", "GL_NEAREST", "GL_TEXTURE_MAG_FILTER"),
        ("GL_TEXTURE_COORD_ARRAY[GL_TEXTURE0]", "GL_TRUE", "glEnableClientState(GL_TEXTURE_COORD"),
        ("GL_CURRENT_COLOR", "(1, 0, 0, 1)", "glColor3ub"),
    ] {
        let change = change(&report, name);
        let given = change["values"].as_array().unwrap().iter().find(|it| it["value"] == value);
        let place = format!("tests/programs/fairground.rs:{}", super::line_of(source, line));
        assert_eq!(super::place_of(&given.expect(name)["set_by"]), place);
        assert!(change["pixels"].as_u64() > Some(100), "{change:#}");
    }
    assert_eq!(change(&report, "GL_MODELVIEW_STACK_DEPTH")["pixels"], Value::Null);
}

#[test]
fn every_example_is_drawn_again_as_it_drew_itself() {
    let names = ["environment_map", "motion_blur", "nurbs", "picking", "menus_and_text", "waves"];
    let ports = ["banner", "flag", "maze", "orrery"];
    for name in names.into_iter().chain(ports) {
        // The filter matches no variable, so no frame is replayed with one forced to its default.
        assert_eq!(study(&["--frame", "2", "?"], &example(name))["notes"], json!([]), "{name}");
    }
}

#[test]
fn keys_come_first_and_the_programs_text_stays_text() {
    let (said, page) = defaults(&["--keys", "f", "fog"], &example("fairground"), &["talkative"]);
    let said = said.success().stdout;
    assert!(said.contains("[unused-fog]") && !said.contains("\nGL_FOG:"), "{said}");
    assert!(page.contains("&lt;script&gt;alert(1)") && !page.contains("<script"));
}

#[test]
fn a_path_needs_no_dashes_and_a_failure_has_status_2() {
    let mut command = strict_core(fixedgl_command());
    command.current_dir(scratch_dir("pictures")).arg("defaults").arg(super::c_original("torus"));
    assert!(finish(&mut command).success().stdout.starts_with("In frame 1, "));
    let (said, page) = defaults(&["--json"], &example("fairground"), &["crash"]);
    let report: Value = serde_json::from_str(&said.stdout).unwrap();
    assert!(report["failures"][0]["reason"].as_str().unwrap().starts_with("crashed"), "{report:#}");
    assert_eq!((said.status.code(), &*page), (Some(2), ""));
}
