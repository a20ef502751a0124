//! Random settings of all the state that decides what a shader does.

use crate::{one_of, switch};
use fastrand::Rng;
use fixedgl::prelude::*;

const FORMATS: [GLenum; 6] =
    [GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY];
const FUNCTIONS: [GLenum; 8] = [
    GL_REPLACE,
    GL_MODULATE,
    GL_ADD,
    GL_ADD_SIGNED,
    GL_INTERPOLATE,
    GL_SUBTRACT,
    GL_DOT3_RGB,
    GL_DOT3_RGBA,
];
const ENVIRONMENTS: [GLenum; 8] = [
    GL_MODULATE,
    GL_REPLACE,
    GL_DECAL,
    GL_BLEND,
    GL_ADD,
    GL_COMBINE,
    GL_DIFFUSE_MAP_FIXEDGL,
    GL_SPECULAR_MAP_FIXEDGL,
];

fn color(rng: &mut Rng) -> [f32; 4] {
    [(); 4].map(|()| 0.1 + 0.6 * rng.f32())
}

/// Changes the state of a new context.
pub(crate) fn set(rng: &mut Rng) {
    lighting(rng);
    for unit in GL_TEXTURE0..=GL_TEXTURE7 {
        if rng.u8(..6) == 0 {
            glActiveTexture(unit);
            texture(rng);
            environment(rng);
            coordinates(rng);
        }
    }
    for capability in [
        GL_FOG,
        GL_ALPHA_TEST,
        GL_COLOR_SUM,
        GL_NORMALIZE,
        GL_POLYGON_STIPPLE,
        GL_POINT_SMOOTH,
        GL_POINT_SPRITE,
        GL_LINE_SMOOTH,
        GL_LINE_STIPPLE,
        GL_CLIP_PLANE0 + rng.u32(..6),
    ] {
        switch(capability, rng.u8(..3) == 0);
    }
    glFogi(GL_FOG_MODE, one_of(rng, &[GL_LINEAR, GL_EXP, GL_EXP2]));
    glFogi(GL_FOG_COORD_SRC, one_of(rng, &[GL_FRAGMENT_DEPTH, GL_FOG_COORD]));
    glAlphaFunc(rng.u32(GL_NEVER..=GL_ALWAYS), 0.3);
    glShadeModel(one_of(rng, &[GL_FLAT, GL_SMOOTH, GL_SMOOTH]));
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, &[1, rng.u8(..2), 0]);
    glLineWidth(one_of(rng, &[1, 3]));
    glColor4fv(&color(rng));
    glSecondaryColor3fv(&color(rng));
    glFogCoordf(rng.f32());
}

fn lighting(rng: &mut Rng) {
    switch(GL_LIGHTING, rng.u8(..4) > 0);
    switch(GL_PER_PIXEL_LIGHTING_FIXEDGL, rng.bool());
    glColorMaterial(
        one_of(rng, &[GL_FRONT, GL_BACK, GL_FRONT_AND_BACK]),
        one_of(rng, &[GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION]),
    );
    switch(GL_COLOR_MATERIAL, rng.bool());
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, rng.bool());
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, rng.bool());
    glLightModeli(
        GL_LIGHT_MODEL_COLOR_CONTROL,
        rng.u32(GL_SINGLE_COLOR..=GL_SEPARATE_SPECULAR_COLOR),
    );
    let vector = rng.u32(GL_HALFWAY_VECTOR_FIXEDGL..=GL_REFLECTION_VECTOR_FIXEDGL);
    glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL, vector);
    if rng.u8(..4) > 0 {
        one_of(rng, Material::ALL).apply(GL_FRONT);
    }
    for light in GL_LIGHT0..=GL_LIGHT7 {
        switch(light, rng.u8(..4) == 0);
        glLightfv(light, GL_DIFFUSE, &color(rng));
        glLightfv(light, GL_SPECULAR, &color(rng));
        glLightfv(light, GL_POSITION, &[rng.f32(), rng.f32(), 2.0, rng.u8(..2).into()]);
        glLightf(light, GL_LINEAR_ATTENUATION, one_of(rng, &[0.0, 0.3]));
        glLightf(light, GL_SPOT_CUTOFF, one_of(rng, &[180, 40]));
        glLightf(light, GL_SPOT_INNER_CUTOFF_FIXEDGL, one_of(rng, &[180, 10]));
    }
}

fn texture(rng: &mut Rng) {
    let target = one_of(rng, &[GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP]);
    let is_depth = target != GL_TEXTURE_3D && rng.u8(..4) == 0;
    let [stored, given] =
        if is_depth { [GL_DEPTH_COMPONENT; 2] } else { [one_of(rng, &FORMATS), GL_RGBA] };
    let texels = [(); 8].map(|()| color(rng));
    glBindTexture(target, rng.u32(1..));
    let face = |face| glTexImage2D(face, 0, stored, 2, 2, 0, given, GL_FLOAT, &texels);
    match target {
        GL_TEXTURE_1D => glTexImage1D(target, 0, stored, 2, 0, given, GL_FLOAT, &texels),
        GL_TEXTURE_2D => face(target),
        GL_TEXTURE_3D => glTexImage3D(target, 0, stored, 2, 2, 2, 0, given, GL_FLOAT, &texels),
        _ => (GL_TEXTURE_CUBE_MAP_POSITIVE_X..).take(6).for_each(face),
    }
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, one_of(rng, &[GL_NEAREST, GL_LINEAR]));
    glTexParameteri(target, GL_TEXTURE_WRAP_S, one_of(rng, &[GL_REPEAT, GL_CLAMP]));
    glTexParameteri(
        target,
        GL_TEXTURE_COMPARE_MODE,
        one_of(rng, &[GL_NONE, GL_COMPARE_R_TO_TEXTURE]),
    );
    glEnable(target);
}

fn environment(rng: &mut Rng) {
    let sources = [GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0];
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, one_of(rng, &ENVIRONMENTS));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &color(rng));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, one_of(rng, &FUNCTIONS));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, one_of(rng, &FUNCTIONS[..6]));
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + rng.u32(..3), one_of(rng, &sources));
    glTexEnvi(
        GL_TEXTURE_ENV,
        GL_OPERAND0_RGB + rng.u32(..3),
        rng.u32(GL_SRC_COLOR..=GL_ONE_MINUS_SRC_ALPHA),
    );
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, one_of(rng, &[1, 2]));
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, rng.bool());
}

fn coordinates(rng: &mut Rng) {
    let modes = [GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_NORMAL_MAP, GL_REFLECTION_MAP, GL_SPHERE_MAP];
    for (axis, allowed) in (0..).zip([5, 5, 4]) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, one_of(rng, &modes[..allowed]));
        switch(GL_TEXTURE_GEN_S + axis, rng.u8(..3) == 0);
    }
    glMatrixMode(GL_TEXTURE);
    glRotatef(one_of(rng, &[0, 30]), 0, 0, 1);
    glMatrixMode(GL_MODELVIEW);
}
