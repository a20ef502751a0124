//! Selection and feedback.

use fixedgl::gl::*;

use super::{play, primitive, square};
use crate::scene::{Argument, Call, call};

fn fed_back(kind: u32, drawing: &[Vec<Call>]) -> Vec<f64> {
    let room = Argument::room(GL_FLOAT, 100);
    let start = calls![glFeedbackBuffer(100, kind, room), glRenderMode(GL_FEEDBACK)];
    play(&[start, drawing.concat(), calls![glRenderMode(GL_RENDER)]]).answers.swap_remove(0)
}

/// Section 5.2. Mesa's overflows to 0.
#[test]
fn the_farthest_hit_has_the_largest_depth() {
    let room = Argument::room(GL_UNSIGNED_INT, 3);
    let start = calls![glSelectBuffer(3, room), glRenderMode(GL_SELECT), glTranslatef(0, 0, 1)];
    let outcome = play(&[start, square(GL_POLYGON), calls![glRenderMode(GL_RENDER)]]);
    assert_eq!(outcome.answers[0], [0, u32::MAX, u32::MAX].map(f64::from));
}

/// Section 5.3. Mesa gives `GL_LINE_TOKEN` throughout.
#[test]
fn feedback_says_where_stipple_starts_again() {
    let numbers = fed_back(GL_2D, &[square(GL_LINE_STRIP), square(GL_LINES)]);
    let tokens: Vec<u32> = numbers.iter().step_by(5).map(|&token| token as u32).collect();
    let [start, more] = [GL_LINE_RESET_TOKEN, GL_LINE_TOKEN];
    assert_eq!(tokens[..6], [start, more, more, start, start, 0]);
}

/// Sections 2.14.7 and 5.3. Mesa gives each vertex its own colour.
#[test]
fn feedback_is_shaded_flat() {
    let line = calls![
        glShadeModel(GL_FLAT),
        glBegin(GL_LINES),
        glVertex3f(0, 0, 0),
        glColor3f(0, 1, 0),
        glVertex3f(0.5, 0, 0),
        glEnd(),
    ];
    assert_eq!(fed_back(GL_3D_COLOR, &[line])[4..8], [0.0, 1.0, 0.0, 1.0]);
}

/// Sections 2.11.4 and 5.3. Mesa gives the current coordinates.
#[test]
fn feedback_has_generated_coordinates_without_a_texture() {
    let point = primitive(GL_POINTS, &[[0.5, 0.0]]);
    let numbers = fed_back(GL_3D_COLOR_TEXTURE, &[calls![glEnable(GL_TEXTURE_GEN_S)], point]);
    assert_eq!(numbers[8], 0.5);
}

/// Section 5.2. Mesa finds no hit.
#[test]
fn an_outline_whose_edge_flags_vary_can_be_picked() {
    let start = calls![
        glSelectBuffer(3, Argument::room(GL_UNSIGNED_INT, 3)),
        glRenderMode(GL_SELECT),
        glPolygonMode(GL_FRONT, GL_LINE),
    ];
    let mut outline = square(GL_POLYGON);
    outline.insert(3, call!(glEdgeFlag(false)));
    assert_eq!(play(&[start, outline, calls![glRenderMode(GL_RENDER)]]).answers[2], [1.0]);
}
