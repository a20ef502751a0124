//! Numbers, alone and in arrays.

use super::sealed::Sealed;
use glam::{DMat4, DVec2, DVec3, DVec4, IVec2, IVec3, IVec4, Mat4, Vec2, Vec3, Vec3A, Vec4};

/// Any primitive number, or a `bool`: what a `GLfloat` or `GLdouble` parameter takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    note = "read a `Global` with `.get()`, and a reference with `*`"
)]
pub trait Number: Sealed + Copy + Default + PartialEq + std::fmt::Display + 'static {
    /// Converts as C does, except that a value too large for the new type stays at its limit.
    /// A negative number becomes an unsigned one of the same bits, so that `!0` is a full mask.
    fn to<T: Number>(self) -> T;

    #[doc(hidden)]
    const IS_INTEGER: bool;
    #[doc(hidden)]
    fn from_float(value: f64) -> Self;
    #[doc(hidden)]
    #[inline(always)]
    fn from_single(value: f32) -> Self {
        Self::from_float(value.into())
    }
    #[doc(hidden)]
    fn from_integer(value: i64) -> Self;
    /// The value as a colour or a normal: an integer type's whole range spans 0, or -1, to 1.
    #[doc(hidden)]
    fn normalized(self) -> f32;
}

/// Any primitive integer, or a `bool`: what an integer, `GLenum` or `GLboolean` parameter takes.
#[diagnostic::on_unimplemented(
    message = "this parameter takes an integer, not `{Self}`",
    note = "C drops a fraction unasked: write `as i32` to do the same",
    note = "C's character `'m'` is `b'm'`",
    note = "read a `Global` with `.get()`, and a reference with `*`"
)]
pub trait Integer: Number {}

macro_rules! integers {
    ($($integer:ty, $signed:ty;)*) => {$(
        impl Sealed for $integer {}
        impl Integer for $integer {}
        impl Number for $integer {
            const IS_INTEGER: bool = true;
            #[inline(always)]
            fn to<T: Number>(self) -> T {
                match i64::try_from(self) {
                    Ok(value) => T::from_integer(value),
                    _ => T::from_float(self as f64),
                }
            }
            #[inline(always)]
            fn from_float(value: f64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn from_integer(value: i64) -> Self {
                match (Self::try_from(value), <$signed>::try_from(value)) {
                    (Ok(exact), _) => exact,
                    (_, Ok(negative)) => negative as Self,
                    _ if value < 0 && Self::MIN != 0 => Self::MIN,
                    _ => Self::MAX,
                }
            }
            #[inline(always)]
            fn normalized(self) -> f32 {
                if Self::MIN == 0 {
                    self as f32 / Self::MAX as f32
                } else {
                    (2.0 * self as f32 + 1.0) / (2.0 * Self::MAX as f32 + 1.0)
                }
            }
        }
    )*};
}

integers! {
    i8, i8; i16, i16; i32, i32; i64, i64; i128, i128; isize, isize;
    u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize;
}

macro_rules! floats {
    ($($float:ty, $from:ident;)*) => {$(
        impl Sealed for $float {}
        impl Number for $float {
            const IS_INTEGER: bool = false;
            #[inline(always)]
            fn to<T: Number>(self) -> T {
                T::$from(self)
            }
            #[inline(always)]
            fn from_float(value: f64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn from_single(value: f32) -> Self {
                value.into()
            }
            #[inline(always)]
            fn from_integer(value: i64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn normalized(self) -> f32 {
                self.to()
            }
        }
    )*};
}

floats! { f32, from_single; f64, from_float; }

impl Sealed for bool {}
impl Integer for bool {}
impl Number for bool {
    const IS_INTEGER: bool = true;
    #[inline(always)]
    fn to<T: Number>(self) -> T {
        T::from_integer(self.into())
    }
    #[inline(always)]
    fn from_float(value: f64) -> Self {
        value != 0.0
    }
    #[inline(always)]
    fn from_integer(value: i64) -> Self {
        value != 0
    }
    #[inline(always)]
    fn normalized(self) -> f32 {
        self.to()
    }
}

/// What a `const GLfloat *` and similar parameters take: a slice, array or `Vec` of numbers, flat
/// or in rows, a glam vector or matrix, or one number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an array of numbers",
    note = "pass a `Global` as `&NAME.lock()`"
)]
pub trait Numbers: Sealed {
    /// The type of each number.
    type Scalar: Number;
    /// The numbers, in memory's order.
    fn scalars(&self) -> &[Self::Scalar];
}

/// What a `GLfloat *` and similar parameters take: the same shapes as [`Numbers`], to write into.
#[diagnostic::on_unimplemented(
    message = "this call writes `{T}`, which `{Self}` does not hold",
    note = "pass a `Global` as `&mut NAME.lock()`"
)]
pub trait Slots<T>: Sealed {
    /// The numbers, in memory's order.
    fn slots(&mut self) -> &mut [T];
}

/// A number, or arrays of numbers to any depth.
pub trait Element: Sealed + Sized {
    type Scalar: Number;
    fn flatten(elements: &[Self]) -> &[Self::Scalar];
    fn flatten_mut(elements: &mut [Self]) -> &mut [Self::Scalar];
}

