//! Compares what was drawn with what the specification asks for.

use std::fmt::Display;

use fixedgl::glam::Vec4;
use fixedgl::prelude::*;

/// The side of each scene, in pixels.
pub(super) const SIDE: i32 = 32;

/// In steps of 1/255. A driver may round either way when it stores a texel, filters or blends, and
/// writes a pixel.
const COLOR_TOLERANCE: f64 = 3.0;

/// A value that is further from the expected one than a correct driver's may be.
pub(super) struct Mismatch {
    pub(super) what: String,
    pub(super) expected: Vec<f64>,
    pub(super) actual: Vec<f64>,
    pub(super) tolerance: f64,
}

#[derive(Default)]
pub(super) struct Findings {
    pub(super) compared: usize,
    pub(super) mismatches: Vec<Mismatch>,
    /// Why nothing could be checked.
    pub(super) skipped: Option<&'static str>,
}

/// The pixels of a rectangle: its left, bottom, width and height.
pub(super) fn pixels([x, y, width, height]: [i32; 4]) -> Vec<[u8; 4]> {
    let mut colors = vec![[0; 4]; (width * height) as usize];
    glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, &mut colors);
    colors
}

impl Findings {
    fn compare(&mut self, what: impl Display, [expected, actual]: [&[f64]; 2], tolerance: f64) {
        self.compared += 1;
        if !expected.iter().zip(actual).all(|(a, b)| (a - b).abs() <= tolerance) {
            let (what, expected, actual) = (what.to_string(), expected.into(), actual.into());
            self.mismatches.push(Mismatch { what, expected, actual, tolerance });
        }
    }

    pub(super) fn number(&mut self, what: impl Display, actual: f64, expected: f64, within: f64) {
        self.compare(what, [&[expected], &[actual]], within);
    }

    /// `expected` is clamped, as the colour buffer would.
    pub(super) fn color(&mut self, what: impl Display, at: [i32; 2], expected: Vec4) {
        let steps = (expected.clamp(Vec4::ZERO, Vec4::ONE) * 255.0).round();
        self.color_within(what, at, steps.as_dvec4().into(), COLOR_TOLERANCE);
    }

    /// For operations on bits, which allow no rounding.
    pub(super) fn exact_color(&mut self, what: impl Display, at: [i32; 2], expected: [u8; 4]) {
        self.color_within(what, at, expected.map(f64::from), 0.0);
    }

    fn color_within(
        &mut self,
        what: impl Display,
        [x, y]: [i32; 2],
        expected: [f64; 4],
        within: f64,
    ) {
        let actual = pixels([x, y, 1, 1])[0].map(f64::from);
        self.compare(format_args!("{what}, at ({x}, {y})"), [&expected, &actual], within);
    }

    /// Counts the pixels of a rectangle that are not as they were cleared.
    pub(super) fn drawn(&mut self, what: impl Display, area: [i32; 4], expected: i32, within: i32) {
        let count = pixels(area).iter().filter(|color| **color != [0; 4]).count();
        self.number(format_args!("pixels of {what}"), count as f64, expected.into(), within.into());
    }

    pub(super) fn depth(&mut self, what: impl Display, [x, y]: [i32; 2], expected: f64) {
        let mut depth = [0.0_f32];
        glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &mut depth);
        // The specification asks for about five digits of each operation.
        self.number(
            format_args!("depth of {what}, at ({x}, {y})"),
            depth[0].into(),
            expected,
            1e-4,
        );
    }

    pub(super) fn stencil(&mut self, what: impl Display, [x, y]: [i32; 2], expected: u8) {
        let mut index = [0_u8];
        glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &mut index);
        let what = format_args!("stencil of {what}, at ({x}, {y})");
        self.number(what, index[0].into(), expected.into(), 0.0);
    }
}
