//! Buffers for data that is drawn once, where none can be mapped or hold both vertices and indices.
//!
//! Each write gives its buffer new storage, so that it never waits for a draw.

use super::driver::Driver;
use super::inputs::VertexArray;
use super::names::Named;
use crate::error::{Error, Result};
use crate::handle::{Buffer, Handle, Id};
use glow::HasContext;

pub(super) struct Refilled {
    data: Handle<Buffer>,
    indices: Handle<Buffer>,
}

impl Refilled {
    pub(super) fn new(gl: &Driver) -> std::result::Result<Self, String> {
        Ok(Self { data: gl.new_buffer()?, indices: gl.new_buffer()? })
    }

    /// Gives the buffer of the parts, which follow one another from its start, and that of the indices.
    pub(super) fn write(
        &self,
        gl: &Driver,
        array: &mut VertexArray,
        parts: &[&[u8]],
        indices: &[u32],
    ) -> Result<[Id<Buffer>; 2]> {
        const TARGET: u32 = glow::COPY_WRITE_BUFFER;
        let length: usize = parts.iter().map(|part| part.len()).sum();
        let size = i32::try_from(length)
            .map_err(|_| Error::memory(format_args!("no buffer holds {length} bytes")))?;
        let parts = parts.iter().filter(|part| !part.is_empty());
        // SAFETY: the context is current, and each part lies within the new storage.
        unsafe {
            gl.bind_buffer(TARGET, Some(self.data.name()));
            if let Some(only) = parts.clone().find(|part| part.len() == length) {
                gl.buffer_data_u8_slice(TARGET, only, glow::STREAM_DRAW);
            } else if length > 0 {
                gl.buffer_data_size(TARGET, size, glow::STREAM_DRAW);
                parts.fold(0, |at, part| {
                    gl.buffer_sub_data_u8_slice(TARGET, at, part);
                    at + part.len() as i32
                });
            }
            if !indices.is_empty() {
                array.set_elements(gl, self.indices.id());
                let bytes = bytemuck::cast_slice(indices);
                gl.buffer_data_u8_slice(glow::ELEMENT_ARRAY_BUFFER, bytes, glow::STREAM_DRAW);
            }
        }
        Ok([self.data.id(), self.indices.id()])
    }
}
