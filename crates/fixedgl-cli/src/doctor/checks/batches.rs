//! The routes by which fixedgl brings vertices to the driver. Each draws the same grid of squares.

use fixedgl::glam::{Vec2, Vec4, vec2, vec4};
use fixedgl::prelude::*;

use super::props::*;
use crate::doctor::findings::{Findings, SIDE};

pub(super) const SCENES: &[Scene] = &[
    ("a table of objects", object_table),
    ("instances of a list", instances),
    ("a large list", large_list),
    ("vertex arrays", arrays),
    ("buffer objects", buffers),
    ("wide lines from an array", lines_from_array),
];

/// Along each side.
const CELLS: i32 = 8;
const CELL: i32 = SIDE / CELLS;

fn cells() -> impl Iterator<Item = [i32; 2]> {
    (0..CELLS * CELLS).map(|at| [at % CELLS, at / CELLS])
}

fn shade_of([x, y]: [i32; 2]) -> Vec4 {
    vec4(x as f32 / 8.0 + 0.1, y as f32 / 8.0 + 0.1, ((x + y) % 2) as f32, 1.0)
}

/// Clears afterwards, for the next round.
fn check_grid(found: &mut Findings, what: impl std::fmt::Display) {
    for cell in cells() {
        found.color(&what, cell.map(|at| at * CELL + 1), shade_of(cell));
    }
    clear_to(CLEAR);
}

fn at_each_cell(draw: impl Fn([i32; 2])) {
    for cell @ [x, y] in cells() {
        glPushMatrix();
        glTranslatef(x * CELL, y * CELL, 0);
        draw(cell);
        glPopMatrix();
    }
}

/// The quads of one cell, which is cut into `parts` along each side.
fn tiles(parts: i32) -> impl Iterator<Item = Vec2> {
    (0..parts * parts).flat_map(move |at| {
        let origin = vec2((at % parts) as f32, (at / parts) as f32);
        UNIT_SQUARE.map(|corner| (origin + corner) * CELL as f32 / parts as f32)
    })
}

/// The quads of all cells: a position and a colour for each vertex.
fn mesh(parts: i32) -> Vec<[f32; 6]> {
    let of_cell = |cell @ [x, y]: [i32; 2]| {
        let (origin, shade) = (vec2(x as f32, y as f32) * CELL as f32, shade_of(cell));
        tiles(parts)
            .map(move |it| [origin.x + it.x, origin.y + it.y, shade.x, shade.y, shade.z, shade.w])
    };
    cells().flat_map(of_cell).collect()
}

fn list_of(draw: impl FnOnce()) -> u32 {
    let list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw();
    glEndList();
    list
}

/// Matrices, materials and switches all differ within one draw call.
fn object_table(found: &mut Findings) {
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[1.0; 4]);
    at_each_cell(|cell| {
        if cell[0] % 3 == 0 {
            glDisable(GL_LIGHTING);
            color(shade_of(cell));
        } else {
            glEnable(GL_LIGHTING);
            glMaterialfv(GL_FRONT, GL_AMBIENT, &shade_of(cell).to_array());
        }
        glRectf(0, 0, CELL, CELL);
    });
    check_grid(found, "an object");
}

fn instances(found: &mut Findings) {
    let list = list_of(|| primitive(GL_QUADS, &Vec::from_iter(tiles(4).map(Into::into))));
    for round in 1..=2 {
        at_each_cell(|cell| {
            color(shade_of(cell));
            glCallList(list);
        });
        check_grid(found, format_args!("an instance in frame {round}"));
    }
}

/// From its second call on, it is drawn from a buffer of the driver's.
fn large_list(found: &mut Findings) {
    let list = list_of(|| {
        glBegin(GL_QUADS);
        for [x, y, shade @ ..] in mesh(8) {
            glColor4fv(&shade);
            glVertex2f(x, y);
        }
        glEnd();
    });
    for round in 1..=3 {
        glCallList(list);
        check_grid(found, format_args!("call {round}"));
    }
}

const STRIDE: usize = size_of::<[f32; 6]>();

fn draw_both_ways(found: &mut Findings, count: usize) {
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    glDrawArrays(GL_QUADS, 0, count);
    check_grid(found, format_args!("{count} vertices in order"));
    glDrawElements(GL_QUADS, count, GL_UNSIGNED_SHORT, &Vec::from_iter((0..count as u16).rev()));
    check_grid(found, format_args!("{count} vertices by index"));
}

/// Few vertices are copied into a batch, and many are streamed as they are.
fn arrays(found: &mut Findings) {
    for vertices in [mesh(1), mesh(8)] {
        glVertexPointer(2, GL_FLOAT, STRIDE, &vertices);
        glColorPointer(4, GL_FLOAT, STRIDE, &vertices.as_flattened()[2..]);
        draw_both_ways(found, vertices.len());
    }
}

fn buffers(found: &mut Findings) {
    let (vertices, mut name) = (mesh(8), [0]);
    glGenBuffers(1, &mut name);
    glBindBuffer(GL_ARRAY_BUFFER, name[0]);
    glBufferData(GL_ARRAY_BUFFER, vertices.len() * STRIDE, &vertices, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, STRIDE, NULL);
    glColorPointer(4, GL_FLOAT, STRIDE, Offset(size_of::<[f32; 2]>()));
    draw_both_ways(found, vertices.len());
}

/// The shader fetches these from the array itself.
fn lines_from_array(found: &mut Findings) {
    let row = |y: f32| (0..SIDE).flat_map(move |x| [x, x + 1].map(|x| [x as f32, y, 0.0]));
    let ends = Vec::from_iter([4.0, 12.0, 20.0, 28.0].repeat(4).into_iter().flat_map(row));
    glLineWidth(2);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, &ends);
    glDrawArrays(GL_LINES, 0, ends.len());
    for x in [3, 16, 29] {
        found.drawn(format_args!("column {x} of four lines"), [x, 0, 1, SIDE], 4 * 2, 0);
    }
}
