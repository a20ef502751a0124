//! Reduces every texture environment mode to the form of `GL_COMBINE`.

use crate::modes::{CombineFunction, CombineSource, EnvironmentMode, Operand};
use crate::shader::CombinerKey;
use crate::texture::{Base, Combiner, Environment};

/// The combiners for colour and alpha that do what the mode does to texels of this base format:
/// tables 3.22 and 3.23 of the specification.
pub(super) fn combiners(environment: &Environment, base: Base) -> [CombinerKey; 2] {
    use EnvironmentMode::*;
    let mode = environment.mode;
    let rgb = match (mode, base) {
        (Combine, _) => return own_combiners(environment),
        (Decal, Base::Rgb | Base::Rgba) => Some(Decal),
        (Decal, _) | (_, Base::Alpha) => None,
        _ => Some(mode),
    };
    let alpha = match (mode, base) {
        (DiffuseMap | SpecularMap | Decal, _) | (Replace, Base::Luminance | Base::Rgb) => None,
        (Replace, _) | (_, Base::Intensity) => Some(mode),
        // A texel without alpha has 1, so it can share this shader with those that have it.
        _ => Some(Modulate),
    };
    [applying(rgb, Operand::Color), applying(alpha, Operand::Alpha)]
}

/// With no mode, the fragment's value passes unchanged.
fn applying(mode: Option<EnvironmentMode>, operand: Operand) -> CombinerKey {
    let [texture, previous, constant] =
        [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant]
            .map(|source| Some((source, operand)));
    let opacity = Some((CombineSource::Texture, Operand::Alpha));
    let (function, arguments) = match mode {
        Some(EnvironmentMode::Replace) => (CombineFunction::Replace, [texture, None, None]),
        Some(EnvironmentMode::Modulate) => (CombineFunction::Modulate, [texture, previous, None]),
        Some(EnvironmentMode::Add) => (CombineFunction::Add, [texture, previous, None]),
        Some(EnvironmentMode::Decal) => {
            (CombineFunction::Interpolate, [texture, previous, opacity])
        }
        Some(EnvironmentMode::Blend) => {
            (CombineFunction::Interpolate, [constant, previous, texture])
        }
        _ => (CombineFunction::Replace, [previous, None, None]),
    };
    CombinerKey { function, arguments, scale: 1 }
}

/// Those of `GL_COMBINE`. The dot products of `GL_EXT_texture_env_dot3` differ from OpenGL's
/// only in that they are never scaled.
fn own_combiners(environment: &Environment) -> [CombinerKey; 2] {
    let [mut rgb, mut alpha] = [environment.rgb, environment.alpha].map(trimmed);
    match rgb.function {
        CombineFunction::Dot3RgbExt => (rgb.function, rgb.scale) = (CombineFunction::Dot3Rgb, 1),
        CombineFunction::Dot3RgbaExt => {
            (rgb.function, rgb.scale, alpha.scale) = (CombineFunction::Dot3Rgba, 1, 1);
        }
        _ => {}
    }
    [rgb, alpha]
}

/// Leaves out the arguments that the function ignores.
fn trimmed(Combiner { function, sources, operands, scale }: Combiner) -> CombinerKey {
    let argument = |at| (at < function.argument_count()).then(|| (sources[at], operands[at]));
    CombinerKey { function, arguments: std::array::from_fn(argument), scale }
}
