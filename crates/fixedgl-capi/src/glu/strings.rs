//! Error texts, the version and the extensions.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_char};
use std::sync::{Mutex, PoisonError};

/// A C string that lasts for good, or null for an empty text.
fn lasting(text: &'static str) -> *const c_char {
    static COPIES: Mutex<BTreeMap<&str, CString>> = Mutex::new(BTreeMap::new());
    if text.is_empty() {
        return std::ptr::null();
    }
    let mut copies = COPIES.lock().unwrap_or_else(PoisonError::into_inner);
    copies.entry(text).or_insert_with(|| CString::new(text).unwrap_or_default()).as_ptr()
}

#[unsafe(no_mangle)]
extern "C" fn gluErrorString(error: u32) -> *const c_char {
    lasting(fixedgl_glu::gluErrorString(error))
}

#[unsafe(no_mangle)]
extern "C" fn gluGetString(name: u32) -> *const c_char {
    lasting(fixedgl_glu::gluGetString(name))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluCheckExtension(name: *const c_char, extensions: *const c_char) -> u8 {
    if name.is_null() || extensions.is_null() {
        return 0;
    }
    // SAFETY: both are C strings.
    let [name, extensions] =
        [name, extensions].map(|it| unsafe { CStr::from_ptr(it) }.to_string_lossy());
    fixedgl_glu::gluCheckExtension(&name, &extensions).into()
}
