//! What `glTexEnv` sets.

use crate::args::convert::Values;
use crate::constants::*;
use crate::error::{Error, Result};
use crate::modes::{CombineFunction, CombineSource, EnvironmentMode, Mode, Operand};
use glam::Vec4;

/// How `GL_COMBINE` works out the colour, or the alpha, of a unit's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Combiner {
    pub(crate) function: CombineFunction,
    pub(crate) sources: [CombineSource; 3],
    pub(crate) operands: [Operand; 3],
    pub(crate) scale: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Environment {
    pub(crate) mode: EnvironmentMode,
    pub(crate) color: Vec4,
    pub(crate) rgb: Combiner,
    pub(crate) alpha: Combiner,
    pub(crate) lod_bias: f32,
}

impl Default for Environment {
    fn default() -> Self {
        let modulate = |operand| Combiner {
            function: CombineFunction::Modulate,
            sources: [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant],
            operands: [operand, operand, Operand::Alpha],
            scale: 1,
        };
        let (rgb, alpha) = (modulate(Operand::Color), modulate(Operand::Alpha));
        Self { mode: EnvironmentMode::Modulate, color: Vec4::ZERO, rgb, alpha, lod_bias: 0.0 }
    }
}

impl Environment {
    /// The environment with a parameter of the target `GL_TEXTURE_ENV` changed.
    pub(crate) fn with(mut self, pname: u32, values: Values) -> Result<Self> {
        // Alpha has no dot products, and no operands of colour.
        let (alpha_functions, alpha_operands) = (&CombineFunction::ALL[..6], &Operand::ALL[..2]);
        let (choice, at) = (values.enumerant(), |first: u32| (pname - first) as usize);
        match pname {
            // GL_EXT_texture has a number of its own for this mode.
            GL_TEXTURE_ENV_MODE if choice == GL_REPLACE_EXT => self.mode = EnvironmentMode::Replace,
            GL_TEXTURE_ENV_MODE => self.mode = EnvironmentMode::new(choice)?,
            GL_TEXTURE_ENV_COLOR => self.color = values.color(pname)?.clamp(Vec4::ZERO, Vec4::ONE),
            GL_COMBINE_RGB => self.rgb.function = CombineFunction::new(choice)?,
            GL_COMBINE_ALPHA => {
                self.alpha.function = CombineFunction::among(choice, alpha_functions)?
            }
            GL_SRC0_RGB..=GL_SRC2_RGB => self.rgb.sources[at(GL_SRC0_RGB)] = source(choice)?,
            GL_SRC0_ALPHA..=GL_SRC2_ALPHA => {
                self.alpha.sources[at(GL_SRC0_ALPHA)] = source(choice)?
            }
            GL_OPERAND0_RGB..=GL_OPERAND2_RGB => {
                self.rgb.operands[at(GL_OPERAND0_RGB)] = Operand::new(choice)?
            }
            GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => {
                self.alpha.operands[at(GL_OPERAND0_ALPHA)] =
                    Operand::among(choice, alpha_operands)?;
            }
            GL_RGB_SCALE => self.rgb.scale = scale(values)?,
            GL_ALPHA_SCALE => self.alpha.scale = scale(values)?,
            _ => return Err(Error::enumerant(pname, "a parameter of GL_TEXTURE_ENV")),
        }
        Ok(self)
    }
}

fn source(choice: u32) -> Result<CombineSource> {
    const SOURCES: &str = "GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS or a unit";
    CombineSource::find(choice).ok_or_else(|| Error::enumerant(choice, SOURCES))
}

fn scale(values: Values) -> Result<u8> {
    match values.float() {
        scale @ (1.0 | 2.0 | 4.0) => Ok(scale as u8),
        other => Err(Error::value(format_args!("the scale is {other}, and must be 1, 2 or 4"))),
    }
}
