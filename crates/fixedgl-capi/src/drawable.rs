//! Asks the window system about what a context draws into.

use std::ffi::{c_int, c_ulong};

use x11_dl::glx::{GLX_HEIGHT, GLX_WIDTH};

use crate::driver::{self, Api, Handle};

const EGL_HEIGHT: c_int = 0x3056;
const EGL_WIDTH: c_int = 0x3057;
const EGL_LARGEST_PBUFFER: c_int = 0x3058;
const EGL_SINGLE_BUFFER: u32 = 0x3085;
const EGL_RENDER_BUFFER: c_int = 0x3086;

/// The size of a GLX drawable or an EGL surface. Asking is a round trip to the server.
///
/// # Safety
/// `drawable` is 0, or current on this thread.
pub(crate) unsafe fn size(api: Api, display: Handle, drawable: usize) -> Option<[u32; 2]> {
    // SAFETY: the caller's promise.
    unsafe {
        match api {
            _ if drawable == 0 => None,
            Api::Glx => glx_size(display, drawable),
            Api::Egl => egl_size(display, drawable),
        }
    }
}

/// # Safety
/// `drawable` is current on this thread.
unsafe fn glx_size(display: Handle, drawable: usize) -> Option<[u32; 2]> {
    let size = [GLX_WIDTH, GLX_HEIGHT].map(|name| {
        let mut value = 0;
        // SAFETY: the caller's promise.
        unsafe { driver::glXQueryDrawable(display.cast(), drawable as c_ulong, name, &mut value) };
        value
    });
    (size != [0, 0]).then_some(size)
}

/// # Safety
/// `surface` is current on this thread.
unsafe fn egl_size(display: Handle, surface: usize) -> Option<[u32; 2]> {
    // SAFETY: the caller's promise.
    let query = |name| unsafe { egl_attribute(display, surface, name) };
    Some([query(EGL_WIDTH)?, query(EGL_HEIGHT)?])
}

/// Whether an EGL surface has just one colour buffer.
///
/// # Safety
/// `surface` is current on this thread.
pub(crate) unsafe fn is_single(display: Handle, surface: usize) -> bool {
    // SAFETY: the caller's promise.
    let query = |name| unsafe { egl_attribute(display, surface, name) };
    // Only a pixel buffer answers the second.
    query(EGL_RENDER_BUFFER) == Some(EGL_SINGLE_BUFFER) || query(EGL_LARGEST_PBUFFER).is_some()
}

/// # Safety
/// `surface` is current on this thread.
unsafe fn egl_attribute(display: Handle, surface: usize, name: c_int) -> Option<u32> {
    let mut value = -1;
    // SAFETY: EGL checks its handles. If the program has destroyed this one, the error is ours.
    unsafe {
        if driver::eglQuerySurface(display, surface as Handle, name, &mut value) == 0 {
            driver::eglGetError();
        }
    }
    u32::try_from(value).ok()
}
