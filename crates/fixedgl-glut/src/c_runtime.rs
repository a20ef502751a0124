//! The C runtime of a program that has another than ours, as a DLL's caller may on Windows.

use std::ffi::c_int;
use std::sync::OnceLock;

/// What only the program's own runtime can do.
#[derive(Clone, Copy)]
pub struct CRuntime {
    /// Runs its exit handlers, and ends it.
    pub exit: extern "C" fn(c_int),
    /// Flushes all its streams.
    pub flush: extern "C" fn(),
}

static PROGRAMS: OnceLock<CRuntime> = OnceLock::new();

impl CRuntime {
    /// Makes GLUT use this one. Only the first call counts.
    pub fn adopt(self) {
        _ = PROGRAMS.set(self);
    }
}

/// Returns only if no runtime was adopted.
pub(crate) fn exit(status: i32) {
    PROGRAMS.get().inspect(|runtime| (runtime.exit)(status));
}

pub(crate) fn flush() {
    PROGRAMS.get().inspect(|runtime| (runtime.flush)());
    #[cfg(not(target_arch = "wasm32"))]
    // SAFETY: null stands for all of C's streams.
    unsafe {
        libc::fflush(std::ptr::null_mut());
    }
}
