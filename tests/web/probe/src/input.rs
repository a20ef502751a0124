//! Prints each callback.

use fixedgl_glut::prelude::*;

fn keyboard(key: u8, _x: i32, _y: i32) {
    println!("key {key} modifiers {}", glutGetModifiers());
    match key {
        b'f' => glutFullScreenToggle(),
        b'r' => glutReshapeWindow(600, 300),
        b't' => glutSetWindowTitle("<i>new</i>"),
        b'c' => glutSetCursor(GLUT_CURSOR_NONE),
        b'w' => glutWarpPointer(100, 80),
        b'g' => game_mode(),
        b'q' => glutLeaveMainLoop(),
        _ => {}
    }
}

fn game_mode() {
    glutGameModeString("320x200");
    glutEnterGameMode();
    glutDisplayFunc(display);
    glutMouseFunc(|_, state, x, y| {
        if state == GLUT_UP {
            println!("game click {x} {y}");
            glutLeaveGameMode();
        }
    });
}

fn display() {
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

pub(crate) fn open() {
    glutInitDisplayMode(GLUT_DOUBLE);
    glutCreateWindow("input");
    glutDisplayFunc(display);
    glutReshapeFunc(|width, height| println!("reshape {width} {height}"));
    glutKeyboardFunc(keyboard);
    glutKeyboardUpFunc(|key, _, _| println!("key {key} up"));
    glutSpecialFunc(|key, _, _| println!("special {key}"));
    glutMouseFunc(|button, state, x, y| println!("button {button} state {state} at {x} {y}"));
    glutMotionFunc(|x, y| println!("drag {x} {y}"));
    glutPassiveMotionFunc(|x, y| println!("move {x} {y}"));
    glutEntryFunc(|state| println!("entry {state}"));
    glutWindowStatusFunc(|status| println!("status {status}"));
    glutMenuStatusFunc(|status, _, _| println!("menu in use {status}"));
    glutCreateMenu(|value| println!("chose {value}"));
    glutAddMenuEntry("First", 1);
    glutAddMenuEntry("Second", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}
