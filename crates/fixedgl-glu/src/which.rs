//! The types of the constants that name callbacks.

use fixedgl::gl::GLenum;

/// The type of the constant that names callback number `CODE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Which<const CODE: GLenum>;

impl<const CODE: GLenum> From<Which<CODE>> for GLenum {
    fn from(_: Which<CODE>) -> Self {
        CODE
    }
}

/// The type of the constant that names vertex callback number `CODE`, for vertices with a `w`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Homogeneous<const CODE: GLenum>;

impl<const CODE: GLenum> From<Homogeneous<CODE>> for GLenum {
    fn from(_: Homogeneous<CODE>) -> Self {
        CODE
    }
}

/// No other crate can name this, and so none can add a kind of callback.
pub trait Sealed {
    const CODE: GLenum;
}

impl<const CODE: GLenum> Sealed for Which<CODE> {
    const CODE: GLenum = CODE;
}

impl<const CODE: GLenum> Sealed for Homogeneous<CODE> {
    const CODE: GLenum = CODE;
}
