//! What `glTexEnv` sets, and the one form, that of `GL_COMBINE`, to which every mode reduces.

use super::Base;
use crate::args::convert::Values;
use crate::constants::*;
use crate::error::{Error, Result, one_of};
use crate::limits::TEXTURE_UNITS;
use glam::Vec4;

const MODES: &[u32] = &[
    GL_MODULATE,
    GL_REPLACE,
    GL_DECAL,
    GL_BLEND,
    GL_ADD,
    GL_COMBINE,
    GL_DIFFUSE_MAP_FIXEDGL,
    GL_SPECULAR_MAP_FIXEDGL,
];
/// Alpha has the first six.
const FUNCTIONS: &[u32] = &[
    GL_REPLACE,
    GL_MODULATE,
    GL_ADD,
    GL_ADD_SIGNED,
    GL_INTERPOLATE,
    GL_SUBTRACT,
    GL_DOT3_RGB,
    GL_DOT3_RGBA,
    GL_DOT3_RGB_EXT,
    GL_DOT3_RGBA_EXT,
];
/// Alpha has the first two.
const OPERANDS: &[u32] =
    &[GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR];

/// How the colour, or the alpha, of a unit's result is worked out. Every enumerant fits 16 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Combiner {
    pub(crate) function: u16,
    pub(crate) sources: [u16; 3],
    pub(crate) operands: [u16; 3],
    pub(crate) scale: u16,
}

impl Combiner {
    /// Unscaled. Arguments past those given are zero, so that equal combiners compare equal.
    fn of(function: u32, arguments: &[(u32, u32)]) -> Self {
        let argument = |at: usize| arguments.get(at).copied().unwrap_or_default();
        Self {
            function: function as u16,
            sources: std::array::from_fn(|at| argument(at).0 as u16),
            operands: std::array::from_fn(|at| argument(at).1 as u16),
            scale: 1,
        }
    }

