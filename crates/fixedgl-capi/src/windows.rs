//! The two exports that the headers put in a Windows program's way.

use std::ffi::{c_char, c_int, c_void};
use std::sync::OnceLock;

use fixedgl_glut::__private::CRuntime;

static MALLOC: OnceLock<extern "C" fn(usize) -> *mut c_void> = OnceLock::new();

/// Memory that the program can free.
pub(crate) fn malloc(bytes: usize) -> *mut c_void {
    // SAFETY: it takes no pointer.
    MALLOC.get().map_or_else(|| unsafe { libc::malloc(bytes) }, |malloc| malloc(bytes))
}

stand_ins! {
    // `glutInit` calls it first. The program's exit handlers, streams and heap may belong to
    // another C runtime than ours.
    fn fixedglSetCRuntime(
        exit: Option<extern "C" fn(c_int)>,
        flush: Option<extern "C" fn()>,
        malloc: Option<extern "C" fn(usize) -> *mut c_void>
    ) {
        exit.zip(flush).inspect(|&(exit, flush)| CRuntime { exit, flush }.adopt());
        malloc.inspect(|&malloc| _ = MALLOC.set(malloc));
    }

    // What `wglGetProcAddress` stands for. An export of that name would catch glutin's calls.
    fn fixedglGetProcAddress(name: *const c_char) -> *const c_void {
        crate::own_exports::address_of(name)
    }
}
