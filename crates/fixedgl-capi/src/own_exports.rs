//! Finds a function among this library's exports, and never among the driver's.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};

/// Null if there is none.
///
/// # Safety
/// `name` is null or a C string.
pub(crate) unsafe fn address_of(name: *const c_char) -> *const c_void {
    // SAFETY: the caller's promise.
    if name.is_null() { null() } else { find(unsafe { CStr::from_ptr(name) }) }
}

#[cfg(windows)]
fn find(name: &CStr) -> *const c_void {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, name: *const c_void, module: *mut *mut c_void) -> i32;
        fn GetProcAddress(module: *mut c_void, name: *const c_char) -> *const c_void;
    }
    const UNCHANGED_REFCOUNT: u32 = 2;
    const FROM_ADDRESS: u32 = 4;
    let mut module = null_mut();
    // SAFETY: the address is in this library, which stays loaded while its code runs.
    unsafe {
        match GetModuleHandleExW(FROM_ADDRESS | UNCHANGED_REFCOUNT, find as _, &mut module) {
            0 => null(),
            _ => GetProcAddress(module, name.as_ptr()),
        }
    }
}

#[cfg(target_os = "macos")]
fn find(name: &CStr) -> *const c_void {
    // Without `RTLD_FIRST` the search would go on into OpenGL.framework.
    const MODE: i32 = libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_FIRST;
    // SAFETY: the address is in this library, which stays loaded while its code runs.
    unsafe {
        let mut image = std::mem::zeroed();
        let library = match libc::dladdr(find as _, &mut image) {
            0 => null_mut(),
            _ => libc::dlopen(image.dli_fname, MODE),
        };
        if library.is_null() {
            return null();
        }
        let address = libc::dlsym(library, name.as_ptr());
        libc::dlclose(library);
        address
    }
}
