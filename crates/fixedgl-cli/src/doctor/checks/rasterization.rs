//! Points, lines and the modes of polygons (sections 3.3 to 3.5).
//!
//! A driver's line may be a pixel to either side of the ideal one, and a pixel longer or shorter.

use fixedgl::glam::Vec4;
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::{Findings, pixels};

pub(super) const SCENES: &[Scene] = &[
    ("point sizes", point_sizes),
    ("attenuated points", attenuated_points),
    ("smooth points", smooth_points),
    ("point sprites", sprites),
    ("thin and wide lines", lines),
    ("stippled lines", stippled_lines),
    ("smooth lines", smooth_lines),
    ("polygon modes", polygon_modes),
    ("polygon stipple", polygon_stipple),
    ("polygon offset", polygon_offset),
];

/// False, with the reason noted, if the driver's points are smaller than `size`.
fn has_points_of(found: &mut Findings, size: f32) -> bool {
    let mut range = [0.0; 2];
    glGetFloatv(GL_ALIASED_POINT_SIZE_RANGE, &mut range);
    found.skipped = (range[1] < size).then_some("the driver's points are too small");
    found.skipped.is_none()
}

fn point_sizes(found: &mut Findings) {
    if !has_points_of(found, 9.0) {
        return;
    }
    for size in [1, 4, 9] {
        clear_to(CLEAR);
        glPointSize(size);
        primitive(GL_POINTS, &[[16.25, 16.25]]);
        let corner = 16 - size / 2;
        found.drawn(
            format_args!("its square, at size {size}"),
            [corner, corner, size, size],
            size * size,
            0,
        );
        found.drawn(format_args!("the whole scene, at size {size}"), WHOLE, size * size, 0);
    }
    clear_to(CLEAR);
    primitive(GL_POINTS, &[[-1.0, 16.0], [0.5, 16.5]]);
    found.drawn("a point at the edge, and one past it", WHOLE, 5 * 9, 0);
}

fn attenuated_points(found: &mut Findings) {
    if has_points_of(found, 12.0) {
        glPointSize(12);
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, &[1.0, 0.0, 8.0 / 8100.0]);
        glTranslatef(0, 0, -90);
        primitive(GL_POINTS, &[[4.0, 4.0]]);
        found.drawn("a point at a third of its size", WHOLE, 4 * 4, 0);
    }
}

fn smooth_points(found: &mut Findings) {
    if has_points_of(found, 16.0) {
        glEnable(GL_POINT_SMOOTH);
        glPointSize(16);
        primitive(GL_POINTS, &[[16.0, 16.0]]);
        for (pixel, expected) in
            [([16, 16], WHITE), ([21, 16], WHITE), ([23, 23], CLEAR), ([8, 8], CLEAR)]
        {
            found.color("a disc", pixel, expected);
        }
    }
}

fn sprites(found: &mut Findings) {
    if has_points_of(found, 16.0) {
        new_texture(GL_TEXTURE_2D);
        image(GL_TEXTURE_2D, 0, 2, &[RUST, TEAL, PLUM, GREEN]);
        glEnable(GL_POINT_SPRITE);
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
        glPointSize(16);
        primitive(GL_POINTS, &[[16.0, 16.0]]);
        // The first row is at the top.
        for (pixel, texel) in
            [([11, 20], RUST), ([20, 20], TEAL), ([11, 11], PLUM), ([20, 11], GREEN)]
        {
            found.color("a quarter of the sprite", pixel, texel);
        }
    }
}

fn lines(found: &mut Findings) {
    for width in [1, 2, 5] {
        glLineWidth(width);
        clear_to(CLEAR);
        primitive(GL_LINES, &[[4.5, 10.25], [28.5, 20.25]]);
        found.drawn(format_args!("a column of a line {width} wide"), [16, 11, 1, 9], width, 0);
        found.drawn("all of that line", WHOLE, 24 * width, width);
        clear_to(CLEAR);
        primitive(GL_LINES, &[[20.25, 4.5], [10.25, 28.5]]);
        found.drawn(format_args!("a row of a steep line {width} wide"), [11, 16, 9, 1], width, 0);
    }
    glBegin(GL_LINES);
    for (x, shade) in [(0, RUST), (32, PLUM)] {
        color(shade);
        glVertex2f(x, 4.5);
    }
    glEnd();
    found.color("the colour along a line", [12, 4], RUST.lerp(PLUM, 12.5 / 32.0));
}

