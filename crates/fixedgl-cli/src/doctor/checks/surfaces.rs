//! Surfaces with other buffers than the usual one has.

use fixedgl::host::{self, Format};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::{Findings, pixels};

pub(super) fn scenes() -> [(Scene, Format); 3] {
    [
        (("no alpha", no_alpha), Format::new()),
        (("two buffers", two_buffers), Format::new().with_alpha(true).with_double_buffer(true)),
        (("multisampling", multisampling), Format::new().with_depth(true).with_samples(4)),
    ]
}

fn no_alpha(found: &mut Findings) {
    clear_to(TEAL);
    found.color("a cleared pixel", MIDDLE, TEAL.with_w(1.0));
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA);
    color(RUST);
    cover(0.0);
    found.color("blending with an alpha of 1", MIDDLE, RUST.with_w(1.0));
}

fn two_buffers(found: &mut Findings) {
    glDrawBuffer(GL_FRONT_AND_BACK);
    color(RUST);
    cover(0.0);
    glDrawBuffer(GL_BACK);
    color(TEAL);
    glRectf(0, 0, 16, 32);
    found.color("the back buffer", [24, 16], RUST);
    glReadBuffer(GL_FRONT);
    found.color("the front buffer", [8, 16], RUST);
    host::swap_buffers();
    found.color("the front buffer after a swap", [8, 16], TEAL);
}

fn multisampling(found: &mut Findings) {
    let mut samples = [0];
    glGetIntegerv(GL_SAMPLES, &mut samples);
    if samples[0] < 2 {
        found.skipped = Some("the driver has none");
        return;
    }
    primitive(GL_TRIANGLES, &[[0.0, 0.0], [32.0, 0.0], [32.0, 5.0]]);
    let reds = Vec::from_iter(pixels(WHOLE).iter().map(|it| f64::from(it[0]) / 255.0));
    // Samples may lie anywhere in a pixel, so each column may be off by up to half of one.
    found.number("the area of a triangle", reds.iter().sum(), 80.0, 16.0);
    let has_partial = reds.iter().any(|red| (0.05..0.95).contains(red));
    found.number("whether its edge is smoothed", has_partial.into(), 1.0, 0.0);
}
