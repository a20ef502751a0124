//! Images, bitmaps and accumulation.

use fixedgl::gl::*;

use super::{MIDDLE, play, square};
use crate::scene::call;

/// Section 3.6.4. Mesa leaves it white.
#[test]
fn an_image_is_fogged_at_the_raster_distance() {
    let image = calls![
        glEnable(GL_FOG),
        glFogi(GL_FOG_MODE, GL_LINEAR),
        glRasterPos3fv([0.0, 0.0, -0.6]),
        glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, vec![255_u8]),
    ];
    assert_eq!(play(&[image]).pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 2.1. Mesa gathers bitmaps, and draws them later as one: it gives 51.
#[test]
fn each_bitmap_is_blended_as_it_comes() {
    let dot = || calls![glBitmap(1, 1, 0, 0, 0, 0, vec![255_u8])];
    let adding = calls![
        glColor3f(0.2, 0, 0),
        glRasterPos3fv([0.0; 3]),
        glEnable(GL_BLEND),
        glBlendFunc(GL_ONE, GL_ONE),
    ];
    assert_eq!(play(&[adding, dot(), dot()]).pixel(MIDDLE, MIDDLE)[0], 102);
}

/// Section 3.9. Mesa takes the current secondary colour, or none, instead.
#[test]
fn a_bitmap_adds_the_raster_secondary_colour() {
    let bitmap = calls![
        glEnable(GL_COLOR_SUM),
        glColor3f(1, 0, 0),
        glSecondaryColor3fv([0.0, 0.4, 0.0]),
        glRasterPos3fv([0.0; 3]),
        glSecondaryColor3fv([0.0; 3]),
        glBitmap(1, 1, 0, 0, 0, 0, vec![255_u8]),
    ];
    assert_eq!(play(&[bitmap]).pixel(MIDDLE, MIDDLE), [255, 102, 0, 255]);
}

/// Section 4.2.4. In a window Mesa gives 188.
#[test]
fn half_black_and_half_white_accumulate_to_middle_grey() {
    let mixing = calls![glAccum(GL_ACCUM, 0.5), glAccum(GL_RETURN, 1)];
    let outcome = play(&[calls![glAccum(GL_LOAD, 0.5)], square(GL_POLYGON), mixing]);
    let grey = outcome.pixel(MIDDLE, MIDDLE)[0];
    assert!(grey.abs_diff(128) <= 1, "{grey}");
}