    /// The same, without the arguments that its function ignores.
    fn trimmed(mut self) -> Self {
        let used = match self.function.into() {
            GL_REPLACE => 1,
            GL_INTERPOLATE => 3,
            _ => 2,
        };
        self.sources[used..].fill(0);
        self.operands[used..].fill(0);
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Environment {
    pub(crate) mode: u32,
    pub(crate) color: Vec4,
    pub(crate) rgb: Combiner,
    pub(crate) alpha: Combiner,
    pub(crate) lod_bias: f32,
}

impl Default for Environment {
    fn default() -> Self {
        let modulate = |operand| {
            Combiner::of(
                GL_MODULATE,
                &[(GL_TEXTURE, operand), (GL_PREVIOUS, operand), (GL_CONSTANT, GL_SRC_ALPHA)],
            )
        };
        let (rgb, alpha) = (modulate(GL_SRC_COLOR), modulate(GL_SRC_ALPHA));
        Self { mode: GL_MODULATE, color: Vec4::ZERO, rgb, alpha, lod_bias: 0.0 }
    }
}

impl Environment {
    /// The environment with a parameter of the target `GL_TEXTURE_ENV` changed.
    pub(crate) fn with(mut self, pname: u32, values: Values) -> Result<Self> {
        let choice = |allowed| one_of(values.enumerant(), allowed).map(|choice| choice as u16);
        let at = |first: u32| (pname - first) as usize;
        match pname {
            // GL_EXT_texture has a number of its own for this mode.
            GL_TEXTURE_ENV_MODE if values.enumerant() == GL_REPLACE_EXT => self.mode = GL_REPLACE,
            GL_TEXTURE_ENV_MODE => self.mode = one_of(values.enumerant(), MODES)?,
            GL_TEXTURE_ENV_COLOR => self.color = values.color(pname)?.clamp(Vec4::ZERO, Vec4::ONE),
            GL_COMBINE_RGB => self.rgb.function = choice(FUNCTIONS)?,
            GL_COMBINE_ALPHA => self.alpha.function = choice(&FUNCTIONS[..6])?,
            GL_SRC0_RGB..=GL_SRC2_RGB => self.rgb.sources[at(GL_SRC0_RGB)] = source(values)?,
            GL_SRC0_ALPHA..=GL_SRC2_ALPHA => {
                self.alpha.sources[at(GL_SRC0_ALPHA)] = source(values)?
            }
            GL_OPERAND0_RGB..=GL_OPERAND2_RGB => {
                self.rgb.operands[at(GL_OPERAND0_RGB)] = choice(OPERANDS)?
            }
            GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => {
                self.alpha.operands[at(GL_OPERAND0_ALPHA)] = choice(&OPERANDS[..2])?;
            }
            GL_RGB_SCALE => self.rgb.scale = scale(values)?,
            GL_ALPHA_SCALE => self.alpha.scale = scale(values)?,
            _ => return Err(Error::enumerant(pname, "a parameter of GL_TEXTURE_ENV")),
        }
        Ok(self)
    }

    pub(crate) fn is_lighting_map(&self) -> bool {
        matches!(self.mode, GL_DIFFUSE_MAP_FIXEDGL | GL_SPECULAR_MAP_FIXEDGL)
    }

    /// The combiners for colour and alpha that do what the mode does to texels of this base format:
    /// tables 3.22 and 3.23 of the specification.
    pub(crate) fn combiners(&self, base: Base) -> [Combiner; 2] {
        let rgb = match (self.mode, base) {
            (GL_COMBINE, _) => return self.own_combiners(),
            (GL_DECAL, Base::Rgb | Base::Rgba) => GL_DECAL,
            (GL_DECAL, _) | (_, Base::Alpha) => GL_PREVIOUS,
            (mode, _) => mode,
        };
        let alpha = match (self.mode, base) {
            _ if self.is_lighting_map() => GL_PREVIOUS,
            (GL_DECAL, _) | (GL_REPLACE, Base::Luminance | Base::Rgb) => GL_PREVIOUS,
            (mode @ GL_REPLACE, _) | (mode, Base::Intensity) => mode,
            // A texel without alpha has 1, so it can share this shader with those that have it.
            _ => GL_MODULATE,
        };
        [(rgb, GL_SRC_COLOR), (alpha, GL_SRC_ALPHA)].map(|(mode, operand)| {
            let [texture, previous, constant] =
                [GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT].map(|source| (source, operand));
            match mode {
                GL_REPLACE => Combiner::of(GL_REPLACE, &[texture]),
                GL_MODULATE | GL_ADD => Combiner::of(mode, &[texture, previous]),
                GL_DECAL => {
                    Combiner::of(GL_INTERPOLATE, &[texture, previous, (GL_TEXTURE, GL_SRC_ALPHA)])
                }
                GL_BLEND => Combiner::of(GL_INTERPOLATE, &[constant, previous, texture]),
                _ => Combiner::of(GL_REPLACE, &[previous]),
            }
        })
    }

    /// Those of `GL_COMBINE`. The dot products of `GL_EXT_texture_env_dot3` differ from OpenGL's
    /// only in that they are never scaled.
    fn own_combiners(&self) -> [Combiner; 2] {
        let [mut rgb, mut alpha] = [self.rgb, self.alpha].map(Combiner::trimmed);
        match rgb.function.into() {
            GL_DOT3_RGB_EXT => (rgb.function, rgb.scale) = (GL_DOT3_RGB as u16, 1),
            GL_DOT3_RGBA_EXT => {
                (rgb.function, rgb.scale, alpha.scale) = (GL_DOT3_RGBA as u16, 1, 1)
            }
            _ => {}
        }
        [rgb, alpha]
    }
}

fn source(values: Values) -> Result<u16> {
    match values.enumerant() {
        source @ (GL_TEXTURE | GL_CONSTANT | GL_PRIMARY_COLOR | GL_PREVIOUS) => Ok(source as u16),
        unit if (GL_TEXTURE0..GL_TEXTURE0 + TEXTURE_UNITS as u32).contains(&unit) => {
            Ok(unit as u16)
        }
        other => Err(Error::enumerant(
            other,
            "GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS or a unit",
        )),
    }
}

fn scale(values: Values) -> Result<u16> {
    match values.float() {
        scale @ (1.0 | 2.0 | 4.0) => Ok(scale as u16),
        other => Err(Error::value(format_args!("the scale is {other}, and must be 1, 2 or 4"))),
    }
}
