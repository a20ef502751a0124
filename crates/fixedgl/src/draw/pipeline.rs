//! Works out the state that the device applies itself: the viewport, tests, blending and masks.

use super::pass::Pass;
use super::stand_ins::reverses_depth;
use crate::constants::*;
use crate::device::{DrawTarget, Feature, Features, Pipeline};
use crate::geometry::topology::Class;
use crate::limits::RASTER_SIZE;
use crate::modes::{BlendFactor, Mode, Winding};
use crate::shader::RectangleKind;
use crate::state::State;
use crate::state::capabilities::bit;
use glam::IVec2;

/// The middle of the viewport through which window coordinates are drawn: the origin, unless the
/// window needs more room to its far side.
pub(super) fn window_centre(state: &State) -> IVec2 {
    let nearly_reach = state.limits.window_reach() - RASTER_SIZE as i32;
    IVec2::from(
        state.framebuffer.real_size().map(|side| if side > nearly_reach { side / 2 } else { 0 }),
    )
}

fn whole_window(state: &State) -> [i32; 4] {
    let reach = state.limits.window_reach();
    let corner = window_centre(state) - reach;
    [corner.x, corner.y, 2 * reach, 2 * reach]
}

/// What has no effect may take its initial value, so that draws that differ only in it can be merged.
pub(super) fn pipeline(state: &State, pass: Pass) -> Pipeline {
    let State { polygon, stencil, color, framebuffer, .. } = state;
    let [front, back] = framebuffer.buffers(color.draw_buffer);
    Pipeline {
        target: DrawTarget::Surface { front, back },
        features: features(state, pass),
        // They have been clipped already, and rounding must not clip again.
        depth_clamp: !pass.is_plain() && pass.class() != Class::Points,
        viewport: if pass.needs_whole_window() {
            whole_window(state)
        } else {
            state.real_viewport().rectangle
        },
        depth_range: match state.viewport.depth_range {
            _ if pass.is_in_window() => [0.0, 1.0],
            [near, far] if reverses_depth(state, pass) => [far, near],
            range => range,
        },
        scissor: state.is_on(GL_SCISSOR_TEST).then(|| state.real_rectangle(state.scissor)),
        cull_face: polygon.cull_face,
        front_face: if state.tells_sides_apart() {
            polygon.front_face
        } else {
            Winding::Counterclockwise
        },
        offset: state.real_polygon_offset(),
        coverage: (state.multisample.coverage, state.multisample.invert),
        stencil_test: (stencil.function, stencil.reference, stencil.value_mask),
        stencil_operations: stencil.operations,
        stencil_write: stencil.write_mask,
        depth_function: state.depth.function,
        depth_write: state.depth.write,
        blend_factors: if state.is_on(GL_BLEND) {
            color.blend_factors
        } else {
            [[BlendFactor::One, BlendFactor::Zero]; 2]
        },
        blend_equation: color.blend_equation,
        blend_color: color.blend_color,
        logic_operation: color.logic_operation,
        color_write: color.write,
    }
}

/// For a rectangle whose fragments skip the program's tests and blending, as those of `glAccum` do.
/// Only the scissor test, dithering and the write masks apply.
pub(crate) fn bare_pipeline(state: &State) -> Pipeline {
    let features = Features::those(|it| it == Feature::Dither && state.is_on(GL_DITHER));
    Pipeline { features, ..pipeline(state, Pass::Rectangles(RectangleKind::Colors)) }
}

/// Each feature's bit among the state's switches.
const FEATURE_BITS: [u128; Feature::ALL.len()] = {
    let (mut bits, mut at) = ([0; Feature::ALL.len()], 0);
    while at < bits.len() {
        bits[at] = bit(Feature::ENUMERANTS[at]);
        at += 1;
    }
    bits
};

/// Those that are on, without any that have been applied already, or that lack their buffer.
fn features(state: &State, pass: Pass) -> Features {
    let only_if = |condition: bool, bits: u128| if condition { bits } else { 0 };
    let unwanted = only_if(!pass.is_plain(), (0b11_1111 * bit(GL_CLIP_PLANE0)) | bit(GL_CULL_FACE))
        | only_if(
            !pass.is_plain() && !pass.is_polygon(),
            bit(GL_POLYGON_OFFSET_FILL) | bit(GL_POLYGON_SMOOTH),
        )
        | only_if(state.framebuffer.stencil_bits == 0, bit(GL_STENCIL_TEST))
        | only_if(state.framebuffer.depth_bits == 0, bit(GL_DEPTH_TEST))
        | only_if(state.shaders_logic_operation().is_some(), bit(GL_BLEND))
        | only_if(
            state.limits.lacks.multisample_switches && !state.is_on(GL_MULTISAMPLE),
            bit(GL_SAMPLE_ALPHA_TO_COVERAGE) | bit(GL_SAMPLE_COVERAGE),
        );
    let on = state.enabled.0 & !unwanted;
    Features::those(|feature| on & FEATURE_BITS[feature as usize] != 0)
}
