//! What the C library and the translator need to know of GLU. Not for programs.

use fixedgl::__private::toolkit::unwatched;
use fixedgl::gl::{GLenum, GLint, GLsizei};

/// The name and value of each constant that is a `GLenum`.
pub const ENUMS: &[(&str, GLenum)] = crate::constants::ENUMS;
/// The name and value of each constant that names a callback.
pub const CALLBACKS: &[(&str, GLenum)] = crate::constants::CALLBACKS;

/// The bytes that a call reads of an image, or writes if `written`. 0 if the call is refused.
pub fn image_bytes(size: &[GLsizei], format: GLenum, data_type: GLenum, written: bool) -> usize {
    unwatched(|| crate::image::image_bytes(size, format, data_type, written)).unwrap_or(0)
}

/// The numbers that a call reads of control points, given the count and the stride of each
/// direction. 0 if the call is refused.
pub fn control_numbers(map_type: GLenum, directions: &[(GLint, GLint)]) -> usize {
    let extend = |numbers: usize, &(count, stride): &(GLint, GLint)| {
        let steps = usize::try_from(count).ok()?.checked_sub(1)?;
        numbers.checked_add(steps.checked_mul(stride.try_into().ok()?)?)
    };
    let point = crate::nurbs::point_size(map_type);
    point.and_then(|point| directions.iter().try_fold(point, extend)).unwrap_or(0)
}
