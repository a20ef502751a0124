//! The state that a core context still has, and applies itself.

use super::{Dirty, Pass, Renderer};
use crate::constants::*;
use crate::geometry::topology::Class;
use crate::limits::RASTER_SIZE;
use crate::state::State;
use crate::state::capabilities::bit;
use glam::{IVec2, Vec4};
use glow::HasContext;

/// Window coordinates are drawn through a viewport that reaches this far each way, since
/// points, wide lines and images may leave the program's. A power of two keeps them exact.
pub(super) const WINDOW_REACH: i32 = 8192;

/// The middle of that viewport: the origin, unless the window needs more room to its far side.
pub(super) fn window_centre(state: &State) -> IVec2 {
    let nearly_reach = WINDOW_REACH - RASTER_SIZE as i32;
    IVec2::from(state.framebuffer.size.map(|side| if side > nearly_reach { side / 2 } else { 0 }))
}

/// The switches that the driver has too. `GL_CLIP_DISTANCE0` is `GL_CLIP_PLANE0`.
pub(super) const SWITCHES: [u32; 19] = [
    glow::CLIP_DISTANCE0,
    glow::CLIP_DISTANCE1,
    glow::CLIP_DISTANCE2,
    glow::CLIP_DISTANCE3,
    glow::CLIP_DISTANCE4,
    glow::CLIP_DISTANCE5,
    GL_CULL_FACE,
    GL_POLYGON_OFFSET_FILL,
    GL_POLYGON_SMOOTH,
    GL_SCISSOR_TEST,
    GL_STENCIL_TEST,
    GL_DEPTH_TEST,
    GL_BLEND,
    GL_DITHER,
    GL_COLOR_LOGIC_OP,
    GL_MULTISAMPLE,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE,
    GL_SAMPLE_COVERAGE,
];

const SWITCH_BITS: u128 = {
    let (mut bits, mut at) = (0, 0);
    while at < SWITCHES.len() {
        (bits, at) = (bits | bit(SWITCHES[at]), at + 1);
    }
    bits
};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pipeline {
    /// As in [`State::enabled`].
    switches: u128,
    depth_clamp: bool,
    viewport: [i32; 4],
    depth_range: [f64; 2],
    scissor: [i32; 4],
    cull_face: u32,
    front_face: u32,
    offset: [f32; 2],
    coverage: (f32, bool),
    stencil_test: (u32, i32, u32),
    stencil_operations: [u32; 3],
    stencil_write: u32,
    depth_function: u32,
    depth_write: bool,
    blend_factors: [u32; 4],
    blend_equation: u32,
    blend_color: Vec4,
    logic_operation: u32,
    color_write: [bool; 4],
    /// Front and back.
    draw_buffers: [bool; 2],
}

impl Pipeline {
    fn of(
        state @ State { polygon, stencil, color, framebuffer, .. }: &State,
        pass: Pass,
        confines: Option<[i32; 4]>,
    ) -> Self {
        let only_if = |condition: bool, bits: u128| if condition { bits } else { 0 };
        let unwanted =
            only_if(pass.is_shaded(), (0b11_1111 * bit(GL_CLIP_PLANE0)) | bit(GL_CULL_FACE))
                | only_if(
                    pass.is_in_window(),
                    bit(GL_POLYGON_OFFSET_FILL) | bit(GL_POLYGON_SMOOTH),
                )
                | only_if(framebuffer.stencil_bits == 0, bit(GL_STENCIL_TEST))
                | only_if(framebuffer.depth_bits == 0, bit(GL_DEPTH_TEST));
        let switches =
            state.enabled.0 & !unwanted | only_if(confines.is_some(), bit(GL_SCISSOR_TEST));
        let corner = window_centre(state) - WINDOW_REACH;
        let whole_window = [corner.x, corner.y, 2 * WINDOW_REACH, 2 * WINDOW_REACH];
        Self {
            switches: switches & SWITCH_BITS,
            // The processor has clipped already, and rounding must not clip again.
            depth_clamp: pass.is_shaded() && pass.class() != Class::Points,
            viewport: if pass.is_in_window() || pass.class() == Class::Points {
                whole_window
            } else {
                state.viewport.rectangle
            },
            depth_range: if pass.is_in_window() { [0.0, 1.0] } else { state.viewport.depth_range },
            scissor: common_part([state.is_on(GL_SCISSOR_TEST).then_some(state.scissor), confines]),
            cull_face: polygon.cull_face,
            front_face: polygon.front_face,
            offset: polygon.offset,
            coverage: (state.multisample.coverage, state.multisample.invert),
            stencil_test: (stencil.function, stencil.reference, stencil.value_mask),
            stencil_operations: stencil.operations,
            stencil_write: stencil.write_mask,
            depth_function: state.depth.function,
            depth_write: state.depth.write,
            blend_factors: color.blend_factors,
            blend_equation: color.blend_equation,
            blend_color: color.blend_color,
            logic_operation: color.logic_operation,
            color_write: color.write,
            draw_buffers: framebuffer.buffers(color.draw_buffer),
        }
    }
}

