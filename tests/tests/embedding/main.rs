//! Legacy drawing as a guest in a modern program's context, and on drivers unlike the usual one.
#![cfg(target_os = "linux")]
#![allow(clippy::undocumented_unsafe_blocks, reason = "each test's one context stays current")]

mod checked_draws;
mod compatibility;
mod driver_messages;
mod driver_objects;
mod gles;
mod host;
mod lesser_drivers;
mod own_process;
mod softpipe;
mod steady_frames;

use fixedgl::host::{ContextError, Guest};
use fixedgl_glut::prelude::*;
use glow::HasContext;
use host::{Host, SIDE};
use std::panic::{AssertUnwindSafe, catch_unwind};

const BLUE: [u8; 4] = [0, 0, 255, 255];
const RED: [u8; 4] = [255, 0, 0, 255];

fn visit<T>(guest: &mut Guest, legacy: impl FnOnce() -> T) -> T {
    unsafe { guest.draw(SIDE as u32, SIDE as u32, legacy) }.unwrap()
}

fn set_up() {
    let texels = [[255_u8, 200, 40], [30, 90, 255], [250, 250, 250], [90, 255, 90]];
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, &texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for switch in [GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_TEXTURE_2D, GL_DEPTH_TEST, GL_FOG]
    {
        glEnable(switch);
    }
    glFogf(GL_FOG_DENSITY, 0.4);
    glClearColor(0.2, 0.1, 0, 1);
    glNewList(1, GL_COMPILE);
    glutSolidTeapot(0.6);
    glEndList();
}

/// Exercises every code path that reaches the driver, and reads the picture back.
fn draw() -> Vec<u8> {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    glColor3f(1, 0.8, 0.6);
    glCallList(1);
    glLineWidth(3);
    glutWireCube(1.5);
    glPointSize(4);
    glBegin(GL_POINTS);
    glVertex3f(0.5, 0.5, -0.9);
    glEnd();
    glWindowPos2i(2, 2);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'g');
    glCopyPixels(12, 12, 6, 6, GL_COLOR);
    glAccum(GL_ACCUM, 0.9);
    glAccum(GL_RETURN, 1);
    let mut picture = vec![0; (SIDE * SIDE * 4) as usize];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &mut picture);
    assert_eq!(glGetError(), GL_NO_ERROR);
    // End with a constant vertex attribute, which the next frame must not assume is still set.
    glCallList(1);
    picture
}

#[test]
fn the_hosts_state_survives_a_guests_life() {
    for samples in [0, 4] {
        let host = Host::new(samples);
        host.unsettle();
        let before = host.state();
        let mut guest = host.guest();
        host.assert_state(&before);
        visit(&mut guest, set_up);
        for _ in 0..2 {
            visit(&mut guest, draw);
            host.assert_state(&before);
        }
        unsafe { guest.destroy() }.unwrap();
        host.assert_state(&before);
    }
}

#[test]
fn the_guests_state_and_picture_survive_the_host() {
    let alone = {
        let _context = fixedgl_tests::headless(SIDE, SIDE);
        set_up();
        [draw(), draw(), draw()]
    };
    let shades = std::collections::BTreeSet::from_iter(alone[2].chunks(4));
    assert!(shades.len() > 100, "the scene has only {} shades", shades.len());

    let host = Host::new(0);
    let mut guest = host.guest();
    visit(&mut guest, set_up);
    for expected in alone {
        let changes = visit(&mut guest, fixedgl::changed_state);
        host.unsettle();
        assert_eq!(visit(&mut guest, fixedgl::changed_state), changes);
        host.unsettle();
        assert!(visit(&mut guest, draw) == expected);
    }
}

#[test]
fn the_guest_follows_the_hosts_viewport_and_stays_in_its_scissor_box() {
    let host = Host::new(0);
    let mut guest = host.guest();
    visit(&mut guest, || glColor3f(1, 0, 0));
    unsafe { host.gl.viewport(8, 8, 4, 4) };
    visit(&mut guest, || glRectf(-1, -1, 1, 1));
    assert_eq!([7, 8, 11, 12].map(|at| host.pixel(at, at)), [BLUE, RED, RED, BLUE]);

    unsafe {
        host.gl.enable(glow::SCISSOR_TEST);
        host.gl.scissor(20, 20, 4, 4);
    }
    visit(&mut guest, || {
        glEnable(GL_SCISSOR_TEST);
        glScissor(22, 22, 8, 8);
        glClearColor(1, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    });
    assert_eq!([21, 22, 23, 24].map(|at| host.pixel(at, at)), [BLUE, RED, RED, BLUE]);
}

#[test]
fn a_panic_gives_the_host_its_state_back() {
    let host = Host::new(0);
    let mut guest = host.guest();
    host.unsettle();
    let before = host.state();
    let failing = || {
        glRectf(0, 0, 1, 1);
        glBegin(GL_TRIANGLES);
        panic!("in the legacy code");
    };
    assert!(catch_unwind(AssertUnwindSafe(|| visit(&mut guest, failing))).is_err());
    host.assert_state(&before);
}

#[test]
fn a_query_counts_across_visits_and_none_of_the_hosts_samples() {
    let host = Host::new(0);
    let [mut guest, mut other] = [host.guest(), host.guest()];
    let cover = || glRectf(-1, -1, 1, 1);
    visit(&mut guest, || (glBeginQuery(GL_SAMPLES_PASSED, 1), cover()));
    visit(&mut other, cover);
    let mut samples = [0];
    visit(&mut guest, || {
        cover();
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectiv(1, GL_QUERY_RESULT, &mut samples);
    });
    assert_eq!(samples, [2 * SIDE * SIDE]);
}

#[test]
fn one_guest_within_another_is_refused() {
    let host = Host::new(0);
    let [mut outer, mut inner] = [host.guest(), host.guest()];
    visit(&mut outer, || {
        assert_eq!(unsafe { inner.draw(1, 1, || ()) }, Err(ContextError::Occupied));
        glColor3f(1, 0, 0);
        glRectf(-1, -1, 1, 1);
    });
    assert_eq!(host.pixel(0, 0), RED);
}

#[test]
fn a_click_in_the_egui_example_changes_its_legacy_scene() {
    let x = fixedgl_tests::XServer::start();
    let program = fixedgl_tests::example("egui_lighting_lab");
    let _running = fixedgl_tests::Running::start(&mut x.strict_core(program));
    let window = x.window("lighting lab");
    let orange = |picture: &fixedgl_tests::Frame| {
        let (width, height) = picture.size();
        (0..width * height)
            .map(|at| picture.pixel(at % width, at / width))
            .filter(|[red, _, blue]| *red > 120 && *blue < 60)
            .count()
    };
    window.picture_when("a lit teapot", |picture| orange(picture) > 10_000);
    // The box that turns light 0 on and off.
    x.xdotool(&["mousemove", "--window", &window.id(), "15", "13", "sleep", "0.3", "click", "1"]);
    window.picture_when("a dark teapot", |picture| orange(picture) < 1_000);
}
