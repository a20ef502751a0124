//! Where the vertex stage's inputs come from.

use super::Driver;
use super::garbage::BufferId;
use crate::state::current::Slot;
use glam::Vec4;
use glow::HasContext;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pointer {
    pub(super) buffer: BufferId,
    pub(super) offset: usize,
    pub(super) stride: usize,
    pub(super) size: usize,
    pub(super) kind: u32,
    pub(super) normalized: bool,
}

impl Pointer {
    /// The slot at `position` of vertices that are `width` slots each.
    pub(super) fn interleaved(buffer: BufferId, position: usize, width: usize) -> Self {
        let slot = size_of::<Vec4>();
        Self {
            buffer,
            offset: position * slot,
            stride: width * slot,
            size: 4,
            kind: glow::FLOAT,
            normalized: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Input {
    Array(Pointer),
    Constant(Vec4),
    /// The shader does not read it.
    Unused,
}

pub(super) struct Inputs {
    vertex_array: glow::VertexArray,
    /// What the driver has.
    inputs: [Input; Slot::COUNT],
    elements: Option<BufferId>,
}

impl Inputs {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        // SAFETY: the context is current.
        unsafe {
            let vertex_array = gl.create_vertex_array()?;
            gl.bind_vertex_array(Some(vertex_array));
            Ok(Self { vertex_array, inputs: [Input::Unused; Slot::COUNT], elements: None })
        }
    }

    pub(super) fn set(&mut self, gl: &Driver, input_of: impl Fn(Slot) -> Input) {
        for (slot, known) in Slot::all().zip(&mut self.inputs) {
            let (input, location) = (input_of(slot), slot.index() as u32);
            if input == *known {
                continue;
            }
            // SAFETY: the context is current, and a buffer is bound, so an offset is no address.
            unsafe {
                match (matches!(known, Input::Array(_)), matches!(input, Input::Array(_))) {
                    (false, true) => gl.enable_vertex_attrib_array(location),
                    (true, false) => gl.disable_vertex_attrib_array(location),
                    _ => {}
                }
                match input {
                    Input::Array(Pointer { buffer, offset, stride, size, kind, normalized }) => {
                        gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.0));
                        gl.vertex_attrib_pointer_f32(
                            location,
                            size as i32,
                            kind,
                            normalized,
                            stride as i32,
                            offset as i32,
                        );
                    }
                    Input::Constant(value) => {
                        gl.vertex_attrib_4_f32_slice(location, &value.to_array())
                    }
                    Input::Unused => {}
                }
            }
            *known = input;
        }
    }

    /// Turns off the arrays in a buffer that is about to be deleted. Some drivers read every array
    /// that is on, and would take its offset for an address.
    pub(super) fn let_go(&mut self, gl: &Driver, buffer: glow::Buffer) {
        let inputs = self.inputs;
        self.set(gl, |slot| match inputs[slot.index()] {
            Input::Array(pointer) if pointer.buffer.0 == buffer => Input::Unused,
            other => other,
        });
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.bind_vertex_array(Some(self.vertex_array)) };
        // Constants are the context's state, not the vertex array's.
        for input in self.inputs.iter_mut().filter(|input| matches!(input, Input::Constant(_))) {
            *input = Input::Unused;
        }
    }

    pub(super) fn set_elements(&mut self, gl: &Driver, buffer: BufferId) {
        if self.elements.replace(buffer) != Some(buffer) {
            // SAFETY: the context is current.
            unsafe { gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer.0)) }
        }
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_vertex_array(self.vertex_array) }
    }
}
