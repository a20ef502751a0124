//! Shows a context's front buffer from another native context, which may be on another thread.

use super::garbage::Owned;
use super::present::draw_picture;
use super::programs::Programs;
use super::texturing::EDITING_UNIT;
use super::{Driver, Renderer};
use glow::HasContext;
use std::ffi::{CStr, c_void};
use std::sync::Arc;

/// A front buffer, with all that had been drawn into it when this was made.
pub struct FrontBuffer {
    texture: Arc<Owned<glow::Texture>>,
    width: i32,
    drawn: Owned<glow::Fence>,
}

// SAFETY: a fence looks like a pointer, but is only a name, which any thread's context may use.
unsafe impl Send for FrontBuffer {}

impl Renderer {
    /// `None` unless the surface is one of our own, with one sample a pixel.
    pub(crate) fn front_buffer(&self) -> Option<FrontBuffer> {
        let texture = self.target.own.as_ref()?.textures.first()?.clone();
        // SAFETY: the context is current. A fence that others wait for must be flushed.
        let drawn = unsafe {
            let fence = self.gl.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0).ok()?;
            self.gl.flush();
            self.gl.garbage.own(fence)
        };
        Some(FrontBuffer { texture, width: self.target.description.size[0], drawn })
    }
}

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
            let gl = Driver::load(&mut loader).map_err(|error| error.to_string())?;
            gl.bind_vertex_array(Some(gl.create_vertex_array()?));
            gl.active_texture(glow::TEXTURE0 + EDITING_UNIT as u32);
            Ok(Self { gl, programs: Programs::default() })
        }
    }

    /// Draws `front` over the default framebuffer, which is of this size.
    pub fn show(&mut self, front: &FrontBuffer, size: [i32; 2]) -> Result<(), String> {
        self.programs.select_presenter(&self.gl)?;
        // SAFETY: the context is current, and shares the fence.
        unsafe { self.gl.wait_sync(front.drawn.name, 0, glow::TIMEOUT_IGNORED) };
        draw_picture(&self.gl, Some(front.texture.name), front.width, size);
        Ok(())
    }

    /// Frees its objects, which would otherwise last as long as any context that shares with it.
    pub fn destroy(self) {
        drop(self.programs);
        self.gl.garbage.collect(&self.gl, |_| ());
    }
}
