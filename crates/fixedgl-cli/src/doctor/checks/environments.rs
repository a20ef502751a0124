//! How textures combine with the fragment (section 3.8.13).

use fixedgl::glam::{Vec3, Vec4};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::Findings;

pub(super) const SCENES: &[Scene] = &[
    ("environment modes", modes),
    ("base formats", formats),
    ("combiners", combiners),
    ("eight units", eight_units),
];

const FRAGMENT: Vec4 = RUST;
const TEXEL: Vec4 = TEAL;
const CONSTANT: Vec4 = PLUM;

fn set(pname: u32, value: u32) {
    glTexEnvi(GL_TEXTURE_ENV, pname, value);
}

fn set_up() {
    color(FRAGMENT);
    plain_texture(TEXEL);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &CONSTANT.to_array());
}

fn modes(found: &mut Findings) {
    let product = FRAGMENT * TEXEL;
    let blended = FRAGMENT * (1.0 - TEXEL) + CONSTANT * TEXEL;
    set_up();
    for (name, mode, expected) in [
        ("GL_REPLACE", GL_REPLACE, TEXEL),
        ("GL_MODULATE", GL_MODULATE, product),
        ("GL_DECAL", GL_DECAL, with_alpha(FRAGMENT.lerp(TEXEL, TEXEL.w).truncate(), FRAGMENT)),
        ("GL_BLEND", GL_BLEND, with_alpha(blended.truncate(), product)),
        ("GL_ADD", GL_ADD, with_alpha((FRAGMENT + TEXEL).truncate(), product)),
    ] {
        set(GL_TEXTURE_ENV_MODE, mode);
        cover(0.0);
        found.color(name, MIDDLE, expected);
    }
}

fn formats(found: &mut Findings) {
    let (texel, grey) = (PLUM, Vec3::splat(PLUM.x));
    set_up();
    for (name, format, factor) in [
        ("GL_ALPHA", GL_ALPHA, Vec3::ONE.extend(texel.w)),
        ("GL_LUMINANCE", GL_LUMINANCE, grey.extend(1.0)),
        ("GL_LUMINANCE16_ALPHA16", GL_LUMINANCE16_ALPHA16, grey.extend(texel.w)),
        ("GL_INTENSITY", GL_INTENSITY, grey.extend(texel.x)),
        ("GL_RGB", GL_RGB, texel.with_w(1.0)),
    ] {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, &texel.to_array());
        cover(0.0);
        found.color(name, MIDDLE, FRAGMENT * factor);
    }
}

fn combiners(found: &mut Findings) {
    set_up();
    set(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set(GL_SOURCE1_RGB, GL_PRIMARY_COLOR);
    set(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_COLOR);
    set(GL_COMBINE_ALPHA, GL_SUBTRACT);
    set(GL_SOURCE0_ALPHA, GL_CONSTANT);
    glTexEnvf(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 2);
    let (a, b, c) = (TEXEL.truncate(), 1.0 - FRAGMENT.truncate(), CONSTANT.w);
    for (name, function, rgb) in [
        ("GL_ADD_SIGNED", GL_ADD_SIGNED, a + b - 0.5),
        ("GL_INTERPOLATE", GL_INTERPOLATE, a * c + b * (1.0 - c)),
        ("GL_SUBTRACT", GL_SUBTRACT, a - b),
        ("GL_DOT3_RGB", GL_DOT3_RGB, Vec3::splat(4.0 * (a - 0.5).dot(b - 0.5))),
    ] {
        set(GL_COMBINE_RGB, function);
        cover(0.0);
        found.color(name, MIDDLE, rgb.extend(2.0 * (CONSTANT.w - FRAGMENT.w)));
    }
}

/// With all else that the shader's stages may hand on, which is near the least that a driver allows.
fn eight_units(found: &mut Findings) {
    let mut expected = Vec4::W;
    for unit in 0..8 {
        let mut texel = Vec4::W;
        texel[unit % 3] = (20 + 7 * unit) as f32 / 255.0;
        expected += texel.with_w(0.0);
        glActiveTexture(GL_TEXTURE0 + unit as u32);
        new_texture(GL_TEXTURE_2D);
        image(GL_TEXTURE_2D, 0, 2, &[WHITE, texel]);
        set(GL_TEXTURE_ENV_MODE, GL_ADD);
        glMultiTexCoord2f(GL_TEXTURE0 + unit as u32, 0.75, 0.5);
    }
    for switch in
        [GL_LIGHTING, GL_LIGHT0, GL_FOG].into_iter().chain(GL_CLIP_PLANE0..=GL_CLIP_PLANE5)
    {
        glEnable(switch);
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &[0.0, 0.0, 0.0, 1.0]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.2, 0.1, 0.3, 1.0]);
    cover(0.0);
    found.color("their sum, and a highlight", MIDDLE, expected + Vec4::new(0.2, 0.1, 0.3, 0.0));
}
