//! Glyphs as lines and as solids.

use fixedgl_glut::prelude::*;

use super::outline::{Outline, Point, edges};

/// Sides that meet at an angle with a greater cosine are shaded as one curve.
const SMOOTH: f32 = 0.8;

/// Draws the contours at z = 0 and at `-depth`, and lines between their corners.
pub(crate) fn draw_lines(outline: &Outline, depth: f32) {
    for contour in &outline.contours {
        for z in [0.0].into_iter().chain((depth != 0.0).then_some(-depth)) {
            glBegin(GL_LINE_LOOP);
            contour.iter().for_each(|&[x, y]| glVertex3f(x, y, z));
            glEnd();
        }
        if depth != 0.0 {
            glBegin(GL_LINES);
            for &[x, y] in contour {
                glVertex3f(x, y, 0);
                glVertex3f(x, y, -depth);
            }
            glEnd();
        }
    }
}

/// Draws the face at z = 0, and the sides and the back down to `-depth`, with normals.
pub(crate) fn draw_solid(outline: &Outline, depth: f32) {
    let corners = triangles(outline);
    // As on Windows, a glyph leaves the winding that it needs.
    glFrontFace(GL_CCW);
    if depth != 0.0 {
        glBegin(GL_TRIANGLES);
        glNormal3f(0, 0, -1);
        corners.iter().rev().for_each(|&[x, y]| glVertex3f(x, y, -depth));
        glEnd();
        outline.contours.iter().for_each(|contour| draw_sides(contour, depth));
    }
    glBegin(GL_TRIANGLES);
    glNormal3f(0, 0, 1);
    corners.iter().for_each(|&[x, y]| glVertex3f(x, y, 0));
    glEnd();
}

fn triangles(outline: &Outline) -> Vec<Point> {
    let tess = gluNewTess();
    gluTessCallback(&tess, GLU_TESS_VERTEX_DATA, |at: &Point, all: &mut Vec<_>| all.push(*at));
    // This asks for separate triangles.
    gluTessCallback(&tess, GLU_TESS_EDGE_FLAG, |_| {});
    gluTessCallback(&tess, GLU_TESS_COMBINE, |at, _, _| [at[0] as f32, at[1] as f32]);
    gluTessProperty(&tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    gluTessNormal(&tess, 0, 0, 1);
    gluTessBeginPolygon(&tess, Vec::new());
    for contour in &outline.contours {
        gluTessBeginContour(&tess);
        contour.iter().rev().for_each(|&[x, y]| gluTessVertex(&tess, &[x, y, 0.0], [x, y]));
        gluTessEndContour(&tess);
    }
    gluTessEndPolygon(&tess).unwrap_or_default()
}

fn unit([x, y]: Point) -> Point {
    [x / x.hypot(y), y / x.hypot(y)]
}

fn draw_sides(contour: &[Point], depth: f32) {
    let outwards = |[from, to]: [Point; 2]| unit([from[1] - to[1], to[0] - from[0]]);
    let normals = Vec::from_iter(edges(contour).map(outwards));
    glBegin(GL_QUADS);
    for (index, [from, to]) in edges(contour).enumerate() {
        let own = normals[index];
        for ([x, y], step, levels) in
            [(from, normals.len() - 1, [-depth, 0.0]), (to, 1, [0.0, -depth])]
        {
            let other = normals[(index + step) % normals.len()];
            let is_smooth = own[0] * other[0] + own[1] * other[1] > SMOOTH;
            let normal = if is_smooth { unit([own[0] + other[0], own[1] + other[1]]) } else { own };
            glNormal3f(normal[0], normal[1], 0);
            levels.into_iter().for_each(|z| glVertex3f(x, y, z));
        }
    }
    glEnd();
}
