//! Finds the stand-in for a name, which the program imports or looks up.

use std::collections::BTreeSet;
use std::ffi::{CStr, c_char, c_ulong, c_void};
use std::sync::{LazyLock, Mutex};

use super::imports::executable_holds;
use super::library::Finder;
use super::{clocks, glfw, native, sdl, xlib};
use crate::contexts::lock;
use crate::system_dlsym::system_dlsym;
use crate::{binding, driver, lookup};

static FINDERS: LazyLock<Vec<Finder>> = LazyLock::new(|| {
    let always = [&[clocks::stand_in as Finder, stand_in][..], &xlib::FINDERS].concat();
    [always, sdl::finders(), glfw::finders(), native::finders()].concat()
});

/// Whether this is the swap with which a GLFW that is linked into the program clears a new window.
fn is_glfws_own_swap(drawable: c_ulong) -> bool {
    static HAS_GLFW: LazyLock<bool> = LazyLock::new(|| executable_holds("GLFW_SELECTION"));
    static CLEARED: Mutex<BTreeSet<c_ulong>> = Mutex::new(BTreeSet::new());
    *HAS_GLFW && lock(&CLEARED).insert(drawable)
}

pub(super) fn find(name: &str) -> Option<*const ()> {
    FINDERS.iter().find_map(|find| find(name))
}

redirected! {
    fn glXSwapBuffers(display: *mut c_void, drawable: c_ulong) {
        if !is_glfws_own_swap(drawable) {
            let swap = || driver::glXSwapBuffers(display.cast(), drawable);
            if native::is_wanted() {
                native::end_frame();
            }
            binding::swap((), swap);
        }
    }

    // A GLFW or SDL that is linked into the program opens Xlib itself.
    fn dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void {
        let real = match native::is_wanted() {
            true => system_dlsym()(library, name),
            false => lookup::for_program(library, name),
        };
        let own = || find(CStr::from_ptr(name).to_str().ok()?);
        (!real.is_null()).then(own).flatten().map_or(real, |own| own.cast_mut().cast())
    }
}