impl<T: Number> Element for T {
    type Scalar = T;
    #[inline(always)]
    fn flatten(elements: &[T]) -> &[T] {
        elements
    }
    #[inline(always)]
    fn flatten_mut(elements: &mut [T]) -> &mut [T] {
        elements
    }
}

impl<T: Element, const N: usize> Element for [T; N] {
    type Scalar = T::Scalar;
    #[inline(always)]
    fn flatten(elements: &[Self]) -> &[T::Scalar] {
        T::flatten(elements.as_flattened())
    }
    #[inline(always)]
    fn flatten_mut(elements: &mut [Self]) -> &mut [T::Scalar] {
        T::flatten_mut(elements.as_flattened_mut())
    }
}

impl<T, const N: usize> Sealed for [T; N] {}
impl<T> Sealed for [T] {}
impl<T> Sealed for Vec<T> {}
impl<T: ?Sized> Sealed for Box<T> {}
impl<T: ?Sized> Sealed for &T {}
impl<T: ?Sized> Sealed for &mut T {}

macro_rules! containers {
    ($([$($generics:tt)*] $container:ty, $view:expr, $view_mut:expr;)*) => {$(
        impl<$($generics)*> Numbers for $container {
            type Scalar = T::Scalar;
            #[inline(always)]
            fn scalars(&self) -> &[T::Scalar] {
                T::flatten($view(self))
            }
        }
        impl<$($generics)*> Slots<T::Scalar> for $container {
            #[inline(always)]
            fn slots(&mut self) -> &mut [T::Scalar] {
                T::flatten_mut($view_mut(self))
            }
        }
    )*};
}

containers! {
    [T: Element] [T], AsRef::as_ref, AsMut::as_mut;
    [T: Element, const N: usize] [T; N], AsRef::as_ref, AsMut::as_mut;
    [T: Element] Vec<T>, AsRef::as_ref, AsMut::as_mut;
}

macro_rules! singles {
    ($($scalar:ty: $($single:ty)*;)*) => {$($(
        impl Numbers for $single {
            type Scalar = $scalar;
            #[inline(always)]
            fn scalars(&self) -> &[$scalar] {
                bytemuck::cast_slice(std::slice::from_ref(self))
            }
        }
        impl Slots<$scalar> for $single {
            #[inline(always)]
            fn slots(&mut self) -> &mut [$scalar] {
                bytemuck::cast_slice_mut(std::slice::from_mut(self))
            }
        }
    )*)*};
}

singles! {
    i8: i8; i16: i16; i32: i32 IVec2 IVec3 IVec4; i64: i64; isize: isize;
    u8: u8; u16: u16; u32: u32; u64: u64; usize: usize;
    f32: f32 Vec2 Vec3 Vec4 Mat4; f64: f64 DVec2 DVec3 DVec4 DMat4;
}

macro_rules! sealed {
    ($($name:ty)*) => { $(impl Sealed for $name {})* };
}

sealed!(IVec2 IVec3 IVec4 Vec2 Vec3 Vec3A Vec4 Mat4 DVec2 DVec3 DVec4 DMat4);

impl Numbers for Vec3A {
    type Scalar = f32;
    fn scalars(&self) -> &[f32] {
        self.as_ref()
    }
}

impl Numbers for bool {
    type Scalar = bool;
    fn scalars(&self) -> &[bool] {
        std::slice::from_ref(self)
    }
}

impl Slots<bool> for bool {
    fn slots(&mut self) -> &mut [bool] {
        std::slice::from_mut(self)
    }
}

/// So that a query can fill a `GLenum` or a name, which C then compares with a constant.
impl Slots<i32> for u32 {
    fn slots(&mut self) -> &mut [i32] {
        bytemuck::cast_slice_mut(std::slice::from_mut(self))
    }
}

macro_rules! pointers {
    ($($pointer:ty),*; $($unique:ty),*) => {
        $(impl<T: Numbers + ?Sized> Numbers for $pointer {
            type Scalar = T::Scalar;
            #[inline(always)]
            fn scalars(&self) -> &[T::Scalar] {
                T::scalars(self)
            }
        })*
        $(impl<S, T: Slots<S> + ?Sized> Slots<S> for $unique {
            fn slots(&mut self) -> &mut [S] {
                T::slots(self)
            }
        })*
    };
}

pointers!(&T, &mut T, Box<T>; &mut T, Box<T>);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_too_large_do_not_wrap_into_valid_ones() {
        assert_eq!(usize::MAX.to::<i32>(), i32::MAX);
        assert_eq!((1_u64 << 32 | 4).to::<u32>(), u32::MAX);
        assert_eq!(i64::MIN.to::<i32>(), i32::MIN);
    }

    #[test]
    fn a_negative_mask_keeps_its_bits() {
        assert_eq!((!0).to::<u32>(), u32::MAX);
        assert_eq!((!1).to::<u16>(), 0xFFFE);
    }

    #[test]
    fn colours_span_the_whole_type() {
        assert_eq!(
            [255_u8.normalized(), 127_i8.normalized(), (-128_i8).normalized()],
            [1., 1., -1.]
        );
    }

    #[test]
    fn rows_are_flattened() {
        assert_eq!([[1, 2], [3, 4]].scalars(), [1, 2, 3, 4]);
        assert_eq!(Mat4::IDENTITY.scalars().len(), 16);
    }
}
