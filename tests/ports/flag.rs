//! A port of `flag.c`.
#![allow(non_snake_case)]
#![forbid(unsafe_code)]
use fixedgl_glut::prelude::*;
use std::mem::offset_of;
use std::sync::LazyLock;

const NX: usize = 16;
const NY: usize = 10;
const TEXSZ: usize = 32;
fn IDX(i: usize, j: usize) -> usize {
    j * NX + i
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Vertex {
    st: [GLfloat; 2],
    n: [GLfloat; 3],
    p: [GLfloat; 3],
}
const M_WIRE: i32 = 1;
const M_FOG: i32 = 2;
const M_PAUSE: i32 = 3;
const M_QUIT: i32 = 99;

static CLOTH: LazyLock<SharedArray<Vertex>> =
    LazyLock::new(|| SharedArray::new([Vertex { st: [0.; 2], n: [0.; 3], p: [0.; 3] }; NX * NY]));
static STRIPS: Global<[[GLushort; NX * 2]; NY - 1]> = Global::new([[0; NX * 2]; NY - 1]);
static IMAGE: Global<[[[GLubyte; 3]; TEXSZ]; TEXSZ]> = Global::new([[[0; 3]; TEXSZ]; TEXSZ]);
static POLE: Global<GLuint> = Global::new(0);
static TEXNAME: Global<GLuint> = Global::new(0);
static PHASE: Global<GLfloat> = Global::new(0.0);
static WIND: Global<GLfloat> = Global::new(0.3);
static YAW: Global<GLfloat> = Global::new(-20.0);
static PITCH: Global<GLfloat> = Global::new(10.0);
static WIRE: Global<bool> = Global::new(false);
static FOG: Global<bool> = Global::new(false);
static PAUSED: Global<bool> = Global::new(false);
static DRAGGING: Global<bool> = Global::new(false);
static LASTX: Global<i32> = Global::new(0);
static LASTY: Global<i32> = Global::new(0);

fn stripes(_s: i32, t: i32, c: &mut [GLubyte]) {
    c[0] = 220;
    c[2] = if (t / 4) & 1 != 0 { 220 } else { 20 };
    c[1] = c[2];
}
fn cross(s: i32, t: i32, c: &mut [GLubyte]) {
    let on = (s - 11).abs() < 3 || (t - 16).abs() < 3;
    c[0] = if on { 250 } else { 0 };
    c[1] = if on { 210 } else { 70 };
    c[2] = if on { 0 } else { 170 };
}
fn disc(s: i32, t: i32, c: &mut [GLubyte]) {
    c.fill(255);
    if f64::hypot((s - 16) as f64, (t - 16) as f64) < 8.0 {
        c[2] = (rand() % 60) as u8;
        c[1] = c[2];
    }
}
struct Design {
    name: &'static str,
    paint: fn(i32, i32, &mut [GLubyte]),
}
static DESIGNS: [Design; 3] = [
    Design { name: "Stripes", paint: stripes },
    Design { name: "Cross", paint: cross },
    Design { name: "Disc", paint: disc },
];
static DESIGN: Global<usize> = Global::new(0);

fn loadTexture() {
    for t in 0..TEXSZ {
        for s in 0..TEXSZ {
            (DESIGNS[DESIGN.get()].paint)(s as i32, t as i32, &mut IMAGE.lock()[t][s]);
        }
    }
    glBindTexture(GL_TEXTURE_2D, TEXNAME.get());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, TEXSZ, TEXSZ, GL_RGB, GL_UNSIGNED_BYTE, &IMAGE.lock());
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

fn wave() {
    let mut cloth = CLOTH.write();
    for j in 0..NY {
        for i in 0..NX {
            let v = &mut cloth[IDX(i, j)];
            let u = i as f32 / (NX - 1) as f32;
            let a = 7.0 * u - PHASE.get() + j as f32 * 0.2;
            v.st[0] = u;
            v.st[1] = j as f32 / (NY - 1) as f32;
            v.p[0] = 3.0 * u;
            v.p[1] = 2.0 * v.st[1];
            v.p[2] = WIND.get() * u * f32::sin(a);
            v.n[0] = -WIND.get() * u * 2.3 * f32::cos(a);
            v.n[1] = 0.0;
            v.n[2] = 1.0;
        }
    }
}

fn text(x: i32, y: i32, s: &str) {
    glRasterPos2i(x, y);
    for c in s.chars() {
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, c);
    }
}

fn display() {
    static FRAMES: Global<i32> = Global::new(0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushMatrix();
    glRotatef(PITCH.get(), 1, 0, 0);
    glRotatef(YAW.get(), 0, 1, 0);
    glTranslatef(-1.5, -0.5, 0);
    glCallList(POLE.get());
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glPolygonMode(GL_FRONT_AND_BACK, if WIRE.get() { GL_LINE } else { GL_FILL });
    for j in 0..NY - 1 {
        glDrawElements(GL_TRIANGLE_STRIP, NX * 2, GL_UNSIGNED_SHORT, &STRIPS.lock()[j]);
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_TEXTURE_2D);
    glPopMatrix();

    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_FOG);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    gluOrtho2D(0, glutGet(GLUT_WINDOW_WIDTH), 0, glutGet(GLUT_WINDOW_HEIGHT));
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();
    *FRAMES.lock() += 1;
    let buf = format!(
        "{:8} #{} wind {:5.2} frame {:03}",
        DESIGNS[DESIGN.get()].name,
        DESIGN.get(),
        WIND.get(),
        FRAMES.get()
    );
    text(8, 8, &buf);
    glPopMatrix();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopAttrib();
    glutSwapBuffers();
}

