//! A sharp highlight needs a fine mesh when lit per vertex (Gouraud), but not per pixel (Phong).

use fixedgl_examples::*;
use fixedgl_glut::{prelude::*, solid_teapot};

fn teapot(cell: usize, segments: i32, method: &str) {
    panel(cell, [4, 2], 32.0);
    gluLookAt(0.1, 2.4, 5.8, 0.1, -0.1, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-2.5, 4.0, 6.0, 1.0]);
    glRotatef(20.0 * seconds() - 20.0, 0, 1, 0);
    solid_teapot(1, segments);
    caption(&format!("{segments} segments, per {method}"));
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (column, segments) in [4, 10, 20, 50].into_iter().enumerate() {
        glDisable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        teapot(column, segments, "vertex");
        glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        teapot(4 + column, segments, "pixel");
    }
    show_frame(&["W: wireframe", "Space: pause"]);
}

fn main() {
    open_window("Gouraud and Phong", 960, 480);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.12, 0.42, 0.8, 1.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[1, 1, 1, 1]);
    glMaterialf(GL_FRONT, GL_SHININESS, 128);

    glutDisplayFunc(display);
    let mut mode = GL_FILL;
    on_key(move |key| {
        if key == b'w' {
            mode = if mode == GL_FILL { GL_LINE } else { GL_FILL };
            glPolygonMode(GL_FRONT_AND_BACK, mode);
        }
    });
    animate();
    glutMainLoop();
}
