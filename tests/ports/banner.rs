//! A port of `banner.c`: a waving flag and a tessellated emblem over a mirror floor.
use std::f64::consts::PI;

use fixedgl_glut::prelude::*;

const POINTS: usize = 5;
const STRIPES: usize = 16;
const PASSES: usize = 4;

struct Shift {
    x: GLfloat,
    y: GLfloat,
}

static SHIFTS: [Shift; PASSES] = [
    Shift { x: -0.1, y: -0.4 },
    Shift { x: 0.4, y: -0.1 },
    Shift { x: 0.1, y: 0.4 },
    Shift { x: -0.4, y: 0.1 },
];
static DIGITS: [[GLubyte; 7]; 2] =
    [[0x70, 0x88, 0x88, 0x88, 0x88, 0x88, 0x70], [0x70, 0x20, 0x20, 0x20, 0x20, 0x60, 0x20]];

static CLOTH: Global<[[[GLfloat; 3]; 4]; 4]> = Global::new([[[0.0; 3]; 4]; 4]);
static CLOTH_COORDS: [[[GLfloat; 2]; 2]; 2] = [[[0., 0.], [0., 1.]], [[1., 0.], [1., 1.]]];
static SPOT: Global<[GLdouble; 3]> = Global::new([1.5, 0.0, 1.0]);
static FLAG: GLUnurbsObj = gluNewNurbsRenderer();
static TESS: GLUtesselator<[GLdouble; 6]> = gluNewTess();
static EMBLEM: Global<GLuint> = Global::new(0);
static FONT_BASE: Global<GLuint> = Global::new(0);
static SMOOTH: Global<bool> = Global::new(false);
static TICK: Global<i32> = Global::new(0);

fn fail(code: GLenum) {
    eprintln!("GLU error: {}", gluErrorString(code));
    exit(1);
}

fn vertex(v: &[GLdouble; 6]) {
    glColor3dv(&v[3..]);
    glVertex3dv(v);
}

fn combine(at: &[GLdouble; 3], from: [&[GLdouble; 6]; 4], w: &[GLfloat; 4]) -> [GLdouble; 6] {
    let mut v = [at[0], at[1], at[2], 0.0, 0.0, 0.0];
    for i in 3..6 {
        for j in 0..4 {
            v[i] += f64::from(w[j]) * from[j][i];
        }
    }
    v
}

fn make_emblem(rule: i32) {
    gluTessProperty(&TESS, GLU_TESS_WINDING_RULE, rule);
    glNewList(EMBLEM.get(), GL_COMPILE);
    gluTessBeginPolygon(&TESS, NULL);
    gluTessBeginContour(&TESS);
    for i in 0..POINTS {
        let mut star = [0.0; 6];
        star[0] = 0.8 * f64::sin(4.0 * PI * i as f64 / POINTS as f64 + 0.1);
        star[1] = 0.8 * f64::cos(4.0 * PI * i as f64 / POINTS as f64 + 0.1) + 0.8;
        star[3] = 1.0;
        star[4] = i as f64 / POINTS as f64;
        gluTessVertex(&TESS, &star, star);
    }
    gluTessEndContour(&TESS);
    gluTessEndPolygon(&TESS);
    glEndList();
    glutPostRedisplay();
}

fn init() {
    let mut stripes: [GLubyte; _] = [0; 4 * STRIPES];

    for i in 0..STRIPES {
        stripes[4 * i] = if i & 2 != 0 { 255 } else { 30 };
        stripes[4 * i + 1] = if i & 2 != 0 { 255 } else { 90 };
        stripes[4 * i + 2] = 255;
        stripes[4 * i + 3] = 255;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, STRIPES, 0, GL_RGBA, GL_UNSIGNED_BYTE, &stripes);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);

    FONT_BASE.set(glGenLists(128));
    for (i, digit) in (0..).zip(&DIGITS) {
        glNewList(FONT_BASE.get() + GLuint::from('0') + i, GL_COMPILE);
        glBitmap(5, 7, 0, 0, 7, 0, digit);
        glEndList();
    }

    gluNurbsProperty(&FLAG, GLU_SAMPLING_TOLERANCE, 15.0);
    gluNurbsCallback(&FLAG, GLU_ERROR, fail);

    gluTessCallback(&TESS, GLU_TESS_BEGIN, glBegin);
    gluTessCallback(&TESS, GLU_TESS_VERTEX, vertex);
    gluTessCallback(&TESS, GLU_TESS_END, glEnd);
    gluTessCallback(&TESS, GLU_TESS_COMBINE, combine);
    gluTessCallback(&TESS, GLU_TESS_ERROR, fail);
    EMBLEM.set(glGenLists(1));
    make_emblem(GLU_TESS_WINDING_ODD as i32);

    glClearColor(0.1, 0.1, 0.2, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

fn draw_things() {
    let (knots, ends) = ([0, 0, 0, 0, 1, 1, 1, 1], [0, 0, 1, 1]);
    let (mut cloth, spot, tick) = (CLOTH.lock(), SPOT.get(), TICK.get() as f32);

    for u in 0..4 {
        for v in 0..4 {
            let (s, t) = (u as f32, v as f32);
            cloth[u][v][0] = s - 2.5;
            cloth[u][v][1] = 0.5 + t / 2.0;
            cloth[u][v][2] = 0.4 * s * f32::sin(2.0 * s + 0.3 * t - tick / 3.0);
        }
    }
    glEnable(GL_LIGHTING);
    glEnable(GL_TEXTURE_1D);
    gluBeginSurface(&FLAG);
    let coords = &CLOTH_COORDS;
    gluNurbsSurface(&FLAG, 4, &ends, 4, &ends, 2 * 2, 2, coords, 2, 2, GL_MAP2_TEXTURE_COORD_2);
    gluNurbsSurface(&FLAG, 8, &knots, 8, &knots, 4 * 3, 3, &cloth, 4, 4, GL_MAP2_VERTEX_3);
    gluEndSurface(&FLAG);
    glDisable(GL_TEXTURE_1D);
    glDisable(GL_LIGHTING);

    glPushMatrix();
    glTranslated(spot[0], spot[1], spot[2]);
    glCallList(EMBLEM.get());
    glPopMatrix();
}

fn draw_floor() {
    glColor4f(0.3, 0.5, 0.4, 0.6);
    glBegin(GL_POLYGON);
    glVertex3i(-3, 0, 2);
    glVertex3i(3, 0, 2);
    glVertex3i(3, 0, -2);
    glVertex3i(-3, 0, -2);
    glEnd();
}

fn draw_scene() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, !0);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(GL_FALSE);
    draw_floor();
    glDepthMask(GL_TRUE);
    glStencilFunc(GL_EQUAL, 1, !0);
    glPushMatrix();
    glScalef(1, -1, 1);
    draw_things();
    glPopMatrix();
    glDisable(GL_STENCIL_TEST);
    glEnable(GL_BLEND);
    draw_floor();
    glDisable(GL_BLEND);
    draw_things();
}

