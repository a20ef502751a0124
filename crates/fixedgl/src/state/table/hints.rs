//! The variables of `glHint`.

use super::variable::variables;
use crate::constants::*;
use crate::state::value::*;

variables! { |s, i, d|
    Context, Server(GL_HINT_BIT) => {
        /// A preference for speed or quality in texturing in perspective. fixedgl draws the same for each.
        GL_PERSPECTIVE_CORRECTION_HINT = enumerant(s.hints.modes[0]),
        /// A preference for speed or quality in smooth points. fixedgl draws the same for each.
        GL_POINT_SMOOTH_HINT = enumerant(s.hints.modes[1]),
        /// A preference for speed or quality in smooth lines. fixedgl draws the same for each.
        GL_LINE_SMOOTH_HINT = enumerant(s.hints.modes[2]),
        /// A preference for speed or quality in smooth polygons. fixedgl draws the same for each.
        GL_POLYGON_SMOOTH_HINT = enumerant(s.hints.modes[3]),
        /// A preference for speed or quality in fog. fixedgl draws the same for each.
        GL_FOG_HINT = enumerant(s.hints.modes[4]),
        /// A preference for speed or quality in generated mipmaps. fixedgl draws the same for each.
        GL_GENERATE_MIPMAP_HINT = enumerant(s.hints.modes[5]),
        /// A preference for speed or quality in texture compression. fixedgl draws the same for each.
        GL_TEXTURE_COMPRESSION_HINT = enumerant(s.hints.modes[6]),
    }
}
