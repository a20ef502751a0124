//! The state of a compatibility context that still applies while a shader is bound.
//!
//! Lighting, fog, texturing and the matrices do not. Nor does pixel zoom, since the device never
//! draws or copies pixels with the driver's commands.

use super::pieces::Pieces;
use crate::constants::*;
use crate::device::gl::driver::Driver;
use crate::device::gl::library::{Compatibility, Desktop};
use crate::limits::{RASTER_SIZE, TEXTURE_UNITS};
use glow::HasContext;

const SWITCHES: [u32; 4] = [GL_ALPHA_TEST, GL_LINE_STIPPLE, GL_POINT_SMOOTH, GL_POLYGON_STIPPLE];

/// Pixel transfer applies to the images of textures, and to reading. These start as 1, and as 0.
const SCALES: [u32; 5] =
    [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE];
const OFFSETS: [u32; 9] = [
    GL_RED_BIAS,
    GL_GREEN_BIAS,
    GL_BLUE_BIAS,
    GL_ALPHA_BIAS,
    GL_DEPTH_BIAS,
    GL_INDEX_SHIFT,
    GL_INDEX_OFFSET,
    GL_MAP_COLOR,
    GL_MAP_STENCIL,
];

const VERTEX_PROGRAM_TWO_SIDE: u32 = 0x8643;
const CLAMP_FRAGMENT_COLOR: u32 = 0x891B;

// Of `GL_EXT_stencil_two_side`.
const STENCIL_TEST_TWO_SIDE: u32 = 0x8910;
const ACTIVE_STENCIL_FACE: u32 = 0x8911;

// Of `GL_ARB_imaging`.
/// Three convolutions, the histogram, minmax, and three colour tables.
const IMAGING_SWITCHES: [u32; 8] = [0x8010, 0x8011, 0x8012, 0x8024, 0x802E, 0x80D0, 0x80D1, 0x80D2];
/// After convolution, and after the colour matrix: each is the first of four scales and four biases.
const IMAGING_SCALES: [u32; 2] = [0x801C, 0x80B4];
const COLOR_MATRIX: u32 = 0x80B1;

// In each of these the context must be current, and each pointer is to as many values as are read.
#[expect(unsafe_op_in_unsafe_fn, reason = "nearly every line is a call to the driver")]
impl Pieces {
    /// Does nothing in a core context.
    pub(super) unsafe fn keep_legacy(&mut self, gl: &Driver, desktop: Desktop) {
        let Some(legacy) = &desktop.compatibility else { return };
        for switch in SWITCHES.into_iter().chain([VERTEX_PROGRAM_TWO_SIDE]) {
            self.turn_off(gl, switch);
        }
        let clamping = [gl.enumerant(CLAMP_FRAGMENT_COLOR), glow::FIXED_ONLY];
        self.set_aside(gl, clamping, move |_, mode| {
            (desktop.clamp_color)(CLAMP_FRAGMENT_COLOR, mode)
        });
        if let Some(select) = legacy.active_stencil_face {
            self.turn_off(gl, STENCIL_TEST_TWO_SIDE);
            let faces = [gl.enumerant(ACTIVE_STENCIL_FACE), GL_FRONT];
            self.set_aside(gl, faces, move |_, face| select(face));
        }
        self.keep_points(gl, desktop);
        self.keep_level_biases(gl, legacy);
        self.keep_transfer(gl, legacy, SCALES, 1.0);
        self.keep_transfer(gl, legacy, OFFSETS, 0.0);
        if gl.library.has_extension("GL_ARB_imaging") {
            self.keep_imaging(gl, legacy);
        }
    }

    unsafe fn keep_points(&mut self, gl: &Driver, desktop: Desktop) {
        let has_sprites = gl.is_enabled(GL_POINT_SPRITE);
        self.later(move |gl| gl.turn(GL_POINT_SPRITE, has_sprites));
        // Some drivers apply these to a shader's sizes too.
        for (pname, first) in [
            (GL_POINT_SIZE_MIN, 0.0),
            (GL_POINT_SIZE_MAX, RASTER_SIZE),
            (GL_POINT_DISTANCE_ATTENUATION, 1.0),
        ] {
            let values = [gl.floats(pname), [first, 0.0, 0.0, 0.0]];
            self.set_aside(gl, values, move |_, it| (desktop.point_parameters)(pname, it.as_ptr()));
        }
    }

    /// A unit's bias is added to its sampler's.
    unsafe fn keep_level_biases(&mut self, gl: &Driver, legacy: &Compatibility) {
        let (active, set) = (gl.enumerant(GL_ACTIVE_TEXTURE), legacy.set_environment);
        self.later(move |gl| gl.active_texture(active));
        for unit in (GL_TEXTURE0..).take(TEXTURE_UNITS) {
            let mut bias = 0.0;
            gl.active_texture(unit);
            (legacy.get_environment)(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, &mut bias);
            self.set_aside(gl, [bias, 0.0], move |gl, bias| {
                gl.active_texture(unit);
                set(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias);
            });
        }
        gl.active_texture(active);
    }

    unsafe fn keep_transfer(
        &mut self,
        gl: &Driver,
        &Compatibility { pixel_transfer, .. }: &Compatibility,
        pnames: impl IntoIterator<Item = u32>,
        initial: f32,
    ) {
        for pname in pnames {
            let values = [gl.floats(pname)[0], initial];
            self.set_aside(gl, values, move |_, value| pixel_transfer(pname, value));
        }
    }

    unsafe fn keep_imaging(&mut self, gl: &Driver, legacy: &Compatibility) {
        IMAGING_SWITCHES.into_iter().for_each(|switch| self.turn_off(gl, switch));
        for first in IMAGING_SCALES {
            self.keep_transfer(gl, legacy, first..first + 4, 1.0);
            self.keep_transfer(gl, legacy, first + 4..first + 8, 0.0);
        }
        let &Compatibility { matrix_mode, load_matrix, .. } = legacy;
        let mut matrix = [0.0; 16];
        gl.get_parameter_f32_slice(COLOR_MATRIX, &mut matrix);
        self.set_aside(gl, [matrix, glam::Mat4::IDENTITY.to_cols_array()], move |gl, matrix| {
            let mode = gl.enumerant(GL_MATRIX_MODE);
            matrix_mode(GL_COLOR);
            load_matrix(matrix.as_ptr());
            matrix_mode(mode);
        });
    }
}
