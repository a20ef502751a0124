//! Functions of other libraries, looked up when they are first called.

use std::ffi::{CStr, c_void};
use std::sync::atomic::{AtomicPtr, Ordering};

/// Declares functions that call what `find` gives for their names, or return zero if that is null.
macro_rules! late_functions {
    ($find:expr; $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        pub(crate) unsafe fn $name($($argument: $type),*) $(-> $result)? {
            static ADDRESS: crate::late::Address = crate::late::Address::new();
            type Function = Option<unsafe extern "C" fn($($type),*) $(-> $result)?>;
            let address = ADDRESS.get(concat!(stringify!($name), "\0"), $find);
            // SAFETY: this is the signature in the library's header; the caller answers for the rest.
            unsafe {
                match std::mem::transmute::<*mut std::ffi::c_void, Function>(address) {
                    Some(function) => function($($argument),*),
                    None => Default::default(),
                }
            }
        }
    )*};
}
pub(crate) use late_functions;

pub(crate) struct Address(AtomicPtr<c_void>);

impl Address {
    pub(crate) const fn new() -> Self {
        Self(AtomicPtr::new(std::ptr::null_mut()))
    }

    /// `name` ends with a zero.
    pub(crate) fn get(&self, name: &str, find: fn(&CStr) -> *mut c_void) -> *mut c_void {
        let mut address = self.0.load(Ordering::Acquire);
        if address.is_null() {
            address = find(CStr::from_bytes_until_nul(name.as_bytes()).unwrap_or_default());
            self.0.store(address, Ordering::Release);
        }
        address
    }
}
