//! Current values, arrays, and coordinates.

use fixedgl::gl::*;

use super::{MIDDLE, play, square};
use crate::scene::{Argument, call};

/// Section 2.7. The second time that `glColor3` follows `glColor4`, Mesa keeps the old alpha.
#[test]
fn three_components_always_make_a_colour_opaque() {
    let colors = calls![glColor4fv([0.4; 4]), glColor3f(1, 1, 1)];
    let outcome = play(&[colors.clone(), colors, square(GL_POLYGON)]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE), [255; 4]);
}

/// Table 2.9. Mesa has the rule of OpenGL 4.2, which makes it 0.
#[test]
fn a_signed_byte_of_0_in_an_array_is_one_step_above_0() {
    let point = calls![
        glEnableClientState(GL_VERTEX_ARRAY),
        glEnableClientState(GL_COLOR_ARRAY),
        glVertexPointer(2, GL_FLOAT, 0, [0.0; 2]),
        glColorPointer(3, GL_BYTE, 0, Argument::room(GL_BYTE, 3)),
        glDrawArrays(GL_POINTS, 0, 1),
    ];
    assert_eq!(play(&[point]).pixel(MIDDLE, MIDDLE), [1, 1, 1, 255]);
}

/// Section 5.1. Mesa's becomes transparent black.
#[test]
fn evaluating_leaves_the_current_colour_alone() {
    let point = calls![
        glMap1f(GL_MAP1_COLOR_4, 0, 1, 4, 1, [0.0, 1.0, 0.0, 1.0]),
        glEnable(GL_MAP1_VERTEX_3),
        glEnable(GL_MAP1_COLOR_4),
        glBegin(GL_POINTS),
        glEvalCoord1f(0),
        glEnd(),
    ];
    assert_eq!(play(&[point, square(GL_POLYGON)]).pixel(MIDDLE, MIDDLE), [255; 4]);
}

/// Section 6.1.14. Mesa keeps the fog's source, and a colour that nothing was drawn with.
#[test]
fn popping_restores_all_of_a_group() {
    let calls = calls![
        glPushAttrib(GL_CURRENT_BIT | GL_FOG_BIT),
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD),
        glColor3f(1, 0, 0),
        glPopAttrib(),
        glGetFloatv(GL_FOG_COORD_SRC, [0.0]),
        glGetFloatv(GL_CURRENT_COLOR, [0.0; 4]),
    ];
    assert_eq!(play(&[calls]).answers[..2], [vec![GL_FRAGMENT_DEPTH.into()], vec![1.0; 4]]);
}

/// Section 2.11.2. Mesa then goes without unit 0's matrix, and gives red.
#[test]
fn changing_one_texture_matrix_leaves_the_others_in_force() {
    let red_and_green = vec![255_u8, 0, 0, 255, 0, 255, 0, 255];
    let shifted = calls![
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red_and_green),
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR),
        glEnable(GL_TEXTURE_2D),
        glTexCoord2fv([0.25, 0.0]),
        glMatrixMode(GL_TEXTURE),
        glTranslatef(0.5, 0, 0),
    ];
    let other = calls![glActiveTexture(GL_TEXTURE1), glTranslatef(0.5, 0, 0)];
    let outcome = play(&[
        shifted,
        other.clone(),
        square(GL_POLYGON),
        other,
        calls![glColor3f(1, 1, 1)],
        square(GL_POLYGON),
    ]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE), [0, 255, 0, 255]);
}
