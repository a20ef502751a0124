//! Wrap modes, levels of detail, and depth comparison.

use super::*;

#[test]
fn gl_clamp_mixes_half_of_the_border_colour_into_the_edge() {
    let _context = start();
    fill_level(0, GL_RGBA, 4, RED);
    glEnable(GL_TEXTURE_2D);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &[0, 0, 1, 1]);
    for (wrap, filter, expected) in [
        (GL_CLAMP, GL_LINEAR, [128, 0, 128, 255]),
        (GL_CLAMP, GL_NEAREST, RED),
        (GL_CLAMP_TO_EDGE, GL_LINEAR, RED),
        (GL_CLAMP_TO_BORDER, GL_LINEAR, BLUE),
    ] {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        set_filters(GL_TEXTURE_2D, filter);
        for s in [-3, 7] {
            glTexCoord2f(s, 0.5);
            assert_near(cover(), expected);
        }
    }
    // One filter interpolates, and the one in use does not.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    assert_eq!(cover(), RED);
}

#[test]
fn the_border_colour_has_the_textures_base_format() {
    let _context = start();
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &[0.2, 0.4, 0.6, 0.8]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexCoord2f(5, 0.5);
    for (format, expected) in [
        (GL_ALPHA, [255, 255, 255, 204]),
        (GL_LUMINANCE, [51, 51, 51, 255]),
        (GL_LUMINANCE_ALPHA, [51, 51, 51, 204]),
        (GL_INTENSITY, [51; 4]),
        (GL_RGB, [51, 102, 153, 255]),
    ] {
        use_texel(format, CLEAR);
        assert_near(cover(), expected);
    }
}

#[test]
fn biases_add_up_and_limits_hold_the_level() {
    let _context = start();
    for (level, color) in [RED, GREEN, BLUE].into_iter().enumerate() {
        fill_level(level as i32, GL_RGBA, 4 >> level, color);
    }
    glEnable(GL_TEXTURE_2D);
    let a_texel_a_pixel = || {
        glBegin(GL_TRIANGLES);
        for (x, y) in [(0, 0), (4, 0), (0, 4)] {
            glTexCoord2i(x / 4, y / 4);
            glVertex2i(x, y);
        }
        glEnd();
        pixel(1, 1)
    };
    assert_near(a_texel_a_pixel(), RED);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    assert_near(a_texel_a_pixel(), GREEN);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
    assert_near(a_texel_a_pixel(), BLUE);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 1);
    assert_near(a_texel_a_pixel(), GREEN);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    assert_near(a_texel_a_pixel(), RED);
}

#[test]
fn a_depth_texture_gives_its_depth_or_a_comparison_in_each_mode() {
    let _context = start();
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_DEPTH_COMPONENT,
        1,
        1,
        0,
        GL_DEPTH_COMPONENT,
        GL_FLOAT,
        &[0.4_f32],
    );
    glEnable(GL_TEXTURE_2D);
    for (mode, depth, shadowed) in [
        (GL_LUMINANCE, [102, 102, 102, 255], [0, 0, 0, 255]),
        (GL_INTENSITY, [102; 4], CLEAR),
        (GL_ALPHA, [255, 255, 255, 102], [255, 255, 255, 0]),
    ] {
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, mode);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_NONE);
        assert_near(cover(), depth);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        glTexCoord4f(0, 0, 0.7, 2);
        assert_eq!(cover(), WHITE);
        glTexCoord4f(0, 0, 0.9, 2);
        assert_eq!(cover(), shadowed);
    }
}
