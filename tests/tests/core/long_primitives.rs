//! A long primitive that is drawn in parts gives the same result as one draw call from arrays.

use fixedgl::prelude::*;

use crate::support::*;

/// Enough to be split twice (a feedback vertex takes four slots), with an odd number left over.
const COUNT: usize = 2 * (1 << 16) + 7;

fn position(vertex: usize) -> [f32; 2] {
    [vertex * 7 % 31, vertex * 13 % 29].map(|place| place as f32 + 0.5)
}

fn color(vertex: usize) -> [f32; 4] {
    [(vertex % 11) as f32 / 16.0, (vertex % 5) as f32 / 8.0, (vertex / 50_000) as f32 / 4.0, 1.0]
}

fn feedback(draw: impl FnOnce()) -> Vec<f32> {
    let values = SharedArray::new(vec![0.0; 24 * COUNT]);
    glFeedbackBuffer(24 * COUNT, GL_3D_COLOR, &values);
    glRenderMode(GL_FEEDBACK);
    draw();
    let count = usize::try_from(glRenderMode(GL_RENDER)).expect("room for all");
    values.read()[..count].to_vec()
}

/// With `is_lit`, each vertex sets its colour as its own material.
fn assert_same_in_parts(mode: GLenum, is_lit: bool) {
    glVertexPointer(2, GL_FLOAT, 0, &Vec::from_iter((0..COUNT).map(position)));
    glColorPointer(4, GL_FLOAT, 0, &Vec::from_iter((0..COUNT).map(color)));
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0, 0, 0, 1]);
    let last_point = || draw(GL_POINTS, &[[1, 1]]);
    let whole = feedback(|| {
        glDrawArrays(mode, 0, COUNT);
        glColor4fv(&color(COUNT - 1));
        last_point();
    });
    if is_lit {
        glEnable(GL_LIGHTING);
    }
    let in_parts = feedback(|| {
        glBegin(mode);
        for vertex in 0..COUNT {
            match is_lit {
                true => glMaterialfv(GL_FRONT, GL_EMISSION, &color(vertex)),
                false => glColor4fv(&color(vertex)),
            }
            glVertex2fv(&position(vertex));
        }
        glEnd();
        last_point();
    });
    glDisable(GL_LIGHTING);
    let first_difference = whole.iter().zip(&in_parts).position(|(one, other)| one != other);
    assert_eq!((first_difference, in_parts.len()), (None, whole.len()), "mode {mode}");
    assert!(whole.len() > 7 * COUNT);
}

#[test]
fn every_mode_gives_the_same_feedback() {
    let _canvas = Canvas::new();
    (GL_POINTS..=GL_POLYGON).for_each(|mode| assert_same_in_parts(mode, false));
}

#[test]
fn the_first_vertex_keeps_its_material() {
    let _canvas = Canvas::new();
    assert_same_in_parts(GL_LINE_LOOP, true);
    glShadeModel(GL_FLAT);
    assert_same_in_parts(GL_POLYGON, true);
}

#[test]
fn an_outlined_polygon_gets_no_edge_across_it() {
    let _canvas = Canvas::new();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    assert_same_in_parts(GL_POLYGON, false);
}
