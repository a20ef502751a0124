//! A ringed planet and a rocket, made of GLU's four quadrics.
//!
//! - S: draw style
//! - N: smooth or flat normals
//! - Left, Right: turn
//! - Esc: quit
use fixedgl_glut::prelude::*;

const STYLES: [GLenum; 4] = [GLU_FILL, GLU_LINE, GLU_SILHOUETTE, GLU_POINT];

static QUADRIC: GLUquadric = gluNewQuadric();
static STYLE: Global<usize> = Global::new(0);
static FLAT: Global<bool> = Global::new(false);
static TURN: Global<i32> = Global::new(0);

/// Bands of cloud. The size is no power of two, so GLU scales it.
fn load_clouds() {
    let texel = |x: u16, y: u16| {
        let (longitude, latitude) = (f32::from(x) / 300.0 * std::f32::consts::TAU, f32::from(y));
        let swirl = (5.0 * longitude + 0.3 * latitude).sin() + (3.0 * longitude).cos();
        let band = (0.33 * latitude + 0.3 * swirl).sin() + 0.6 * (0.13 * latitude).sin();
        [0.9 + 0.06 * band, 0.68 + 0.12 * band, 0.45 + 0.16 * band]
    };
    let clouds: Vec<_> = (0..150).flat_map(|y| (0..300).map(move |x| texel(x, y))).collect();
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 300, 150, GL_RGB, GL_FLOAT, &clouds);
}

fn planet() {
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    gluSphere(&QUADRIC, 1.5, 48, 24);
    glDisable(GL_TEXTURE_2D);
    for (inner, outer, shade) in [(1.85, 2.1, 0.6), (2.14, 2.6, 1.0), (2.68, 2.85, 0.75)] {
        glColor3f(shade, 0.9 * shade, 0.75 * shade);
        gluDisk(&QUADRIC, inner, outer, 96, 1);
    }
}

fn rocket() {
    glColor3f(0.9, 0.2, 0.15);
    for fin in 0..3 {
        glPushMatrix();
        glRotatef(120 * fin, 0, 0, 1);
        glRotatef(90, 1, 0, 0);
        glTranslatef(0.1, -0.1, 0);
        gluPartialDisk(&QUADRIC, 0.15, 0.5, 12, 2, 10, 80);
        glPopMatrix();
    }
    // Each stage: the radii at its base and top, its height, and its colour.
    let stages = [
        (0.0, 0.13, 0.6, [1.0, 0.7, 0.1]),
        (0.18, 0.12, 0.15, [0.4, 0.4, 0.45]),
        (0.17, 0.24, 0.4, [0.95, 0.95, 1.0]),
        (0.24, 0.22, 0.5, [0.95, 0.95, 1.0]),
        (0.22, 0.0, 0.5, [0.9, 0.2, 0.15]),
    ];
    glTranslatef(0, 0, -0.75);
    for (base, top, height, colour) in stages {
        glColor3fv(&colour);
        gluCylinder(&QUADRIC, base, top, height, 20, 3);
        glTranslatef(0, 0, height);
    }
}

fn display() {
    gluQuadricDrawStyle(&QUADRIC, STYLES[STYLE.get()]);
    gluQuadricNormals(&QUADRIC, if FLAT.get() { GLU_FLAT } else { GLU_SMOOTH });
    glShadeModel(if FLAT.get() { GL_FLAT } else { GL_SMOOTH });
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, -9, 2.6, 0, 0, 0, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-0.8, -0.8, 0.7, 0.0]);
    glRotatef(TURN.get(), 0, 0, 1);

    glPushMatrix();
    glTranslatef(0.7, 0, -0.1);
    glRotatef(-18, 0, 1, 0);
    planet();
    glPopMatrix();

    glTranslatef(-2.5, -2, 1);
    glRotatef(40, 0, 1, 0);
    rocket();
    glutSwapBuffers();
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(720, 450);
    glutCreateWindow("quadrics");

    glClearColor(0.02, 0.03, 0.09, 1);
    for feature in [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL] {
        glEnable(feature);
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    load_clouds();
    gluQuadricTexture(&QUADRIC, GL_TRUE);

    glutDisplayFunc(display);
    glutReshapeFunc(|width, height| {
        glViewport(0, 0, width, height);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        gluPerspective(32, f64::from(width) / f64::from(height.max(1)), 1, 20);
        glMatrixMode(GL_MODELVIEW);
    });
    glutKeyboardFunc(|key, _x, _y| {
        match key {
            b's' => STYLE.set((STYLE.get() + 1) % STYLES.len()),
            b'n' => FLAT.set(!FLAT.get()),
            27 => glutLeaveMainLoop(),
            _ => {}
        }
        glutPostRedisplay();
    });
    glutSpecialFunc(|key, _x, _y| {
        TURN.set(TURN.get() + if matches!(key, GLUT_KEY_LEFT | GLUT_KEY_DOWN) { -5 } else { 5 });
        glutPostRedisplay();
    });
    glutMainLoop();
}
