//! A pierced lantern: a rational NURBS surface of revolution with trimmed holes, and a NURBS
//! curve for its handle.
//!
//! - M: display mode
//! - +, -: finer, coarser
//! - Esc: quit
use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_4};

use fixedgl_glut::prelude::*;

const MODES: [GLenum; 3] = [GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH];
const CIRCLE_KNOTS: [f32; 12] = [0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0];
const PROFILE_KNOTS: [f32; 11] = [0.0, 0.0, 0.0, 0.0, 1.0, 2.0, 3.0, 4.0, 4.0, 4.0, 4.0];
/// Radius and height, from the foot to the lip.
const PROFILE: [[f32; 2]; 7] =
    [[0.75, -1.4], [0.1, -1.3], [1.25, -0.8], [1.3, 0.1], [0.6, 0.7], [0.35, 1.0], [0.7, 1.15]];

static NURB: GLUnurbs = gluNewNurbsRenderer();
static MODE: Global<usize> = Global::new(0);
static TOLERANCE: Global<f32> = Global::new(16.0);

/// The homogeneous control points of an exact unit circle, as x, y and w.
fn circle() -> [[f32; 3]; 9] {
    [0_u8, 1, 2, 3, 4, 5, 6, 7, 0].map(|eighth| {
        let (y, x) = (f32::from(eighth) * FRAC_PI_4).sin_cos();
        [x, y, if eighth % 2 == 0 { 1.0 } else { FRAC_1_SQRT_2 }]
    })
}

/// An oval hole about (`u`, `v`). It runs clockwise, so what is outside it is kept.
fn pierce(u: f32, v: f32, width: f32, height: f32) {
    let oval = circle().map(|[x, y, w]| [u * w + width * x, v * w - height * y, w]);
    gluBeginTrim(&NURB);
    gluNurbsCurve(&NURB, 12, &CIRCLE_KNOTS, 3, &oval, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(&NURB);
}

fn lantern() {
    let points = circle().map(|[x, y, w]| PROFILE.map(|[r, z]| [r * x, r * y, z * w, w]));
    let (around, up) = (&CIRCLE_KNOTS, &PROFILE_KNOTS);
    gluBeginSurface(&NURB);
    gluNurbsSurface(&NURB, 12, around, 11, up, 7 * 4, 4, &points, 3, 4, GL_MAP2_VERTEX_4);
    gluBeginTrim(&NURB);
    gluPwlCurve(&NURB, 5, &[[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]], 2, GLU_MAP1_TRIM_2);
    gluEndTrim(&NURB);
    for column in 0_u8..12 {
        pierce((f32::from(column) + 0.5) / 3.0, 1.75, 0.1, 0.65);
    }
    gluEndSurface(&NURB);
}

fn handle() {
    let arch = [[-0.62, 0.0, 1.1], [-1.2, 0.0, 2.3], [1.2, 0.0, 2.3], [0.62, 0.0, 1.1]];
    glDisable(GL_LIGHTING);
    glColor3f(0.85, 0.65, 0.3);
    gluBeginCurve(&NURB);
    gluNurbsCurve(&NURB, 8, &[0, 0, 0, 0, 1, 1, 1, 1], 3, &arch, 4, GL_MAP1_VERTEX_3);
    gluEndCurve(&NURB);
    glEnable(GL_LIGHTING);
}

fn display() {
    gluNurbsProperty(&NURB, GLU_DISPLAY_MODE, MODES[MODE.get()]);
    gluNurbsProperty(&NURB, GLU_SAMPLING_TOLERANCE, TOLERANCE.get());
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    lantern();
    handle();
    glutSwapBuffers();
}

/// Keeps the picture square, in the middle of the window.
fn reshape(width: i32, height: i32) {
    let side = width.min(height);
    glViewport((width - side) / 2, (height - side) / 2, side, side);
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    match key {
        b'm' => MODE.set((MODE.get() + 1) % MODES.len()),
        b'+' => TOLERANCE.set((TOLERANCE.get() / 1.5).max(4.0)),
        b'-' => TOLERANCE.set((TOLERANCE.get() * 1.5).min(200.0)),
        27 => glutLeaveMainLoop(),
        _ => return,
    }
    glutPostRedisplay();
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(512, 512);
    glutCreateWindow("nurbs");

    glMatrixMode(GL_PROJECTION);
    gluPerspective(30, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.6, 0.7, 1.0, 0.0]);
    gluLookAt(2.4, -6.8, 2.4, 0, 0, 0.2, 0, 0, 1);

    glClearColor(0.06, 0.05, 0.1, 1);
    glLineWidth(2);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.1, 0.5, 0.55, 1.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.7, 0.7, 0.6, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, &[0.3, 0.45, 0.2, 1.0]);
    glMaterialfv(GL_BACK, GL_EMISSION, &[0.8, 0.35, 0.05, 1.0]);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    for feature in [GL_AUTO_NORMAL, GL_NORMALIZE, GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0] {
        glEnable(feature);
    }

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
