//! Drawing shapes from vertex arrays: of every type, strided, interleaved, and in VBOs.

use fixedgl::gl::*;

use super::Author;
use super::shapes::{Shape, Vertex};
use crate::scene::{Argument, describe_type};

/// Mesa converts signed bytes by a later rule: see `mesa_faults`.
const SIGNED: &[u32] = &[GL_SHORT, GL_INT, GL_FLOAT, GL_FLOAT, GL_DOUBLE];
const INDICES: &[u32] = &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];

/// Each interleaved format, with its number of texture, colour, normal and position components. A
/// colour count of 1 means four packed bytes.
const INTERLEAVED: [(u32, [usize; 4]); 14] = [
    (GL_V2F, [0, 0, 0, 2]),
    (GL_V3F, [0, 0, 0, 3]),
    (GL_C4UB_V2F, [0, 1, 0, 2]),
    (GL_C4UB_V3F, [0, 1, 0, 3]),
    (GL_C3F_V3F, [0, 3, 0, 3]),
    (GL_N3F_V3F, [0, 0, 3, 3]),
    (GL_C4F_N3F_V3F, [0, 4, 3, 3]),
    (GL_T2F_V3F, [2, 0, 0, 3]),
    (GL_T4F_V4F, [4, 0, 0, 4]),
    (GL_T2F_C4UB_V3F, [2, 1, 0, 3]),
    (GL_T2F_C3F_V3F, [2, 3, 0, 3]),
    (GL_T2F_N3F_V3F, [2, 0, 3, 3]),
    (GL_T2F_C4F_N3F_V3F, [2, 4, 3, 3]),
    (GL_T4F_C4F_N3F_V4F, [4, 4, 3, 4]),
];

/// What 1 is as a colour or a normal of a type.
fn full_scale(kind: u32) -> f64 {
    let bits = 8 * describe_type(kind).2 as i32;
    match kind {
        GL_FLOAT | GL_DOUBLE => 1.0,
        GL_BYTE | GL_SHORT | GL_INT => 2_f64.powi(bits - 1) - 1.0,
        _ => 2_f64.powi(bits) - 1.0,
    }
}

fn homogeneous(&Vertex { position: [x, y, z], .. }: &Vertex) -> [f32; 4] {
    [x, y, z, 1.0]
}

