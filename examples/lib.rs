//! What the gallery's examples share: a window, panels, captions, keys and a clock.

use fixedgl_glut::prelude::*;

/// The colour that [`open_window`] clears to.
pub const BACKGROUND: [f32; 4] = [0.07, 0.08, 0.11, 1.0];
/// The height in pixels of the footer that lists the keys.
const FOOTER: i32 = 30;

static SECONDS: Global<f32> = Global::new(0.0);
static PAUSED: Global<bool> = Global::new(false);

/// Opens a double-buffered window with smooth edges, the depth test, and light 0.
pub fn open_window(title: &str, width: i32, height: i32) {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH | GLUT_MULTISAMPLE);
    glutInitWindowSize(width, height);
    glutCreateWindow(title);
    glClearColor(BACKGROUND[0], BACKGROUND[1], BACKGROUND[2], BACKGROUND[3]);
    for capability in [GL_DEPTH_TEST, GL_NORMALIZE, GL_LIGHTING, GL_LIGHT0] {
        glEnable(capability);
    }
}

/// Turns a capability off if it is on, and on if it is off.
pub fn toggle(capability: GLenum) {
    if glIsEnabled(capability) { glDisable(capability) } else { glEnable(capability) }
}

/// Calls `handle` for each key, in lower case, and redraws. Space pauses, and Escape quits.
pub fn on_key(mut handle: impl FnMut(u8) + 'static) {
    glutKeyboardFunc(move |key, _x, _y| {
        match key {
            27 => exit(0),
            b' ' => PAUSED.update(|paused| !paused),
            _ => handle(key.to_ascii_lowercase()),
        }
        glutPostRedisplay();
    });
}

/// Starts the clock of [`seconds`], and redraws about 60 times a second while it runs.
pub fn animate() {
    fn tick(then: i32) {
        let now = glutGet(GLUT_ELAPSED_TIME);
        if !PAUSED.get() {
            SECONDS.update(|seconds| seconds + (now - then) as f32 / 1000.0);
            glutPostRedisplay();
        }
        glutTimerFunc(16, tick, now);
    }
    glutTimerFunc(16, tick, glutGet(GLUT_ELAPSED_TIME));
}

/// How long the animation has run, without its pauses.
pub fn seconds() -> f32 {
    SECONDS.get()
}

/// Draws into cell `index` of a grid, counting from the top left, with a fresh modelview matrix
/// and a perspective of `degrees` from bottom to top.
pub fn panel(index: usize, [columns, rows]: [i32; 2], degrees: f32) {
    let width = (glutGet(GLUT_WINDOW_WIDTH) / columns).max(1);
    let height = ((glutGet(GLUT_WINDOW_HEIGHT) - FOOTER) / rows).max(1);
    let (column, row) = (index as i32 % columns, index as i32 / columns);
    glViewport(column * width, FOOTER + (rows - 1 - row) * height, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(degrees, f64::from(width) / f64::from(height), 0.5, 100);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

/// Clears the window, and draws into all of it as one [`panel`].
pub fn whole_window(degrees: f32) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    panel(0, [1, 1], degrees);
}

/// The current panel's left, bottom, width and height.
pub fn viewport() -> [i32; 4] {
    let mut viewport = [0; 4];
    glGetIntegerv(GL_VIEWPORT, &mut viewport);
    viewport
}

/// Writes a caption at the bottom centre of the current panel, in a font that suits its size.
pub fn caption(text: &str) {
    let [left, bottom, width, _] = viewport();
    let font = if width < 200 { GLUT_BITMAP_HELVETICA_12 } else { GLUT_BITMAP_HELVETICA_18 };
    write_centred(text, font, [left + width / 2, bottom + 7], [0.88, 0.9, 0.94]);
}

/// Writes `keys` along the bottom of the window, and shows the frame.
pub fn show_frame(keys: &[&str]) {
    let (text, middle) =
        ([keys, &["Esc: quit"]].concat().join("      "), glutGet(GLUT_WINDOW_WIDTH) / 2);
    write_centred(&text, GLUT_BITMAP_HELVETICA_12, [middle, 10], [0.55, 0.62, 0.75]);
    glutSwapBuffers();
}

fn write_centred(text: &str, font: Font, [x, y]: [i32; 2], color: [f32; 3]) {
    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT | GL_LIGHTING_BIT);
    for capability in [GL_DEPTH_TEST, GL_FOG, GL_TEXTURE_2D] {
        glDisable(capability);
    }
    glColor3fv(&color);
    glWindowPos2i(x - glutBitmapLength(font, text) / 2, y);
    glutBitmapString(font, text);
    glPopAttrib();
}

/// Marks a light with a small unlit ball.
pub fn lamp([x, y, z]: [f32; 3], radius: f32) {
    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT);
    glDisable(GL_LIGHTING);
    glColor3f(1, 0.95, 0.75);
    glPushMatrix();
    glTranslatef(x, y, z);
    glutSolidSphere(radius, 16, 12);
    glPopMatrix();
    glPopAttrib();
}
