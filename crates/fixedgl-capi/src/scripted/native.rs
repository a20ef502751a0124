//! `fixedgl compare --native`: the program draws with the driver's own fixed function, since this
//! copy of the library exports nothing. So its frames are noticed here, and read from the driver.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::Once;

use fixedgl::gl::{
    GL_BACK, GL_CLIENT_PIXEL_STORE_BIT, GL_DOUBLEBUFFER, GL_DRAW_BUFFER, GL_FRONT,
    GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
    GL_PIXEL_MODE_BIT, GL_RGBA, GL_UNSIGNED_BYTE, GL_VERSION,
};
use fixedgl::host::Picture;
use fixedgl_glut::__private::playback::{self, DRIVERS_VERSION};

use super::library::Finder;
use crate::drawable;
use crate::driver::{self, Api};

mod real {
    use super::*;
    use crate::late::late_functions;

    late_functions! { |name| Api::Glx.proc_address(name);
        fn glFinish();
        fn glGetIntegerv(name: u32, value: *mut u32);
        fn glGetString(name: u32) -> *const c_char;
        fn glPixelStorei(name: u32, value: c_int);
        fn glPopAttrib();
        fn glPopClientAttrib();
        fn glPushAttrib(groups: u32);
        fn glPushClientAttrib(groups: u32);
        fn glReadBuffer(buffer: u32);
        fn glReadPixels(x: c_int, y: c_int, width: u32, height: u32, format: u32, kind: u32, to: *mut u8);
    }

    late_functions! { crate::scripted::library::function;
        fn SDL_GL_SwapBuffers();
        fn SDL_GL_SwapWindow(window: *mut c_void);
        fn glfwSwapBuffers(window: *mut c_void);
    }
}

pub(super) fn is_wanted() -> bool {
    std::env::var_os(DRIVERS_VERSION).is_some()
}

pub(super) fn finders() -> Vec<Finder> {
    Vec::from_iter(is_wanted().then_some(stand_in as Finder))
}

fn integer(name: u32) -> u32 {
    let mut value = 0;
    // SAFETY: each of those asked for is one number.
    unsafe { real::glGetIntegerv(name, &mut value) };
    value
}

/// `None` with no context.
fn picture(buffer: u32) -> Option<Picture> {
    static VERSION: Once = Once::new();
    // SAFETY: the drawable is current, and there is room for its pixels as they are packed here.
    unsafe {
        let (display, window) = (driver::glXGetCurrentDisplay(), driver::glXGetCurrentDrawable());
        let [width, height] = drawable::size(Api::Glx, display.cast(), window as usize)?;
        let version = CStr::from_ptr(real::glGetString(GL_VERSION).as_ref()?).to_bytes();
        let file = std::env::var_os(DRIVERS_VERSION)?;
        // The command notices if it is missing.
        VERSION.call_once(|| _ = std::fs::write(file, version));
        let mut pixels = vec![0; 4 * width as usize * height as usize];
        real::glPushAttrib(GL_PIXEL_MODE_BIT);
        real::glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        real::glPixelStorei(GL_PACK_ALIGNMENT, 1);
        for name in [GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS] {
            real::glPixelStorei(name, 0);
        }
        real::glReadBuffer(buffer);
        real::glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.as_mut_ptr());
        real::glPopClientAttrib();
        real::glPopAttrib();
        let rows = pixels.chunks(4 * width.max(1) as usize).rev();
        Picture::new(width, height, Vec::from_iter(rows).concat())
    }
}

pub(super) fn end_frame() {
    let buffer = if integer(GL_DOUBLEBUFFER) == 0 { GL_FRONT } else { GL_BACK };
    picture(buffer).into_iter().for_each(playback::swapped);
}

redirected! {
    fn SDL_GL_SwapBuffers() {
        end_frame();
        real::SDL_GL_SwapBuffers();
    }

    fn SDL_GL_SwapWindow(window: *mut c_void) {
        end_frame();
        real::SDL_GL_SwapWindow(window);
    }

    fn glfwSwapBuffers(window: *mut c_void) {
        end_frame();
        real::glfwSwapBuffers(window);
    }

    fn glFinish() {
        real::glFinish();
        if integer(GL_DRAW_BUFFER) == GL_FRONT {
            picture(GL_FRONT).into_iter().for_each(playback::flushed);
        }
    }

    fn glFlush() {
        glFinish();
    }
}
