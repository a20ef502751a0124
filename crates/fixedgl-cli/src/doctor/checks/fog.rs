//! The colour sum and fog (sections 3.9 and 3.10).

use fixedgl::glam::Vec4;
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::Findings;

pub(super) const SCENES: &[Scene] = &[
    ("linear fog", |found| fog(found, GL_LINEAR, |far| (END - far) / (END - START))),
    ("exponential fog", |found| fog(found, GL_EXP, |far| (-DENSITY * far).exp())),
    ("squared exponential fog", |found| {
        fog(found, GL_EXP2, |far| (-(DENSITY * far).powi(2)).exp())
    }),
    ("fog coordinates", coordinates),
    ("the colour sum", color_sum),
];

const START: f32 = 20.0;
const END: f32 = 80.0;
const DENSITY: f32 = 0.02;

fn set_up(mode: u32) {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, mode);
    glFogfv(GL_FOG_COLOR, &TEAL.to_array());
    for (pname, value) in [(GL_FOG_START, START), (GL_FOG_END, END), (GL_FOG_DENSITY, DENSITY)] {
        glFogf(pname, value);
    }
    color(RUST);
}

fn fogged(clearness: f32) -> Vec4 {
    with_alpha(TEAL.lerp(RUST, clearness.clamp(0.0, 1.0)).truncate(), RUST)
}

fn fog(found: &mut Findings, mode: u32, clearness: fn(f32) -> f32) {
    set_up(mode);
    for far in [10.0, 35.0, 60.0, 95.0] {
        cover(-far);
        // Straight ahead of the eye, where every measure of distance is the same.
        found.color(format_args!("a distance of {far}"), [0, 0], fogged(clearness(far)));
    }
}

fn coordinates(found: &mut Findings) {
    set_up(GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    cover_with(0.0, |corner| glFogCoordf(START + corner.x * (END - START)));
    for pixel in [[3, 8], [16, 16], [26, 4]] {
        found.color("fog from left to right", pixel, fogged(1.0 - centre(pixel).x / 32.0));
    }
}

fn color_sum(found: &mut Findings) {
    glEnable(GL_COLOR_SUM);
    color(TEAL);
    glSecondaryColor3f(0.5, 0.1, 0.6);
    cover(0.0);
    found.color("the sum", MIDDLE, TEAL + Vec4::new(0.5, 0.1, 0.6, 0.0));
}
