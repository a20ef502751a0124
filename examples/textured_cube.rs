//! A wooden crate on a tiled floor, with mipmapped textures under lighting and fog.
//! The far tiles show how the filters differ.
//!
//! - F: next filter
//! - Esc: quit

use fixedgl_glut::prelude::*;

const SIZE: usize = 256;
const SKY: [f32; 4] = [0.09, 0.11, 0.16, 1.0];
const FILTERS: [(GLenum, GLenum); 3] =
    [(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR), (GL_LINEAR, GL_LINEAR), (GL_NEAREST, GL_NEAREST)];

static ANGLE: Global<f32> = Global::new(35.0);

/// Makes a texture from a function that gives the colour at (s, t).
fn paint(color_at: fn(f32, f32) -> [f32; 3]) -> GLuint {
    let centre = |texel: usize| (texel as f32 + 0.5) / SIZE as f32;
    let texels: Vec<_> =
        (0..SIZE * SIZE).map(|at| color_at(centre(at % SIZE), centre(at / SIZE))).collect();
    let mut name = 0;
    glGenTextures(1, &mut name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, SIZE, SIZE, 0, GL_RGB, GL_FLOAT, &texels);
    name
}

/// Planks, behind a frame and a diagonal brace.
fn wood(s: f32, t: f32) -> [f32; 3] {
    const BOARD: f32 = 0.13;
    let (from_side, from_end) = (s.min(1.0 - s), t.min(1.0 - t));
    let from_brace = (s - t).abs() * 0.7 - BOARD / 2.0;
    // Each board has a direction for its grain, a distance to its nearest joint, and a tone.
    let (along, across, joint, tone) = if from_side < BOARD {
        (t, s, from_side.min(BOARD - from_side), 1.0)
    } else if from_end < BOARD {
        (s, t, from_end.min(BOARD - from_end), 0.95)
    } else if from_brace < 0.0 {
        ((s + t) * 0.7, (s - t) * 0.7, -from_brace, 0.9)
    } else {
        let (plank, within) = ((t * 7.0).floor(), (t * 7.0).fract());
        let shadow = (from_brace.min(from_side.min(from_end) - BOARD) * 12.0 + 0.5).min(1.0);
        (s + plank, t, within.min(1.0 - within) / 7.0, shadow * (0.74 + 0.06 * (plank * 2.4).sin()))
    };
    let rings = across * 260.0 + 2.5 * (along * 7.0 + across * 31.0).sin();
    let grain = 0.9 + 0.06 * rings.sin() + 0.04 * (rings * 0.37).sin();
    let shade = tone * grain * (0.35 + joint * 80.0).min(1.0);
    [0.9 * shade, 0.63 * shade, 0.34 * shade]
}

fn tiles(s: f32, t: f32) -> [f32; 3] {
    let near_joint = |at: f32| ((at * 2.0).fract() - 0.5).abs() > 0.48;
    if near_joint(s) || near_joint(t) {
        [0.15, 0.16, 0.18]
    } else if (s < 0.5) == (t < 0.5) {
        [0.72, 0.74, 0.76]
    } else {
        [0.25, 0.34, 0.44]
    }
}

/// A square that faces +z, with its texture repeated.
fn square(radius: f32, z: f32, repeats: f32) {
    glBegin(GL_QUADS);
    glNormal3f(0, 0, 1);
    for (s, t) in [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)] {
        glTexCoord2f(s * repeats, t * repeats);
        glVertex3f((2.0 * s - 1.0) * radius, (2.0 * t - 1.0) * radius, z);
    }
    glEnd();
}

fn display(crate_texture: GLuint, floor_texture: GLuint) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2.4, 5.5, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, &[0.55, 0.8, 0.7, 0.0]);
    glRotatef(ANGLE.get(), 0, 1, 0);

    glBindTexture(GL_TEXTURE_2D, crate_texture);
    for (angle, x, y) in [(0, 0, 1), (90, 0, 1), (180, 0, 1), (270, 0, 1), (90, 1, 0), (270, 1, 0)]
    {
        glPushMatrix();
        glRotatef(angle, x, y, 0);
        square(1.0, 1.0, 1.0);
        glPopMatrix();
    }

    glBindTexture(GL_TEXTURE_2D, floor_texture);
    glRotatef(-90, 1, 0, 0);
    square(40.0, -1.0, 40.0);
    glutSwapBuffers();
}

fn set_filters(textures: [GLuint; 2], (shrinking, magnifying): (GLenum, GLenum)) {
    for texture in textures {
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, shrinking);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnifying);
    }
}

fn reshape(width: i32, height: i32) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, f64::from(width) / f64::from(height.max(1)), 1, 60);
    glMatrixMode(GL_MODELVIEW);
}

fn turn(_value: i32) {
    ANGLE.set((ANGLE.get() + 0.3) % 360.0);
    glutPostRedisplay();
    glutTimerFunc(16, turn, 0);
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Textured cube");

    glClearColor(SKY[0], SKY[1], SKY[2], SKY[3]);
    glFogfv(GL_FOG_COLOR, &SKY);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.075);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[1, 1, 1, 1]);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.35, 0.35, 0.4, 1.0]);
    for capability in [GL_DEPTH_TEST, GL_TEXTURE_2D, GL_LIGHTING, GL_LIGHT0, GL_FOG] {
        glEnable(capability);
    }

    let textures = [paint(wood), paint(tiles)];
    let mut filter = 0;
    set_filters(textures, FILTERS[filter]);

    glutDisplayFunc(move || display(textures[0], textures[1]));
    glutReshapeFunc(reshape);
    glutKeyboardFunc(move |key, _x, _y| match key {
        b'f' => {
            filter = (filter + 1) % FILTERS.len();
            set_filters(textures, FILTERS[filter]);
        }
        27 => exit(0),
        _ => {}
    });
    glutTimerFunc(16, turn, 0);
    glutMainLoop();
}
