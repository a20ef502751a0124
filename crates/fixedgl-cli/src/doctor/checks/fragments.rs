//! The tests and operations that fragments meet (chapter 4).

use fixedgl::glam::Vec4;
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::Findings;

pub(super) const SCENES: &[Scene] = &[
    ("the alpha test", alpha_test),
    ("the stencil test", stencil_test),
    ("the depth test", depth_test),
    ("equal depths in several passes", several_passes),
    ("occlusion queries", occlusion),
    ("blending", blending),
    ("logic operations", logic),
    ("write masks", masks),
    ("accumulation", accumulation),
];

fn alpha_test(found: &mut Findings) {
    glEnable(GL_ALPHA_TEST);
    // Whether alpha passes below the reference, at it, and above it.
    for (name, function, passes) in [
        ("GL_LESS", GL_LESS, [true, false, false]),
        ("GL_EQUAL", GL_EQUAL, [false, true, false]),
        ("GL_GEQUAL", GL_GEQUAL, [false, true, true]),
    ] {
        glAlphaFunc(function, 0.4);
        for (alpha, passes) in [0.38, 0.4, 0.42].into_iter().zip(passes) {
            clear_to(CLEAR);
            color(RUST.with_w(alpha));
            cover(0.0);
            let expected = if passes { RUST.with_w(alpha) } else { CLEAR };
            found.color(format_args!("{alpha} under {name} 0.4"), MIDDLE, expected);
        }
    }
}

fn stencil_test(found: &mut Findings) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0x35, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    color(RUST);
    glRectf(0, 0, 16, 32);
    glStencilFunc(GL_EQUAL, 0x05, 0x0F);
    glStencilOp(GL_INVERT, GL_KEEP, GL_INCR);
    color(TEAL);
    cover(0.0);
    for (what, pixel, shade, index) in
        [("passing", [8, 16], TEAL, 0x36), ("failing", [24, 16], CLEAR, 0xFF)]
    {
        found.color(what, pixel, shade);
        found.stencil(what, pixel, index);
    }
}

fn depth_test(found: &mut Findings) {
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0.2, 0.6);
    for (shade, z) in [(RUST, 0.0), (TEAL, 50.0), (PLUM, 20.0)] {
        color(shade);
        cover(z);
    }
    found.color("the nearest of three", MIDDLE, TEAL);
    found.depth("the nearest of three", MIDDLE, 0.2 + 0.4 * 0.25);
}

/// Each pass has a shader of its own.
fn several_passes(found: &mut Findings) {
    glTranslatef(16, 16, -7);
    glRotatef(37, 0.3, 1, 0.2);
    glEnable(GL_DEPTH_TEST);
    color(RED);
    glRectf(-70, -70, 70, 70);
    glDepthFunc(GL_EQUAL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    plain_texture(TEAL);
    [GL_LIGHTING, GL_LIGHT0, GL_FOG].into_iter().for_each(glEnable);
    found.drawn("the first pass", WHOLE, 32 * 32, 0);
    glRectf(-70, -70, 70, 70);
    found.drawn("what the second pass missed", WHOLE, 0, 0);
}

fn occlusion(found: &mut Findings) {
    let (mut name, mut samples) = ([0], [0]);
    glEnable(GL_DEPTH_TEST);
    glRectf(0, 0, 10, 32);
    glGenQueries(1, &mut name);
    glBeginQuery(GL_SAMPLES_PASSED, name[0]);
    cover(-10.0);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectiv(name[0], GL_QUERY_RESULT, &mut samples);
    // On OpenGL ES the counter has one bit, and stops at 1.
    let mut bits = [0];
    glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &mut bits);
    let expected = if bits == [1] { 1.0 } else { 22.0 * 32.0 };
    found.number("samples that are not hidden", samples[0].into(), expected, 0.0);
}

fn blending(found: &mut Findings) {
    let (new, old) = (RUST, TEAL);
    glEnable(GL_BLEND);
    glBlendColor(PLUM.x, PLUM.y, PLUM.z, PLUM.w);
    color(new);
    for (name, equation, [source, destination], expected) in [
        ("by alpha", GL_FUNC_ADD, [GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA], old.lerp(new, new.w)),
        ("by stored alpha", GL_FUNC_ADD, [GL_DST_ALPHA, GL_SRC_COLOR], new * old.w + old * new),
        ("subtracting", GL_FUNC_SUBTRACT, [GL_ONE, GL_CONSTANT_COLOR], new - old * PLUM),
        ("the greater", GL_MAX, [GL_ONE, GL_ONE], new.max(old)),
    ] {
        clear_to(old);
        glBlendEquation(equation);
        glBlendFunc(source, destination);
        cover(0.0);
        found.color(name, MIDDLE, expected);
    }
}

fn logic(found: &mut Findings) {
    // Only 0 and 1 are sure to be stored without rounding.
    let (new, old) = ([255_u8, 255, 0, 0], [255_u8, 0, 255, 0]);
    type Operation = fn(u8, u8) -> u8;
    let operations: [(_, _, Operation); 3] = [
        ("GL_XOR", GL_XOR, |new, old| new ^ old),
        ("GL_AND_INVERTED", GL_AND_INVERTED, |new, old| !new & old),
        ("GL_INVERT", GL_INVERT, |_, old| !old),
    ];
    glEnable(GL_COLOR_LOGIC_OP);
    glColor4ubv(&new);
    for (name, operation, apply) in operations {
        clear_to(Vec4::from(old.map(f32::from)) / 255.0);
        glLogicOp(operation);
        cover(0.0);
        found.exact_color(name, MIDDLE, [0, 1, 2, 3].map(|at| apply(new[at], old[at])));
    }
}

fn masks(found: &mut Findings) {
    clear_to(TEAL);
    glColorMask(true, false, true, false);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(false);
    color(RUST);
    cover(0.0);
    found.color("red and blue alone", MIDDLE, Vec4::new(RUST.x, TEAL.y, RUST.z, TEAL.w));
    found.depth("a masked draw", MIDDLE, 1.0);
}

fn accumulation(found: &mut Findings) {
    clear_to(RUST);
    glAccum(GL_LOAD, 0.5);
    clear_to(TEAL);
    glAccum(GL_ACCUM, -0.75);
    glAccum(GL_MULT, 0.5);
    glAccum(GL_ADD, 0.3);
    glAccum(GL_RETURN, 1.5);
    found.color("a weighted sum", MIDDLE, ((0.5 * RUST - 0.75 * TEAL) * 0.5 + 0.3) * 1.5);
}
