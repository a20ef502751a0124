//! glam's vectors and matrices in C's memory, where they lie as GLM's do.

use crate::memory::{Plain, Ptr};
use fixedgl::glam::*;

mod sealed {
    pub trait Glm: crate::memory::Plain {
        type Scalar: crate::memory::Plain;
        /// All its numbers.
        type Array;
        /// A matrix's columns. Anything else is its own only one.
        type Columns;
        fn text(&self) -> String;
    }
}

use sealed::Glm;

/// GLM's `value_ptr`: the numbers of a vector, or of a matrix by columns.
pub trait Components: Glm {
    /// The numbers.
    fn components(&self) -> &Self::Array;
    /// The numbers, to change.
    fn components_mut(&mut self) -> &mut Self::Array;
}

/// The parts of one of glam's values that a [`Ptr`] points to.
pub trait GlamFields<T: Glm>: Sized {
    /// All its numbers.
    fn components(self) -> Ptr<T::Array>;
    /// A matrix's columns.
    fn columns(self) -> Ptr<T::Columns> {
        self.components().cast()
    }
    /// Its first number.
    fn x(self) -> Ptr<T::Scalar> {
        self.components().cast()
    }
    /// Its second number.
    fn y(self) -> Ptr<T::Scalar> {
        self.x().at(1)
    }
    /// Its third number.
    fn z(self) -> Ptr<T::Scalar> {
        self.x().at(2)
    }
    /// Its fourth number.
    fn w(self) -> Ptr<T::Scalar> {
        self.x().at(3)
    }
}

impl<T: Glm> GlamFields<T> for Ptr<T> {
    fn components(self) -> Ptr<T::Array> {
        self.cast()
    }
}

/// GLM's `to_string`.
///
/// ```
/// use fixedgl::glam::Vec2;
///
/// assert_eq!(fixedgl_runtime::cpp::glm_to_string(Vec2::X), "vec2(1.000000, 0.000000)");
/// ```
pub fn glm_to_string(value: impl Glm) -> String {
    value.text()
}

macro_rules! layouts {
    ($($name:ident: [$scalar:ty; $count:expr], $columns:ty, $zero:expr, $from:expr, $to:expr, $text:expr;)*) => {$(
        impl Plain for $name {
            const SIZE: usize = <[$scalar; $count]>::SIZE;
            const ALIGN: usize = <$scalar>::ALIGN;
            const ZERO: Self = $zero;

            #[inline]
            fn load(bytes: &[u8]) -> Self {
                $from(&<[$scalar; $count]>::load(bytes))
            }

            #[inline]
            fn store(&self, bytes: &mut [u8]) {
                <[$scalar; $count]>::store(&$to(self), bytes);
            }
        }

        impl Glm for $name {
            type Scalar = $scalar;
            type Array = [$scalar; $count];
            type Columns = $columns;

            fn text(&self) -> String {
                // An integer has no decimals to give.
                let spell = |it: $scalar| format!("{it:.6}");
                $text(&stringify!($name).to_lowercase(), &$to(self).map(spell))
            }
        }
    )*};
}

macro_rules! with_components {
    ($($name:ident)*) => {$(
        impl Components for $name {
            #[inline]
            fn components(&self) -> &Self::Array {
                self.as_ref()
            }

            #[inline]
            fn components_mut(&mut self) -> &mut Self::Array {
                self.as_mut()
            }
        }
    )*};
}

fn vector_text(name: &str, numbers: &[String]) -> String {
    format!("{name}({})", numbers.join(", "))
}

fn matrix_text(name: &str, numbers: &[String]) -> String {
    let size = numbers.len().isqrt();
    let columns: Vec<String> = numbers.chunks(size).map(|column| vector_text("", column)).collect();
    vector_text(&format!("{name}x{size}"), &columns)
}

fn quaternion_text(name: &str, numbers: &[String]) -> String {
    format!("{name}({}, {{{}}})", numbers[3], numbers[..3].join(", "))
}

macro_rules! vectors {
    ($($scalar:ty: $($name:ident $count:literal)*;)*) => {$($(
        layouts!($name: [$scalar; $count], Self, $name::ZERO, |it: &[$scalar; $count]| Self::from_array(*it), Self::to_array, vector_text;);
        with_components!($name);
    )*)*};
}

macro_rules! matrices {
    ($($scalar:ty, $quaternion:ident: $($name:ident $column:ident $count:literal)*;)*) => {$(
        $(
            layouts!($name: [$scalar; $count * $count], [$column; $count], $name::ZERO, Self::from_cols_array, Self::to_cols_array, matrix_text;);
            with_components!($name);
        )*
        layouts!($quaternion: [$scalar; 4], Self, Self::from_xyzw(0.0, 0.0, 0.0, 0.0), |it: &[$scalar; 4]| Self::from_array(*it), |it: &Self| it.to_array(), quaternion_text;);
    )*};
}

vectors! {
    f32: Vec2 2 Vec3 3 Vec4 4;
    f64: DVec2 2 DVec3 3 DVec4 4;
    i32: IVec2 2 IVec3 3 IVec4 4;
    u32: UVec2 2 UVec3 3 UVec4 4;
}

matrices! {
    f32, Quat: Mat2 Vec2 2 Mat3 Vec3 3 Mat4 Vec4 4;
    f64, DQuat: DMat2 DVec2 2 DMat3 DVec3 3 DMat4 DVec4 4;
}
