//! Shapes of each primitive, and drawing them between `glBegin` and `glEnd`.

use std::f32::consts::TAU;

use fixedgl::gl::*;

use super::{Author, DISTANCE};
use crate::scene::{Argument, SIZE};

#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) position: [f32; 3],
    pub(super) normal: [f32; 3],
    pub(super) color: [f32; 4],
    pub(super) secondary_color: [f32; 3],
    pub(super) coordinates: [f32; 4],
    pub(super) fog: f32,
    pub(super) edge: bool,
}

/// Primitives of one mode.
pub(super) struct Shape {
    pub(super) mode: u32,
    pub(super) runs: Vec<Vec<Vertex>>,
}

pub(super) const LINE_MODES: &[u32] = &[GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP];
pub(super) const SURFACE_MODES: &[u32] =
    &[GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON];

impl Author {
    /// A piece of a cylinder or a barrel, `cells` each way, which may show both its sides.
    pub(super) fn shape(&mut self, mode: u32, cells: usize) -> Shape {
        let (radius, height) = (self.float(22.0..36.0), self.float(40.0..70.0));
        let (arc, bulge) = (self.float(1.5..4.5), self.float(0.0..1.0));
        let grid: Vec<Vec<Vertex>> = (0..=cells)
            .map(|row| {
                let at = |column| {
                    let [u, v] = [column, row].map(|step| step as f32 / cells as f32 - 0.5);
                    let (sine, cosine) = (u * arc).sin_cos();
                    let (rise, width) = (v * bulge).sin_cos();
                    let position =
                        [radius * sine * width, v * height, radius * (cosine * width - 0.5)];
                    self.vertex(position, [sine * width, rise, cosine * width])
                };
                (0..=cells).map(at).collect()
            })
            .collect();
        let bands = grid.windows(2);
        let quads = bands.clone().flat_map(|band| {
            (0..cells).map(move |at| [band[0][at], band[0][at + 1], band[1][at + 1], band[1][at]])
        });
        let mut runs: Vec<Vec<Vertex>> = match mode {
            GL_POINTS | GL_LINES => vec![grid.concat()],
            GL_LINE_STRIP | GL_LINE_LOOP => grid.clone(),
            GL_TRIANGLES => vec![quads.flat_map(|[a, b, c, d]| [a, b, c, a, c, d]).collect()],
            GL_QUADS => vec![quads.flatten().collect()],
            GL_TRIANGLE_STRIP | GL_QUAD_STRIP => bands
                .map(|band| band[1].iter().zip(&band[0]).flat_map(|(a, b)| [*a, *b]).collect())
                .collect(),
            _ if cells <= 3 => vec![self.disc(radius)],
            _ => quads.map(Vec::from).collect(),
        };
        if matches!(mode, GL_TRIANGLES | GL_QUADS | GL_QUAD_STRIP) && self.chance(0.2) {
            // Leaves spare vertices.
            runs[0].pop();
        }
        self.finished(mode, runs)
    }

    /// Mesa obeys edge flags in strips and fans too: see `mesa_faults`.
    pub(super) fn may_flag_edges(&self, shape: &Shape) -> bool {
        self.has_edge_flags && matches!(shape.mode, GL_TRIANGLES | GL_QUADS | GL_POLYGON)
    }

    /// A flat, convex polygon.
    fn disc(&mut self, radius: f32) -> Vec<Vertex> {
        let corners = self.int(3..=9);
        let corner = |at| {
            let (y, x) = (TAU * at as f32 / corners as f32).sin_cos();
            self.vertex([radius * x, radius * y, 0.0], [0.6 * x, 0.6 * y, 0.8])
        };
        (0..corners).map(corner).collect()
    }

    /// A few vertices on the corners and centres of pixels, as programs that draw in 2D have them.
    pub(super) fn aligned_shape(&mut self, mode: u32) -> Shape {
        let shift = self.pick(&[0.0, 0.0, 0.5, 0.375]);
        let [left, bottom] = [(); 2].map(|()| self.int(4..=SIZE - 50) as f32 + shift);
        let [right, top] = [left, bottom].map(|side| side + self.int(5..=44) as f32);
        let slant = if self.chance(0.3) { self.int(1..=4) as f32 } else { 0.0 };
        let mut corners =
            [[left, bottom], [right, bottom + slant], [right, top], [left + slant, top]];
        corners.rotate_left(self.int(0..=3) as usize);
        if self.chance(0.5) {
            corners.reverse();
        }
        if matches!(mode, GL_TRIANGLE_STRIP | GL_QUAD_STRIP) {
            corners.swap(2, 3);
        }
        let vertices = corners.map(|[x, y]| self.vertex([x, y, 0.0], [0.0, 0.0, 1.0]));
        self.finished(mode, vec![vertices.into()])
    }

