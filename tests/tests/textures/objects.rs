//! Names, bindings, completeness and the attribute stack.

use super::*;

#[test]
fn level_0_alone_under_the_default_filter_leaves_the_quad_untextured() {
    let _context = start();
    fill_level(0, GL_RGBA, 2, RED);
    glEnable(GL_TEXTURE_2D);
    assert_eq!(cover(), WHITE);
    fill_level(1, GL_RGB, 1, RED);
    assert_eq!(cover(), WHITE, "the levels' formats differ");
    fill_level(1, GL_RGBA, 1, RED);
    assert_eq!(cover(), RED);
}

#[test]
fn texture_0_is_usable_and_a_name_that_was_never_generated_is_made_by_binding() {
    let _context = start();
    use_texel(GL_RGBA, RED);
    assert!(!glIsTexture(0) && !glIsTexture(77));
    glBindTexture(GL_TEXTURE_2D, 77);
    assert!(glIsTexture(77));
    use_texel(GL_RGBA, GREEN);
    assert_eq!(cover(), GREEN);
    glDeleteTextures(1, &[77]);
    assert_eq!((glIsTexture(77), integer(GL_TEXTURE_BINDING_2D), cover()), (false, 0, RED));
}

#[test]
fn generated_names_avoid_those_in_use_and_are_no_textures_until_bound() {
    let _context = start();
    glBindTexture(GL_TEXTURE_2D, 2);
    let mut names = [0; 3];
    glGenTextures(3, &mut names);
    assert!(names.iter().all(|name| ![0, 2].contains(name) && !glIsTexture(*name)), "{names:?}");
    glBindTexture(GL_TEXTURE_1D, 2);
    assert_eq!(glGetError(), GL_INVALID_OPERATION);
}

#[test]
fn geometry_is_drawn_with_the_texels_that_were_there_when_it_was_given() {
    let _context = start();
    glBindTexture(GL_TEXTURE_2D, 1);
    use_texel(GL_RGBA, RED);
    glRecti(0, 0, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    glRecti(1, 0, 2, 1);
    // The same object, changed through another unit.
    glActiveTexture(GL_TEXTURE3);
    glBindTexture(GL_TEXTURE_2D, 1);
    fill_level(0, GL_RGBA, 1, BLUE);
    glRecti(2, 0, 3, 1);
    glDeleteTextures(1, &[1]);
    glRecti(3, 0, 4, 1);
    assert_eq!([0, 1, 2, 3].map(|x| pixel(x, 0)), [RED, GREEN, BLUE, WHITE]);
}

#[test]
fn the_target_with_the_most_dimensions_wins() {
    let _context = start();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
    glEnable(GL_TEXTURE_1D);
    assert_eq!(cover(), RED);
    use_texel(GL_RGBA, GREEN);
    assert_eq!(cover(), GREEN);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &BLUE);
    glEnable(GL_TEXTURE_3D);
    assert_eq!(cover(), BLUE);
}

#[test]
fn popping_restores_bindings_and_the_bound_textures_parameters() {
    let _context = start();
    glBindTexture(GL_TEXTURE_2D, 1);
    fill_level(0, GL_RGBA, 2, RED);
    set_filters(GL_TEXTURE_2D, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glBindTexture(GL_TEXTURE_2D, 2);
    use_texel(GL_RGBA, GREEN);
    assert_eq!(cover(), GREEN);
    glPopAttrib();
    assert_eq!((integer(GL_TEXTURE_BINDING_2D), cover()), (1, RED));

    glPushAttrib(GL_TEXTURE_BIT);
    glDeleteTextures(1, &[1]);
    glPopAttrib();
    assert_eq!((glIsTexture(1), integer(GL_TEXTURE_BINDING_2D), cover()), (false, 0, WHITE));
}

#[test]
fn a_proxy_tells_whether_a_level_fits_even_while_a_list_is_compiled() {
    let _context = start();
    let width_after = |side: i32| {
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, side, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH)
    };
    let greatest = integer(GL_MAX_TEXTURE_SIZE);
    glNewList(1, GL_COMPILE);
    assert_eq!([width_after(greatest), width_after(greatest + 1)], [greatest, 0]);
    glEndList();
    assert_eq!(glGetError(), GL_NO_ERROR);
}
