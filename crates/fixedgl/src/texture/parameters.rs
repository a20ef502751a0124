//! What `glTexParameter` sets.

use crate::args::convert::Values;
use crate::constants::*;
use crate::error::{Error, Result, not_negative, numbered};
use crate::modes::{CompareMode, Comparison, DepthMode, Filter, Mode, Wrap};
use glam::Vec4;

/// The parameters that a core context keeps in a sampler object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampling {
    pub(crate) min_filter: Filter,
    pub(crate) mag_filter: Filter,
    pub(crate) wrap: [Wrap; 3],
    pub(crate) border_color: Vec4,
    pub(crate) min_lod: f32,
    pub(crate) max_lod: f32,
    pub(crate) lod_bias: f32,
    pub(crate) compare_mode: CompareMode,
    pub(crate) compare_function: Comparison,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            min_filter: Filter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: Vec4::ZERO,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            compare_mode: CompareMode::None,
            compare_function: Comparison::LessOrEqual,
        }
    }
}

impl Sampling {
    pub(crate) fn uses_mipmaps(&self) -> bool {
        self.min_filter.mipmaps() > 0
    }

    /// Whether some filter weighs neighbouring texels of a level.
    pub(crate) fn interpolates(&self) -> bool {
        self.mag_filter.is_linear() || self.min_filter.is_linear()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parameters {
    pub(crate) sampling: Sampling,
    pub(crate) base_level: usize,
    pub(crate) max_level: usize,
    pub(crate) depth_mode: DepthMode,
    pub(crate) generate_mipmap: bool,
    pub(crate) priority: f32,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            sampling: Sampling::default(),
            base_level: 0,
            max_level: 1000,
            depth_mode: DepthMode::Luminance,
            generate_mipmap: false,
            priority: 1.0,
        }
    }
}

impl Parameters {
    /// The parameters with one changed.
    pub(crate) fn with(mut self, pname: u32, values: Values) -> Result<Self> {
        let (sampling, choice) = (&mut self.sampling, values.enumerant());
        match pname {
            GL_TEXTURE_MIN_FILTER => sampling.min_filter = Filter::new(choice)?,
            GL_TEXTURE_MAG_FILTER => {
                sampling.mag_filter = Filter::among(choice, &[Filter::Nearest, Filter::Linear])?
            }
            GL_TEXTURE_WRAP_S => sampling.wrap[0] = Wrap::new(choice)?,
            GL_TEXTURE_WRAP_T => sampling.wrap[1] = Wrap::new(choice)?,
            GL_TEXTURE_WRAP_R => sampling.wrap[2] = Wrap::new(choice)?,
            GL_TEXTURE_BORDER_COLOR => {
                sampling.border_color = values.color(pname)?.clamp(Vec4::ZERO, Vec4::ONE)
            }
            GL_TEXTURE_MIN_LOD => sampling.min_lod = values.float(),
            GL_TEXTURE_MAX_LOD => sampling.max_lod = values.float(),
            GL_TEXTURE_LOD_BIAS => sampling.lod_bias = values.float(),
            GL_TEXTURE_COMPARE_MODE => sampling.compare_mode = CompareMode::new(choice)?,
            GL_TEXTURE_COMPARE_FUNC => {
                sampling.compare_function =
                    Comparison::ALL[numbered(choice, GL_NEVER, Comparison::ALL.len())?]
            }
            GL_TEXTURE_BASE_LEVEL => {
                self.base_level = not_negative("the base level", values.integer())?
            }
            GL_TEXTURE_MAX_LEVEL => {
                self.max_level = not_negative("the greatest level", values.integer())?
            }
            GL_DEPTH_TEXTURE_MODE => self.depth_mode = DepthMode::new(choice)?,
            GL_GENERATE_MIPMAP => self.generate_mipmap = values.boolean(),
            GL_TEXTURE_PRIORITY => self.priority = values.float().clamp(0.0, 1.0),
            _ => return Err(Error::enumerant(pname, "a texture parameter that can be set")),
        }
        Ok(self)
    }
}
