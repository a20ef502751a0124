//! Every way that GLX has to make a context makes a direct one that fixedgl can draw through.

use std::ffi::{c_int, c_ulong};
use std::ptr::{null, null_mut};
use std::sync::Mutex;

use x11_dl::glx::{GLX_COLOR_INDEX_TYPE, GLX_DOUBLEBUFFER, GLX_VISUAL_ID};
use x11_dl::xlib::{Display, False, True, XErrorEvent, XVisualInfo};

use super::toolkit;
use crate::contexts::{self, Kind};
use crate::driver::{self, Api, Handle, xlib};
use crate::request::{Names, Request, read_attributes};

const NAMES: Names = Names {
    major_version: 0x2091,
    minor_version: 0x2092,
    profile_mask: 0x9126,
    has_es_profile: true,
    end: 0,
};

/// A driver that lacks a version answers with an X error, on which Xlib would end the program with
/// no hint of the cause.
///
/// # Safety
/// `display` is open.
unsafe fn ignoring_x_errors(display: *mut Display, create: impl FnOnce() -> Handle) -> Handle {
    static HANDLER_SWAP: Mutex<()> = Mutex::new(());
    unsafe extern "C" fn ignore(_: *mut Display, _: *mut XErrorEvent) -> c_int {
        0
    }
    let Some(x) = xlib() else { return create() };
    // SAFETY: the caller's promise. Each `XSync` delivers errors to the handler they are meant for.
    unsafe {
        (x.XSync)(display, False);
        let _one_at_a_time = contexts::lock(&HANDLER_SWAP);
        let programs_handler = (x.XSetErrorHandler)(Some(ignore));
        let context = create();
        (x.XSync)(display, False);
        (x.XSetErrorHandler)(programs_handler);
        context
    }
}

/// # Safety
/// `display` is open.
unsafe fn config_of(display: *mut Display, visual: &XVisualInfo) -> Option<Handle> {
    let (x, mut count) = (xlib()?, 0);
    // SAFETY: the driver returns `count` configurations, in an array that is ours to free.
    unsafe {
        let configs = driver::glXGetFBConfigs(display, visual.screen, &mut count);
        if configs.is_null() {
            return None;
        }
        let found = (0..count as usize).map(|index| *configs.add(index)).find(|&config| {
            let mut id = 0;
            driver::glXGetFBConfigAttrib(display, config, GLX_VISUAL_ID, &mut id);
            id as c_ulong == visual.visualid
        });
        (x.XFree)(configs.cast());
        found
    }
}

stand_ins! {
    fn glXCreateContextAttribsARB(
        display: *mut Display, config: Handle, share: Handle, _direct: c_int, wishes: *const c_int
    ) -> Handle {
        if display.is_null() || config.is_null() {
            log::error!("a GLX context needs a display and a configuration, but one is null");
            return null_mut();
        }
        if toolkit::window_of(share).is_some() {
            log::error!("a GLX context cannot share with a window of our GLUT: run without --toolkit");
            return null_mut();
        }
        let request = Request::new(&NAMES, &read_attributes(wishes, NAMES.end), false);
        let made = request.make(|_, attributes| {
            let create = || driver::glXCreateContextAttribsARB(display, config, share, True, attributes);
            if request.refused { create() } else { ignoring_x_errors(display, create) }
        });
        let Some((context, kind)) = made else { return null_mut() };
        let mut is_double = True;
        driver::glXGetFBConfigAttrib(display, config, GLX_DOUBLEBUFFER, &mut is_double);
        let kind = Kind { is_single: Some(is_double == False), ..kind };
        contexts::created(Api::Glx, display.cast(), context, share, kind);
        context
    }

    fn glXCreateNewContext(display: *mut Display, config: Handle, kind: c_int, share: Handle, direct: c_int) -> Handle {
        if kind == GLX_COLOR_INDEX_TYPE {
            super::config::left_out("colour-index mode");
            return null_mut();
        }
        glXCreateContextAttribsARB(display, config, share, direct, null())
    }

    fn glXCreateContextWithConfigSGIX(
        display: *mut Display, config: Handle, kind: c_int, share: Handle, direct: c_int
    ) -> Handle {
        glXCreateNewContext(display, config, kind, share, direct)
    }

    fn glXCreateContext(display: *mut Display, visual: *const XVisualInfo, share: Handle, direct: c_int) -> Handle {
        let visual = visual.as_ref().filter(|_| !display.is_null());
        let Some(config) = visual.and_then(|visual| config_of(display, visual)) else {
            log::error!("glXCreateContext needs a display and a visual that supports OpenGL");
            return null_mut();
        };
        glXCreateContextAttribsARB(display, config, share, direct, null())
    }

    fn glXDestroyContext(display: *mut Display, context: Handle) {
        // One of GLUT's goes with its window.
        if toolkit::window_of(context).is_none() {
            contexts::destroyed(display.cast(), context);
            driver::glXDestroyContext(display, context);
        }
    }

    fn glXCopyContext(_display: *mut Display, _from: Handle, _to: Handle, _groups: c_ulong) {
        super::config::left_out("glXCopyContext");
    }
}
