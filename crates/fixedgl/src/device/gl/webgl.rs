//! A WebGL 2 context: glow, and what glow cannot do there. In a browser it takes the place of `library/`.

use super::binding::Binding;
use crate::context_error::ContextError;
use crate::device::messages::Listener;
use crate::lacks::Lacks;
use std::rc::Rc;
use web_sys::WebGl2RenderingContext;
use web_sys::js_sys::Array;
use web_sys::wasm_bindgen::{JsCast, JsValue};

pub(super) use WebGl as Library;

/// An object that may be a host's, of which glow would know nothing.
pub(super) type Object = Option<JsValue>;

/// A browser's WebGL 2 context, on which any number of [`Context`](crate::host::Context)s or
/// [`Guest`](crate::host::Guest)s can be made. A clone stands for the same context.
#[derive(Clone)]
pub struct WebGl {
    glow: Rc<glow::Context>,
    raw: WebGl2RenderingContext,
}

impl std::fmt::Debug for WebGl {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("WebGl").finish_non_exhaustive()
    }
}

impl WebGl {
    /// Fails if the context has been lost.
    pub fn new(context: WebGl2RenderingContext) -> Result<Self, ContextError> {
        if context.is_context_lost() {
            return Err(ContextError::Driver("the WebGL context has been lost".into()));
        }
        Ok(Self { glow: glow::Context::from_webgl2_context(context.clone()).into(), raw: context })
    }

    /// Whether one is a clone of the other.
    pub(crate) fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.glow, &other.glow)
    }

    #[inline]
    pub(super) fn glow(&self) -> &glow::Context {
        &self.glow
    }

    #[inline]
    pub(super) fn is_es(&self) -> bool {
        true
    }

    pub(super) fn version(&self) -> [u32; 2] {
        [3, 0]
    }

    pub(super) fn is_compatibility(&self) -> bool {
        false
    }

    /// Asking for an extension turns it on.
    fn enable(&self, extension: &str) -> bool {
        matches!(self.raw.get_extension(extension), Ok(Some(_)))
    }

    pub(super) fn lacks(&self) -> Lacks {
        Lacks {
            clip_distances: !self.enable("WEBGL_clip_cull_distance"),
            depth_clamp: !self.enable("EXT_depth_clamp"),
            noperspective: !self.enable("NV_shader_noperspective_interpolation"),
            float_blending: !(self.enable("EXT_color_buffer_float")
                && self.enable("EXT_float_blend")),
            ..Lacks::ALL
        }
    }

    pub(super) fn renderer(&self) -> String {
        const UNMASKED_RENDERER: u32 = 0x9246;
        let text = |pname| self.parameter(pname).as_string().unwrap_or_default();
        // Firefox gives the real name at once, and warns of the extension.
        let name = text(glow::RENDERER);
        let is_masked = name == "WebKit WebGL" && self.enable("WEBGL_debug_renderer_info");
        if is_masked { text(UNMASKED_RENDERER) } else { name }
    }

    /// A browser prints its messages in the console.
    pub(super) fn listen(&self, _: Listener) -> bool {
        false
    }

    pub(super) fn fix_conventions(&self) {}

    pub(super) fn set_logic_operation(&self, _: u32) {}

    fn parameter(&self, pname: u32) -> JsValue {
        self.raw.get_parameter(pname).unwrap_or_default()
    }

    fn indexed(&self, pname: u32, index: u32) -> JsValue {
        self.raw.get_indexed_parameter(pname, index).unwrap_or_default()
    }

    pub(super) fn integers(&self, pname: u32) -> [i32; 4] {
        numbers(&self.parameter(pname)).map(|number| number as i32)
    }

    pub(super) fn integers_at(&self, pname: u32, index: u32) -> [i32; 4] {
        numbers(&self.indexed(pname, index)).map(|number| number as i32)
    }

    pub(super) fn floats(&self, pname: u32) -> [f32; 4] {
        numbers(&self.parameter(pname)).map(|number| number as f32)
    }

    /// The object that a variable names.
    pub(super) fn bound(&self, pname: u32) -> Object {
        Some(self.parameter(pname)).filter(JsValue::is_object)
    }

    pub(super) fn bound_at(&self, pname: u32, index: u32) -> Object {
        Some(self.indexed(pname, index)).filter(JsValue::is_object)
    }

    pub(super) fn bind(&self, binding: Binding, object: &Object) {
        fn cast<T: JsCast>(object: &Object) -> Option<&T> {
            object.as_ref().map(JsCast::unchecked_ref)
        }
        let gl = &self.raw;
        match binding {
            Binding::Buffer(target) => gl.bind_buffer(target, cast(object)),
            Binding::Framebuffer(target) => gl.bind_framebuffer(target, cast(object)),
            Binding::Texture(target) => gl.bind_texture(target, cast(object)),
            // A program that the host had deleted went when it ceased to be current.
            Binding::Program => gl.use_program(cast(object).filter(|it| gl.is_program(Some(*it)))),
            Binding::Renderbuffer => gl.bind_renderbuffer(glow::RENDERBUFFER, cast(object)),
            Binding::Sampler(unit) => gl.bind_sampler(unit, cast(object)),
            Binding::UniformBlock { index, size: 0, .. } => {
                gl.bind_buffer_base(glow::UNIFORM_BUFFER, index, cast(object));
            }
            Binding::UniformBlock { index, start, size } => {
                let target = glow::UNIFORM_BUFFER;
                gl.bind_buffer_range_with_i32_and_i32(target, index, cast(object), start, size);
            }
            Binding::VertexArray => gl.bind_vertex_array(cast(object)),
        }
    }
}

/// A variable's value is a number, a boolean, or an array of either.
fn numbers(value: &JsValue) -> [f64; 4] {
    let number = |value: &JsValue| value.as_f64().or(value.as_bool().map(f64::from)).unwrap_or(0.0);
    if !value.is_object() {
        return [number(value), 0.0, 0.0, 0.0];
    }
    let values = Array::from(value);
    [0, 1, 2, 3].map(|at| number(&values.get(at)))
}
