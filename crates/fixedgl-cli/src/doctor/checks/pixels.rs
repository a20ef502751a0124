//! Bitmaps and pixel rectangles (sections 3.6, 3.7 and 4.3).

use fixedgl::glam::Vec4;
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::Findings;

pub(super) const SCENES: &[Scene] = &[
    ("bitmaps", bitmaps),
    ("zoomed images", zoomed_images),
    ("pixel transfer", transfer),
    ("copying pixels", copying),
    ("images of depth and stencil", depth_and_stencil),
];

fn bitmaps(found: &mut Findings) {
    const ROWS: [u8; 2] = [0b1011_0001, 0b0100_0010];
    color(RUST);
    glRasterPos2f(5.25, 7.25);
    color(TEAL);
    for _ in 0..2 {
        glBitmap(8, 2, 1, 0, 12, 3, &ROWS);
    }
    for [left, bottom] in [[4, 7], [16, 10]] {
        for (x, y) in (0..16).map(|at| (at % 8, at / 8)) {
            let is_set = ROWS[y as usize] << x & 0x80 != 0;
            found.color("a bit", [left + x, bottom + y], if is_set { RUST } else { CLEAR });
        }
    }
}

fn zoomed_images(found: &mut Findings) {
    glWindowPos2i(4, 24);
    glPixelZoom(6, -4);
    glDrawPixels(2, 2, GL_RGBA, GL_FLOAT, &floats(&[RUST, TEAL, PLUM, GREEN]));
    for (pixel, shade) in [([9, 20], RUST), ([10, 20], TEAL), ([9, 19], PLUM), ([10, 19], GREEN)] {
        found.color("an image upside down", pixel, shade);
    }
    found.drawn("the whole scene", WHOLE, 12 * 8, 0);
}

fn transfer(found: &mut Findings) {
    glWindowPos2i(3, 3);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(GL_RED_SCALE, 0.5);
    glPixelTransferf(GL_BLUE_BIAS, 0.25);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, &RUST.to_array());
    glPopAttrib();
    found.color("scale and bias", [3, 3], RUST * Vec4::new(0.5, 1.0, 1.0, 1.0) + 0.25 * Vec4::Z);
}

fn copying(found: &mut Findings) {
    color(PLUM);
    glRectf(2, 2, 6, 5);
    glWindowPos2i(20, 16);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    found.color("the copy", [22, 18], PLUM);
    found.drawn("the copy", [22, 18, 4, 3], 12, 0);
    found.drawn("the whole scene", WHOLE, 24, 0);
}

fn depth_and_stencil(found: &mut Findings) {
    glEnable(GL_DEPTH_TEST);
    glWindowPos2i(8, 8);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &[0.25_f32, 0.7]);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &[0xA5_u8, 0x5A]);
    for (pixel, depth, index) in [([8, 8], 0.25, 0xA5), ([9, 8], 0.7, 0x5A)] {
        found.depth("an image", pixel, depth);
        found.stencil("an image", pixel, index);
    }
}
