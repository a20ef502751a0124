//! The limits, and the properties of the window.

use crate::constants::*;
use crate::limits;
use crate::state::value::*;

super::variables! { |s, i|
    Context, Implementation => {
        GL_MAX_LIGHTS: integer(limits::LIGHTS),
        GL_MAX_CLIP_PLANES: integer(limits::CLIP_PLANES),
        GL_MAX_TEXTURE_UNITS: integer(limits::TEXTURE_UNITS),
        GL_MAX_MODELVIEW_STACK_DEPTH: integer(limits::MATRIX_STACK_DEPTH),
        GL_MAX_PROJECTION_STACK_DEPTH: integer(limits::MATRIX_STACK_DEPTH),
        GL_MAX_TEXTURE_STACK_DEPTH: integer(limits::TEXTURE_STACK_DEPTH),
        GL_MAX_ATTRIB_STACK_DEPTH: integer(limits::ATTRIBUTE_STACK_DEPTH),
        GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: integer(limits::ATTRIBUTE_STACK_DEPTH),
        GL_MAX_NAME_STACK_DEPTH: integer(limits::NAME_STACK_DEPTH),
        GL_MAX_LIST_NESTING: integer(limits::LIST_NESTING),
        GL_MAX_EVAL_ORDER: integer(limits::EVALUATOR_ORDER),
        GL_MAX_VIEWPORT_DIMS: integer([limits::VIEWPORT_SIZE; 2]),
        // Sizes that draw well, not limits.
        GL_MAX_ELEMENTS_VERTICES: integer(1 << 16),
        GL_MAX_ELEMENTS_INDICES: integer(1 << 16),
        GL_ALIASED_POINT_SIZE_RANGE: float([1.0, limits::RASTER_SIZE]),
        GL_ALIASED_LINE_WIDTH_RANGE: float([1.0, limits::RASTER_SIZE]),
        GL_POINT_SIZE_RANGE: float([1.0, limits::RASTER_SIZE]),
        GL_LINE_WIDTH_RANGE: float([1.0, limits::RASTER_SIZE]),
        GL_POINT_SIZE_GRANULARITY: float(0.1),
        GL_LINE_WIDTH_GRANULARITY: float(0.1),
        // The least that any driver has.
        GL_SUBPIXEL_BITS: integer(4),

        GL_RGBA_MODE: boolean(true),
        GL_INDEX_MODE: boolean(false),
        GL_STEREO: boolean(false),
        GL_AUX_BUFFERS: integer(0),
        GL_INDEX_BITS: integer(0),
        GL_DOUBLEBUFFER: boolean(s.framebuffer.double_buffer),
        GL_RED_BITS: integer(s.framebuffer.color_bits[0]),
        GL_GREEN_BITS: integer(s.framebuffer.color_bits[1]),
        GL_BLUE_BITS: integer(s.framebuffer.color_bits[2]),
        GL_ALPHA_BITS: integer(s.framebuffer.color_bits[3]),
        GL_DEPTH_BITS: integer(s.framebuffer.depth_bits),
        GL_STENCIL_BITS: integer(s.framebuffer.stencil_bits),
        GL_ACCUM_RED_BITS: integer(s.framebuffer.accumulation_bits),
        GL_ACCUM_GREEN_BITS: integer(s.framebuffer.accumulation_bits),
        GL_ACCUM_BLUE_BITS: integer(s.framebuffer.accumulation_bits),
        GL_ACCUM_ALPHA_BITS: integer(s.framebuffer.accumulation_bits),
        GL_SAMPLE_BUFFERS: integer(s.framebuffer.samples > 0),
        GL_SAMPLES: integer(s.framebuffer.samples),
    }
}