impl Author {
    /// `interleaved` is the chance of interleaved arrays. Only those surely take the fast path.
    pub(super) fn through_arrays(&mut self, shape: &Shape, interleaved: f32) {
        // Unused vertices come first.
        let skipped = self.int(0..=3) as usize;
        let vertices = [vec![shape.runs[0][0]; skipped], shape.runs.concat()].concat();
        gl!(self, glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT));
        if self.chance(interleaved) {
            self.interleave(&vertices)
        } else {
            self.separate_arrays(&vertices, self.may_flag_edges(shape))
        }
        self.draw_runs(shape, skipped, vertices.len());
        gl!(self, glPopClientAttrib());
        self.forget_current_values();
    }

    fn interleave(&mut self, vertices: &[Vertex]) {
        let (format, [coordinates, colors, normals, positions]) = self.pick(&INTERLEAVED);
        let padding = self.pick(&[0, 0, 8]);
        let mut bytes = Vec::new();
        for vertex in vertices {
            let packed = [f32::from_ne_bytes(vertex.color.map(|part| (part * 256.0) as u8))];
            let color = if colors == 1 { &packed } else { &vertex.color[..colors] };
            let parts = [
                &vertex.coordinates[..coordinates],
                color,
                &vertex.normal[..normals],
                &homogeneous(vertex)[..positions],
            ];
            bytes.extend(parts.concat().iter().flat_map(|part| part.to_ne_bytes()));
            bytes.extend(vec![0; padding]);
        }
        let stride = if padding > 0 { bytes.len() / vertices.len() } else { 0 };
        let data = self.stored(GL_ARRAY_BUFFER, bytes.into());
        gl!(self, glInterleavedArrays(format, stride, data));
    }

    fn separate_arrays(&mut self, vertices: &[Vertex], has_edge_flags: bool) {
        let (size, kind) = (self.pick(&[2, 3, 3, 3, 4]), self.pick(SIGNED));
        let (stride, data) =
            self.column(GL_VERTEX_ARRAY, kind, 1.0, size, vertices.iter().map(homogeneous));
        gl!(self, glVertexPointer(size, kind, stride, data));
        if self.chance(0.8) {
            let kind = self.pick(SIGNED);
            let (stride, data) = self.column(
                GL_NORMAL_ARRAY,
                kind,
                full_scale(kind),
                3,
                vertices.iter().map(|v| v.normal),
            );
            gl!(self, glNormalPointer(kind, stride, data));
        }
        if self.chance(0.7) {
            let (size, kind) = (self.pick(&[3, 4]), self.color_type());
            let (stride, data) = self.column(
                GL_COLOR_ARRAY,
                kind,
                full_scale(kind),
                size,
                vertices.iter().map(|v| v.color),
            );
            gl!(self, glColorPointer(size, kind, stride, data));
        }
        if self.chance(0.3) {
            let (kind, colors) = (self.color_type(), vertices.iter().map(|v| v.secondary_color));
            let (stride, data) =
                self.column(GL_SECONDARY_COLOR_ARRAY, kind, full_scale(kind), 3, colors);
            gl!(self, glSecondaryColorPointer(3, kind, stride, data));
        }
        if self.chance(0.3) {
            let kind = self.pick(&[GL_FLOAT, GL_DOUBLE]);
            let (stride, data) =
                self.column(GL_FOG_COORD_ARRAY, kind, 1.0, 1, vertices.iter().map(|v| [v.fog]));
            gl!(self, glFogCoordPointer(kind, stride, data));
        }
        if self.chance(0.3) && has_edge_flags {
            let flags = vertices.iter().map(|v| [v.edge.into()]);
            let (stride, data) = self.column(GL_EDGE_FLAG_ARRAY, GL_UNSIGNED_BYTE, 1.0, 1, flags);
            gl!(self, glEdgeFlagPointer(stride, data));
        }
        for unit in 0..self.units {
            let (size, kind) = (self.pick(&[1, 2, 2, 3, 4]), self.pick(&[GL_FLOAT, GL_DOUBLE]));
            gl!(self, glClientActiveTexture(GL_TEXTURE0 + unit));
            let (stride, data) = self.column(
                GL_TEXTURE_COORD_ARRAY,
                kind,
                1.0,
                size,
                vertices.iter().map(|v| v.coordinates),
            );
            gl!(self, glTexCoordPointer(size, kind, stride, data));
        }
    }

    fn color_type(&mut self) -> u32 {
        if self.chance(0.15) { GL_DOUBLE } else { self.among(GL_UNSIGNED_BYTE, 6) }
    }

    /// Turns an array on. Returns its stride and data: `size` numbers of each value, times `scale`.
    fn column<const N: usize>(
        &mut self,
        array: u32,
        kind: u32,
        scale: f64,
        size: usize,
        values: impl Iterator<Item = [f32; N]>,
    ) -> (usize, Argument) {
        gl!(self, glEnableClientState(array));
        let width = size + self.pick(&[0, 0, 1, 3]);
        let number = |part: f32| match kind {
            GL_FLOAT | GL_DOUBLE => part.into(),
            _ => (f64::from(part) * scale).round(),
        };
        let padded = |value: [f32; N]| {
            (0..width).map(move |at| if at < size { number(value[at]) } else { 7.0 })
        };
        let stride = if width > size { width * describe_type(kind).2 } else { 0 };
        (stride, self.stored(GL_ARRAY_BUFFER, Argument::array(kind, values.flat_map(padded))))
    }

    /// Sometimes moves an array into its own buffer object. Returns the pointer argument for it.
    fn stored(&mut self, target: u32, array: Argument) -> Argument {
        let Argument::Array(kind, values) = &array else { unreachable!() };
        if self.chance(0.65) {
            gl!(self, glBindBuffer(target, 0));
            return array;
        }
        let (bytes, offset) = (values.len() * describe_type(*kind).2, self.pick(&[0, 0, 24]));
        self.buffers += 1;
        gl!(self, glBindBuffer(target, self.buffers));
        if offset == 0 {
            gl!(self, glBufferData(target, bytes, array, GL_STATIC_DRAW));
        } else {
            gl!(self, glBufferData(target, offset + bytes, Argument::Offset(0), GL_DYNAMIC_DRAW));
            gl!(self, glBufferSubData(target, offset, bytes, array));
        }
        Argument::Offset(offset)
    }

    /// The runs lie one after another from `first` on, among `total` vertices.
    fn draw_runs(&mut self, Shape { mode, runs }: &Shape, mut first: usize, total: usize) {
        let ranges = runs.iter().map(|run| {
            first..{
                first += run.len();
                first
            }
        });
        let (ranges, mode): (Vec<_>, _) = (ranges.collect(), *mode);
        let way = self.int(0..=4);
        if way == 0 {
            let firsts = Argument::array(GL_INT, ranges.iter().map(|range| range.start));
            let counts = Argument::array(GL_INT, ranges.iter().map(|range| range.len()));
            return gl!(self, glMultiDrawArrays(mode, firsts, counts, ranges.len()));
        }
        let kind = self.pick(&INDICES[usize::from(total > 256)..]);
        for range in ranges {
            match way {
                1 => gl!(self, glDrawArrays(mode, range.start, range.len())),
                2 => {
                    gl!(self, glBegin(mode));
                    range.for_each(|element| gl!(self, glArrayElement(element)));
                    gl!(self, glEnd());
                }
                _ => {
                    let indices = self.stored(
                        GL_ELEMENT_ARRAY_BUFFER,
                        Argument::array(kind, range.clone().rev()),
                    );
                    if way == 3 {
                        gl!(self, glDrawElements(mode, range.len(), kind, indices));
                    } else {
                        gl!(
                            self,
                            glDrawRangeElements(
                                mode,
                                range.start,
                                range.end - 1,
                                range.len(),
                                kind,
                                indices
                            )
                        );
                    }
                }
            }
        }
    }
}
