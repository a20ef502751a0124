//! The functions of desktop OpenGL that glow lacks.

use super::compatibility::Compatibility;
use super::loader::{Loader, function};
use crate::context_error::ContextError;

type TakesEnumerant = unsafe extern "system" fn(u32);

#[derive(Clone, Copy)]
pub(crate) struct Desktop {
    /// `None` in a core context.
    pub(crate) compatibility: Option<Compatibility>,
    pub(crate) logic_op: TakesEnumerant,
    pub(crate) provoking_vertex: TakesEnumerant,
    pub(crate) point_parameter: unsafe extern "system" fn(u32, u32),
    pub(crate) point_parameters: unsafe extern "system" fn(u32, *const f32),
    pub(crate) clamp_color: unsafe extern "system" fn(u32, u32),
}

impl Desktop {
    /// # Safety
    /// `gl` is current, and `loader` gives its functions.
    pub(super) unsafe fn load(gl: &glow::Context, loader: Loader) -> Result<Self, ContextError> {
        // SAFETY: the caller's promise, and the types are these functions'.
        unsafe {
            Ok(Self {
                compatibility: Compatibility::load(gl, loader)?,
                logic_op: function(loader, c"glLogicOp")?,
                provoking_vertex: function(loader, c"glProvokingVertex")?,
                point_parameter: function(loader, c"glPointParameteri")?,
                point_parameters: function(loader, c"glPointParameterfv")?,
                clamp_color: function(loader, c"glClampColor")?,
            })
        }
    }
}