/// What the rectangles share with each other and the largest surface, so that no driver's sums overflow.
fn common_part(rectangles: [Option<[i32; 4]>; 2]) -> [i32; 4] {
    let (mut low, mut high) = (IVec2::ZERO, IVec2::splat(1 << 15));
    for [x, y, width, height] in rectangles.into_iter().flatten() {
        let corner = IVec2::new(x, y);
        low = corner.clamp(low, high);
        high = corner.saturating_add(IVec2::new(width, height)).clamp(low, high);
    }
    [low.x, low.y, high.x - low.x, high.y - low.y]
}

impl Renderer {
    pub(super) fn apply_pipeline(&mut self, state: &State, pass: Pass) {
        let new = Pipeline::of(state, pass, self.target.host.and_then(|host| host.scissor));
        let (gl, old) = (&self.gl, self.pipeline.replace(new));

        macro_rules! if_changed {
            ($($field:ident: $pattern:pat => $call:expr,)*) => {$(
                if old.as_ref().is_none_or(|old| old.$field != new.$field) {
                    let $pattern = new.$field;
                    $call;
                }
            )*};
        }
        let changed = old.as_ref().map_or(SWITCH_BITS, |old| old.switches ^ new.switches);
        if changed != 0 {
            let switches = SWITCHES.into_iter().filter(|switch| changed & bit(*switch) != 0);
            switches.for_each(|switch| gl.turn(switch, new.switches & bit(switch) != 0));
        }
        // SAFETY: the context is current.
        unsafe {
            if old.is_none() {
                self.target.bind(gl);
                gl.enable(glow::PROGRAM_POINT_SIZE);
                (gl.provoking_vertex)(glow::LAST_VERTEX_CONVENTION);
            }
            if_changed! {
                depth_clamp: on => gl.turn(glow::DEPTH_CLAMP, on),
                viewport: [x, y, width, height] => gl.viewport(x, y, width, height),
                depth_range: [near, far] => gl.depth_range_f64(near, far),
                scissor: [x, y, width, height] => gl.scissor(x, y, width, height),
                cull_face: face => gl.cull_face(face),
                front_face: winding => gl.front_face(winding),
                offset: [factor, units] => gl.polygon_offset(factor, units),
                coverage: (value, invert) => gl.sample_coverage(value, invert),
                stencil_test: (function, reference, mask) => gl.stencil_func(function, reference, mask),
                stencil_operations: [fail, depth_fail, pass] => gl.stencil_op(fail, depth_fail, pass),
                stencil_write: mask => gl.stencil_mask(mask),
                depth_function: function => gl.depth_func(function),
                depth_write: write => gl.depth_mask(write),
                blend_factors: [a, b, c, d] => gl.blend_func_separate(a, b, c, d),
                blend_equation: equation => gl.blend_equation(equation),
                blend_color: color => gl.blend_color(color.x, color.y, color.z, color.w),
                logic_operation: operation => (gl.logic_op)(operation),
                color_write: [red, green, blue, alpha] => gl.color_mask(red, green, blue, alpha),
                draw_buffers: buffers => self.target.select_draw_buffers(gl, buffers),
            }
        }
    }

    /// Clears any of the colour, depth and stencil buffers.
    pub(crate) fn clear(&mut self, state: &State, mask: u32) {
        if self.dirty.has(Dirty::PIPELINE) || self.pipeline.is_none() {
            self.apply_pipeline(
                state,
                self.variant.map_or(Pass::Plain(Class::Triangles), |last| last.pass),
            );
        }
        let (gl, color) = (&self.gl, state.color.clear);
        self.front_is_new |= mask & GL_COLOR_BUFFER_BIT != 0
            && state.framebuffer.buffers(state.color.draw_buffer)[0];
        // SAFETY: the context is current.
        unsafe {
            gl.clear_color(color.x, color.y, color.z, color.w);
            gl.clear_depth_f64(state.depth.clear);
            gl.clear_stencil(state.stencil.clear);
            gl.clear(mask);
        }
    }
}
