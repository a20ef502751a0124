//! The legacy half of both examples. It knows nothing of the window.

use fixedgl_glut::prelude::*;

pub(crate) fn set_up() {
    glClearColor(0.1, 0.15, 0.25, 1);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.9, 0.5, 0.1, 1.0]);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
}

pub(crate) fn reshape([width, height]: [i32; 2]) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, f64::from(width) / f64::from(height), 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

pub(crate) fn draw(angle: f32) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, 5, 0, 0, 0, 0, 1, 0);
    glRotatef(angle, 0, 1, 0);
    glutSolidTeapot(1);
}
