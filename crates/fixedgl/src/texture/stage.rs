//! What one unit does to fragments, in the terms of a core context.

use super::{Base, Combiner, Environment, MAX_LOD_BIAS, Parameters, Sampling, Target};
use crate::constants::*;

/// What the shader must know of a unit: `Stage` in `texturing.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StageKey {
    pub(crate) target: Target,
    pub(crate) compares: bool,
    /// What the stored components stand for. `GL_RGBA` does for `GL_RGB` too.
    pub(crate) format: u32,
    /// The axes whose coordinates the shader clamps, for `GL_CLAMP`.
    pub(crate) clamps: [bool; 3],
    pub(crate) needs_level: bool,
    /// The environment mode if it makes a lighting map, or else `GL_NONE`.
    pub(crate) lighting_map: u32,
    pub(crate) combiners: [Combiner; 2],
}

pub(crate) struct Stage {
    pub(crate) key: StageKey,
    pub(crate) sampling: Sampling,
}

impl Stage {
    /// For a complete texture whose levels have the format `stored`.
    pub(crate) fn new(
        target: Target,
        stored: Base,
        parameters: &Parameters,
        environment: &Environment,
    ) -> Self {
        let (base, format) = match (stored, parameters.depth_mode) {
            (Base::Alpha, _) | (Base::Depth, GL_ALPHA) => (Base::Alpha, GL_ALPHA),
            (Base::Intensity, _) | (Base::Depth, GL_INTENSITY) => (Base::Intensity, GL_INTENSITY),
            (Base::Luminance | Base::Depth, _) => (Base::Luminance, GL_LUMINANCE),
            (Base::LuminanceAlpha, _) => (stored, GL_LUMINANCE_ALPHA),
            (Base::Rgb | Base::Rgba, _) => (stored, GL_RGBA),
        };
        let mut sampling = parameters.sampling;
        sampling.wrap[target.dimensions()..].fill(GL_REPEAT);
        // A core context lacks GL_CLAMP. Only a filter that interpolates can reach the border.
        let (interpolates, asked) = (sampling.interpolates(), sampling.wrap);
        let stand_in = if interpolates { GL_CLAMP_TO_BORDER } else { GL_CLAMP_TO_EDGE };
        sampling.wrap = asked.map(|wrap| if wrap == GL_CLAMP { stand_in } else { wrap });
        let clamps = asked.map(|wrap| wrap == GL_CLAMP && interpolates && target != Target::Cube);

        let compares = stored == Base::Depth && sampling.compare_mode != GL_NONE;
        sampling.compare_mode = if compares { sampling.compare_mode } else { GL_NONE };
        sampling.border_color = stored.stored(sampling.border_color);
        sampling.lod_bias =
            (sampling.lod_bias + environment.lod_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);

        let key = StageKey {
            target,
            compares,
            format,
            clamps,
            needs_level: clamps.contains(&true) && sampling.min_filter != sampling.mag_filter,
            lighting_map: if environment.is_lighting_map() { environment.mode } else { GL_NONE },
            combiners: environment.combiners(base),
        };
        Self { key, sampling }
    }
}
