//! Every GLUT font, and a choice of shapes in a nested menu on the right mouse button.
//!
//! - Right click: menu
//! - Esc: quit

use fixedgl_glut::prelude::*;

const BITMAP_FONTS: [(&str, Font); 7] = [
    ("Fixed 8 by 13", GLUT_BITMAP_8_BY_13),
    ("Fixed 9 by 15", GLUT_BITMAP_9_BY_15),
    ("Times Roman 10", GLUT_BITMAP_TIMES_ROMAN_10),
    ("Times Roman 24", GLUT_BITMAP_TIMES_ROMAN_24),
    ("Helvetica 10", GLUT_BITMAP_HELVETICA_10),
    ("Helvetica 12", GLUT_BITMAP_HELVETICA_12),
    ("Helvetica 18", GLUT_BITMAP_HELVETICA_18),
];
const SHAPES: [(&str, fn()); 8] = [
    ("Teapot", || glutSolidTeapot(0.8)),
    ("Torus", || glutSolidTorus(0.3, 0.7, 24, 48)),
    ("Sphere", || glutSolidSphere(1, 32, 24)),
    ("Cone", || glutSolidCone(0.7, 1.2, 32, 4)),
    ("Cube", || glutSolidCube(1.2)),
    ("Octahedron", glutSolidOctahedron),
    ("Icosahedron", glutSolidIcosahedron),
    ("Sponge", || glutSolidSierpinskiSponge(3, &[0, 0, 0], 1.3)),
];
const COLOURS: [(&str, [f32; 3]); 3] =
    [("Amber", [1.0, 0.62, 0.15]), ("Jade", [0.25, 0.8, 0.55]), ("Sky", [0.35, 0.6, 1.0])];
const SPIN: i32 = 1;
const QUIT: i32 = 2;

static SHAPE: Global<usize> = Global::new(0);
static COLOUR: Global<usize> = Global::new(0);
static ANGLE: Global<f32> = Global::new(-30.0);
static SPINNING: Global<bool> = Global::new(false);

fn draw_shape(width: i32, height: i32) {
    glPushAttrib(GL_ENABLE_BIT);
    for feature in [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE] {
        glEnable(feature);
    }
    glLoadIdentity();
    glTranslatef(width * 2 / 3, height * 9 / 16, 0);
    glScalef(height / 4, height / 4, height / 4);
    glRotatef(20, 1, 0, 0);
    glRotatef(ANGLE.get(), 0, 1, 0);
    glColor3fv(&COLOURS[COLOUR.get()].1);
    SHAPES[SHAPE.get()].1();
    glPopAttrib();
}

fn draw_stroke_text(font: Font, y: i32, scale: f32, text: &str) {
    glLoadIdentity();
    glTranslatef(24, y, 0);
    glScalef(scale, scale, 1);
    glutStrokeString(font, text);
}

fn display() {
    let (width, height) = (glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_shape(width, height);

    glColor3f(0.9, 0.92, 0.95);
    let mut y = height - 16;
    for (name, font) in BITMAP_FONTS {
        y -= glutBitmapHeight(font) + 12;
        glWindowPos2i(24, y);
        glutBitmapString(font, name);
    }
    draw_stroke_text(GLUT_STROKE_ROMAN, 70, 0.4, SHAPES[SHAPE.get()].0);
    draw_stroke_text(GLUT_STROKE_MONO_ROMAN, 24, 0.14, "The right button opens a menu");
    glutSwapBuffers();
}

fn reshape(width: i32, height: i32) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, 0, height, -height, height);
    glMatrixMode(GL_MODELVIEW);
}

fn spin() {
    ANGLE.set(glutGet(GLUT_ELAPSED_TIME) as f32 / 20.0);
    glutPostRedisplay();
}

fn main_menu(choice: i32) {
    if choice == QUIT {
        glutLeaveMainLoop();
    } else if SPINNING.get() {
        glutIdleFunc(NULL);
        glutChangeToMenuEntry(3, "Spin", SPIN);
    } else {
        glutIdleFunc(spin);
        glutChangeToMenuEntry(3, "Stop", SPIN);
    }
    SPINNING.update(|spinning| !spinning);
}

/// A menu that sets `choice` to the number of the chosen name.
fn choice_menu(choice: &'static Global<usize>, names: &[&str]) -> i32 {
    let menu = glutCreateMenu(|index| {
        choice.set(index as usize);
        glutPostRedisplay();
    });
    for (index, name) in names.iter().enumerate() {
        glutAddMenuEntry(name, index);
    }
    menu
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(640, 400);
    glutCreateWindow("menus and text");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(|key, _x, _y| {
        if key == 27 {
            glutLeaveMainLoop();
        }
    });

    let shapes = choice_menu(&SHAPE, &SHAPES.map(|(name, _)| name));
    let colours = choice_menu(&COLOUR, &COLOURS.map(|(name, _)| name));
    glutCreateMenu(main_menu);
    glutAddSubMenu("Shape", shapes);
    glutAddSubMenu("Colour", colours);
    glutAddMenuEntry("Spin", SPIN);
    glutAddMenuEntry("Quit", QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);

    glClearColor(0.1, 0.12, 0.18, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, &[-1, 2, 3, 0]);
    glutMainLoop();
}
