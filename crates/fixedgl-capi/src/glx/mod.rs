//! The GLX functions that must know of the emulator. The others are the system's.

mod config;
mod create;
mod font;
mod toolkit;

use std::collections::BTreeSet;
use std::ffi::{CStr, CString, c_char, c_int, c_ulong, c_void};
use std::sync::Mutex;

use x11_dl::glx::GLX_EXTENSIONS;
use x11_dl::xlib::{Display, True};

use crate::binding::{self, Target};
use crate::driver::{self, Api, Handle};
use crate::{contexts, lookup, offscreen};

/// These would make contexts or textures behind the emulator's back, or promise other versions.
const HIDDEN_EXTENSIONS: [&str; 7] = [
    "GLX_AMD_gpu_association",
    "GLX_EXT_create_context_es2_profile",
    "GLX_EXT_create_context_es_profile",
    "GLX_EXT_import_context",
    "GLX_EXT_texture_from_pixmap",
    "GLX_NV_copy_buffer",
    "GLX_NV_copy_image",
];

/// # Safety
/// As for [`binding::make_current`].
unsafe fn make_current(
    display: *mut Display,
    drawables: [c_ulong; 2],
    context: Handle,
    switch_driver: impl FnOnce() -> bool,
) -> c_int {
    if let Some(window) = toolkit::window_of(context) {
        fixedgl_glut::glut::glutSetWindow(window);
        return True;
    }
    let [draw, read] = drawables.map(|drawable| drawable as usize);
    let target = Target { api: Api::Glx, display: display.cast(), draw, read, context };
    // SAFETY: the caller's promise. With no server, this can only be a release.
    (toolkit::is_token(display) || unsafe { binding::make_current(target, switch_driver) }).into()
}

/// The string lasts for good, as the program expects.
///
/// # Safety
/// `extensions` is null or a C string.
unsafe fn without_hidden_extensions(extensions: *const c_char) -> *const c_char {
    static KEPT: Mutex<BTreeSet<CString>> = Mutex::new(BTreeSet::new());
    if extensions.is_null() {
        return extensions;
    }
    // SAFETY: the caller's promise.
    let extensions = unsafe { CStr::from_ptr(extensions) }.to_string_lossy();
    let shown =
        extensions.split_inclusive(' ').filter(|name| !HIDDEN_EXTENSIONS.contains(&name.trim()));
    let shown = CString::new(shown.collect::<String>()).unwrap_or_default();
    let mut kept = contexts::lock(&KEPT);
    kept.insert(shown.clone());
    kept.get(&shown).map_or(std::ptr::null(), |shown| shown.as_ptr())
}

stand_ins! {
    fn glXGetProcAddress(name: *const c_char) -> *mut c_void {
        lookup::proc_address(Api::Glx, name)
    }

    fn glXGetProcAddressARB(name: *const c_char) -> *mut c_void {
        glXGetProcAddress(name)
    }

    fn glXQueryExtensionsString(display: *mut Display, screen: c_int) -> *const c_char {
        if toolkit::is_token(display) {
            return toolkit::string(GLX_EXTENSIONS);
        }
        without_hidden_extensions(offscreen::quietly(|| driver::glXQueryExtensionsString(display, screen)))
    }

    // Some programs take an extension to be usable if both the client and the server name it.
    fn glXGetClientString(display: *mut Display, name: c_int) -> *const c_char {
        if toolkit::is_token(display) {
            return toolkit::string(name);
        }
        let string = driver::glXGetClientString(display, name);
        if name == GLX_EXTENSIONS { without_hidden_extensions(string) } else { string }
    }

    fn glXMakeCurrent(display: *mut Display, drawable: c_ulong, context: Handle) -> c_int {
        let switch = || driver::glXMakeCurrent(display, drawable, context) != 0;
        make_current(display, [drawable; 2], context, switch)
    }

    fn glXMakeContextCurrent(display: *mut Display, draw: c_ulong, read: c_ulong, context: Handle) -> c_int {
        let switch = || driver::glXMakeContextCurrent(display, draw, read, context) != 0;
        make_current(display, [draw, read], context, switch)
    }

    fn glXMakeCurrentReadSGI(display: *mut Display, draw: c_ulong, read: c_ulong, context: Handle) -> c_int {
        glXMakeContextCurrent(display, draw, read, context)
    }

    fn glXSwapBuffers(display: *mut Display, drawable: c_ulong) {
        match toolkit::named(display, drawable) {
            Some(_) => fixedgl_glut::glut::glutSwapBuffers(),
            None if toolkit::is_token(display) => {}
            None => binding::swap((), || driver::glXSwapBuffers(display, drawable)),
        }
    }

    fn glXSwapBuffersMscOML(display: *mut Display, drawable: c_ulong, at: i64, divisor: i64, rest: i64) -> i64 {
        binding::swap(0, || driver::glXSwapBuffersMscOML(display, drawable, at, divisor, rest))
    }

    fn glXCopySubBufferMESA(display: *mut Display, drawable: c_ulong, x: c_int, y: c_int, width: c_int, height: c_int) {
        binding::draw_pending();
        driver::glXCopySubBufferMESA(display, drawable, x, y, width, height);
    }

    fn glXWaitGL() {
        binding::draw_pending();
        if binding::is_on_substitute() { fixedgl::gl::glFinish() } else { driver::glXWaitGL() }
    }
}
