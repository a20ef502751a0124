//! Converts the numbers of each variant of a command, such as `glColor3ub`, to the one form that
//! the machine takes.

use super::pointers::Input;
use crate::args::Number;
use crate::constants::*;
use crate::error::{Error, Result};
use crate::names::Name;
use glam::{Mat4, Vec4};

#[inline(always)]
fn padded<T: Number, const N: usize>(numbers: [T; N], convert: fn(T) -> f32, w: f32) -> Vec4 {
    let at = |index: usize, missing| if index < N { convert(numbers[index]) } else { missing };
    Vec4::new(at(0, 0.0), at(1, 0.0), at(2, 0.0), at(3, w))
}

/// Coordinates, completed with z = 0 and w = 1.
#[inline(always)]
pub(crate) fn point<T: Number, const N: usize>(numbers: [T; N]) -> Vec4 {
    padded(numbers, T::to, 1.0)
}

/// A colour, completed with alpha 1.
#[inline(always)]
pub(crate) fn normalized<T: Number, const N: usize>(numbers: [T; N]) -> Vec4 {
    padded(numbers, T::normalized, 1.0)
}

/// A normal, completed with w = 0.
#[inline(always)]
pub(crate) fn direction<T: Number>(numbers: [T; 3]) -> Vec4 {
    padded(numbers, T::normalized, 0.0)
}

#[inline(always)]
pub(crate) fn flag_value<T: Number>([flag]: [T; 1]) -> Vec4 {
    point([flag.to::<bool>()])
}

#[inline(always)]
pub(crate) fn matrix<T: Number>(numbers: [T; 16]) -> Mat4 {
    Mat4::from_cols_array(&numbers.map(T::to))
}

/// The value or values that follow a `pname`, as in `glLightf` and `glLightiv`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Values {
    numbers: Vec4,
    /// The first, which a float cannot always hold.
    first: f64,
    integers: bool,
    scalar: bool,
}

impl Values {
    #[inline]
    pub(crate) fn one<T: Number>(number: T) -> Self {
        Self { scalar: true, ..Self::new([number]) }
    }

    /// One value, with zeros for any others that the parameter has.
    #[inline(always)]
    pub(crate) fn padded<T: Number>(number: T) -> Self {
        Self::new([number])
    }

    /// Reads as many values as `pname` has.
    #[inline(always)]
    pub(crate) fn of<T: Number>(pname: u32, input: &Input<T>) -> Result<Self> {
        Ok(match value_count(pname) {
            4 => Self::new(input.array::<4>()?),
            3 => Self::new(input.array::<3>()?),
            _ => Self::new(input.array::<1>()?),
        })
    }

    #[inline(always)]
    pub(crate) fn new<T: Number, const N: usize>(numbers: [T; N]) -> Self {
        let (first, integers) = (numbers[0].to(), T::IS_INTEGER);
        Self { numbers: padded(numbers, T::to, 0.0), first, integers, scalar: false }
    }

    pub(crate) fn float(self) -> f32 {
        self.numbers.x
    }

    /// Rounded to the nearest.
    #[inline]
    pub(crate) fn integer(self) -> i32 {
        // Rounding is a call into the C library.
        (if self.integers { self.first } else { self.first.round() }) as i32
    }

    /// A float that is too large for an enumerant stays at the limit, and does not wrap to a valid one.
    pub(crate) fn enumerant(self) -> u32 {
        (self.first as i64).clamp(i32::MIN.into(), u32::MAX.into()) as u32
    }

    pub(crate) fn boolean(self) -> bool {
        self.first != 0.0
    }

    /// The values of a parameter that has several, which only a command that ends in `v` can set.
    #[inline]
    pub(crate) fn vector(self, pname: u32) -> Result<Vec4> {
        if self.scalar {
            let reason = format!("{} has several values: use the call that ends in v", Name(pname));
            return Err(Error::new(GL_INVALID_ENUM, reason));
        }
        Ok(self.numbers)
    }

    #[inline]
    pub(crate) fn color(self, pname: u32) -> Result<Vec4> {
        let numbers = self.vector(pname)?;
        Ok(if self.integers { (2.0 * numbers + 1.0) / u32::MAX as f32 } else { numbers })
    }
}

#[inline(always)]
pub(crate) fn value_count(pname: u32) -> usize {
    match pname {
        GL_AMBIENT
        | GL_DIFFUSE
        | GL_SPECULAR
        | GL_EMISSION
        | GL_AMBIENT_AND_DIFFUSE
        | GL_POSITION
        | GL_LIGHT_MODEL_AMBIENT
        | GL_FOG_COLOR
        | GL_OBJECT_PLANE
        | GL_EYE_PLANE
        | GL_TEXTURE_ENV_COLOR
        | GL_TEXTURE_BORDER_COLOR => 4,
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_huge_float_is_no_valid_enumerant() {
        assert_eq!(Values::one(GL_LINEAR as f32).enumerant(), GL_LINEAR);
        assert_eq!(Values::one(4_294_967_296.0_f32).enumerant(), u32::MAX);
        assert_eq!(Values::one(-4_294_967_296.0_f32).enumerant(), 1 << 31);
    }
}
