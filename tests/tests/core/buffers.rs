//! Buffer objects, and mapping them from safe Rust.

use fixedgl::prelude::*;

use crate::support::*;

/// Makes buffer 1 the vertex array, with room for a quad.
fn with_buffer() -> Canvas {
    let canvas = Canvas::new();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, size_of_val(&CORNERS), NULL, GL_DYNAMIC_DRAW);
    glVertexPointer(2, GL_INT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor3ubv(&RED);
    canvas
}

fn map() -> SharedArray<[i32; 2]> {
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE).expect("a mapping")
}

#[test]
fn what_is_written_to_a_mapping_is_drawn_once_it_is_unmapped() {
    let canvas = with_buffer();
    let mapping = map();
    mapping.write().copy_from_slice(&CORNERS);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_error(GL_INVALID_OPERATION, "buffer 1 is mapped");
    assert!(glMapBuffer::<u8>(GL_ARRAY_BUFFER, GL_READ_ONLY).is_none());
    assert_error(GL_INVALID_OPERATION, "buffer 1 is mapped");
    assert!(glUnmapBuffer(GL_ARRAY_BUFFER));
    assert!(mapping.read().is_empty());
    glDrawArrays(GL_QUADS, 0, 4);
    assert!(canvas.is_all(RED));
}

#[test]
fn a_borrowed_mapping_cannot_be_taken_away() {
    let _canvas = with_buffer();
    let mapping = map();
    let mut elements = mapping.write();
    assert!(!glUnmapBuffer(GL_ARRAY_BUFFER));
    assert_error(GL_INVALID_OPERATION, "still has the SharedArray borrowed");
    glBufferData(GL_ARRAY_BUFFER, 1, &[7_u8], GL_STATIC_DRAW);
    glDeleteBuffers(1, &1);
    elements.copy_from_slice(&CORNERS);
    assert_eq!(*elements, CORNERS);
}

#[test]
fn a_draw_uses_the_data_of_its_time() {
    let canvas = with_buffer();
    glBufferSubData(GL_ARRAY_BUFFER, 0, size_of_val(&CORNERS), &CORNERS);
    glDrawArrays(GL_QUADS, 0, 4);
    glBufferSubData(GL_ARRAY_BUFFER, 8, 16, &[16, 0, 16, 32]);
    glColor3ubv(&GREEN);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_eq!([canvas.count(RED), canvas.count(GREEN)], [SIDE * SIDE / 2; 2]);
    let mut corner = [0; 2];
    glGetBufferSubData(GL_ARRAY_BUFFER, 16, 8, &mut corner);
    assert_eq!(corner, [16, 32]);
}

#[test]
fn an_array_whose_buffer_shrinks_or_goes_is_not_read() {
    let _canvas = with_buffer();
    glBufferData(GL_ARRAY_BUFFER, 31, NULL, GL_STATIC_DRAW);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_error(GL_INVALID_OPERATION, "which has 3");
    glVertexPointer(2, GL_INT, 0, Offset(8));
    glDeleteBuffers(1, &1);
    assert_eq!([GL_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_BUFFER_BINDING].map(integer), [0; 2]);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_error(GL_INVALID_OPERATION, "which has 0");
}

#[test]
fn a_slice_is_refused_while_a_buffer_is_bound() {
    let _canvas = with_buffer();
    glVertexPointer(2, GL_INT, 0, &CORNERS);
    assert_error(GL_INVALID_OPERATION, "give an Offset into it, or bind 0");
}
