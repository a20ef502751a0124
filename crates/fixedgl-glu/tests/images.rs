//! `gluScaleImage` where the comparison with libGLU cannot reach. With no context, rows are
//! aligned to four bytes.

use fixedgl::gl::*;
use fixedgl_glu::*;

#[test]
fn signed_values_keep_their_sign_and_are_clamped_to_the_new_type() {
    let (input, mut shorts, mut bytes) = ([-1.0_f32, -0.5, 0.5, 3.0], [0_i16; 4], [9_u8; 4]);
    assert_eq!(gluScaleImage(GL_RGBA, 1, 1, GL_FLOAT, &input, 1, 1, GL_SHORT, &mut shorts), 0);
    assert_eq!(shorts, [-32767, -16384, 16384, 32767]);
    assert_eq!(
        gluScaleImage(GL_RGBA, 1, 1, GL_SHORT, &shorts, 1, 1, GL_UNSIGNED_BYTE, &mut bytes),
        0
    );
    assert_eq!(bytes, [0, 0, 128, 255]);
}

#[test]
fn indices_and_bitmaps_keep_their_values() {
    let (mut wide, mut bits) = ([0_u16; 4], [0x0f_u8]);
    let format = GL_COLOR_INDEX;
    gluScaleImage(format, 8, 1, GL_BITMAP, &[0b1100_0011_u8], 4, 1, GL_UNSIGNED_SHORT, &mut wide);
    assert_eq!(wide, [1, 0, 0, 1]);
    gluScaleImage(format, 4, 1, GL_UNSIGNED_SHORT, &wide, 4, 1, GL_BITMAP, &mut bits);
    assert_eq!(bits, [0b1001_1111]);
}

#[test]
fn an_image_that_is_too_short_is_refused_and_nothing_is_written() {
    let scale = |input: &[u8], side: i32, output: &mut [u8]| {
        gluScaleImage(GL_RGB, 1, 2, GL_UNSIGNED_BYTE, input, side, side, GL_UNSIGNED_BYTE, output)
    };
    let (input, mut output) = ([10, 20, 30, 99, 30, 40, 50], [0; 3]);
    assert_eq!(scale(&input[1..], 1, &mut output), GLU_INVALID_VALUE);
    assert_eq!(scale(&input, 1, &mut output[1..]), GLU_INVALID_VALUE);
    assert_eq!(scale(&input, i32::MAX, &mut output), GLU_INVALID_VALUE);
    assert_eq!(output, [0; 3]);
    assert_eq!((scale(&input, 1, &mut output), output), (0, [20, 30, 40]));
}
