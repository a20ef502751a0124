//! The variables of rasterisation, and of what happens to fragments.

use crate::constants::*;
use crate::state::value::*;

super::variables! { |s, i|
    Context, Server(GL_POINT_BIT) => {
        GL_POINT_SIZE: float(s.point.size),
        GL_POINT_SIZE_MIN: float(s.point.smallest),
        GL_POINT_SIZE_MAX: float(s.point.largest),
        GL_POINT_FADE_THRESHOLD_SIZE: float(s.point.fade_threshold),
        GL_POINT_DISTANCE_ATTENUATION: float(s.point.attenuation),
    }
    Context, Server(GL_LINE_BIT) => {
        GL_LINE_WIDTH: float(s.line.width),
        GL_LINE_STIPPLE_PATTERN: mask(s.line.stipple_pattern),
        GL_LINE_STIPPLE_REPEAT: integer(s.line.stipple_repeat),
    }
    Context, Server(GL_POLYGON_BIT) => {
        GL_CULL_FACE_MODE: enumerant(s.polygon.cull_face),
        GL_FRONT_FACE: enumerant(s.polygon.front_face),
        GL_POLYGON_MODE: enumerant(s.polygon.modes),
        GL_POLYGON_OFFSET_FACTOR: float(s.polygon.offset[0]),
        GL_POLYGON_OFFSET_UNITS: float(s.polygon.offset[1]),
    }
    Context, Server(GL_MULTISAMPLE_BIT) => {
        GL_SAMPLE_COVERAGE_VALUE: float(s.multisample.coverage),
        GL_SAMPLE_COVERAGE_INVERT: boolean(s.multisample.invert),
    }
    Context, Server(GL_TEXTURE_BIT) => {
        GL_ACTIVE_TEXTURE: enumerant(GL_TEXTURE0 + s.texture.active_unit as u32),
    }
    Unit, Switch(GL_TEXTURE_BIT) => {
        GL_TEXTURE_1D: boolean(s.texture.enabled[i][0]),
        GL_TEXTURE_2D: boolean(s.texture.enabled[i][1]),
        GL_TEXTURE_3D: boolean(s.texture.enabled[i][2]),
        GL_TEXTURE_CUBE_MAP: boolean(s.texture.enabled[i][3]),
    }
    Context, Server(GL_SCISSOR_BIT) => {
        GL_SCISSOR_BOX: integer(s.scissor),
    }
    Context, Server(GL_STENCIL_BUFFER_BIT) => {
        GL_STENCIL_FUNC: enumerant(s.stencil.function),
        GL_STENCIL_REF: integer(s.stencil.reference.clamp(0, (1 << s.framebuffer.stencil_bits) - 1)),
        GL_STENCIL_VALUE_MASK: mask(s.stencil.value_mask),
        GL_STENCIL_FAIL: enumerant(s.stencil.operations[0]),
        GL_STENCIL_PASS_DEPTH_FAIL: enumerant(s.stencil.operations[1]),
        GL_STENCIL_PASS_DEPTH_PASS: enumerant(s.stencil.operations[2]),
        GL_STENCIL_WRITEMASK: mask(s.stencil.write_mask),
        GL_STENCIL_CLEAR_VALUE: integer(s.stencil.clear),
    }
    Context, Server(GL_DEPTH_BUFFER_BIT) => {
        GL_DEPTH_FUNC: enumerant(s.depth.function),
        GL_DEPTH_WRITEMASK: boolean(s.depth.write),
        GL_DEPTH_CLEAR_VALUE: normalized(s.depth.clear),
    }
    Context, Server(GL_COLOR_BUFFER_BIT) => {
        GL_ALPHA_TEST_FUNC: enumerant(s.color.alpha_function),
        GL_ALPHA_TEST_REF: normalized(s.color.alpha_reference),
        GL_BLEND_SRC: enumerant(s.color.blend_factors[0]),
        GL_BLEND_DST: enumerant(s.color.blend_factors[1]),
        GL_BLEND_SRC_RGB: enumerant(s.color.blend_factors[0]),
        GL_BLEND_DST_RGB: enumerant(s.color.blend_factors[1]),
        GL_BLEND_SRC_ALPHA: enumerant(s.color.blend_factors[2]),
        GL_BLEND_DST_ALPHA: enumerant(s.color.blend_factors[3]),
        GL_BLEND_EQUATION: enumerant(s.color.blend_equation),
        GL_BLEND_COLOR: normalized(s.color.blend_color),
        GL_LOGIC_OP_MODE: enumerant(s.color.logic_operation),
        GL_DRAW_BUFFER: buffer(s.color.draw_buffer),
        GL_COLOR_WRITEMASK: boolean(s.color.write),
        GL_INDEX_WRITEMASK: mask(s.color.index_mask.cast_signed()),
        GL_COLOR_CLEAR_VALUE: normalized(s.color.clear),
        GL_INDEX_CLEAR_VALUE: float(s.color.clear_index),
    }
    Context, Server(GL_ACCUM_BUFFER_BIT) => {
        GL_ACCUM_CLEAR_VALUE: normalized(s.accumulation_clear),
    }
    Context, Server(GL_PIXEL_MODE_BIT) => {
        GL_READ_BUFFER: buffer(s.pixel.read_buffer),
    }
}
