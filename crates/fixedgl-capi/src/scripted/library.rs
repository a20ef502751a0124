//! What the stand-ins share to reach the real libraries, and to answer the program.

use std::ffi::{CStr, c_int, c_void};

use crate::binding;
use crate::offscreen::{self, Caller};
use crate::system_dlsym::system_dlsym;

/// The simulated screen, as a port has it.
pub(super) const SCREEN: [c_int; 2] = [1280, 1024];
pub(super) const REFRESH_RATE: c_int = 60;

/// Gives the stand-in for the function of that name, if its module has one.
pub(super) type Finder = fn(&str) -> Option<*const ()>;

/// What the program would have called under that name, or null.
pub(super) fn function(name: &CStr) -> *mut c_void {
    // The second may find the program's own stub, which leads back to the stand-in. It is needed
    // where the program is linked to a toolkit ahead of this library.
    [libc::RTLD_NEXT, libc::RTLD_DEFAULT]
        .into_iter()
        // SAFETY: the name is a C string.
        .map(|scope| unsafe { system_dlsym()(scope, name.as_ptr()) })
        .find(|address| !address.is_null())
        .unwrap_or_default()
}

pub(super) fn has(name: &CStr) -> bool {
    !function(name).is_null()
}

/// Runs a function of a toolkit's that starts it, or makes or changes a window.
pub(super) fn in_toolkit<T>(caller: Caller, function: impl FnOnce() -> T) -> T {
    // SDL would turn these into real events, which the program never gets.
    let handlers = [libc::SIGINT, libc::SIGTERM].map(|signal| {
        // SAFETY: zeros are a valid action, and with no new action the call only reads.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action);
            (signal, action)
        }
    });
    let result = offscreen::called_by(caller, function);
    for (signal, action) in handlers {
        // SAFETY: it is the action that the signal had.
        unsafe { libc::sigaction(signal, &action, std::ptr::null_mut()) };
    }
    binding::follow_size();
    result
}

/// Writes each value to its place, unless that is null.
///
/// # Safety
/// Each place is null, or has room for a value.
pub(super) unsafe fn put<T, const N: usize>(places: [*mut T; N], values: [T; N]) {
    for (place, value) in places.into_iter().zip(values).filter(|(place, _)| !place.is_null()) {
        // SAFETY: the caller's promise.
        unsafe { place.write(value) };
    }
}
