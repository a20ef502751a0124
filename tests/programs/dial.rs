//! `dial [slip]` turns a bar at each R. With the argument it turns too far.

use fixedgl_glut::prelude::*;

static ANGLE: Global<i32> = Global::new(0);

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(ANGLE.get(), 0, 0, 1);
    glRectf(-0.8, -0.2, 0.8, 0.2);
    glFlush();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    let step = if std::env::args().len() > 1 { 51 } else { 15 };
    match key {
        b'0' => ANGLE.set(0),
        b'r' => ANGLE.update(|angle| angle + step),
        _ => return,
    }
    glutPostRedisplay();
}

fn main() {
    glutInit();
    glutInitWindowSize(64, 64);
    glutCreateWindow("dial");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
