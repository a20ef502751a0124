//! The state that core and compatibility contexts have in common.

use super::pieces::Pieces;
use crate::device::gl::driver::Driver;
use crate::device::gl::pipeline::switches;
use crate::device::gl::units::UNITS;
use crate::shader::{Block, INPUTS};
use glow::HasContext;

/// Switches of every core context that the device leaves off.
const NEWER_SWITCHES: [u32; 8] = [
    glow::CLIP_DISTANCE6,
    glow::CLIP_DISTANCE7,
    glow::FRAMEBUFFER_SRGB,
    glow::LINE_SMOOTH,
    glow::PRIMITIVE_RESTART,
    glow::RASTERIZER_DISCARD,
    glow::SAMPLE_MASK,
    glow::TEXTURE_CUBE_MAP_SEAMLESS,
];
/// Of `GL_EXT_depth_bounds_test`.
const DEPTH_BOUNDS_TEST: u32 = 0x8890;

// In each of these the context must be current. The calls that restore are given only what the
// driver gave out, and no pointers.
#[expect(unsafe_op_in_unsafe_fn, reason = "nearly every line is a call to the driver")]
impl Pieces {
    pub(super) unsafe fn keep_common(&mut self, gl: &Driver) {
        self.keep_framebuffers(gl);
        self.keep_vertex_stage(gl);
        self.keep_buffers(gl);
        self.keep_textures(gl);
        self.keep_pixel_store(gl);
        self.keep_rasterizer(gl);
        self.keep_depth_and_stencil(gl);
        self.keep_color(gl);
        // After the colour's, so that each draw buffer's blending is restored after all's.
        self.keep_switches(gl);
    }

