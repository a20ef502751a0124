//! A WebGL program that knows nothing of glow.

use web_sys::js_sys::Array;
use web_sys::wasm_bindgen::{JsCast, JsValue};
use web_sys::{OffscreenCanvas, WebGl2RenderingContext as Gl};

pub(crate) const SIDE: i32 = 32;

const SWITCHES: [u32; 7] = [
    Gl::BLEND,
    Gl::CULL_FACE,
    Gl::DEPTH_TEST,
    Gl::POLYGON_OFFSET_FILL,
    Gl::RASTERIZER_DISCARD,
    Gl::SAMPLE_COVERAGE,
    Gl::STENCIL_TEST,
];
const PIXEL_MODES: [u32; 5] = [
    Gl::PACK_SKIP_ROWS,
    Gl::UNPACK_ALIGNMENT,
    Gl::UNPACK_FLIP_Y_WEBGL,
    Gl::UNPACK_PREMULTIPLY_ALPHA_WEBGL,
    Gl::UNPACK_SKIP_PIXELS,
];
const BUFFERS: [[u32; 2]; 6] = [
    [Gl::ARRAY_BUFFER, Gl::ARRAY_BUFFER_BINDING],
    [Gl::COPY_WRITE_BUFFER, Gl::COPY_WRITE_BUFFER_BINDING],
    [Gl::ELEMENT_ARRAY_BUFFER, Gl::ELEMENT_ARRAY_BUFFER_BINDING],
    [Gl::PIXEL_PACK_BUFFER, Gl::PIXEL_PACK_BUFFER_BINDING],
    [Gl::PIXEL_UNPACK_BUFFER, Gl::PIXEL_UNPACK_BUFFER_BINDING],
    [Gl::UNIFORM_BUFFER, Gl::UNIFORM_BUFFER_BINDING],
];
const OTHERS: [u32; 19] = [
    Gl::ACTIVE_TEXTURE,
    Gl::BLEND_COLOR,
    Gl::BLEND_SRC_RGB,
    Gl::COLOR_CLEAR_VALUE,
    Gl::COLOR_WRITEMASK,
    Gl::CULL_FACE_MODE,
    Gl::CURRENT_PROGRAM,
    Gl::DEPTH_FUNC,
    Gl::DEPTH_RANGE,
    Gl::DEPTH_WRITEMASK,
    Gl::DRAW_BUFFER0,
    Gl::DRAW_FRAMEBUFFER_BINDING,
    Gl::READ_FRAMEBUFFER_BINDING,
    Gl::RENDERBUFFER_BINDING,
    Gl::SCISSOR_BOX,
    Gl::STENCIL_VALUE_MASK,
    Gl::STENCIL_WRITEMASK,
    Gl::VERTEX_ARRAY_BINDING,
    Gl::VIEWPORT,
];

/// It draws into its canvas, which has several samples, or else into an FBO.
pub(crate) fn open(has_fbo: bool) -> Gl {
    let canvas = OffscreenCanvas::new(SIDE as u32, SIDE as u32).unwrap();
    let gl: Gl = canvas.get_context("webgl2").unwrap().unwrap().unchecked_into();
    if has_fbo {
        gl.bind_framebuffer(Gl::FRAMEBUFFER, gl.create_framebuffer().as_ref());
        for [point, format] in
            [[Gl::COLOR_ATTACHMENT0, Gl::RGBA8], [Gl::DEPTH_ATTACHMENT, Gl::DEPTH_COMPONENT16]]
        {
            let buffer = gl.create_renderbuffer();
            gl.bind_renderbuffer(Gl::RENDERBUFFER, buffer.as_ref());
            gl.renderbuffer_storage(Gl::RENDERBUFFER, format, SIDE, SIDE);
            gl.framebuffer_renderbuffer(Gl::FRAMEBUFFER, point, Gl::RENDERBUFFER, buffer.as_ref());
        }
    }
    gl
}

/// Changes its state to values that would spoil a guest's picture.
pub(crate) fn unsettle(gl: &Gl) {
    SWITCHES.into_iter().for_each(|switch| gl.enable(switch));
    PIXEL_MODES.into_iter().for_each(|mode| gl.pixel_storei(mode, 2));
    gl.bind_framebuffer(Gl::READ_FRAMEBUFFER, gl.create_framebuffer().as_ref());
    gl.bind_vertex_array(gl.create_vertex_array().as_ref());
    gl.blend_color(0.1, 0.2, 0.3, 0.4);
    gl.blend_func(Gl::ZERO, Gl::DST_COLOR);
    gl.color_mask(false, true, false, true);
    gl.cull_face(Gl::FRONT_AND_BACK);
    gl.depth_func(Gl::NEVER);
    gl.depth_mask(false);
    gl.depth_range(0.25, 0.5);
    gl.scissor(1, 2, 3, 4);
    for index in 0..16 {
        gl.vertex_attrib4f(index, 0.1, 0.2, 0.3, index as f32);
        gl.active_texture(Gl::TEXTURE0 + index);
        gl.bind_sampler(index, gl.create_sampler().as_ref());
        gl.bind_texture(Gl::TEXTURE_2D, gl.create_texture().as_ref());
        let buffer = gl.create_buffer();
        gl.bind_buffer_range_with_i32_and_i32(Gl::UNIFORM_BUFFER, index, buffer.as_ref(), 256, 64);
    }
    for [target, _] in BUFFERS {
        gl.bind_buffer(target, gl.create_buffer().as_ref());
    }
}

/// Each variable's name, and its values. An object is equal only to itself.
pub(crate) fn state(gl: &Gl) -> Vec<(String, Vec<JsValue>)> {
    let mut state = Vec::new();
    let mut note = |name: String, value: Result<JsValue, JsValue>| {
        let value = value.unwrap();
        let values = if value.is_object() { Array::from(&value).to_vec() } else { Vec::new() };
        state.push((name, if values.is_empty() { vec![value] } else { values }));
    };
    let bindings = BUFFERS.map(|[_, binding]| binding);
    for pname in [&SWITCHES[..], &PIXEL_MODES, &bindings, &OTHERS].concat() {
        note(format!("{pname:#x}"), gl.get_parameter(pname));
    }
    for index in 0..16 {
        note(format!("attribute {index}"), gl.get_vertex_attrib(index, Gl::CURRENT_VERTEX_ATTRIB));
        gl.active_texture(Gl::TEXTURE0 + index);
        for pname in [Gl::SAMPLER_BINDING, Gl::TEXTURE_BINDING_2D] {
            note(format!("{pname:#x} of unit {index}"), gl.get_parameter(pname));
        }
        for pname in [Gl::UNIFORM_BUFFER_BINDING, Gl::UNIFORM_BUFFER_START] {
            note(format!("{pname:#x}[{index}]"), gl.get_indexed_parameter(pname, index));
        }
    }
    assert_eq!(gl.get_error(), Gl::NO_ERROR, "the host has been left an error");
    state
}
