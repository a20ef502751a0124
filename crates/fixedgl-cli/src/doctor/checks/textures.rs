//! Looking textures up (section 3.8), and generating coordinates (section 2.11.4).

use fixedgl::glam::{Vec3, Vec4, vec3, vec4};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::{Findings, SIDE};

pub(super) const SCENES: &[Scene] = &[
    ("filters", filtering),
    ("wrap modes", wrapping),
    ("mipmap levels", levels),
    ("generated mipmaps", generated_mipmaps),
    ("1D and 3D textures", other_dimensions),
    ("cube maps", cube_maps),
    ("shadow maps", shadow_maps),
    ("generated coordinates", generated_coordinates),
    ("sphere maps", sphere_maps),
    ("copying to a texture", copying),
];

const FOUR: [Vec4; 4] = [RUST, TEAL, PLUM, GREEN];

fn look_up(coordinates: Vec3) {
    glTexCoord3fv(&coordinates.to_array());
    cover(0.0);
}

fn two_by_two(filter: u32) {
    new_texture(GL_TEXTURE_2D);
    filters(GL_TEXTURE_2D, filter, filter);
    image(GL_TEXTURE_2D, 0, 2, &FOUR);
}

/// [`FOUR`], filtered linearly at coordinates between 0.25 and 0.75.
fn filtered(s: f32, t: f32) -> Vec4 {
    let [across, up] = [s, t].map(|it| 2.0 * it - 0.5);
    RUST.lerp(TEAL, across).lerp(PLUM.lerp(GREEN, across), up)
}

fn filtering(found: &mut Findings) {
    two_by_two(GL_NEAREST);
    cover_with(0.0, |corner| glTexCoord2f(corner.x, corner.y));
    for (pixel, texel) in [[13, 13], [18, 13], [13, 18], [18, 18]].into_iter().zip(FOUR) {
        found.color("the nearest texel", pixel, texel);
    }
    filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    cover_with(0.0, |corner| glTexCoord2f(corner.x, corner.y));
    for pixel in [[10, 13], [21, 11], [16, 22]] {
        let place = centre(pixel) / SIDE as f32;
        found.color("the linear filter", pixel, filtered(place.x, place.y));
    }
}

fn wrapping(found: &mut Findings) {
    new_texture(GL_TEXTURE_2D);
    filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    image(GL_TEXTURE_2D, 0, 4, &FOUR);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &BLUE.to_array());
    for (name, mode, expected) in [
        ("GL_REPEAT", GL_REPEAT, FOUR[1]),
        ("GL_MIRRORED_REPEAT", GL_MIRRORED_REPEAT, FOUR[2]),
        ("GL_CLAMP_TO_EDGE", GL_CLAMP_TO_EDGE, FOUR[3]),
        ("GL_CLAMP_TO_BORDER", GL_CLAMP_TO_BORDER, BLUE),
        ("GL_CLAMP", GL_CLAMP, FOUR[3].midpoint(BLUE)),
    ] {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, mode);
        look_up(vec3(1.375, 0.5, 0.0));
        found.color(name, MIDDLE, expected);
    }
}

fn levels(found: &mut Findings) {
    let colors = [RUST, TEAL, PLUM, GREEN, BLUE, RED, WHITE, WHITE];
    new_texture(GL_TEXTURE_2D);
    filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR);
    for (level, shade) in (0..).zip(colors) {
        let side = 128 >> level;
        image(GL_TEXTURE_2D, level, side, &vec![shade; side * side]);
    }
    // Under GL_CLAMP the shader finds the level itself.
    for (name, wrap) in [("GL_REPEAT", GL_REPEAT), ("GL_CLAMP", GL_CLAMP)] {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        for (texels_a_pixel, bias, level) in [(1.0, 0, 0), (2.0, 0, 1), (4.0, 0, 2), (2.0, 2, 3)] {
            glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias);
            // Only s varies, so every measure that the specification allows gives the same level.
            cover_with(0.0, |corner| {
                glTexCoord2f(0.5 + (corner.x - 0.5) * texels_a_pixel / 4.0, 0.5)
            });
            found.color(format_args!("level {level}, under {name}"), MIDDLE, colors[level]);
        }
    }
}

fn generated_mipmaps(found: &mut Findings) {
    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    // No filter is prescribed, but each gives this.
    image(GL_TEXTURE_2D, 0, 8, &[PLUM; 64]);
    cover_with(0.0, |corner| glTexCoord2f(16.0 * corner.x, 16.0 * corner.y));
    found.color("the third level", MIDDLE, PLUM);
}

