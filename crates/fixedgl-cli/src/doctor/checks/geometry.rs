//! Transforming, clipping and shading (chapter 2).

use fixedgl::glam::{Vec2, Vec4};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::{Findings, SIDE};

pub(super) const SCENES: &[Scene] = &[
    ("smooth shading", smooth_shading),
    ("flat shading", flat_shading),
    ("matrices", matrices),
    ("perspective", perspective),
    ("viewport and scissor box", viewport_and_scissor),
    ("clip planes", clip_planes),
    ("culling", culling),
];

fn shaded(mode: u32, corners: &[Vec2], colors: &[Vec4]) {
    glBegin(mode);
    for (corner, shade) in corners.iter().zip(colors) {
        color(*shade);
        glVertex2f(corner.x, corner.y);
    }
    glEnd();
}

fn smooth_shading(found: &mut Findings) {
    shaded(GL_TRIANGLES, &TRIANGLE, &[RUST, TEAL, PLUM]);
    for pixel in IN_TRIANGLE {
        found.color("the blend of three corners", pixel, between([RUST, TEAL, PLUM], pixel));
    }
    found.color("outside the triangle", [20, 20], CLEAR);
}

fn flat_shading(found: &mut Findings) {
    let (corners, colors) = (UNIT_SQUARE.map(|it| it * SIDE as f32), [RUST, TEAL, PLUM, GREEN]);
    glShadeModel(GL_FLAT);
    // Which corner colours the lower right, and which the upper left.
    for (name, mode, sources) in [
        ("a quad", GL_QUADS, [3, 3]),
        ("a polygon", GL_POLYGON, [0, 0]),
        ("a fan", GL_TRIANGLE_FAN, [2, 3]),
    ] {
        shaded(mode, &corners, &colors);
        found.color(name, [26, 5], colors[sources[0]]);
        found.color(name, [5, 26], colors[sources[1]]);
    }
}

fn matrices(found: &mut Findings) {
    glTranslatef(20, 4, 0);
    glRotatef(90, 0, 0, 1);
    glScalef(6, 3, 1);
    glRectf(0, 0, 2, 1);
    // 12 by 3, turned to stand left of x = 20.
    found.drawn("the rectangle's place", [17, 4, 3, 12], 36, 0);
    found.drawn("the whole scene", WHOLE, 36, 0);
}

fn perspective(found: &mut Findings) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-1, 1, -1, 1, 1, 9);
    new_texture(GL_TEXTURE_2D);
    filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    image(GL_TEXTURE_2D, 0, 2, &[RED, BLUE]);
    glEnable(GL_DEPTH_TEST);
    // A wall that fills the view, 2 away at the left and 6 at the right.
    glBegin(GL_QUADS);
    for corner in UNIT_SQUARE {
        let away = 2.0 + 4.0 * corner.x;
        glTexCoord2f(0.25 + 0.5 * corner.x, 0.5);
        glVertex3fv(&((2.0 * corner - 1.0) * away).extend(-away).to_array());
    }
    glEnd();
    for pixel in [[4, 9], [16, 16], [27, 22]] {
        let across = centre(pixel).x / SIDE as f32;
        let away = 1.0 / ((1.0 - across) / 2.0 + across / 6.0);
        found.color("the texture", pixel, RED.lerp(BLUE, (away - 2.0) / 4.0));
        found.depth("the wall", pixel, (9.0 / 8.0 * (1.0 - 1.0 / away)).into());
    }
}

fn viewport_and_scissor(found: &mut Findings) {
    glViewport(4, 8, 16, 12);
    glEnable(GL_SCISSOR_TEST);
    glScissor(10, 2, 20, 13);
    glRectf(-99, -99, 99, 99);
    found.drawn("their common part", [10, 8, 10, 7], 70, 0);
    found.drawn("the whole scene", WHOLE, 70, 0);
}

fn clip_planes(found: &mut Findings) {
    let planes = [
        [1, 0, 0, -4],
        [-1, 0, 0, 28],
        [0, 1, 0, -6],
        [0, -1, 0, 26],
        [1, 0, 0, -9],
        [0, -1, 0, 20],
    ];
    let areas = [28 * 32, 24 * 32, 24 * 26, 24 * 20, 19 * 20, 19 * 14];
    for (at, (plane, area)) in (0..).zip(planes.into_iter().zip(areas)) {
        glClipPlane(GL_CLIP_PLANE0 + at, &plane.map(f64::from));
        glEnable(GL_CLIP_PLANE0 + at);
        clear_to(CLEAR);
        cover(0.0);
        found.drawn(format_args!("a square within {} planes", at + 1), WHOLE, area, 0);
    }
    clear_to(CLEAR);
    glLineWidth(2);
    primitive(GL_LINES, &[[0.0, 10.0], [32.0, 10.0]]);
    found.drawn("a wide line within them", WHOLE, 2 * 19, 2);
    clear_to(CLEAR);
    glDisable(GL_CLIP_PLANE4);
    cover(0.0);
    found.drawn("a square once the fifth plane is off again", WHOLE, 24 * 14, 0);
}

fn culling(found: &mut Findings) {
    glEnable(GL_CULL_FACE);
    for (front, culled, shows_left) in
        [(GL_CCW, GL_BACK, true), (GL_CCW, GL_FRONT, false), (GL_CW, GL_BACK, false)]
    {
        glFrontFace(front);
        glCullFace(culled);
        clear_to(CLEAR);
        glRectf(0, 0, 16, 32);
        glRectf(32, 0, 16, 32);
        found.color("an anticlockwise face", [8, 16], if shows_left { WHITE } else { CLEAR });
        found.color("a clockwise face", [24, 16], if shows_left { CLEAR } else { WHITE });
    }
}
