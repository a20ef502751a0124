//! How vertices become primitives.

use fixedgl::prelude::*;

use crate::support::*;

#[test]
fn a_spare_vertex_is_dropped_and_joins_nothing_later() {
    let canvas = Canvas::new();
    glColor3ubv(&RED);
    let [first, second] = [[[0, 0], [8, 0], [0, 8]], [[24, 0], [32, 0], [32, 8]]];
    draw(GL_TRIANGLES, &first);
    draw(GL_TRIANGLES, &second);
    let expected = canvas.pixels();
    assert!(canvas.count(RED) > 50);
    clear();
    draw(GL_TRIANGLES, &[&first[..], &[[16, 32]]].concat());
    draw(GL_TRIANGLES, &second);
    assert_eq!(canvas.pixels(), expected);
}

fn draw_colored(mode: GLenum, vertices: &[([i32; 2], [u8; 3])]) {
    glBegin(mode);
    for (position, color) in vertices {
        glColor3ubv(color);
        glVertex2iv(position);
    }
    glEnd();
}

#[test]
fn a_strip_of_six_is_two_quads_coloured_by_their_last_vertices() {
    let canvas = Canvas::new();
    glShadeModel(GL_FLAT);
    let colors = [BLUE, BLUE, BLUE, RED, BLUE, GREEN];
    let strip = (0..6).zip(colors).map(|(at, color)| ([at / 2 * 16, at % 2 * 32], color));
    draw_colored(GL_QUAD_STRIP, &strip.collect::<Vec<_>>());
    assert_eq!([canvas.count(RED), canvas.count(GREEN)], [SIDE * SIDE / 2; 2]);
}

#[test]
fn a_flat_polygon_takes_its_first_colour_and_a_quad_its_last() {
    let canvas = Canvas::new();
    glShadeModel(GL_FLAT);
    let corners: Vec<_> = CORNERS.into_iter().zip([RED, BLUE, BLUE, GREEN]).collect();
    for (mode, expected) in [(GL_POLYGON, RED), (GL_QUADS, GREEN)] {
        draw_colored(mode, &corners);
        assert!(canvas.is_all(expected));
    }
}

#[test]
fn a_polygon_in_line_mode_has_no_inner_edges() {
    let canvas = Canvas::new();
    glColor3ubv(&RED);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glTranslatef(0.5, 0.5, 0);
    for mode in [GL_POLYGON, GL_QUADS] {
        clear();
        draw(mode, &[[4, 4], [24, 4], [24, 24], [4, 24]]);
        let pixels = canvas.pixels();
        assert!((78..=80).contains(&canvas.count(RED)));
        assert!((8..27).all(|row| pixels[row * 32..][5..24].iter().all(|pixel| *pixel == BLACK)));
    }
}

#[test]
fn lines_for_back_faces_leave_front_faces_filled() {
    let canvas = Canvas::new();
    glColor3ubv(&RED);
    glPolygonMode(GL_BACK, GL_LINE);
    glRectf(2.5, 2.5, 12.5, 12.5);
    glRectf(28.5, 2.5, 18.5, 12.5);
    assert_eq!([7, 18, 23].map(|x| canvas.pixel(x, 7)), [RED, RED, BLACK]);
}

#[test]
fn enabled_arrays_play_no_part_between_begin_and_end() {
    let canvas = Canvas::new();
    glInterleavedArrays(GL_C3F_V3F, 0, &[[0.0_f32, 0.0, 1.0, 0.0, 0.0, 0.0]; 4]);
    glColor3ubv(&RED);
    draw(GL_QUADS, &CORNERS);
    assert!(canvas.is_all(RED));
}
