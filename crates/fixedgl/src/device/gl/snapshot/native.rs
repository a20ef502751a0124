//! The state that desktop OpenGL has besides, and the later versions of OpenGL ES.

use super::common::{BLENDING, draw_buffers};
use super::pieces::Pieces;
use crate::device::gl::driver::Driver;
use crate::device::gl::library::Desktop;
use glow::HasContext;

/// Of `GL_EXT_depth_bounds_test`.
const DEPTH_BOUNDS_TEST: u32 = 0x8890;

// In each of these the context must be current.
#[expect(unsafe_op_in_unsafe_fn, reason = "nearly every line is a call to the driver")]
impl Pieces {
    pub(super) unsafe fn keep_particular(&mut self, gl: &Driver) {
        let (version, is_es) = (gl.library.version(), gl.library.is_es());
        // Sample shading came together with a blend function for each draw buffer.
        let is_recent = version >= if is_es { [3, 2] } else { [4, 0] };
        if let Some(desktop) = gl.library.desktop {
            // First, since some of it changes what the other queries and calls mean.
            self.keep_legacy(gl, desktop);
            self.keep_desktop(gl, desktop);
        }
        self.keep_each_draw_buffer(gl, is_recent);
        let switches = [
            (version >= [3, 1]).then_some(glow::SAMPLE_MASK),
            is_recent.then_some(glow::SAMPLE_SHADING),
            gl.library.has_extension("GL_EXT_depth_bounds_test").then_some(DEPTH_BOUNDS_TEST),
        ];
        switches.into_iter().flatten().for_each(|switch| self.turn_off(gl, switch));
    }

    unsafe fn keep_desktop(&mut self, gl: &Driver, desktop: Desktop) {
        let modes = (glow::UNPACK_SWAP_BYTES..=glow::UNPACK_LSB_FIRST)
            .chain(glow::PACK_SWAP_BYTES..=glow::PACK_LSB_FIRST)
            .chain(glow::PACK_SKIP_IMAGES..=glow::PACK_IMAGE_HEIGHT);
        modes.for_each(|mode| self.keep_pixel_mode(gl, mode));

        let [provoking, operation, origin, clamping] = [
            glow::PROVOKING_VERTEX,
            glow::LOGIC_OP_MODE,
            glow::POINT_SPRITE_COORD_ORIGIN,
            glow::CLAMP_READ_COLOR,
        ]
        .map(|pname| gl.enumerant(pname));
        let [front_mode, back_mode, ..] = gl.integers(glow::POLYGON_MODE).map(|mode| mode as u32);
        gl.polygon_mode(glow::FRONT_AND_BACK, glow::FILL);
        self.later(move |gl| {
            (desktop.provoking_vertex)(provoking);
            (desktop.logic_op)(operation);
            gl.polygon_mode(glow::FRONT_AND_BACK, front_mode);
            if desktop.compatibility.is_some() {
                gl.polygon_mode(glow::BACK, back_mode);
            }
        });
        self.set_aside(gl, [origin, glow::UPPER_LEFT], move |_, origin| {
            (desktop.point_parameter)(glow::POINT_SPRITE_COORD_ORIGIN, origin);
        });
        self.set_aside(gl, [clamping, glow::FIXED_ONLY], move |_, mode| {
            (desktop.clamp_color)(glow::CLAMP_READ_COLOR, mode);
        });
        let fading = glow::POINT_FADE_THRESHOLD_SIZE;
        let sizes = [gl.floats(fading)[0], 1.0];
        self.set_aside(gl, sizes, move |_, size| (desktop.point_parameters)(fading, &size));

        self.keep_switch(gl, glow::PROGRAM_POINT_SIZE);
        for switch in [
            glow::FRAMEBUFFER_SRGB,
            glow::LINE_SMOOTH,
            glow::PRIMITIVE_RESTART,
            glow::TEXTURE_CUBE_MAP_SEAMLESS,
        ] {
            self.turn_off(gl, switch);
        }
    }

    /// These are restored after the common state, which gives every draw buffer the first one's.
    unsafe fn keep_each_draw_buffer(&mut self, gl: &Driver, has_own_functions: bool) {
        let Some(is_enabled_at) = gl.library.is_enabled_at else { return };
        for at in draw_buffers(gl).skip(1) {
            let [red, green, blue, alpha] =
                gl.library.integers_at(glow::COLOR_WRITEMASK, at).map(|on| on != 0);
            let blends = is_enabled_at(glow::BLEND, at);
            let functions = has_own_functions
                .then(|| BLENDING.map(|pname| gl.library.integers_at(pname, at)[0] as u32));
            self.later(move |gl| {
                gl.color_mask_draw_buffer(at, red, green, blue, alpha);
                match blends {
                    0 => gl.disable_draw_buffer(glow::BLEND, at),
                    _ => gl.enable_draw_buffer(glow::BLEND, at),
                }
                if let Some([a, b, c, d, rgb, alpha]) = functions {
                    gl.blend_func_separate_draw_buffer(at, a, b, c, d);
                    gl.blend_equation_separate_draw_buffer(at, rgb, alpha);
                }
            });
        }
    }
}
