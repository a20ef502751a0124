//! Lighting that emulators have been known to get wrong. The values come from the equations.

use fixedgl::prelude::*;

use crate::support::*;

fn lit() -> Canvas {
    let canvas = Canvas::new();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    canvas
}

#[track_caller]
fn assert_color(actual: [u8; 3], expected: [f32; 3]) {
    let is_near = |at: usize| (f32::from(actual[at]) - 255.0 * expected[at]).abs() <= 1.0;
    assert!((0..3).all(is_near), "{actual:?} is not {expected:?} of 255");
}

#[test]
fn a_directional_lights_length_plays_no_part() {
    let canvas = lit();
    for z in [1, 5] {
        glLightfv(GL_LIGHT0, GL_POSITION, &[0, 0, z, 0]);
        cover();
        assert_color(canvas.middle(), [0.84; 3]);
    }
}

#[test]
fn shininess_0_gives_full_specular_wherever_the_light_falls() {
    let canvas = lit();
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0, 0, 0, 1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.5, 0.5, 0.5, 1.0]);
    // The second normal faces the light and not the halfway vector, so its term is 0 to the power 0.
    glLightfv(GL_LIGHT0, GL_POSITION, &[1, 0, 0, 0]);
    for (normal, level) in
        [([0.6, 0.0, 0.8], 0.5), ([0.6, 0.0, -0.8], 0.5), ([-0.6, 0.0, 0.8], 0.0)]
    {
        glNormal3fv(&normal);
        cover();
        assert_color(canvas.middle(), [level; 3]);
    }
}

#[test]
fn normals_keep_their_length_unless_asked() {
    let canvas = lit();
    glNormal3f(0, 0, 0.5);
    cover();
    assert_color(canvas.middle(), [0.44; 3]);
    glScalef(2, 2, 2);
    cover();
    assert_color(canvas.middle(), [0.24; 3]);
    glEnable(GL_RESCALE_NORMAL);
    cover();
    assert_color(canvas.middle(), [0.44; 3]);
    glEnable(GL_NORMALIZE);
    cover();
    assert_color(canvas.middle(), [0.84; 3]);
}

#[test]
fn a_singular_modelview_spreads_no_nan() {
    let canvas = lit();
    glMaterialfv(GL_FRONT, GL_EMISSION, &[0.5, 0.0, 0.0, 1.0]);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0, 0, 0, 1]);
    glScalef(1, 1, 0);
    for capability in [GL_LIGHTING, GL_RESCALE_NORMAL, GL_NORMALIZE] {
        glEnable(capability);
        clear();
        cover();
        assert_color(canvas.middle(), [0.5, 0.0, 0.0]);
    }
}

#[test]
fn two_sided_lighting_reverses_the_normal_of_back_faces_only() {
    let canvas = lit();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &[0.5, 0.0, 0.0, 1.0]);
    glMaterialfv(GL_BACK, GL_DIFFUSE, &[0.0, 0.5, 0.0, 1.0]);
    for (two_sides, front, z, expected) in [
        (true, GL_CCW, 1, [0.54, 0.04, 0.04]),
        (true, GL_CW, -1, [0.04, 0.54, 0.04]),
        (true, GL_CW, 1, [0.04; 3]),
        (false, GL_CW, 1, [0.54, 0.04, 0.04]),
    ] {
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, two_sides);
        glFrontFace(front);
        glNormal3f(0, 0, z);
        cover();
        assert_color(canvas.middle(), expected);
    }
}

#[test]
fn a_material_within_a_primitive_acts_on_later_vertices() {
    let canvas = lit();
    glBegin(GL_QUADS);
    for (left, diffuse) in [(0, [1, 0, 0, 1]), (SIDE / 2, [0, 0, 1, 1])] {
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &diffuse);
        CORNERS.iter().for_each(|[x, y]| glVertex2i(left + x / 2, *y));
    }
    glEnd();
    assert_eq!([canvas.count(RED), canvas.count(BLUE)], [SIDE * SIDE / 2; 2]);
}

#[test]
fn a_tracked_colour_ignores_its_material_and_stays_when_tracking_ends() {
    let _canvas = lit();
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &[0, 1, 0, 1]);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 1);
    let mut diffuse = [0.0; 4];
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, &mut diffuse);
    assert_eq!(diffuse, [1.0, 0.0, 0.0, 1.0]);
}

#[test]
fn with_no_light_a_tracked_colour_gets_the_scenes_ambient() {
    let canvas = lit();
    glDisable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    cover();
    assert_color(canvas.middle(), [0.2, 0.0, 0.0]);
}

#[test]
fn a_normal_set_outside_a_primitive_is_used() {
    let canvas = lit();
    glNormal3f(0.8, 0, 0.6);
    draw(GL_QUADS, &CORNERS);
    assert_color(canvas.middle(), [0.52; 3]);
}

#[test]
fn a_material_for_each_of_a_thousand_vertices_draws_as_colour_material_does() {
    let canvas = Canvas::new();
    [GL_LIGHTING, GL_LIGHT0, GL_CULL_FACE, GL_BLEND].into_iter().for_each(glEnable);
    // So that a primitive which is drawn twice shows.
    glBlendFunc(GL_ONE_MINUS_DST_COLOR, GL_ONE_MINUS_SRC_COLOR);
    for mode in GL_POINTS..=GL_POLYGON {
        let picture = |set_color: fn(&[f32; 4])| {
            let mut random = fastrand::Rng::with_seed(mode.into());
            clear();
            for count in [7, 150, 1001, 150] {
                glBegin(mode);
                for _ in 0..count {
                    set_color(
                        &[random.f32(), random.f32(), random.f32(), 1.0].map(|part| part / 8.0),
                    );
                    glVertex2f(
                        0.2 + random.f32() * (SIDE - 1) as f32,
                        0.2 + random.f32() * (SIDE - 1) as f32,
                    );
                }
                glEnd();
            }
            canvas.pixels()
        };
        glEnable(GL_COLOR_MATERIAL);
        let expected = picture(|color| glColor4fv(color));
        glDisable(GL_COLOR_MATERIAL);
        let actual = picture(|color| glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, color));
        let channels = expected.as_flattened().iter().zip(actual.as_flattened());
        assert!(channels.clone().any(|(expected, _)| *expected > 20), "mode {mode} drew nothing");
        assert!(channels.into_iter().all(|(a, b)| a.abs_diff(*b) <= 1), "mode {mode}");
    }
}
