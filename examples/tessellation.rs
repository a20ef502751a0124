//! One set of contours under each of the tessellator's five winding rules.
//!
//! - T: triangles
//! - Esc: quit
use std::f64::consts::TAU;

use fixedgl_glut::prelude::*;

const RULES: [(&str, GLenum); 5] = [
    ("odd", GLU_TESS_WINDING_ODD),
    ("nonzero", GLU_TESS_WINDING_NONZERO),
    ("positive", GLU_TESS_WINDING_POSITIVE),
    ("negative", GLU_TESS_WINDING_NEGATIVE),
    ("two or more", GLU_TESS_WINDING_ABS_GEQ_TWO),
];

/// A position, then a colour.
type Vertex = [f64; 6];

static TESS: GLUtesselator<Vertex> = gluNewTess();
static SHOW_TRIANGLES: Global<bool> = Global::new(false);

/// A curve that winds `turns` times round the origin, and swells `petals` times on its way.
fn rosette(radius: f64, swell: f64, turns: f64, petals: f64) -> Vec<Vertex> {
    let vertex = |step| {
        let phase = f64::from(step) / 140.0 * TAU;
        let distance = radius + swell * (petals * phase).cos();
        let (x, y) = (distance * (turns * phase).sin(), distance * (turns * phase).cos());
        [x, y, 0.0, 0.7 + 0.35 * y, 0.55 + 0.3 * x, 0.65 - 0.4 * y]
    };
    (0..140).map(vertex).collect()
}

fn contours() -> [Vec<Vertex>; 2] {
    [rosette(0.62, 0.38, -3.0, 7.0), rosette(0.88, 0.0, 1.0, 0.0)]
}

fn tessellate(boundary_only: bool) {
    gluTessProperty(&TESS, GLU_TESS_BOUNDARY_ONLY, boundary_only);
    gluTessBeginPolygon(&TESS, NULL);
    for contour in contours() {
        gluTessBeginContour(&TESS);
        for vertex in contour {
            gluTessVertex(&TESS, &vertex, vertex);
        }
        gluTessEndContour(&TESS);
    }
    gluTessEndPolygon(&TESS);
}

fn panel(index: usize, label: &str) {
    glLoadIdentity();
    glTranslatef(index % 3, 1 - index / 3, 0);
    glScalef(0.42, 0.42, 1);
    glColor3f(0.85, 0.87, 0.92);
    glRasterPos2f(-1.1, -1);
    glutBitmapString(GLUT_BITMAP_HELVETICA_12, label);
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT);
    panel(0, "contours");
    for contour in contours() {
        glBegin(GL_LINE_LOOP);
        contour.iter().for_each(glVertex3dv);
        glEnd();
    }
    for (index, (name, rule)) in RULES.into_iter().enumerate() {
        panel(index + 1, name);
        gluTessProperty(&TESS, GLU_TESS_WINDING_RULE, rule);

        gluTessCallback(&TESS, GLU_TESS_VERTEX, |vertex| {
            glColor3dv(&vertex[3..]);
            glVertex3dv(vertex);
        });
        glPolygonMode(GL_FRONT, if SHOW_TRIANGLES.get() { GL_LINE } else { GL_FILL });
        tessellate(false);

        gluTessCallback(&TESS, GLU_TESS_VERTEX, glVertex3dv);
        glColor3f(1, 1, 1);
        tessellate(true);
    }
    glutSwapBuffers();
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    glutInitWindowSize(720, 480);
    glutCreateWindow("tessellation");

    glClearColor(0.08, 0.09, 0.13, 1);
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(-0.5, 2.5, -0.5, 1.5);
    glMatrixMode(GL_MODELVIEW);

    gluTessNormal(&TESS, 0, 0, 1);
    gluTessCallback(&TESS, GLU_TESS_BEGIN, glBegin);
    gluTessCallback(&TESS, GLU_TESS_END, glEnd);
    gluTessCallback(&TESS, GLU_TESS_COMBINE, |_position, from, weights| {
        std::array::from_fn(|i| (0..4).map(|k| f64::from(weights[k]) * from[k][i]).sum())
    });

    glutDisplayFunc(display);
    glutKeyboardFunc(|key, _x, _y| match key {
        b't' => {
            SHOW_TRIANGLES.set(!SHOW_TRIANGLES.get());
            glutPostRedisplay();
        }
        27 => glutLeaveMainLoop(),
        _ => {}
    });
    glutMainLoop();
}
