//! A native driver's functions: glow, and the few that it lacks. `webgl.rs` takes this module's place
//! in a browser.

mod compatibility;
mod debug;
mod desktop;
mod loader;

use super::binding::Binding;
use crate::constants::GL_POINT_SPRITE;
use crate::context_error::ContextError;
use crate::device::messages::Listener;
use crate::lacks::Lacks;
pub(super) use compatibility::Compatibility;
use debug::DebugOutput;
pub(super) use desktop::Desktop;
use glow::HasContext;
use loader::{Loader, function};
use std::ffi::{CStr, c_char};
use std::num::NonZero;

/// The name of an object that may be a host's.
pub(super) type Object = Option<NonZero<u32>>;

pub(crate) struct Library {
    glow: glow::Context,
    /// Major and minor.
    version: [u32; 2],
    /// `None` on OpenGL ES.
    pub(super) desktop: Option<Desktop>,
    /// Only where each draw buffer has its own switch for blending.
    pub(super) is_enabled_at: Option<unsafe extern "system" fn(u32, u32) -> u8>,
    debug_output: Option<DebugOutput>,
    get_indexed: unsafe extern "system" fn(u32, u32, *mut i32),
}

impl Library {
    /// # Safety
    /// `loader` gives the functions of the thread's current context, or null.
    pub(crate) unsafe fn load(loader: Loader) -> Result<Self, ContextError> {
        // glow panics without a context, so look first.
        // SAFETY: the type is this function's, and a version is null or a C string.
        let version = unsafe {
            let get_string: unsafe extern "system" fn(u32) -> *const c_char =
                function(loader, c"glGetString")?;
            let version = get_string(glow::VERSION);
            if version.is_null() {
                return Err(ContextError::NotCurrent);
            }
            CStr::from_ptr(version).to_string_lossy().into_owned()
        };
        let (is_es, numbers) = parse(&version);
        if numbers < if is_es { [3, 0] } else { [3, 3] } {
            return Err(ContextError::TooOld { version });
        }
        // SAFETY: a context is current, and the types are these functions'.
        unsafe {
            let glow = glow::Context::from_loader_function_cstr(&mut *loader);
            let is_indexed = numbers >= [3, 2];
            Ok(Self {
                version: numbers,
                desktop: (!is_es).then(|| Desktop::load(&glow, loader)).transpose()?,
                is_enabled_at: is_indexed.then(|| function(loader, c"glIsEnabledi")).transpose()?,
                debug_output: DebugOutput::load(&glow, loader),
                get_indexed: function(loader, c"glGetIntegeri_v")?,
                glow,
            })
        }
    }

    #[inline]
    pub(super) fn glow(&self) -> &glow::Context {
        &self.glow
    }

    #[inline]
    pub(super) fn is_es(&self) -> bool {
        self.desktop.is_none()
    }

    pub(super) fn version(&self) -> [u32; 2] {
        self.version
    }

    pub(super) fn is_compatibility(&self) -> bool {
        self.desktop.as_ref().is_some_and(|desktop| desktop.compatibility.is_some())
    }

    pub(super) fn has_extension(&self, name: &str) -> bool {
        self.glow.supported_extensions().contains(name)
    }

    pub(super) fn lacks(&self) -> Lacks {
        if !self.is_es() {
            return Lacks::NONE;
        }
        let (has, is_3_2) = (|name| self.has_extension(name), self.version >= [3, 2]);
        Lacks {
            clip_distances: !has("GL_EXT_clip_cull_distance"),
            depth_clamp: !has("GL_EXT_depth_clamp"),
            noperspective: !has("GL_NV_shader_noperspective_interpolation"),
            border_clamp: !(is_3_2
                || has("GL_EXT_texture_border_clamp")
                || has("GL_OES_texture_border_clamp")),
            framebuffer_fetch: !has("GL_EXT_shader_framebuffer_fetch"),
            float_blending: !(has("GL_EXT_color_buffer_float") && has("GL_EXT_float_blend")),
            depth_reads: !(has("GL_NV_read_depth") && has("GL_NV_read_stencil")),
            free_buffers: false,
            reversed_depth: false,
            ..Lacks::ALL
        }
    }

    pub(super) fn renderer(&self) -> String {
        // SAFETY: the context is current.
        unsafe { self.glow.get_parameter_string(glow::RENDERER) }
    }

