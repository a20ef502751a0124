//! NURBS agree with libGLU in outline and closely in shading. Where a trimmed surface's
//! triangles differ, they cannot be the same picture.

use std::collections::BTreeSet;
use std::process::Command;

use fixedgl_tests::{Frame, assert_same_picture, finish, fixedgl_command, workspace_root};

use crate::cases::{Case, Run};

/// How far, in pixels, a drawn pixel may lie from one in the other picture.
const OUTLINE_TOLERANCE: usize = 2;
/// Out of 255: the mean, over the pixels drawn in both, of the largest difference in a channel.
const SHADING_TOLERANCE: f64 = 2.0;

fn is_drawn(frame: &Frame, (x, y): (usize, usize)) -> bool {
    frame.pixel(x, y) != frame.pixel(0, 0)
}

/// The pixels at most `reach` from a place.
fn around(
    frame: &Frame,
    (x, y): (usize, usize),
    reach: usize,
) -> impl Iterator<Item = (usize, usize)> {
    let (width, height) = frame.size();
    let span = move |at: usize, size: usize| at.saturating_sub(reach)..size.min(at + reach + 1);
    span(y, height).flat_map(move |y| span(x, width).map(move |x| (x, y)))
}

fn assert_close(Case { name, expected, actual }: &Case) {
    let (mut shared, mut difference) = (0_u32, 0_u32);
    for at @ (x, y) in around(expected, (0, 0), expected.size().0) {
        let drawn = is_drawn(expected, at);
        if drawn != is_drawn(actual, at) {
            let lacking = if drawn { actual } else { expected };
            let near = around(lacking, at, OUTLINE_TOLERANCE).any(|it| is_drawn(lacking, it));
            assert!(near, "{name}: the outlines part at {at:?}");
        } else if drawn {
            let channels = expected.pixel(x, y).into_iter().zip(actual.pixel(x, y));
            difference += channels.map(|(a, b)| u32::from(a.abs_diff(b))).max().unwrap();
            shared += 1;
        }
    }
    let mean = f64::from(difference) / f64::from(shared);
    assert!(mean <= SHADING_TOLERANCE, "{name}: the shading is off by {mean}");
}

#[test]
fn curves_and_surfaces_agree_in_outline_and_shading() {
    let cases = Run::on_both("nurbs").cases;
    assert_eq!(cases.len(), 50);
    for case in &cases {
        assert_close(case);
        // An untrimmed surface with only a vertex map has exactly libGLU's vertices.
        if ["hill", "waves", "vase"].iter().any(|it| case.name.contains(&format!("surface-{it}"))) {
            assert_same_picture(&case.name, &case.expected, &case.actual);
        }
    }
}

#[test]
fn callbacks_get_the_same_numbers_for_every_type_of_map() {
    let run = Run::on_both("nurbs_callbacks");
    // A patch's vertices may come in another order, and more than once.
    let [expected, actual] =
        [&run.expected_text, &run.actual_text].map(|text| text.lines().collect::<BTreeSet<_>>());
    assert_eq!(expected.len(), 28 * (3 + 4));
    assert_eq!(actual, expected);
}

#[test]
fn a_port_asks_for_the_vertices_that_c_gets() {
    let folder = tempfile::tempdir().unwrap();
    let (source, out) = ("tests/c/glu/nurbs_callbacks.c", folder.path().join("callbacks"));
    let mut command = Command::new(fixedgl_command());
    command.current_dir(workspace_root()).args(["port", source, "--library", ".", "--out"]);
    finish(command.arg(&out)).success();
    let port = std::fs::read_to_string(out.join("src/main.rs")).unwrap();
    for name in ["GLU_NURBS_HOMOGENEOUS_VERTEX,", "GLU_NURBS_HOMOGENEOUS_VERTEX_DATA,"] {
        assert!(port.contains(name), "{port}");
    }
}
