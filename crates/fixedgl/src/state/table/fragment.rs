//! The variables of rasterisation, and of what happens to fragments.

use super::variable::variables;
use crate::constants::*;
use crate::state::value::*;

variables! { |s, i, d|
    Context, Server(GL_POINT_BIT) => {
        /// The diameter of points, in pixels.
        GL_POINT_SIZE = float(s.point.size),
        /// The smallest size to which distance may shrink a point.
        GL_POINT_SIZE_MIN = float(s.point.smallest),
        /// The largest size to which nearness may grow a point.
        GL_POINT_SIZE_MAX = float(s.point.largest),
        /// The size below which a multisampled point fades instead of shrinking.
        GL_POINT_FADE_THRESHOLD_SIZE = float(s.point.fade_threshold),
        /// The constant, linear and quadratic terms by which points shrink with distance.
        GL_POINT_DISTANCE_ATTENUATION = float(s.point.attenuation),
    }
    Context, Server(GL_LINE_BIT) => {
        /// The width of lines, in pixels.
        GL_LINE_WIDTH = float(s.line.width),
        /// The 16 bits that say where a stippled line has dashes, lowest bit first.
        GL_LINE_STIPPLE_PATTERN = mask(s.line.stipple_pattern),
        /// How many pixels long each bit of the line pattern is.
        GL_LINE_STIPPLE_REPEAT = integer(s.line.stipple_repeat),
    }
    Context, Server(GL_POLYGON_BIT) => {
        /// The faces that are discarded while `GL_CULL_FACE` is on.
        GL_CULL_FACE_MODE = enumerant(s.polygon.cull_face),
        /// The order of vertices on the screen, anticlockwise or clockwise, that makes a polygon face the viewer.
        GL_FRONT_FACE = enumerant(s.polygon.front_face),
        /// Whether front and back faces are filled, outlined, or drawn as their corners.
        GL_POLYGON_MODE = enumerant(s.polygon.modes),
        /// How far polygon offset moves a polygon in depth, in proportion to its slope.
        GL_POLYGON_OFFSET_FACTOR = float(s.polygon.offset[0]),
        /// How far polygon offset moves every polygon in depth, in the depth buffer's smallest steps.
        GL_POLYGON_OFFSET_UNITS = float(s.polygon.offset[1]),
    }
    Context, Server(GL_MULTISAMPLE_BIT) => {
        /// The share of each pixel's samples that is drawn while `GL_SAMPLE_COVERAGE` is on.
        GL_SAMPLE_COVERAGE_VALUE = float(s.multisample.coverage),
        /// Whether `GL_SAMPLE_COVERAGE` keeps the other samples instead.
        GL_SAMPLE_COVERAGE_INVERT = boolean(s.multisample.invert),
    }
    Context, Server(GL_TEXTURE_BIT) => {
        /// The texture unit that texture calls act on.
        GL_ACTIVE_TEXTURE: enumerant(GL_TEXTURE0 + s.texture.active_unit as u32)
            => s.texture.active_unit = 0,
    }
    Unit, Switch(GL_TEXTURE_BIT) => {
        /// Whether this unit applies its 1D texture.
        GL_TEXTURE_1D = boolean(s.texture.enabled[i][0]),
        /// Whether this unit applies its 2D texture.
        GL_TEXTURE_2D = boolean(s.texture.enabled[i][1]),
        /// Whether this unit applies its 3D texture.
        GL_TEXTURE_3D = boolean(s.texture.enabled[i][2]),
        /// Whether this unit applies its cube map, which is looked up by a direction.
        GL_TEXTURE_CUBE_MAP = boolean(s.texture.enabled[i][3]),
    }
    Context, Server(GL_SCISSOR_BIT) => {
        /// The x, y, width and height of the rectangle to which the scissor test limits drawing.
        GL_SCISSOR_BOX = integer(s.scissor),
    }
    Context, Server(GL_STENCIL_BUFFER_BIT) => {
        /// The comparison of the reference value with the stencil buffer that a fragment must pass.
        GL_STENCIL_FUNC = enumerant(s.stencil.function),
        /// The value that the stencil test compares with, and that `GL_REPLACE` writes.
        GL_STENCIL_REF: integer(s.stencil.reference.clamp(0, (1 << s.framebuffer.stencil_bits) - 1))
            => s.stencil.reference = d.stencil.reference,
        /// The bits that the stencil test compares.
        GL_STENCIL_VALUE_MASK = mask(s.stencil.value_mask),
        /// What happens to the stencil value where the stencil test fails.
        GL_STENCIL_FAIL = enumerant(s.stencil.operations[0]),
        /// What happens to the stencil value where the stencil test passes and the depth test fails.
        GL_STENCIL_PASS_DEPTH_FAIL = enumerant(s.stencil.operations[1]),
        /// What happens to the stencil value where both the stencil test and the depth test pass.
        GL_STENCIL_PASS_DEPTH_PASS = enumerant(s.stencil.operations[2]),
        /// The bits of the stencil buffer that drawing and clearing may change.
        GL_STENCIL_WRITEMASK = mask(s.stencil.write_mask),
        /// The value that `glClear` writes into the stencil buffer.
        GL_STENCIL_CLEAR_VALUE = integer(s.stencil.clear),
    }
    Context, Server(GL_DEPTH_BUFFER_BIT) => {
        /// The comparison with the stored depth that a fragment must pass. `GL_LESS` keeps the nearest.
        GL_DEPTH_FUNC = enumerant(s.depth.function),
        /// Whether drawing and clearing change the depth buffer. Transparent things are often drawn with it off.
        GL_DEPTH_WRITEMASK = boolean(s.depth.write),
        /// The depth that `glClear` writes, from 0 at the near plane to 1 at the far plane.
        GL_DEPTH_CLEAR_VALUE = normalized(s.depth.clear),
    }
    Context, Server(GL_COLOR_BUFFER_BIT) => {
        /// The comparison of a fragment's alpha with the reference value that it must pass.
        GL_ALPHA_TEST_FUNC = enumerant(s.color.alpha_function),
        /// The value that the alpha test compares with.
        GL_ALPHA_TEST_REF = normalized(s.color.alpha_reference),
        /// The factor that blending applies to the colour being drawn.
        GL_BLEND_SRC = enumerant(s.color.blend_factors[0][0]),
        /// The factor that blending applies to the colour already in the framebuffer.
        GL_BLEND_DST = enumerant(s.color.blend_factors[0][1]),
        /// Another name for `GL_BLEND_SRC`.
        GL_BLEND_SRC_RGB = enumerant(s.color.blend_factors[0][0]),
        /// Another name for `GL_BLEND_DST`.
        GL_BLEND_DST_RGB = enumerant(s.color.blend_factors[0][1]),
        /// The factor that blending applies to the alpha being drawn.
        GL_BLEND_SRC_ALPHA = enumerant(s.color.blend_factors[1][0]),
        /// The factor that blending applies to the alpha already in the framebuffer.
        GL_BLEND_DST_ALPHA = enumerant(s.color.blend_factors[1][1]),
        /// Whether blending adds its two terms, subtracts one, or takes the smaller or larger colour.
        GL_BLEND_EQUATION = enumerant(s.color.blend_equation),
        /// The colour behind blend factors such as `GL_CONSTANT_COLOR`.
        GL_BLEND_COLOR = normalized(s.color.blend_color),
        /// The bitwise operation, such as `GL_XOR`, that `GL_COLOR_LOGIC_OP` applies to the old and new colours.
        GL_LOGIC_OP_MODE = enumerant(s.color.logic_operation),
        /// The colour buffers that are drawn into. A double-buffered window starts with `GL_BACK`.
        GL_DRAW_BUFFER = buffer(s.color.draw_buffer),
        /// Whether drawing and clearing change red, green, blue and alpha.
        GL_COLOR_WRITEMASK = boolean(s.color.write),
        /// The bits that could be changed in a colour-index window.
        GL_INDEX_WRITEMASK: mask(s.color.index_mask.cast_signed()),
        /// The background colour that `glClear` writes.
        GL_COLOR_CLEAR_VALUE = normalized(s.color.clear),
        /// The index to which a colour-index window would be cleared.
        GL_INDEX_CLEAR_VALUE = float(s.color.clear_index),
    }
    Context, Server(GL_ACCUM_BUFFER_BIT) => {
        /// The colour that `glClear` writes into the accumulation buffer.
        GL_ACCUM_CLEAR_VALUE = normalized(s.accumulation_clear),
    }
    Context, Server(GL_PIXEL_MODE_BIT) => {
        /// The colour buffer that `glReadPixels`, copies and `glAccum` read.
        GL_READ_BUFFER = buffer(s.pixel.read_buffer),
    }
}
