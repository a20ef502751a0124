//! What GLX says of the windows of our GLUT, which are not on GLX.
//!
//! GLEW will not start without a current GLX display, and programs set the swap interval through
//! one. On X11 the display and the drawable are the real ones. Elsewhere they are tokens, which
//! only the functions that we stand in for can take. The context always is.

use std::ffi::{CStr, c_char, c_int, c_uint, c_ulong};
use std::sync::atomic::AtomicUsize;

use fixedgl_glut::__private::{CurrentWindow, current_window, playback, set_swap_interval};
use x11_dl::glx::{GLX_EXTENSIONS, GLX_HEIGHT, GLX_VENDOR, GLX_VERSION, GLX_WIDTH};
use x11_dl::xlib::{Display, True};

use crate::binding::{self, Target};
use crate::driver::{self, Handle};

const GLX_SWAP_INTERVAL_EXT: c_int = 0x20F1;
const GLX_MAX_SWAP_INTERVAL_EXT: c_int = 0x20F2;
const EXTENSIONS: &CStr =
    c"GLX_ARB_get_proc_address GLX_EXT_swap_control GLX_MESA_swap_control GLX_SGI_swap_control";

/// Zeros, for Xlib's macros such as `DefaultScreen`, which read a display's fields.
static NO_SERVER: [AtomicUsize; 64] = [const { AtomicUsize::new(0) }; 64];

fn display_token() -> *mut Display {
    NO_SERVER.as_ptr().cast_mut().cast()
}

pub(super) fn is_token(display: *mut Display) -> bool {
    display == display_token()
}

/// Odd, which no real context's address is.
fn context_of(window: CurrentWindow) -> Handle {
    std::ptr::without_provenance_mut(2 * window.id as usize + 1)
}

/// The number of the GLUT window that a context stands for, if it does.
pub(super) fn window_of(context: Handle) -> Option<i32> {
    (context.addr() % 2 == 1).then_some((context.addr() / 2) as i32)
}

fn display_of(window: CurrentWindow) -> *mut Display {
    window.x11.map_or(display_token(), |(display, _)| display.as_ptr().cast())
}

fn drawable_of(window: CurrentWindow) -> c_ulong {
    window.x11.map_or(window.id as c_ulong, |(_, drawable)| drawable)
}

/// The current window, unless the program has made a GLX context of its own current.
fn current() -> Option<CurrentWindow> {
    current_window().filter(|_| binding::current().is_none())
}

/// The program's own context, if that draws through a substitute, of which the driver's GLX knows nothing.
fn substituted() -> Option<Target> {
    binding::current().filter(|_| binding::is_on_substitute())
}

/// That of the current window, on X11.
pub(super) fn real_display() -> Option<*mut Display> {
    current().map(display_of).filter(|display| !is_token(*display))
}

/// The current window, if that is what these name.
pub(super) fn named(display: *mut Display, drawable: c_ulong) -> Option<CurrentWindow> {
    current().filter(|window| is_token(display) || window.x11.is_some_and(|(_, id)| id == drawable))
}

/// One of the strings of [the token](is_token).
pub(super) fn string(name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"fixedgl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSIONS.as_ptr(),
        _ => std::ptr::null(),
    }
}

/// # Safety
/// Each place is null, or has room for a number.
unsafe fn answer<const N: usize>(places: [*mut c_int; N], values: [c_int; N]) -> c_int {
    for (place, value) in places.into_iter().zip(values).filter(|(place, _)| !place.is_null()) {
        // SAFETY: the caller's promise.
        unsafe { place.write(value) };
    }
    True
}

stand_ins! {
    fn glXGetCurrentDisplay() -> *mut Display {
        let ours = current().map(display_of).or_else(|| substituted().map(|it| it.display.cast()));
        ours.unwrap_or_else(|| driver::glXGetCurrentDisplay())
    }

    fn glXGetCurrentContext() -> Handle {
        let ours = current().map(context_of).or_else(|| substituted().map(|it| it.context));
        ours.unwrap_or_else(|| driver::glXGetCurrentContext())
    }

    fn glXGetCurrentDrawable() -> c_ulong {
        let ours = current().map(drawable_of).or_else(|| substituted().map(|it| it.draw as c_ulong));
        ours.unwrap_or_else(|| driver::glXGetCurrentDrawable())
    }

    fn glXGetCurrentReadDrawable() -> c_ulong {
        let ours = current().map(drawable_of).or_else(|| substituted().map(|it| it.read as c_ulong));
        ours.unwrap_or_else(|| driver::glXGetCurrentReadDrawable())
    }

    fn glXIsDirect(display: *mut Display, context: Handle) -> c_int {
        if window_of(context).is_some() { True } else { driver::glXIsDirect(display, context) }
    }

    fn glXQueryExtension(display: *mut Display, errors: *mut c_int, events: *mut c_int) -> c_int {
        match is_token(display) {
            true => answer([errors, events], [0, 0]),
            false => driver::glXQueryExtension(display, errors, events),
        }
    }

    fn glXQueryVersion(display: *mut Display, major: *mut c_int, minor: *mut c_int) -> c_int {
        match is_token(display) {
            true => answer([major, minor], [1, 4]),
            false => driver::glXQueryVersion(display, major, minor),
        }
    }

    fn glXQueryServerString(display: *mut Display, screen: c_int, name: c_int) -> *const c_char {
        if is_token(display) { string(name) } else { driver::glXQueryServerString(display, screen, name) }
    }

    fn glXQueryDrawable(display: *mut Display, drawable: c_ulong, name: c_int, value: *mut c_uint) {
        match named(display, drawable) {
            Some(window) => _ = answer([value.cast()], [match name {
                GLX_WIDTH => window.size[0],
                GLX_HEIGHT => window.size[1],
                GLX_SWAP_INTERVAL_EXT => window.swap_interval,
                GLX_MAX_SWAP_INTERVAL_EXT => 1,
                _ => 0,
            }]),
            None if is_token(display) => {}
            None => driver::glXQueryDrawable(display, drawable, name, value),
        }
    }

    fn glXSwapIntervalEXT(display: *mut Display, drawable: c_ulong, interval: c_int) {
        match named(display, drawable) {
            Some(_) => set_swap_interval(interval),
            None if is_token(display) || playback::is_active() => {}
            None => driver::glXSwapIntervalEXT(display, drawable, interval),
        }
    }

    fn glXSwapIntervalSGI(interval: c_int) -> c_int {
        let ours = current().map(|_| set_swap_interval(interval)).or(substituted().map(drop));
        ours.map_or_else(|| driver::glXSwapIntervalSGI(interval), |()| 0)
    }

    fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
        let ours = current().map(|_| set_swap_interval(interval as c_int)).or(substituted().map(drop));
        ours.map_or_else(|| driver::glXSwapIntervalMESA(interval), |()| 0)
    }

    fn glXGetSwapIntervalMESA() -> c_int {
        current().map_or_else(|| driver::glXGetSwapIntervalMESA(), |window| window.swap_interval)
    }
}
