//! A port of `maze.c`: walk through a foggy brick maze with the arrow keys.
use fixedgl_glut::prelude::*;

const SIZE: usize = 11;
const BRICK: usize = 32;
const WALLS: GLuint = 1;

fn rad(a: i32) -> f64 {
    f64::from(a).to_radians()
}

static GRID: Global<[[u8; SIZE]; SIZE]> = Global::new([[0; SIZE]; SIZE]);
static DX: [isize; 4] = [1, 0, -1, 0];
static DY: [isize; 4] = [0, 1, 0, -1];
static FOG_MODE: Global<GLenum> = Global::new(GL_EXP);
static SHOW_MAP: Global<GLboolean> = Global::new(GL_TRUE);
static WIDTH: Global<i32> = Global::new(360);
static HEIGHT: Global<i32> = Global::new(270);
static STEPS: Global<i32> = Global::new(0);

#[derive(Clone, Copy)]
struct Player {
    x: f32,
    y: f32,
    heading: i32,
}

static PLAYER: Global<Player> = Global::new(Player { x: 1.5, y: 1.5, heading: 0 });

#[rustfmt::skip]
static CORNERS: [[GLfloat; 3]; 8] = [
    [0., 0., 0.], [1., 0., 0.], [1., 1., 0.], [0., 1., 0.],
    [0., 0., 1.], [1., 0., 1.], [1., 1., 1.], [0., 1., 1.],
];
static SIDES: [[usize; 4]; 4] = [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]];

fn carve(x: usize, y: usize) {
    let first = rand() as usize % 4;

    GRID.lock()[y][x] = b' ';
    for i in 0..4 {
        let d = (first + i) & 3;
        let nx = x.wrapping_add_signed(2 * DX[d]);
        let ny = y.wrapping_add_signed(2 * DY[d]);
        if nx >= SIZE || ny >= SIZE || GRID.lock()[ny][nx] == b' ' {
            continue;
        }
        GRID.lock()[y.wrapping_add_signed(DY[d])][x.wrapping_add_signed(DX[d])] = b' ';
        carve(nx, ny);
    }
}

fn make_brick() {
    let mut brick: Vec<GLubyte> = Vec::new();
    for t in 0..BRICK {
        for s in 0..BRICK {
            let mortar = t % 8 == 0 || (s + (t & 8)) % 16 == 0;
            brick.push(if mortar { 200 } else { 150 + (rand() % 50) as GLubyte });
            brick.push(if mortar { 200 } else { 70 });
            brick.push(if mortar { 190 } else { 50 });
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, 3, BRICK, BRICK, 0, GL_RGB, GL_UNSIGNED_BYTE, &brick);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
}

fn new_maze() {
    GRID.set([[b'#'; SIZE]; SIZE]);
    carve(1, 1);
    PLAYER.set(Player { x: 1.5, y: 1.5, heading: if GRID.lock()[1][2] == b' ' { 0 } else { 90 } });

    glNewList(WALLS, GL_COMPILE);
    for y in 0..SIZE {
        for x in 0..SIZE {
            if GRID.lock()[y][x] != b'#' {
                continue;
            }
            glPushMatrix();
            glTranslatef(x, y, 0);
            glBegin(GL_QUADS);
            for (i, side) in SIDES.iter().enumerate() {
                glColor3f(1.0 - 0.3 * (i % 2) as f64, 1.0 - 0.3 * (i % 2) as f64, 1);
                for j in 0..4 {
                    glTexCoord2i(j == 1 || j == 2, j / 2);
                    glVertex3fv(&CORNERS[side[j]]);
                }
            }
            glEnd();
            glPopMatrix();
        }
    }
    glEndList();
}

fn draw_map() {
    let arrow: [GLfloat; _] = [0.6, 0., -0.4, 0.4, -0.2, 0., -0.4, -0.4];
    let order: [GLubyte; _] = [0, 1, 2, 0, 2, 3];
    let (width, height, player) = (WIDTH.get(), HEIGHT.get(), PLAYER.get());

    glViewport(width - height / 3, 0, height / 3, height / 3);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, SIZE, 0, SIZE + 2);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0, 0, 0.3, 0.7);
    for y in 0..SIZE {
        for x in 0..SIZE {
            if GRID.lock()[y][x] == b'#' {
                glRecti(x, y, x + 1, y + 1);
            }
        }
    }
    glDisable(GL_BLEND);

    glColor3f(1, 1, 0);
    glPushMatrix();
    glTranslatef(player.x, player.y, 0);
    glRotatef(player.heading, 0, 0, 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 2 * size_of::<GLfloat>(), &arrow);
    glDrawElements(GL_TRIANGLES, size_of_val(&order), GL_UNSIGNED_BYTE, &order);
    glPopMatrix();

    glTranslatef(0.2, SIZE as f64 + 0.3, 0);
    glScalef(0.014, 0.014, 1);
    for c in format!("{:03} steps", STEPS.get()).chars() {
        glutStrokeCharacter(GLUT_STROKE_ROMAN, c);
    }
}