fn project(dx: GLfloat, dy: GLfloat) {
    let mut viewport = [0; 4];

    glGetIntegerv(GL_VIEWPORT, &mut viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glTranslatef(2.0 * dx / viewport[2] as f32, 2.0 * dy / viewport[3] as f32, 0);
    gluPerspective(40, f64::from(viewport[2]) / f64::from(viewport[3]), 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0.5, 3, 7, 0, 0.3, 0, 0, 1, 0);
}

fn display() {
    static FRAMES: Global<u8> = Global::new(0);

    if SMOOTH.get() {
        glClear(GL_ACCUM_BUFFER_BIT);
        for shift in &SHIFTS {
            project(shift.x, shift.y);
            draw_scene();
            glAccum(GL_ACCUM, 1.0 / PASSES as f64);
        }
        glAccum(GL_RETURN, 1.0);
    } else {
        project(0.0, 0.0);
        draw_scene();
    }

    FRAMES.set(FRAMES.get().wrapping_add(1));
    let bits = format!("{:08b}", FRAMES.get());
    glColor3f(1, 1, 1);
    glRasterPos3f(-2.5, 2.3, 0);
    glListBase(FONT_BASE.get());
    glCallLists(bits.len(), GL_UNSIGNED_BYTE, &bits);
    glutSwapBuffers();
}

fn mouse(button: i32, state: i32, x: i32, y: i32) {
    let (mut model, mut proj, mut viewport) = ([0.0; 16], [0.0; 16], [0; 4]);
    let (mut a, mut b) = ([0.0; 3], [0.0; 3]);

    if button == GLUT_LEFT_BUTTON && state == GLUT_DOWN {
        project(0.0, 0.0);
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        glGetDoublev(GL_MODELVIEW_MATRIX, &mut model);
        glGetDoublev(GL_PROJECTION_MATRIX, &mut proj);
        let y = viewport[3] - y - 1;
        let ([ax, ay, az], [bx, by, bz]) = (&mut a, &mut b);
        gluUnProject(x, y, 0.0, &model, &proj, &viewport, ax, ay, az);
        gluUnProject(x, y, 1.0, &model, &proj, &viewport, bx, by, bz);
        let t = a[1] / (a[1] - b[1]);
        SPOT.lock()[0] = a[0] + t * (b[0] - a[0]);
        SPOT.lock()[2] = a[2] + t * (b[2] - a[2]);
        glutPostRedisplay();
    }
}

fn timer(step: i32) {
    *TICK.lock() += step;
    glutPostRedisplay();
    glutTimerFunc(40, timer, step);
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    if key == 27 {
        exit(0);
    }
}

fn main() {
    for argument in &glutInit()[1..] {
        if argument == "-smooth" {
            SMOOTH.set(true);
        }
    }
    let accum = if SMOOTH.get() { GLUT_ACCUM } else { 0 };
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | accum);
    glutInitWindowSize(320, 240);
    glutCreateWindow("banner");
    init();
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutKeyboardFunc(keyboard);
    glutTimerFunc(40, timer, 1);
    glutCreateMenu(make_emblem);
    glutAddMenuEntry("Solid", GLU_TESS_WINDING_NONZERO);
    glutAddMenuEntry("Hollow", GLU_TESS_WINDING_ODD);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
