//! The limits, and the properties of the window.

use super::variable::variables;
use crate::constants::*;
use crate::limits;
use crate::state::value::*;

variables! { |s, i, d|
    Context, Implementation => {
        /// How many lights there are.
        GL_MAX_LIGHTS: integer(limits::LIGHTS),
        /// How many clip planes there are, besides the six of the view volume.
        GL_MAX_CLIP_PLANES: integer(limits::CLIP_PLANES),
        /// How many textures may be applied at once.
        GL_MAX_TEXTURE_UNITS: integer(limits::TEXTURE_UNITS),
        /// How many matrices the modelview stack holds.
        GL_MAX_MODELVIEW_STACK_DEPTH: integer(limits::MATRIX_STACK_DEPTH),
        /// How many matrices the projection stack holds.
        GL_MAX_PROJECTION_STACK_DEPTH: integer(limits::MATRIX_STACK_DEPTH),
        /// How many matrices each unit's texture matrix stack holds.
        GL_MAX_TEXTURE_STACK_DEPTH: integer(limits::TEXTURE_STACK_DEPTH),
        /// How deeply calls of `glPushAttrib` may nest.
        GL_MAX_ATTRIB_STACK_DEPTH: integer(limits::ATTRIBUTE_STACK_DEPTH),
        /// How deeply calls of `glPushClientAttrib` may nest.
        GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: integer(limits::ATTRIBUTE_STACK_DEPTH),
        /// How many names the stack for picking holds.
        GL_MAX_NAME_STACK_DEPTH: integer(limits::NAME_STACK_DEPTH),
        /// How deeply display lists may call one another.
        GL_MAX_LIST_NESTING: integer(limits::LIST_NESTING),
        /// The most control points that an evaluator map may have in one direction.
        GL_MAX_EVAL_ORDER: integer(limits::EVALUATOR_ORDER),
        /// The greatest width and height of the viewport.
        GL_MAX_VIEWPORT_DIMS: integer(s.limits.viewport_size),
        // Sizes that draw well, not limits.
        /// A number of vertices that `glDrawRangeElements` draws efficiently. It is no limit.
        GL_MAX_ELEMENTS_VERTICES: integer(1 << 16),
        /// A number of indices that `glDrawRangeElements` draws efficiently. It is no limit.
        GL_MAX_ELEMENTS_INDICES: integer(1 << 16),
        /// The smallest and largest size of points that are not smoothed.
        GL_ALIASED_POINT_SIZE_RANGE: float([1.0, s.limits.point_size]),
        /// The smallest and largest width of lines that are not smoothed.
        GL_ALIASED_LINE_WIDTH_RANGE: float([1.0, limits::RASTER_SIZE]),
        /// The smallest and largest size of smooth points.
        GL_POINT_SIZE_RANGE: float([1.0, s.limits.point_size]),
        /// The smallest and largest width of smooth lines.
        GL_LINE_WIDTH_RANGE: float([1.0, limits::RASTER_SIZE]),
        /// The step between the sizes of smooth points.
        GL_POINT_SIZE_GRANULARITY: float(0.1),
        /// The step between the widths of smooth lines.
        GL_LINE_WIDTH_GRANULARITY: float(0.1),
        // The least that any driver has.
        /// To how many bits within a pixel vertices are placed.
        GL_SUBPIXEL_BITS: integer(4),

        /// Whether the window holds red, green and blue, as it always does in fixedgl.
        GL_RGBA_MODE: boolean(true),
        /// Whether the window holds colour indices, which it never does in fixedgl.
        GL_INDEX_MODE: boolean(false),
        /// Whether the window has a left and a right picture, which it never has in fixedgl.
        GL_STEREO: boolean(false),
        /// How many extra colour buffers the window has.
        GL_AUX_BUFFERS: integer(0),
        /// How many bits a colour index has in the window.
        GL_INDEX_BITS: integer(0),
        /// Whether the window has a back buffer, which is drawn into and then swapped.
        GL_DOUBLEBUFFER: boolean(s.framebuffer.double_buffer),
        /// How many bits of red each pixel of the window has.
        GL_RED_BITS: integer(s.framebuffer.color_bits[0]),
        /// How many bits of green each pixel of the window has.
        GL_GREEN_BITS: integer(s.framebuffer.color_bits[1]),
        /// How many bits of blue each pixel of the window has.
        GL_BLUE_BITS: integer(s.framebuffer.color_bits[2]),
        /// How many bits of alpha each pixel of the window has.
        GL_ALPHA_BITS: integer(s.framebuffer.color_bits[3]),
        /// How many bits the depth buffer has for each pixel. With 0 there is no depth test.
        GL_DEPTH_BITS: integer(s.framebuffer.depth_bits),
        /// How many bits the stencil buffer has for each pixel. With 0 there is no stencil test.
        GL_STENCIL_BITS: integer(s.framebuffer.stencil_bits),
        /// How many bits of red each pixel of the accumulation buffer has.
        GL_ACCUM_RED_BITS: integer(s.framebuffer.accumulation_bits),
        /// How many bits of green each pixel of the accumulation buffer has.
        GL_ACCUM_GREEN_BITS: integer(s.framebuffer.accumulation_bits),
        /// How many bits of blue each pixel of the accumulation buffer has.
        GL_ACCUM_BLUE_BITS: integer(s.framebuffer.accumulation_bits),
        /// How many bits of alpha each pixel of the accumulation buffer has.
        GL_ACCUM_ALPHA_BITS: integer(s.framebuffer.accumulation_bits),
        /// 1 if the window is multisampled, and otherwise 0.
        GL_SAMPLE_BUFFERS: integer(s.framebuffer.samples > 0),
        /// How many samples each pixel of a multisampled window has.
        GL_SAMPLES: integer(s.framebuffer.samples),
    }
}
