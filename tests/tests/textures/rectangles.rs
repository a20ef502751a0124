//! `glDrawPixels`, `glReadPixels` and `glCopyPixels`.

use super::*;

fn stencil_row<const N: usize>(y: i32) -> [u8; N] {
    let mut row = [7; N];
    glReadPixels(0, y, N, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &mut row);
    row
}

fn depth_row<const N: usize>(y: i32) -> [u8; N] {
    let mut row = [7; N];
    glReadPixels(0, y, N, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, &mut row);
    row
}

#[test]
fn zoom_stretches_and_mirrors() {
    let _context = start();
    glWindowPos2i(4, 1);
    glPixelZoom(-2, -1);
    glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE, WHITE, WHITE, WHITE]);
    assert_eq!([0, 1, 2, 3].map(|x| pixel(x, 0)), [GREEN, GREEN, RED, RED]);
    assert_eq!(drawn().len(), 4);
}

#[test]
fn a_centre_between_two_shrunken_pixels_shows_the_right_one() {
    let _context = start();
    glWindowPos2i(0, 0);
    glPixelZoom(0.5, 1);
    glDrawPixels(6, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[WHITE, RED, WHITE, GREEN, WHITE, BLUE]);
    assert_eq!([0, 1, 2, 3].map(|x| pixel(x, 0)), [RED, GREEN, BLUE, CLEAR]);
}

#[test]
fn hostile_zooms_draw_at_most_the_window() {
    let _context = start();
    for (zoom, pixels) in [(0.0, 0), (f32::NAN, 0), (-1e30, 0), (1e30, SIZE * SIZE)] {
        glPixelZoom(zoom, zoom);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        assert_eq!(drawn().len(), pixels as usize, "zoom {zoom}");
    }
}

#[test]
fn reading_past_the_window_leaves_those_bytes_and_the_padding_alone() {
    let _context = start();
    glColor4ubv(&RED);
    cover();
    let mut bytes = [7_u8; 14];
    glReadPixels(-1, 0, 2, 2, GL_BGR, GL_UNSIGNED_BYTE, &mut bytes);
    assert_eq!(bytes, [7, 7, 7, 0, 0, 255, 7, 7, 7, 7, 7, 0, 0, 255]);
    glReadPixels(i32::MAX, i32::MIN, 2, 2, GL_BGR, GL_UNSIGNED_BYTE, &mut bytes);
    assert_eq!((glGetError(), bytes[5]), (GL_NO_ERROR, 255));
}

#[test]
fn fragments_are_textured_tested_and_counted() {
    let _context = start();
    use_texel(GL_RGB, [255, 0, 255, 0]);
    glAlphaFunc(GL_GREATER, 0.5);
    glEnable(GL_ALPHA_TEST);
    assert_eq!(samples_of(|| glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[WHITE, [9; 4]])), 1);
    assert_eq!([pixel(0, 0), pixel(1, 0)], [[255, 0, 255, 255], CLEAR]);
}

#[test]
fn depths_are_tested_and_bring_the_raster_colour() {
    let _context = start();
    glClearDepth(0.6);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor4ubv(&GREEN);
    glWindowPos2i(0, 0);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, &[51_u8, 204]);
    assert_eq!((depth_row(0), pixel(0, 0), pixel(1, 0)), ([51, 153], GREEN, CLEAR));
}

#[test]
fn stencil_indices_obey_only_the_scissor_and_the_write_mask() {
    let _context = start();
    glClearStencil(0x81);
    glClear(GL_STENCIL_BUFFER_BIT);
    glStencilFunc(GL_NEVER, 0, 0);
    glDepthFunc(GL_NEVER);
    glScissor(0, 0, 2, 1);
    for test in [GL_STENCIL_TEST, GL_DEPTH_TEST, GL_SCISSOR_TEST] {
        glEnable(test);
    }
    glStencilMask(0x7F);
    glDrawPixels(3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &[0x5A_u8, 0x24, 0x11]);
    assert_eq!((stencil_row(0), drawn()), ([0xDA, 0xA4, 0x81], vec![]));
    glRecti(0, 0, SIZE, SIZE);
    assert_eq!(drawn(), [], "the tests still apply to what follows");
}

#[test]
fn overlapping_copies_read_everything_first_with_any_number_of_samples() {
    for samples in [0, 4] {
        let _context = start_with(|format| {
            (format.depth, format.stencil, format.samples) = (true, true, samples)
        });
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
        let copy = |kind| {
            glWindowPos2i(1, 0);
            glCopyPixels(0, 0, 3, 1, kind);
            glWindowPos2i(0, 0);
        };
        glDrawPixels(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE]);
        copy(GL_COLOR);
        assert_eq!([0, 1, 2, 3].map(|x| pixel(x, 0)), [RED, RED, GREEN, BLUE]);
        glDrawPixels(3, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, &[10_u8, 20, 30]);
        copy(GL_DEPTH);
        assert_eq!(depth_row(0), [10, 10, 20, 30]);
        glDrawPixels(3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &[1_u8, 2, 3]);
        copy(GL_STENCIL);
        assert_eq!(stencil_row(0), [1, 1, 2, 3]);
    }
}

#[test]
fn packed_depths_and_indices_pass_every_test_and_are_not_counted() {
    const DEPTH_STENCIL: GLenum = 0x84F9;
    const UNSIGNED_INT_24_8: GLenum = 0x84FA;
    let _context = start();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    let samples = samples_of(|| {
        glDisable(GL_DEPTH_TEST);
        glRecti(5, 5, 7, 6);
        glEnable(GL_DEPTH_TEST);
        glDrawPixels(1, 1, DEPTH_STENCIL, UNSIGNED_INT_24_8, &[0x8000_0040_u32]);
    });
    let mut packed = [0_u32; 2];
    glReadPixels(0, 0, 2, 1, DEPTH_STENCIL, UNSIGNED_INT_24_8, &mut packed);
    assert_eq!(
        (packed, samples, pixel(0, 0)),
        ([0x8000_0042, 0xFFFF_FF01], fixedgl_tests::as_counted(2), CLEAR)
    );
}

#[test]
fn a_copy_is_transferred_once() {
    let _context = start();
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[200_u8; 4]);
    glPixelTransferf(GL_RED_SCALE, 0.5);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    assert_eq!(pixel(0, 0), [50, 200, 200, 200], "once by the copy and once by the read");
}

#[test]
fn maps_are_read_back_in_each_type() {
    let _context = start();
    glPixelMapusv(GL_PIXEL_MAP_I_TO_R, 2, &[0, u16::MAX]);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, &[3, 9]);
    let (mut floats, mut words) = ([7.0; 2], [7; 2]);
    glGetPixelMapfv(GL_PIXEL_MAP_S_TO_S, &mut floats);
    glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_R, &mut words);
    assert_eq!((floats, words, integer(GL_PIXEL_MAP_I_TO_R_SIZE)), ([3.0, 9.0], [0, u32::MAX], 2));
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, &[0b0100_0000_u8]);
    assert_eq!([pixel(0, 0), pixel(1, 0)], [CLEAR, [255, 0, 0, 0]]);
}

#[test]
fn the_polygon_stipple_obeys_both_sets_of_store_modes() {
    let _context = start();
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPolygonStipple(&[0x03_u8; 128]);
    let mut pattern = [0_u8; 132];
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glGetPolygonStipple(&mut pattern);
    assert_eq!((&pattern[..4], &pattern[4..]), (&[0; 4][..], &[0xC0; 128][..]));
}
