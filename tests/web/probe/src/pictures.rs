//! The ways in which a picture reaches the screen.

use fixedgl_glut::prelude::*;

static FRAMES: Global<u32> = Global::new(0);

fn scene(background: [f32; 3]) {
    glClearColor(background[0], background[1], background[2], 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-0.5, 0.0, 0.0, 0.5);
    glutSwapBuffers();
}

/// A window with a subwindow, and a second window that a key destroys.
pub(crate) fn windows() {
    glutInitDisplayMode(GLUT_DOUBLE);
    let first = glutCreateWindow("first");
    glutDisplayFunc(|| scene([0.0, 0.0, 1.0]));
    glutCreateSubWindow(first, 120, 80, 64, 48);
    glutDisplayFunc(|| scene([1.0, 0.0, 0.0]));
    glutMouseFunc(|_, state, x, y| println!("subwindow state {state} at {x} {y}"));
    glutInitWindowSize(80, 40);
    let second = glutCreateWindow("second");
    glutDisplayFunc(|| scene([0.0, 1.0, 0.0]));
    glutKeyboardFunc(move |_, _, _| glutDestroyWindow(second));
}

/// A single buffer. Its background is drawn before the main loop, and a key draws a burst of bars.
pub(crate) fn flushes() {
    glutCreateWindow("flushes");
    glClearColor(0, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 0, -0.5);
    glFlush();
    glutDisplayFunc(|| {});
    glutKeyboardFunc(|_, _, _| {
        for column in 0..100 {
            let left = column as f32 / 50.0 - 1.0;
            glRectf(left, 0, left + 0.01, 1);
            glFlush();
        }
    });
}

/// Counts its idle calls and its timers. Each frame has an unlit draw, and then a lit one.
pub(crate) fn animation() {
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("animation");
    glutDisplayFunc(|| {
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(-1, -1, 0, 0);
        glEnable(GL_LIGHTING);
        glRectf(0, 0, 1, 1);
        glDisable(GL_LIGHTING);
        glutSwapBuffers();
    });
    glutIdleFunc(|| {
        *FRAMES.lock() += 1;
        glutPostRedisplay();
    });
    glutTimerFunc(50, |value| println!("timer {value}"), 7);
    glutKeyboardFunc(|_, _, _| println!("frames {}", FRAMES.get()));
}