    fn finished(&mut self, mode: u32, mut runs: Vec<Vec<Vertex>>) -> Shape {
        if mode == GL_QUADS && !self.has_whole_quads {
            let out_of_view = Vertex { position: [3000.0, 0.0, 0.0], ..runs[0][0] };
            runs[0].splice(..0, [out_of_view; 4]);
        }
        Shape { mode, runs }
    }

    fn vertex(&mut self, position: [f32; 3], normal: [f32; 3]) -> Vertex {
        let [s, t, r] = position.map(|part| part / 40.0 + 0.5 + self.float(-0.02..0.02));
        Vertex {
            position,
            normal,
            color: self.color(),
            secondary_color: self.floats(0.0..0.5),
            coordinates: [s, t, r, self.float(0.9..1.1)],
            fog: DISTANCE + self.float(-50.0..50.0),
            edge: self.chance(0.7),
        }
    }

    /// Gives each vertex its own value of some attributes; the others stay as they are.
    pub(super) fn immediate(&mut self, shape: &Shape) {
        let [normals, colors, secondary, fog, edges, materials] =
            [0.9, 0.6, 0.2, 0.3, 0.3, 0.15].map(|probability| self.chance(probability));
        // Mesa starts a new draw at the first material, which may change the quads' diagonals,
        // and breaks a loop: see `mesa_faults`.
        let materials =
            materials && !self.has_tracked_front && !matches!(shape.mode, GL_QUADS | GL_LINE_LOOP);
        let edges = edges && self.may_flag_edges(shape);
        let spelling = self.int(0..=3);
        for run in &shape.runs {
            gl!(self, glBegin(shape.mode));
            for vertex in run {
                if colors {
                    self.spell_color(spelling, vertex.color);
                }
                if normals {
                    gl!(self, glNormal3fv(vertex.normal));
                }
                if secondary {
                    gl!(self, glSecondaryColor3fv(vertex.secondary_color));
                }
                if fog {
                    gl!(self, glFogCoordf(vertex.fog));
                }
                if edges {
                    gl!(self, glEdgeFlag(vertex.edge));
                }
                if materials && self.chance(0.2) {
                    self.some_material();
                }
                self.spell_coordinates(spelling, vertex.coordinates);
                self.spell_position(spelling, vertex.position);
            }
            gl!(self, glEnd());
        }
        if edges {
            gl!(self, glEdgeFlag(true));
        }
    }

    /// For both faces, as Mesa cannot vary the back alone: see `mesa_faults`.
    fn some_material(&mut self) {
        let write = if self.chance(0.8) { Self::material_of } else { Self::shine_of };
        write(self, GL_FRONT_AND_BACK);
    }

    fn spell_color(&mut self, spelling: i32, color @ [red, green, blue, _]: [f32; 4]) {
        match spelling {
            0 => gl!(self, glColor3f(red, green, blue)),
            1 => gl!(self, glColor4ubv(color.map(|part| (part * 256.0) as u8).to_vec())),
            2 => gl!(self, glColor4fv(color.map(|part| 1.4 * part - 0.2))),
            _ => gl!(self, glColor4fv(color)),
        }
    }

    fn spell_coordinates(&mut self, spelling: i32, coordinates @ [s, t, r, q]: [f32; 4]) {
        for unit in 0..self.units {
            match (unit, spelling) {
                (0, 0) => gl!(self, glTexCoord2fv([s, t])),
                (0, _) => gl!(self, glTexCoord4fv(coordinates)),
                _ => gl!(self, glMultiTexCoord4fv(GL_TEXTURE0 + unit, [t, r + s, s, q])),
            }
        }
    }

    fn spell_position(&mut self, spelling: i32, position @ [x, y, z]: [f32; 3]) {
        match spelling {
            0 => gl!(self, glVertex3f(x, y, z)),
            1 => gl!(self, glVertex3dv(Argument::array(GL_DOUBLE, position))),
            2 => gl!(self, glVertex4fv([x, y, z, 1.0])),
            _ => gl!(self, glVertex3fv(position)),
        }
    }
}
