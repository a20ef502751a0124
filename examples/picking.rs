//! Click a solid to make it gold. Selection mode finds the nearest one under the pointer.

use fixedgl_examples::*;
use fixedgl_glut::prelude::*;

const SOLIDS: [(&str, fn()); 6] = [
    ("sphere", || glutSolidSphere(0.8, 40, 30)),
    ("cube", || glutSolidCube(1.15)),
    ("torus", || glutSolidTorus(0.25, 0.62, 24, 48)),
    ("octahedron", glutSolidOctahedron),
    ("teapot", || glutSolidTeapot(0.7)),
    ("icosahedron", glutSolidIcosahedron),
];

static PICKED: Global<Option<usize>> = Global::new(None);

fn scene() {
    gluLookAt(0, 0, 10, 0, -0.2, 0, 0, 1, 0);
    for (index, (_, draw)) in SOLIDS.iter().enumerate() {
        let is_picked = PICKED.get() == Some(index);
        if is_picked { Material::GOLD } else { Material::TURQUOISE }.apply(GL_FRONT);
        glPushName(index);
        glPushMatrix();
        glTranslatef(2.4 * (index % 3) as f32 - 2.4, 1.15 - 2.3 * (index / 3) as f32, 0);
        glRotatef(25, 1, 0, 0);
        glRotatef(25.0 * seconds() - 30.0, 0, 1, 0);
        draw();
        glPopMatrix();
        glPopName();
    }
}

/// The nearest solid at a place in the window, counted from its top left.
fn pick(x: i32, y: i32) -> Option<usize> {
    // Narrow the usual projection to the pixels around the pointer.
    let mut projection = [0.0; 16];
    panel(0, [1, 1], 32.0);
    glGetFloatv(GL_PROJECTION_MATRIX, &mut projection);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x, glutGet(GLUT_WINDOW_HEIGHT) - y, 3, 3, &viewport());
    glMultMatrixf(&projection);
    glMatrixMode(GL_MODELVIEW);

    let buffer = SharedArray::new(vec![0_u32; 4 * SOLIDS.len()]);
    glSelectBuffer(4 * SOLIDS.len(), &buffer);
    glRenderMode(GL_SELECT);
    scene();
    let hits = glRenderMode(GL_RENDER);
    // Each record is the number of names (here 1), the least and greatest depth, and the name.
    let records = buffer.read();
    let nearest = records.chunks(4).take(hits as usize).min_by_key(|record| record[1]);
    nearest.map(|record| record[3] as usize)
}

fn display() {
    whole_window(32.0);
    scene();
    caption(&format!("picked: {}", PICKED.get().map_or("nothing", |index| SOLIDS[index].0)));
    show_frame(&["Click: pick", "Space: pause"]);
}

fn main() {
    open_window("Picking", 720, 540);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.5, 0.7, 1.0, 0.0]);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.7, 0.7, 0.7, 1.0]);
    glutDisplayFunc(display);
    glutMouseFunc(|button, state, x, y| {
        if button == GLUT_LEFT_BUTTON && state == GLUT_DOWN {
            PICKED.set(pick(x, y));
            glutPostRedisplay();
        }
    });
    on_key(|_| {});
    animate();
    glutMainLoop();
}
