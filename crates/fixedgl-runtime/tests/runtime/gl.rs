//! Pointers that go to OpenGL, GLU and GLUT.

use fixedgl_glut::Headless;
use fixedgl_glut::prelude::*;
use fixedgl_runtime::*;

const SQUARE: [[f32; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

fn context() -> Headless {
    let context = Headless::new(4, 4).unwrap();
    glEnableClientState(GL_VERTEX_ARRAY);
    context
}

fn covers_window(draw: impl FnOnce()) -> bool {
    glClear(GL_COLOR_BUFFER_BIT);
    draw();
    let pixel = malloc::<u8>(4);
    glReadPixels(2, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut *pixel.lend_rest());
    pixel.get() == 255
}

fn draw_square() {
    glDrawArrays(GL_QUADS, 0, 4);
}

#[test]
fn a_kept_array_is_read_at_each_draw() {
    let _context = context();
    let block = calloc::<f32>(9, 4);
    glVertexPointer(2, GL_FLOAT, 0, &(block + 1).kept());
    assert!(!covers_window(draw_square));
    memcpy(block + 1, &SQUARE, 32);
    assert!(covers_window(draw_square));
    let (indices, lists) = (Local::new([0_u8, 1, 2, 3]), Local::<Ptr<u8>>::zeroed());
    lists.set(indices.item(0));
    assert!(covers_window(|| multi_draw_elements(GL_QUADS, &[4], GL_UNSIGNED_BYTE, *lists, 1)));
    assert_eq!(glGetError(), GL_NO_ERROR);

    glDrawArrays(GL_QUADS, 1, 4);
    assert_eq!(glGetError(), GL_INVALID_OPERATION);
    free(block);
    assert!(!covers_window(draw_square));
    assert_eq!(glGetError(), GL_INVALID_OPERATION);
}

#[test]
fn a_small_integer_is_an_offset_into_a_buffer() {
    let _context = context();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 40, Ptr::<Void>::NULL.data(), GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 8, 32, Local::new(SQUARE).data());
    glVertexPointer(2, GL_FLOAT, 0, &(Ptr::<f32>::NULL + 2).kept());
    assert!(covers_window(draw_square));
    assert_eq!(glGetError(), GL_NO_ERROR);
}

#[test]
fn selection_writes_to_the_heap() {
    let _context = context();
    let records = Local::new([9_u32; 6]);
    glSelectBuffer(5, &records.item(1).kept());
    glRenderMode(GL_SELECT);
    glPushName(7);
    glRectf(0, 0, 1, 1);
    assert_eq!(glRenderMode(GL_RENDER), 1);
    assert!(matches!(records.get(), [9, 1, _, _, 7, 9]));
}

#[test]
fn queries_fill_only_what_they_have() {
    let _context = context();
    let mut bytes = [9_u8; 5];
    glColorMask(true, false, true, false);
    get_booleans(GL_COLOR_WRITEMASK, &mut bytes);
    glBindTexture(GL_TEXTURE_2D, 1);
    assert!(textures_resident(1, &[1_u32], &mut bytes[4..]));
    assert_eq!(bytes, [1, 0, 1, 0, 9]);
    assert!(glewIsSupported("GL_VERSION_1_4 GL_ARB_multitexture"));
    assert!(!glewIsSupported("GL_VERSION_2_0") && !glewIsSupported("GL_ARB_multi"));
}

#[test]
fn fonts_pass_through_pointers() {
    for font in [GLUT_STROKE_ROMAN, GLUT_BITMAP_HELVETICA_18] {
        assert_eq!(Ptr::from_font(font).font(), font);
    }
}

#[test]
fn a_combine_callback_of_c_makes_the_crossing() {
    fn combine(at: Ptr<f64>, _: Ptr<Ptr<f64>>, _: Ptr<f32>, out: Ptr<Ptr<f64>>, copy: Ptr<f64>) {
        memcpy(copy, at, 24);
        out.set(copy);
    }
    let (tess, crossing) = (Handle::<Tessellator>::new(gluNewTess()), malloc::<f64>(24));
    gluTessCallback(
        &tess.get(),
        GLU_TESS_COMBINE,
        combiner::<f64, Void, f32, Void>(|_, _, _, _| ()),
    );
    gluTessCallback(&tess.get(), GLU_TESS_COMBINE_DATA, combiner_with_data(combine));
    gluTessBeginPolygon(&tess.get(), crossing.cast());
    gluTessBeginContour(&tess.get());
    for corner in [[0.0, 0.0, 0.0], [2.0, 2.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]] {
        gluTessVertex(&tess.get(), &corner, Ptr::NULL);
    }
    gluTessEndContour(&tess.get());
    gluTessEndPolygon(&tess.get());
    assert_eq!(crossing.read(), [1.0, 1.0, 0.0]);
}
