//! A port of `orrery.c`: planets on their orbits, among the stars.
use std::f64::consts::PI;

use fixedgl_glut::prelude::*;

const NUM_PLANETS: usize = 4;
const TEX_W: usize = 48;
const TEX_H: usize = 24;
const BUFSIZE: usize = 64;

const M_ORBITS: i32 = 0;
const M_TEXTURE: i32 = 1;
const M_RUN: i32 = 2;
const M_QUIT: i32 = 3;

struct Planet {
    name: &'static str,
    distance: GLfloat,
    radius: GLfloat,
    year: i32,
    color: [GLfloat; 4],
}

static PLANETS: [Planet; NUM_PLANETS] = [
    Planet { name: "Cinder", distance: 2.0, radius: 0.30, year: 88, color: [0.8, 0.6, 0.5, 1.0] },
    Planet { name: "Haven", distance: 3.2, radius: 0.55, year: 365, color: [0.3, 0.6, 1.0, 1.0] },
    Planet { name: "Rust", distance: 4.5, radius: 0.45, year: 687, color: [1.0, 0.4, 0.2, 1.0] },
    Planet { name: "Giant", distance: 6.2, radius: 0.90, year: 1500, color: [0.9, 0.8, 0.5, 1.0] },
];

static BANDS: Global<[[[GLubyte; 3]; TEX_W]; TEX_H]> = Global::new([[[0; 3]; TEX_W]; TEX_H]);
static TEX_NAME: Global<GLuint> = Global::new(0);
static STAR_LIST: Global<GLuint> = Global::new(0);
static BALL_LIST: Global<GLuint> = Global::new(0);
static QUADRIC: GLUquadricObj = gluNewQuadric();
static NUM_STARS: Global<i32> = Global::new(300);
static DAY: Global<i32> = Global::new(200);
static SPEED: Global<i32> = Global::new(1);
static PICKED: Global<Option<usize>> = Global::new(None);
static SHOW_ORBITS: Global<bool> = Global::new(true);
static TEXTURED: Global<bool> = Global::new(true);
static RUNNING: Global<bool> = Global::new(false);
static WIN_WIDTH: Global<i32> = Global::new(0);
static WIN_HEIGHT: Global<i32> = Global::new(0);

fn make_texture() {
    for t in 0..TEX_H {
        for s in 0..TEX_W {
            let c =
                (190.0 + 60.0 * f64::sin(t as f64 * 1.3 + f64::sin(s as f64 * PI / 6.0))) as i32;
            BANDS.lock()[t][s] = [c as GLubyte, c as GLubyte, (c * 3 / 4) as GLubyte];
        }
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glGenTextures(1, &mut TEX_NAME.lock());
    glBindTexture(GL_TEXTURE_2D, TEX_NAME.get());
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, TEX_W, TEX_H, GL_RGB, GL_UNSIGNED_BYTE, &BANDS.lock());
}

fn frand() -> f32 {
    (2.0 * f64::from(rand()) / f64::from(RAND_MAX) - 1.0) as f32
}

fn init() {
    make_texture();
    gluQuadricTexture(&QUADRIC, GL_TRUE);
    BALL_LIST.set(glGenLists(2));
    STAR_LIST.set(BALL_LIST.get() + 1);
    glNewList(BALL_LIST.get(), GL_COMPILE);
    gluSphere(&QUADRIC, 1.0, 20, 12);
    glEndList();

    srand(1997);
    glNewList(STAR_LIST.get(), GL_COMPILE);
    glBegin(GL_POINTS);
    for _ in 0..NUM_STARS.get() {
        let v = [20.0 * frand(), 20.0 * frand(), -8.0];
        glColor3ub(200, 200, 128 + rand() % 128);
        glVertex3fv(&v);
    }
    glEnd();
    glEndList();

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
}

fn draw_planets(mode: GLenum) {
    for (i, p) in PLANETS.iter().enumerate() {
        if mode == GL_SELECT {
            glLoadName(i);
        }
        glPushMatrix();
        glRotatef(360.0 * f64::from(DAY.get() % p.year) / f64::from(p.year), 0, 0, 1);
        glTranslatef(p.distance, 0, 0);
        glScalef(p.radius, p.radius, p.radius);
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &p.color);
        glCallList(BALL_LIST.get());
        glPopMatrix();
    }
}

fn output(x: i32, y: i32, string: &str) {
    glRasterPos2i(x, y);
    for c in string.chars() {
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, c);
    }
}

