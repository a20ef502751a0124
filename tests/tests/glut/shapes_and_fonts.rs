//! Every shape and font, beside freeglut's on Mesa's fixed function.

use fixedgl_tests::*;

use super::paint;

/// freeglut's picture, then ours.
fn both(program: &str, argument: &str) -> [Frame; 2] {
    let (x, program) = (XServer::start(), c_program(program));
    [frame(x.native(&program).arg(argument), 1), screenshot(on_toolkit(&program).arg(argument))]
}

/// Compares each shape separately, so that a difference in a small one cannot hide among the rest.
fn shapes_match(style: &str) {
    const CELL: usize = 120;
    let pictures = both("glut/shapes", style);
    for (column, row) in (0..7).flat_map(|column| (0..4).map(move |row| (column, row))) {
        let [theirs, ours] = pictures.each_ref().map(|picture| {
            paint(CELL, CELL, |x, y| picture.pixel(column * CELL + x, row * CELL + y))
        });
        assert_same_picture(&format!("shapes {style} column {column} row {row}"), &theirs, &ours);
    }
}

#[test]
fn shapes_have_freegluts_normals() {
    shapes_match("lit");
}

#[test]
fn shapes_have_freegluts_order_and_provoking_vertices() {
    shapes_match("order");
}

#[test]
fn shapes_have_freegluts_edges_and_winding() {
    shapes_match("edges");
}

#[test]
fn shapes_have_freegluts_texture_coordinates() {
    shapes_match("textured");
}

#[test]
fn shapes_work_in_a_display_list() {
    shapes_match("list");
}

#[test]
fn bitmap_fonts_match_to_the_pixel() {
    let [theirs, ours] = both("glut/fonts", "bitmap");
    assert_same_picture("bitmap fonts", &theirs, &ours);
    assert_eq!(theirs.difference(&ours).map(|difference| difference.off), Some(0));
}

#[test]
fn stroke_fonts_match() {
    let [theirs, ours] = both("glut/fonts", "stroke");
    assert_same_picture("stroke fonts", &theirs, &ours);
}

#[test]
fn every_character_has_its_classic_width() {
    let (x, fonts) = (XServer::start(), c_program("glut/fonts"));
    let [theirs, ours] = [x.native(&fonts), x.on_toolkit(&fonts)]
        .map(|mut command| finish(command.arg("widths")).success().stdout);
    assert_eq!((theirs.lines().count(), &theirs), (9, &ours));
}
