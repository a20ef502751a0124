//! Textures and pixel rectangles: against the specification's equations, and against Mesa.

mod accumulation;
mod bitmaps;
mod environment;
mod errors;
mod image_files;
mod images;
#[cfg(target_os = "linux")]
mod mesa;
mod objects;
mod rectangles;
mod sampling;

use fixedgl_glut::prelude::*;
use fixedgl_glut::{Format, Headless};

type Rgba = [u8; 4];

const SIZE: i32 = 32;
const CLEAR: Rgba = [0; 4];
const WHITE: Rgba = [255; 4];
const RED: Rgba = [255, 0, 0, 255];
const GREEN: Rgba = [0, 255, 0, 255];
const BLUE: Rgba = [0, 0, 255, 255];

/// A context whose coordinates are pixels.
fn start() -> Headless {
    in_pixels(fixedgl_tests::headless(SIZE, SIZE))
}

fn start_with(choose: impl FnOnce(&mut Format)) -> Headless {
    let mut format = Format::default();
    choose(&mut format);
    fixedgl_tests::use_strict_core();
    in_pixels(Headless::with_format(SIZE, SIZE, format).unwrap())
}

fn in_pixels(context: Headless) -> Headless {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, SIZE, 0, SIZE, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    context
}

#[track_caller]
fn pixel(x: i32, y: i32) -> Rgba {
    let mut color = [7; 4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut color);
    assert_eq!(glGetError(), GL_NO_ERROR);
    color
}

/// The places of all pixels that are not clear, row by row from the bottom.
fn drawn() -> Vec<(i32, i32)> {
    let mut colors = vec![CLEAR; (SIZE * SIZE) as usize];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, &mut colors);
    (0..)
        .zip(colors)
        .filter(|(_, color)| *color != CLEAR)
        .map(|(at, _)| (at % SIZE, at / SIZE))
        .collect()
}

/// Covers the window with the current colour and texture coordinates, and reads the result.
#[track_caller]
fn cover() -> Rgba {
    glRecti(0, 0, SIZE, SIZE);
    pixel(5, 5)
}

/// Allows for the rounding of 8-bit arithmetic.
#[track_caller]
fn assert_near(actual: Rgba, expected: Rgba) {
    let near = actual.iter().zip(expected).all(|(actual, expected)| actual.abs_diff(expected) <= 2);
    assert!(near, "{actual:?} is not {expected:?}");
}

fn set_filters(target: GLenum, filter: GLenum) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
}

/// Fills a level of the bound 2D texture with one colour.
fn fill_level(level: i32, format: GLenum, side: usize, color: Rgba) {
    let texels = vec![color; side * side];
    glTexImage2D(GL_TEXTURE_2D, level, format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels);
}

/// Makes the bound 2D texture one texel, and enables it.
fn use_texel(format: GLenum, color: Rgba) {
    fill_level(0, format, 1, color);
    glEnable(GL_TEXTURE_2D);
}

fn level_parameter(target: GLenum, level: i32, pname: GLenum) -> i32 {
    let mut value = -1;
    glGetTexLevelParameteriv(target, level, pname, &mut value);
    value
}

fn integer(pname: GLenum) -> i32 {
    let mut value = -1;
    glGetIntegerv(pname, &mut value);
    value
}

/// How many samples pass the depth test while `draw` runs.
fn samples_of(draw: impl FnOnce()) -> u32 {
    let mut samples = 0;
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &mut samples);
    samples
}
