//! How texels combine with fragments.

use super::*;

const FRAGMENT: [f32; 4] = [0.2, 0.4, 0.6, 0.8];
const TEXEL: [f32; 4] = [0.6, 0.2, 1.0, 0.4];
const CONSTANT: [f32; 4] = [1.0, 0.8, 0.0, 0.2];

fn bytes(color: [f32; 4]) -> Rgba {
    color.map(|component| (component * 255.0).round() as u8)
}

fn set(settings: &[(GLenum, GLenum)]) {
    for (pname, value) in settings {
        glTexEnvi(GL_TEXTURE_ENV, *pname, *value);
    }
}

#[test]
fn rgba_data_in_an_rgb_texture_has_alpha_1() {
    let _context = start();
    use_texel(GL_RGB, [255, 0, 0, 9]);
    set(&[(GL_TEXTURE_ENV_MODE, GL_COMBINE), (GL_COMBINE_ALPHA, GL_REPLACE)]);
    glColor4f(1, 1, 1, 0.5);
    assert_eq!(cover(), RED);
}

#[test]
fn every_mode_follows_the_specifications_tables_for_every_base_format() {
    let _context = start();
    glColor4fv(&FRAGMENT);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &CONSTANT);
    let [r, g, b, a] = TEXEL.map(Some);
    for (format, texel) in [
        (GL_ALPHA, [None, None, None, a]),
        (GL_LUMINANCE, [r, r, r, None]),
        (GL_LUMINANCE_ALPHA, [r, r, r, a]),
        (GL_INTENSITY, [r; 4]),
        (GL_RGB, [r, g, b, None]),
        (GL_RGBA, [r, g, b, a]),
    ] {
        use_texel(format, bytes(TEXEL));
        for mode in [GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD] {
            let opacity = texel[3].unwrap_or(1.0);
            let expected = std::array::from_fn(|at| match (mode, FRAGMENT[at], texel[at]) {
                (_, fragment, None) => fragment,
                (GL_REPLACE, _, Some(texel)) => texel,
                (GL_DECAL, fragment, _) if at == 3 || ![GL_RGB, GL_RGBA].contains(&format) => {
                    fragment
                }
                (GL_DECAL, fragment, Some(texel)) => fragment * (1.0 - opacity) + texel * opacity,
                (_, fragment, Some(texel)) if at == 3 && format != GL_INTENSITY => fragment * texel,
                (GL_BLEND, fragment, Some(texel)) => {
                    fragment * (1.0 - texel) + CONSTANT[at] * texel
                }
                (GL_ADD, fragment, Some(texel)) => fragment + texel,
                (_, fragment, Some(texel)) => fragment * texel,
            });
            set(&[(GL_TEXTURE_ENV_MODE, mode)]);
            assert_near(cover(), bytes(expected));
        }
    }
}

#[test]
fn combiners_scale_and_clamp() {
    let _context = start();
    glColor4fv(&FRAGMENT);
    use_texel(GL_RGBA, bytes(TEXEL));
    set(&[(GL_TEXTURE_ENV_MODE, GL_COMBINE), (GL_RGB_SCALE, 2), (GL_COMBINE_ALPHA, GL_ADD_SIGNED)]);
    set(&[(GL_COMBINE_RGB, GL_SUBTRACT)]);
    assert_near(cover(), bytes([0.8, 0.0, 0.8, 0.7]));
    set(&[(GL_COMBINE_RGB, GL_DOT3_RGB)]);
    assert_near(cover(), bytes([0.4, 0.4, 0.4, 0.7]));
    set(&[(GL_COMBINE_RGB, GL_DOT3_RGBA)]);
    assert_near(cover(), bytes([0.4, 0.4, 0.4, 0.2]));
    set(&[(GL_ALPHA_SCALE, 2)]);
    assert_near(cover(), bytes([0.4; 4]));
}

#[test]
fn the_extensions_dot_products_are_not_scaled() {
    let _context = start();
    glColor4fv(&FRAGMENT);
    use_texel(GL_RGBA, bytes(TEXEL));
    set(&[(GL_TEXTURE_ENV_MODE, GL_COMBINE), (GL_RGB_SCALE, 4), (GL_ALPHA_SCALE, 2)]);
    set(&[(GL_COMBINE_RGB, GL_DOT3_RGB_EXT)]);
    assert_near(cover(), bytes([0.2, 0.2, 0.2, 2.0 * FRAGMENT[3] * TEXEL[3]]));
    set(&[(GL_COMBINE_RGB, GL_DOT3_RGBA_EXT)]);
    assert_near(cover(), bytes([0.2; 4]));
    let mut function = [0];
    glGetTexEnviv(GL_TEXTURE_ENV, GL_COMBINE_RGB, &mut function);
    assert_eq!(function, [GL_DOT3_RGBA_EXT as i32]);
}

#[test]
fn all_eight_units_act_in_turn_and_may_read_each_others_texels() {
    let _context = start();
    glColor4f(0, 0, 0, 1);
    for unit in 0..8_u8 {
        glActiveTexture(GL_TEXTURE0 + u32::from(unit));
        glBindTexture(GL_TEXTURE_2D, unit + 1);
        use_texel(GL_RGB, [1 << unit, 10, 0, 0]);
        set(&[(GL_TEXTURE_ENV_MODE, GL_ADD)]);
    }
    assert_eq!(cover(), [255, 80, 0, 255]);
    glActiveTexture(GL_TEXTURE6);
    set(&[
        (GL_TEXTURE_ENV_MODE, GL_COMBINE),
        (GL_COMBINE_RGB, GL_REPLACE),
        (GL_SRC0_RGB, GL_TEXTURE2),
    ]);
    assert_eq!(cover(), [128 + 4, 20, 0, 255]);
}
