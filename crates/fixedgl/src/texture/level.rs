//! The shape of one mipmap level, and the sizes that it may have.

use super::{Base, Face, InternalFormat, Target};
use crate::error::{Error, Result};
use crate::limits::DriverLimits;
use crate::pixel::{Image, Region, Size};

/// The most memory that one level may ask of the driver.
const MAX_BYTES: u64 = 1 << 30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Level {
    pub(crate) format: InternalFormat,
    /// With the border.
    pub(crate) size: Size,
    /// Its thickness along each axis.
    pub(crate) border: [usize; 3],
}

impl Level {
    /// Makes the checks whose failure is an error for a proxy too.
    pub(crate) fn new(
        target: Target,
        format: InternalFormat,
        size: [i32; 3],
        border: i32,
    ) -> Result<Self> {
        if !matches!(border, 0 | 1) {
            return Err(Error::value(format_args!("the border is {border}, and must be 0 or 1")));
        }
        let size = Image::checked_size(size)?;
        if format.base == Base::Depth && target == Target::Volume {
            return Err(Error::operation("a depth texture cannot be 3D"));
        }
        let border =
            std::array::from_fn(
                |axis| if axis < target.dimensions() { border as usize } else { 0 },
            );
        Ok(Self { format, size, border })
    }

    /// Makes the checks whose failure only empties a proxy.
    pub(crate) fn check_fit(&self, face: Face, index: usize, limits: &DriverLimits) -> Result {
        let greatest = face.target.greatest_size(limits) >> index;
        for (axis, name) in ["width", "height", "depth"].into_iter().enumerate() {
            let (length, least) = (self.size[axis], 2 * self.border[axis]);
            if !(least..=least + greatest).contains(&length) {
                let most = least + greatest;
                return Err(Error::value(format_args!(
                    "the {name} is {length}, and must be {least} to {most} at level {index}"
                )));
            }
        }
        if face.target == Target::Cube && self.size[0] != self.size[1] {
            return Err(Error::value("the faces of a cube map are square"));
        }
        let texels: u64 = self.interior().size.iter().map(|length| *length as u64).product();
        let bytes = texels * (self.format.encoding().pixel_bits() as u64 / 8).next_power_of_two();
        if bytes > MAX_BYTES {
            return Err(Error::memory(format_args!(
                "the level needs {bytes} bytes, and the limit is 1 GiB"
            )));
        }
        Ok(())
    }

    pub(crate) fn has_border(&self) -> bool {
        self.border[0] != 0
    }

    /// The texels within the border, which are those that the driver holds.
    pub(crate) fn interior(&self) -> Region {
        Region {
            offset: self.border,
            size: std::array::from_fn(|axis| self.size[axis] - 2 * self.border[axis]),
        }
    }

    /// The texels that a sub-image call names, counted from the border's corner.
    pub(crate) fn region(&self, offset: [i32; 3], size: Size) -> Result<Region> {
        let mut region = Region { offset: [0; 3], size };
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let border = self.border[axis] as i64;
            let (start, limit) = (i64::from(offset[axis]), self.size[axis] as i64 - border);
            let end = start + size[axis] as i64;
            if start < -border || end > limit {
                return Err(Error::value(format_args!(
                    "the part spans {name} = {start} to {end}, and the level {} to {limit}",
                    -border
                )));
            }
            region.offset[axis] = (start + border) as usize;
        }
        Ok(region)
    }

    /// The levels that follow this one in a complete texture.
    pub(crate) fn mipmaps(self) -> impl Iterator<Item = Self> {
        let halved = |level: &Self| {
            let inner = level.interior().size;
            let size =
                std::array::from_fn(|axis| (inner[axis] / 2).max(1) + 2 * level.border[axis]);
            (inner != [1; 3] && !inner.contains(&0)).then_some(Self { size, ..*level })
        };
        std::iter::successors(halved(&self), halved)
    }
}
