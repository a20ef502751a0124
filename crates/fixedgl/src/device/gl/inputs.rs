//! Where the vertex stage's inputs come from.

use super::driver::Driver;
use super::names::Named;
use crate::device::ArrayLayout;
use crate::handle::{Buffer, Handle, Id};
use crate::modes::Mode;
use crate::shader::INPUTS;
use glam::Vec4;
use glow::HasContext;

/// The one vertex array object (VAO), with what the driver has been told of it.
pub(super) struct VertexArray {
    name: glow::VertexArray,
    /// A bit for each input that is an array.
    enabled: u16,
    arrays: [Option<(Id<Buffer>, ArrayLayout)>; INPUTS],
    constants: [Option<Vec4>; INPUTS],
    /// What is bound to `GL_ARRAY_BUFFER`.
    bound: Option<Id<Buffer>>,
    elements: Option<Id<Buffer>>,
    /// A compatibility context draws nothing unless input 0 is an array. There, this is its array
    /// while shaders fetch or make their own positions.
    filler: Option<Handle<Buffer>>,
}

impl VertexArray {
    pub(super) fn new(gl: &Driver) -> Result<Self, String> {
        // SAFETY: the context is current.
        let name = unsafe { gl.create_vertex_array() }?;
        let (enabled, arrays, constants, bound, elements) = Default::default();
        let filler = match gl.library.is_compatibility() {
            true => Some(gl.static_buffer(&[0; 16]).ok_or("it has no room for a buffer")?),
            false => None,
        };
        let mut new = Self { name, enabled, arrays, constants, bound, elements, filler };
        new.rebind(gl);
        new.use_filler(gl, true);
        Ok(new)
    }

    /// Points input 0 at the filler, or back at its own array.
    #[cold]
    fn use_filler(&mut self, gl: &Driver, on: bool) {
        let Some(filler) = self.filler.as_ref().map(Handle::id) else { return };
        // SAFETY: the context is current. With this divisor, only the first element is read.
        unsafe {
            gl.enable_vertex_attrib_array(0);
            gl.vertex_attrib_divisor(0, if on { i32::MAX as u32 } else { 0 });
            if on {
                self.bound = Some(filler);
                gl.bind_buffer(glow::ARRAY_BUFFER, Some(filler.name()));
                gl.vertex_attrib_pointer_f32(0, 4, glow::FLOAT, false, 0, 0);
            } else if let Some((buffer, layout)) = self.arrays[0].take() {
                self.set_array(gl, 0, buffer, layout);
            }
        }
    }

    /// Makes just these inputs arrays.
    pub(super) fn enable(&mut self, gl: &Driver, wanted: u16) {
        let mut changed = std::mem::replace(&mut self.enabled, wanted) ^ wanted;
        if changed & 1 != 0 && self.filler.is_some() {
            self.use_filler(gl, wanted & 1 == 0);
            changed &= !1;
        }
        while changed != 0 {
            let location = changed.trailing_zeros();
            changed &= changed - 1;
            self.constants[location as usize] = None;
            // SAFETY: the context is current.
            unsafe {
                match wanted >> location & 1 {
                    0 => gl.disable_vertex_attrib_array(location),
                    _ => gl.enable_vertex_attrib_array(location),
                }
            }
        }
    }

    pub(super) fn set_array(
        &mut self,
        gl: &Driver,
        location: usize,
        buffer: Id<Buffer>,
        layout: ArrayLayout,
    ) {
        if self.arrays[location].replace((buffer, layout)) == Some((buffer, layout)) {
            return;
        }
        let ArrayLayout { offset, stride, size, kind, normalized } = layout;
        // SAFETY: the context is current, and a buffer is bound, so an offset is no address.
        unsafe {
            if self.bound.replace(buffer) != Some(buffer) {
                gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer.name()));
            }
            gl.vertex_attrib_pointer_f32(
                location as u32,
                size.into(),
                kind.enumerant(),
                normalized,
                stride.into(),
                offset as i32,
            );
        }
    }

    #[inline]
    pub(super) fn set_constant(&mut self, gl: &Driver, location: usize, value: Vec4) {
        if self.constants[location].replace(value) != Some(value) {
            // SAFETY: the context is current.
            unsafe { gl.vertex_attrib_4_f32_slice(location as u32, value.as_ref()) }
        }
    }

    /// Turns off the arrays in a buffer that is about to be deleted. Some drivers read every array
    /// that is on, and would take its offset for an address.
    pub(super) fn stop_reading(&mut self, gl: &Driver, name: glow::Buffer) {
        let is_in_it = |at: &usize| self.arrays[*at].is_some_and(|(its, _)| its.name() == name);
        let reading = (0..INPUTS).filter(is_in_it).fold(0, |bits, at| bits | 1 << at);
        self.enable(gl, self.enabled & !reading);
    }

    pub(super) fn rebind(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.bind_vertex_array(Some(self.name)) };
        // These are the context's state, not the vertex array's.
        (self.constants, self.bound) = Default::default();
    }

    #[inline]
    pub(super) fn set_elements(&mut self, gl: &Driver, buffer: Id<Buffer>) {
        if self.elements.replace(buffer) != Some(buffer) {
            // SAFETY: the context is current.
            unsafe { gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer.name())) }
        }
    }

    /// A buffer of indices that never change. WebGL takes a buffer's first target for its purpose.
    pub(super) fn static_elements(&mut self, gl: &Driver, bytes: &[u8]) -> Option<Handle<Buffer>> {
        let buffer = gl.new_buffer().ok()?;
        self.set_elements(gl, buffer.id());
        gl.fill_for_good(glow::ELEMENT_ARRAY_BUFFER, bytes).then_some(buffer)
    }

    pub(super) fn destroy(&mut self, gl: &Driver) {
        // SAFETY: the context is current.
        unsafe { gl.delete_vertex_array(self.name) }
    }
}
