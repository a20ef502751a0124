//! Lighting and materials.

use fixedgl::gl::*;

use super::{MIDDLE, play, primitive, square};
use crate::scene::{Call, call};

/// Leaves only a highlight of 0.4, from light 0 at `position`.
fn highlight(position: [f32; 4]) -> Vec<Call> {
    calls![
        glEnable(GL_LIGHTING),
        glEnable(GL_LIGHT0),
        glLightfv(GL_LIGHT0, GL_POSITION, position),
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [0.0, 0.0, 0.0, 1.0]),
        glMaterialfv(GL_FRONT, GL_SPECULAR, [0.4, 0.4, 0.4, 1.0]),
    ]
}

/// Section 2.14.1. Mesa raises the diffuse factor to its own power instead.
#[test]
fn an_attenuated_light_gives_a_full_highlight_at_shininess_0() {
    let halved = calls![glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 2)];
    let outcome = play(&[highlight([2.0, 0.0, 1.0, 1.0]), halved, square(GL_POLYGON)]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE)[0], 51);
}

/// Section 2.14.1. llvmpipe makes it 0, once its shader has to allow for any other shininess.
#[test]
fn zero_to_the_power_of_zero_is_one() {
    let turned_from_viewer = calls![
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, true),
        glMaterialf(GL_BACK, GL_SHININESS, 5),
        glNormal3f(0.6, 0, -0.8),
    ];
    let outcome = play(&[highlight([1.0, 0.0, 0.0, 0.0]), turned_from_viewer, square(GL_POLYGON)]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 2.13. Mesa computes the direction to the light from the object-space position.
#[test]
fn the_raster_position_is_lit_in_eye_space() {
    let behind_the_light_only_in_object_space = calls![
        glTranslatef(0, 0, -10),
        glRasterPos3fv([0.0, 0.0, 10.0]),
        glGetFloatv(GL_CURRENT_RASTER_COLOR, [0.0; 4]),
    ];
    let outcome = play(&[highlight([0.0, 0.0, 1.0, 1.0]), behind_the_light_only_in_object_space]);
    assert_eq!(outcome.answers[0][0] as f32, 0.4);
}

/// Section 2.14.3. Mesa gives the back garbage if its colours vary and the front's do not.
#[test]
fn colour_material_may_track_the_back_alone() {
    let state = calls![
        glEnable(GL_LIGHTING),
        glEnable(GL_LIGHT0),
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, true),
        glColorMaterial(GL_BACK, GL_DIFFUSE),
        glEnable(GL_COLOR_MATERIAL),
        glColor3f(0.16, 0.36, 0.56),
        glFrontFace(GL_CW),
        glNormal3f(0, 0, -1),
    ];
    assert_eq!(play(&[state, square(GL_POLYGON)]).pixel(MIDDLE, MIDDLE), [51, 102, 153, 255]);
}

/// Section 2.14.3. Mesa keeps the green, if nothing was drawn between the two calls.
#[test]
fn turning_colour_material_on_replaces_a_material_just_set() {
    let calls = calls![
        glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.0, 1.0, 0.0, 1.0]),
        glEnable(GL_COLOR_MATERIAL),
        glGetMaterialfv(GL_FRONT, GL_DIFFUSE, [0.0; 4]),
    ];
    assert_eq!(play(&[calls]).answers[0], [1.0; 4]);
}

/// Section 2.6.1. Mesa leaves out the last side.
#[test]
fn a_loop_is_closed_although_its_material_changes() {
    let mut outline =
        primitive(GL_LINE_LOOP, &[[-0.5, 0.01], [-0.5, 0.5], [0.5, 0.5], [0.5, 0.01]]);
    let material = calls![
        glMaterialfv(GL_FRONT, GL_SPECULAR, [1.0; 4]),
        glMaterialf(GL_FRONT, GL_SHININESS, 1),
    ];
    outline.splice(4..4, material);
    assert_eq!(play(&[outline]).pixel(MIDDLE - 16, MIDDLE), [255; 4]);
}

/// Section 2.14.3. Mesa goes on with the material's own colour.
#[test]
fn colour_material_takes_the_current_colour_when_it_is_turned_on() {
    let tracking = calls![
        glEnable(GL_LIGHTING),
        glEnable(GL_LIGHT0),
        glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.2, 0.2, 0.2, 1.0]),
        glColorMaterial(GL_FRONT, GL_DIFFUSE),
        glEnable(GL_COLOR_MATERIAL),
    ];
    assert_eq!(play(&[tracking, square(GL_POLYGON)]).pixel(MIDDLE, MIDDLE)[0], 255);
}