    /// False if the driver has no debug messages.
    pub(super) fn listen(&self, listener: Listener) -> bool {
        self.debug_output.as_ref().inspect(|output| output.send_to(&self.glow, listener)).is_some()
    }

    /// Sets what OpenGL ES has no choice about as it is there.
    pub(super) fn fix_conventions(&self) {
        let Some(desktop) = &self.desktop else { return };
        // SAFETY: the context is current.
        unsafe {
            self.glow.enable(glow::PROGRAM_POINT_SIZE);
            (desktop.provoking_vertex)(glow::LAST_VERTEX_CONVENTION);
            if desktop.compatibility.is_some() {
                // That makes its points those of a core context.
                self.glow.enable(GL_POINT_SPRITE);
            }
        }
    }

    /// It does nothing on OpenGL ES.
    pub(super) fn set_logic_operation(&self, operation: u32) {
        // SAFETY: the context is current.
        self.desktop.iter().for_each(|desktop| unsafe { (desktop.logic_op)(operation) });
    }

    pub(super) fn integers(&self, pname: u32) -> [i32; 4] {
        let mut values = [0; 4];
        // SAFETY: the context is current, and callers name variables of at most four values.
        unsafe { self.glow.get_parameter_i32_slice(pname, &mut values) };
        values
    }

    pub(super) fn integers_at(&self, pname: u32, index: u32) -> [i32; 4] {
        let mut values = [0; 4];
        // SAFETY: as for `integers`.
        unsafe { (self.get_indexed)(pname, index, values.as_mut_ptr()) };
        values
    }

    pub(super) fn floats(&self, pname: u32) -> [f32; 4] {
        let mut values = [0.0; 4];
        // SAFETY: as for `integers`.
        unsafe { self.glow.get_parameter_f32_slice(pname, &mut values) };
        values
    }

    /// The object that a variable names.
    pub(super) fn bound(&self, pname: u32) -> Object {
        NonZero::new(self.integers(pname)[0] as u32)
    }

    pub(super) fn bound_at(&self, pname: u32, index: u32) -> Object {
        NonZero::new(self.integers_at(pname, index)[0] as u32)
    }

    pub(super) fn bind(&self, binding: Binding, object: &Object) {
        let (gl, buffer) = (&self.glow, object.map(glow::NativeBuffer));
        // SAFETY: the context is current.
        unsafe {
            match binding {
                Binding::Buffer(target) => gl.bind_buffer(target, buffer),
                Binding::Framebuffer(target) => {
                    gl.bind_framebuffer(target, object.map(glow::NativeFramebuffer))
                }
                Binding::Texture(target) => {
                    gl.bind_texture(target, object.map(glow::NativeTexture))
                }
                // A program that the host had deleted went when it ceased to be current.
                Binding::Program => {
                    gl.use_program(object.map(glow::NativeProgram).filter(|it| gl.is_program(*it)))
                }
                Binding::Renderbuffer => {
                    gl.bind_renderbuffer(glow::RENDERBUFFER, object.map(glow::NativeRenderbuffer))
                }
                Binding::Sampler(unit) => gl.bind_sampler(unit, object.map(glow::NativeSampler)),
                Binding::UniformBlock { index, size: 0, .. } => {
                    gl.bind_buffer_base(glow::UNIFORM_BUFFER, index, buffer)
                }
                Binding::UniformBlock { index, start, size } => {
                    gl.bind_buffer_range(glow::UNIFORM_BUFFER, index, buffer, start, size)
                }
                Binding::VertexArray => gl.bind_vertex_array(object.map(glow::NativeVertexArray)),
            }
        }
    }
}

/// Whether a `GL_VERSION` is of OpenGL ES, and its numbers.
fn parse(version: &str) -> (bool, [u32; 2]) {
    let after_es = version.strip_prefix("OpenGL ES");
    let mut numbers = after_es.unwrap_or(version).trim_start().split(['.', ' ']);
    (
        after_es.is_some(),
        [(); 2].map(|()| numbers.next().and_then(|it| it.parse().ok()).unwrap_or(0)),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn versions_of_both_apis_are_read() {
        for (version, expected) in [
            ("4.1 (Core Profile) Mesa 22.3.6", (false, [4, 1])),
            ("4.6.0 NVIDIA 550.54", (false, [4, 6])),
            ("OpenGL ES 3.1 Mesa 23.2.1", (true, [3, 1])),
            ("OpenGL ES-CM 1.1", (true, [0, 1])),
        ] {
            assert_eq!(super::parse(version), expected);
        }
    }
}
