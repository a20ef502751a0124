//! Stand-ins for the system's GL, GLU and GLUT libraries, on fixedgl.
//!
//! This crate has no Rust API. It builds one shared library, which a program links to, or which
//! `fixedgl run` preloads on Linux: ahead of the system's libraries, and behind whatever the caller
//! preloads.
//!
//! | Module | Job |
//! | --- | --- |
//! | `gl` | The `gl*` symbols, from the core's table |
//! | `glu`, `glut` | The toolkit |
//! | `own_exports` | `GetProcAddress`, on Windows and macOS |
//! | `windows` | What a program and a DLL need to work together |
//! | `glx`, `egl` | On Linux, the window-system calls that create, bind and swap contexts |
//! | `request`, `contexts`, `binding`, `drawable` | What those two have in common |
//! | `offscreen` | How their contexts draw under `FIXEDGL_SCREENSHOT` |
//! | `scripted` | The input, the clocks and the X server of a program on SDL, GLFW or Xlib under it |
//! | `lookup` | `dlsym` and `GetProcAddress`, on Linux |
//! | `driver`, `late`, `module`, `system_dlsym` | Linux's own functions |
//!
//! # Exporting a toolkit symbol
//!
//! Write it in `glu` or `glut` under its C name, as a private item:
//!
//! ```text
//! #[unsafe(no_mangle)]
//! extern "C" fn glutGet(what: u32) -> i32 {
//!     crate::guard::guard(|| fixedgl_glut::glutGet(what))
//! }
//!
//! #[unsafe(no_mangle)]
//! static glutBitmap9By15: usize = 0;
//! ```
//!
//! Declare it in the headers, which `fixedgl-port` has; a test checks that the two agree.
//!
//! Every export whose name starts with `glu` belongs to the toolkit: without `--toolkit`,
//! `fixedgl run` hides those in its copy of the library, so that the system's GLU and GLUT are found.
//! With it, a symbol that we lack falls through to the system's library, which knows nothing of our
//! windows and objects, so export them all.
//!
//! A program may hold its own copy of a data symbol. `&raw const glutBitmap9By15` gives the
//! address that the program sees.
//!
//! # The driver's own calls
//!
//! On Linux, `lookup` gives our GLUT and the drivers the system's functions. Windows and macOS bind
//! each import to one library, and our GLUT asks `opengl32.dll` or `OpenGL.framework` by handle. So
//! there this library must export nothing that it also imports, such as a `wgl*` or `CGL*` function.
//!
//! On Windows it is for 64-bit programs only, where `APIENTRY` and C's convention are the same.

#![cfg(any(
    all(target_os = "linux", target_env = "gnu"),
    target_os = "macos",
    all(windows, target_pointer_width = "64"),
))]
#![allow(non_snake_case, non_upper_case_globals)]

/// Exports functions whose bodies pass the program's pointers on.
macro_rules! stand_ins {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {$(
        #[unsafe(no_mangle)]
        #[allow(unused_unsafe)]
        unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? {
            // SAFETY: the program keeps the contract of the function that this stands in for, and
            // the body asks no more of the arguments than that function does.
            crate::guard::guard(|| unsafe { $body })
        }
    )*};
}

#[cfg(target_os = "linux")]
mod binding;
#[cfg(target_os = "linux")]
mod contexts;
#[cfg(target_os = "linux")]
mod drawable;
#[cfg(target_os = "linux")]
mod driver;
#[cfg(target_os = "linux")]
mod egl;
mod gl;
mod glu;
mod glut;
#[cfg(target_os = "linux")]
mod glx;
mod guard;
#[cfg(target_os = "linux")]
mod late;
#[cfg(target_os = "linux")]
mod lookup;
#[cfg(target_os = "linux")]
mod module;
#[cfg(target_os = "linux")]
mod offscreen;
#[cfg(not(target_os = "linux"))]
mod own_exports;
#[cfg(target_os = "linux")]
mod request;
#[cfg(target_os = "linux")]
mod scripted;
#[cfg(target_os = "linux")]
mod system_dlsym;
#[cfg(windows)]
mod windows;

/// Runs as the library is loaded, so that even a call before any context gets its message.
#[used]
#[cfg_attr(target_os = "linux", unsafe(link_section = ".init_array"))]
#[cfg_attr(target_os = "macos", unsafe(link_section = "__DATA,__mod_init_func,mod_init_funcs"))]
#[cfg_attr(windows, unsafe(link_section = ".CRT$XCU"))]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        fixedgl::__private::c_abi::note_that_callers_are_c();
        fixedgl::host::log_to_stderr();
        #[cfg(target_os = "linux")]
        guard::guard(scripted::start);
    }
    on_load
};
