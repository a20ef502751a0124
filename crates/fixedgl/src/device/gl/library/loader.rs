//! Finds the driver's functions that glow lacks.

use crate::context_error::ContextError;
use std::ffi::{CStr, c_void};

pub(super) type Loader<'a> = &'a mut dyn FnMut(&CStr) -> *const c_void;

/// # Safety
/// `F` is the type of the function called `name`.
pub(super) unsafe fn function<F: Copy>(loader: Loader, name: &CStr) -> Result<F, ContextError> {
    let address = loader(name);
    if address.is_null() {
        return Err(ContextError::Driver(format!("it has no {}", name.to_string_lossy())));
    }
    // SAFETY: the caller's promise.
    Ok(unsafe { std::mem::transmute_copy(&address) })
}
