//! A port of `die.c`.
use fixedgl_glut::prelude::*;

static IVORY: [GLfloat; 4] = [1.0, 0.9, 0.7, 1.0];
static ANGLE: Global<i32> = Global::new(30);

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(ANGLE.get(), 1, 1, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &IVORY);
    glutSolidCube(1);
    glutSwapBuffers();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    match key {
        b'r' => {
            ANGLE.set((ANGLE.get() + 15) % 360);
            glutPostRedisplay();
        }
        27 => exit(0),
        _ => {}
    }
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("die");
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
