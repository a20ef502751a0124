//! The state that every kind of context has.

use super::pieces::Pieces;
use crate::device::gl::binding::Binding;
use crate::device::gl::driver::Driver;
use crate::device::gl::pipeline::switches;
use crate::device::gl::units::UNITS;
use crate::shader::{Block, INPUTS};
use glow::HasContext;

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
        for switch in switches(gl).chain((!gl.lacks.depth_clamp).then_some(glow::DEPTH_CLAMP)) {
            self.keep_switch(gl, switch);
        }
        self.turn_off(gl, glow::RASTERIZER_DISCARD);
        if !gl.lacks.clip_distances {
            self.turn_off(gl, glow::CLIP_DISTANCE6);
            self.turn_off(gl, glow::CLIP_DISTANCE7);
        }
    }

    unsafe fn keep_framebuffers(&mut self, gl: &Driver) {
        self.keep_bound(gl, Binding::Renderbuffer, glow::RENDERBUFFER_BINDING);
        self.keep_bound(
            gl,
            Binding::Framebuffer(glow::READ_FRAMEBUFFER),
            glow::READ_FRAMEBUFFER_BINDING,
        );
        let drawn = gl.library.bound(glow::DRAW_FRAMEBUFFER_BINDING);
        // Which buffers are drawn and read is the state of the framebuffer itself.
        gl.library.bind(Binding::Framebuffer(glow::READ_FRAMEBUFFER), &drawn);
        let source = gl.enumerant(glow::READ_BUFFER);
        let targets =
            Vec::from_iter(draw_buffers(gl).map(|at| gl.enumerant(glow::DRAW_BUFFER0 + at)));
        self.later(move |gl| {
            gl.library.bind(Binding::Framebuffer(glow::FRAMEBUFFER), &drawn);
            gl.read_buffer(source);
            // In WebGL the default framebuffer gives its one buffer under every number.
            let is_one = drawn.is_none() && gl.library.is_es();
            match is_one || targets[1..].iter().all(|target| *target == glow::NONE) {
                true if gl.library.is_es() => gl.draw_buffers(&targets[..1]),
                // Only the call for one buffer takes such names as GL_BACK.
                true => gl.draw_buffer(targets[0]),
                false => gl.draw_buffers(&targets),
            }
        });
    }

    unsafe fn keep_vertex_stage(&mut self, gl: &Driver) {
        self.keep_bound(gl, Binding::Program, glow::CURRENT_PROGRAM);
        self.keep_bound(gl, Binding::VertexArray, glow::VERTEX_ARRAY_BINDING);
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
            self.keep_bound(gl, Binding::Buffer(target), binding);
            gl.bind_buffer(target, None);
        }
        for index in 0..Block::NAMES.len() as u32 {
            let [start, size] = [glow::UNIFORM_BUFFER_START, glow::UNIFORM_BUFFER_SIZE]
                .map(|pname| gl.library.integers_at(pname, index)[0]);
            let buffer = gl.library.bound_at(glow::UNIFORM_BUFFER_BINDING, index);
            self.later(move |gl| {
                gl.library.bind(Binding::UniformBlock { index, start, size }, &buffer)
            });
        }
    }

    unsafe fn keep_textures(&mut self, gl: &Driver) {
        let active = gl.enumerant(glow::ACTIVE_TEXTURE);
        self.later(move |gl| gl.active_texture(active));
        for unit in 0..UNITS as u32 {
            gl.active_texture(glow::TEXTURE0 + unit);
            let bound = [
                Some((Binding::Sampler(unit), glow::SAMPLER_BINDING)),
                Some((Binding::Texture(glow::TEXTURE_2D), glow::TEXTURE_BINDING_2D)),
                Some((Binding::Texture(glow::TEXTURE_3D), glow::TEXTURE_BINDING_3D)),
                Some((Binding::Texture(glow::TEXTURE_CUBE_MAP), glow::TEXTURE_BINDING_CUBE_MAP)),
                (!gl.lacks.buffer_textures).then_some((
                    Binding::Texture(glow::TEXTURE_BUFFER),
                    glow::TEXTURE_BINDING_BUFFER,
                )),
            ]
            .map(|row| row.map(|(binding, pname)| (binding, gl.library.bound(pname))));
            self.later(move |gl| {
                gl.active_texture(glow::TEXTURE0 + unit);
                bound
                    .iter()
                    .flatten()
                    .for_each(|(binding, object)| gl.library.bind(*binding, object));
            });
        }
    }

    unsafe fn keep_pixel_store(&mut self, gl: &Driver) {
        let modes = (glow::UNPACK_ROW_LENGTH..=glow::UNPACK_ALIGNMENT)
            .chain(glow::PACK_ROW_LENGTH..=glow::PACK_ALIGNMENT)
            .chain(glow::UNPACK_SKIP_IMAGES..=glow::UNPACK_IMAGE_HEIGHT);
        modes.for_each(|mode| self.keep_pixel_mode(gl, mode));
    }

    unsafe fn keep_rasterizer(&mut self, gl: &Driver) {
        let [x, y, width, height] = gl.integers(glow::VIEWPORT);
        self.later(move |gl| gl.viewport(x, y, width, height));
        let [x, y, width, height] = gl.integers(glow::SCISSOR_BOX);
        self.later(move |gl| gl.scissor(x, y, width, height));

        let [culled, front, inverted] =
            [glow::CULL_FACE_MODE, glow::FRONT_FACE, glow::SAMPLE_COVERAGE_INVERT]
                .map(|pname| gl.enumerant(pname));
        let [factor, units, line_width, coverage] = [
            glow::POLYGON_OFFSET_FACTOR,
            glow::POLYGON_OFFSET_UNITS,
            glow::LINE_WIDTH,
            glow::SAMPLE_COVERAGE_VALUE,
        ]
        .map(|pname| gl.floats(pname)[0]);
        self.set_aside(gl, [line_width, 1.0], |gl, width| gl.line_width(width));
        self.later(move |gl| {
            gl.cull_face(culled);
            gl.front_face(front);
            gl.polygon_offset(factor, units);
            gl.sample_coverage(coverage, inverted != 0);
        });
    }

    unsafe fn keep_depth_and_stencil(&mut self, gl: &Driver) {
        let [near, far, ..] = gl.floats(glow::DEPTH_RANGE);
        let [depth, ..] = gl.floats(glow::DEPTH_CLEAR_VALUE);
        let [function, write, stencil] =
            [glow::DEPTH_FUNC, glow::DEPTH_WRITEMASK, glow::STENCIL_CLEAR_VALUE]
                .map(|pname| gl.integer(pname));
        self.later(move |gl| {
            gl.depth_range(near.into(), far.into());
            gl.clear_depth(depth.into());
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
        let [red, green, blue, alpha] = gl.integers(glow::COLOR_WRITEMASK).map(|on| on != 0);
        let [a, b, c, d, rgb_equation, alpha_equation] = BLENDING.map(|pname| gl.enumerant(pname));
        self.later(move |gl| {
            gl.color_mask(red, green, blue, alpha);
            gl.blend_func_separate(a, b, c, d);
            gl.blend_equation_separate(rgb_equation, alpha_equation);
        });
    }
}

pub(super) const BLENDING: [u32; 6] = [
    glow::BLEND_SRC_RGB,
    glow::BLEND_DST_RGB,
    glow::BLEND_SRC_ALPHA,
    glow::BLEND_DST_ALPHA,
    glow::BLEND_EQUATION_RGB,
    glow::BLEND_EQUATION_ALPHA,
];

pub(super) fn draw_buffers(gl: &Driver) -> std::ops::Range<u32> {
    0..gl.integer(glow::MAX_DRAW_BUFFERS).clamp(1, 16) as u32
}
