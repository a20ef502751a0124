//! The functions that only a compatibility context has. Nothing is drawn with them: they set a
//! host's legacy state aside.

use super::loader::{Loader, function};
use crate::context_error::ContextError;
use glow::HasContext;

#[derive(Clone, Copy)]
pub(crate) struct Compatibility {
    pub(crate) pixel_transfer: unsafe extern "system" fn(u32, f32),
    pub(crate) set_environment: unsafe extern "system" fn(u32, u32, f32),
    pub(crate) get_environment: unsafe extern "system" fn(u32, u32, *mut f32),
    pub(crate) matrix_mode: unsafe extern "system" fn(u32),
    pub(crate) load_matrix: unsafe extern "system" fn(*const f32),
    /// Only with `GL_EXT_stencil_two_side`.
    pub(crate) active_stencil_face: Option<unsafe extern "system" fn(u32)>,
}

impl Compatibility {
    /// `None` in a core context.
    ///
    /// # Safety
    /// `gl` is current, and `loader` gives its functions.
    pub(super) unsafe fn load(
        gl: &glow::Context,
        loader: Loader,
    ) -> Result<Option<Self>, ContextError> {
        let has = |extension| gl.supported_extensions().contains(extension);
        // SAFETY: the caller's promise, and the types are these functions'.
        unsafe {
            let [profile, flags] = [glow::CONTEXT_PROFILE_MASK, glow::CONTEXT_FLAGS]
                .map(|pname| gl.get_parameter_i32(pname) as u32);
            // A context that was made without asking for a profile may name none.
            let has_legacy = match profile {
                0 => has("GL_ARB_compatibility"),
                _ => profile & glow::CONTEXT_COMPATIBILITY_PROFILE_BIT != 0,
            };
            if !has_legacy || flags & glow::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT != 0 {
                return Ok(None);
            }
            Ok(Some(Self {
                pixel_transfer: function(loader, c"glPixelTransferf")?,
                set_environment: function(loader, c"glTexEnvf")?,
                get_environment: function(loader, c"glGetTexEnvfv")?,
                matrix_mode: function(loader, c"glMatrixMode")?,
                load_matrix: function(loader, c"glLoadMatrixf")?,
                active_stencil_face: has("GL_EXT_stencil_two_side")
                    .then(|| function(loader, c"glActiveStencilFaceEXT").ok())
                    .flatten(),
            }))
        }
    }
}