    unsafe fn keep_framebuffers(&mut self, gl: &Driver) {
        let drawn = gl.get_parameter_framebuffer(glow::DRAW_FRAMEBUFFER_BINDING);
        let read = gl.get_parameter_framebuffer(glow::READ_FRAMEBUFFER_BINDING);
        let renderbuffer = gl.get_parameter_renderbuffer(glow::RENDERBUFFER_BINDING);
        // Which buffers are drawn and read is the state of the framebuffer itself.
        gl.bind_framebuffer(glow::READ_FRAMEBUFFER, drawn);
        let source = gl.enumerant(glow::READ_BUFFER);
        let targets =
            Vec::from_iter(draw_buffers(gl).map(|at| gl.enumerant(glow::DRAW_BUFFER0 + at)));
        self.later(move |gl| {
            gl.bind_framebuffer(glow::FRAMEBUFFER, drawn);
            gl.read_buffer(source);
            // Only the call for one buffer takes such names as GL_BACK.
            if targets[1..].iter().all(|target| *target == glow::NONE) {
                gl.draw_buffer(targets[0]);
            } else {
                gl.draw_buffers(&targets);
            }
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, read);
            gl.bind_renderbuffer(glow::RENDERBUFFER, renderbuffer);
        });
    }

    unsafe fn keep_vertex_stage(&mut self, gl: &Driver) {
        let program = gl.get_parameter_program(glow::CURRENT_PROGRAM);
        let vertex_array = gl.get_parameter_vertex_array(glow::VERTEX_ARRAY_BINDING);
        self.later(move |gl| {
            // A program that the host had deleted went when it ceased to be current.
            gl.use_program(program.filter(|program| gl.is_program(*program)));
            gl.bind_vertex_array(vertex_array);
        });
        // Positions always come from an array.
        for location in 1..INPUTS as u32 {
            let mut value = [0.0; 4];
            gl.get_vertex_attrib_parameter_f32_slice(
                location,
                glow::CURRENT_VERTEX_ATTRIB,
                &mut value,
            );
            self.later(move |gl| gl.vertex_attrib_4_f32_slice(location, &value));
        }
    }

    unsafe fn keep_buffers(&mut self, gl: &Driver) {
        for (target, binding) in [
            (glow::ARRAY_BUFFER, glow::ARRAY_BUFFER_BINDING),
            (glow::COPY_WRITE_BUFFER, glow::COPY_WRITE_BUFFER_BINDING),
            (glow::UNIFORM_BUFFER, glow::UNIFORM_BUFFER_BINDING),
            (glow::PIXEL_PACK_BUFFER, glow::PIXEL_PACK_BUFFER_BINDING),
            (glow::PIXEL_UNPACK_BUFFER, glow::PIXEL_UNPACK_BUFFER_BINDING),
        ] {
            let buffer = gl.get_parameter_buffer(binding);
            gl.bind_buffer(target, None);
            self.later(move |gl| gl.bind_buffer(target, buffer));
        }
        for point in 0..Block::NAMES.len() as u32 {
            let [name, start, size] = [
                glow::UNIFORM_BUFFER_BINDING,
                glow::UNIFORM_BUFFER_START,
                glow::UNIFORM_BUFFER_SIZE,
            ]
            .map(|pname| gl.integers_at(pname, point)[0]);
            let buffer = std::num::NonZero::new(name as u32).map(glow::NativeBuffer);
            self.later(move |gl| match size {
                0 => gl.bind_buffer_base(glow::UNIFORM_BUFFER, point, buffer),
                _ => gl.bind_buffer_range(glow::UNIFORM_BUFFER, point, buffer, start, size),
            });
        }
    }

    unsafe fn keep_textures(&mut self, gl: &Driver) {
        let active = gl.enumerant(glow::ACTIVE_TEXTURE);
        self.later(move |gl| gl.active_texture(active));
        for unit in 0..UNITS as u32 {
            gl.active_texture(glow::TEXTURE0 + unit);
            let sampler = gl.get_parameter_sampler(glow::SAMPLER_BINDING);
            let textures = [
                (glow::TEXTURE_2D, glow::TEXTURE_BINDING_2D),
                (glow::TEXTURE_3D, glow::TEXTURE_BINDING_3D),
                (glow::TEXTURE_BUFFER, glow::TEXTURE_BINDING_BUFFER),
                (glow::TEXTURE_CUBE_MAP, glow::TEXTURE_BINDING_CUBE_MAP),
                (glow::TEXTURE_RECTANGLE, glow::TEXTURE_BINDING_RECTANGLE),
            ]
            .map(|(target, binding)| (target, gl.get_parameter_texture(binding)));
            self.later(move |gl| {
                gl.active_texture(glow::TEXTURE0 + unit);
                gl.bind_sampler(unit, sampler);
                textures.into_iter().for_each(|(target, texture)| gl.bind_texture(target, texture));
            });
        }
    }

    unsafe fn keep_pixel_store(&mut self, gl: &Driver) {
        let modes = (glow::UNPACK_SWAP_BYTES..=glow::UNPACK_ALIGNMENT)
            .chain(glow::PACK_SWAP_BYTES..=glow::PACK_ALIGNMENT)
            .chain(glow::PACK_SKIP_IMAGES..=glow::UNPACK_IMAGE_HEIGHT);
        for mode in modes {
            let value = gl.integer(mode);
            let is_alignment = matches!(mode, glow::PACK_ALIGNMENT | glow::UNPACK_ALIGNMENT);
            gl.pixel_store_i32(mode, is_alignment.into());
            self.later(move |gl| gl.pixel_store_i32(mode, value));
        }
    }

    unsafe fn keep_rasterizer(&mut self, gl: &Driver) {
        let [x, y, width, height] = gl.integers(glow::VIEWPORT);
        self.later(move |gl| gl.viewport(x, y, width, height));
        let [x, y, width, height] = gl.integers(glow::SCISSOR_BOX);
        self.later(move |gl| gl.scissor(x, y, width, height));

        let [culled, front, provoking, origin, inverted] = [
            glow::CULL_FACE_MODE,
            glow::FRONT_FACE,
            glow::PROVOKING_VERTEX,
            glow::POINT_SPRITE_COORD_ORIGIN,
            glow::SAMPLE_COVERAGE_INVERT,
        ]
        .map(|pname| gl.enumerant(pname));
        let [factor, units, line_width, coverage] = [
            glow::POLYGON_OFFSET_FACTOR,
            glow::POLYGON_OFFSET_UNITS,
            glow::LINE_WIDTH,
            glow::SAMPLE_COVERAGE_VALUE,
        ]
        .map(|pname| gl.floats(pname)[0]);
        let [front_mode, back_mode, ..] = gl.integers(glow::POLYGON_MODE).map(|mode| mode as u32);
        gl.polygon_mode(glow::FRONT_AND_BACK, glow::FILL);
        gl.line_width(1.0);
        (gl.point_parameter)(glow::POINT_SPRITE_COORD_ORIGIN, glow::UPPER_LEFT);
        self.later(move |gl| {
            gl.cull_face(culled);
            gl.front_face(front);
            (gl.provoking_vertex)(provoking);
            gl.polygon_mode(glow::FRONT_AND_BACK, front_mode);
            if gl.compatibility.is_some() {
                gl.polygon_mode(glow::BACK, back_mode);
            }
            (gl.point_parameter)(glow::POINT_SPRITE_COORD_ORIGIN, origin);
            gl.polygon_offset(factor, units);
            gl.line_width(line_width);
            gl.sample_coverage(coverage, inverted != 0);
        });
        let fading = glow::POINT_FADE_THRESHOLD_SIZE;
        let sizes = [gl.floats(fading)[0], 1.0];
        self.set_aside(gl, sizes, move |gl, size| (gl.point_parameters)(fading, &size));
    }

    unsafe fn keep_depth_and_stencil(&mut self, gl: &Driver) {
        let [near, far, ..] = gl.floats(glow::DEPTH_RANGE);
        let [depth, ..] = gl.floats(glow::DEPTH_CLEAR_VALUE);
        let [function, write, stencil] =
            [glow::DEPTH_FUNC, glow::DEPTH_WRITEMASK, glow::STENCIL_CLEAR_VALUE]
                .map(|pname| gl.integer(pname));
        self.later(move |gl| {
            gl.depth_range_f64(near.into(), far.into());
            gl.clear_depth_f64(depth.into());
            gl.depth_func(function as u32);
            gl.depth_mask(write != 0);
            gl.clear_stencil(stencil);
        });
        let of_both_faces = [
            [glow::STENCIL_FUNC, glow::STENCIL_BACK_FUNC],
            [glow::STENCIL_REF, glow::STENCIL_BACK_REF],
            [glow::STENCIL_VALUE_MASK, glow::STENCIL_BACK_VALUE_MASK],
            [glow::STENCIL_WRITEMASK, glow::STENCIL_BACK_WRITEMASK],
            [glow::STENCIL_FAIL, glow::STENCIL_BACK_FAIL],
            [glow::STENCIL_PASS_DEPTH_FAIL, glow::STENCIL_BACK_PASS_DEPTH_FAIL],
            [glow::STENCIL_PASS_DEPTH_PASS, glow::STENCIL_BACK_PASS_DEPTH_PASS],
        ];
        for (at, face) in [glow::FRONT, glow::BACK].into_iter().enumerate() {
            // As 64 bits, since a mask of all ones would be clamped to 31.
            let [function, reference, compared, written, fail, depth_fail, pass] =
                of_both_faces.map(|pnames| gl.get_parameter_i64(pnames[at]) as u32);
            self.later(move |gl| {
                gl.stencil_func_separate(face, function, reference as i32, compared);
                gl.stencil_mask_separate(face, written);
                gl.stencil_op_separate(face, fail, depth_fail, pass);
            });
        }
    }

    unsafe fn keep_color(&mut self, gl: &Driver) {
        let [red, green, blue, alpha] = gl.floats(glow::COLOR_CLEAR_VALUE);
        self.later(move |gl| gl.clear_color(red, green, blue, alpha));
        let [red, green, blue, alpha] = gl.floats(glow::BLEND_COLOR);
        self.later(move |gl| gl.blend_color(red, green, blue, alpha));
        let operation = gl.enumerant(glow::LOGIC_OP_MODE);
        self.later(move |gl| (gl.logic_op)(operation));
        let clamping = [gl.enumerant(glow::CLAMP_READ_COLOR), glow::FIXED_ONLY];
        self.set_aside(gl, clamping, |gl, mode| (gl.clamp_color)(glow::CLAMP_READ_COLOR, mode));
        for at in draw_buffers(gl) {
            let [red, green, blue, alpha] =
                gl.integers_at(glow::COLOR_WRITEMASK, at).map(|on| on != 0);
            let blends = (gl.is_enabled_at)(glow::BLEND, at);
            self.later(move |gl| {
                gl.color_mask_draw_buffer(at, red, green, blue, alpha);
                match blends {
                    0 => gl.disable_draw_buffer(glow::BLEND, at),
                    _ => gl.enable_draw_buffer(glow::BLEND, at),
                }
            });
        }
        self.keep_blend_functions(gl);
    }

    unsafe fn keep_blend_functions(&mut self, gl: &Driver) {
        let pnames = [
            glow::BLEND_SRC_RGB,
            glow::BLEND_DST_RGB,
            glow::BLEND_SRC_ALPHA,
            glow::BLEND_DST_ALPHA,
            glow::BLEND_EQUATION_RGB,
            glow::BLEND_EQUATION_ALPHA,
        ];
        // From 4.0 on, each draw buffer has its own.
        if gl.version < [4, 0] {
            let [a, b, c, d, rgb, alpha] = pnames.map(|pname| gl.enumerant(pname));
            return self.later(move |gl| {
                gl.blend_func_separate(a, b, c, d);
                gl.blend_equation_separate(rgb, alpha);
            });
        }
        for at in draw_buffers(gl) {
            let [a, b, c, d, rgb, alpha] = pnames.map(|pname| gl.integers_at(pname, at)[0] as u32);
            self.later(move |gl| {
                gl.blend_func_separate_draw_buffer(at, a, b, c, d);
                gl.blend_equation_separate_draw_buffer(at, rgb, alpha);
            });
        }
    }

    unsafe fn keep_switches(&mut self, gl: &Driver) {
        for switch in switches().chain([glow::DEPTH_CLAMP, glow::PROGRAM_POINT_SIZE]) {
            let was_on = gl.is_enabled(switch);
            self.later(move |gl| gl.turn(switch, was_on));
        }
        let optional = [
            (gl.version >= [4, 0]).then_some(glow::SAMPLE_SHADING),
            gl.has_extension("GL_EXT_depth_bounds_test").then_some(DEPTH_BOUNDS_TEST),
        ];
        for switch in NEWER_SWITCHES.into_iter().chain(optional.into_iter().flatten()) {
            self.turn_off(gl, switch);
        }
    }
}

fn draw_buffers(gl: &Driver) -> std::ops::Range<u32> {
    0..gl.integer(glow::MAX_DRAW_BUFFERS).clamp(1, 16) as u32
}
