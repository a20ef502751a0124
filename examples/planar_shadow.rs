//! A teapot and a torus, drawn again through a matrix that flattens them onto the floor y = 0.
//!
//! - Left, Right: carry the light round
//! - Up, Down: raise it, lower it
//! - Esc: quit
use fixedgl_glut::prelude::*;

static LIGHT_ANGLE: Global<f32> = Global::new(0.8);
static LIGHT_HEIGHT: Global<f32> = Global::new(8.0);

fn draw_objects() {
    glPushMatrix();
    glTranslatef(-1.2, 1.4, 0);
    glRotatef(30, 0, 1, 0);
    glutSolidTeapot(1);
    glPopMatrix();
    glPushMatrix();
    glTranslatef(1.8, 1.5, 0.5);
    glRotatef(-50, 1, 0.3, 0);
    glutSolidTorus(0.25, 0.7, 24, 48);
    glPopMatrix();
}

fn draw_floor() {
    glBegin(GL_QUADS);
    for x in -6..6 {
        for z in -6..6 {
            if (x + z) % 2 == 0 {
                glColor3f(0.8, 0.8, 0.75);
            } else {
                glColor3f(0.55, 0.65, 0.6);
            }
            glVertex3f(x, -0.01, z);
            glVertex3f(x, -0.01, z + 1);
            glVertex3f(x + 1, -0.01, z + 1);
            glVertex3f(x + 1, -0.01, z);
        }
    }
    glEnd();
}

fn display() {
    let angle = LIGHT_ANGLE.get();
    let (lx, ly, lz) = (4.0 * angle.cos(), LIGHT_HEIGHT.get(), 4.0 * angle.sin());
    let light = [lx, ly, lz, 1.];
    let flatten = [ly, 0., 0., 0., -lx, 0., -lz, -1., 0., 0., ly, 0., 0., 0., 0., ly];

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 6, 10, 0, 0.5, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &light);

    glEnable(GL_LIGHTING);
    glColor3f(0.9, 0.45, 0.1);
    draw_objects();

    glDisable(GL_LIGHTING);
    draw_floor();
    glPushMatrix();
    glMultMatrixf(&flatten);
    glColor4f(0.2, 0.2, 0.2, 1);
    draw_objects();
    glPopMatrix();
    glutSwapBuffers();
}

fn reshape(width: i32, height: i32) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, f64::from(width) / f64::from(height), 1, 50);
    glMatrixMode(GL_MODELVIEW);
}

fn special(key: i32, _x: i32, _y: i32) {
    match key {
        GLUT_KEY_LEFT => *LIGHT_ANGLE.lock() += 0.2,
        GLUT_KEY_RIGHT => *LIGHT_ANGLE.lock() -= 0.2,
        GLUT_KEY_UP => *LIGHT_HEIGHT.lock() += 0.5,
        GLUT_KEY_DOWN if LIGHT_HEIGHT.get() > 4.0 => *LIGHT_HEIGHT.lock() -= 0.5,
        _ => {}
    }
    glutPostRedisplay();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    if key == 27 {
        exit(0);
    }
}

fn main() {
    let white = [1.0; 4];
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("planar shadow");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutSpecialFunc(special);
    glutKeyboardFunc(keyboard);
    glClearColor(0.1, 0.12, 0.18, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glColorMaterial(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, &white);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 50);
    glutMainLoop();
}
