//! A modern program, as far as the tests need one: a core context or one of ES, and a framebuffer in it.

use fixedgl::host::{self, Guest};
use fixedgl_glut::Headless;
use glow::HasContext;
use std::collections::BTreeMap;
use std::ffi::{CStr, c_char, c_void};

pub(crate) const SIDE: i32 = 32;

#[link(name = "EGL")]
unsafe extern "C" {
    fn eglGetProcAddress(name: *const c_char) -> *const c_void;
}

pub(crate) fn load(name: &CStr) -> *const c_void {
    unsafe { eglGetProcAddress(name.as_ptr()) }
}

/// Out of order, where that is allowed.
fn buffers(gl: &glow::Context) -> [u32; 2] {
    let [first, second] = [glow::COLOR_ATTACHMENT0, glow::COLOR_ATTACHMENT1];
    if gl.version().is_embedded { [first, second] } else { [second, first] }
}

pub(crate) struct Host {
    pub(crate) gl: glow::Context,
    pub(crate) framebuffer: glow::Framebuffer,
    _native_context: Option<Headless>,
}

impl Host {
    /// It has a depth and a stencil buffer, and draws into the first of [`buffers`].
    pub(crate) fn new(samples: i32) -> Self {
        let native_context = fixedgl_tests::headless(1, 1);
        host::release_current();
        Self { _native_context: Some(native_context), ..Self::in_current_context(samples) }
    }

