//! The EGL functions that must know of the emulator. The others are the system's.

use std::ffi::{c_char, c_int, c_uint, c_ulong, c_void};
use std::ptr::null_mut;

use fixedgl::__private::Api as Family;

use crate::binding::{self, Target};
use crate::driver::{self, Api, Handle};
use crate::request::{Names, Request, read_attributes};
use crate::{contexts, lookup};

const EGL_OPENGL_ES_API: c_uint = 0x30A0;
const EGL_OPENGL_API: c_uint = 0x30A2;
const NAMES: Names = Names {
    major_version: 0x3098,
    minor_version: 0x30FB,
    profile_mask: 0x30FD,
    has_es_profile: false,
    end: 0x3038,
};

stand_ins! {
    fn eglGetProcAddress(name: *const c_char) -> *mut c_void {
        lookup::proc_address(Api::Egl, name)
    }

    fn eglCreateContext(display: Handle, config: Handle, share: Handle, wishes: *const c_int) -> Handle {
        let bound = driver::eglQueryAPI();
        let request = Request::new(&NAMES, &read_attributes(wishes, NAMES.end), bound != EGL_OPENGL_API);
        let made = request.make(|api, attributes| {
            if api == Family::Es && bound == EGL_OPENGL_API {
                driver::eglBindAPI(EGL_OPENGL_ES_API);
                let context = driver::eglCreateContext(display, config, share, attributes);
                driver::eglBindAPI(bound);
                if !context.is_null() {
                    return context;
                }
                // Binding has cleared the error, so this leaves the program another.
                return driver::eglCreateContext(display, config, share, NAMES.no_such_version().as_ptr());
            }
            driver::eglCreateContext(display, config, share, attributes)
        });
        made.map_or(null_mut(), |(context, kind)| {
            contexts::created(Api::Egl, display, context, share, kind);
            context
        })
    }

    fn eglDestroyContext(display: Handle, context: Handle) -> c_uint {
        // First, since another thread may be given the same handle as soon as it is free.
        contexts::destroyed(display, context);
        driver::eglDestroyContext(display, context)
    }

    fn eglTerminate(display: Handle) -> c_uint {
        contexts::display_closed(display);
        driver::eglTerminate(display)
    }

    fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> c_uint {
        let target = Target { api: Api::Egl, display, draw: draw as usize, read: read as usize, context };
        binding::make_current(target, || driver::eglMakeCurrent(display, draw, read, context) != 0).into()
    }

    fn eglReleaseThread() -> c_uint {
        let nothing = Target { api: Api::Egl, display: null_mut(), draw: 0, read: 0, context: null_mut() };
        binding::make_current(nothing, || driver::eglReleaseThread() != 0).into()
    }

    fn eglSwapBuffers(display: Handle, surface: Handle) -> c_uint {
        binding::swap(1, || driver::eglSwapBuffers(display, surface))
    }

    fn eglSwapBuffersWithDamageEXT(display: Handle, surface: Handle, damage: *const c_int, count: c_int) -> c_uint {
        binding::swap(1, || driver::eglSwapBuffersWithDamageEXT(display, surface, damage, count))
    }

    fn eglSwapBuffersWithDamageKHR(display: Handle, surface: Handle, damage: *const c_int, count: c_int) -> c_uint {
        binding::swap(1, || driver::eglSwapBuffersWithDamageKHR(display, surface, damage, count))
    }

    fn eglCopyBuffers(display: Handle, surface: Handle, pixmap: c_ulong) -> c_uint {
        binding::draw_pending();
        driver::eglCopyBuffers(display, surface, pixmap)
    }

    fn eglCreateSync(display: Handle, kind: c_uint, attributes: *const isize) -> Handle {
        binding::draw_pending();
        driver::eglCreateSync(display, kind, attributes)
    }

    fn eglCreateSyncKHR(display: Handle, kind: c_uint, attributes: *const c_int) -> Handle {
        binding::draw_pending();
        driver::eglCreateSyncKHR(display, kind, attributes)
    }

    fn eglWaitClient() -> c_uint {
        binding::draw_pending();
        driver::eglWaitClient()
    }

    fn eglWaitGL() -> c_uint {
        binding::draw_pending();
        driver::eglWaitGL()
    }
}
