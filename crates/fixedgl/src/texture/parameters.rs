//! What `glTexParameter` sets.

use crate::args::convert::Values;
use crate::constants::*;
use crate::error::{Error, Result, not_negative, numbered, one_of};
use glam::Vec4;

/// `GL_MAX_TEXTURE_LOD_BIAS`.
pub(crate) const MAX_LOD_BIAS: f32 = 16.0;

const MIN_FILTERS: &[u32] = &[
    GL_NEAREST,
    GL_LINEAR,
    GL_NEAREST_MIPMAP_NEAREST,
    GL_LINEAR_MIPMAP_NEAREST,
    GL_NEAREST_MIPMAP_LINEAR,
    GL_LINEAR_MIPMAP_LINEAR,
];
const WRAP_MODES: &[u32] =
    &[GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT];

/// The parameters that a core context keeps in a sampler object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampling {
    pub(crate) min_filter: u32,
    pub(crate) mag_filter: u32,
    pub(crate) wrap: [u32; 3],
    pub(crate) border_color: Vec4,
    pub(crate) min_lod: f32,
    pub(crate) max_lod: f32,
    pub(crate) lod_bias: f32,
    pub(crate) compare_mode: u32,
    pub(crate) compare_function: u32,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            min_filter: GL_NEAREST_MIPMAP_LINEAR,
            mag_filter: GL_LINEAR,
            wrap: [GL_REPEAT; 3],
            border_color: Vec4::ZERO,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            compare_mode: GL_NONE,
            compare_function: GL_LEQUAL,
        }
    }
}

impl Sampling {
    pub(crate) fn uses_mipmaps(&self) -> bool {
        !matches!(self.min_filter, GL_NEAREST | GL_LINEAR)
    }

    /// Whether some filter weighs neighbouring texels of a level.
    pub(crate) fn interpolates(&self) -> bool {
        self.mag_filter == GL_LINEAR
            || matches!(
                self.min_filter,
                GL_LINEAR | GL_LINEAR_MIPMAP_NEAREST | GL_LINEAR_MIPMAP_LINEAR
            )
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parameters {
    pub(crate) sampling: Sampling,
    pub(crate) base_level: usize,
    pub(crate) max_level: usize,
    pub(crate) depth_mode: u32,
    pub(crate) generate_mipmap: bool,
    pub(crate) priority: f32,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            sampling: Sampling::default(),
            base_level: 0,
            max_level: 1000,
            depth_mode: GL_LUMINANCE,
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
            GL_TEXTURE_MIN_FILTER => sampling.min_filter = one_of(choice, MIN_FILTERS)?,
            GL_TEXTURE_MAG_FILTER => {
                sampling.mag_filter = one_of(choice, &[GL_NEAREST, GL_LINEAR])?
            }
            GL_TEXTURE_WRAP_S => sampling.wrap[0] = one_of(choice, WRAP_MODES)?,
            GL_TEXTURE_WRAP_T => sampling.wrap[1] = one_of(choice, WRAP_MODES)?,
            GL_TEXTURE_WRAP_R => sampling.wrap[2] = one_of(choice, WRAP_MODES)?,
            GL_TEXTURE_BORDER_COLOR => {
                sampling.border_color = values.color(pname)?.clamp(Vec4::ZERO, Vec4::ONE)
            }
            GL_TEXTURE_MIN_LOD => sampling.min_lod = values.float(),
            GL_TEXTURE_MAX_LOD => sampling.max_lod = values.float(),
            GL_TEXTURE_LOD_BIAS => sampling.lod_bias = values.float(),
            GL_TEXTURE_COMPARE_MODE => {
                sampling.compare_mode = one_of(choice, &[GL_NONE, GL_COMPARE_R_TO_TEXTURE])?
            }
            GL_TEXTURE_COMPARE_FUNC => {
                sampling.compare_function = numbered(choice, GL_NEVER, 8).and(Ok(choice))?
            }
            GL_TEXTURE_BASE_LEVEL => {
                self.base_level = not_negative("the base level", values.integer())?
            }
            GL_TEXTURE_MAX_LEVEL => {
                self.max_level = not_negative("the greatest level", values.integer())?
            }
            GL_DEPTH_TEXTURE_MODE => {
                self.depth_mode = one_of(choice, &[GL_LUMINANCE, GL_INTENSITY, GL_ALPHA])?
            }
            GL_GENERATE_MIPMAP => self.generate_mipmap = values.boolean(),
            GL_TEXTURE_PRIORITY => self.priority = values.float().clamp(0.0, 1.0),
            _ => return Err(Error::enumerant(pname, "a texture parameter that can be set")),
        }
        Ok(self)
    }
}
