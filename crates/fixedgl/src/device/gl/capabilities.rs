//! Asks the driver what it can do.

use super::driver::Driver;
use crate::device::Capabilities;
use crate::limits::DriverLimits;
use crate::shader::TABLE_ROW_BITS;
use glow::HasContext;

pub(super) fn ask(gl: &Driver) -> Capabilities {
    let limits = limits(gl);
    let texels = match gl.lacks.buffer_textures {
        true => (limits.texture_size as i32) << TABLE_ROW_BITS,
        false => gl.integer(glow::MAX_TEXTURE_BUFFER_SIZE),
    };
    // Shaders get their places in a table as floats, which count no further.
    let texels = texels.clamp(1 << 16, 1 << 24);
    // SAFETY: the context is current.
    let text = |name| unsafe { gl.get_parameter_string(name) };
    Capabilities {
        renderer: gl.library.renderer(),
        vendor: text(glow::VENDOR),
        version: text(glow::VERSION),
        glsl: gl.glsl(),
        limits,
        table_bytes: texels as usize * size_of::<glam::Vec4>(),
        uniform_alignment: gl.integer(glow::UNIFORM_BUFFER_OFFSET_ALIGNMENT).max(16) as usize,
        samples: gl.integer(glow::MAX_SAMPLES).max(0) as u32,
    }
}

/// None is taken to be less than OpenGL 3.3 promises.
fn limits(gl: &Driver) -> DriverLimits {
    const LEAST_SIDE: i32 = 1024;
    let most = DriverLimits::MOST;
    let side = |pname, least, most: usize| 1 << gl.integer(pname).clamp(least, most as i32).ilog2();
    let viewport = gl.integers(glow::MAX_VIEWPORT_DIMS);
    let point_sizes =
        if gl.library.is_es() { glow::ALIASED_POINT_SIZE_RANGE } else { glow::POINT_SIZE_RANGE };
    let mut limits = DriverLimits {
        texture_size: side(glow::MAX_TEXTURE_SIZE, LEAST_SIDE, most.texture_size),
        volume_size: side(glow::MAX_3D_TEXTURE_SIZE, 256, most.volume_size),
        cube_size: side(glow::MAX_CUBE_MAP_TEXTURE_SIZE, LEAST_SIDE, most.cube_size),
        viewport_size: [0, 1].map(|at| viewport[at].clamp(LEAST_SIDE, most.viewport_size[at])),
        point_size: gl.floats(point_sizes)[1].floor().max(1.0).min(most.point_size),
        lod_bias: gl.floats(glow::MAX_TEXTURE_LOD_BIAS)[0].max(2.0).min(most.lod_bias),
        lacks: gl.lacks,
        ..most
    };
    // A surface is attached as the first two, and drawn through the last.
    let bounds = [
        gl.integer(glow::MAX_RENDERBUFFER_SIZE),
        limits.texture_size as i32,
        2 * limits.window_reach(),
    ];
    limits.surface_size = bounds.into_iter().fold(most.surface_size, i32::min).max(LEAST_SIDE);
    limits
}
