//! Points, lines, polygons and their fragments.

use fixedgl::gl::*;

use super::{MIDDLE, play, primitive, square};
use crate::scene::{SIZE, call};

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

/// Section 3.5.4. After one smooth outline, Mesa gives the filled faces of that draw no alpha.
#[test]
fn smooth_outlines_leave_filled_faces_alone() {
    let state = calls![glEnable(GL_LINE_SMOOTH), glPolygonMode(GL_BACK, GL_LINE)];
    let back_then_front =
        [[-1.0, -1.0], [-1.0, 0.0], [0.0, -1.0], [-0.5, -0.5], [1.0, 0.0], [0.0, 1.0]];
    let outcome = play(&[state, primitive(GL_TRIANGLES, &back_then_front)]);
    assert_eq!(outcome.pixel(MIDDLE, MIDDLE), [255; 4]);
}

/// Section 3.5.5. llvmpipe offsets them.
#[test]
fn an_offset_for_outlines_leaves_filled_polygons_alone() {
    let state = calls![
        glClear(GL_DEPTH_BUFFER_BIT),
        glEnable(GL_DEPTH_TEST),
        glPolygonOffset(0, 1e7),
        glEnable(GL_POLYGON_OFFSET_LINE),
    ];
    assert_eq!(play(&[state, square(GL_POLYGON)]).pixel(MIDDLE, MIDDLE), [255; 4]);
}

/// Section 3.5.2. Mesa leaves it whole, if other faces of that draw are outlined.
#[test]
fn a_filled_face_among_outlines_is_stippled() {
    let state = calls![
        glPolygonStipple(vec![0_u8; 128]),
        glEnable(GL_POLYGON_STIPPLE),
        glPolygonMode(GL_BACK, GL_LINE),
    ];
    let front_then_back = [[0.0, 0.0], [0.5, 0.0], [0.0, 0.5], [0.0, 0.0], [0.0, 0.5], [0.5, 0.0]];
    let outcome = play(&[state, primitive(GL_TRIANGLES, &front_then_back)]);
    assert!(!outcome.is_empty());
    assert_eq!(outcome.pixel(MIDDLE + 4, MIDDLE + 4), [0; 4]);
}

/// Section 2.12. llvmpipe cuts it at the viewport.
#[test]
fn an_attenuated_point_may_reach_past_the_viewport() {
    let state = calls![
        glViewport(0, 0, MIDDLE, SIZE),
        glPointSize(8),
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [1.0, 0.001, 0.0]),
    ];
    let outcome = play(&[state, primitive(GL_POINTS, &[[0.99, 0.0]])]);
    assert_eq!(outcome.pixel(MIDDLE + 2, MIDDLE), [255; 4]);
}
