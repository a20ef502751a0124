//! The last error.

use fixedgl_runtime::{Ptr, Text};

use crate::arguments::printed;
use crate::lasting::lasting;

lasting! {
    fn message() -> String = String::new();
}

/// Notes the error, and returns -1.
pub(crate) fn fail(why: impl ToString) -> i32 {
    message().replace(why.to_string());
    -1
}

/// Notes the error, and returns null.
pub(crate) fn null<T>(why: impl ToString) -> Ptr<T> {
    fail(why);
    Ptr::NULL
}

/// Why the last call that failed did so.
pub fn SDL_GetError() -> Ptr<u8> {
    Ptr::text(&*message().borrow())
}

/// Sets the error as `printf` would print it, and returns -1.
pub fn SDL_SetError(format: impl Text, arguments: Ptr<u64>) -> i32 {
    fail(printed(format, arguments))
}

/// Forgets the error.
pub fn SDL_ClearError() {
    message().take();
}
