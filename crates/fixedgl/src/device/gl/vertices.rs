//! Uploads a draw's vertices, and issues the draw call.

use super::driver::Driver;
use super::inputs::VertexArray;
use super::stream::Stream;
use crate::device::{ArrayLayout, Geometry, Indices, Input, StoredIndices};
use crate::error::Result;
use crate::modes::Primitive;
use glam::Vec4;
use glow::HasContext;

pub(super) struct Vertices {
    pub(super) array: VertexArray,
    stream: Stream,
}

impl Vertices {
    pub(super) fn new(gl: &Driver) -> std::result::Result<Self, String> {
        Ok(Self { array: VertexArray::new(gl)?, stream: Stream::new(gl)? })
    }

    pub(super) fn draw(&mut self, gl: &Driver, mode: Primitive, geometry: &Geometry) -> Result {
        let (first, count, indices) = match *geometry {
            Geometry::Batch { slots, stride, indices } => {
                let streamed = if let Indices::Streamed(indices) = indices { indices } else { &[] };
                let parts = [bytemuck::cast_slice(slots), bytemuck::cast_slice(streamed)];
                // Starting at a whole vertex lets the arrays' pointers stay as they are.
                let vertex_bytes = stride * size_of::<Vec4>();
                let (buffer, start) = self.stream.write(gl, &parts, vertex_bytes, 0)?;
                self.array.set(gl, buffer, |location| match location < stride {
                    true => Input::Array(ArrayLayout::interleaved(location, stride)),
                    false => Input::Unused,
                });
                let offset = start + size_of_val(slots);
                let indices = match indices {
                    Indices::None => None,
                    Indices::Streamed(_) => {
                        Some(StoredIndices { buffer, offset, count: streamed.len() })
                    }
                    Indices::Stored(stored) => Some(stored),
                };
                (start / vertex_bytes, slots.len() / stride, indices)
            }
            Geometry::Arrays { parts, inputs, count, indices } => {
                let (buffer, start) = self.stream.write(gl, parts, size_of::<Vec4>(), 0)?;
                self.array.set(gl, buffer, |location| match inputs[location] {
                    Input::Array(array) => {
                        Input::Array(ArrayLayout { offset: start + array.offset, ..array })
                    }
                    other => other,
                });
                (0, count, indices)
            }
            Geometry::Mesh { buffer, inputs, indices } => {
                self.array.set(gl, buffer, |location| inputs[location]);
                (0, 0, Some(indices))
            }
        };
        // A primitive's position in its enum is its enumerant.
        let (mode, first) = (mode as u32, first as i32);
        match indices {
            // SAFETY: the context is current, and the inputs' buffer holds these vertices.
            None => unsafe { gl.draw_arrays(mode, first, count as i32) },
            Some(StoredIndices { buffer, offset, count }) => {
                self.array.set_elements(gl, buffer);
                let (count, offset) = (count as i32, offset as i32);
                // SAFETY: the context is current; the indices are ours, and within the inputs' buffer.
                unsafe {
                    gl.draw_elements_base_vertex(mode, count, glow::UNSIGNED_INT, offset, first)
                }
            }
        }
        Ok(())
    }
}
