//! Works out which texture each unit applies, and how a core context samples it.

use super::combiners::combiners;
use super::stand_ins::take_over_sampling;
use crate::device::TextureBinding;
use crate::lacks::Lacks;
use crate::modes::{CompareMode, DepthMode, Wrap};
use crate::shader::StageKey;
use crate::state::State;
use crate::state::capabilities::set_bits;
use crate::texture::{Base, Target, Texture};

/// The part of the shader key, and the binding, of each unit that has a complete texture.
pub(super) fn stages(
    state: &State,
    lacks: Lacks,
) -> impl Iterator<Item = (StageKey, TextureBinding)> {
    let units = &state.texture;
    set_bits(units.enabled_units()).filter_map(move |unit| {
        let by_priority = units.bound[unit].iter().zip(units.enabled[unit]).rev();
        let mut enabled = by_priority.filter(|(_, on)| *on);
        enabled.find_map(|(texture, _)| stage(state, lacks, unit, texture))
    })
}

fn stage(
    state: &State,
    lacks: Lacks,
    unit: usize,
    texture: &Texture,
) -> Option<(StageKey, TextureBinding)> {
    let (environment, most_bias) = (&state.texture.environments[unit], state.limits.lod_bias);
    let (mut contents, target) = (texture.lock(), texture.target);
    let base_level = contents.complete_base(target)?;
    let stored = base_level.format.base;
    let parameters = contents.parameters();
    let base = match (stored, parameters.depth_mode) {
        (Base::Depth, DepthMode::Alpha) => Base::Alpha,
        (Base::Depth, DepthMode::Intensity) => Base::Intensity,
        (Base::Depth, DepthMode::Luminance) => Base::Luminance,
        _ => stored,
    };
    let mut sampling = parameters.sampling;
    sampling.wrap[target.dimensions()..].fill(Wrap::Repeat);
    // A core context lacks GL_CLAMP. Only a filter that interpolates can reach the border.
    let (interpolates, asked) = (sampling.interpolates(), sampling.wrap);
    let stand_in = if interpolates { Wrap::ClampToBorder } else { Wrap::ClampToEdge };
    sampling.wrap = asked.map(|wrap| if wrap == Wrap::Clamp { stand_in } else { wrap });
    let clamps = asked.map(|wrap| wrap == Wrap::Clamp && interpolates && target != Target::Cube);

    if stored != Base::Depth {
        sampling.compare_mode = CompareMode::None;
    }
    sampling.border_color = stored.stored(sampling.border_color);
    sampling.lod_bias = (sampling.lod_bias + environment.lod_bias).clamp(-most_bias, most_bias);

    let mut key = StageKey {
        unit,
        target,
        compares: sampling.compare_mode != CompareMode::None,
        format: if base == Base::Rgb { Base::Rgba } else { base },
        clamps,
        needs_level: clamps.contains(&true) && sampling.min_filter != sampling.mag_filter,
        adds_bias: false,
        filtering: None,
        lighting_map: Some(environment.mode).filter(|mode| mode.is_lighting_map()),
        combiners: combiners(environment, base),
    };
    let mut mipmaps = 0;
    if lacks != Lacks::NONE {
        take_over_sampling(lacks, stored == Base::Depth, &mut key, &mut sampling);
        mipmaps = key.filtering.map_or(0, |_| contents.mipmaps_of(base_level).count() as u8);
    }
    Some((key, TextureBinding { unit, texture: contents.on_device(target)?, sampling, mipmaps }))
}
