//! Where the vertex stage's inputs come from.

use super::driver::Driver;
use super::names::Named;
use crate::device::{ArrayLayout, Input};
use crate::handle::{Buffer, Id};
use crate::limits::ATTRIBUTES;
use crate::modes::Mode;
use glow::HasContext;

/// The one vertex array object (VAO), with what the driver has been told of it.
pub(super) struct VertexArray {
    name: glow::VertexArray,
    inputs: [Input; ATTRIBUTES],
    /// The buffer of each input that is an array.
    buffers: [Option<Id<Buffer>>; ATTRIBUTES],
    elements: Option<Id<Buffer>>,
}

impl VertexArray {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        // SAFETY: the context is current.
        unsafe {
            let name = gl.create_vertex_array()?;
            gl.bind_vertex_array(Some(name));
            Ok(Self {
                name,
                inputs: [Input::Unused; ATTRIBUTES],
                buffers: [None; ATTRIBUTES],
                elements: None,
            })
        }
    }

    /// `input_of` gives the input at each location. Its arrays are in `buffer`.
    #[inline]
    pub(super) fn set(
        &mut self,
        gl: &Driver,
        buffer: Id<Buffer>,
        input_of: impl Fn(usize) -> Input,
    ) {
        for location in 0..ATTRIBUTES {
            let input = input_of(location);
            let has_moved =
                matches!(input, Input::Array(_)) && self.buffers[location] != Some(buffer);
            if has_moved || input != self.inputs[location] {
                self.change(gl, location, input, buffer);
            }
        }
    }

    fn change(&mut self, gl: &Driver, location: usize, input: Input, buffer: Id<Buffer>) {
        let is_array = matches!(input, Input::Array(_));
        let was_array =
            std::mem::replace(&mut self.buffers[location], is_array.then_some(buffer)).is_some();
        self.inputs[location] = input;
        let location = location as u32;
        // SAFETY: the context is current, and a buffer is bound, so an offset is no address.
        unsafe {
            match (was_array, is_array) {
                (false, true) => gl.enable_vertex_attrib_array(location),
                (true, false) => gl.disable_vertex_attrib_array(location),
                _ => {}
            }
            match input {
                Input::Array(ArrayLayout { offset, stride, size, kind, normalized }) => {
                    let [size, stride, offset] = [size, stride, offset].map(|it| it as i32);
                    gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.name()));
                    gl.vertex_attrib_pointer_f32(
                        location,
                        size,
                        kind.enumerant(),
                        normalized,
                        stride,
                        offset,
                    );
                }
                Input::Constant(value) => gl.vertex_attrib_4_f32_slice(location, value.as_ref()),
                Input::Unused => {}
            }
        }
    }

    /// Turns off the arrays in a buffer that is about to be deleted. Some drivers read every array
    /// that is on, and would take its offset for an address.
    pub(super) fn stop_reading(&mut self, gl: &Driver, name: glow::Buffer) {
        for location in 0..ATTRIBUTES {
            if let Some(buffer) = self.buffers[location].filter(|buffer| buffer.name() == name) {
                self.change(gl, location, Input::Unused, buffer);
            }
        }
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.bind_vertex_array(Some(self.name)) };
        // Constants are the context's state, not the vertex array's.
        for input in self.inputs.iter_mut().filter(|input| matches!(input, Input::Constant(_))) {
            *input = Input::Unused;
        }
    }

    pub(super) fn set_elements(&mut self, gl: &Driver, buffer: Id<Buffer>) {
        if self.elements.replace(buffer) != Some(buffer) {
            // SAFETY: the context is current.
            unsafe { gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer.name())) }
        }
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_vertex_array(self.name) }
    }
}
