//! Programs that go wrong, or that a browser cannot run.

use std::hint::black_box;

use fixedgl_glut::prelude::*;

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

#[allow(unconditional_recursion, reason = "it is meant to overflow the stack")]
fn descend(depth: u32) -> u32 {
    black_box(descend(black_box(depth + 1)))
}

pub(crate) fn start(mode: &str) {
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow(mode);
    glutDisplayFunc(display);
    match mode {
        "panic" => glutDisplayFunc(|| panic!("<b>{}</b> is wrong", 6 * 7)),
        "recursion" => _ = descend(0),
        "mistakes" => glutDisplayFunc(|| {
            glEnable(GL_TRIANGLES);
            glEnable(GL_DEPTH_TEST);
            glRectf(0, 0, 1, 1);
            glutSwapBuffers();
        }),
        "fatal" => _ = glutCreateWindow("with no display callback"),
        "leave" => {
            glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
            glutLeaveMainLoop();
        }
        "flood" => (0..200_000).for_each(|line| println!("line {line}")),
        "slow" => std::thread::sleep(std::time::Duration::from_secs(7)),
        "events" => loop {
            glutMainLoopEvent();
        },
        "swaps" => loop {
            display();
        },
        "silence" => {
            println!("before the loop");
            while black_box(true) {}
        }
        _ => panic!("there is no mode {mode:?}"),
    }
}
