//! `fixedgl defaults`, with no display.

use std::process::{Command, Output};

use serde_json::{Value, json};

fn defaults(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fixedgl"));
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command.arg("defaults").args(arguments).output().unwrap()
}

fn table(arguments: &[&str]) -> String {
    String::from_utf8(defaults(arguments).stdout).unwrap()
}

fn objects(filter: &str) -> Value {
    serde_json::from_slice(&defaults(&[filter, "--json"]).stdout).unwrap()
}

#[test]
fn every_variable_has_a_row() {
    let count = fixedgl::state_variables().len();
    assert_eq!(table(&[]).lines().count(), count);
    assert_eq!(objects("").as_array().unwrap().len(), count);
}

#[test]
fn a_row_has_the_name_the_value_by_name_the_group_and_the_meaning() {
    let meaning = "How thick the fog is in the modes `GL_EXP` and `GL_EXP2`.";
    assert_eq!(table(&["fog_density"]), format!("GL_FOG_DENSITY  1  GL_FOG_BIT  {meaning}\n"));
    let row = json!({ "name": "GL_FOG_DENSITY", "initial": "1", "group": "GL_FOG_BIT", "meaning": meaning });
    assert_eq!(objects("fog_density"), json!([row]));
    assert!(table(&["shade_model"]).starts_with("GL_SHADE_MODEL  GL_SMOOTH  GL_LIGHTING_BIT  "));
}

#[test]
fn the_filter_also_matches_groups() {
    let rows = table(&["lighting"]);
    assert!(rows.contains("GL_SHADE_MODEL") && !rows.contains("GL_DEPTH_FUNC"), "{rows}");
}

#[test]
fn a_filter_that_matches_nothing_says_so() {
    let output = defaults(&["teapot"]);
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("\"teapot\""));
    assert_eq!(objects("teapot"), json!([]));
}

#[test]
fn a_programs_options_are_refused_without_a_program() {
    for option in [["--frame", "3"], ["--keys", "l"], ["--page", "mine.html"]] {
        let output = defaults(&option);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(String::from_utf8_lossy(&output.stderr).contains("need a program"));
    }
}
