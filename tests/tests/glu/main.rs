//! Our GLU against the system's: C programs run on libGLU and Mesa's fixed function, and then
//! under `fixedgl run --toolkit`.
#![cfg(target_os = "linux")]

mod cases;
mod examples;
mod nurbs;

use std::collections::BTreeSet;

use cases::Run;
use fixedgl_tests::{assert_same_picture, c_program, finish, on_toolkit};

/// Every case is the same picture, and whatever the program prints is the same text.
#[track_caller]
fn assert_same_cases(program: &str, count: usize) {
    let run = Run::on_both(program);
    assert_eq!(run.cases.len(), count);
    for case in &run.cases {
        assert_same_picture(&case.name, &case.expected, &case.actual);
    }
    for (expected, actual) in run.expected_text.lines().zip(run.actual_text.lines()) {
        assert_eq!(actual, expected);
    }
    assert_eq!(run.actual_text.len(), run.expected_text.len());
}

#[test]
fn every_quadric_in_every_style_draws_the_same() {
    assert_same_cases("quadrics", 288);
}

#[test]
fn every_winding_rule_draws_the_same() {
    assert_same_cases("tess", 240);
}

#[test]
fn mipmaps_and_scaled_images_draw_the_same() {
    assert_same_cases("images", 190);
}

#[test]
fn matrices_strings_properties_and_errors_are_the_same() {
    assert_same_cases("answers", 0);
}

#[test]
fn every_function_of_the_header_is_ours() {
    let header = std::fs::read_to_string("/usr/include/GL/glu.h").unwrap();
    let words = header.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    let functions: BTreeSet<_> = words.filter(|word| word.starts_with("glu")).collect();
    assert_eq!(functions.len(), 59);
    let mut command = on_toolkit(c_program("glut/not_ours"));
    assert_eq!(finish(command.args(functions).arg("puts")).success().stdout, "puts\n");
}
