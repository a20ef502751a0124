//! The colours, shapes and textures that scenes have in common.

use fixedgl::glam::{Vec2, Vec3, Vec4, vec2, vec4};
use fixedgl::prelude::*;

use crate::doctor::findings::{Findings, SIDE};

/// A name, and what draws and judges it.
pub(super) type Scene = (&'static str, fn(&mut Findings));

pub(super) const CLEAR: Vec4 = Vec4::ZERO;
pub(super) const WHITE: Vec4 = Vec4::ONE;
pub(super) const RED: Vec4 = vec4(1.0, 0.0, 0.0, 1.0);
pub(super) const GREEN: Vec4 = vec4(0.0, 1.0, 0.0, 1.0);
pub(super) const BLUE: Vec4 = vec4(0.0, 0.0, 1.0, 1.0);
// No two components of these are alike, so that mixing any up shows.
pub(super) const RUST: Vec4 = vec4(0.8, 0.4, 0.2, 0.6);
pub(super) const TEAL: Vec4 = vec4(0.12, 0.64, 0.72, 0.32);
pub(super) const PLUM: Vec4 = vec4(0.56, 0.24, 0.92, 0.84);

pub(super) const WHOLE: [i32; 4] = [0, 0, SIDE, SIDE];
pub(super) const MIDDLE: [i32; 2] = [SIDE / 2; 2];

pub(super) fn color(color: Vec4) {
    glColor4fv(&color.to_array());
}

pub(super) fn clear_to(color: Vec4) {
    glClearColor(color.x, color.y, color.z, color.w);
    glClear(GL_COLOR_BUFFER_BIT);
}

pub(super) fn primitive(mode: u32, corners: &[[f32; 2]]) {
    glBegin(mode);
    corners.iter().for_each(glVertex2fv);
    glEnd();
}

/// Anticlockwise, from the bottom left.
pub(super) const UNIT_SQUARE: [Vec2; 4] = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y];

/// Covers the scene. `attributes` is given each corner's place, from 0 to 1.
pub(super) fn cover_with(z: f32, attributes: impl Fn(Vec2)) {
    glBegin(GL_QUADS);
    for corner in UNIT_SQUARE {
        attributes(corner);
        glVertex3fv(&(corner * SIDE as f32).extend(z).to_array());
    }
    glEnd();
}

pub(super) fn cover(z: f32) {
    cover_with(z, |_| ());
}

/// The centre of a pixel.
pub(super) fn centre([x, y]: [i32; 2]) -> Vec2 {
    vec2(x as f32, y as f32) + 0.5
}

/// The lower left half of the scene, and some pixels in it.
pub(super) const TRIANGLE: [Vec2; 3] = [Vec2::ZERO, vec2(SIDE as f32, 0.0), vec2(0.0, SIDE as f32)];
pub(super) const IN_TRIANGLE: [[i32; 2]; 4] = [[1, 1], [27, 2], [2, 27], [10, 10]];

/// Interpolates between the corners of [`TRIANGLE`].
pub(super) fn between([a, b, c]: [Vec4; 3], pixel: [i32; 2]) -> Vec4 {
    let share = centre(pixel) / SIDE as f32;
    a + (b - a) * share.x + (c - a) * share.y
}

pub(super) fn with_alpha(rgb: Vec3, of: Vec4) -> Vec4 {
    rgb.extend(of.w)
}

/// Binds and enables a new texture, with nearest filters.
pub(super) fn new_texture(target: u32) {
    let mut name = [0];
    glGenTextures(1, &mut name);
    glBindTexture(target, name[0]);
    glEnable(target);
    filters(target, GL_NEAREST, GL_NEAREST);
}

pub(super) fn filters(target: u32, min: u32, mag: u32) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mag);
}

pub(super) fn floats(colors: &[Vec4]) -> Vec<[f32; 4]> {
    colors.iter().map(Vec4::to_array).collect()
}

pub(super) fn image(target: u32, level: i32, width: usize, texels: &[Vec4]) {
    let height = texels.len() / width;
    glTexImage2D(target, level, GL_RGBA8, width, height, 0, GL_RGBA, GL_FLOAT, &floats(texels));
}

/// A new 2D texture of one texel.
pub(super) fn plain_texture(texel: Vec4) {
    new_texture(GL_TEXTURE_2D);
    image(GL_TEXTURE_2D, 0, 1, &[texel]);
}