fn stippled_lines(found: &mut Findings) {
    const PATTERN: u16 = 0b0100_1101;
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(4, PATTERN);
    for width in [1, 3] {
        clear_to(CLEAR);
        glLineWidth(width);
        // The pattern runs on through the joint.
        primitive(GL_LINE_STRIP, &[[0.5, 16.5], [12.5, 16.5], [31.9, 16.5]]);
        for bit in 0..8 {
            let expected = i32::from(PATTERN >> bit & 1) * width;
            found.drawn(
                format_args!("bit {bit}, {width} wide"),
                [4 * bit + 2, 0, 1, 32],
                expected,
                0,
            );
        }
    }
}

fn smooth_lines(found: &mut Findings) {
    glEnable(GL_LINE_SMOOTH);
    for width in [2.0, 4.5] {
        clear_to(CLEAR);
        glLineWidth(width);
        primitive(GL_LINES, &[[2.0, 16.3], [30.0, 16.3]]);
        let covered = pixels([16, 0, 1, 32]).iter().map(|it| f64::from(it[3]) / 255.0).sum();
        found.number("the coverage across a line", covered, width, 0.25);
    }
}

fn polygon_modes(found: &mut Findings) {
    let square = || glRectf(6.5, 6.5, 25.5, 25.5);
    glPolygonMode(GL_FRONT, GL_LINE);
    for (width, mode_of_back) in [(1, GL_LINE), (3, GL_LINE), (3, GL_FILL)] {
        clear_to(CLEAR);
        glPolygonMode(GL_BACK, mode_of_back);
        glLineWidth(width);
        square();
        found.drawn(format_args!("a row of an outline {width} wide"), [0, 12, 32, 1], 2 * width, 0);
        found.drawn("its inside", [10, 10, 12, 12], 0, 0);
    }
    clear_to(CLEAR);
    glPolygonMode(GL_FRONT, GL_POINT);
    square();
    found.drawn("its corners", WHOLE, 4, 0);
    glFrontFace(GL_CW);
    square();
    found.drawn("the inside of its back", [10, 10, 12, 12], 12 * 12, 0);
}

fn polygon_stipple(found: &mut Findings) {
    let is_set = |x: i32, y: i32| (x + 2 * y) % 5 == 0;
    let row = |y| (0..32).fold(0_u32, |bits, x| bits << 1 | u32::from(is_set(x, y))).to_be_bytes();
    glPolygonStipple(&Vec::from_iter((0..32).flat_map(row)));
    glEnable(GL_POLYGON_STIPPLE);
    cover(0.0);
    let wrong = (0..).zip(pixels(WHOLE)).filter(|(at, it)| (it[0] > 0) != is_set(at % 32, at / 32));
    found.number("pixels unlike the pattern", wrong.count() as f64, 0.0, 0.0);
}

fn polygon_offset(found: &mut Findings) {
    let draw = |shade: Vec4, factor, units| {
        color(shade);
        glPolygonOffset(factor, units);
        glBegin(GL_QUADS);
        UNIT_SQUARE.iter().for_each(|it| glVertex3f(32.0 * it.x, 32.0 * it.y, -64.0 * it.x));
        glEnd();
    };
    [GL_DEPTH_TEST, GL_POLYGON_OFFSET_FILL].into_iter().for_each(glEnable);
    draw(RUST, 0, 0);
    draw(TEAL, 0, -4);
    found.color("a face brought forward by units", MIDDLE, TEAL);
    draw(PLUM, -3, 0);
    // Depth grows by a hundredth for each pixel.
    found.depth("a face brought forward by its slope", MIDDLE, 0.5 + 0.01 * (16.5 - 3.0));
}
