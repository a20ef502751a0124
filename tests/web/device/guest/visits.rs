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

pub(crate) fn check() {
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
        }
        // SAFETY: as above.
        guests.into_iter().for_each(|guest| unsafe { guest.destroy() }.unwrap());
        assert_state();
    }
    let first = Context::on_webgl(&contexts[0], None, Settings::new()).unwrap();
    let refusal = Context::on_webgl(&contexts[1], Some(&first), Settings::new()).unwrap_err();
    println!("{refusal}");
}
