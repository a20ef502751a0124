//! From pixels to a texture.

use fixedgl::gl::*;
use fixedgl_glu::{gluBuild2DMipmaps, gluErrorString};

use super::error::{ImageError, ImageErrorKind};

/// The modes that could move an RGBA pixel, and the values under which they do not.
const TIGHT: [(GLenum, GLint); 4] = [
    (GL_UNPACK_ALIGNMENT, 4),
    (GL_UNPACK_ROW_LENGTH, 0),
    (GL_UNPACK_SKIP_PIXELS, 0),
    (GL_UNPACK_SKIP_ROWS, 0),
];

/// Runs `upload` under [`TIGHT`]. The attribute stack would do, but may be full.
#[track_caller]
fn tightly<R>(upload: impl FnOnce() -> R) -> R {
    let mut changed = Vec::new();
    for (name, wanted) in TIGHT {
        let mut value = wanted;
        glGetIntegerv(name, &mut value);
        if value != wanted {
            glPixelStorei(name, wanted);
            changed.push((name, value));
        }
    }
    let result = upload();
    for (name, value) in changed {
        glPixelStorei(name, value);
    }
    result
}

#[track_caller]
pub(super) fn create(size: [u32; 2], rgba: &[u8], has_alpha: bool) -> Result<GLuint, ImageError> {
    let failure = |reason| {
        ImageError::new(
            ImageErrorKind::NoTexture,
            format_args!("OpenGL made no texture ({reason})"),
        )
    };
    let mut name = 0;
    glGenTextures(1, &mut name);
    if name == 0 {
        return Err(failure("no context is current, or glEnd is missing"));
    }
    glBindTexture(GL_TEXTURE_2D, name);
    let ([width, height], internal) = (size, if has_alpha { GL_RGBA } else { GL_RGB });
    let status = tightly(|| {
        gluBuild2DMipmaps(GL_TEXTURE_2D, internal, width, height, GL_RGBA, GL_UNSIGNED_BYTE, rgba)
    });
    if status != 0 {
        glDeleteTextures(1, &name);
        return Err(failure(gluErrorString(status)));
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    Ok(name)
}
