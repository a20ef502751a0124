//! The `dlsym` that ours hides.

use std::ffi::{c_char, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};

pub(crate) type Dlsym =
    unsafe extern "C" fn(handle: *mut c_void, name: *const c_char) -> *mut c_void;

/// The C library's `dlsym`, or that of a library between it and us.
pub(crate) fn system_dlsym() -> Dlsym {
    static ADDRESS: AtomicPtr<c_void> = AtomicPtr::new(null_mut());
    if cfg!(not(any(target_arch = "x86_64", target_arch = "aarch64"))) {
        return libc::dlsym;
    }
    let mut address = ADDRESS.load(Ordering::Acquire);
    if address.is_null() {
        let first_version =
            if cfg!(target_arch = "x86_64") { c"GLIBC_2.2.5" } else { c"GLIBC_2.17" };
        // SAFETY: both are C strings.
        let find =
            |scope| unsafe { libc::dlvsym(scope, c"dlsym".as_ptr(), first_version.as_ptr()) };
        address = find(libc::RTLD_NEXT);
        if address.is_null() {
            // The C library comes before us if it is another library that links to this one.
            address = find(libc::RTLD_DEFAULT);
        }
        ADDRESS.store(address, Ordering::Release);
    }
    // SAFETY: every glibc keeps `dlsym` under its first version, with this signature.
    unsafe { std::mem::transmute::<*mut c_void, Dlsym>(address) }
}
