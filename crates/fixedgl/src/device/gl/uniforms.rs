//! The uniform buffers.

use super::driver::Driver;
use super::names::Named;
use crate::handle::{Buffer, Handle, Id};
use crate::shader::{Block, OBJECT_BYTES};
use glow::HasContext;

/// The blocks' binding points are in the order of [`Block::NAMES`].
const OBJECTS_BINDING: u32 = 0;

pub(super) struct Uniforms {
    /// Where the block `Objects` is in the last upload.
    object: Option<usize>,
    /// One for each [`Block`].
    buffers: Vec<Handle<Buffer>>,
}

impl Uniforms {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        let buffers = Block::ALL.iter().map(|_| gl.new_buffer()).collect::<Result<_, _>>()?;
        let uniforms = Self { object: None, buffers };
        uniforms.rebind(gl);
        Ok(uniforms)
    }

    pub(super) fn rebind(&self, gl: &Driver) {
        for (binding, buffer) in (OBJECTS_BINDING + 1..).zip(&self.buffers) {
            // SAFETY: the context is current.
            unsafe { gl.bind_buffer_base(glow::UNIFORM_BUFFER, binding, Some(buffer.name())) }
        }
    }

    pub(super) fn set_block(&self, gl: &Driver, block: Block, bytes: &[u8]) {
        // SAFETY: the context is current.
        unsafe {
            gl.bind_buffer(glow::COPY_WRITE_BUFFER, Some(self.buffers[block as usize].name()));
            gl.buffer_data_u8_slice(glow::COPY_WRITE_BUFFER, bytes, glow::DYNAMIC_DRAW);
        }
    }

    /// Call this after an upload.
    pub(super) fn forget_object(&mut self) {
        self.object = None;
    }

    pub(super) fn set_object(&mut self, gl: &Driver, buffer: Id<Buffer>, offset: usize) {
        if self.object.replace(offset) != Some(offset) {
            let (name, start, size) = (Some(buffer.name()), offset as i32, OBJECT_BYTES as i32);
            // SAFETY: the context is current.
            unsafe {
                gl.bind_buffer_range(glow::UNIFORM_BUFFER, OBJECTS_BINDING, name, start, size)
            }
        }
    }
}
