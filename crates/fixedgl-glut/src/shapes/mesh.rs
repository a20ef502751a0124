//! A shape as arrays, drawn in as few calls as can be.

use std::ops::Range;

use fixedgl::gl::*;
use glam::Vec3;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Style {
    Solid,
    Wire,
}

/// Laid out as `GL_T2F_N3F_V3F`.
type Vertex = [f32; 8];

pub(super) struct Builder {
    pub(super) style: Style,
    vertices: Vec<Vertex>,
    textured: bool,
    triangles: Vec<u32>,
    /// Copies of vertices, so that each line's lie together.
    line_vertices: Vec<Vertex>,
    lines: Vec<(GLenum, Range<usize>)>,
}

pub(super) struct Mesh {
    vertices: SharedArray<Vertex>,
    textured: bool,
    triangles: Vec<u32>,
    lines: Vec<(GLenum, Range<usize>)>,
}

impl Builder {
    pub(super) fn new(style: Style) -> Self {
        let (vertices, triangles, line_vertices, lines) = Default::default();
        Self { style, vertices, textured: false, triangles, line_vertices, lines }
    }

    /// The index that the next vertex will have.
    pub(super) fn next_index(&self) -> u32 {
        self.vertices.len() as u32
    }

    pub(super) fn vertex(&mut self, at: Vec3, normal: Vec3) {
        self.vertices.push([0.0, 0.0, normal.x, normal.y, normal.z, at.x, at.y, at.z]);
    }

    pub(super) fn textured_vertex(&mut self, at: Vec3, normal: Vec3, [s, t]: [f32; 2]) {
        self.vertices.push([s, t, normal.x, normal.y, normal.z, at.x, at.y, at.z]);
        self.textured = self.style == Style::Solid;
    }

    pub(super) fn triangles(&mut self, indices: impl IntoIterator<Item = u32>) {
        self.triangles.extend(indices);
    }

    /// The triangles of a strip that goes through `rung(0)` to `rung(count - 1)` and back to the
    /// first. Each keeps the winding and the last vertex that it has in the strip.
    pub(super) fn closed_strip(&mut self, count: u32, rung: impl Fn(u32) -> [u32; 2]) {
        for index in 0..count {
            let ([a, b], [c, d]) = (rung(index), rung((index + 1) % count));
            self.triangles([a, b, c, c, b, d]);
        }
    }

    pub(super) fn line(&mut self, mode: GLenum, indices: impl IntoIterator<Item = u32>) {
        let start = self.line_vertices.len();
        self.line_vertices.extend(indices.into_iter().map(|index| self.vertices[index as usize]));
        self.lines.push((mode, start..self.line_vertices.len()));
    }

    pub(super) fn finish(self) -> Mesh {
        let Self { style, vertices, textured, triangles, line_vertices, lines } = self;
        let vertices =
            SharedArray::new(if style == Style::Solid { vertices } else { line_vertices });
        Mesh { vertices, textured, triangles, lines }
    }
}

impl Mesh {
    pub(super) fn vertex_count(&self) -> usize {
        self.vertices.read().len()
    }

    /// Arrays leave the current normal and texture coordinates alone, which `glBegin` would not.
    #[track_caller]
    pub(super) fn draw(&self) {
        let (format, start) =
            if self.textured { (GL_T2F_N3F_V3F, 0) } else { (GL_N3F_V3F, size_of::<[f32; 2]>()) };
        glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        glBindBuffer(GL_ARRAY_BUFFER, 0);
        glInterleavedArrays(format, size_of::<Vertex>(), self.vertices.at_byte(start));
        if !self.triangles.is_empty() {
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
            glDrawElements(GL_TRIANGLES, self.triangles.len(), GL_UNSIGNED_INT, &self.triangles);
        }
        for (mode, vertices) in &self.lines {
            glDrawArrays(*mode, vertices.start, vertices.len());
        }
        glPopClientAttrib();
        // freeglut leaves the arrays that it used switched off, and programs have come to rely on it.
        glDisableClientState(GL_VERTEX_ARRAY);
        glDisableClientState(GL_NORMAL_ARRAY);
        if self.textured {
            glDisableClientState(GL_TEXTURE_COORD_ARRAY);
        }
    }
}