fn camera() {
    gluPerspective(45.0, WIN_WIDTH.get() as GLfloat / WIN_HEIGHT.get() as GLfloat, 1.0, 60.0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, -11, 9, 0, -1, 0, 0, 0, 1);
}

fn display() {
    static SUN: [GLfloat; 4] = [0.0, 0.0, 1.5, 1.0];

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    camera();
    glLightfv(GL_LIGHT0, GL_POSITION, &SUN);
    glCallList(STAR_LIST.get());
    glColor3f(1.0, 0.9, 0.3);
    glCallList(BALL_LIST.get());
    glColor3f(0.2, 0.3, 0.4);
    if SHOW_ORBITS.get() {
        for planet in &PLANETS {
            gluDisk(&QUADRIC, planet.distance - 0.03, planet.distance + 0.03, 48, 1);
        }
    }

    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_LIGHTING);
    if TEXTURED.get() {
        glEnable(GL_TEXTURE_2D);
    }
    draw_planets(GL_RENDER);
    glPopAttrib();

    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, WIN_WIDTH.get(), 0, WIN_HEIGHT.get());
    let name = PICKED.get().map_or("nothing", |picked| PLANETS[picked].name);
    let label = format!("Day {:4} ({:.2} years): {name}", DAY.get(), f64::from(DAY.get()) / 365.0);
    glColor3f(1, 1, 1);
    output(8, 8, &label);
    glutSwapBuffers();
}

fn mouse(button: i32, state: i32, x: i32, y: i32) {
    let buffer = SharedArray::new([0; BUFSIZE]);
    let mut nearest = 0xffffffff;
    let mut viewport = [0; 4];

    if button != GLUT_LEFT_BUTTON || state != GLUT_DOWN {
        return;
    }
    glGetIntegerv(GL_VIEWPORT, &mut viewport);
    glSelectBuffer(BUFSIZE, &buffer);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(-1);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x, viewport[3] - y, 5.0, 5.0, &viewport);
    camera();
    draw_planets(GL_SELECT);
    let hits = glRenderMode(GL_RENDER);

    PICKED.set(None);
    let mut ptr = &buffer.read()[..];
    for _ in 0..hits {
        if ptr[1] < nearest {
            nearest = ptr[1];
            PICKED.set(Some(ptr[3] as usize));
        }
        ptr = &ptr[3 + ptr[0] as usize..];
    }
    glutPostRedisplay();
}

fn idle() {
    *DAY.lock() += SPEED.get();
    glutPostRedisplay();
}

fn main_menu(value: i32) {
    match value {
        M_ORBITS => SHOW_ORBITS.set(!SHOW_ORBITS.get()),
        M_TEXTURE => TEXTURED.set(!TEXTURED.get()),
        M_RUN => {
            RUNNING.set(!RUNNING.get());
            glutIdleFunc(RUNNING.get().then_some(idle));
        }
        M_QUIT => exit(0),
        _ => {}
    }
    glutPostRedisplay();
}

fn speed_menu(value: i32) {
    SPEED.set(value);
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    match key {
        b'm' | b'w' | b'd' => {
            if key == b'm' {
                *DAY.lock() += 23;
            }
            if key != b'd' {
                *DAY.lock() += 6;
            }
            *DAY.lock() += 1;
            glutPostRedisplay();
        }
        b' ' => main_menu(M_RUN),
        b'q' | 27 => exit(0),
        _ => {}
    }
}

fn reshape(w: i32, h: i32) {
    WIN_WIDTH.set(w);
    WIN_HEIGHT.set(h);
    glViewport(0, 0, w, h);
}

fn main() {
    let argv = glutInit();
    let mut i = 1;
    while i < argv.len() {
        if argv[i] == "-stars" && i + 1 < argv.len() {
            i += 1;
            NUM_STARS.set(argv[i].parse().unwrap_or(0));
        } else if argv[i] == "-day" && i + 1 < argv.len() {
            i += 1;
            DAY.set(argv[i].parse().unwrap_or(0));
        } else {
            eprintln!("usage: orrery [-stars n] [-day n]");
            exit(1);
        }
        i += 1;
    }
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow("orrery");
    init();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMouseFunc(mouse);
    let submenu = glutCreateMenu(speed_menu);
    glutAddMenuEntry("Days", 1);
    glutAddMenuEntry("Weeks", 7);
    glutCreateMenu(main_menu);
    glutAddMenuEntry("Orbits", M_ORBITS);
    glutAddMenuEntry("Texture", M_TEXTURE);
    glutAddMenuEntry("Run", M_RUN);
    glutAddSubMenu("Speed", submenu);
    glutAddMenuEntry("Quit", M_QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