fn display() {
    let mist = [0.5, 0.55, 0.6, 1.0];
    let player = PLAYER.get();
    let (x, y) = (f64::from(player.x), f64::from(player.y));

    glClearColor(mist[0], mist[1], mist[2], mist[3]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glViewport(0, 0, WIDTH.get(), HEIGHT.get());
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(70, f64::from(WIDTH.get()) / f64::from(HEIGHT.get()), 0.1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    let heading = rad(player.heading);
    gluLookAt(x, y, 0.45, x + f64::cos(heading), y + f64::sin(heading), 0.45, 0, 0, 1);

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, FOG_MODE.get());
    glFogfv(GL_FOG_COLOR, &mist);
    glFogf(GL_FOG_DENSITY, 0.35);
    glFogf(GL_FOG_END, 4);
    glColor3ub(40, 90, 40);
    glRectf(0, 0, SIZE, SIZE);
    glEnable(GL_TEXTURE_2D);
    glCallList(WALLS);
    glPopAttrib();

    if SHOW_MAP.get() {
        draw_map();
    }
    while let error @ 1.. = glGetError() {
        eprintln!("GL error: {}", gluErrorString(error));
    }
    glutSwapBuffers();
}

fn special(key: i32, _x: i32, _y: i32) {
    let mut stride = 0.4;
    let mut player = PLAYER.lock();

    match key {
        GLUT_KEY_LEFT => player.heading = (player.heading + 15) % 360,
        GLUT_KEY_RIGHT => player.heading = (player.heading + 345) % 360,
        GLUT_KEY_DOWN | GLUT_KEY_UP => {
            if key == GLUT_KEY_DOWN {
                stride = -stride;
            }
            if glutGetModifiers() & GLUT_ACTIVE_SHIFT != 0 {
                stride *= 2.0;
            }
            let nx = player.x + stride * f64::cos(rad(player.heading)) as f32;
            let ny = player.y + stride * f64::sin(rad(player.heading)) as f32;
            if GRID.lock()[ny as usize][nx as usize] == b' ' {
                player.x = nx;
                player.y = ny;
                *STEPS.lock() += 1;
            }
        }
        _ => return,
    }
    glutPostRedisplay();
}

const M_MAP: GLenum = b'm' as GLenum;
const M_NEW: GLenum = b'n' as GLenum;

fn menu(value: i32) {
    match value as GLenum {
        M_MAP => SHOW_MAP.set(!SHOW_MAP.get()),
        M_NEW => new_maze(),
        27 => exit(0),
        mode @ (GL_EXP | GL_EXP2 | GL_LINEAR) => FOG_MODE.set(mode),
        _ => {}
    }
    glutPostRedisplay();
}

fn keyboard(key: u8, _x: i32, _y: i32) {
    menu(key.into());
}

fn reshape(w: i32, h: i32) {
    WIDTH.set(w);
    HEIGHT.set(h);
}

fn main() {
    glutInitWindowSize(WIDTH.get(), HEIGHT.get());
    let argv = glutInit();
    srand(if argv.len() > 1 { argv[1].parse().unwrap_or(0) } else { 1 });
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow(&argv[0]);
    make_brick();
    new_maze();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutSpecialFunc(special);
    glutKeyboardFunc(keyboard);
    glutCreateMenu(menu);
    glutAddMenuEntry("Linear fog", GL_LINEAR);
    glutAddMenuEntry("Exponential fog", GL_EXP);
    glutAddMenuEntry("Gaussian fog", GL_EXP2);
    glutAddMenuEntry("Map", M_MAP);
    glutAddMenuEntry("New maze", M_NEW);
    glutAddMenuEntry("Quit", 27);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
