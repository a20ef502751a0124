//! One scene under four kinds of light. The floor is a single quad, so only per-pixel lighting can
//! show a pool of light on it.

use fixedgl_examples::*;
use fixedgl_glut::{prelude::*, solid_teapot};

/// `w` is 0 for a sun in the lamp's direction, and 1 for a light at the lamp.
fn scene(cell: usize, text: &str, w: f32) {
    let (sine, cosine) = (0.6 * seconds() - 0.9).sin_cos();
    let [x, y, z] = [1.7 * sine, 2.5, 1.7 * cosine];
    panel(cell, [2, 2], 30.0);
    gluLookAt(0, 5.4, 9.6, 0, 0.2, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[x, y, z, w]);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, &[-0.8 * x, -y, -0.8 * z]);
    lamp([x, y, z], 0.12);

    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.6, 0.62, 0.66, 1.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0, 0, 0, 1]);
    glBegin(GL_QUADS);
    glNormal3f(0, 1, 0);
    for (x, z) in [(-3.1, 2.8), (3.1, 2.8), (3.1, -2.8), (-3.1, -2.8)] {
        glVertex3f(x, 0, z);
    }
    glEnd();

    Material::BRASS.apply(GL_FRONT);
    glTranslatef(0, 0.6, 0);
    solid_teapot(0.8, 10);
    caption(text);
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_LIGHTING_BIT);
    scene(0, "directional", 0.0);

    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.2);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.1);
    scene(1, "attenuated point", 1.0);

    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.8);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 33);
    scene(2, "hard spot", 1.0);

    glLightf(GL_LIGHT0, GL_SPOT_INNER_CUTOFF_FIXEDGL, 18);
    scene(3, "soft spot", 1.0);
    glPopAttrib();
    show_frame(&["P: per pixel or per vertex", "Space: pause"]);
}

fn main() {
    open_window("Light types", 880, 620);
    glEnable(GL_PER_PIXEL_LIGHTING_FIXEDGL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, &[1.0, 0.93, 0.8, 1.0]);
    glutDisplayFunc(display);
    on_key(|key| {
        if key == b'p' {
            toggle(GL_PER_PIXEL_LIGHTING_FIXEDGL);
        }
    });
    animate();
    glutMainLoop();
}