    pub(crate) fn in_current_context(samples: i32) -> Self {
        unsafe {
            let gl = glow::Context::from_loader_function_cstr(load);
            let framebuffer = gl.create_framebuffer().unwrap();
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(framebuffer));
            for (point, format) in [
                (glow::COLOR_ATTACHMENT0, glow::RGBA8),
                (glow::COLOR_ATTACHMENT1, glow::RGBA8),
                (glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8),
            ] {
                let (target, buffer) = (glow::RENDERBUFFER, gl.create_renderbuffer().ok());
                gl.bind_renderbuffer(target, buffer);
                gl.renderbuffer_storage_multisample(target, samples, format, SIDE, SIDE);
                gl.framebuffer_renderbuffer(glow::FRAMEBUFFER, point, target, buffer);
            }
            gl.draw_buffers(&buffers(&gl)[..1]);
            gl.viewport(0, 0, SIDE, SIDE);
            gl.clear_color(0.0, 0.0, 1.0, 1.0);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT);
            Self { gl, framebuffer, _native_context: None }
        }
    }

    pub(crate) fn guest(&self) -> Guest {
        unsafe { Guest::new(load) }.unwrap()
    }

    pub(crate) fn pixel(&self, x: i32, y: i32) -> [u8; 4] {
        let mut pixel = [0; 4];
        unsafe {
            self.gl.read_buffer(buffers(&self.gl)[0]);
            let room = glow::PixelPackData::Slice(Some(&mut pixel));
            self.gl.read_pixels(x, y, 1, 1, glow::RGBA, glow::UNSIGNED_BYTE, room);
        }
        pixel
    }

    /// Changes as much GL state as it can, to values that would spoil a guest's picture.
    pub(crate) fn unsettle(&self) {
        let gl = &self.gl;
        unsafe {
            for switch in [
                glow::BLEND,
                glow::CLIP_DISTANCE0,
                glow::CLIP_DISTANCE7,
                glow::CULL_FACE,
                glow::DEPTH_CLAMP,
                glow::DEPTH_TEST,
                glow::POLYGON_OFFSET_FILL,
                glow::RASTERIZER_DISCARD,
                glow::SAMPLE_COVERAGE,
                glow::STENCIL_TEST,
            ] {
                gl.enable(switch);
            }
            gl.disable(glow::DITHER);
            gl.draw_buffers(&buffers(gl));
            gl.read_buffer(buffers(gl)[1]);
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, gl.create_framebuffer().ok());
            gl.cull_face(glow::FRONT_AND_BACK);
            gl.front_face(glow::CW);
            gl.polygon_offset(2.0, 3.0);
            gl.sample_coverage(0.25, true);
            gl.scissor(1, 2, 3, 4);
            gl.depth_range(0.25, 0.5);
            gl.depth_func(glow::NEVER);
            gl.depth_mask(false);
            gl.clear_depth(0.5);
            gl.clear_stencil(3);
            gl.stencil_func_separate(glow::BACK, glow::NEVER, 5, 0x0F);
            gl.stencil_op_separate(glow::FRONT, glow::INCR, glow::DECR, glow::INVERT);
            gl.stencil_mask_separate(glow::BACK, 0x33);
            gl.color_mask(false, true, false, true);
            gl.blend_color(0.1, 0.2, 0.3, 0.4);
            gl.blend_func_separate(glow::ZERO, glow::DST_COLOR, glow::SRC_ALPHA, glow::ONE);
            gl.blend_equation_separate(glow::MAX, glow::FUNC_SUBTRACT);
            if !gl.version().is_embedded {
                self.unsettle_desktop();
            }
            for mode in [glow::PACK_ROW_LENGTH, glow::UNPACK_SKIP_PIXELS, glow::UNPACK_ALIGNMENT] {
                gl.pixel_store_i32(mode, 8);
            }
            self.bind_new_objects();
            assert_eq!(gl.get_error(), glow::NO_ERROR);
        }
    }

    unsafe fn unsettle_desktop(&self) {
        let gl = &self.gl;
        unsafe {
            for switch in [
                glow::COLOR_LOGIC_OP,
                glow::FRAMEBUFFER_SRGB,
                glow::LINE_SMOOTH,
                glow::PRIMITIVE_RESTART,
                glow::TEXTURE_CUBE_MAP_SEAMLESS,
            ] {
                gl.enable(switch);
            }
            gl.disable(glow::PROGRAM_POINT_SIZE);
            gl.disable_draw_buffer(glow::BLEND, 2);
            gl.polygon_mode(glow::FRONT_AND_BACK, glow::POINT);
            gl.color_mask_draw_buffer(1, true, false, false, false);
            if gl.version().major >= 4 {
                gl.blend_func_draw_buffer(3, glow::DST_ALPHA, glow::SRC_COLOR);
            }
        }
    }

    unsafe fn bind_new_objects(&self) {
        let gl = &self.gl;
        unsafe {
            let program = gl.create_program().unwrap();
            let (is_es, vertex) = (gl.version().is_embedded, "gl_Position = vec4(0.0);");
            for (stage, body) in [(glow::VERTEX_SHADER, vertex), (glow::FRAGMENT_SHADER, "")] {
                let (shader, version) =
                    (gl.create_shader(stage).unwrap(), if is_es { "300 es" } else { "330" });
                gl.shader_source(shader, &format!("#version {version}\nvoid main() {{ {body} }}"));
                gl.compile_shader(shader);
                gl.attach_shader(program, shader);
            }
            gl.link_program(program);
            gl.use_program(Some(program));
            gl.bind_vertex_array(gl.create_vertex_array().ok());
            for index in 0..16 {
                gl.vertex_attrib_4_f32(index, 0.1, 0.2, 0.3, index as f32);
                gl.active_texture(glow::TEXTURE0 + index);
                gl.bind_sampler(index, gl.create_sampler().ok());
                let targets = [glow::TEXTURE_2D, glow::TEXTURE_3D, glow::TEXTURE_CUBE_MAP];
                for target in targets.into_iter().chain((!is_es).then_some(glow::TEXTURE_RECTANGLE))
                {
                    gl.bind_texture(target, gl.create_texture().ok());
                }
                let buffer = gl.create_buffer().ok();
                gl.bind_buffer_base(glow::UNIFORM_BUFFER, index, buffer);
                gl.buffer_data_size(glow::UNIFORM_BUFFER, 1024, glow::STATIC_DRAW);
                if index % 2 == 0 {
                    gl.bind_buffer_range(glow::UNIFORM_BUFFER, index, buffer, 256, 64);
                }
            }
            for target in [
                glow::ARRAY_BUFFER,
                glow::ELEMENT_ARRAY_BUFFER,
                glow::COPY_WRITE_BUFFER,
                glow::PIXEL_PACK_BUFFER,
                glow::PIXEL_UNPACK_BUFFER,
                glow::UNIFORM_BUFFER,
            ] {
                gl.bind_buffer(target, gl.create_buffer().ok());
            }
        }
    }

    /// Every state variable of the driver, found by querying every enumerant.
    pub(crate) fn state(&self) -> BTreeMap<String, Vec<f32>> {
        let gl = &self.gl;
        let mut state = BTreeMap::new();
        unsafe {
            assert_eq!(gl.get_error(), glow::NO_ERROR, "the host has been left an error");
            let get_floats: unsafe extern "C" fn(u32, u32, *mut f32) =
                std::mem::transmute(load(c"glGetFloati_v"));
            let get_integers: unsafe extern "C" fn(u32, u32, *mut i32) =
                std::mem::transmute(load(c"glGetIntegeri_v"));
            let get_indexed = |pname, index, values: &mut [f32]| {
                if gl.version().major >= 4 {
                    return get_floats(pname, index, values.as_mut_ptr());
                }
                let mut integers = [0; 256];
                get_integers(pname, index, integers.as_mut_ptr());
                values.copy_from_slice(&integers.map(|integer| integer as f32));
            };
            let mut ask = |name: String, query: &dyn Fn(&mut [f32])| {
                let mut values = [0.0; 256];
                query(&mut values);
                let is_known = gl.get_error() == glow::NO_ERROR;
                is_known.then(|| state.insert(name, values[..4].to_vec())).is_some()
            };
            for pname in (0..0x1000).chain(0x2000..0x3100).chain(0x8000..0x9400) {
                if pname != glow::TIMESTAMP {
                    ask(format!("{pname:#x}"), &|values| gl.get_parameter_f32_slice(pname, values));
                }
                _ = (0..16).all(|index| {
                    ask(format!("{pname:#x}[{index}]"), &|values| get_indexed(pname, index, values))
                });
            }
            let active = gl.get_parameter_i32(glow::ACTIVE_TEXTURE) as u32;
            for index in 0..16 {
                ask(format!("attribute {index}"), &|values| {
                    gl.get_vertex_attrib_parameter_f32_slice(
                        index,
                        glow::CURRENT_VERTEX_ATTRIB,
                        values,
                    )
                });
                gl.active_texture(glow::TEXTURE0 + index);
                for pname in [
                    glow::SAMPLER_BINDING,
                    glow::TEXTURE_BINDING_2D,
                    glow::TEXTURE_BINDING_3D,
                    glow::TEXTURE_BINDING_CUBE_MAP,
                    glow::TEXTURE_BINDING_RECTANGLE,
                ] {
                    ask(format!("{pname:#x} of unit {index}"), &|values| {
                        gl.get_parameter_f32_slice(pname, values)
                    });
                }
            }
            gl.active_texture(active);
            let read = gl.get_parameter_framebuffer(glow::READ_FRAMEBUFFER_BINDING);
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.framebuffer));
            ask("read buffer".into(), &|values| {
                gl.get_parameter_f32_slice(glow::READ_BUFFER, values)
            });
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, read);
        }
        assert!(state.len() > 400, "only {} variables were found", state.len());
        state
    }

    #[track_caller]
    pub(crate) fn assert_state(&self, expected: &BTreeMap<String, Vec<f32>>) {
        let state = self.state();
        let changed = Vec::from_iter(
            expected
                .iter()
                .filter(|(name, value)| state[*name] != **value)
                .map(|row| (row, &state[row.0])),
        );
        assert!(changed.is_empty(), "(name, before), after: {changed:?}");
    }
}
