//! Selection and feedback, through the arrays that safe Rust gives them.

use fixedgl::prelude::*;

use crate::support::*;

const MIDDLE_DEPTH: u32 = 1 << 31;

fn select(room: usize, scene: impl FnOnce()) -> (i32, Vec<u32>) {
    let hits = SharedArray::new([0; 16]);
    glSelectBuffer(room, &hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    scene();
    (glRenderMode(GL_RENDER), hits.read().to_vec())
}

fn two_named_quads() {
    for name in [1, 2] {
        glLoadName(name);
        cover();
    }
}

#[test]
fn each_name_gets_a_record_of_its_own_and_nothing_is_drawn() {
    let canvas = Canvas::new();
    let (count, hits) = select(16, two_named_quads);
    assert_eq!(count, 2);
    assert_eq!(hits[..9], [1, MIDDLE_DEPTH, MIDDLE_DEPTH, 1, 1, MIDDLE_DEPTH, MIDDLE_DEPTH, 2, 0]);
    let list = list_of(two_named_quads);
    assert_eq!(select(16, || glCallList(list)), (count, hits));
    assert!(canvas.is_all(BLACK));
}

#[test]
fn an_overflow_fills_the_room_that_was_given_and_no_more() {
    let _canvas = Canvas::new();
    let (count, hits) = select(5, two_named_quads);
    assert_eq!((count, &hits[3..6]), (-1, &[1, 1, 0][..]));
    glSelectBuffer(17, &SharedArray::new([0; 16]));
    assert_error(GL_INVALID_VALUE, "needs 17 values, and the array has 16");
}

#[test]
fn selection_ends_though_its_array_was_a_mapping_that_has_gone() {
    let _canvas = Canvas::new();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 64, NULL, GL_STREAM_READ);
    glSelectBuffer(16, &glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE).unwrap());
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glRenderMode(GL_SELECT);
    cover();
    assert_eq!(glRenderMode(GL_RENDER), 1);
}

#[test]
fn results_wait_while_their_array_is_borrowed() {
    let _canvas = Canvas::new();
    let values = SharedArray::new([0.0; 8]);
    glFeedbackBuffer(8, GL_2D, &values);
    glRenderMode(GL_FEEDBACK);
    glPassThrough(7);
    draw(GL_POINTS, &[[3, 4]]);
    let borrowed = values.read();
    glRenderMode(GL_RENDER);
    assert_error(GL_INVALID_OPERATION, "still has the SharedArray borrowed");
    drop(borrowed);
    assert_eq!(glRenderMode(GL_RENDER), 5);
    assert_eq!(
        values.read()[..5],
        [GL_PASS_THROUGH_TOKEN as f32, 7.0, GL_POINT_TOKEN as f32, 3.0, 4.0]
    );
}
