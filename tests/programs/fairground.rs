//! The port of `tests/c/aids/fairground.c`. Its argument names a slip to make, and each slip is on
//! the line of the call that it spoils.

use std::f64::consts::PI;

use fixedgl_glut::prelude::*;

fn slips(name: &str) -> bool {
    std::env::args().skip(1).any(|argument| argument == name)
}

fn pick<T>(name: &str, right: T, wrong: T) -> T {
    if slips(name) { wrong } else { right }
}

fn unless(name: &str, call: impl FnOnce()) {
    if !slips(name) {
        call();
    }
}

fn make_wheel() -> GLuint {
    let wheel = glGenLists(1);
    glNewList(wheel, GL_COMPILE);
    glBegin(pick("primitive", GL_TRIANGLE_FAN, GL_TRIANGLE_STRIP));
    glVertex2f(0, 0);
    for i in 0..pick("short-loop", 8, 7) {
        let angle = f64::from(i) * 2.0 * PI / 7.0;
        let green = 36 * i;
        match slips("respelled") {
            true => glColor4fv(&[1.0, f64::from(green) / 255.0, 0.0, 1.0]),
            false => glColor3ub(255, pick("channels", green, 0), pick("channels", 0, green)),
        }
        glVertex2f(angle.cos(), pick("sign", 1.0, -1.0) * angle.sin());
    }
    glEnd();
    glEndList();
    wheel
}

fn make_tiles() {
    let texel = |x: usize, y: usize| if (x / 2 + y) % 2 == 1 { 255_u8 } else { 90 };
    let texels: [u8; 64] = std::array::from_fn(|at| texel(at % 8, at / 8));
    let turned: [u8; 64] = std::array::from_fn(|at| texel(at / 8, at % 8));
    let (target, grey) = (GL_TEXTURE_2D, GL_LUMINANCE);
    glTexImage2D(target, 0, grey, 8, 8, 0, grey, GL_UNSIGNED_BYTE, pick("rows", &texels, &turned));
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    if !slips("no-filter") {
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, pick("filter", GL_NEAREST, GL_LINEAR));
    }
}

fn draw_floor() {
    let corners = [-3_f32, -1., 2., 3., -1., 2., 3., -1., -3., -3., -1., -3.];
    let places = [0_f32, 0., 1., 0., 1., 1., 0., 1.];
    glEnable(pick("refused", GL_TEXTURE_2D, GL_TEXTURE));
    glColor3f(0.5, 0.9, 0.6);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(pick("size", 3, 2), GL_FLOAT, 0, &corners);
    glTexCoordPointer(2, GL_FLOAT, 0, &places);
    glDrawArrays(GL_QUADS, 0, 4);
    glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    glDisable(GL_TEXTURE_2D);
}

fn display(wheel: GLuint) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(pick("split", 0, 1), 2, 6, pick("split", 0, 1), 0, 0, 0, 1, 0);
    if slips("split") {
        glTranslatef(1, 0, 0);
    }
    glLightfv(GL_LIGHT0, GL_POSITION, &[2, 4, 3, pick("positional", 0, 1)]);
    draw_floor();

    glPushMatrix();
    glTranslatef(pick("swapped", -1.5, 0.5), pick("swapped", 0.5, -1.5), 0);
    let time = f64::from(glutGet(GLUT_ELAPSED_TIME));
    glRotatef(20.0 + time / pick("speed", 4.0, 2.0), 0, 0, 1);
    glCallList(wheel);
    unless("no-pop", glPopMatrix);

    glColor3f(1, 1, 0);
    glRasterPos2f(-2, 1.7);
    let text = "<b>Fair & square";
    if slips("respelled") {
        glutBitmapString(GLUT_BITMAP_8_BY_13, text);
    } else {
        for letter in text.chars() {
            glutBitmapCharacter(pick("font", GLUT_BITMAP_8_BY_13, GLUT_BITMAP_9_BY_15), letter);
        }
    }

    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, pick("property", GL_SPECULAR, GL_DIFFUSE), &[1; 4]);
    glMaterialf(GL_FRONT, GL_SHININESS, pick("shininess", 5, 50));
    glTranslatef(1.3, 0, 0);
    glutSolidSphere(1, pick("slices", 20, 10), pick("slices", 10, 20));
    glDisable(GL_LIGHTING);
    if slips("crash") {
        std::process::abort();
    }
    while slips("hang") {
        std::thread::park();
    }
    unless("no-swap", glutSwapBuffers);
}

fn reshape(width: i32, height: i32) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    let aspect = f64::from(width) / f64::from(height);
    let far = pick("far-plane", 20, 30);
    gluPerspective(45, pick("division", aspect, f64::from(width / height)), 1, far);
    glMatrixMode(GL_MODELVIEW);
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(pick("window", 240, 200), 160);
    glutCreateWindow("fairground");
    glutReshapeFunc(reshape);
    glutKeyboardFunc(|key, _, _| {
        if key == pick("key", b'f', b'g') {
            glDisable(GL_FOG);
        }
    });
    if !slips("no-swap") {
        glutIdleFunc(glutPostRedisplay);
    }
    glEnable(GL_DEPTH_TEST);
    unless("no-light", || glEnable(GL_LIGHT0));
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, pick("fog", GL_EXP2, GL_EXP));
    glFogf(GL_FOG_DENSITY, 0.1);
    if slips("unseen") {
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.2, 0.2, 0.2, 0.0]);
    }
    let wheel = make_wheel();
    make_tiles();
    if slips("talkative") {
        println!("<script>alert(1)</script>");
    }
    glutDisplayFunc(move || display(wheel));
    glutMainLoop();
}
