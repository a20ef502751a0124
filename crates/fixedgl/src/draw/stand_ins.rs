//! Works out what the shader does in place of a driver that [lacks](crate::lacks) it.

use super::pass::Pass;
use crate::constants::*;
use crate::lacks::Lacks;
use crate::modes::{ColorBuffers, Filter, LogicOperation, Wrap};
use crate::shader::{FilteringKey, Merge, StageKey, StandIns};
use crate::state::State;
use crate::texture::{Sampling, Target};

pub(super) fn stand_ins(state: &State, pass: Pass) -> StandIns {
    let matters = |operation: &LogicOperation| {
        *operation != LogicOperation::Copy && state.color.draw_buffer != ColorBuffers::None
    };
    let operation = state.shaders_logic_operation().filter(matters);
    let bits = || state.framebuffer.color_bits.map(|bits| bits.clamp(1, 8) as u8);
    StandIns {
        merge: operation.map(|operation| Merge::Logic(operation, bits())),
        reverses_depth: reverses_depth(state, pass),
        // Coverage needs the alpha that the fragment had.
        alpha_to_one: state.limits.lacks.multisample_switches
            && state.is_multisampling()
            && state.is_on(GL_SAMPLE_ALPHA_TO_ONE)
            && !state.is_on(GL_SAMPLE_ALPHA_TO_COVERAGE),
    }
}

pub(super) fn reverses_depth(state: &State, pass: Pass) -> bool {
    let [near, far] = state.viewport.depth_range;
    state.limits.lacks.reversed_depth && near > far && !pass.is_in_window()
}

/// Moves what the sampler cannot do from `sampling` to `stage`.
pub(super) fn take_over_sampling(
    lacks: Lacks,
    is_depth: bool,
    stage: &mut StageKey,
    sampling: &mut Sampling,
) {
    stage.adds_bias = lacks.lod_bias && sampling.lod_bias != 0.0;
    let Sampling { min_filter, mag_filter, wrap, .. } = *sampling;
    let is_cube = stage.target == Target::Cube;
    let borders = wrap.map(|wrap| lacks.border_clamp && wrap == Wrap::ClampToBorder);
    sampling.wrap =
        std::array::from_fn(|axis| if borders[axis] { Wrap::ClampToEdge } else { wrap[axis] });

    let is_nearest_only = lacks.depth_filters && is_depth && !stage.compares;
    let mixes_texels = match is_cube {
        true => lacks.cube_seams && sampling.interpolates() && !is_depth,
        false => is_nearest_only && (sampling.interpolates() || min_filter.mipmaps() > 1),
    };
    if is_nearest_only {
        sampling.mag_filter = Filter::Nearest;
        sampling.min_filter =
            if sampling.uses_mipmaps() { Filter::NearestMipmapNearest } else { Filter::Nearest };
    }
    if mixes_texels || !is_cube && borders.contains(&true) {
        stage.needs_level = false;
        stage.filtering = Some(FilteringKey {
            clamps: std::mem::take(&mut stage.clamps),
            borders,
            min_filter,
            mag_filter,
            mixes_texels,
            comparison: stage.compares.then_some(sampling.compare_function),
        });
    }
}
