//! Drivers that offer less than llvmpipe does, played by loaders that hide things or lie.

use fixedgl::host::{self, Context, ContextError, Format, Guest, Surface};
use fixedgl_glut::prelude::*;
use fixedgl_tests::headless;
use std::collections::BTreeSet;
use std::ffi::{CStr, c_void};
use std::mem::transmute;

use crate::host::{Host, SIDE, load};
use crate::own_process::run_with;
use crate::{draw, set_up, visit};

/// The commands of the core profile of OpenGL 3.3.
fn commands_of_3_3() -> BTreeSet<String> {
    let text = std::str::from_utf8(khronos_api::GL_XML).unwrap();
    let registry = roxmltree::Document::parse(text).unwrap();
    let versions = registry.root_element().children().filter(|feature| {
        feature.attribute("api") == Some("gl") && feature.attribute("number") <= Some("3.3")
    });
    let mut commands = BTreeSet::new();
    for list in versions.flat_map(|it| it.children()) {
        for command in list.children().filter(|it| it.has_tag_name("command")) {
            let name = command.attribute("name").unwrap();
            if list.has_tag_name("remove") {
                commands.remove(name);
            } else if list.attribute("profile") != Some("compatibility") {
                commands.insert(name.to_owned());
            }
        }
    }
    commands
}

#[test]
fn a_guest_needs_nothing_from_after_3_3_and_nothing_legacy() {
    run_with(&[("TEST_CORE", "3.3")], || {
        let commands = commands_of_3_3();
        assert!(commands.contains("glBindSampler") && !commands.contains("glTexEnvf"));
        let alone = {
            let _context = headless(SIDE, SIDE);
            set_up();
            [draw(), draw(), draw()]
        };
        let host = Host::new(0);
        assert_eq!(glow::HasContext::version(&host.gl).major, 3);
        host.unsettle();
        let before = host.state();
        let only_3_3 = |name: &CStr| match commands.contains(name.to_str().unwrap()) {
            true => load(name),
            false => std::ptr::null(),
        };
        let mut guest = unsafe { Guest::new(only_3_3) }.unwrap();
        visit(&mut guest, set_up);
        assert!(alone == [(); 3].map(|()| visit(&mut guest, draw)));
        unsafe { guest.destroy() }.unwrap();
        host.assert_state(&before);
    });
}

const LEAST_SIDE: i32 = 1024;
const LARGEST_POINT: f32 = 10.5;

extern "C" fn get_least_integers(pname: u32, values: *mut i32) {
    let real: extern "C" fn(u32, *mut i32) = unsafe { transmute(load(c"glGetIntegerv")) };
    let least: &[i32] = match pname {
        glow::MAX_TEXTURE_SIZE => &[2 * LEAST_SIDE],
        glow::MAX_CUBE_MAP_TEXTURE_SIZE | glow::MAX_RENDERBUFFER_SIZE => &[LEAST_SIDE],
        glow::MAX_3D_TEXTURE_SIZE => &[256],
        glow::MAX_VIEWPORT_DIMS => &[LEAST_SIDE + 500, LEAST_SIDE],
        _ => return real(pname, values),
    };
    unsafe { values.copy_from(least.as_ptr(), least.len()) }
}

extern "C" fn get_least_floats(pname: u32, values: *mut f32) {
    let real: extern "C" fn(u32, *mut f32) = unsafe { transmute(load(c"glGetFloatv")) };
    let least: &[f32] = match pname {
        glow::POINT_SIZE_RANGE => &[1.0, LARGEST_POINT],
        glow::MAX_TEXTURE_LOD_BIAS => &[2.0],
        _ => return real(pname, values),
    };
    unsafe { values.copy_from(least.as_ptr(), least.len()) }
}

extern "C" fn set_small_viewport(x: i32, y: i32, width: i32, height: i32) {
    let real: extern "C" fn(i32, i32, i32, i32) = unsafe { transmute(load(c"glViewport")) };
    real(x, y, width.min(LEAST_SIDE + 500), height.min(LEAST_SIDE));
}

fn with_low_limits(name: &CStr) -> *const c_void {
    match name.to_bytes() {
        b"glGetIntegerv" => get_least_integers as *const c_void,
        b"glGetFloatv" => get_least_floats as *const c_void,
        b"glViewport" => set_small_viewport as *const c_void,
        _ => load(name),
    }
}

extern "C" fn refuse_rgb(target: u32) -> u32 {
    let real: extern "C" fn(u32) -> u32 = unsafe { transmute(load(c"glCheckFramebufferStatus")) };
    let ask: extern "C" fn(u32, u32, u32, &mut i32) =
        unsafe { transmute(load(c"glGetFramebufferAttachmentParameteriv")) };
    let mut bits = 0;
    ask(target, glow::COLOR_ATTACHMENT0, glow::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, &mut bits);
    if bits == 0 { glow::FRAMEBUFFER_UNSUPPORTED } else { real(target) }
}

fn without_rgb(name: &CStr) -> *const c_void {
    if name == c"glCheckFramebufferStatus" { refuse_rgb as *const c_void } else { load(name) }
}

fn surface(side: i32, format: Format) -> Result<(), ContextError> {
    host::try_set_surface(Surface::Offscreen { width: side as u32, height: side as u32, format })
}

