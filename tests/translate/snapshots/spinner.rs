// A ring of squares. The space bar stops it, and + and - change its speed.

#![forbid(unsafe_code)]

use std::f64::consts::PI;

use fixedgl_glut::prelude::*;

const SQUARES: i32 = 12;
const RADIUS: f32 = 0.7;
const ESCAPE: u8 = 27;

static GOLD: [GLfloat; 3] = [1.0, 0.8, 0.2];
static ANGLE: Global<GLfloat> = Global::new(0.0); // in degrees
static SPEED: Global<GLfloat> = Global::new(2.0);
static PAUSED: Global<bool> = Global::new(false);

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(ANGLE.get(), 0, 0, 1);
    glColor3fv(&GOLD);
    for i in 0..SQUARES {
        let x = (RADIUS as f64 * f64::cos(2.0 * PI * i as f64 / SQUARES as f64)) as f32;
        let y = (RADIUS as f64 * f64::sin(2.0 * PI * i as f64 / SQUARES as f64)) as f32;
        glRectf(x - 0.1, y - 0.1, x + 0.1, y + 0.1);
    }
    glutSwapBuffers();
}

fn idle() {
    if !PAUSED.get() {
        *ANGLE.lock() += SPEED.get();
    }
    glutPostRedisplay();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    match key {
        b' ' => PAUSED.set(!PAUSED.get()),
        b'+' | b'=' => {
            // the same key, without shift
            *SPEED.lock() *= 2.0;
        }
        b'-' => *SPEED.lock() /= 2.0,
        ESCAPE => exit(0),
        _ => {}
    }
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    glutCreateWindow("spinner");
    glutDisplayFunc(display);
    glutIdleFunc(idle);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
