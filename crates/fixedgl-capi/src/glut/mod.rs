//! GLUT's C symbols: all of `freeglut_std.h`, and what programs use of `freeglut_ext.h`.

/// Exports functions whose Rust forms take the same arguments.
macro_rules! forward {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name($($argument: $type),*) $(-> $result)? {
            crate::guard::guard(|| fixedgl_glut::glut::$name($($argument),*))
        }
    )*};
}

mod callbacks;
mod plain;
mod pointers;
mod text;

use std::borrow::Cow;
use std::ffi::{CStr, c_char};

/// A string's bytes, or `None` after logging that `call` was given null.
///
/// # Safety
///
/// `string` is null or a C string that outlives the result.
unsafe fn bytes<'a>(call: &str, string: *const c_char) -> Option<&'a [u8]> {
    if string.is_null() {
        fixedgl_glut::__private::refuse(call, "the string is NULL");
        return None;
    }
    // SAFETY: the caller's promise.
    Some(unsafe { CStr::from_ptr(string) }.to_bytes())
}

/// Each byte is a character, as in GLUT's fonts.
fn latin_1(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() => text.into(),
        _ => bytes.iter().copied().map(char::from).collect(),
    }
}

/// Titles are UTF-8 in new programs and Latin-1 in old ones.
fn any_encoding(bytes: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(bytes).map_or_else(|_| latin_1(bytes), Cow::from)
}