fn on_driver<T>(loader: fn(&CStr) -> *const c_void, format: Format, act: impl FnOnce() -> T) -> T {
    let _native = headless(1, 1);
    host::release_current();
    let context = unsafe { Context::new(loader, None) }.unwrap();
    unsafe { context.make_current() }.unwrap();
    surface(SIDE, format).unwrap();
    let result = act();
    assert_eq!(glGetError(), GL_NO_ERROR);
    context.destroy();
    result
}

fn colors() -> Vec<[u8; 4]> {
    let mut colors = vec![[0; 4]; (SIDE * SIDE) as usize];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &mut colors);
    colors
}

fn floats(pname: u32) -> [f32; 2] {
    let mut values = [0.0; 2];
    glGetFloatv(pname, &mut values);
    values
}

#[test]
fn the_drivers_limits_are_reported_and_kept_to() {
    on_driver(with_low_limits, Format::new(), || {
        for (pname, expected) in [
            (GL_MAX_TEXTURE_SIZE, [2048.0, 0.0]),
            (GL_MAX_CUBE_MAP_TEXTURE_SIZE, [1024.0, 0.0]),
            (GL_MAX_3D_TEXTURE_SIZE, [256.0, 0.0]),
            (GL_MAX_VIEWPORT_DIMS, [1524.0, 1024.0]),
            (GL_MAX_TEXTURE_LOD_BIAS, [2.0, 0.0]),
            (GL_ALIASED_POINT_SIZE_RANGE, [1.0, 10.0]),
            (GL_POINT_SIZE_RANGE, [1.0, 10.0]),
            (GL_POINT_SIZE_MAX, [10.0, 0.0]),
            (GL_LINE_WIDTH_RANGE, [1.0, 255.0]),
        ] {
            assert_eq!(floats(pname), expected, "{pname:#x}");
        }
        assert_eq!(fixedgl::changed_state(), []);

        for (width, error) in [(2048, GL_NO_ERROR), (4096, GL_INVALID_VALUE)] {
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, width, 1, 0, GL_RGB, GL_FLOAT, NULL);
            assert_eq!(glGetError(), error);
        }
        glPointParameterf(GL_POINT_SIZE_MAX, 100);
        glPointSize(20);
        glBegin(GL_POINTS);
        glVertex2f(0, 0);
        glEnd();
        assert_eq!(colors().iter().filter(|color| color[0] > 0).count(), 10 * 10);

        glViewport(0, 0, 5000, 5000);
        let mut viewport = [0; 4];
        glGetIntegerv(GL_VIEWPORT, &mut viewport);
        assert_eq!(viewport, [0, 0, 1524, 1024]);
        let refusal = surface(LEAST_SIDE + 1, Format::new()).unwrap_err().to_string();
        assert!(refusal.ends_with("the limit on this driver is 1024 a side"), "{refusal}");
    });
}

#[test]
fn points_lines_and_images_reach_the_corners_of_the_largest_surface() {
    let corners = |loader| {
        on_driver(loader, Format::new(), || {
            surface(LEAST_SIDE, Format::new()).unwrap();
            let mut seen = Vec::new();
            for corner in [0, LEAST_SIDE - SIDE] {
                glViewport(corner, corner, SIDE, SIDE);
                glLineWidth(3);
                glPointSize(5);
                for (mode, x) in [(GL_LINES, 0.5), (GL_POINTS, -0.5)] {
                    glBegin(mode);
                    [[x, -0.75], [x, 0.75]].iter().for_each(glVertex2dv);
                    glEnd();
                }
                glWindowPos2i(corner + 12, corner + 12);
                glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'g');
                let mut reds = vec![0_u8; (SIDE * SIDE) as usize];
                glReadPixels(corner, corner, SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, &mut reds);
                assert!(reds.iter().filter(|red| **red > 0).count() > 3 * 24 + 2 * 25);
                seen.push(reds);
            }
            seen
        })
    };
    assert!(corners(with_low_limits) == corners(load));
}

#[test]
fn a_surface_without_alpha_acts_so_where_rgb_cannot_be_drawn_into() {
    let scene = || {
        assert_eq!(floats(GL_ALPHA_BITS)[0], 0.0);
        let mut seen = vec![colors()];
        glClearColor(0.2, 0.4, 0.6, 0.25);
        glClear(GL_COLOR_BUFFER_BIT);
        glColor4f(1, 0, 0, 0.5);
        glRectf(-1, -1, 0, 1);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_DST_ALPHA);
        glColor4f(0, 1, 0, 0);
        glRectf(-1, -1, 1, 1);
        glDisable(GL_BLEND);
        glAccum(GL_LOAD, 0.5);
        glAccum(GL_RETURN, 2);
        host::swap_buffers();
        glReadBuffer(GL_FRONT);
        seen.push(colors());
        seen
    };
    for samples in [0, 4] {
        let format = Format::new().with_double_buffer(true).with_accumulation(true);
        let [usual, other] =
            [load, without_rgb].map(|it| on_driver(it, format.with_samples(samples), scene));
        assert_eq!(
            [usual[0][0], usual[1][0], usual[1][31]],
            [[0, 0, 0, 255], [255, 0, 0, 255], [51, 102, 153, 255]]
        );
        assert!(usual == other, "{samples} samples");
    }
}
