//! What spheres, cylinders and disks have in common: being drawn, and the limits on their arguments.

use fixedgl::gl::GLint;

use super::pen::Pen;
use crate::constants::GLU_INVALID_VALUE;
use crate::error::{Result, require};

/// libGLU silently draws no more slices than this, nor stacks of a sphere.
pub(super) const MAX_SLICES: u32 = 239;
/// More stacks of a cylinder, or loops of a disk, are refused.
const MAX_RINGS: u32 = 65_536;

pub(super) trait Shape {
    #[track_caller]
    fn draw(&self, pen: Pen);
}

pub(super) fn checked_slices(slices: GLint) -> Result<u32> {
    require!(slices >= 2, GLU_INVALID_VALUE, "slices is {slices}, but must be at least 2");
    Ok(slices.cast_unsigned().min(MAX_SLICES))
}

pub(super) fn checked_rings(name: &str, count: GLint) -> Result<u32> {
    let in_range = (1..=MAX_RINGS).contains(&count.cast_unsigned());
    require!(in_range, GLU_INVALID_VALUE, "{name} is {count}, but must be 1 to {MAX_RINGS}");
    Ok(count.cast_unsigned())
}

pub(super) fn checked_length(name: &str, length: f64) -> Result<f64> {
    require!(length >= 0.0, GLU_INVALID_VALUE, "{name} is {length}, but must be 0 or more");
    Ok(length)
}
