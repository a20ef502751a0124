//! A walk through a forest, in each of the three kinds of fog.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;

const MIST: [f32; 4] = [0.74, 0.8, 0.84, 1.0];
const MODES: [(GLenum, &str); 3] =
    [(GL_EXP2, "GL_EXP2"), (GL_LINEAR, "GL_LINEAR"), (GL_EXP, "GL_EXP")];
const SPACING: f32 = 3.0;

static MODE: Global<usize> = Global::new(0);
static DENSITY: Global<f32> = Global::new(0.055);

/// A fir that grows along z.
fn compile_tree() -> GLuint {
    let list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glColor3f(0.35, 0.22, 0.13);
    glutSolidCone(0.17, 3, 10, 1);
    glColor3f(0.1, 0.4, 0.24);
    for radius in [1.05, 0.85, 0.65, 0.45] {
        glTranslatef(0, 0, 0.7);
        glutSolidCone(radius, 1.3, 14, 1);
    }
    glEndList();
    list
}

fn display(tree: GLuint) {
    whole_window(45.0);
    // Clear the sky to the fog's colour, with a scissor box that spares the footer.
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_SCISSOR_BIT);
    let [left, bottom, width, height] = viewport();
    glEnable(GL_SCISSOR_TEST);
    glScissor(left, bottom, width, height);
    glClearColor(MIST[0], MIST[1], MIST[2], MIST[3]);
    glClear(GL_COLOR_BUFFER_BIT);
    glPopAttrib();

    let (mode, name) = MODES[MODE.get()];
    glFogi(GL_FOG_MODE, mode);
    glFogf(GL_FOG_DENSITY, DENSITY.get());
    glFogf(GL_FOG_END, 1.8 / DENSITY.get());
    gluLookAt(0, 0, 1.7, 0, 10, 2.2, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.8, -0.4, 0.7, 0.0]);
    glColor3f(0.3, 0.38, 0.2);
    glNormal3f(0, 0, 1);
    glRectf(-90, 0, 90, 99);

    let walked = 1.5 * seconds() / SPACING;
    for row in (0..20).map(|ahead| walked.floor() + ahead as f32) {
        for column in [-7.0, -5.5, -4.0, -2.9, -1.9, -0.9, 0.9, 1.9, 2.9, 4.0, 5.5, 7.0] {
            let chance = |seed: f32| (row * 12.9 + column * 78.2 + seed).sin();
            glPushMatrix();
            glTranslatef(
                SPACING * column + 0.7 * chance(0.0),
                SPACING * (row - walked) + chance(2.0),
                0,
            );
            glScalef(1, 1, 1.1 + 0.25 * chance(4.0));
            glCallList(tree);
            glPopMatrix();
        }
    }
    caption(name);
    show_frame(&["M: mode", "+, -: thicker, thinner", "Space: pause"]);
}

fn main() {
    open_window("Fog", 720, 540);
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, &MIST);
    glEnable(GL_COLOR_MATERIAL);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.4, 0.4, 0.45, 1.0]);
    let tree = compile_tree();
    glutDisplayFunc(move || display(tree));
    on_key(|key| match key {
        b'm' => MODE.update(|mode| (mode + 1) % MODES.len()),
        b'+' | b'=' => DENSITY.update(|density| (density * 1.2).min(1.0)),
        b'-' => DENSITY.update(|density| (density / 1.2).max(0.01)),
        _ => {}
    });
    animate();
    glutMainLoop();
}
