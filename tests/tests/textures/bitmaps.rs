//! `glBitmap`, whose batching must never change the picture.

use super::*;

fn dot() {
    glBitmap(1, 1, 0, 0, 1, 0, &[0x80_u8]);
}

#[test]
fn the_origin_is_subtracted_from_the_raster_position() {
    let _context = start();
    glRasterPos2i(10, 10);
    glBitmap(3, 2, 2, 3, 5, -1, &[0b1010_0000_u8, 0, 0, 0, 0b0101_1111]);
    dot();
    assert_eq!(drawn(), [(8, 7), (10, 7), (9, 8), (15, 9)]);
}

#[test]
fn a_quad_between_two_bitmaps_hides_the_first() {
    let _context = start();
    glRasterPos2i(4, 4);
    dot();
    glColor4ubv(&BLUE);
    glRecti(0, 0, SIZE, SIZE);
    dot();
    assert_eq!([pixel(4, 4), pixel(5, 4)], [BLUE, WHITE]);
}

#[test]
fn each_bitmap_keeps_the_colour_depth_and_state_that_it_was_given_under() {
    let _context = start();
    glEnable(GL_DEPTH_TEST);
    for (color, depth) in [(RED, 0.5), (GREEN, 0.25), (BLUE, 0.75)] {
        glColor4ubv(&color);
        glWindowPos3f(0, 0, depth);
        dot();
    }
    glColorMask(false, false, true, false);
    dot();
    glColorMask(true, true, true, true);
    assert_eq!([pixel(0, 0), pixel(1, 0)], [GREEN, [0, 0, 255, 0]]);
}

#[test]
fn bitmaps_ignore_what_applies_to_polygons_and_the_viewport() {
    let _context = start();
    glRasterPos2i(20, 20);
    glViewport(0, 0, 2, 2);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glPolygonStipple(&[0_u8; 128]);
    glCullFace(GL_FRONT_AND_BACK);
    glClipPlane(GL_CLIP_PLANE0, &[0, 0, 0, -1]);
    for capability in [GL_POLYGON_STIPPLE, GL_CULL_FACE, GL_CLIP_PLANE0, GL_LIGHTING] {
        glEnable(capability);
    }
    dot();
    assert_eq!((drawn(), pixel(20, 20)), (vec![(20, 20)], WHITE));
}

#[test]
fn fragments_are_textured_fogged_and_counted() {
    let _context = start();
    glTexImage1D(
        GL_TEXTURE_1D,
        0,
        GL_RGBA,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        &[RED, [0, 255, 0, 100]],
    );
    set_filters(GL_TEXTURE_1D, GL_NEAREST);
    glEnable(GL_TEXTURE_1D);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, &[0, 0, 1, 1]);
    glEnable(GL_FOG);
    glTexCoord1f(0.75);
    glRasterPos3f(0, 0, -0.2);
    glTexCoord1f(0.25);
    assert_eq!(
        samples_of(|| glBitmap(4, 1, 0, 0, 0, 0, &[0b1101_0000_u8])),
        fixedgl_tests::as_counted(3)
    );
    // Fog leaves alpha alone.
    assert_near(pixel(0, 0), [0, 204, 51, 100]);
}

#[test]
fn more_glyphs_than_the_atlas_holds_are_all_drawn() {
    let _context = start();
    const SIDE: usize = 64;
    for glyph in 0..600 {
        let mut rows = [0_u64; SIDE];
        let (x, y) = (glyph % 32, glyph / 32);
        rows[y] = (1_u64 << 63 >> x).to_be();
        glWindowPos2i(0, 0);
        glBitmap(SIDE, SIDE, 0, 0, 0, 0, &rows);
    }
    assert_eq!(drawn(), Vec::from_iter((0..600).map(|glyph| (glyph % 32, glyph / 32))));
}

#[test]
fn a_bitmap_larger_than_any_texture_is_drawn_where_it_meets_the_window() {
    let _context = start();
    let mut row = vec![0_u8; 10_000];
    row[9_000] = 0x40;
    glBitmap(80_000, 1, 72_000, -3, 0, 0, &row);
    assert_eq!(drawn(), [(1, 3)]);
}

#[test]
fn an_invalid_raster_position_neither_draws_nor_moves() {
    let _context = start();
    glRasterPos2i(3, 3);
    glBitmap(0, 0, 0, 0, -10, 0, NULL);
    glBitmap(8, 1, 0, 0, 0, 0, &[0x01_u8]);
    glRasterPos2i(-1, 3);
    dot();
    assert_eq!(drawn(), [(0, 3)], "a position that was moved outside stays valid");
}

#[test]
fn feedback_gets_tokens_and_nothing_is_drawn() {
    let _context = start();
    let values = SharedArray::new([0.0_f32; 9]);
    glFeedbackBuffer(9, GL_2D, &values);
    glRenderMode(GL_FEEDBACK);
    glWindowPos2i(3, 4);
    dot();
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    assert_eq!(glRenderMode(GL_RENDER), 9);
    let expected = [GL_BITMAP_TOKEN, 3, 4, GL_DRAW_PIXEL_TOKEN, 4, 4, GL_COPY_PIXEL_TOKEN, 4, 4];
    assert_eq!(*values.read(), expected.map(|value| value as f32));
    assert_eq!(drawn(), []);
}
