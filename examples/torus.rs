//! A torus that looks flat until L turns lighting on. Single-buffered, with no depth test.
//!
//! - L: lighting
//! - Esc: quit

use fixedgl_glut::prelude::*;

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    glutSolidTorus(0.3, 0.6, 50, 50);
    glFlush();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    match key {
        27 => exit(0),
        b'l' | b'L' if glIsEnabled(GL_LIGHTING) => glDisable(GL_LIGHTING),
        b'l' | b'L' => glEnable(GL_LIGHTING),
        _ => return,
    }
    glutPostRedisplay();
}

fn main() {
    let (dim, sun, white) = ([0.3, 0.3, 0.3, 1.0], [10, 10, 2, 0], [1.0; 4]);
    glutInit();
    glutCreateWindow("torus");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &dim);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, &sun);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &white);
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, &white);
    glutMainLoop();
}
