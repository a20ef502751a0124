//! Video modes. Xvfb has no XF86VidMode, and a user's screen must keep its mode.

use std::ffi::{c_int, c_void};

use x11_dl::xf86vmode::{XF86VidModeModeInfo, XF86VidModeModeLine};
use x11_dl::xlib::{False, True};

use crate::scripted::library::{REFRESH_RATE, SCREEN, put};

/// The current one comes first.
const SIZES: [[c_int; 2]; 4] = [SCREEN, [1024, 768], [800, 600], [640, 480]];

/// One block, which the program frees.
#[repr(C)]
struct Modes {
    list: [*mut XF86VidModeModeInfo; SIZES.len()],
    modes: [XF86VidModeModeInfo; SIZES.len()],
}

/// In kilohertz.
fn dot_clock([width, height]: [c_int; 2]) -> c_int {
    width * height * REFRESH_RATE / 1000
}

/// The two structs name these fields alike.
macro_rules! mode {
    ($type:ident, $size:expr $(, $field:ident: $value:expr)?) => {{
        let [width, height] = $size.map(|side| side as u16);
        $type { hdisplay: width, htotal: width, vdisplay: height, vtotal: height, $($field: $value,)? ..std::mem::zeroed() }
    }};
}

redirected! {
    fn XF86VidModeQueryExtension(_display: *mut c_void, events: *mut c_int, errors: *mut c_int) -> c_int {
        put([events, errors], [0, 0]);
        True
    }

    fn XF86VidModeQueryVersion(_display: *mut c_void, major: *mut c_int, minor: *mut c_int) -> c_int {
        put([major, minor], [2, 2]);
        True
    }

    fn XF86VidModeGetAllModeLines(
        _display: *mut c_void, _screen: c_int, count: *mut c_int, list: *mut *mut c_void
    ) -> c_int {
        let Some(block) = libc::calloc(1, size_of::<Modes>()).cast::<Modes>().as_mut() else { return False };
        block.modes = SIZES.map(|size| mode!(XF86VidModeModeInfo, size, dotclock: dot_clock(size).unsigned_abs()));
        block.list = block.modes.each_mut().map(std::ptr::from_mut);
        put([count], [SIZES.len() as c_int]);
        put([list], [std::ptr::from_mut(block).cast()]);
        True
    }

    fn XF86VidModeGetModeLine(
        _display: *mut c_void, _screen: c_int, clock: *mut c_int, line: *mut XF86VidModeModeLine
    ) -> c_int {
        put([clock], [dot_clock(SCREEN)]);
        put([line], [mode!(XF86VidModeModeLine, SCREEN)]);
        True
    }

    fn XF86VidModeGetViewPort(_display: *mut c_void, _screen: c_int, x: *mut c_int, y: *mut c_int) -> c_int {
        put([x, y], [0, 0]);
        True
    }

    // These ignore their arguments, which the caller cleans up.
    fn XF86VidModeSwitchToMode() -> c_int {
        True
    }

    fn XF86VidModeSwitchMode() -> c_int {
        True
    }

    fn XF86VidModeSetViewPort() -> c_int {
        True
    }

    fn XF86VidModeLockModeSwitch() -> c_int {
        True
    }

    fn XF86VidModeSetGamma() -> c_int {
        True
    }

    // For RandR, success is 0.
    fn XRRSetScreenConfig() -> c_int {
        0
    }

    fn XRRSetScreenConfigAndRate() -> c_int {
        0
    }

    fn XRRSetCrtcConfig() -> c_int {
        0
    }
}
