//! The uniform buffers.

use super::driver::Driver;
use super::names::Named;
use super::stream::Stream;
use crate::device::Capabilities;
use crate::error::Error;
use crate::handle::{Buffer, Handle};
use crate::shader::{Block, OBJECT_BYTES};
use glow::HasContext;

/// The blocks' binding points are in the order of [`Block::NAMES`].
const OBJECTS_BINDING: u32 = 0;

pub(super) struct Uniforms {
    objects: Stream,
    /// The object that the driver has, if it has just one.
    only_object: Option<[u8; OBJECT_BYTES]>,
    alignment: usize,
    /// One for each [`Block`].
    buffers: Vec<Handle<Buffer>>,
}

impl Uniforms {
    pub(super) fn new(gl: &Driver, capabilities: &Capabilities) -> Result<Self, String> {
        let mut uniforms = Self {
            objects: Stream::new(gl)?,
            only_object: None,
            alignment: capabilities.uniform_alignment,
            buffers: Block::ALL.iter().map(|_| gl.new_buffer()).collect::<Result<_, _>>()?,
        };
        uniforms.rebind(gl);
        Ok(uniforms)
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        self.only_object = None;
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

    /// Gives the objects to a shader whose table has room for `table` of them.
    pub(super) fn set_objects(
        &mut self,
        gl: &Driver,
        objects: &[u8],
        table: usize,
    ) -> Result<(), Error> {
        if self.only_object.as_ref().is_some_and(|only| only == objects) {
            return Ok(());
        }
        self.only_object = None;
        let reach = table * OBJECT_BYTES;
        let (buffer, start) = self.objects.write(gl, &[objects], self.alignment, reach)?;
        let (name, start, reach) = (Some(buffer.name()), start as i32, reach as i32);
        // SAFETY: the context is current.
        unsafe { gl.bind_buffer_range(glow::UNIFORM_BUFFER, OBJECTS_BINDING, name, start, reach) };
        self.only_object = objects.try_into().ok();
        Ok(())
    }
}
