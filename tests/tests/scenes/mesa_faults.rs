//! Where Mesa 22.3 departs from the OpenGL 1.5 specification.
//!
//! The random scenes keep clear of these cases. Here each has the specification's value, and a
//! comment gives Mesa's, which is the same on llvmpipe and softpipe unless it says otherwise.

use fixedgl::gl::*;
use fixedgl_tests::strict_core;

use crate::outcome::Outcome;
use crate::player::{IN_RUST, Player};
use crate::scene::{Argument, Call, SIZE, call};

macro_rules! calls {
    ($($name:ident $arguments:tt),+ $(,)?) => { vec![$(call!($name $arguments)),+] };
}

const MIDDLE: i32 = SIZE / 2;

fn play(parts: &[Vec<Call>]) -> Outcome {
    let calls = [calls![glClear(GL_COLOR_BUFFER_BIT)], parts.concat(), calls![glGetError()]];
    let outcome = Player::start(&mut strict_core(IN_RUST)).play(&calls.concat()).unwrap();
    assert!(outcome.is_legal());
    outcome
}

fn primitive(mode: u32, corners: &[[f32; 2]]) -> Vec<Call> {
    let vertices = corners.iter().map(|&corner| call!(glVertex2fv(corner))).collect();
    [calls![glBegin(mode)], vertices, calls![glEnd()]].concat()
}

fn square(mode: u32) -> Vec<Call> {
    primitive(mode, &[[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
}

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

fn fed_back(kind: u32, drawing: &[Vec<Call>]) -> Vec<f64> {
    let room = Argument::room(GL_FLOAT, 100);
    let start = calls![glFeedbackBuffer(100, kind, room), glRenderMode(GL_FEEDBACK)];
    play(&[start, drawing.concat(), calls![glRenderMode(GL_RENDER)]]).answers.swap_remove(0)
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

/// Section 2.13. Mesa takes the way to the light from the position in object space.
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

/// Section 3.9. Mesa fogs the whole sum, 2, and so gives 204.
#[test]
fn the_colour_sum_is_clamped_before_fog() {
    let state = calls![
        glEnable(GL_COLOR_SUM),
        glSecondaryColor3fv([1.0; 3]),
        glEnable(GL_FOG),
        glFogi(GL_FOG_MODE, GL_LINEAR),
        glTranslatef(0, 0, -0.6),
    ];
    assert_eq!(play(&[state, square(GL_POLYGON)]).pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 3.3. Mesa leaves the rim's alpha alone, and raises the middle's.
#[test]
fn a_smooth_point_fades_at_its_rim() {
    let state = calls![glEnable(GL_POINT_SMOOTH), glPointSize(8), glColor4fv([1.0, 1.0, 1.0, 0.4])];
    let outcome = play(&[state, primitive(GL_POINTS, &[[0.0, 0.0]])]);
    let [middle, rim, outside] = [0, 3, 4].map(|right| outcome.pixel(MIDDLE + right, MIDDLE)[3]);
    assert_eq!([middle, outside], [102, 0]);
    assert!((1..102).contains(&rim), "{rim}");
}

/// Section 2.6.2. Mesa draws nothing.
#[test]
fn a_fan_ignores_edge_flags() {
    let state = calls![glPolygonMode(GL_FRONT, GL_LINE), glEdgeFlag(false)];
    assert!(!play(&[state, square(GL_TRIANGLE_FAN)]).is_empty());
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

/// Section 3.5.4. After one smooth outline, Mesa gives the filled faces of that draw no alpha.
#[test]
fn smooth_outlines_leave_filled_faces_alone() {
    let state = calls![glEnable(GL_LINE_SMOOTH), glPolygonMode(GL_BACK, GL_LINE)];
    let back_then_front =
        [[-1.0, -1.0], [-1.0, 0.0], [0.0, -1.0], [-0.5, -0.5], [1.0, 0.0], [0.0, 1.0]];
    let outcome = play(&[state, primitive(GL_TRIANGLES, &back_then_front)]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE), [255; 4]);
}

/// Section 3.6.4. Mesa leaves it white.
#[test]
fn an_image_is_fogged_at_the_raster_distance() {
    let image = calls![
        glEnable(GL_FOG),
        glFogi(GL_FOG_MODE, GL_LINEAR),
        glRasterPos3fv([0.0, 0.0, -0.6]),
        glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, vec![255_u8]),
    ];
    assert_eq!(play(&[image]).pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 2.1. Mesa gathers bitmaps, and draws them later as one: it gives 51.
#[test]
fn each_bitmap_is_blended_as_it_comes() {
    let dot = || calls![glBitmap(1, 1, 0, 0, 0, 0, vec![255_u8])];
    let adding = calls![
        glColor3f(0.2, 0, 0),
        glRasterPos3fv([0.0; 3]),
        glEnable(GL_BLEND),
        glBlendFunc(GL_ONE, GL_ONE),
    ];
    assert_eq!(play(&[adding, dot(), dot()]).pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 3.9. Mesa takes the current secondary colour, or none, instead.
#[test]
fn a_bitmap_adds_the_raster_secondary_colour() {
    let bitmap = calls![
        glEnable(GL_COLOR_SUM),
        glColor3f(1, 0, 0),
        glSecondaryColor3fv([0.0, 0.4, 0.0]),
        glRasterPos3fv([0.0; 3]),
        glSecondaryColor3fv([0.0; 3]),
        glBitmap(1, 1, 0, 0, 0, 0, vec![255_u8]),
    ];
    assert_eq!(play(&[bitmap]).pixel(MIDDLE, MIDDLE), [255, 102, 0, 255]);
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

/// Section 2.7. The second time that three follow four, Mesa keeps the old alpha.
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
