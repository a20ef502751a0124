//! The kinds of texture, and the enumerants that name them and their images.

use crate::constants::*;
use crate::error::{Error, Result, one_of};
use crate::limits::DriverLimits;
use crate::names::Name;

/// In rising order of precedence, for a unit on which several are enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    Line,
    Plane,
    Volume,
    Cube,
}

impl Target {
    pub(crate) const ALL: [Self; 4] = [Self::Line, Self::Plane, Self::Volume, Self::Cube];
    pub(crate) const NAMES: [u32; 4] =
        [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

    #[inline]
    pub(crate) fn new(target: u32) -> Result<Self> {
        one_of(target, &Self::NAMES)?;
        Ok(Self::ALL[Self::NAMES.iter().take_while(|name| **name != target).count()])
    }

    pub(crate) fn enumerant(self) -> u32 {
        Self::NAMES[self as usize]
    }

    pub(crate) fn dimensions(self) -> usize {
        match self {
            Self::Line => 1,
            Self::Plane | Self::Cube => 2,
            Self::Volume => 3,
        }
    }

    /// Without a border.
    pub(crate) fn greatest_size(self, limits: &DriverLimits) -> usize {
        match self {
            Self::Line | Self::Plane => limits.texture_size,
            Self::Volume => limits.volume_size,
            Self::Cube => limits.cube_size,
        }
    }

    pub(crate) fn checked_level(self, level: i32, limits: &DriverLimits) -> Result<usize> {
        let last = self.greatest_size(limits).ilog2() as usize;
        let index = usize::try_from(level).ok().filter(|index| *index <= last);
        index.ok_or_else(|| {
            Error::value(format_args!("the level is {level}, and must be 0 to {last}"))
        })
    }

    pub(crate) fn faces(self) -> usize {
        if self == Self::Cube { 6 } else { 1 }
    }
}

/// What holds one stack of mipmap levels: a texture, a face of a cube map, or a proxy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Face {
    pub(crate) target: Target,
    pub(crate) index: usize,
    pub(crate) proxy: bool,
}

impl Face {
    /// Accepts a proxy too.
    pub(crate) fn or_proxy(name: u32) -> Result<Self> {
        let (target, index) = match name {
            GL_TEXTURE_1D | GL_PROXY_TEXTURE_1D => (Target::Line, 0),
            GL_TEXTURE_2D | GL_PROXY_TEXTURE_2D => (Target::Plane, 0),
            GL_TEXTURE_3D | GL_PROXY_TEXTURE_3D => (Target::Volume, 0),
            GL_PROXY_TEXTURE_CUBE_MAP => (Target::Cube, 0),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (Target::Cube, name - GL_TEXTURE_CUBE_MAP_POSITIVE_X)
            }
            _ => {
                return Err(Error::enumerant(
                    name,
                    "a 1D, 2D or 3D target, or a face of a cube map",
                ));
            }
        };
        Ok(Self { target, index: index as usize, proxy: is_proxy(name) })
    }

    pub(crate) fn new(name: u32) -> Result<Self> {
        if is_proxy(name) {
            return Err(Error::new(
                GL_INVALID_ENUM,
                format_args!("{} holds no texels", Name(name)),
            ));
        }
        Self::or_proxy(name)
    }

    /// Accepts the face if it suits a call with so many dimensions in its name.
    pub(crate) fn with_dimensions(self, dimensions: usize) -> Result<Self> {
        match self.target.dimensions() {
            own if own == dimensions => Ok(self),
            own => Err(Error::new(
                GL_INVALID_ENUM,
                format_args!("the target is {own}D, and the call {dimensions}D"),
            )),
        }
    }
}

pub(crate) fn is_proxy(target: u32) -> bool {
    matches!(
        target,
        GL_PROXY_TEXTURE_1D | GL_PROXY_TEXTURE_2D | GL_PROXY_TEXTURE_3D | GL_PROXY_TEXTURE_CUBE_MAP
    )
}
