//! A chrome teapot that mirrors a sunset: a cube map, looked up by generated reflection vectors.
//! The camera circles it.
//!
//! - G: gold or chrome
//! - Esc: quit

use fixedgl_glut::prelude::*;

const SIZE: usize = 256;
const TILT: f32 = 14.0;

static ANGLE: Global<f32> = Global::new(20.0);
static GILDED: Global<bool> = Global::new(false);

type Color = [f32; 3];

fn mix(from: Color, to: Color, share: f32) -> Color {
    let share = share.clamp(0.0, 1.0);
    [0, 1, 2].map(|at| from[at] + (to[at] - from[at]) * share)
}

/// What one sees in a direction: a low sun and hills, round a chequered plain.
fn scenery([x, y, z]: [f32; 3]) -> Color {
    const HAZE: Color = [1.0, 0.66, 0.42];
    let length = (x * x + y * y + z * z).sqrt();
    let (x, y, z) = (x / length, y / length, z / length);
    if y < 0.0 {
        let waves = (x / y * 5.0).sin() * (z / y * 5.0).sin();
        // The squares' edges soften with distance, where they would otherwise shimmer.
        let ground = mix([0.1, 0.09, 0.14], [0.8, 0.74, 0.68], 0.5 + waves * y * y * 40.0);
        return mix(ground, HAZE, (1.0 + y).powi(10));
    }
    let bearing = x.atan2(z);
    let ridge = 0.05 + 0.03 * (bearing * 5.0).sin() + 0.012 * (bearing * 13.0 + 1.0).sin();
    let from_sun = 1.0 - (-0.1 * x + 0.13 * y - 0.986 * z);
    let sky = mix(HAZE, [0.1, 0.25, 0.6], (y * 1.6).powf(0.7));
    let sky = mix(sky, [1.0, 0.97, 0.85], 0.002 / (from_sun.max(0.0) + 0.001));
    mix(sky, mix(HAZE, [0.3, 0.2, 0.33], 0.3 + y * 9.0), (ridge - y) * 150.0)
}

fn make_cube_map() {
    type Direction = fn(f32, f32) -> [f32; 3];
    let faces: [(GLenum, Direction); 6] = [
        (GL_TEXTURE_CUBE_MAP_POSITIVE_X, |s, t| [1.0, -t, -s]),
        (GL_TEXTURE_CUBE_MAP_NEGATIVE_X, |s, t| [-1.0, -t, s]),
        (GL_TEXTURE_CUBE_MAP_POSITIVE_Y, |s, t| [s, 1.0, t]),
        (GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, |s, t| [s, -1.0, -t]),
        (GL_TEXTURE_CUBE_MAP_POSITIVE_Z, |s, t| [s, -t, 1.0]),
        (GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, |s, t| [-s, -t, -1.0]),
    ];
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    let signed = |texel: usize| (2 * texel + 1) as f32 / SIZE as f32 - 1.0;
    for (face, direction) in faces {
        let texel = |at| scenery(direction(signed(at % SIZE), signed(at / SIZE)));
        let texels: Vec<Color> = (0..SIZE * SIZE).map(texel).collect();
        glTexImage2D(face, 0, GL_RGB8, SIZE, SIZE, 0, GL_RGB, GL_FLOAT, &texels);
    }
}

fn generate_coordinates(mode: GLenum) {
    for coordinate in [GL_S, GL_T, GL_R] {
        glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode);
    }
}

fn display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    // The generated vectors are in eye space. The texture matrix rotates them to world space.
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glRotatef(-ANGLE.get(), 0, 1, 0);
    glRotatef(-TILT, 1, 0, 0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();

    // From inside a box, each point's position is the direction in which it is seen.
    generate_coordinates(GL_EYE_LINEAR);
    glColor3f(1, 1, 1);
    glutSolidCube(40);

    glTranslatef(0, 0, -4.4);
    glRotatef(TILT, 1, 0, 0);
    glRotatef(ANGLE.get(), 0, 1, 0);
    generate_coordinates(GL_REFLECTION_MAP);
    glColor3fv(if GILDED.get() { &[1.0, 0.8, 0.35] } else { &[0.88, 0.92, 0.97] });
    glutSolidTeapot(1);
    glutSwapBuffers();
}

fn orbit(_value: i32) {
    ANGLE.set((ANGLE.get() + 0.2) % 360.0);
    glutPostRedisplay();
    glutTimerFunc(16, orbit, 0);
}

fn main() {
    glutInit();
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Environment map");

    make_cube_map();
    glTexGenfv(GL_R, GL_EYE_PLANE, &[0, 0, 1, 0]);
    for generated in [GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R] {
        glEnable(generated);
    }
    glEnable(GL_TEXTURE_CUBE_MAP);
    glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST);

    glutDisplayFunc(display);
    glutReshapeFunc(|width, height| {
        glViewport(0, 0, width, height);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        gluPerspective(52, f64::from(width) / f64::from(height.max(1)), 1, 50);
    });
    glutKeyboardFunc(|key, _x, _y| match key {
        b'g' => GILDED.set(!GILDED.get()),
        27 => exit(0),
        _ => {}
    });
    glutTimerFunc(16, orbit, 0);
    glutMainLoop();
}