fn other_dimensions(found: &mut Findings) {
    new_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_FLOAT, &floats(&FOUR));
    look_up(vec3(0.6, 7.0, 0.0));
    found.color("the third texel of a row", MIDDLE, FOUR[2]);

    new_texture(GL_TEXTURE_3D);
    filters(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 1, 2, 0, GL_RGBA, GL_FLOAT, &floats(&FOUR));
    look_up(vec3(0.375, 0.5, 0.625));
    found.color("between two slices", MIDDLE, filtered(0.375, 0.625));
}

fn cube_maps(found: &mut Findings) {
    let colors = [RUST, TEAL, PLUM, RED, GREEN, BLUE];
    new_texture(GL_TEXTURE_CUBE_MAP);
    filters(GL_TEXTURE_CUBE_MAP, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    for (face, shade) in (GL_TEXTURE_CUBE_MAP_POSITIVE_X..).zip(colors) {
        image(face, 0, 2, &[shade; 4]);
        image(face, 1, 1, &[WHITE]);
    }
    for (face, shade) in colors.into_iter().enumerate() {
        let axis = Vec3::AXES[face / 2] * if face % 2 == 0 { 1.0 } else { -1.0 };
        // A direction's length has no bearing on the level.
        cover_with(0.0, |corner| {
            glTexCoord3fv(&(200.0 * axis + 60.0 * corner.extend(corner.x)).to_array());
        });
        found.color(format_args!("the face towards {}", axis + 0.0), MIDDLE, shade);
    }
}

fn shadow_maps(found: &mut Findings) {
    let (target, format) = (GL_TEXTURE_2D, GL_DEPTH_COMPONENT);
    new_texture(target);
    glTexImage2D(target, 0, format, 1, 1, 0, format, GL_FLOAT, &[0.4_f32]);
    look_up(Vec3::ZERO);
    found.color("a depth as luminance", MIDDLE, vec4(0.4, 0.4, 0.4, 1.0));
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    for (name, depth, expected) in [("in front", 0.39, WHITE), ("in shadow", 0.41, Vec4::W)] {
        look_up(Vec3::Z * depth);
        found.color(name, MIDDLE, expected);
    }
}

fn generate(mode: u32) {
    two_by_two(GL_LINEAR);
    for (coordinate, switch) in [(GL_S, GL_TEXTURE_GEN_S), (GL_T, GL_TEXTURE_GEN_T)] {
        glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode);
        glEnable(switch);
    }
}

fn generated_coordinates(found: &mut Findings) {
    generate(GL_OBJECT_LINEAR);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, &[0.0, 0.02, 0.0, 0.0]);
    glTexGenfv(GL_T, GL_EYE_PLANE, &[0.01, 0.0, 0.01, 0.0]);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.3, 0.2, 0);
    glScalef(0.5, 1, 1);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, 10);
    cover(0.0);
    for pixel in [[3, 26], [24, 7]] {
        let place = centre(pixel);
        let expected = filtered(0.3 + 0.01 * place.y, 0.2 + 0.01 * (place.x + 10.0));
        found.color("planes, and then a matrix", pixel, expected);
    }
}

fn sphere_maps(found: &mut Findings) {
    let (normal, z) = (vec3(0.3, -0.2, 1.0).normalize(), -90.0);
    generate(GL_SPHERE_MAP);
    glNormal3fv(&normal.to_array());
    glTranslatef(0, 0, z);
    primitive(GL_TRIANGLES, &TRIANGLE.map(Into::into));
    let corners = TRIANGLE.map(|corner| {
        let ray = corner.extend(z).normalize();
        let reflected = ray - 2.0 * normal.dot(ray) * normal;
        (reflected / (2.0 * (reflected + Vec3::Z).length()) + 0.5).extend(0.0)
    });
    for pixel in [[1, 1], [6, 12]] {
        let place = between(corners, pixel);
        found.color("the reflection", pixel, filtered(place.x, place.y));
    }
}

fn copying(found: &mut Findings) {
    clear_to(TEAL);
    color(PLUM);
    glRectf(0, 0, 8, 8);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 8, 8, 0);
    color(WHITE);
    cover_with(0.0, |corner| glTexCoord2f(corner.x, corner.y));
    found.color("inside the copied square", [13, 13], PLUM);
    found.color("outside it", [18, 13], TEAL);
}