fn tick(ms: i32) {
    if !PAUSED.get() {
        *PHASE.lock() += 0.25;
        wave();
    }
    glutPostRedisplay();
    glutTimerFunc(ms, tick, ms);
}

fn pickDesign(n: i32) {
    DESIGN.set(n as usize);
    loadTexture();
    glutPostRedisplay();
}

fn menu(item: i32) {
    match item {
        M_WIRE => WIRE.set(!WIRE.get()),
        M_FOG => {
            *FOG.lock() ^= true;
            if FOG.get() { glEnable(GL_FOG) } else { glDisable(GL_FOG) }
        }
        M_PAUSE => {
            PAUSED.set(!PAUSED.get());
            glutChangeToMenuEntry(4, if PAUSED.get() { "Resume" } else { "Pause" }, M_PAUSE);
        }
        M_QUIT => exit(0),
        _ => {}
    }
    glutPostRedisplay();
}

fn key(c: u8, _x: i32, _y: i32) {
    match c {
        b'w' => menu(M_WIRE),
        b'f' => menu(M_FOG),
        b' ' => menu(M_PAUSE),
        b'1' | b'2' | b'3' => pickDesign((c - b'1') as i32),
        27 => menu(M_QUIT),
        _ => {}
    }
}

fn special(k: i32, _x: i32, _y: i32) {
    if k == GLUT_KEY_UP {
        *WIND.lock() += 0.1;
    }
    if k == GLUT_KEY_DOWN {
        *WIND.lock() -= 0.1;
    }
    WIND.set(WIND.get().clamp(0.0, 1.0));
}

fn mouse(b: i32, state: i32, x: i32, y: i32) {
    DRAGGING.set(b == GLUT_LEFT_BUTTON && state == GLUT_DOWN);
    LASTX.set(x);
    LASTY.set(y);
}

fn motion(x: i32, y: i32) {
    if !DRAGGING.get() {
        return;
    }
    *YAW.lock() += (x - LASTX.get()) as f32;
    *PITCH.lock() += (y - LASTY.get()) as f32;
    LASTX.set(x);
    LASTY.set(y);
    glutPostRedisplay();
}

fn reshape(w: i32, h: i32) {
    glViewport(0, 0, w, h);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, w as f32 / h as f32, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 0, 7, 0, 0, 0, 0, 1, 0);
}

fn main() {
    static SKY: [GLfloat; 4] = [0.4, 0.6, 0.9, 1.];
    let argv = glutInit();
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow(&argv[0]);
    for j in 0..NY - 1 {
        let p = &mut STRIPS.lock()[j];
        for i in 0..NX {
            p[2 * i] = IDX(i, j + 1) as u16;
            p[2 * i + 1] = IDX(i, j) as u16;
        }
    }
    glVertexPointer(3, GL_FLOAT, size_of::<Vertex>(), CLOTH.at_byte(offset_of!(Vertex, p)));
    glNormalPointer(GL_FLOAT, size_of::<Vertex>(), CLOTH.at_byte(offset_of!(Vertex, n)));
    glTexCoordPointer(2, GL_FLOAT, size_of::<Vertex>(), &*CLOTH);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    wave();
    glGenTextures(1, &mut TEXNAME.lock());
    loadTexture();
    let q = gluNewQuadric();
    POLE.set(glGenLists(1));
    glNewList(POLE.get(), GL_COMPILE);
    glColor3ub(200, 170, 60);
    glPushMatrix();
    glTranslatef(0, 2.1, 0);
    gluSphere(&q, 0.12, 10, 8);
    glRotatef(90, 1, 0, 0);
    gluCylinder(&q, 0.04, 0.06, 5, 10, 1);
    glPopMatrix();
    glEndList();
    gluDeleteQuadric(q);
    glClearColor(SKY[0], SKY[1], SKY[2], SKY[3]);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.12);
    glFogfv(GL_FOG_COLOR, &SKY);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    let sub = glutCreateMenu(pickDesign);
    for (i, d) in DESIGNS.iter().enumerate() {
        glutAddMenuEntry(d.name, i);
    }
    glutCreateMenu(menu);
    glutAddSubMenu("Design", sub);
    glutAddMenuEntry("Wireframe", M_WIRE);
    glutAddMenuEntry("Fog", M_FOG);
    glutAddMenuEntry("Pause", M_PAUSE);
    glutAddMenuEntry("Quit", M_QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutTimerFunc(40, tick, 40);
    glutMainLoop();
}
