//! Shows a context's front buffer from another native context, which may be on another thread.

use super::driver::Driver;
use super::library::Library;
use super::present::draw_shared;
use super::programs::{Programs, Tool};
use crate::device::FrontBuffer;
use glow::HasContext;
use std::ffi::{CStr, c_void};

/// What a native context needs to show the front buffers of those that it shares objects with.
pub struct Mirror {
    gl: Driver,
    programs: Programs,
}

impl Mirror {
    /// # Safety
    /// `loader` gives the functions of the current native context, or null. That context is used
    /// for nothing else, and is current whenever the mirror is used.
    pub unsafe fn new(mut loader: impl FnMut(&CStr) -> *const c_void) -> Result<Self, String> {
        // SAFETY: the caller's promise. The vertex array goes with the context.
        unsafe {
            let gl = Driver::new(Library::load(&mut loader).map_err(|error| error.to_string())?);
            gl.bind_vertex_array(Some(gl.create_vertex_array()?));
            Ok(Self { gl, programs: Programs::default() })
        }
    }

    /// Draws `front` over the default framebuffer, which is of this size.
    pub fn show(&mut self, front: &FrontBuffer, [width, height]: [i32; 2]) -> Result<(), String> {
        self.programs.select_tool(&self.gl, Tool::Present)?;
        draw_shared(&self.gl, front, [0, 0, width, height]);
        Ok(())
    }

    /// Frees its objects, which would otherwise last as long as any context that shares with it.
    pub fn destroy(self) {
        drop(self.programs);
        self.gl.collect_garbage(|_| ());
    }
}
