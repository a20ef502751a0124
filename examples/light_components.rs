//! The terms of the lighting equation, added one at a time, and four ways to compute a highlight.

use fixedgl_examples::*;
use fixedgl_glut::{prelude::*, solid_teapot};

const GRID: [i32; 2] = [4, 2];
const CORAL: [f32; 4] = [0.9, 0.36, 0.2, 1.0];

fn teapot(cell: usize, text: &str) {
    panel(cell, GRID, 50.0);
    gluLookAt(0.1, 1.5, 3.7, 0.1, -0.1, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.6, 0.45, 0.8, 0.0]);
    glRotatef(20.0 * seconds() - 20.0, 0, 1, 0);
    solid_teapot(1, 12);
    caption(text);
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_LIGHTING_BIT);
    glDisable(GL_LIGHTING);
    teapot(0, "unlit");
    glEnable(GL_LIGHTING);
    glLightfv(GL_LIGHT0, GL_AMBIENT, &[0.25, 0.25, 0.25, 1.0]);
    teapot(1, "ambient");
    glLightfv(GL_LIGHT0, GL_DIFFUSE, &[0.8, 0.8, 0.8, 1.0]);
    teapot(2, "+ diffuse");
    glLightfv(GL_LIGHT0, GL_SPECULAR, &[1, 1, 1, 1]);
    teapot(3, "+ specular");

    let highlights = [
        (GL_HALFWAY_VECTOR_FIXEDGL, GL_FALSE, "halfway, infinite viewer"),
        (GL_HALFWAY_VECTOR_FIXEDGL, GL_TRUE, "halfway, local viewer"),
        (GL_REFLECTION_VECTOR_FIXEDGL, GL_FALSE, "reflection, infinite viewer"),
        (GL_REFLECTION_VECTOR_FIXEDGL, GL_TRUE, "reflection, local viewer"),
    ];
    for (column, (vector, local_viewer, text)) in highlights.into_iter().enumerate() {
        glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, vector);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, local_viewer);
        teapot(4 + column, text);
    }
    glPopAttrib();
    show_frame(&["P: per pixel or per vertex", "Space: pause"]);
}

fn main() {
    open_window("Light components", 960, 480);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glColor4fv(&CORAL);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &CORAL);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.7, 0.7, 0.7, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    // Each frame starts with every term of the light set to black.
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0, 0, 0, 1]);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, &[0, 0, 0, 1]);
    glLightfv(GL_LIGHT0, GL_SPECULAR, &[0, 0, 0, 1]);

    glutDisplayFunc(display);
    on_key(|key| {
        if key == b'p' {
            toggle(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
    });
    animate();
    glutMainLoop();
}
