//! Error texts, the version and the extensions.

use fixedgl::args::Integer;
use fixedgl::gl::*;

use crate::constants::*;

const INVALID_FRAMEBUFFER_OPERATION: GLenum = 0x0506;
const TABLE_TOO_LARGE: GLenum = 0x8031;

/// Explains a GL or GLU error code. The text is empty for any other number.
pub fn gluErrorString(error: impl Integer) -> &'static str {
    match error.to::<GLenum>() {
        GL_NO_ERROR => "no error",
        GL_INVALID_ENUM | GLU_INVALID_ENUM => "invalid enumerant",
        GL_INVALID_VALUE | GLU_INVALID_VALUE => "invalid value",
        GL_INVALID_OPERATION | GLU_INVALID_OPERATION => "invalid operation",
        GL_STACK_OVERFLOW => "stack overflow",
        GL_STACK_UNDERFLOW => "stack underflow",
        GL_OUT_OF_MEMORY | GLU_OUT_OF_MEMORY => "out of memory",
        INVALID_FRAMEBUFFER_OPERATION => "invalid framebuffer operation",
        TABLE_TOO_LARGE => "table too large",
        GLU_INCOMPATIBLE_GL_VERSION => "incompatible gl version",

        GLU_TESS_MISSING_BEGIN_POLYGON => "gluTessBeginPolygon is missing",
        GLU_TESS_MISSING_BEGIN_CONTOUR => "gluTessBeginContour is missing",
        GLU_TESS_MISSING_END_POLYGON => "gluTessEndPolygon is missing",
        GLU_TESS_MISSING_END_CONTOUR => "gluTessEndContour is missing",
        GLU_TESS_COORD_TOO_LARGE => "coordinate out of range",
        GLU_TESS_NEED_COMBINE_CALLBACK => "the combine callback is missing",

        GLU_NURBS_ERROR1 => "unsupported order",
        GLU_NURBS_ERROR2 => "too few knots",
        GLU_NURBS_ERROR3 => "the knots span no range",
        GLU_NURBS_ERROR4 => "the knots decrease",
        GLU_NURBS_ERROR5 => "a knot repeats more often than the order",
        GLU_NURBS_ERROR6 => "gluEndCurve is missing",
        GLU_NURBS_ERROR7 => "gluBeginCurve is missing",
        GLU_NURBS_ERROR8 => "there must be exactly one vertex map",
        GLU_NURBS_ERROR9 => "a piecewise linear curve can only trim",
        GLU_NURBS_ERROR10 | GLU_NURBS_ERROR11 => "the maps share no domain",
        GLU_NURBS_ERROR12 | GLU_NURBS_ERROR16 => "gluEndTrim is missing",
        GLU_NURBS_ERROR13 | GLU_NURBS_ERROR15 => "gluBeginSurface is missing",
        GLU_NURBS_ERROR14 | GLU_NURBS_ERROR22 => "wrong type for a trimming curve",
        GLU_NURBS_ERROR17 | GLU_NURBS_ERROR19 => "gluBeginTrim is missing",
        GLU_NURBS_ERROR18 => "a trimming loop is empty or invalid",
        GLU_NURBS_ERROR20 | GLU_NURBS_ERROR23 => "a curve is used twice",
        GLU_NURBS_ERROR21 | GLU_NURBS_ERROR24 => "two kinds of curve are mixed",
        GLU_NURBS_ERROR25 => "a surface is used twice",
        GLU_NURBS_ERROR26 => "invalid property",
        GLU_NURBS_ERROR27 => "gluEndSurface is missing",
        GLU_NURBS_ERROR28 => "trimming loops cross or run the wrong way",
        GLU_NURBS_ERROR29 => "trimming loops cross",
        GLU_NURBS_ERROR30 => "unused error code",
        GLU_NURBS_ERROR31 => "a trimming loop has a gap",
        GLU_NURBS_ERROR32 => "a knot is not a finite number",
        GLU_NURBS_ERROR33 => "negative count",
        GLU_NURBS_ERROR34 => "negative stride",
        GLU_NURBS_ERROR35 => "unknown type of map",
        GLU_NURBS_ERROR36 => "control points are missing",
        GLU_NURBS_ERROR37 => "a trimming curve repeats a point",
        _ => "",
    }
}

/// The text for [`GLU_VERSION`] or [`GLU_EXTENSIONS`]. It is empty for any other name.
pub fn gluGetString(name: impl Integer) -> &'static str {
    match name.to::<GLenum>() {
        GLU_VERSION => "1.3",
        GLU_EXTENSIONS => "GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ",
        _ => "",
    }
}

/// Whether `name` is one of the space-separated words of `extensions`.
pub fn gluCheckExtension(name: &str, extensions: &str) -> GLboolean {
    extensions.split_ascii_whitespace().any(|extension| extension == name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_error_has_a_text_and_nothing_else_does() {
        let tess = GLU_TESS_ERROR1..=GLU_TESS_ERROR6;
        let general = GLU_INVALID_ENUM..=GLU_INVALID_OPERATION;
        for code in (GLU_NURBS_ERROR1..=GLU_NURBS_ERROR37).chain(tess).chain(general) {
            assert_ne!(gluErrorString(code), "", "{code}");
        }
        assert_eq!(gluErrorString(GLU_NURBS_ERROR37 + 1), "");
    }

    #[test]
    fn an_extension_is_a_whole_word() {
        let extensions = gluGetString(GLU_EXTENSIONS);
        assert!(gluCheckExtension("GLU_EXT_object_space_tess", extensions));
        assert!(!gluCheckExtension("GLU_EXT_nurbs", extensions));
        assert!(!gluCheckExtension("", extensions));
    }
}
