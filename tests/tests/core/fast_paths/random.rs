//! Seeded state and geometry.

use fastrand::Rng;
use fixedgl::prelude::*;

pub(super) fn one_of<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

pub(super) fn turn(capability: GLenum, on: bool) {
    if on { glEnable(capability) } else { glDisable(capability) }
}

fn signed(rng: &mut Rng) -> f32 {
    2.0 * rng.f32() - 1.0
}

fn color(rng: &mut Rng) -> [f32; 4] {
    [(); 4].map(|()| 0.2 + 0.8 * rng.f32())
}

pub(super) fn set_color(rng: &mut Rng) {
    glColor4fv(&color(rng));
}

/// A face and a property.
pub(super) fn any_material(rng: &mut Rng) -> [GLenum; 2] {
    let properties = [GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION];
    [one_of(rng, &[GL_FRONT, GL_BACK, GL_FRONT_AND_BACK]), one_of(rng, &properties)]
}

pub(super) fn set_material(rng: &mut Rng) {
    let [face, property] = any_material(rng);
    glMaterialfv(face, property, &color(rng));
}

pub(super) fn any_mode(rng: &mut Rng) -> GLenum {
    let lines = [GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP];
    let polygons = [GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN];
    one_of(rng, &[&[GL_POINTS][..], &lines, &polygons].concat())
}

/// Textures 1 and 2, two lights, and a few changes.
pub(super) fn set_scene(rng: &mut Rng) {
    for name in [1, 2] {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(
            GL_TEXTURE_2D,
            0,
            GL_RGB,
            2,
            2,
            0,
            GL_RGBA,
            GL_FLOAT,
            &[(); 4].map(|()| color(rng)),
        );
    }
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &color(rng));
    glLightfv(GL_LIGHT1, GL_POSITION, &[1, 1, 1, 1]);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, rng.i32(0..2));
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    [GL_LIGHT0, GL_NORMALIZE].into_iter().for_each(glEnable);
    (0..12).for_each(|_| change_state(rng));
}

pub(super) fn change_state(rng: &mut Rng) {
    const SWITCHES: [GLenum; 8] = [
        GL_LIGHTING,
        GL_LIGHT1,
        GL_FOG,
        GL_TEXTURE_2D,
        GL_BLEND,
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_COLOR_MATERIAL,
    ];
    match rng.u8(0..12) {
        0 => glBindTexture(GL_TEXTURE_2D, rng.u32(1..3)),
        1 => glFrontFace(one_of(rng, &[GL_CW, GL_CCW])),
        2 => glShadeModel(one_of(rng, &[GL_FLAT, GL_SMOOTH])),
        3 => glPointSize(one_of(rng, &[1.0, 3.0])),
        4 => {
            glMaterialf(one_of(rng, &[GL_FRONT, GL_FRONT_AND_BACK]), GL_SHININESS, 20.0 * rng.f32())
        }
        5 | 6 => set_material(rng),
        7 => set_color(rng),
        _ => turn(one_of(rng, &SWITCHES), rng.bool()),
    }
}

/// One that a core context lacks.
pub(super) fn set_line_style(rng: &mut Rng) {
    glLineWidth(3);
    glLineStipple(rng.i32(1..4), rng.u16(..) | 0x0f);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    turn(GL_LINE_SMOOTH, rng.u8(0..3) == 0);
    turn(GL_LINE_STIPPLE, rng.u8(0..3) == 0);
    turn(GL_CLIP_PLANE0, rng.u8(0..4) == 0);
    glClipPlane(GL_CLIP_PLANE0, &[1.0, 0.3, 0.0, 0.5]);
}

/// Draws under a matrix of its own.
pub(super) fn placed(rng: &mut Rng, draw: impl FnOnce(&mut Rng)) {
    glPushMatrix();
    glTranslatef(0.7 * signed(rng), 0.7 * signed(rng), 0.3 * signed(rng));
    glRotatef(360.0 * rng.f32(), 0.3, 0.2, 1);
    glScalef(0.6, 0.6, 0.6);
    draw(rng);
    glPopMatrix();
}

/// Positions, each near the one before.
pub(super) fn walk(rng: &mut Rng, count: usize) -> Vec<[f32; 3]> {
    let (mut place, step) = ([(); 3].map(|()| 0.5 * signed(rng)), 1.5 / (count as f32).sqrt());
    let mut next = |_| {
        place = place.map(|it| 0.97 * it + step * signed(rng));
        place
    };
    (0..count).map(&mut next).collect()
}

/// Its vertices set some of their attributes, and call `before` for any others.
pub(super) fn primitive(rng: &mut Rng, mode: GLenum, count: usize, before: impl Fn(&mut Rng)) {
    let [has_normals, has_colors, has_coordinates] = [(); 3].map(|()| rng.bool());
    glBegin(mode);
    for position in walk(rng, count) {
        if has_normals {
            glNormal3f(signed(rng), signed(rng), 1);
        }
        if has_colors {
            set_color(rng);
        }
        if has_coordinates {
            glTexCoord2f(position[0], position[1]);
        }
        before(rng);
        glVertex3fv(&position);
    }
    glEnd();
}

/// Each vertex sets one material colour, and now and then another.
pub(super) fn strip_of_materials(rng: &mut Rng, [face, property]: [GLenum; 2]) {
    let strays = rng.u8(0..3) == 0;
    primitive(rng, GL_TRIANGLE_STRIP, 50, |rng| {
        glMaterialfv(face, property, &color(rng));
        if strays && rng.u8(0..10) == 0 {
            set_material(rng);
        }
    });
}
