//! A guest in a compatibility context, whose legacy state must not reach the guest's drawing.

use fixedgl::host::Guest;
use fixedgl_glut::prelude::*;
use glow::HasContext;
use std::ffi::{CStr, c_void};
use std::mem::transmute;
use std::ptr::null;

use crate::checked_draws::{assert_draws_were_sound, load_checked};
use crate::host::{Host, SIDE, load};
use crate::own_process::run_with;
use crate::{draw, set_up, visit};

type Handle = *const c_void;

#[link(name = "EGL")]
unsafe extern "C" {
    fn eglGetPlatformDisplay(platform: u32, native: Handle, attributes: Handle) -> Handle;
    fn eglInitialize(display: Handle, major: Handle, minor: Handle) -> u32;
    fn eglBindAPI(api: u32) -> u32;
    fn eglCreateContext(display: Handle, config: Handle, share: Handle, list: Handle) -> Handle;
    fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> u32;
}

fn compatibility_host() -> Host {
    const SURFACELESS: u32 = 0x31DD;
    const OPENGL: u32 = 0x30A2;
    unsafe {
        let display = eglGetPlatformDisplay(SURFACELESS, null(), null());
        assert!(eglInitialize(display, null(), null()) != 0 && eglBindAPI(OPENGL) != 0);
        let context = eglCreateContext(display, null(), null(), null());
        assert_ne!(eglMakeCurrent(display, null(), null(), context), 0);
        let host = Host::in_current_context(0);
        let profile = host.gl.get_parameter_i32(glow::CONTEXT_PROFILE_MASK) as u32;
        assert_eq!(profile, glow::CONTEXT_COMPATIBILITY_PROFILE_BIT);
        host
    }
}

/// Calls one of the driver's own functions.
macro_rules! driver {
    ($name:literal($($argument:expr => $kind:ty),*)) => {{
        let name: &CStr = $name;
        unsafe { transmute::<Handle, extern "C" fn($($kind),*)>(load(name))($($argument),*) }
    }};
}

/// Sets legacy state to values that would spoil a guest's picture if they applied.
fn unsettle_legacy_state(Host { gl, .. }: &Host) {
    const STENCIL_TEST_TWO_SIDE: u32 = 0x8910;
    const CLAMP_FRAGMENT_COLOR: u32 = 0x891B;
    for switch in [
        GL_ALPHA_TEST,
        GL_COLOR_SUM,
        GL_FOG,
        GL_LIGHTING,
        GL_LINE_STIPPLE,
        GL_POINT_SMOOTH,
        GL_POLYGON_STIPPLE,
        STENCIL_TEST_TWO_SIDE,
    ] {
        unsafe { gl.enable(switch) };
    }
    unsafe { gl.polygon_mode(glow::BACK, glow::LINE) };
    driver!(c"glAlphaFunc"(GL_NEVER => u32, 0.0 => f32));
    driver!(c"glShadeModel"(GL_FLAT => u32));
    driver!(c"glLineStipple"(1 => i32, 0 => u16));
    // While a buffer is bound for unpacking, a pointer is an offset in it.
    unsafe { gl.bind_buffer(glow::PIXEL_UNPACK_BUFFER, None) };
    driver!(c"glPolygonStipple"([0x55; 1024].as_ptr() => *const u8));
    driver!(c"glActiveStencilFaceEXT"(GL_BACK => u32));
    driver!(c"glClampColor"(CLAMP_FRAGMENT_COLOR => u32, 1 => u32));
    driver!(c"glPixelZoom"(2.0 => f32, -1.0 => f32));
    for pname in [GL_RED_SCALE, GL_ALPHA_SCALE, GL_GREEN_BIAS, GL_DEPTH_SCALE, GL_DEPTH_BIAS] {
        driver!(c"glPixelTransferf"(pname => u32, 0.25 => f32));
    }
    for pname in [GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET] {
        driver!(c"glPixelTransferf"(pname => u32, 1.0 => f32));
    }
    for pname in [GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE] {
        driver!(c"glPointParameterf"(pname => u32, 2.0 => f32));
    }
    unsafe { gl.active_texture(GL_TEXTURE0) };
    driver!(c"glTexEnvf"(GL_TEXTURE_FILTER_CONTROL => u32, GL_TEXTURE_LOD_BIAS => u32, 9.0 => f32));
    unsafe { gl.active_texture(GL_TEXTURE3) };
    assert_eq!(unsafe { gl.get_error() }, glow::NO_ERROR);
}

/// What the usual scene lacks of the things that legacy state could spoil.
fn draw_more() -> Vec<u8> {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    [GL_LIGHTING, GL_DEPTH_TEST, GL_FOG].into_iter().for_each(glDisable);
    glColor3f(1, 1, 1);

    // A magnified texture, which a bias would minify.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 5, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glBegin(GL_QUADS);
    for [s, t] in [[0, 0], [0, 1], [1, 1], [1, 0]] {
        glTexCoord2i(s, t);
        glVertex2i(s - 1, t - 1);
    }
    glEnd();
    // That was a back face, and each side may have a stencil state of its own.
    glRectf(0, -1, 0.25, -0.75);
    [GL_STENCIL_TEST, GL_TEXTURE_2D].into_iter().for_each(glDisable);

    glBegin(GL_LINES);
    [[0.1, -0.9], [0.9, -0.2]].iter().for_each(glVertex2dv);
    glEnd();
    for (size, x) in [(1, -0.5), (8, 0.5)] {
        glPointSize(size);
        glEnable(GL_POINT_SMOOTH);
        for y in [0.2, 0.7] {
            glBegin(GL_POINTS);
            glVertex2f(x, y);
            glEnd();
            glDisable(GL_POINT_SMOOTH);
        }
    }
    glAccum(GL_ACCUM, 1);
    glAccum(GL_ACCUM, -0.25);
    glAccum(GL_RETURN, 1);

    let mut picture = vec![0; (SIDE * SIDE * 6) as usize];
    let (colors, rest) = picture.split_at_mut((SIDE * SIDE * 4) as usize);
    let (stencil, depth) = rest.split_at_mut((SIDE * SIDE) as usize);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, colors);
    glReadPixels(0, 0, SIDE, SIDE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    glReadPixels(0, 0, SIDE, SIDE, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, depth);
    glPopAttrib();
    assert_eq!(glGetError(), GL_NO_ERROR);
    picture
}

fn frames() -> [Vec<u8>; 4] {
    set_up();
    [draw_more(), draw(), draw(), draw()]
}

#[test]
fn legacy_state_does_not_reach_the_guest_and_comes_back() {
    run_with(&[], || {
        let in_core_context = {
            let _context = fixedgl_glut::Headless::new(SIDE, SIDE).unwrap();
            frames()
        };
        let host = compatibility_host();
        host.unsettle();
        unsettle_legacy_state(&host);
        let before = host.state();
        let mut guest = unsafe { Guest::new(load_checked) }.unwrap();
        for (at, (ours, expected)) in
            visit(&mut guest, frames).iter().zip(in_core_context).enumerate()
        {
            assert!(*ours == expected, "frame {at} differs");
        }
        assert_draws_were_sound();
        host.assert_state(&before);

        let mut bias = 0.0;
        unsafe { host.gl.active_texture(GL_TEXTURE0) };
        driver!(c"glGetTexEnvfv"(
            GL_TEXTURE_FILTER_CONTROL => u32, GL_TEXTURE_LOD_BIAS => u32, &mut bias => *mut f32
        ));
        assert_eq!(bias, 9.0);
    });
}
