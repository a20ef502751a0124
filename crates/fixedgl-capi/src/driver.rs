//! The system's own GLX, EGL and Xlib, loaded when first needed.

use std::ffi::{CStr, c_char, c_int, c_uint, c_ulong, c_void};
use std::sync::OnceLock;

use x11_dl::xlib::{Display, XVisualInfo, Xlib};

use crate::late::late_functions;
use crate::system_dlsym::system_dlsym;

/// A context, configuration, EGL display or EGL surface: the driver's, and opaque to us.
pub(crate) type Handle = *mut c_void;

/// The window systems that a program can get a context from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Api {
    Glx,
    Egl,
}

impl Api {
    /// The driver's function for an OpenGL command or a window-system extension.
    pub(crate) fn proc_address(self, name: &CStr) -> *mut c_void {
        // SAFETY: both take any C string, at any time.
        unsafe {
            match self {
                Self::Glx => glXGetProcAddressARB(name.as_ptr()),
                Self::Egl => eglGetProcAddress(name.as_ptr()),
            }
        }
    }

    /// Null if the system lacks the function.
    fn function(self, name: &CStr) -> *mut c_void {
        let (files, finder): (&[&CStr], _) = match self {
            Self::Glx => (&[c"libGLX.so.0", c"libGL.so.1"], c"glXGetProcAddressARB"),
            Self::Egl => (&[c"libEGL.so.1"], c"eglGetProcAddress"),
        };
        // SAFETY: these are the libraries that the program would load, and they stay loaded.
        let open = |file: &&CStr| unsafe { libc::dlopen(file.as_ptr(), libc::RTLD_LAZY) };
        let Some(library) = files.iter().map(open).find(|library| !library.is_null()) else {
            log::error!("{name:?} needs the system's {:?}: install an OpenGL driver", files[0]);
            return std::ptr::null_mut();
        };
        // SAFETY: the handle is open. A search from it cannot come upon this library.
        let exported = unsafe { system_dlsym()(library, name.as_ptr()) };
        if exported.is_null() && name != finder { self.proc_address(name) } else { exported }
    }
}

pub(crate) fn xlib() -> Option<&'static Xlib> {
    static XLIB: OnceLock<Option<Xlib>> = OnceLock::new();
    XLIB.get_or_init(|| Xlib::open().inspect_err(|error| log::error!("Xlib: {error}")).ok())
        .as_ref()
}

late_functions! { |name| Api::Glx.function(name);
    fn glXChooseFBConfig(
        display: *mut Display, screen: c_int, wishes: *const c_int, count: *mut c_int
    ) -> *mut Handle;
    fn glXChooseVisual(display: *mut Display, screen: c_int, wishes: *const c_int) -> *mut XVisualInfo;
    fn glXCopySubBufferMESA(
        display: *mut Display, drawable: c_ulong, x: c_int, y: c_int, width: c_int, height: c_int
    );
    fn glXCreateContextAttribsARB(
        display: *mut Display, config: Handle, share: Handle, direct: c_int, wishes: *const c_int
    ) -> Handle;
    fn glXDestroyContext(display: *mut Display, context: Handle);
    fn glXGetClientString(display: *mut Display, name: c_int) -> *const c_char;
    fn glXGetConfig(
        display: *mut Display, visual: *mut XVisualInfo, name: c_int, value: *mut c_int
    ) -> c_int;
    fn glXGetCurrentContext() -> Handle;
    fn glXGetCurrentDisplay() -> *mut Display;
    fn glXGetCurrentDrawable() -> c_ulong;
    fn glXGetCurrentReadDrawable() -> c_ulong;
    fn glXGetFBConfigAttrib(
        display: *mut Display, config: Handle, name: c_int, value: *mut c_int
    ) -> c_int;
    fn glXGetFBConfigs(display: *mut Display, screen: c_int, count: *mut c_int) -> *mut Handle;
    fn glXGetProcAddressARB(name: *const c_char) -> *mut c_void;
    fn glXGetSwapIntervalMESA() -> c_int;
    fn glXIsDirect(display: *mut Display, context: Handle) -> c_int;
    fn glXMakeContextCurrent(
        display: *mut Display, draw: c_ulong, read: c_ulong, context: Handle
    ) -> c_int;
    fn glXMakeCurrent(display: *mut Display, drawable: c_ulong, context: Handle) -> c_int;
    fn glXQueryDrawable(display: *mut Display, drawable: c_ulong, name: c_int, value: *mut c_uint);
    fn glXQueryExtension(display: *mut Display, errors: *mut c_int, events: *mut c_int) -> c_int;
    fn glXQueryExtensionsString(display: *mut Display, screen: c_int) -> *const c_char;
    fn glXQueryServerString(display: *mut Display, screen: c_int, name: c_int) -> *const c_char;
    fn glXQueryVersion(display: *mut Display, major: *mut c_int, minor: *mut c_int) -> c_int;
    fn glXSwapBuffers(display: *mut Display, drawable: c_ulong);
    fn glXSwapBuffersMscOML(
        display: *mut Display, drawable: c_ulong, target: i64, divisor: i64, remainder: i64
    ) -> i64;
    fn glXSwapIntervalEXT(display: *mut Display, drawable: c_ulong, interval: c_int);
    fn glXSwapIntervalMESA(interval: c_uint) -> c_int;
    fn glXSwapIntervalSGI(interval: c_int) -> c_int;
    fn glXWaitGL();
}

late_functions! { |name| Api::Egl.function(name);
    fn eglBindAPI(api: c_uint) -> c_uint;
    fn eglCopyBuffers(display: Handle, surface: Handle, pixmap: c_ulong) -> c_uint;
    fn eglCreateContext(display: Handle, config: Handle, share: Handle, wishes: *const c_int) -> Handle;
    fn eglCreateSync(display: Handle, kind: c_uint, attributes: *const isize) -> Handle;
    fn eglCreateSyncKHR(display: Handle, kind: c_uint, attributes: *const c_int) -> Handle;
    fn eglDestroyContext(display: Handle, context: Handle) -> c_uint;
    fn eglGetError() -> c_int;
    fn eglGetProcAddress(name: *const c_char) -> *mut c_void;
    fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> c_uint;
    fn eglQueryAPI() -> c_uint;
    fn eglQuerySurface(display: Handle, surface: Handle, name: c_int, value: *mut c_int) -> c_uint;
    fn eglReleaseThread() -> c_uint;
    fn eglSwapBuffers(display: Handle, surface: Handle) -> c_uint;
    fn eglSwapBuffersWithDamageEXT(
        display: Handle, surface: Handle, rectangles: *const c_int, count: c_int
    ) -> c_uint;
    fn eglSwapBuffersWithDamageKHR(
        display: Handle, surface: Handle, rectangles: *const c_int, count: c_int
    ) -> c_uint;
    fn eglTerminate(display: Handle) -> c_uint;
    fn eglWaitClient() -> c_uint;
    fn eglWaitGL() -> c_uint;
}
