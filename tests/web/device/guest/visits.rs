//! What the guest draws, and what must come of it.

use crate::host::{self, SIDE};
use fixedgl::host::{Context, Guest, Settings, WebGl};
use fixedgl_glut::prelude::*;

const TEXELS: [[u8; 4]; 2] = [[200, 10, 20, 128], [30, 40, 250, 128]];

/// A texture of two rows, over which a nearer square has been drawn before. Gives the colours of
/// both rows and of the square.
fn draw() -> [[u8; 4]; 3] {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0);
    glRectf(0.5, -1, 1, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &TEXELS);
    for filter in [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER] {
        glTexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
    }
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_QUADS);
    for [x, y] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
        glTexCoord2i(x, y);
        glVertex3f(2 * x - 1, 2 * y - 1, 0.5);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
    [[4, 4], [4, 28], [28, 4]].map(|[x, y]| {
        let mut pixel = [0; 4];
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut pixel);
        pixel
    })
}

/// The guest reads the host's depths, whatever their format.
fn depth_of_square() -> u8 {
    let mut depth = [0];
    glReadPixels(28, 4, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, &mut depth);
    depth[0]
}

/// WebGL runs one query at a time, and each context may have one.
fn check_queries() {
    let gl = host::open(false);
    let webgl = WebGl::new(gl.clone()).unwrap();
    let contexts = [(); 2].map(|()| Context::on_webgl(&webgl, None, Settings::new()).unwrap());
    for step in [|| glBeginQuery(GL_SAMPLES_PASSED, 1), || glEndQuery(GL_SAMPLES_PASSED)] {
        for context in &contexts {
            // SAFETY: a WebGL context is always current.
            unsafe { context.make_current() }.unwrap();
            step();
            assert_eq!([glGetError(), gl.get_error()], [GL_NO_ERROR; 2]);
        }
    }
    fixedgl::host::release_current();
}

pub(crate) fn check() {
    check_queries();
    let mut contexts = Vec::new();
    for has_fbo in [false, true] {
        let gl = host::open(has_fbo);
        host::unsettle(&gl);
        let (before, webgl) =
            (host::state(&gl), contexts.push_mut(WebGl::new(gl.clone()).unwrap()));
        let assert_state = || {
            let changed = before.iter().zip(host::state(&gl)).filter(|(old, new)| *old != new);
            assert_eq!(Vec::from_iter(changed), []);
        };
        let mut guests = [(); 2].map(|()| Guest::on_webgl(webgl, Settings::new()).unwrap());
        for at in [0, 1, 0] {
            assert_state();
            // SAFETY: a WebGL context is always current.
            let colors = unsafe { guests[at].draw(SIDE as u32, SIDE as u32, draw) }.unwrap();
            assert_eq!(colors, [TEXELS[0], TEXELS[1], [0, 255, 0, 255]]);
            // Firefox can copy the depths of neither host.
            if gl.get_parameter(GL_VENDOR).unwrap() != "Mozilla" {
                // SAFETY: as above.
                let depth = unsafe { guests[at].draw(SIDE as u32, SIDE as u32, depth_of_square) };
                assert!(matches!(depth, Ok(127 | 128)), "{depth:?}");
            }
        }
        // SAFETY: as above.
        guests.into_iter().for_each(|guest| unsafe { guest.destroy() }.unwrap());
        assert_state();
    }
    let first = Context::on_webgl(&contexts[0], None, Settings::new()).unwrap();
    let refusal = Context::on_webgl(&contexts[1], Some(&first), Settings::new()).unwrap_err();
    println!("{refusal}");
}
