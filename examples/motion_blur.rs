//! A row of pendulums, blurred as by a slow shutter: the accumulation buffer averages many moments.
//!
//! - +, -: slower shutter, faster shutter
//! - Esc: quit

use fixedgl_glut::prelude::*;

const MOMENTS: u8 = 16;
const STRING: f32 = 3.0;
const COLORS: [[f32; 3]; 7] = [
    [0.95, 0.25, 0.25],
    [1.0, 0.55, 0.15],
    [0.98, 0.85, 0.2],
    [0.35, 0.8, 0.35],
    [0.2, 0.75, 0.85],
    [0.3, 0.45, 0.95],
    [0.7, 0.4, 0.9],
];

/// Both in seconds.
static TIME: Global<f32> = Global::new(9.0);
static SHUTTER: Global<f32> = Global::new(0.08);

fn draw_pendulums(time: f32, ball: GLuint) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (place, color) in (0_u8..).map(f32::from).zip(&COLORS) {
        // Each swings a little faster than the one before, so the row drifts in and out of step.
        let swing = 42.0 * (time * (2.8 + 0.075 * place)).cos();
        glPushMatrix();
        glTranslatef(0, 0, 0.7 * (3.0 - place));
        glRotatef(swing, 0, 0, 1);

        glDisable(GL_LIGHTING);
        glColor3f(0.7, 0.7, 0.75);
        glBegin(GL_LINES);
        glVertex2f(0, 0);
        glVertex2f(0, -STRING);
        glEnd();

        glEnable(GL_LIGHTING);
        glColor3fv(color);
        glTranslatef(0, -STRING, 0);
        glCallList(ball);
        glPopMatrix();
    }

    glColor3f(0.6, 0.6, 0.65);
    glPushMatrix();
    glScalef(0.12, 0.12, 5);
    glutSolidCube(1);
    glPopMatrix();
}

fn display(ball: GLuint) {
    let share = 1.0 / f32::from(MOMENTS);
    for moment in 0..MOMENTS {
        draw_pendulums(TIME.get() - SHUTTER.get() * share * f32::from(moment), ball);
        glAccum(if moment == 0 { GL_LOAD } else { GL_ACCUM }, share);
    }
    glAccum(GL_RETURN, 1);
    glutSwapBuffers();
}

fn advance(milliseconds: i32) {
    TIME.set(TIME.get() + 0.02);
    glutPostRedisplay();
    glutTimerFunc(milliseconds, advance, milliseconds);
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH | GLUT_ACCUM);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Motion blur");

    glClearColor(0.06, 0.07, 0.1, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.4, 0.7, 1.0, 0.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.8, 0.8, 0.8, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 50);
    for capability in [GL_DEPTH_TEST, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_CULL_FACE] {
        glEnable(capability);
    }
    gluLookAt(1.2, 0.6, 7.6, 0, -1.55, 0, 0, 1, 0);

    let ball = glGenLists(1);
    glNewList(ball, GL_COMPILE);
    glutSolidSphere(0.32, 28, 18);
    glEndList();

    glutDisplayFunc(move || display(ball));
    glutReshapeFunc(|width, height| {
        glViewport(0, 0, width, height);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        gluPerspective(38, f64::from(width) / f64::from(height.max(1)), 2, 20);
        glMatrixMode(GL_MODELVIEW);
    });
    glutKeyboardFunc(|key, _x, _y| match key {
        b'+' | b'=' => SHUTTER.set((SHUTTER.get() + 0.02).min(0.3)),
        b'-' => SHUTTER.set((SHUTTER.get() - 0.02).max(0.0)),
        27 => exit(0),
        _ => {}
    });
    glutTimerFunc(20, advance, 20);
    glutMainLoop();
}
